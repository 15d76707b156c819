//! Text on its way to a person: roles, wrapping, and making what users wrote harmless.

mod argument;
mod ascii;
mod chart;
mod harmless;
mod line_breaks;
mod listing;
mod page;
mod phrase;
mod polynomial;
mod press;
mod prose;
mod spoken;
mod theme;

pub use argument::argument;
pub use ascii::Charset;
pub use chart::Bar;
pub use harmless::{harmless, harmless_lines, with_line_feeds};
pub use listing::{Listing, TAB_STOP, in_columns};
pub use page::{Passage, lay_out};
pub use phrase::{LONG_WORD, count, dump, group_size, grouped, listed, shortened};
pub use polynomial::{Powers, SUPERSCRIPTS, polynomial, power, sum_of_powers, sum_within};
pub use press::{Action, Press};
pub use prose::{Prose, Role, Span};
pub use spoken::spoken;
pub use theme::{Theme, colour_name, in_escapes};

pub(crate) use prose::prose;

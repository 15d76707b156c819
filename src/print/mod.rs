//! Divisions and results on paper.

mod division;
mod format;
mod gift;
mod latex;
mod markdown;
mod program;
mod standard;
mod svg;
mod text;
mod working;
mod worksheet;

pub use division::{check, divide, encode};
pub use format::Format;
pub use standard::{frame, standard};
pub use svg::picture;
pub use text::Text;
pub use worksheet::Worksheet;

use std::io;

use crate::teaching::Problem;
use crate::teaching::Style;
use crate::text::{Charset, Prose};

/// Writes each part as it comes, so that a long working is never held in memory.
pub trait Printer {
    fn heading(&mut self, text: &str) -> io::Result<()>;
    fn paragraph(&mut self, text: &Prose) -> io::Result<()>;
    /// How to read a working, which a format with pages says only once.
    fn instructions(&mut self, text: String) -> io::Result<()> {
        self.paragraph(&text.into())
    }
    /// Labelled results. The values are bits, and are printed whole.
    fn results(&mut self, results: &[(&str, Prose)]) -> io::Result<()>;
    /// Lines whose columns must hold.
    fn grid(
        &mut self,
        caption: Option<String>,
        lines: &mut dyn Iterator<Item = Prose>,
    ) -> io::Result<()>;
    /// Lines of Python.
    fn program(&mut self, lines: &[String]) -> io::Result<()> {
        self.grid(None, &mut lines.iter().map(|line| line.as_str().into()))
    }

    fn charset(&self) -> Charset;
    fn most_rows_to_a_band(&self) -> usize {
        usize::MAX
    }
    /// Marks the place to break the page if what follows will not fit.
    fn may_turn_page(&mut self) -> io::Result<()> {
        Ok(())
    }
    fn heading_with_a_line_for_a_name(&mut self, text: &str) -> io::Result<()> {
        self.heading(text)?;
        self.paragraph(&format!("Name: {}", "_".repeat(40)).into())
    }
    /// A problem with a blank for each answer, and with space to work in where the format has pages.
    fn exercise(
        &mut self,
        heading: &str,
        given: &[(&str, Prose)],
        asked: [&str; 2],
        _: Room,
    ) -> io::Result<()> {
        self.heading(heading)?;
        self.results(&[given, &asked.map(|label| (label, "_".repeat(24).into()))].concat())
    }
}

/// The size of a division that is to be written by hand.
#[derive(Clone, Copy, Default)]
pub struct Room {
    digits: usize,
    rows: usize,
}

/// How a document is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    Text,
    ColouredText,
    /// Text that runs, since all but the program is a comment.
    Python,
    Markdown,
    Latex,
}

impl Paper {
    pub fn print(
        self,
        out: &mut dyn io::Write,
        charset: Charset,
        content: impl FnOnce(&mut dyn Printer) -> io::Result<()>,
    ) -> io::Result<()> {
        let coloured = self == Self::ColouredText;
        match self {
            Self::Text | Self::ColouredText => content(&mut Text::new(out, charset, coloured)),
            Self::Python => content(&mut Text::new(out, charset, coloured).around_a_program()),
            Self::Markdown => content(&mut markdown::Markdown { out, charset }),
            Self::Latex => latex::Latex::document(out, content),
        }
    }
}

/// The whole working of a problem.
pub fn problem(printer: &mut dyn Printer, problem: &Problem, style: Style) -> io::Result<()> {
    match problem {
        Problem::Textbook(textbook) => division::both_sides(printer, textbook, style),
        Problem::Standard(real) => standard(printer, &real.computation, Some(style)),
        Problem::Frame(received) => frame(printer, received, Some(style)),
        Problem::Plain(plain) => divide(printer, plain, Some(style)),
    }
}

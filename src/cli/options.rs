//! Options that several commands share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ColorChoice, ValueEnum, ValueHint};

use crate::board::{Style, View};
use crate::notation::Order;

#[derive(clap::Args)]
pub struct GlobalOptions {
    /// Print into this new file, as UTF-8
    #[arg(long, global = true, display_order = 100, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Draw with ASCII alone: the cure where symbols are missing or columns do not line up
    #[arg(long, global = true, display_order = 101, overrides_with = "unicode")]
    pub ascii: bool,
    /// Draw with symbols even where the locale is not UTF-8
    #[arg(long, global = true, display_order = 102)]
    pub unicode: bool,
    /// When to use colour; auto respects NO_COLOR
    #[arg(long, global = true, display_order = 103, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
}

#[derive(clap::Args)]
pub struct Output {
    /// Print every row of the division
    #[arg(long)]
    pub steps: bool,
    #[command(flatten)]
    style: StyleOptions,
    /// How to print it
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Output {
    pub fn format(&self) -> Format {
        self.format.in_view(self.style.style().view)
    }

    /// Asking for a way to show the steps is asking for the steps.
    pub fn working(&self) -> Option<Style> {
        (self.steps || self.style.is_given()).then(|| self.style.style())
    }
}

#[derive(clap::Args)]
pub struct StyleOptions {
    /// The form to show the division in [default: bits]
    #[arg(long, value_parser = PossibleValuesParser::new(View::ALL.map(View::name)).map(|name| View::named(&name).unwrap_or_default()))]
    view: Option<View>,
    /// Leave out the rows that XOR with all zeros
    #[arg(long)]
    skip_zero_rows: bool,
}

impl StyleOptions {
    pub fn is_given(&self) -> bool {
        self.view.is_some() || self.skip_zero_rows
    }

    pub fn style(&self) -> Style {
        Style { view: self.view.unwrap_or_default(), skip_zero_rows: self.skip_zero_rows }
    }
}

#[derive(clap::Args)]
pub struct OrderOption {
    /// Bits are written lowest power first, and so are the results
    #[arg(long)]
    pub low_first: bool,
}

impl OrderOption {
    pub fn order(&self) -> Order {
        Order::low_first_if(self.low_first)
    }
}

/// How a problem that may have a received word is written.
#[derive(clap::Args)]
pub struct Writing {
    #[command(flatten)]
    pub order: OrderOption,
    /// The received word's length, which a polynomial, hex or octal does not give
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub word_bits: Option<String>,
}

impl Writing {
    pub fn is_given(&self) -> bool {
        self.order.low_first || self.word_bits.is_some()
    }
}

#[derive(clap::Args)]
pub struct Damage {
    /// Flip these bits on the way, counted from 1 at the left, as in "1,8"
    #[arg(long, value_name = "POSITIONS")]
    pub flip: Vec<String>,
    /// The same as a mask, hex or E(x), aligned at the lowest power
    #[arg(long, value_name = "PATTERN", conflicts_with = "flip")]
    pub error: Option<String>,
}

impl Damage {
    pub fn is_given(&self) -> bool {
        !self.flip.is_empty() || self.error.is_some()
    }
}

/// The formats of a command that prints a division.
#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
    Markdown,
    Latex,
    #[value(skip)]
    Python,
}

impl Format {
    /// Plain text that holds a program is written so that it runs.
    pub fn in_view(self, view: View) -> Self {
        if (self, view) == (Self::Text, View::Code) { Self::Python } else { self }
    }
}

/// The formats of the other printing commands.
#[derive(Clone, Copy, Default, ValueEnum)]
pub enum PlainFormat {
    #[default]
    Text,
    Json,
}

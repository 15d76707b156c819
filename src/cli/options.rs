//! Options that several commands share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ColorChoice, ValueHint};

use super::{Console, Failure};
use crate::board::View;
use crate::notation::Order;
use crate::print::Format;
use crate::teaching::practice::Attempt;
use crate::teaching::{Pace, Problem, Step, Style, TextbookProblem};
use crate::tui::Tutor;

pub const FORMAT_HELP: &str = "How to print it, if not as text or as the ending of --output says";
/// The formats of a command that prints no division.
pub const PLAIN_FORMATS: &[Format] = &[Format::Text, Format::Json];
const DIVISION_FORMATS: &[Format] =
    &[Format::Text, Format::Json, Format::Markdown, Format::Latex, Format::Python, Format::Svg];

/// An option that takes one of these values, by its name.
pub fn one_of<T: Copy + Send + Sync>(
    values: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().copied().map(name)).try_map(move |given| {
        values.iter().copied().find(|value| name(*value) == given).ok_or("no such value")
    })
}

pub fn formats(offered: &'static [Format]) -> impl TypedValueParser<Value = Format> {
    one_of(offered, Format::name)
}

#[derive(clap::Args)]
pub struct GlobalOptions {
    /// Print into this new file, as UTF-8; its ending can stand for --format
    #[arg(long, global = true, display_order = 100, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Let --output replace a file
    #[arg(long, global = true, display_order = 100)]
    pub force: bool,
    /// Draw with ASCII alone: the cure where symbols are missing or columns do not line up
    #[arg(long, global = true, display_order = 101, overrides_with = "unicode")]
    pub ascii: bool,
    /// Draw with symbols even where the locale is not UTF-8
    #[arg(long, global = true, display_order = 102)]
    pub unicode: bool,
    /// When to use colour; auto respects NO_COLOR
    #[arg(long, global = true, display_order = 103, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long, global = true, display_order = 104)]
    pub no_mouse: bool,
}

#[derive(clap::Args)]
pub struct Output {
    /// Print every row of the division
    #[arg(long)]
    pub steps: bool,
    #[command(flatten)]
    style: StyleOptions,
    #[arg(long, value_parser = formats(DIVISION_FORMATS), help = FORMAT_HELP)]
    format: Option<Format>,
}

impl Output {
    /// The format, and the style of the steps if they are wanted. Asking for a way to show the
    /// steps is asking for the steps.
    pub fn read(&self, console: &Console) -> Result<(Format, Option<Style>), Failure> {
        let (format, style) = self.style.in_format(console.format(self.format, DIVISION_FORMATS)?);
        let has_steps = self.steps || self.style.is_given() || format == Format::Python;
        Ok((format, has_steps.then_some(style)))
    }
}

#[derive(clap::Args)]
pub struct StyleOptions {
    /// The form to show the division in [default: bits]
    #[arg(long, value_parser = one_of(&View::ALL, View::name))]
    pub view: Option<View>,
    /// Leave out the rows that XOR with all zeros
    #[arg(long)]
    skip_zero_rows: bool,
}

impl StyleOptions {
    pub fn is_given(&self) -> bool {
        self.view.is_some() || self.skip_zero_rows
    }

    /// Python is the code view, and the code view as plain text is written so that it runs.
    pub fn in_format(&self, format: Format) -> (Format, Style) {
        let (format, view) = match (format, self.view.unwrap_or_default()) {
            (Format::Python, _) | (Format::Text, View::Code) => (Format::Python, View::Code),
            others => others,
        };
        (format, Style { view, pace: Pace { fine: false, skip_zero_rows: self.skip_zero_rows } })
    }
}

/// Where the interactive tutor opens.
#[derive(clap::Args)]
pub struct Start {
    /// Open at this step, as in "row 5", remainder, channel or "receiver row 2"
    #[arg(long, value_name = "STEP")]
    at: Option<String>,
    /// Open with three steps to a row: choose the divisor, XOR, pull down
    #[arg(long)]
    finer: bool,
}

impl Start {
    pub fn is_given(&self) -> bool {
        self.at.is_some() || self.finer
    }

    pub fn tutor(&self, problem: Problem, style: Style) -> Result<Tutor, Failure> {
        let mut tutor = Tutor::new(problem).in_style(style);
        self.move_to_the_step(&mut tutor, style.pace)?;
        Ok(tutor)
    }

    pub fn move_to_the_step(&self, tutor: &mut Tutor, mut pace: Pace) -> Result<(), Failure> {
        pace.fine = self.finer;
        if let Some(name) = &self.at {
            let [first, last] = tutor.problem.steps_named(name).map_err(in_the_step)?;
            let names_a_part_of_a_row = first == last && matches!(first.step, Step::Row(..));
            // The code view has the parts of a row at any pace.
            pace.fine |= names_a_part_of_a_row && !pace.in_view(tutor.view).fine;
            tutor.go_to(first);
        }
        // A scene's own pace holds unless a step or another pace is given.
        if pace != Pace::default() || self.at.is_some() && tutor.own_pace.is_some() {
            tutor.own_pace = Some(pace);
        }
        Ok(())
    }

    pub fn move_to_the_question(&self, attempt: &mut Attempt) -> Result<(), Failure> {
        self.at.iter().try_for_each(|name| attempt.go_on_at(name).map_err(in_the_step))
    }

    /// For a command that prints, and does not open the tutor.
    pub fn refuse(&self) -> Result<(), Failure> {
        let why =
            "--at and --finer say how the interactive tutor opens, and this command prints instead";
        if self.is_given() { Err(why.into()) } else { Ok(()) }
    }
}

pub fn in_the_step(why: String) -> Failure {
    format!("--at: {why}").into()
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
    /// Flip the bits of this error pattern: a mask, hex or E(x), aligned at the lowest power
    #[arg(long, value_name = "PATTERN", conflicts_with = "flip")]
    pub error: Option<String>,
}

impl Damage {
    pub fn is_given(&self) -> bool {
        !self.flip.is_empty() || self.error.is_some()
    }
}

#[derive(clap::Args)]
pub struct Tampering {
    /// Redo the check bits to match the flipped data bits, as an attacker would
    #[arg(long, requires = "flip")]
    pub tamper: bool,
}

impl Tampering {
    /// The flips must have been made.
    pub fn apply(&self, problem: &mut Problem) -> Result<(), Failure> {
        let has_codeword = problem.has_codeword();
        let has_changed_data = |textbook: &&mut TextbookProblem| {
            let channel = textbook.channel();
            has_codeword && !channel.flips().within(0..channel.data_len()).is_empty()
        };
        if self.tamper {
            let why = "--tamper needs a textbook codeword, and a flip in its data";
            problem.textbook_mut().filter(has_changed_data).ok_or(why)?.tamper(0);
        }
        Ok(())
    }
}

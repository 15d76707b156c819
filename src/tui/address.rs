//! The command words that open what is on screen. A page keeps them in its address.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::board::View;
use crate::crc::Packing;
use crate::notation::Order;
use crate::teaching::narration::standard::as_typed;
use crate::teaching::{Cause, Draft, Pace, Problem, Side};
use crate::text::argument;

/// The signs that stay readable in a link. None of them ends a link in an email or a chat.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b':').remove(b'/').remove(b'=');

/// The Windows command line takes 8,191 characters, and no browser takes fewer in an address.
pub const LONGEST: usize = 8000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address {
    command: Option<&'static str>,
    values: Vec<String>,
    options: Vec<String>,
}

impl Address {
    pub fn of_command(command: &'static str) -> Self {
        Self { command: Some(command), ..Self::default() }
    }

    /// The words that give the problem, without its flips.
    pub fn of_problem(problem: &Problem) -> Self {
        let (work, text, bits, side) = match problem {
            Problem::Textbook(textbook) => {
                return Self::default().draft(&Draft::of_textbook(textbook));
            }
            Problem::Plain(_) => {
                let draft = Draft { side: Side::Sender, ..Draft::of(problem) };
                return Self::of_command("divide").draft(&draft);
            }
            Problem::Standard(real) => {
                (&real.computation, &real.spelling.text, &real.computation.data, Side::Sender)
            }
            Problem::Frame(frame) => {
                (&frame.check().computation, &frame.spelling.text, &frame.bits, Side::Receiver)
            }
        };
        // Whoever opens the address does not have the file.
        let data = match (crate::files::raw_path(text), bits.is_empty()) {
            (None, _) => text.to_string(),
            (Some(_), true) => "text:".to_owned(),
            (Some(_), false) => bits.hex(),
        };
        Self::of_command("standard")
            .value(as_typed(&work.standard))
            .value(data)
            .flag("--received", side == Side::Receiver)
            .flag("--low-first", work.packing == Packing::AsSent)
    }

    pub fn draft(self, draft: &Draft) -> Self {
        self.value(draft.given())
            .value(&draft.key)
            .flag("--received", draft.side == Side::Receiver)
            .option("--word-bits", draft.word_bits)
            .flag("--low-first", draft.order == Order::LowFirst)
    }

    /// Adds the problem's flips, if they are not those that it was `opened` with.
    pub fn flips(self, problem: &Problem, opened: Option<&Problem>) -> Self {
        let (positions, is_tampering) = damage(problem);
        match positions.is_empty() {
            _ if (positions.clone(), is_tampering) == opened.map(damage).unwrap_or_default() => {
                self
            }
            true => self.option("--error", Some("0")),
            false => self.option("--flip", Some(positions)).flag("--tamper", is_tampering),
        }
    }

    pub fn style(self, view: Option<View>, pace: Pace) -> Self {
        self.option("--view", view.map(View::name))
            .flag("--skip-zero-rows", pace.skip_zero_rows)
            .flag("--finer", pace.fine)
    }

    pub fn value(mut self, value: impl Into<String>) -> Self {
        self.values.push(value.into());
        self
    }

    pub fn flag(mut self, name: &str, is_set: bool) -> Self {
        self.options.extend(is_set.then(|| name.to_owned()));
        self
    }

    pub fn option(mut self, name: &str, value: Option<impl ToString>) -> Self {
        match value.map(|value| value.to_string()) {
            Some(value) if value.starts_with('-') => self.options.push(format!("{name}={value}")),
            Some(value) => self.options.extend([name.to_owned(), value]),
            None => {}
        }
        self
    }

    /// The words with the quotes that a shell needs.
    pub fn line(&self) -> String {
        let quoted =
            |word: &String| argument(word).unwrap_or_else(|| shell_words::quote(word).into());
        let option = |word: &String| match word.starts_with("--") {
            true => shell_words::quote(word).into(),
            false => quoted(word),
        };
        let command = Vec::from_iter(self.command.map(str::to_owned));
        let values = Vec::from_iter(self.values.iter().map(quoted));
        let options = Vec::from_iter(self.options.iter().map(option));
        // After "--", a value that starts with a hyphen is not taken for an option.
        match self.values.iter().any(|value| value.starts_with('-')) {
            true => [command, options, vec!["--".to_owned()], values].concat().join(" "),
            false => [command, values, options].concat().join(" "),
        }
    }

    /// The words as they stand after the # of a link.
    pub fn fragment(&self) -> String {
        utf8_percent_encode(&self.line(), ESCAPED).to_string()
    }
}

/// The positions of the flips, and whether the check bits follow the data.
fn damage(problem: &Problem) -> (String, bool) {
    let Some(word) = problem.word() else { return Default::default() };
    let positions = word.presenter.numbers(word.flips.indices(), word.len());
    let positions = Vec::from_iter(positions.map(|position| position.to_string())).join(",");
    let is_tampering = problem.textbook().is_some_and(|it| it.cause() == Cause::Tampering);
    let is_tampering = is_tampering && !positions.is_empty();
    (positions, is_tampering)
}

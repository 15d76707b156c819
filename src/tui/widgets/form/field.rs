//! One line of a form: text, or a choice.

use std::ops::Range;

use tui_input::InputRequest;

use crate::notation::{self, MAX_TEXT_BYTES};
use crate::print::Format;
use crate::text::{Prose, Role, harmless, prose, shortened, with_line_feeds};
use crate::tui::action::{Action, Input, Press};
use crate::tui::contents::{Entry, EntryKind};

/// The characters that are shown on each side of a fault.
const CONTEXT: usize = 12;

/// Why a field cannot be used as it stands.
#[derive(Clone, Debug)]
pub struct Complaint {
    pub cause: String,
    pub fix: String,
    /// The bytes at fault.
    pub place: Option<Range<usize>>,
}

impl Complaint {
    pub fn new(cause: impl ToString, fix: &str) -> Self {
        Self { cause: cause.to_string(), fix: fix.to_owned(), place: None }
    }

    pub fn in_words(&self) -> Prose {
        prose![Role::Bad.on(&self.cause), (!self.fix.is_empty()).then(|| format!("; {}", self.fix))]
    }
}

impl From<notation::Error> for Complaint {
    fn from(error: notation::Error) -> Self {
        Self { place: Some(error.place()), ..Self::new(error.cause(), error.fix_in_a_form()) }
    }
}

/// The names in a choice, each with what it stands for.
pub type Choices<T> = [(&'static str, T)];

/// A label, what has been typed, and how that reads.
pub struct Field {
    pub label: &'static str,
    input: tui_input::Input,
    /// The person has not just typed this text, so typing or erasing takes all of it away.
    pub is_selected: bool,
    /// The names to choose from, if this field is a choice. The first name is the default.
    pub choices: Vec<&'static str>,
    /// How the text is read, kept up to date with every key.
    pub echo: Result<Prose, Complaint>,
}

impl Field {
    pub fn new(label: &'static str, text: impl ToString) -> Self {
        let input = tui_input::Input::new(text.to_string());
        let is_selected = !input.value().is_empty();
        Self { label, input, is_selected, choices: Vec::new(), echo: Ok(Prose::default()) }
    }

    pub fn file_named(name: &str, format: Format) -> Self {
        Self::new("File", format!("{name}.{}", format.ending()))
    }

    pub fn choice<T: Copy + PartialEq>(
        label: &'static str,
        choices: &Choices<T>,
        chosen: T,
    ) -> Self {
        let name = choices.iter().find(|(_, value)| *value == chosen).map_or("", |(name, _)| name);
        Self { choices: choices.iter().map(|(name, _)| *name).collect(), ..Self::new(label, name) }
    }

    pub fn chosen<T: Copy>(&self, choices: &Choices<T>) -> T {
        choices[self.place_of_choice()].1
    }

    fn place_of_choice(&self) -> usize {
        self.choices.iter().position(|name| *name == self.text()).unwrap_or(0)
    }

    /// Goes round the choices.
    pub fn choose_another(&mut self, by: isize) {
        let place = (self.place_of_choice() as isize + by).rem_euclid(self.choices.len() as isize);
        self.set(self.choices[place as usize]);
    }

    /// Puts in a text from an earlier visit to the form.
    pub fn recall(&mut self, text: &str) {
        self.set(text);
        self.is_selected = !text.is_empty();
    }

    fn set(&mut self, text: &str) {
        (self.input, self.is_selected) = (tui_input::Input::new(text.to_owned()), false);
    }

    /// Whether the field is empty, or has its default choice.
    pub fn is_as_usual(&self) -> bool {
        self.text() == self.choices.first().copied().unwrap_or_default()
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    /// The cursor's place in the text, in bytes.
    pub fn cursor(&self) -> usize {
        let at = self.text().char_indices().nth(self.input.cursor());
        at.map_or(self.text().len(), |(at, _)| at)
    }

    pub fn entry(&self) -> Entry {
        let kind = match self.choices.is_empty() {
            true => EntryKind::Text,
            false => EntryKind::Choice(self.choices.clone()),
        };
        let echo = self.echo.clone().map_err(|complaint| {
            prose![
                complaint.place.clone().and_then(|place| self.excerpt(place)),
                complaint.in_words()
            ]
        });
        let entry = Entry::alone(self.label, kind, self.text());
        Entry { is_selected: self.is_selected, echo, ..entry }
    }

    /// A line that points out the fault, unless the whole text is at fault.
    fn excerpt(&self, fault: Range<usize>) -> Option<Prose> {
        let text = self.text();
        let (before, culprit, after) =
            (text.get(..fault.start)?, text.get(fault.clone())?, text.get(fault.end..)?);
        let cut = before.char_indices().nth_back(CONTEXT).map_or(0, |(at, _)| at);
        let [culprit, after] = [culprit, after].map(|piece| harmless(&shortened(piece, CONTEXT)));
        let line = prose![
            (cut > 0).then_some("…"),
            harmless(&before[cut..]),
            Role::Alarm.on(culprit),
            after
        ];
        (!fault.is_empty() && fault.len() < text.len()).then(|| line.and("\n"))
    }

    /// Says whether the edit was taken. Only a paste beyond all limits is not.
    pub fn edit(&mut self, input: Input) -> bool {
        use InputRequest::*;
        match &input {
            Input::Paste(text) | Input::Text(text) if text.len() > MAX_TEXT_BYTES => return false,
            Input::Paste(_) | Input::Type(InsertChar(_) | DeletePrevChar | DeleteNextChar)
                if self.is_selected =>
            {
                self.set("")
            }
            // As in a browser, the left arrow goes to the start of a selection.
            Input::Type(GoToPrevChar) if self.is_selected => drop(self.input.handle(GoToStart)),
            _ => {}
        }
        self.is_selected = false;
        match input {
            Input::Type(request) => drop(self.input.handle(request)),
            Input::Action(Action::ClearField) => drop(self.input.handle(DeleteLine)),
            Input::Point(Press::Caret { at, .. }) => {
                self.input.handle(SetCursor(at));
            }
            Input::Point(Press::Choice { index, .. }) if index < self.choices.len() => {
                self.set(self.choices[index]);
            }
            Input::Text(text) => self.set(&text),
            Input::Paste(text) if text.len() + self.text().len() > MAX_TEXT_BYTES => return false,
            Input::Paste(text) => self.paste(&text),
            _ => {}
        }
        true
    }

    fn paste(&mut self, text: &str) {
        let text = with_line_feeds(text.trim_end_matches(['\r', '\n']));
        let (before, after) = self.text().split_at(self.cursor());
        let cursor = self.input.cursor() + text.chars().count();
        self.input = tui_input::Input::new([before, &text, after].concat()).with_cursor(cursor);
    }
}

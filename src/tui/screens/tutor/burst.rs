//! Choosing the length of a burst.

use std::ops::Range;

use tui_input::InputRequest;

use crate::teaching::narration::Narration;
use crate::text::{Role, count, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::contents::{Entry, EntryKind};
use crate::tui::settings::Settings;

pub struct Burst {
    start: usize,
    length: usize,
    /// The most that fits between the cursor and the end of the word.
    room: usize,
    /// The first digit replaces the suggested length; later ones add to it.
    is_typed: bool,
}

impl Burst {
    pub fn new(start: usize, word_len: usize) -> Self {
        let room = word_len - start;
        Self { start, length: room.min(3), room, is_typed: false }
    }

    /// The bits that would be flipped, if the length is a possible one.
    pub fn columns(&self) -> Option<Range<usize>> {
        (1..=self.room).contains(&self.length).then(|| self.start..self.start + self.length)
    }

    pub fn offers(&self) -> Vec<Offer> {
        use Action::*;
        vec![
            Shorter.always(),
            Longer.always(),
            Apply.when(self.columns().is_some()),
            Close.always(),
        ]
    }

    pub fn edit(&mut self, input: &Input) {
        let typed = if self.is_typed { self.length } else { 0 };
        self.length = match input {
            Input::Action(Action::Shorter) => self.length.saturating_sub(1).clamp(1, self.room),
            Input::Action(Action::Longer) => (self.length + 1).min(self.room),
            Input::Type(InputRequest::InsertChar(digit @ '0'..='9')) if typed <= self.room => {
                typed * 10 + digit.to_digit(10).unwrap_or(0) as usize
            }
            Input::Type(InputRequest::DeletePrevChar) => self.length / 10,
            Input::Text(text) => text.trim().parse().unwrap_or(0),
            _ => return,
        };
        self.is_typed = input.action().is_none();
    }

    pub fn entry(&self) -> Entry {
        let text = if self.length > 0 { self.length.to_string() } else { String::new() };
        Entry { is_selected: !self.is_typed, ..Entry::alone("Length", EntryKind::Digits, text) }
    }

    pub fn narration(&self, settings: &Settings) -> Narration {
        let text = match self.columns() {
            Some(columns) => prose![
                settings.naming(
                    "Type a length, or use {} and {}. ",
                    &[Action::Shorter, Action::Longer]
                ),
                format!(
                    "This flips {} from bit {} on.",
                    count(columns.len(), "bit"),
                    self.start + 1
                )
            ],
            None => Role::Bad
                .on(format!("From bit {} a length of 1 to {} fits.", self.start + 1, self.room))
                .into(),
        };
        let heading = prose![Role::Strong.on("Burst length: "), Role::Cursor.on(self.length)];
        Narration::headed(heading, vec![text.clone()], text)
    }
}

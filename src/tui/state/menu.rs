//! The menu of everything the tutor offers.

use super::{Form, List, Outcome, Row, Screen};
use crate::teaching::Message;
use crate::tui::action::{Action, Input};
use crate::tui::keymap::Keymap;
use crate::tui::layout::Display;

#[derive(Clone, Copy)]
pub enum Entry {
    Do(Action),
    NewData,
    ReceivedWord,
}

pub struct Menu {
    pub list: List<Entry>,
    /// The problem that was on screen, which forms start from.
    message: Option<Message>,
}

/// An entry, its label and its detail.
type Item = (Entry, &'static str, &'static str);

#[rustfmt::skip]
const GROUPS: &[(&str, &[Item])] = {
    use Action::*;
    use Entry::*;
    &[
        ("Divide", &[
            (NewData, "Send other data", "Step through your own data and key."),
            (ReceivedWord, "Check a received word", "Start at the receiver, as homework does."),
        ]),
        ("Errors", &[
            (Do(Flip), "Flip bits", "Damage the word on its way."),
            (Do(AddBurst), "Add a burst", "Flip a run of bits."),
            (Do(MissedError), "Find a missed error", "The fewest flips that get through."),
            (Do(Tamper), "Tamper with the data", "Recompute the remainder, and pass."),
            (Do(Report), "Report on this key", "What it catches and misses, and why."),
        ]),
        ("Show", &[
            (Do(Play), "Play", "Step by itself; + and - set the speed."),
            (Do(FinerSteps), "Finer steps", "Three steps to a row, or one."),
            (Do(SkipZeroRows), "Skip all-zeros rows", "As some textbooks do; or show them."),
        ]),
        ("Program", &[
            (Do(Help), "Help", "The keys, and what each look means."),
            (Do(Quit), "Quit", "Leave the tutor."),
        ]),
    ]
};

impl Menu {
    pub(super) fn new(message: Option<Message>, keymap: &Keymap) -> Self {
        let works = |entry: &Entry| match entry {
            Entry::Do(action) => {
                keymap.is_live(*action) || action.needs_a_channel() && message.is_some()
            }
            _ => true,
        };
        let rows = GROUPS.iter().flat_map(|(group, entries)| {
            entries.iter().filter(|(entry, ..)| works(entry)).map(|(entry, label, detail)| {
                let shortcut = match entry {
                    Entry::Do(action) => Some(*action),
                    _ => None,
                };
                (
                    Row {
                        group,
                        label: (*label).to_owned(),
                        shortcut,
                        detail: (*detail).to_owned(),
                    },
                    *entry,
                )
            })
        });
        Self { list: List::new("Menu", rows), message }
    }

    pub(super) fn update(&mut self, input: Input, display: Display) -> Outcome {
        let Input::Action(action) = input else {
            return Outcome::Nothing;
        };
        if self.list.rows.iter().any(|row| row.shortcut == Some(action)) {
            return Outcome::Forward(action);
        }
        self.list.move_by(action, display);
        let message = self.message.as_ref();
        let screen = match self.list.chosen().filter(|_| action == Action::Choose) {
            None => return Outcome::Nothing,
            Some(Entry::Do(action)) => return Outcome::Forward(*action),
            Some(Entry::NewData) => Screen::Form(Form::data_to_send(message)),
            Some(Entry::ReceivedWord) => Screen::Form(Form::received_word(message)),
        };
        Outcome::Replace(Box::new(screen))
    }
}

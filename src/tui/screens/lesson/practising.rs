//! A scene in which the student works a division, row by row.

use tui_input::InputRequest;

use super::play::{ScenePlay, Shown, Turn};
use super::words::Words;
use crate::teaching::lessons::Placing;
use crate::teaching::practice::{Attempt, Credit};
use crate::text::{Prose, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::keymap::{Typing, key_in_text};
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::practice::Practice;
use crate::tui::settings::Settings;

pub struct Practising {
    words: Words,
    placing: Placing,
    practice: Practice,
    /// The scene's words are in view, over the first question.
    is_introducing: bool,
}

impl Practising {
    pub fn new(words: Words, attempt: Attempt, placing: Placing) -> Self {
        Self {
            words,
            placing,
            practice: Practice::in_a_lesson(attempt),
            is_introducing: placing == Placing::Once,
        }
    }
}

impl ScenePlay for Practising {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        self.practice.offers(settings)
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Turn {
        let attempt = &self.practice.attempt;
        match input.action() {
            Some(Action::Back) if self.is_introducing || !attempt.can_go_back() => {
                return Turn::Back;
            }
            Some(Action::Next) if self.practice.is_at_summary() => return Turn::Onward,
            Some(Action::Next) if attempt.open_question().is_some() => {
                return Turn::Held(self.practice.update(input, settings));
            }
            _ if input == Input::Type(InputRequest::InsertChar(' ')) => {}
            _ => {
                self.is_introducing = false;
                return Turn::Stay(self.practice.update(input, settings));
            }
        }
        Turn::Stay(Outcome::Nothing)
    }

    fn picture(&self) -> Shown<'_> {
        Shown::Practice(&self.practice)
    }

    fn words(&self, settings: &Settings) -> Option<Words> {
        let hint = key_in_text(Action::Hint, settings.display.charset);
        let how = prose![
            "A right answer moves on by itself. If you are stuck, press ",
            hint,
            " for a hint."
        ];
        let words = self.is_introducing.then(|| self.words.and_how(Some(how), settings))?;
        Some(
            self.practice
                .slide(settings)
                .narration
                .paragraphs
                .into_iter()
                .fold(words, |words, more| words.and(more)),
        )
    }

    fn reminder(&self) -> Option<Prose> {
        (self.placing == Placing::Throughout).then(|| self.words.as_reminder())
    }

    fn typing(&self) -> Typing {
        self.practice.typing()
    }

    fn credit(&self) -> Option<Credit> {
        self.practice.is_at_summary().then(|| self.practice.attempt.record.credit())
    }

    /// Work that is done stays done, and is met at its end, unless one only looked at its words.
    fn enter(&mut self, is_from_before: bool) {
        let keeps_its_place = is_from_before && self.placing == Placing::Throughout;
        while !keeps_its_place && self.practice.attempt.is_looking_back() {
            self.practice.attempt.look_forward();
        }
    }

    fn rewind(&mut self) -> bool {
        self.placing == Placing::Once && !std::mem::replace(&mut self.is_introducing, true)
    }
}

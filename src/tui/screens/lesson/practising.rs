//! A scene in which the student works a division, row by row.

use tui_input::InputRequest;

use super::play::{ScenePlay, Shown, Turn};
use super::telling::next_and_back;
use super::words::Words;
use crate::teaching::lessons::Format;
use crate::teaching::practice::{Attempt, Credit};
use crate::text::{Prose, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::keymap::{Typing, key_in_text};
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::practice::Practice;
use crate::tui::settings::Settings;

pub struct Practising {
    words: Words,
    format: Format,
    practice: Practice,
    /// The scene's words are in view: on their own page in format 1, or else over the first question.
    is_introducing: bool,
}

impl Practising {
    pub fn new(words: Words, attempt: Attempt, format: Format) -> Self {
        Self { words, format, practice: Practice::in_a_lesson(attempt), is_introducing: true }
    }

    fn is_on_first_page(&self) -> bool {
        self.is_introducing && self.format == Format::One
    }
}

impl ScenePlay for Practising {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        if self.is_on_first_page() {
            return next_and_back();
        }
        let back_to_the_words = |offer: Offer| Offer {
            live: offer.live || offer.action == Action::Back && !self.is_introducing,
            ..offer
        };
        self.practice.offers(settings).into_iter().map(back_to_the_words).collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Turn {
        let attempt = &self.practice.attempt;
        match input.action() {
            Some(Action::Back) if self.is_introducing => return Turn::Back,
            Some(Action::Back) if !attempt.can_go_back() && self.format == Format::Two => {
                return Turn::Back;
            }
            Some(Action::Back) if !attempt.can_go_back() => self.is_introducing = true,
            Some(Action::Next) if self.is_on_first_page() => self.is_introducing = false,
            Some(Action::Next) if self.practice.is_at_summary() => return Turn::Onward,
            Some(Action::Next) if attempt.open_question().is_some() => {
                return Turn::Held(self.practice.update(input, settings));
            }
            _ if self.is_on_first_page() || input == Input::Type(InputRequest::InsertChar(' ')) => {
            }
            _ => {
                self.is_introducing = false;
                return Turn::Stay(self.practice.update(input, settings));
            }
        }
        Turn::Stay(Outcome::Nothing)
    }

    fn picture(&self) -> Shown<'_> {
        if self.is_on_first_page() {
            Shown::Drawing(Vec::new())
        } else {
            Shown::Practice(&self.practice)
        }
    }

    fn words(&self, settings: &Settings) -> Option<Words> {
        let mut words = self.is_introducing.then(|| self.words.clone())?;
        if self.format == Format::Two {
            let hint = key_in_text(Action::Hint, settings.display.charset);
            let how = prose![
                "A right answer moves on by itself. If you are stuck, press ",
                hint,
                " for a hint."
            ];
            words = words.and_how(Some(how), settings);
            for paragraph in self.practice.slide(settings).narration.paragraphs {
                words = words.and(paragraph);
            }
        }
        Some(words)
    }

    fn reminder(&self) -> Option<Prose> {
        (self.format == Format::One).then(|| self.words.as_reminder())
    }

    fn typing(&self) -> Typing {
        if self.is_on_first_page() { Typing::Nothing } else { self.practice.typing() }
    }

    fn credit(&self) -> Option<Credit> {
        self.practice.is_at_summary().then(|| self.practice.attempt.record.credit())
    }

    /// Work that is done stays done, and is met at its end.
    fn enter(&mut self, is_from_before: bool) {
        while self.practice.attempt.is_looking_back() {
            self.practice.attempt.look_forward();
        }
        if self.format == Format::One {
            self.is_introducing = is_from_before;
        }
    }

    fn rewind(&mut self) -> bool {
        !std::mem::replace(&mut self.is_introducing, true)
    }
}

//! A scene in which the student works a division, row by row.

use tui_input::InputRequest;

use super::play::{SceneOutcome, ScenePicture, ScenePlay, Steps};
use super::words::Words;
use crate::teaching::lessons::TextShown;
use crate::teaching::lessons::visit::Marks;
use crate::teaching::narration::Narration;
use crate::teaching::practice::Attempt;
use crate::text::{Prose, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::address::Address;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::practice::Practice;
use crate::tui::settings::Settings;

pub struct Practising {
    words: Words,
    text_shown: TextShown,
    practice: Practice,
    /// The scene's words are in view, over the first question.
    is_introducing: bool,
}

impl Practising {
    pub fn new(words: Words, attempt: Attempt, text_shown: TextShown) -> Self {
        Self {
            words,
            text_shown,
            practice: Practice::in_a_lesson(attempt),
            is_introducing: text_shown == TextShown::AtTheFirstStep,
        }
    }
}

impl ScenePlay for Practising {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        self.practice.offers(settings)
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> SceneOutcome {
        let attempt = &self.practice.attempt;
        match input.action() {
            Some(Action::Back) if self.is_introducing || !attempt.can_go_back() => {
                return SceneOutcome::Back;
            }
            Some(Action::Next) if self.practice.is_at_summary() => return SceneOutcome::Onward,
            Some(Action::Next) if attempt.open_question().is_some() => {
                return SceneOutcome::Held(self.practice.update(input, settings));
            }
            _ if input == Input::Type(InputRequest::InsertChar(' ')) => {}
            _ => {
                self.is_introducing = false;
                return SceneOutcome::Stay(self.practice.update(input, settings));
            }
        }
        SceneOutcome::Stay(Outcome::Nothing)
    }

    fn picture(&self) -> ScenePicture<'_> {
        ScenePicture::Practice(&self.practice)
    }

    fn words(&self, settings: &Settings) -> Option<Words> {
        let how = prose![
            "A right answer moves on by itself. If you are stuck, ",
            settings.command("hint", Action::Hint),
            settings.by_keys_or_touch(" and press Enter.", ".")
        ];
        let words = self.is_introducing.then(|| self.words.and_how(Some(how), settings))?;
        let Narration { paragraphs, answer_line, .. } = self.practice.slide(settings).narration;
        let mut words = paragraphs.into_iter().fold(words, |words, more| words.and(more));
        (words.pinned, words.entry) = (answer_line, self.practice.entry(settings));
        Some(words)
    }

    fn reminder(&self) -> Option<Prose> {
        (self.text_shown == TextShown::AtEveryStep).then(|| self.words.as_reminder())
    }

    fn marks(&self) -> Marks {
        let marks = Marks {
            credit: self.practice.attempt.record.credit,
            is_answered: true,
            ..Marks::default()
        };
        if self.practice.is_at_summary() { marks } else { Marks::default() }
    }

    /// A student who returns finds the division as far as it was worked. If the text has a page of its own, a
    /// student who only looked back at the text finds the same row again.
    fn enter(&mut self, is_from_before: bool) {
        let keeps_its_place = is_from_before && self.text_shown == TextShown::AtEveryStep;
        while !keeps_its_place && self.practice.attempt.is_looking_back() {
            self.practice.attempt.look_forward();
        }
    }

    fn address(&self, scene: Address, _: &Settings) -> Address {
        let question = self.practice.attempt.name_of_the_question();
        let start = (!self.is_introducing).then(|| "start".to_owned());
        scene.option("--at", question.or(start))
    }

    fn steps(&mut self) -> Option<Steps<'_>> {
        self.is_introducing = false;
        Some(Steps::Practised(&mut self.practice.attempt))
    }

    fn rewind(&mut self) -> bool {
        self.text_shown == TextShown::AtTheFirstStep
            && !std::mem::replace(&mut self.is_introducing, true)
    }
}

//! A scene of words, alone or with a drawing.

use super::play::{SceneOutcome, ScenePicture, ScenePlay};
use super::words::Words;
use crate::teaching::lessons::Drawing;
use crate::tui::action::{Action, Input, Offer};
use crate::tui::screen::Outcome;
use crate::tui::settings::Settings;

pub struct Telling {
    words: Words,
    drawing: Option<Drawing>,
}

impl Telling {
    pub fn new(words: Words, drawing: Option<Drawing>) -> Self {
        Self { words, drawing }
    }
}

impl ScenePlay for Telling {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        vec![Action::Next.always(), Action::Back.when(false)]
    }

    fn update(&mut self, input: Input, _: &mut Settings) -> SceneOutcome {
        match input.action() {
            Some(Action::Next) => SceneOutcome::Onward,
            Some(Action::Back) => SceneOutcome::Back,
            _ => SceneOutcome::Stay(Outcome::Nothing),
        }
    }

    fn picture(&self) -> ScenePicture<'_> {
        ScenePicture::of(self.drawing.as_ref(), "")
    }

    fn words(&self, _: &Settings) -> Option<Words> {
        Some(self.words.clone())
    }
}

//! A scene that steps through an excerpt of a problem.

use super::play::{SceneOutcome, ScenePicture, ScenePlay, Steps, guided_tutor};
use super::words::Words;
use crate::teaching::Problem;
use crate::teaching::lessons::{Excerpt, TextShown};
use crate::text::Prose;
use crate::tui::action::{Action, Input, Offer};
use crate::tui::address::Address;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::tutor::{Context, Tutor};
use crate::tui::settings::Settings;

pub struct Watching {
    words: Words,
    excerpt: Excerpt,
    text_shown: TextShown,
    tutor: Tutor,
}

impl Watching {
    pub fn new(words: Words, excerpt: Excerpt, text_shown: TextShown) -> Self {
        let mut tutor = guided_tutor(&excerpt);
        if text_shown == TextShown::AtEveryStep {
            (tutor.context, tutor.own_pace) = (Context::SceneUntil(excerpt.stop), None);
        }
        Self { words, excerpt, text_shown, tutor }
    }

    /// The words are about the scene's own flips, and may be false of any others.
    fn is_as_written(&self) -> bool {
        let flips = |problem: &Problem| problem.word().map(|word| word.flips.clone());
        flips(&self.tutor.problem) == flips(&self.excerpt.problem)
    }

    /// Someone who has gone past the stop, to flip a bit for instance, steps on to the very end.
    fn is_at_stop(&self, settings: &Settings) -> bool {
        let (place, stop) = (self.tutor.place(settings), self.excerpt.stop);
        let next = self.tutor.problem.after(place, self.tutor.pace(settings));
        next.is_none_or(|next| place <= stop && stop < next)
    }

    fn is_at_start(&self, settings: &Settings) -> bool {
        let earlier =
            self.tutor.problem.before(self.tutor.place(settings), self.tutor.pace(settings));
        earlier.is_none_or(|earlier| earlier < self.excerpt.start)
    }
}

impl ScenePlay for Watching {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        use Action::*;
        let in_a_scene = |offer: Offer| match offer.action {
            Back => Offer { live: !self.is_at_start(settings), ..offer },
            Play | ChangeView | Flip | Edit if self.text_shown == TextShown::AtTheFirstStep => {
                offer.unlisted()
            }
            _ => offer,
        };
        self.tutor.offers(settings).into_iter().map(in_a_scene).collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> SceneOutcome {
        use Action::*;
        let Excerpt { start, stop, .. } = self.excerpt;
        match input.action() {
            Some(Next) if self.is_at_stop(settings) => return SceneOutcome::Onward,
            Some(Back) if self.is_at_start(settings) => return SceneOutcome::Back,
            Some(First | Last) if (start..=stop).contains(&self.tutor.place(settings)) => {
                self.tutor.update(input, settings);
                self.tutor.go_to(self.tutor.place(settings).clamp(start, stop));
            }
            _ => return SceneOutcome::Stay(self.tutor.update(input, settings)),
        }
        SceneOutcome::Stay(Outcome::Nothing)
    }

    fn picture(&self) -> ScenePicture<'_> {
        ScenePicture::Tutor(&self.tutor)
    }

    fn words(&self, settings: &Settings) -> Option<Words> {
        let first = self.excerpt.problem.nearest(self.excerpt.start, self.excerpt.pace);
        let is_first_picture = self.tutor.place(settings) == first
            && self.is_as_written()
            && !self.tutor.is_flipping()
            && self.tutor.scrolled_to.is_none();
        (self.text_shown == TextShown::AtTheFirstStep && is_first_picture)
            .then(|| self.words.clone())
    }

    fn reminder(&self) -> Option<Prose> {
        (self.text_shown == TextShown::AtEveryStep && self.is_as_written())
            .then(|| self.words.as_reminder())
    }

    fn enter(&mut self, is_from_before: bool) {
        self.rewind();
        if !is_from_before {
            self.tutor.go_to(self.excerpt.stop);
        }
    }

    fn rewind(&mut self) -> bool {
        let fresh = Self::new(self.words.clone(), self.excerpt.clone(), self.text_shown);
        let had_moved = self.tutor.has_left(self.excerpt.start) || !self.is_as_written();
        *self = fresh;
        had_moved && self.text_shown == TextShown::AtTheFirstStep
    }

    fn address(&self, scene: Address, settings: &Settings) -> Address {
        let Self { tutor, excerpt, .. } = self;
        let view = Some(tutor.view).filter(|view| *view != excerpt.view);
        let pace = tutor.chosen_pace(settings);
        if self.words(settings).is_some() && view.is_none() && pace == excerpt.pace {
            return scene;
        }
        let scene = scene.flips(&tutor.problem, Some(&excerpt.problem)).style(view, pace);
        scene.option("--at", Some(tutor.name_of_the_step(settings)))
    }

    fn steps(&mut self) -> Option<Steps<'_>> {
        Some(Steps::Watched(&mut self.tutor))
    }

    fn catch_up(&mut self, settings: &mut Settings) {
        self.tutor.catch_up(settings);
    }
}

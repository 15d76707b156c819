//! A scene that steps through an excerpt of a problem.

use super::play::{ScenePlay, Shown, Turn, guided_tutor};
use super::words::Words;
use crate::teaching::Problem;
use crate::teaching::lessons::{Excerpt, Placing};
use crate::text::Prose;
use crate::tui::action::{Action, Input, Offer};
use crate::tui::keymap::Typing;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::tutor::{Context, Tutor};
use crate::tui::settings::Settings;

pub struct Watching {
    words: Words,
    excerpt: Excerpt,
    placing: Placing,
    tutor: Tutor,
}

impl Watching {
    pub fn new(words: Words, excerpt: Excerpt, placing: Placing) -> Self {
        let mut tutor = guided_tutor(&excerpt);
        if placing == Placing::Throughout {
            (tutor.context, tutor.own_pace) = (Context::SceneUntil(excerpt.stop), None);
        }
        Self { words, excerpt, placing, tutor }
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
            Play | ChangeView | Flip | Edit if self.placing == Placing::Once => offer.unlisted(),
            _ => offer,
        };
        self.tutor.offers(settings).into_iter().map(in_a_scene).collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Turn {
        use Action::*;
        let Excerpt { start, stop, .. } = self.excerpt;
        match input.action() {
            Some(Next) if self.is_at_stop(settings) => return Turn::Onward,
            Some(Back) if self.is_at_start(settings) => return Turn::Back,
            Some(First | Last) if (start..=stop).contains(&self.tutor.place(settings)) => {
                self.tutor.update(input, settings);
                self.tutor.go_to(self.tutor.place(settings).clamp(start, stop));
            }
            _ => return Turn::Stay(self.tutor.update(input, settings)),
        }
        Turn::Stay(Outcome::Nothing)
    }

    fn picture(&self) -> Shown<'_> {
        Shown::Tutor(&self.tutor)
    }

    fn words(&self, settings: &Settings) -> Option<Words> {
        let first = self.excerpt.problem.nearest(self.excerpt.start, self.excerpt.pace);
        let is_first_picture = self.tutor.place(settings) == first
            && self.is_as_written()
            && !self.tutor.is_flipping()
            && self.tutor.scrolled_to.is_none();
        (self.placing == Placing::Once && is_first_picture).then(|| self.words.clone())
    }

    fn reminder(&self) -> Option<Prose> {
        (self.placing == Placing::Throughout && self.is_as_written())
            .then(|| self.words.as_reminder())
    }

    fn typing(&self) -> Typing {
        self.tutor.typing()
    }

    fn enter(&mut self, is_from_before: bool) {
        self.rewind();
        if !is_from_before {
            self.tutor.go_to(self.excerpt.stop);
        }
    }

    fn rewind(&mut self) -> bool {
        let fresh = Self::new(self.words.clone(), self.excerpt.clone(), self.placing);
        let had_moved = self.tutor.has_left(self.excerpt.start) || !self.is_as_written();
        *self = fresh;
        had_moved && self.placing == Placing::Once
    }

    fn catch_up(&mut self, settings: &mut Settings) {
        self.tutor.catch_up(settings);
    }
}

//! What a key press does in a lesson: it turns a page, is passed to the scene, or changes the scene.

use super::play::{SceneOutcome, ScenePlay};
use super::words::Pages;
use super::{LessonScreen, ending};
use crate::teaching::Problem;
use crate::teaching::lessons::{TEST, TextShown};
use crate::text::prose;
use crate::tui::action::{Action, Input, Offer};
use crate::tui::address::Address;
use crate::tui::keymap::Typing;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::settings::Settings;

impl LessonScreen {
    pub(super) fn pages(&self, settings: &Settings) -> Option<Pages> {
        let (words, area) = (self.play.words(settings)?, self.play.picture().panel(settings));
        Some(words.in_pages(area, settings.display.charset, self.top))
    }

    /// At a lesson's end, where the last test points to.
    fn to_revisit(&self, settings: &Settings) -> Option<usize> {
        settings.progress().advised_after(self.position.in_course.filter(|_| self.is_at_the_end())?)
    }

    /// At a lesson's end, the scene that the student has still to answer.
    fn open_question(&self, settings: &Settings) -> Option<usize> {
        let index = self.position.in_course.filter(|_| self.is_at_the_end())?;
        ending::question_to_return_to(&self.lesson, index, settings.progress())
    }

    /// A question that the student solved on an earlier day need not be solved again. The test's
    /// questions are new on each visit.
    fn was_solved(&self, settings: &Settings) -> bool {
        let place = self.position.in_course.zip(self.position.scene());
        place.is_some_and(|(lesson, scene)| {
            lesson != TEST && settings.progress().has_solved(lesson, scene)
        })
    }

    /// The pages, unless the arrows are busy with the flip cursor.
    fn pages_to_turn(&self, settings: &Settings) -> Option<Pages> {
        self.pages(settings).filter(|_| !self.play.picture().is_flipping())
    }
}

impl Screen for LessonScreen {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        use Action::*;
        let pages = self.pages_to_turn(settings);
        let (above, below) =
            pages.map_or((false, false), |pages| (pages.has_more_above(), pages.has_more_below()));
        let (checks, own): (Vec<Offer>, Vec<Offer>) = self
            .play
            .offers(settings)
            .into_iter()
            .partition(|offer| matches!(offer.action, Check | Practise));
        let mut offers: Vec<Offer> =
            checks.into_iter().chain(below.then(|| Next.always())).collect();
        // Past either end of a scene lies more of the lesson.
        offers.extend(own.into_iter().filter_map(|offer| match offer.action {
            Next if below => None,
            Next => Some(Offer {
                live: self.later().is_some(),
                is_listed: offer.is_listed || self.was_solved(settings),
                ..offer
            }),
            Back => Some(Offer { live: offer.live || above || self.earlier().is_some(), ..offer }),
            _ => Some(offer),
        }));
        offers.extend(
            [Up.when(above), Down.when(below)]
                .into_iter()
                .filter(|offer| offer.live)
                .map(Offer::unlisted),
        );
        offers.extend([NextScene.when(self.later().is_some()), PreviousScene.always()]);
        offers.extend(
            self.open_question(settings).or(self.to_revisit(settings)).map(|_| Revisit.always()),
        );
        if !offers.iter().any(|offer| offer.action == Close) {
            offers.push(Close.always().unlisted());
        }
        offers
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        use Action::*;
        let turned = self
            .pages_to_turn(settings)
            .zip(input.action())
            .and_then(|(pages, action)| pages.top_after(action));
        if let Some(top) = turned {
            self.top = top;
            return Outcome::Nothing;
        }
        if let (Some(Revisit), Some(scene)) = (input.action(), self.open_question(settings)) {
            self.ask_again(scene, settings);
            return Outcome::Nothing;
        }
        if let (Some(Revisit), Some(index)) = (input.action(), self.to_revisit(settings)) {
            return Self::open(index, settings);
        }
        let remark = |play: &dyn ScenePlay, settings: &Settings| {
            play.words(settings).map(|words| words.remark)
        };
        let before = remark(self.play.as_ref(), settings);
        let turn = match input.action() {
            Some(NextScene) => {
                self.skip(Self::later, settings);
                SceneOutcome::Stay(Outcome::Nothing)
            }
            Some(PreviousScene) if self.play.rewind() => SceneOutcome::Stay(Outcome::Nothing),
            Some(PreviousScene) => {
                self.skip(Self::earlier, settings);
                self.play.rewind();
                self.top = 0;
                SceneOutcome::Stay(Outcome::Nothing)
            }
            // Clickers send Esc, so it must not drop a lesson.
            Some(Close) if !self.play.picture().is_flipping() => {
                let notice = match self.typing().takes_words() {
                    true => settings
                        .naming("{} goes back. For the menu, ", &[Back])
                        .and(prose![settings.command("menu", Menu), "."]),
                    false => settings.naming("{} goes back, and {} opens the menu.", &[Back, Menu]),
                };
                SceneOutcome::Stay(Outcome::Notice(notice))
            }
            _ => self.play.update(input, settings),
        };
        if before != remark(self.play.as_ref(), settings) {
            self.top = 0;
        }
        match turn {
            SceneOutcome::Held(_) if self.position < self.furthest || self.was_solved(settings) => {
                self.go_to(self.later(), settings)
            }
            SceneOutcome::Stay(outcome) | SceneOutcome::Held(outcome) => return outcome,
            SceneOutcome::Onward => self.go_to(self.later(), settings),
            SceneOutcome::Back => self.go_to(self.earlier(), settings),
        }
        Outcome::Nothing
    }

    fn typing(&self) -> Typing {
        self.play.typing()
    }

    fn typed(&self) -> String {
        self.play.typed()
    }

    fn problem(&self) -> Option<Problem> {
        let next = self.position.scene().and_then(|index| self.lesson.scenes.get(index + 1));
        let steps = next.filter(|next| next.text_shown == TextShown::AtEveryStep);
        let excerpt = || steps.or(self.scene())?.activity.excerpt();
        self.inner().and_then(Screen::problem).or_else(|| Some(excerpt()?.problem.clone()))
    }

    fn address(&self, settings: &Settings) -> Option<Address> {
        Some(self.address_of_the_place(settings))
    }

    fn load(&mut self, problem: Problem) -> Option<Problem> {
        self.top = 0;
        self.play.load(problem)
    }

    fn is_working(&self) -> bool {
        self.inner().is_some_and(Screen::is_working)
    }

    fn catch_up(&mut self, settings: &mut Settings) {
        self.play.catch_up(settings);
        self.record_any_solution(settings);
        self.record_the_place(settings);
    }

    fn is_worth_resuming(&self) -> bool {
        true
    }

    fn inner(&self) -> Option<&dyn Screen> {
        self.play.picture().screen()
    }
}

//! Asks before the tutor forgets something that cannot be brought back.

use super::course::Course;
use super::lesson::LessonScreen;
use crate::teaching::lessons::progress::Move;
use crate::teaching::working::saved::Change;
use crate::tui::action::{Input, Offer};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Keymap;
use crate::tui::screen::{Draw, Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::list::{self, List, Row};

type Choice = fn(&mut Settings) -> Outcome;

pub struct Forgetting(List<Choice>);

impl Forgetting {
    pub fn of_progress() -> Self {
        let keep: Choice = |settings| Outcome::replace_with(Course::new(settings.progress()));
        let forget: Choice = |settings| {
            settings.record(Move::StartedOver);
            LessonScreen::open(0, settings)
        };
        let rows = [
            (Row::new("No, keep my progress", "Nothing changes."), keep),
            (Row::new("Yes, start over", "Every lesson is new again."), forget),
        ];
        Self(List::new("Start the course over?", rows))
    }

    pub fn of_workings() -> Self {
        let keep: Choice = |_| Outcome::CloseWith(None);
        let forget: Choice = |settings| {
            settings.workings.change(Change::ForgotAll);
            settings.homework.clear();
            Outcome::CloseWith(Some("Your workings are forgotten.".into()))
        };
        let rows = [
            (Row::new("No, keep my workings", "Nothing changes."), keep),
            (Row::new("Yes, forget them", "Every saved working is deleted."), forget),
        ];
        Self(List::new("Forget your workings?", rows))
    }
}

impl Screen for Forgetting {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        self.0.offers()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        self.0.update(&input, settings.display).map_or(Outcome::Nothing, |choice| choice(settings))
    }
}

impl Draw for Forgetting {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        list::draw::list(canvas, &self.0);
    }
}

//! The menu of everything the tutor offers.

mod entries;
#[cfg(test)]
mod tests;

use super::course::Course;
use super::lesson::LessonScreen;
use crate::board::DrawnUpTo;
use crate::teaching::Style;
use crate::teaching::lessons::progress::Progress;
use crate::teaching::lessons::{CORE_LESSONS, Lesson};
use crate::teaching::{Draft, Level, Problem, Side, Stage, TextbookProblem};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::canvas::Canvas;
use crate::tui::forms::{self, explain::Start};
use crate::tui::keymap::Keymap;
use crate::tui::screen::{Draw, Outcome, Request, Screen};
use crate::tui::settings::Settings;
use crate::tui::subject::Subject;
use crate::tui::widgets::form::Form;
use crate::tui::widgets::list::{self, List, Row};
use entries::{Entry, GROUPS, Item};

/// The entries that would work on the screen under it.
pub struct Menu {
    list: List<Entry>,
    /// The problem that was on screen, which forms start from.
    problem: Option<Problem>,
    /// Only the division that was on screen, as a problem of its own, if it is a textbook division.
    division: Option<TextbookProblem>,
    style: Style,
    stage: Option<Stage>,
    drawn_up_to: Option<DrawnUpTo>,
    shows_the_example: bool,
    lesson: Option<Lesson>,
    /// The working that the lesson on screen asks to have marked.
    working: Option<String>,
}

/// What the menu needs to know of the screens under it.
pub struct ScreenBelow<'a> {
    pub keymap: &'a Keymap,
    pub style: Style,
    pub lesson: Option<&'a LessonScreen>,
    pub can_close: bool,
    /// How much of a division is on screen, if any is.
    pub drawn_up_to: Option<DrawnUpTo>,
    /// Whether the problem is the one that the tutor opens with when it is given none.
    pub shows_the_example: bool,
    /// The stage that is on screen, if a tutor is.
    pub stage: Option<Stage>,
}

impl Menu {
    pub fn new(problem: Option<Problem>, under: ScreenBelow<'_>, progress: &Progress) -> Self {
        let textbook = problem.as_ref().and_then(Problem::textbook);
        let division = textbook.map(|whole| {
            if under.stage > Some(Stage::Channel) { whole.as_received() } else { whole.clone() }
        });
        let works = |entry: &Entry| match entry {
            Entry::Do(Action::Report) | Entry::SaveWorking | Entry::SavePicture => {
                problem.is_some()
            }
            Entry::Do(Action::MissedError | Action::Tamper) | Entry::PractiseThis => {
                textbook.is_some()
            }
            Entry::Do(Action::Flip | Action::AddBurst) | Entry::ErrorPattern => {
                problem.as_ref().and_then(Problem::word).is_some()
            }
            Entry::Do(action) => under.keymap.is_live(*action),

            Entry::LeaveLesson => under.can_close && under.lesson.is_some(),
            // These never come and go, so that remembered keys choose the same entries.
            Entry::Course
            | Entry::LessonFile
            | Entry::StartOver
            | Entry::Resume
            | Entry::Explain
            | Entry::RealFrame
            | Entry::SaveReplay
            | Entry::Open(_) => true,
        };
        let row = |group: &'static str, (label, detail, entry): &Item| {
            let label = match entry {
                Entry::Course if !progress.is_new() => {
                    format!("{label} ({}/{} done)", progress.finished(), CORE_LESSONS)
                }
                _ => (*label).to_owned(),
            };
            let shortcut = match entry {
                // Here the burst's key blanks the screen.
                Entry::Do(action) if *action != Action::AddBurst => Some(*action),
                _ => None,
            };
            (Row { group, shortcut, ..Row::new(label, *detail) }, *entry)
        };
        let items =
            GROUPS.iter().flat_map(|(group, items)| items.iter().map(move |item| (*group, item)));
        let rows =
            items.filter(|(_, (.., entry))| works(entry)).map(|(group, item)| row(group, item));
        let list = List::new("Menu", rows);
        Self {
            list,
            problem,
            division,
            style: under.style,
            stage: under.stage,
            drawn_up_to: under.drawn_up_to,
            shows_the_example: under.shows_the_example,
            lesson: under.lesson.map(|screen| screen.lesson.clone()),
            working: under.lesson.and_then(LessonScreen::working_to_mark),
        }
    }

    pub fn homework_form(&self, settings: &Settings) -> Form {
        let draft = match (&self.division, &self.problem) {
            (Some(division), _) => Draft::of_textbook(division),
            (None, Some(problem)) => Draft::of(problem),
            (None, None) => Draft::empty(),
        };
        let is_own = self.problem.is_some() && !self.shows_the_example;
        let goes_on = !is_own || !settings.working.borrow().is_empty();
        forms::explain::form(match self.working.clone() {
            Some(working) => Start::Exercise(working),
            None if goes_on && !settings.homework.is_empty() => Start::Typed(&settings.homework),
            None if self.shows_the_example => Start::Example(draft),
            None => Start::Problem(draft),
        })
    }
}

impl Screen for Menu {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        self.list.offers()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        if let Input::Action(action) = input
            && self.list.rows.iter().any(|row| row.shortcut == Some(action))
        {
            return Outcome::Forward(action);
        }
        let Some(entry) = self.list.update(&input, settings.display).copied() else {
            return Outcome::Nothing;
        };
        // With no problem in view, most forms start from the example.
        let problem = self.problem.clone().unwrap_or_else(|| TextbookProblem::example().into());
        match entry {
            Entry::Do(action) => Outcome::Forward(action),
            Entry::Resume => Outcome::Resume,
            Entry::LeaveLesson => Outcome::CloseBoth,
            Entry::Course => Outcome::replace_with(Course::new(settings.progress())),
            Entry::LessonFile => Outcome::Effect(Request::ChooseLesson.into()),
            Entry::StartOver => Outcome::replace_with(Course::starting_over()),
            Entry::SaveWorking => Outcome::replace_with(forms::save_working::form(
                problem,
                self.style,
                settings.format,
            )),
            Entry::SavePicture => {
                let stage = self.stage.unwrap_or(problem.start().stage);
                let form = forms::save_picture::form(&problem, stage, self.drawn_up_to, self.style);
                Outcome::replace_with(form)
            }
            Entry::SaveReplay => {
                let subject = self
                    .lesson
                    .take()
                    .map_or(Subject::Problem(problem, self.style), Subject::Lesson);
                Outcome::replace_with(forms::save_replay::form(subject))
            }
            Entry::PractiseThis => entries::practise(self.division.take(), Level::Easy, settings),
            Entry::Explain => Outcome::replace_with(self.homework_form(settings)),
            Entry::ErrorPattern => Outcome::replace_with(forms::error_pattern::form(problem)),
            Entry::RealFrame => {
                let in_view = problem
                    .textbook()
                    .and_then(|word| Some((word.valid_under()?.name, word.channel().sent().hex())));
                let (name, frame) =
                    in_view.unwrap_or(("MODBUS", "01 03 02 01 84 B9 B7".to_owned()));
                entries::real_crc(name, &frame, Side::Receiver)
            }
            Entry::Open(open) => open(&Draft::of(&problem), settings),
        }
    }
}

impl Draw for Menu {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        list::draw::list(canvas, &self.list);
    }
}

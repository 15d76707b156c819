//! The menu of everything the tutor offers.

pub mod entries;
#[cfg(test)]
mod tests;

use super::course::Course;
use super::share::{Share, Shared};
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
use entries::{Entry, Item, TOP};

/// The entries that would work on the screen under it.
pub struct Menu {
    top: List<Entry>,
    /// The group that is open, if any.
    group: Option<List<Entry>>,
    below: ScreenBelow,
    /// Only the division that was on screen, as a problem of its own, if it is a textbook division.
    division: Option<TextbookProblem>,
}

/// What the menu needs to know of the screens under it.
pub struct ScreenBelow {
    pub keymap: Keymap,
    pub shared: Shared,
    /// The problem that was on screen, which forms start from.
    pub problem: Option<Problem>,
    pub style: Style,
    pub lesson: Option<Lesson>,
    /// The working that the lesson on screen asks to have marked.
    pub exercise: Option<String>,
    /// The student's own working, if that is on screen.
    pub own_working: Option<String>,
    pub can_close: bool,
    /// How much of a division is on screen, if any is.
    pub drawn_up_to: Option<DrawnUpTo>,
    /// Whether the problem is the one that the tutor opens with when it is given none.
    pub shows_the_example: bool,
    /// The stage that is on screen, if a tutor is.
    pub stage: Option<Stage>,
}

impl ScreenBelow {
    fn allows(&self, entry: &Entry) -> bool {
        let problem = self.problem.as_ref();
        match entry {
            Entry::Group(items) => items.iter().any(|(.., entry)| self.allows(entry)),
            Entry::Do(Action::Report) | Entry::SaveWorking | Entry::SavePicture => {
                problem.is_some()
            }
            Entry::Do(Action::MissedError | Action::Tamper) | Entry::PractiseThis => {
                problem.and_then(Problem::textbook).is_some()
            }
            Entry::Do(Action::Flip | Action::AddBurst) | Entry::ErrorPattern => {
                problem.and_then(Problem::word).is_some()
            }
            Entry::Do(action) => self.keymap.is_live(*action),
            Entry::LeaveLesson => self.can_close && self.lesson.is_some(),
            // The others never come and go, so that remembered keys choose the same entries.
            _ => true,
        }
    }

    fn list(&self, title: &str, items: &[Item], progress: &Progress) -> List<Entry> {
        let row = |(label, detail, entry): &Item| {
            let label = match entry {
                Entry::Course if !progress.is_new() => {
                    format!("{label} ({}/{} done)", progress.finished(), CORE_LESSONS)
                }
                Entry::Group(_) => format!("{label} …"),
                _ => (*label).to_owned(),
            };
            let shortcut = match entry {
                // Here the burst's key blanks the screen.
                Entry::Do(action) if *action != Action::AddBurst => Some(*action),
                _ => None,
            };
            (Row { shortcut, ..Row::new(label, *detail) }, *entry)
        };
        List::new(title, items.iter().filter(|(.., entry)| self.allows(entry)).map(row))
    }
}

impl Menu {
    pub fn new(below: ScreenBelow, progress: &Progress) -> Self {
        let division = below.problem.as_ref().and_then(Problem::textbook).map(|whole| {
            if below.stage > Some(Stage::Channel) { whole.as_received() } else { whole.clone() }
        });
        Self { top: below.list("Menu", TOP, progress), group: None, below, division }
    }

    #[cfg(any(target_family = "wasm", test))]
    pub fn is_in_a_group(&self) -> bool {
        self.group.is_some()
    }

    fn list(&self) -> &List<Entry> {
        self.group.as_ref().unwrap_or(&self.top)
    }

    pub fn homework_form(&self, settings: &Settings) -> Form {
        let draft = match (&self.division, &self.below.problem) {
            (Some(division), _) => Draft::of_textbook(division),
            (None, Some(problem)) => Draft::of(problem),
            (None, None) => Draft::empty(),
        };
        let is_own = self.below.problem.is_some() && !self.below.shows_the_example;
        let goes_on = !is_own || settings.has_written;
        forms::explain::form(match self.below.exercise.clone() {
            Some(working) => Start::Exercise(working),
            None if goes_on && !settings.homework.is_empty() => Start::Typed(&settings.homework),
            None if is_own => Start::Problem(draft),
            None => Start::Guess(settings.workings.get().newest_problem().unwrap_or(draft)),
        })
    }
}

impl Screen for Menu {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        // Closing a group goes back to the menu.
        self.list()
            .offers()
            .into_iter()
            .chain(self.group.as_ref().map(|_| Action::Close.always()))
            .collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        if let Input::Action(action) = input
            && self.list().rows.iter().any(|row| row.shortcut == Some(action))
        {
            return Outcome::Forward(action);
        }
        if input.action() == Some(Action::Close) {
            self.group = None;
        }
        let list = self.group.as_mut().unwrap_or(&mut self.top);
        let Some(entry) = list.update(&input, settings.display).copied() else {
            return Outcome::Nothing;
        };
        // With no problem in view, most forms start from the example.
        let problem =
            self.below.problem.clone().unwrap_or_else(|| TextbookProblem::example().into());
        match entry {
            Entry::Do(action) => Outcome::Forward(action),
            Entry::Group(items) => {
                let title = self.top.rows[self.top.selected].label.trim_end_matches([' ', '…']);
                self.group = Some(self.below.list(title, items, settings.progress()));
                Outcome::Nothing
            }
            Entry::Resume => Outcome::Resume,
            Entry::LeaveLesson => Outcome::CloseBoth,
            Entry::Course => Outcome::replace_with(Course::new(settings.progress())),
            Entry::LessonFile => Outcome::Effect(Request::ChooseLesson.into()),
            Entry::Share => Outcome::replace_with(Share::new(&self.below.shared)),
            Entry::SaveWorking => Outcome::replace_with(match self.below.own_working.take() {
                Some(lines) => forms::save_working::of_a_student(lines),
                None => forms::save_working::form(problem, self.below.style, settings.format),
            }),
            Entry::SavePicture => {
                let stage = self.below.stage.unwrap_or(problem.start().stage);
                let form = forms::save_picture::form(
                    &problem,
                    stage,
                    self.below.drawn_up_to,
                    self.below.style,
                );
                Outcome::replace_with(form)
            }
            Entry::SaveReplay => {
                let subject = self
                    .below
                    .lesson
                    .take()
                    .map_or(Subject::Problem(problem, self.below.style), Subject::Lesson);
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
        list::draw::list(canvas, self.list());
    }
}

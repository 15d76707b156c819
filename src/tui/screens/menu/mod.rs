//! The menu of everything the tutor offers.

mod entries;
#[cfg(test)]
mod tests;

use super::course::Course;
use crate::board::Style;
use crate::teaching::lessons::progress::Progress;
use crate::teaching::lessons::{COURSE, Lesson};
use crate::teaching::{Draft, Level, Problem};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::canvas::Canvas;
use crate::tui::forms;
use crate::tui::keymap::Keymap;
use crate::tui::replay::Subject;
use crate::tui::screen::{Draw, Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::list::{self, List, Row};
use entries::{Entry, GROUPS, Item};

/// The entries that would work on the screen under it.
pub struct Menu {
    list: List<Entry>,
    /// The problem that was on screen, which forms start from.
    problem: Problem,
    style: Style,
    lesson: Option<Lesson>,
}

/// What the menu needs to know of the screens under it.
pub struct Under<'a> {
    pub keymap: &'a Keymap,
    pub style: Style,
    pub lesson: Option<&'a Lesson>,
    pub can_resume: bool,
    pub can_close: bool,
}

impl Menu {
    pub fn new(problem: Problem, under: Under<'_>, progress: &Progress) -> Self {
        let works = |entry: &Entry| match entry {
            Entry::Do(Action::Report) => true,
            Entry::Do(Action::MissedError | Action::Tamper) | Entry::PractiseThis => {
                problem.textbook().is_some()
            }
            Entry::Do(Action::Flip | Action::AddBurst) | Entry::ErrorPattern => {
                problem.word().is_some()
            }
            Entry::Do(action) => under.keymap.is_live(*action),
            Entry::Resume => under.can_resume,
            Entry::LeaveLesson => under.can_close && under.lesson.is_some(),
            Entry::StartOver => !progress.is_new(),
            Entry::Course | Entry::SaveWorking | Entry::SaveReplay | Entry::Open(_) => true,
        };
        let row = |group: &'static str, (label, detail, entry): &Item| {
            let label = match entry {
                Entry::Course if !progress.is_new() => {
                    format!("{label} ({}/{} done)", progress.finished(), COURSE.len())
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
        Self { list, problem, style: under.style, lesson: under.lesson.cloned() }
    }
}

impl Screen for Menu {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        self.list.offers()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        let Input::Action(action) = input else {
            return Outcome::Nothing;
        };
        if self.list.rows.iter().any(|row| row.shortcut == Some(action)) {
            return Outcome::Forward(action);
        }
        match self.list.update(&input, settings.display) {
            None => Outcome::Nothing,
            Some(Entry::Do(action)) => Outcome::Forward(*action),
            Some(Entry::Resume) => Outcome::Resume,
            Some(Entry::LeaveLesson) => Outcome::CloseBoth,
            Some(Entry::Course) => Outcome::open(Course::new(settings.progress())),
            Some(Entry::StartOver) => Outcome::open(Course::starting_over()),
            Some(Entry::SaveWorking) => {
                Outcome::open(forms::save_working::form(self.problem.clone(), self.style))
            }
            Some(Entry::SaveReplay) => {
                let problem = || Subject::Problem(self.problem.clone(), self.style);
                Outcome::open(forms::save_replay::form(
                    self.lesson.take().map_or_else(problem, Subject::Lesson),
                ))
            }
            Some(Entry::PractiseThis) => {
                entries::practise(self.problem.textbook().cloned(), Level::Easy, settings)
            }
            Some(Entry::ErrorPattern) => {
                Outcome::open(forms::error_pattern::form(self.problem.clone()))
            }
            Some(Entry::Open(open)) => open(&Draft::of(&self.problem), settings),
        }
    }
}

impl Draw for Menu {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        list::draw::list(canvas, &self.list);
    }
}

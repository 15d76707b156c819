//! The list of built-in lessons, each marked with the student's progress.

use super::lesson::LessonScreen;
use crate::teaching::lessons::progress::Progress;
use crate::teaching::lessons::{CORE_LESSONS, COURSE, TEST, built_in};
use crate::text::{Prose, Role, count};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::canvas::Canvas;
use crate::tui::contents::Part;
use crate::tui::keymap::Keymap;
use crate::tui::screen::{Draw, Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::list::{self, List, Row};

/// A choice of where to go in the course.
pub struct Course {
    /// Each row has its lesson's place in the course.
    list: List<usize>,
    shown: Progress,
}

impl Course {
    pub fn new(progress: &Progress) -> Self {
        let row = |index: usize| {
            let lesson = built_in(index, 0)?;
            let scenes = lesson.scenes.len();
            let detail = progress.mark(index, scenes).unwrap_or_else(|| count(scenes, "scene"));
            let optional = if index < CORE_LESSONS { "" } else { "optional; " };
            // A narrow list shows only the detail of the chosen row, so the title has the gist.
            let gist = match progress.test_result() {
                Some(result) if index == TEST => {
                    let again =
                        if progress.advised() == Some(TEST) { ", take it again" } else { "" };
                    format!(" ({}/{}{again})", result.unaided, result.questions)
                }
                _ if progress.to_revisit().any(|advised| advised == index) => {
                    " (revisit)".to_owned()
                }
                _ => String::new(),
            };
            let title = lesson.title + &gist;
            Some((Row::new(title, format!("{optional}{detail}")), index))
        };
        let mut list = List::new("The course", (0..COURSE.len()).filter_map(row));
        list.selected = progress.advised().or(progress.next_lesson()).unwrap_or(0);
        Self { list, shown: progress.clone() }
    }
}

impl Screen for Course {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        let revisit = Action::Revisit.when(settings.progress().advised().is_some());
        [self.list.offers(), vec![revisit]].concat()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        let advised =
            settings.progress().advised().filter(|_| input.action() == Some(Action::Revisit));
        let chosen = self.list.update(&input, settings.display).copied();
        chosen.or(advised).map_or(Outcome::Nothing, |index| LessonScreen::open(index, settings))
    }

    /// Another tab or terminal may have gone on with the course.
    fn catch_up(&mut self, settings: &mut Settings) {
        if self.shown != *settings.progress() {
            let selected = self.list.selected;
            *self = Self::new(settings.progress());
            self.list.selected = selected;
        }
    }
}

impl Draw for Course {
    fn draw(&self, canvas: &mut Canvas<'_>, settings: &Settings, _: &Keymap) {
        if !settings.progress.has_failed {
            return list::draw::list(canvas, &self.list);
        }
        let warning = Prose::from(Role::Bad.on("Progress cannot be saved here."));
        let area = canvas.display.page(self.list.rows.len() + 1);
        canvas.note_parts(|| [Part::Remark(warning.clone())]);
        canvas.line(area, &warning);
        list::draw::list_in(canvas, &self.list, area.below(1));
    }
}

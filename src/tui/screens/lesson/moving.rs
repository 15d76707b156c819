//! Moving from scene to scene, and from lesson to lesson.

use super::{LessonScreen, marks_at, play_of};
use crate::teaching::lessons::{self, COURSE, TEST, TextShown};
use crate::tui::settings::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Page {
    Scene(usize),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The lesson's index in the course. A lesson from a file has none.
    pub in_course: Option<usize>,
    pub page: Page,
}

impl Position {
    pub fn scene(self) -> Option<usize> {
        if let Page::Scene(index) = self.page { Some(index) } else { None }
    }

    /// Only the test and a lesson from a file count their marks.
    pub fn has_a_visit(self) -> bool {
        matches!(self.in_course, Some(TEST) | None)
    }

    pub fn at(self, page: Page) -> Self {
        Self { page, ..self }
    }
}

impl LessonScreen {
    pub(super) fn later(&self) -> Option<Position> {
        match self.position.page {
            Page::Scene(index) if index + 1 < self.lesson.scenes.len() => {
                Some(self.position.at(Page::Scene(index + 1)))
            }
            Page::Scene(_) => Some(self.position.at(Page::End)),
            Page::End => {
                let next = self.position.in_course? + 1;
                (next < COURSE.len())
                    .then_some(Position { in_course: Some(next), page: Page::Scene(0) })
            }
        }
    }

    pub(super) fn earlier(&self) -> Option<Position> {
        match self.position.scene().unwrap_or(self.lesson.scenes.len()).checked_sub(1) {
            Some(index) => Some(self.position.at(Page::Scene(index))),
            None => Some(Position {
                in_course: Some(self.position.in_course?.checked_sub(1)?),
                page: Page::End,
            }),
        }
    }

    /// Moves with `on` to the next scene that has its own number, or to an end page.
    pub(super) fn skip(&mut self, on: fn(&Self) -> Option<Position>, settings: &mut Settings) {
        self.go_to(on(self), settings);
        if self.scene().is_some_and(|scene| scene.text_shown == TextShown::AtEveryStep) {
            self.go_to(on(self), settings);
        }
    }

    /// Opens a scene afresh, so that the student's answer counts although the answer was shown before.
    pub(super) fn ask_again(&mut self, scene: usize, settings: &mut Settings) {
        let target = self.position.at(Page::Scene(scene));
        self.go_to(Some(target), settings);
        (self.play, self.top) = (play_of(&self.lesson.scenes[scene], None), 0);
    }

    /// The test's last scene has a working marked, and is the same on every visit.
    pub(super) fn is_the_homework(&self, position: Position) -> bool {
        position.in_course == Some(TEST) && position.scene() == Some(self.lesson.scenes.len() - 1)
    }

    pub(super) fn go_to(&mut self, target: Option<Position>, settings: &mut Settings) {
        let Some(mut target) = target else { return };
        // Solutions are normally recorded before each drawing, but fast keys may have no drawing
        // between them.
        self.record_any_solution(settings);
        let other = target.in_course.filter(|_| target.in_course != self.position.in_course);
        if let Some(lesson) = other.and_then(|index| lessons::built_in(index, self.visit.seed)) {
            self.lesson = lesson;
        }
        let is_forward = target > self.position;
        let is_solved = target.scene().is_some_and(|at| settings.progress().has_solved(TEST, at));
        let marks = marks_at(target, &self.visit);
        if is_forward
            && self.is_the_homework(target)
            && is_solved
            && !self.left.contains_key(&target)
            && marks.is_none()
        {
            target.page = Page::End;
        }
        self.record_arrival(target, is_forward, settings);
        let play = match target.scene() {
            Some(at) => {
                self.left.remove(&target).unwrap_or_else(|| play_of(&self.lesson.scenes[at], marks))
            }
            None => self.ending(target, settings.can_answer(), settings.progress()),
        };
        self.left.insert(self.position, std::mem::replace(&mut self.play, play));
        (self.position, self.furthest) = (target, self.furthest.max(target));
        self.play.enter(is_forward);
        self.top = self.pages(settings).filter(|_| !is_forward).map_or(0, |pages| pages.last_top());
    }
}

//! The open screens, each over the one that closing it returns to.

use crate::teaching::Problem;
use crate::tui::screen::Screen;
use crate::tui::screens::lesson::LessonScreen;
use crate::tui::screens::tutor::Tutor;

pub struct Stack {
    /// The screen that the program started on. It is never closed.
    base: Box<dyn Screen>,
    opened: Vec<Box<dyn Screen>>,
    /// The work that was closed last. Clickers send Esc, so the menu can bring it back.
    parked: Option<Box<dyn Screen>>,
}

impl Stack {
    pub fn new(base: Box<dyn Screen>) -> Self {
        Self { base, opened: Vec::new(), parked: None }
    }

    pub fn top(&self) -> &dyn Screen {
        self.opened.last().unwrap_or(&self.base).as_ref()
    }

    pub fn top_mut(&mut self) -> &mut dyn Screen {
        self.opened.last_mut().unwrap_or(&mut self.base).as_mut()
    }

    /// Replaces the top screen. A lesson also replaces a lesson under it, so that lessons never
    /// pile up.
    pub fn replace(&mut self, screen: Box<dyn Screen>) {
        self.opened.pop();
        if screen.find::<LessonScreen>().is_none() || self.top().find::<LessonScreen>().is_none() {
            return self.open(screen);
        }
        self.parked =
            Some(std::mem::replace(self.opened.last_mut().unwrap_or(&mut self.base), screen));
    }

    pub fn open(&mut self, screen: Box<dyn Screen>) {
        self.opened.push(screen);
    }

    /// How many screens the top screen covers.
    pub fn depth(&self) -> usize {
        self.opened.len()
    }

    pub fn can_close(&self) -> bool {
        self.depth() > 0
    }

    pub fn close(&mut self) {
        self.parked =
            self.opened.pop().filter(|screen| screen.is_worth_resuming()).or(self.parked.take());
    }

    /// Reopens the work that was closed last, and says whether there was any.
    pub fn resume(&mut self) -> bool {
        self.parked.take().map(|screen| self.opened.push(screen)).is_some()
    }

    /// The top screen shows the new problem if it can. Otherwise a tutor opens with the problem.
    pub fn load(&mut self, problem: Problem) {
        if let Some(problem) = self.top_mut().load(problem) {
            self.open(Box::new(Tutor::new(problem)));
        }
    }

    pub fn top_down(&self) -> impl Iterator<Item = &dyn Screen> {
        self.opened.iter().rev().chain([&self.base]).map(Box::as_ref)
    }

    /// The problem in view. A lesson's scene that has no problem hides the problem of any screen
    /// under the lesson.
    pub fn problem(&self) -> Option<Problem> {
        self.top_down().find_map(|screen| {
            screen.problem().map(Some).or(screen.is_worth_resuming().then_some(None))
        })?
    }
}

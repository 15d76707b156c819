//! Text to read, which scrolls if it is longer than the screen.

use super::header::{self, Status};
use crate::text::{Passage, Prose, lay_out};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Part, Title};
use crate::tui::layout::Display;

/// Passages under a title, and how far they are scrolled.
pub struct Page {
    title: String,
    passages: Vec<Passage>,
    top: usize,
}

impl Page {
    pub fn new(title: impl Into<String>, passages: Vec<Passage>) -> Self {
        Self { title: title.into(), passages, top: 0 }
    }

    /// All the lines, and the first one in view.
    fn lines(&self, display: Display) -> (Vec<Prose>, usize) {
        let area = display.body().for_reading();
        let lines = lay_out(&self.passages, area.width, display.charset);
        let top = self.top.min(lines.len().saturating_sub(area.height));
        (lines, top)
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        canvas.note_parts(|| self.passages.iter().cloned().map(Part::Passage));
        let (lines, top) = self.lines(canvas.display);
        let area = canvas.display.page(lines.len());
        let end = lines.len().min(top + area.height);
        canvas.lines(area, &lines[top..end]);
        let status = Status::More { above: top > 0, below: end < lines.len() };
        header::draw(canvas, Title::named(&self.title), status);
    }

    pub fn offers(&self, display: Display) -> Vec<Offer> {
        use Action::*;
        let scrolls = self.lines(display).0.len() > display.body().height;
        [Up, Down, PageUp, PageDown, Top, Bottom].map(|action| action.when(scrolls)).into()
    }

    pub fn scroll(&mut self, input: &Input, display: Display) {
        let Input::Action(action) = input else {
            return;
        };
        let ((lines, top), page) = (self.lines(display), display.body().height.saturating_sub(2));
        self.top = match action {
            Action::Up => top.saturating_sub(1),
            Action::Down => top + 1,
            Action::PageUp => top.saturating_sub(page),
            Action::PageDown => top + page,
            Action::Top => 0,
            Action::Bottom => lines.len(),
            _ => top,
        };
    }
}

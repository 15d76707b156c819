//! What only a terminal asks of a session.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::Session;
use crate::tui::canvas::Canvas;
use crate::tui::forms;
use crate::tui::shell::draw::draw;

impl Session {
    pub fn area(&self) -> Rect {
        self.app.settings.display.rect()
    }

    pub fn draw(&self, buffer: &mut Buffer) {
        self.draw_on(&mut Canvas::new(buffer, self.theme, self.app.settings.display));
    }

    pub(in crate::tui) fn draw_on(&self, canvas: &mut Canvas<'_>) {
        draw(canvas, &self.app);
    }

    /// A terminal has no picker of files, so a form takes the place of the menu.
    pub fn ask_for_a_file(&mut self) {
        self.app.replace(forms::lesson_file::form());
    }
}

//! Puts lines of prose on the screen buffer.

use ratatui::buffer::Buffer;

use super::layout::{Area, Display};
use crate::text::{Prose, Theme};

pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    theme: Theme,
    pub display: Display,
    /// Set if anything did not fit where it was put. The tests see that this never happens.
    pub clipped: bool,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme, display: Display) -> Self {
        Self { buffer, theme, display, clipped: false }
    }

    /// A whole line of the screen, inside the margins.
    pub fn row(&self, y: usize) -> Area {
        Area { y, height: 1, ..self.display.body() }
    }

    pub fn lines(&mut self, area: Area, lines: &[Prose]) {
        self.clipped |= lines.len() > area.height;
        for (offset, line) in lines.iter().take(area.height).enumerate() {
            self.line(area.below(offset), line);
        }
    }

    pub fn line(&mut self, area: Area, line: &Prose) {
        let (mut x, y, end) = (area.x, area.y, area.x + area.width);
        let mut wanted = area.x;
        for span in line.spans() {
            let text = self.display.charset.spell(&span.text);
            let text =
                if text.contains('\u{a0}') { text.replace('\u{a0}', " ").into() } else { text };
            wanted += unicode_width::UnicodeWidthStr::width(text.as_ref());
            if y < self.display.height && x < end {
                let style = self.theme.style(span.role);
                x = self.buffer.set_stringn(x as u16, y as u16, text, end - x, style).0.into();
            }
        }
        self.clipped |= wanted > end;
    }
}

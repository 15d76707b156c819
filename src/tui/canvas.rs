//! Puts lines of prose on the screen buffer.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::layout::{Area, Display};
use crate::text::{Press, Prose, Role, Theme};

/// The screen as it is being drawn.
pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    theme: Theme,
    pub display: Display,
    /// Set if anything did not fit where it was put. The tests see that this never happens.
    pub clipped: bool,
    /// Kept only for a replay, which lays the parts out anew.
    pub contents: Option<Contents>,
    /// What can be pressed, and where it is drawn.
    pub targets: Vec<(Area, Press)>,
}

/// What a screen shows, whatever the room for it.
#[derive(Default)]
pub struct Contents {
    pub title: Prose,
    pub status: String,
    pub picture: Vec<Prose>,
    /// A replay gives pictures with the same area the same size, so that they do not jump between
    /// steps.
    pub picture_area: Option<Area>,
    /// A heading and then paragraphs, none of them wrapped.
    pub words: Vec<Prose>,
    pub facts: Vec<Prose>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme, display: Display) -> Self {
        Self { buffer, theme, display, clipped: false, contents: None, targets: Vec::new() }
    }

    pub fn note(&mut self, note: impl FnOnce(&mut Contents)) {
        self.contents.as_mut().map(note);
    }

    pub fn picture(&mut self, area: Area, lines: &[Prose]) {
        self.note(|contents| {
            (contents.picture, contents.picture_area) = (lines.to_vec(), Some(area))
        });
        self.lines(area, lines);
    }

    /// What a click on this cell presses.
    pub fn press_at(&self, x: usize, y: usize) -> Option<Press> {
        let (area, press) = self.targets.iter().rfind(|(area, _)| area.contains(x, y))?;
        Some(match press {
            Press::Cell { .. } => Press::Cell { x: x - area.x, y: y - area.y },
            _ => *press,
        })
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

    /// Draws a widget that another crate provides.
    pub fn widget(&mut self, area: Area, widget: impl Widget) {
        let [x, y, width, height] =
            [area.x, area.y, area.width, area.height].map(|cells| cells as u16);
        widget.render(Rect { x, y, width, height }, self.buffer);
    }

    pub fn line(&mut self, area: Area, line: &Prose) {
        let (mut x, end) = (area.x, area.x + area.width);
        for span in line.spans() {
            let (text, style) =
                (self.display.charset.spell(&span.text), self.theme.style(span.role));
            // Most of a screen is digits and blanks, which need no search for graphemes.
            let is_simple = text
                .chars()
                .all(|c| c.is_ascii_graphic() || matches!(c, ' ' | '─' | '╌' | '⊕' | '←' | '↓'));
            if is_simple {
                for (at, c) in (x..end)
                    .zip(text.chars())
                    .filter(|(_, c)| *c != ' ' || span.role != Role::Plain)
                {
                    if let Some(cell) = self.buffer.cell_mut((at as u16, area.y as u16)) {
                        cell.set_char(c).set_style(style);
                    }
                }
            } else if area.y < self.display.height && x < end {
                self.buffer.set_stringn(
                    x as u16,
                    area.y as u16,
                    text.replace('\u{a0}', " "),
                    end - x,
                    style,
                );
            }
            let place = Area { x, width: text.width(), height: 1, ..area };
            self.targets.extend(span.press.map(|press| (place, press)));
            x += place.width;
        }
        self.clipped |= x > end;
    }
}

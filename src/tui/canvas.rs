//! Puts lines of prose on the screen buffer, and notes what they are.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::contents::{Bit, Contents, Part, Picture};
use super::layout::{Area, Display};
use crate::text::{Press, Prose, Role, Theme};

/// The screen as it is being drawn.
pub struct Canvas<'a> {
    /// A web page has no buffer, and needs only the contents.
    buffer: Option<&'a mut Buffer>,
    theme: Theme,
    pub display: Display,
    /// Set if anything did not fit where it was put. The tests see that this never happens.
    pub clipped: bool,
    /// A terminal has no use for the contents.
    pub contents: Option<Contents>,
    /// What can be pressed, and where it is drawn.
    pub targets: Vec<(Area, Press)>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme, display: Display) -> Self {
        Self { buffer: Some(buffer), theme, contents: None, ..Self::for_contents(display) }
    }

    pub fn for_contents(display: Display) -> Self {
        let (theme, contents, targets) = (Theme::default(), Some(Contents::default()), Vec::new());
        Self { buffer: None, theme, display, clipped: false, contents, targets }
    }

    pub fn note(&mut self, note: impl FnOnce(&mut Contents)) {
        self.contents.as_mut().map(note);
    }

    pub fn note_parts<Parts: IntoIterator<Item = Part>>(&mut self, parts: impl FnOnce() -> Parts) {
        self.note(|contents| contents.parts.extend(parts()));
    }

    pub fn describe(&mut self, description: impl FnOnce() -> Vec<String>) {
        self.note_parts(|| [Part::Description(description())]);
    }

    pub fn picture(&mut self, area: Area, picture: Picture) {
        self.lines(area, &picture.lines);
        for Bit { column, place, .. } in &picture.bits {
            let place = Area { x: area.x + place.x, y: area.y + place.y, ..*place };
            self.targets.push((place, Press::Bit(*column)));
        }
        let picture = Picture { size: (area.width, area.height), ..picture };
        let is_blank = picture.lines.iter().all(Prose::is_empty);
        self.note(|contents| contents.picture = (!is_blank).then_some(picture));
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
        if let Some(buffer) = &mut self.buffer {
            widget.render(Rect { x, y, width, height }, buffer);
        }
    }

    pub fn line(&mut self, area: Area, line: &Prose) {
        let Some(buffer) = &mut self.buffer else { return };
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
                    if let Some(cell) = buffer.cell_mut((at as u16, area.y as u16)) {
                        cell.set_char(c).set_style(style);
                    }
                }
            } else if area.y < self.display.height && x < end {
                buffer.set_stringn(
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

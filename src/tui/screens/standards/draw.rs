//! A search field over the list of standards.

use super::Standards;
use crate::text::{Role, prose};
use crate::tui::canvas::Canvas;
use crate::tui::contents::Part;
use crate::tui::keymap::Keymap;
use crate::tui::screen::Draw;
use crate::tui::settings::Settings;
use crate::tui::widgets::{form, list};

impl Draw for Standards {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        let (area, charset) = (canvas.display.centred(110, usize::MAX), canvas.display.charset);
        canvas.note_parts(|| [Part::Field(0, self.search.entry())]);
        let label = prose![Role::Strong.on(self.search.label), "  "];
        let (text, _) =
            form::draw::text_line(&self.search, 0, true, area.width - label.width(), charset);
        canvas.line(area, &label.and(text));
        let below = area.below(1 + usize::from(canvas.display.is_tall()));
        list::draw::list_in(canvas, &self.list, below);
        if self.list.rows.is_empty() {
            let words = prose!["No standard matches."];
            canvas.line(below, &words);
            canvas.note_parts(|| [Part::Remark(words)]);
        }
    }
}

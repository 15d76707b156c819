//! A search field over the list of standards.

use super::{form, list};
use crate::text::{Role, prose};
use crate::tui::canvas::Canvas;
use crate::tui::state::Picker;

pub fn draw(canvas: &mut Canvas<'_>, picker: &Picker) {
    let (area, charset) = (canvas.display.body(), canvas.display.charset);
    let label = prose![Role::Strong.on(picker.search.label), "  "];
    let (text, _) = form::text_line(&picker.search, true, area.width - label.width(), charset);
    canvas.line(area, &label.and(text));
    let below = area.below(1 + usize::from(canvas.display.is_tall()));
    list::draw_in(canvas, &picker.list, below);
    if picker.list.rows.is_empty() {
        canvas.line(below, &prose!["No standard matches."]);
    }
}

//! A page of text, with its place in the header when it scrolls.

use super::header;
use crate::tui::canvas::Canvas;
use crate::tui::state::Page;

pub fn draw(canvas: &mut Canvas<'_>, page: &Page) {
    let area = canvas.display.body();
    let (lines, top) = page.lines(canvas.display);
    let end = lines.len().min(top + area.height);
    header::draw(canvas, header::title(&page.title), more(top > 0, end < lines.len()));
    canvas.lines(area, &lines[top..end]);
}

pub fn more(above: bool, below: bool) -> &'static str {
    match (above, below) {
        (true, true) => "more ↑ ↓",
        (true, false) => "more ↑",
        (false, true) => "more ↓",
        (false, false) => "",
    }
}

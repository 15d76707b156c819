//! A page of text, with its place in the header when it scrolls.

use super::Page;
use crate::tui::canvas::Canvas;
use crate::tui::widgets::header::{self, Status};

pub fn page(canvas: &mut Canvas<'_>, page: &Page) {
    let (lines, top) = page.lines(canvas.display);
    let area = canvas.display.page(lines.len());
    let end = lines.len().min(top + area.height);
    canvas.lines(area, &lines[top..end]);
    header::draw(
        canvas,
        header::title(&page.title),
        Status::More { above: top > 0, below: end < lines.len() },
    );
}

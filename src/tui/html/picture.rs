//! A picture: the only part of a page that is a grid of cells.

use html_escape::encode_text;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::Html;
use super::text::pressing;
use crate::text::{Press, Prose, Span};
use crate::tui::contents::{Bit, Picture};
use crate::tui::layout::Area;

impl Html {
    /// The style sheet makes the type as large as the picture's size allows.
    pub fn figure(&self, class: &str, picture: &Picture) -> String {
        let (columns, rows) = picture.size;
        let bits = picture.bits.iter().filter(|bit| self.keymap.allows(Press::Bit(bit.column)));
        format!(
            "<figure class=\"{class}\" role=\"none\" style=\"--columns: {columns}; --rows: {rows}\"><div><pre aria-hidden=\"true\">\n{}</pre>{}</div></figure>",
            self.grid(&picture.lines),
            bits.map(bit_button).collect::<String>()
        )
    }

    fn grid(&self, lines: &[Prose]) -> String {
        let span = |span: &Span| {
            let cells = self.styled(span.role, &cells(&span.text));
            // The bar has a button for the same action, so Tab need not stop here.
            match span.press.filter(|press| self.keymap.allows(*press)) {
                Some(press) => {
                    format!("<button tabindex=\"-1\"{}>{cells}</button>", pressing(press))
                }
                None => cells,
            }
        };
        let line =
            |line: &Prose| line.spelled(self.charset).trimmed().spans().iter().map(span).collect();
        lines.iter().map(line).collect::<Vec<String>>().join("\n")
    }
}

/// A button that lies over a column of the channel's picture.
fn bit_button(bit: &Bit) -> String {
    let (Area { x, y, width, height }, number) = (bit.place, bit.column + 1);
    format!(
        "<button id=\"bit-{number}\" class=\"bit\" aria-label=\"bit {number}\" title=\"received as {}\" aria-pressed=\"{}\" style=\"--x: {x}; --y: {y}; --width: {width}; --height: {height}\"{}></button>",
        u8::from(bit.sent ^ bit.is_flipped),
        bit.is_flipped,
        pressing(Press::Bit(bit.column))
    )
}

/// A symbol may come from a fallback font of another width, so it gets a box of its cells' size.
/// A rule has a single box, since hundreds of boxes are slow to lay out.
fn cells(text: &str) -> String {
    if text.is_ascii() {
        return encode_text(text).into_owned();
    }
    let symbols = Vec::from_iter(text.graphemes(true));
    let runs = symbols.chunk_by(|one, other| one == other && ["─", "╌"].contains(one));
    let boxed = |run: String| match (encode_text(&run), run.width()) {
        (text, _) if run.is_ascii() => text.into_owned(),
        (text, 1) => format!("<i>{text}</i>"),
        (text, cells) => format!("<i style=\"width: {cells}ch\">{text}</i>"),
    };
    runs.map(<[&str]>::concat).map(boxed).collect()
}

//! Writes the board's lines out as text: the key at the left, then one slot after another.

use super::cells::{Cell, Cells, Glyph};
use super::columns::Slot;
use super::{Board, Line};
use crate::text::{Prose, Role, abridged, prose};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum KeyPlace {
    Spaced,
    Tight,
    /// On a line of its own, when it is too wide to stand beside the dividend.
    Above,
}

/// How much room the key and each column take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spacing {
    pub(super) key: KeyPlace,
    /// Blanks before each column.
    air: usize,
}

impl Spacing {
    const BESIDE: [Self; 3] = [
        Self { key: KeyPlace::Spaced, air: 1 },
        Self { key: KeyPlace::Tight, air: 1 },
        Self { key: KeyPlace::Tight, air: 0 },
    ];
    pub(super) const TIGHTEST: Self = Self { key: KeyPlace::Above, air: 0 };

    /// The roomiest that shows the whole dividend in `width`, or else a row and some context.
    pub fn comfortable(board: &Board<'_>, width: usize) -> Option<Self> {
        Self::showing(board, width, 8)
    }

    pub(super) fn showing(board: &Board<'_>, width: usize, context: usize) -> Option<Self> {
        let showing = |columns: usize| {
            let fits = |spacing: &Self| spacing.width(board, columns) <= width;
            Self::BESIDE.into_iter().find(fits)
        };
        showing(board.columns()).or_else(|| showing(board.key_len() + context))
    }

    pub fn best(board: &Board<'_>, width: usize) -> Self {
        Self::comfortable(board, width).unwrap_or(Self::TIGHTEST)
    }

    pub fn is_airy(self) -> bool {
        self.air > 0
    }

    pub fn full_width(self, board: &Board<'_>) -> usize {
        self.width(board, board.columns())
    }

    pub(super) fn capacity(self, board: &Board<'_>, width: usize) -> usize {
        width.saturating_sub(self.width(board, 0)) / (self.air + 1)
    }

    fn width(self, board: &Board<'_>, slots: usize) -> usize {
        self.gutter(board).len() + 1 + slots * (self.air + 1)
    }

    /// The key as it stands left of the bracket.
    fn gutter(self, board: &Board<'_>) -> String {
        let key = board.division.key();
        match self.key {
            KeyPlace::Spaced => key.to_string().chars().flat_map(|bit| [bit, ' ']).collect(),
            KeyPlace::Tight => format!("{key} "),
            KeyPlace::Above => String::new(),
        }
    }
}

pub(super) struct Sheet<'a> {
    pub cells: Cells<'a>,
    pub slots: Vec<Slot>,
    spacing: Spacing,
    gutter: String,
    width: usize,
}

impl<'a> Sheet<'a> {
    pub fn new(cells: Cells<'a>, spacing: Spacing, slots: Vec<Slot>, width: usize) -> Self {
        let gutter = spacing.gutter(&cells.board);
        Self { cells, slots, spacing, gutter, width }
    }

    pub fn key_line(&self) -> Option<Prose> {
        let key = self.cells.board.division.key().bits();
        let shown = || abridged(key.as_slice(), self.width.saturating_sub(4));
        (self.spacing.key == KeyPlace::Above).then(|| prose![Role::Faint.on("Key "), shown()])
    }

    /// The line, with `cut` at its far left if rows are out of view on that side.
    pub fn write(&self, line: Line, cut: Option<&str>) -> Prose {
        let mut pieces = self.pieces(line);
        let mut text = match (line, cut) {
            (Line::Dividend, _) => prose![self.gutter.as_str()],
            (_, Some(mark)) if self.gutter.is_empty() && pieces[0].1 == " " => {
                pieces[0] = (Role::Faint, mark);
                Prose::default()
            }
            (_, Some(mark)) if !self.gutter.is_empty() => Role::Faint.on(mark).into(),
            _ => Prose::default(),
        };
        text.pad_to(self.gutter.len());
        for (role, piece) in pieces {
            text.push(role, piece);
        }
        self.tagged(text.trimmed(), line)
    }

    /// The margin, then the air and the content of each slot.
    fn pieces<'t>(&self, line: Line) -> Vec<(Role, &'t str)> {
        let extent = self.cells.extent(line);
        let mut before = matches!(line, Line::Bracket).then(|| Glyph::Rule.cell(Role::Plain));
        let mut pieces = vec![match line {
            Line::Bracket => (Role::Plain, "┌"),
            Line::Dividend => (Role::Plain, "│"),
            _ => (Role::Plain, " "),
        }];
        for slot in &self.slots {
            let (cell, content) = match slot {
                Slot::Column(column) => {
                    if let Some((sign, last)) = self.sign(line, *column).zip(pieces.last_mut()) {
                        *last = sign;
                    }
                    let cell = self.cells.cell(line, *column);
                    (cell, cell.map(|cell| (cell.role, cell.glyph.symbol())))
                }
                Slot::Gap(hidden) if hidden.start < extent.end && extent.start < hidden.end => {
                    match before {
                        Some(rule) if is_rule(rule) => {
                            (before, Some((rule.role, rule.glyph.symbol())))
                        }
                        _ => (None, Some((Role::Faint, "…"))),
                    }
                }
                Slot::Gap(_) => (None, None),
            };
            if self.spacing.air > 0 {
                pieces.push(between(before, cell));
            }
            pieces.push(content.unwrap_or((Role::Plain, " ")));
            before = cell;
        }
        pieces
    }

    /// What stands just left of `column`: the XOR sign, or `=` where there is no room for a rule.
    fn sign(&self, line: Line, column: usize) -> Option<(Role, &'static str)> {
        match line {
            Line::Divisor(block)
                if column == block.row.index && !self.cells.extent(line).is_empty() =>
            {
                Some((self.cells.ink(block, Role::Plain), "⊕"))
            }
            Line::Result(block) if column == block.row.index && !self.cells.rules => {
                let written =
                    self.cells.phase_of(block).is_some() && !self.cells.extent(line).is_empty();
                written.then_some((Role::Plain, "="))
            }
            _ => None,
        }
    }

    /// Puts the line's tag before it if there is room, or else after it.
    fn tagged(&self, text: Prose, line: Line) -> Prose {
        let Some((role, tag)) = self.cells.tag(line) else {
            return text;
        };
        let indent = text.to_string().chars().take_while(|c| *c == ' ').count();
        if indent > tag.len() {
            let before = " ".repeat(indent - tag.len() - 1);
            return prose![before, role.on(tag), text.after(indent - 1)];
        }
        if text.width() + tag.len() + 2 <= self.width {
            return prose![text, "  ", role.on(tag)];
        }
        text
    }
}

fn is_rule(cell: Cell) -> bool {
    matches!(cell.glyph, Glyph::Rule | Glyph::DashedRule)
}

/// Rules and highlights run on through the air between two columns.
fn between(left: Option<Cell>, right: Option<Cell>) -> (Role, &'static str) {
    let (Some(left), Some(right)) = (left, right) else {
        return (Role::Plain, " ");
    };
    let on_rule = |cell: Cell| is_rule(cell) || cell.glyph == Glyph::FlipMark;
    match (left.role, right.role) {
        _ if is_rule(left) && is_rule(right) => (left.role, left.glyph.symbol()),
        _ if on_rule(left) && on_rule(right) => (Role::Plain, "─"),
        (Role::Lead | Role::Window, Role::Window | Role::Flipped)
        | (Role::Flipped, Role::Window) => (Role::Window, " "),
        (Role::Remainder, Role::Remainder | Role::Flipped) | (Role::Flipped, Role::Remainder) => {
            (Role::Remainder, " ")
        }
        (Role::Appended, Role::Appended) => (Role::Appended, " "),
        _ => (Role::Plain, " "),
    }
}

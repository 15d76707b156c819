//! The part of a board that fits a screen: the top lines pinned, the current row followed.

use std::ops::Range;

use super::cells::{Cells, Rules};
use super::sheet::Sheet;
use super::spacing::KeyPlace;
use super::{Block, Board, DrawnUpTo, Line, Spacing, View, columns, register};
use crate::text::{Action, Prose, Role, prose};

/// Rules make a row three lines instead of two, so they need this much height.
const HEIGHT_FOR_RULES: usize = 12;
/// The window, the divisor and the result.
const LINES_OF_A_ROW: usize = 3;

/// The quotient, the bracket, the dividend and one row.
pub(super) const LEAST_BOARD: usize = 3 + LINES_OF_A_ROW;

/// The room that a board has on screen.
#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    pub width: usize,
    pub height: usize,
    /// The row scrolled back to, if not the newest.
    pub scrolled_to: Option<usize>,
}

/// The part of a viewport that shows the long division.
pub(super) struct Pane<'a> {
    board: Board<'a>,
    spacing: Spacing,
    width: usize,
    height: usize,
    scrolled_to: Option<usize>,
}

/// The lines of working in view, and whether there are more on either side.
struct Working {
    lines: Vec<Line>,
    more_above: bool,
    more_below: bool,
}

impl Viewport {
    /// The long division in bits, under the circuit if the view has a circuit.
    pub(super) fn show_bits(&self, board: Board<'_>) -> Vec<Prose> {
        let mut lines = match board.view {
            View::Register(circuit) => {
                register::show(&board, circuit, self.width, self.circuit_height(&board))
            }
            _ => Vec::new(),
        };
        let pane = self.pane(board);
        lines.resize(self.height - pane.height, Prose::default());
        lines.extend(pane.show());
        lines
    }

    fn circuit_height(&self, board: &Board<'_>) -> usize {
        let View::Register(circuit) = board.view else {
            return 0;
        };
        let spare = self.height.saturating_sub(LEAST_BOARD + 1);
        register::height(circuit, spare, self.height > LEAST_BOARD)
    }

    /// The room for the long division, below the circuit if there is a circuit.
    pub(super) fn pane<'a>(&self, board: Board<'a>) -> Pane<'a> {
        let Self { width, height, scrolled_to } = *self;
        let circuit = self.circuit_height(&board);
        let gap = usize::from(circuit > 0 && circuit + LEAST_BOARD < height);
        let spacing = Spacing::comfortable(&board, width).unwrap_or(Spacing::TIGHTEST);
        Pane { board, spacing, width, height: height.saturating_sub(circuit + gap), scrolled_to }
    }
}

impl<'a> Pane<'a> {
    pub fn sheet(&self) -> Sheet<'a> {
        let capacity = self.spacing.capacity(&self.board, self.width);
        let slots = columns::following(self.board.columns(), self.focus_columns(), capacity);
        Sheet::new(self.cells(), self.spacing, slots, self.width)
    }

    fn show(&self) -> Vec<Prose> {
        let (sheet, has_notes) = (self.sheet(), self.has_room_for_notes());
        let Working { lines, more_above, more_below } = self.working(&sheet.cells);
        let note = |text: &str, action: Action| {
            has_notes.then(|| prose![Role::Faint.on(text).pressing(action)])
        };
        let mut shown = Vec::from_iter(sheet.key_line());
        shown.extend(self.pinned().into_iter().map(|line| sheet.write(line, None)));
        shown.extend(note("↑ earlier rows", Action::ScrollUp).filter(|_| more_above));
        for (index, line) in lines.iter().enumerate() {
            let cut = match index {
                0 if more_above => Some("↑"),
                _ if index + 1 == lines.len() && more_below => Some("↓"),
                _ => None,
            };
            shown.push(sheet.write(*line, cut.filter(|_| !has_notes)));
        }
        shown.extend(note("↓ later rows", Action::ScrollDown).filter(|_| more_below));
        // On the very smallest screens the row matters more than what is pinned.
        shown.split_off(shown.len().saturating_sub(self.height))
    }

    pub fn row_above(&self) -> Option<usize> {
        let row = self.board.row_before(self.focus()?.row.index)?;
        self.working(&self.cells()).more_above.then_some(row)
    }

    fn cells(&self) -> Cells<'a> {
        Cells::new(self.board, Rules::drawn_if(self.height >= HEIGHT_FOR_RULES))
    }

    fn focus(&self) -> Option<Block> {
        self.board.block(self.scrolled_to.or(self.board.newest_row())?)
    }

    fn focus_columns(&self) -> Range<usize> {
        let board = &self.board;
        let last_window = board.columns().saturating_sub(board.key_len())..board.columns();
        match (self.focus(), board.drawn_up_to) {
            (Some(block), _) => block.row.index..board.pulled_columns(block).end,
            (None, DrawnUpTo::Dividend) if board.appended > 0 => last_window,
            (None, DrawnUpTo::End) => last_window,
            (None, _) => 0..1,
        }
    }

    fn key_lines(&self) -> usize {
        usize::from(self.spacing.key == KeyPlace::Above)
    }

    fn pinned(&self) -> Vec<Line> {
        if self.height < self.key_lines() + 3 + LINES_OF_A_ROW {
            return vec![Line::Quotient, Line::Dividend];
        }
        vec![Line::Quotient, Line::Bracket, Line::Dividend]
    }

    fn room(&self) -> usize {
        let pinned = self.key_lines() + self.pinned().len();
        self.height.saturating_sub(pinned).max(LINES_OF_A_ROW)
    }

    fn has_room_for_notes(&self) -> bool {
        self.room() >= LINES_OF_A_ROW + 3
    }

    /// Walks up from the focus only as far as the view reaches.
    fn working(&self, cells: &Cells<'_>) -> Working {
        let focus = self.focus();
        let above = |block: &Block| self.board.block_before(block.row.index);
        let upwards = std::iter::successors(focus, above)
            .flat_map(|block| cells.lines_of(block).into_iter().rev());
        let note = usize::from(self.has_room_for_notes());
        let more_below = self.scrolled_to.is_some() && focus.is_some();
        let room = self.room() - note * usize::from(more_below);
        let mut lines: Vec<Line> = upwards.take(room + 1).collect();
        let more_above = lines.len() > room;
        if more_above {
            lines.truncate(room - note);
        }
        lines.reverse();
        Working { lines, more_above, more_below }
    }
}

//! What stands in each column of each line, and in which role.

use std::ops::Range;

use super::{Block, Board, DrawnUpTo, Line, RowStep, View};
use crate::text::Role;

/// A stretch of a line, as it is written.
pub(super) type Piece = (Role, &'static str);

/// What one column of a line shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyph {
    Bit(bool),
    Rule,
    /// The rule under an all-zeros divisor.
    DashedRule,
    Path,
    Arrow,
    FlipMark,
    /// A place that the student has still to fill.
    Blank,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub glyph: Glyph,
    pub role: Role,
}

impl Cell {
    pub(super) fn is_rule(self) -> bool {
        matches!(self.glyph, Glyph::Rule | Glyph::DashedRule)
    }
}

impl Glyph {
    pub(super) fn cell(self, role: Role) -> Cell {
        Cell { glyph: self, role }
    }

    pub(super) fn symbol(self) -> &'static str {
        match self {
            Self::Bit(false) => "0",
            Self::Bit(true) => "1",
            Self::Rule => "─",
            Self::DashedRule => "╌",
            Self::Path => "┊",
            Self::Arrow => "↓",
            Self::FlipMark => "▼",
            Self::Blank => "_",
        }
    }
}

/// Whether a rule stands under each divisor. A short screen has no room for rules.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rules {
    Drawn,
    LeftOut,
}

impl Rules {
    pub fn drawn_if(has_room: bool) -> Self {
        if has_room { Self::Drawn } else { Self::LeftOut }
    }
}

/// A board with its current row looked up once, ready to be asked cell by cell.
pub(super) struct Cells<'a> {
    pub board: Board<'a>,
    current: Option<(Block, RowStep)>,
    /// The row whose window lies in the dividend itself.
    first_row: usize,
    has_rules: bool,
}

impl<'a> Cells<'a> {
    pub fn new(board: Board<'a>, rules: Rules) -> Self {
        let current = match board.drawn_up_to {
            DrawnUpTo::Row(index, row_step) => board.block(index).map(|block| (block, row_step)),
            _ => None,
        };
        let first_row = board.row_from(0).unwrap_or(board.division.row_count());
        Self { board, current, first_row, has_rules: rules == Rules::Drawn }
    }

    pub fn lines_of(&self, block: Block) -> Vec<Line> {
        match self.has_rules {
            true => vec![Line::Divisor(block), Line::Rule(block), Line::Result(block)],
            false => vec![Line::Divisor(block), Line::Result(block)],
        }
    }

    /// The columns that the line writes in, not counting the pulled-down bit's path.
    pub fn extent(&self, line: Line) -> Range<usize> {
        let (board, k) = (&self.board, self.board.key_len());
        match line {
            Line::Quotient => k - 1..k - 1 + self.quotient_bits(),
            Line::Bracket | Line::Dividend if board.drawn_up_to == DrawnUpTo::Data => {
                0..board.columns() - board.appended
            }
            Line::Bracket | Line::Dividend => 0..board.columns(),
            Line::Divisor(block) | Line::Rule(block) if self.is_unchosen(block) => 0..0,
            Line::Divisor(block) | Line::Rule(block) => block.row.index..block.row.index + k,
            Line::Result(block) => match self.row_step_of(block) {
                Some(RowStep::Choose) => 0..0,
                Some(RowStep::Xor) => block.row.index..block.row.index + k,
                Some(RowStep::PullDown) => block.row.index..board.pulled_columns(block).end,
                // Skipped rows leave zeros before the remainder, which are no part of it.
                None if self.holds_remainder(block.next) => block.next..board.columns(),
                None => block.row.index + 1..board.pulled_columns(block).end,
            },
        }
    }

    pub fn cell(&self, line: Line, column: usize) -> Option<Cell> {
        if !self.extent(line).contains(&column) {
            return self.path(line, column);
        }
        let board = &self.board;
        let cell = match line {
            Line::Quotient => self.quotient(column + 1 - board.key_len()),
            Line::Bracket if board.is_flipped(column) => Glyph::FlipMark.cell(Role::Bad),
            Line::Bracket => Glyph::Rule.cell(Role::Plain),
            Line::Dividend => self.dividend_bit(column).cell(self.dividend_role(column)),
            Line::Divisor(block) => Glyph::Bit(block.row.divisor.bit(column - block.row.index))
                .cell(self.divisor_role(block)),
            Line::Rule(block) if block.row.quotient_bit() => {
                Glyph::Rule.cell(self.ink(block, Role::Plain))
            }
            Line::Rule(block) => Glyph::DashedRule.cell(self.divisor_role(block)),
            Line::Result(block) => self.result(block, column),
        };
        Some(self.entered(line, column, cell.glyph).unwrap_or(cell))
    }

    /// The student's entry, where it covers the `right` answer.
    fn entered(&self, line: Line, column: usize, right: Glyph) -> Option<Cell> {
        let (entry, (block, row_step)) = (self.board.entry?, self.current?);
        let (start, k) = (block.row.index, self.board.key_len());
        let first = match (line, row_step) {
            (Line::Quotient, RowStep::Choose) => start + k - 1,
            (Line::Result(own), RowStep::Xor) if own.row.index == start => start,
            (Line::Result(own), RowStep::PullDown) if own.row.index == start => start + k,
            _ => return None,
        };
        let offset = column.checked_sub(first)?;
        Some(match entry.typed.as_bytes().get(offset).map(|digit| Glyph::Bit(*digit == b'1')) {
            Some(typed) if entry.is_marked && typed != right => typed.cell(Role::Alarm),
            Some(typed) => typed.cell(Role::Strong),
            None if offset == entry.typed.len() => Glyph::Blank.cell(Role::Cursor),
            None => Glyph::Blank.cell(Role::Plain),
        })
    }

    /// The divisor would give away the quotient bit that the student is asked for.
    fn is_unchosen(&self, block: Block) -> bool {
        self.board.entry.is_some() && self.row_step_of(block) == Some(RowStep::Choose)
    }

    /// What stands just left of `column`: the XOR sign, or `=` where there is no room for a rule.
    pub fn sign(&self, line: Line, column: usize) -> Option<Piece> {
        match line {
            Line::Divisor(block) if column == block.row.index && !self.extent(line).is_empty() => {
                Some((self.ink(block, Role::Plain), "⊕"))
            }
            Line::Result(block) if column == block.row.index && !self.has_rules => {
                let written = self.row_step_of(block).is_some() && !self.extent(line).is_empty();
                written.then_some((Role::Plain, "="))
            }
            _ => None,
        }
    }

    /// A few words to write beside the line.
    pub fn tag(&self, line: Line) -> Option<Piece> {
        match line {
            Line::Divisor(block) if self.is_unchosen(block) => None,
            Line::Divisor(block) if !block.row.quotient_bit() && self.has_marks(block) => {
                Some((Role::ZeroDivisor, "all zeros"))
            }
            Line::Result(block) if self.holds_remainder(block.next) => {
                Some((Role::Strong, "remainder"))
            }
            Line::Result(block) if self.is_pulling_down(block) && self.has_rules => {
                Some((Role::Faint, "dropped →"))
            }
            _ => None,
        }
    }

    /// The current row has its marks, and on paper every row has them.
    fn has_marks(&self, block: Block) -> bool {
        self.row_step_of(block).is_some() || self.board.drawn_up_to == DrawnUpTo::EndOnPaper
    }

    fn is_pulling_down(&self, block: Block) -> bool {
        self.row_step_of(block) == Some(RowStep::PullDown)
    }

    pub fn row_step_of(&self, block: Block) -> Option<RowStep> {
        let (current, row_step) = self.current?;
        (current.row.index == block.row.index).then_some(row_step)
    }

    /// The role of a row's text. The current row gets `current`, and earlier rows are faint until
    /// the division is finished.
    pub fn ink(&self, block: Block, current: Role) -> Role {
        match self.current {
            _ if self.row_step_of(block).is_some() => current,
            Some(_) => Role::Faint,
            None => Role::Plain,
        }
    }

    fn quotient_bits(&self) -> usize {
        match (self.board.drawn_up_to, self.current) {
            (_, Some((block, RowStep::PullDown))) => block.next,
            (_, Some((block, _))) => block.row.index + 1,
            (DrawnUpTo::End | DrawnUpTo::EndOnPaper, _) => self.board.division.row_count(),
            _ => 0,
        }
    }

    fn quotient(&self, row: usize) -> Cell {
        let is_new = self.current.is_some_and(|(block, _)| row >= block.row.index);
        let bit = self.board.division.quotient().as_slice()[row];
        Glyph::Bit(bit).cell(if is_new { Role::Strong } else { Role::Plain })
    }

    fn dividend_bit(&self, column: usize) -> Glyph {
        Glyph::Bit(self.board.division.dividend().as_slice()[column])
    }

    fn dividend_role(&self, column: usize) -> Role {
        if self.board.is_flipped(column) {
            return Role::Flipped;
        }
        match self.highlight(self.first_row, column) {
            Some(role) => role,
            None if self.pulling().contains(&column) => Role::PulledDown,
            None if self.board.is_appended(column) => Role::Appended,
            None => Role::Plain,
        }
    }

    fn divisor_role(&self, block: Block) -> Role {
        let (current, ink) = (self.row_step_of(block).is_some(), self.ink(block, Role::Strong));
        if !block.row.quotient_bit() && (current || ink == Role::Plain) {
            return Role::ZeroDivisor;
        }
        ink
    }

    fn result(&self, block: Block, column: usize) -> Cell {
        let pulled = self.board.pulled_columns(block).contains(&column);
        let row_step = self.row_step_of(block);
        let has_register = matches!(self.board.view, View::Register(_));
        let role = match self.highlight(block.next, column) {
            _ if pulled && self.board.is_flipped(column) => Role::Flipped,
            Some(role) => role,
            None if column == block.row.index && self.is_pulling_down(block) => Role::Dropped,
            None if pulled && self.has_marks(block) => Role::PulledDown,
            // Beside a register, the bits that its cells hold are picked out.
            None if has_register && row_step.is_some() && column > block.row.index => {
                Role::Remainder
            }
            None if column < block.next && row_step != Some(RowStep::Xor) => Role::Faint,
            None => self.ink(block, Role::Strong),
        };
        let glyph = if pulled {
            self.dividend_bit(column)
        } else {
            Glyph::Bit(block.row.xor().bit(column - block.row.index))
        };
        glyph.cell(role)
    }

    /// The role of a column that is part of row `reader`'s window, or part of the remainder.
    fn highlight(&self, reader: usize, column: usize) -> Option<Role> {
        let is_read = self.current.is_some_and(|(block, _)| block.row.index == reader);
        match column.checked_sub(reader)? {
            _ if self.holds_remainder(reader) => Some(Role::Remainder),
            0 if is_read => Some(Role::Lead),
            offset if is_read && offset < self.board.key_len() => Some(Role::Window),
            _ => None,
        }
    }

    fn holds_remainder(&self, reader: usize) -> bool {
        matches!(self.board.drawn_up_to, DrawnUpTo::End | DrawnUpTo::EndOnPaper)
            && reader == self.board.division.row_count()
    }

    fn pulling(&self) -> Range<usize> {
        match self.current {
            // A student finds the bit alone, and is shown its way only after a wrong answer.
            Some((block, RowStep::PullDown))
                if self.board.entry.is_none_or(|entry| entry.is_marked) =>
            {
                self.board.pulled_columns(block)
            }
            _ => 0..0,
        }
    }

    fn path(&self, line: Line, column: usize) -> Option<Cell> {
        let (block, is_above_result) = match line {
            Line::Divisor(block) => (block, !self.has_rules),
            Line::Rule(block) => (block, true),
            Line::Result(block) => (block, false),
            _ => return None,
        };
        let marked = self.board.drawn_up_to == DrawnUpTo::EndOnPaper || self.is_pulling_down(block);
        let lands = self.board.pulled_columns(block).contains(&column)
            && self.extent(Line::Result(block)).contains(&column);
        if is_above_result && marked && lands {
            return Some(Glyph::Arrow.cell(Role::Path));
        }
        self.pulling().contains(&column).then(|| Glyph::Path.cell(Role::Path))
    }
}

/// Rules and highlights run on through the air between two columns.
pub(super) fn between(left: Option<Cell>, right: Option<Cell>) -> Piece {
    let (Some(left), Some(right)) = (left, right) else {
        return (Role::Plain, " ");
    };
    let on_rule = |cell: Cell| cell.is_rule() || cell.glyph == Glyph::FlipMark;
    match (left.role, right.role) {
        _ if left.is_rule() && right.is_rule() => (left.role, left.glyph.symbol()),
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

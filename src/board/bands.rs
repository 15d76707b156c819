//! A whole division cut into page-wide bands, so that a printout grows in step with the data.

use std::ops::Range;

use super::cells::{Cells, Rules};
use super::sheet::Sheet;
use super::terms::Terms;
use super::{Board, Line, Spacing, View, columns};
use crate::text::Prose;

/// Even a key wider than the page gets this many rows to a band.
const FEWEST_ROWS: usize = 12;

/// Some rows, under their own stretch of the quotient and the dividend.
pub struct Band<'a> {
    sheet: Sheet<'a>,
    rows: Range<usize>,
}

pub fn bands(board: Board<'_>, width: usize, most_rows: usize) -> impl Iterator<Item = Band<'_>> {
    let spacing = Spacing::showing(&board, width, FEWEST_ROWS + 2).unwrap_or(Spacing::TIGHTEST);
    let (total, capacity) = (board.division.row_count(), spacing.capacity(&board, width));
    let across = if board.columns() <= capacity {
        total
    } else {
        capacity.saturating_sub(board.key_len() + 2)
    };
    let rows_each = across.max(FEWEST_ROWS).min(most_rows);
    (0..total).step_by(rows_each).map(move |first| {
        let rows = first..total.min(first + rows_each);
        let shown = first..board.columns().min(rows.end + board.key_len());
        let slots = columns::showing(board.columns(), [shown]);
        let sheet = Sheet::new(Cells::new(board, Rules::Drawn), spacing, slots, width);
        Band { sheet, rows }
    })
}

/// The division as far as it is drawn, with no column left out, however wide it is.
pub fn in_one_piece(board: Board<'_>) -> Vec<Prose> {
    const ANY_WIDTH: usize = 1 << 12;
    match board.view {
        View::Polynomials => Terms::new(board, ANY_WIDTH).printed(),
        _ => bands(board, ANY_WIDTH, usize::MAX)
            .flat_map(|band| Vec::from_iter(band.lines()))
            .collect(),
    }
}

/// The whole finished division, no wider than a page. It is in polynomials if the view has them and
/// they fit, and otherwise in bands of bits.
pub fn on_a_page(board: Board<'_>) -> Vec<Prose> {
    const PAGE_WIDTH: usize = 80;
    let terms = Terms::in_columns(board, PAGE_WIDTH).filter(|_| board.view == View::Polynomials);
    let lines = |band: Band<'_>| {
        Vec::from_iter(band.caption().map(Prose::from).into_iter().chain(band.lines()))
    };
    let in_bits = || {
        Vec::from_iter(bands(board.in_bits(), PAGE_WIDTH, usize::MAX).map(lines))
            .join(&Prose::default())
    };
    terms.map_or_else(in_bits, |terms| terms.printed())
}

impl Band<'_> {
    /// A caption that names the band's rows. A band that has every row needs no caption.
    pub fn caption(&self) -> Option<String> {
        let total = self.sheet.cells.board.division.row_count();
        let (first, last) = (self.rows.start + 1, self.rows.end);
        (self.rows.len() < total).then(|| match self.rows.len() {
            1 => format!("Row {first} of {total}"),
            _ => format!("Rows {first} to {last} of {total}"),
        })
    }

    pub fn lines(&self) -> impl Iterator<Item = Prose> + '_ {
        let (cells, board) = (&self.sheet.cells, &self.sheet.cells.board);
        let carried = board.block_before(self.rows.start).map(Line::Result);
        let is_shown = |row: usize| row < self.rows.end && Some(row) <= board.newest_row();
        let blocks =
            board.blocks_from(self.rows.start).take_while(move |block| is_shown(block.row.index));
        let lines = [Line::Quotient, Line::Bracket, Line::Dividend]
            .into_iter()
            .chain(carried)
            .chain(blocks.flat_map(|block| cells.lines_of(block)));
        let key = self.sheet.key_line();
        key.into_iter().chain(lines.map(|line| self.sheet.write(line, None)))
    }
}

//! One row of any division: choose the divisor, XOR, pull down.

use std::ops::Range;

use super::views::{self, RowWords};
use super::{IN_BRIEF, Narration, on_board};
use crate::board::{Block, Board, RowStep, View};
use crate::crc::Word;
use crate::notation::Presenter;
use crate::text::{Prose, Role, Span, count, prose};

/// Three windows stand in one sentence here, so they are cut sooner than elsewhere.
const IN_FULL: usize = 17;

/// The words for one step of the row, or for the whole row if no step is given.
pub(super) fn narrate(
    board: &Board<'_>,
    block: Block,
    row_step: Option<RowStep>,
    presenter: Presenter,
) -> Narration {
    let row = RowStory { board, block, presenter };
    let (paragraphs, brief) = match board.view {
        View::Bits => row.of_bits(row_step),
        View::Polynomials => return views::of_terms(board, block, row_step),
        View::Register(circuit) => {
            row.with_skip(views::of_register(board, block, circuit, presenter)).at(row_step)
        }
        View::Code => views::of_code(block).at(row_step),
    };
    let mut narration = Narration::headed(heading(board, block), paragraphs, brief);
    if row_step.is_none_or(|row_step| row_step == RowStep::Choose) {
        row.add_skipped_start(&mut narration);
        row.add_flips(&mut narration);
    }
    narration
}

fn heading(board: &Board<'_>, block: Block) -> Prose {
    let divisor = match block.row.quotient_bit() {
        true => Role::Strong.on("XOR with the key"),
        false => Role::ZeroDivisor.on("all-zeros divisor"),
    };
    let (row, rows) = (block.row.index + 1, board.division.row_count());
    prose![Role::Strong.on(format!("Row {row} of {rows}: ")), divisor]
}

fn rows_named(rows: &Range<usize>) -> String {
    match rows.len() {
        1 => format!("row {}", rows.end),
        2 => format!("rows {} and {}", rows.start + 1, rows.end),
        _ => format!("rows {} to {}", rows.start + 1, rows.end),
    }
}

struct RowStory<'a> {
    board: &'a Board<'a>,
    block: Block,
    presenter: Presenter,
}

impl RowStory<'_> {
    fn of_bits(&self, row_step: Option<RowStep>) -> (Vec<Prose>, Prose) {
        match row_step {
            Some(RowStep::Choose) => {
                let write = format!("write {} and ", self.lead().text);
                (vec![self.choose()], self.choose_briefly(&write))
            }
            Some(RowStep::Xor) => {
                let rule = "Column by column, equal bits give 0 and different bits give 1.";
                let brief = prose!["Equal bits give 0, others 1: ", self.xor(IN_BRIEF)];
                (vec![prose![rule], self.xor(IN_FULL)], brief)
            }
            Some(RowStep::PullDown) => {
                (vec![self.pull_down()], prose!["Drop the leading 0. ", self.pull_down_briefly()])
            }
            None => (
                vec![self.choose(), prose![self.xor(IN_FULL), " ", self.pull_down()]],
                prose![self.choose_briefly(""), " ", self.pull_down_briefly()],
            ),
        }
    }

    /// Skipping is told in the same words in every view.
    fn with_skip(&self, mut words: RowWords) -> RowWords {
        if !self.skipped().is_empty() {
            (words.full[2], words.brief[2]) = (self.skip(), self.pull_down_briefly());
        }
        words
    }

    fn window(&self, most: usize) -> Span {
        Role::Window.on(on_board(self.block.row.window, most))
    }

    fn lead(&self) -> Span {
        Role::Lead.on(u8::from(self.block.row.quotient_bit()))
    }

    fn divisor(&self, most: usize) -> Span {
        let role = if self.block.row.quotient_bit() { Role::Strong } else { Role::ZeroDivisor };
        role.on(on_board(self.block.row.divisor, most))
    }

    fn choose(&self) -> Prose {
        let (why, effect) = match self.block.row.quotient_bit() {
            true => (", so the key goes in. Write 1", "."),
            false => (", so the key does not go in. Write 0", ", which changes nothing."),
        };
        let start = prose!["The window ", self.window(IN_FULL), " starts with ", self.lead()];
        prose![start, why, " in the quotient and XOR with ", self.divisor(IN_FULL), effect]
    }

    fn choose_briefly(&self, before_the_xor: &str) -> Prose {
        let divisor = if self.block.row.quotient_bit() { "the key" } else { "zeros" };
        prose!["Lead bit ", self.lead(), format!(", so {before_the_xor}XOR with {divisor}.")]
    }

    fn xor(&self, most: usize) -> Prose {
        let result = Role::Strong.on(on_board(self.block.row.xor(), most));
        prose![self.window(most), " XOR ", self.divisor(most), " = ", result, "."]
    }

    fn skipped(&self) -> Range<usize> {
        self.block.row.index + 1..self.block.next
    }

    fn pulled(&self) -> Span {
        let columns = self.board.pulled_columns(self.block);
        Role::PulledDown.on(self.presenter.neighbours(columns, self.board.columns()))
    }

    fn pull_down(&self) -> Prose {
        let column = self.board.pulled_columns(self.block).start;
        let Some(next) = self.block.row.next_window() else {
            return prose![
                "Drop the leading 0. This is the last row: nothing is left to pull down."
            ];
        };
        if !self.skipped().is_empty() {
            return self.skip();
        }
        let which = match (self.board.is_appended(column), column + 1 == self.board.columns()) {
            (true, _) if self.board.appended == 1 => ", the appended zero",
            (true, true) => ", the last appended zero",
            (true, false) => ", an appended zero",
            (false, true) => ", the last one",
            (false, false) => "",
        };
        prose!["Drop the leading 0 and pull down ", self.pulled(), which, next_window(next)]
    }

    fn skip(&self) -> Prose {
        let skipped = self.skipped();
        let rows = rows_named(&skipped);
        let zeros = if skipped.len() > 9 {
            count(skipped.len(), "zero")
        } else {
            "0".repeat(skipped.len())
        };
        let ending = match self.board.division.row(self.block.next) {
            Some(row) => next_window(row.window),
            None => prose![". Then nothing is left to pull down."],
        };
        prose![
            format!(
                "Skip {rows}, where the lead bit is 0: write {zeros} in the quotient and pull down "
            ),
            self.pulled(),
            ending
        ]
    }

    fn pull_down_briefly(&self) -> Prose {
        match (self.block.row.pulled_down(), self.skipped().len()) {
            (None, _) => prose!["Last row: nothing is left to pull down."],
            (_, 0) => prose!["Pull down ", self.pulled(), "."],
            (_, rows) => prose!["Skip ", count(rows, "row"), "; pull down ", self.pulled(), "."],
        }
    }

    fn add_skipped_start(&self, narration: &mut Narration) {
        let index = self.block.row.index;
        if index > 0 && self.board.row_before(index).is_none() {
            let rows = rows_named(&(0..index));
            let note =
                format!("Skipped: {rows}, where the lead bit is 0 and so is the quotient bit.");
            narration.paragraphs.insert(0, note.into());
        }
    }

    /// Names the flipped bits that this window is the first to hold, and any that skipping hides.
    fn add_flips(&self, narration: &mut Narration) {
        let Some(flips) = self.board.flips else {
            return;
        };
        let (index, k) = (self.block.row.index, self.block.row.window.width());
        let unseen = self.board.row_before(index).map_or(0, |row| row + k);
        let entering = flips.within(unseen.max(index)..index + k);
        let named = |indices: &[usize], most: usize| {
            Role::Flipped.on(self.presenter.positions(indices, self.board.columns(), most))
        };
        if !entering.is_empty() {
            let verb = if entering.len() == 1 { " enters" } else { " enter" };
            let brief = match entering.len() {
                1 | 2 => prose!["Flipped ", named(entering, 2), verb, " the window."],
                many => {
                    prose![Role::Flipped.on(format!("{many} flipped bits")), " enter the window."]
                }
            };
            let full = prose!["Flipped ", named(entering, 5), verb, " the window in this row."];
            narration.add(full, brief);
        }
        let is_last = self.block.next == self.board.division.row_count();
        let after = if is_last { flips.within(index + k..self.board.columns()) } else { &[] };
        let hidden =
            [flips.within(unseen..index), after].map(|part| &part[..part.len().min(6)]).concat();
        if !hidden.is_empty() {
            let which = if hidden.len() > 5 { Role::Flipped.on("bits") } else { named(&hidden, 5) };
            narration
                .add(prose!["The skipped rows take in flipped ", which, "."], Prose::default());
        }
    }
}

fn next_window(window: Word) -> Prose {
    prose![": the next window is ", Role::Strong.on(on_board(window, IN_FULL)), "."]
}

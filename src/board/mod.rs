//! A division as lines of cells, each with its role. The only place where columns are worked out.
//!
//! Column `c` is the dividend's bit `c`, and row `r` works on columns `r..r + k`.

mod bands;
mod cells;
mod channel;
pub mod code;
mod columns;
mod description;
mod figure;
mod register;
mod sheet;
mod spacing;
pub mod terms;
mod viewport;
mod views;

pub use bands::{bands, in_one_piece, on_a_page};
pub use cells::Glyph;
pub use channel::{ChannelPicture, WordInChannel};
pub use figure::{Figure, Run, Strip};
pub use register::printed_circuit;
pub use spacing::Spacing;
pub use viewport::Viewport;

use std::ops::Range;

use crate::crc::{Circuit, Division, Flips, Row, Word};
use crate::notation::Presenter;
use crate::text::Charset;

/// The form that the one division is shown in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Bits,
    Polynomials,
    Register(Circuit),
    Code,
}

impl View {
    pub const ALL: [Self; 5] = [
        Self::Bits,
        Self::Polynomials,
        Self::Register(Circuit::ZerosShiftedIn),
        Self::Register(Circuit::NoZeros),
        Self::Code,
    ];

    pub fn next(self) -> Self {
        Self::ALL.into_iter().skip_while(|view| *view != self).nth(1).unwrap_or_default()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|view| view.name().eq_ignore_ascii_case(name.trim()))
    }

    /// How results are written beside this view.
    pub fn presenting(self, presenter: Presenter) -> Presenter {
        if self == Self::Polynomials { presenter.in_terms() } else { presenter }
    }

    /// The view's name in the header and in a lesson file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bits => "bits",
            Self::Polynomials => "polynomials",
            Self::Register(Circuit::ZerosShiftedIn) => "register",
            Self::Register(Circuit::NoZeros) => "register-no-zeros",
            Self::Code => "code",
        }
    }
}

/// The three steps of one row. A usual key press does all three at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RowStep {
    Choose,
    Xor,
    PullDown,
}

/// How much of the division has been written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawnUpTo {
    /// The data, before the zeros are appended.
    Data,
    Dividend,
    Row(usize, RowStep),
    End,
    /// Finished, with the marks of every row, as on paper.
    EndOnPaper,
}

/// A division, and how much of it is written and in which view.
#[derive(Clone, Copy, Debug)]
pub struct Board<'a> {
    pub division: &'a Division,
    /// How many of the dividend's last bits are appended zeros.
    pub appended: usize,
    /// A standard's initial value, which was XORed into its first bits.
    pub initial: Word,
    pub flips: Option<&'a Flips>,
    pub drawn_up_to: DrawnUpTo,
    pub skip_zero_rows: bool,
    pub view: View,
    /// The width of a power depends on how it is spelled.
    pub charset: Charset,
    /// What a student has typed. It is drawn in place of the answer to the current step.
    pub entry: Option<Entry<'a>>,
}

/// A student's answer so far, as it stands on the board.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub typed: &'a str,
    /// Whether the answer's wrong bits are highlighted.
    pub is_marked: bool,
}

/// A row that is drawn, with any skipped rows after it.
#[derive(Clone, Copy, Debug)]
pub struct Block {
    pub row: Row,
    /// The next row that is drawn, or the number of rows if there is none.
    pub next: usize,
}

#[derive(Clone, Copy, Debug)]
enum Line {
    Quotient,
    Bracket,
    Dividend,
    Divisor(Block),
    Rule(Block),
    Result(Block),
}

impl<'a> Board<'a> {
    pub fn new(division: &'a Division) -> Self {
        Self {
            division,
            appended: 0,
            initial: Word::new(0, division.key().degree()),
            flips: None,
            drawn_up_to: DrawnUpTo::EndOnPaper,
            skip_zero_rows: false,
            view: View::Bits,
            charset: Charset::Unicode,
            entry: None,
        }
    }

    pub fn with_appended_zeros(division: &'a Division) -> Self {
        Self { appended: division.key().degree(), ..Self::new(division) }
    }

    pub fn with_flips(division: &'a Division, flips: &'a Flips) -> Self {
        Self { flips: Some(flips), ..Self::new(division) }
    }

    /// The first row from `index` on that is drawn.
    pub fn row_from(&self, index: usize) -> Option<usize> {
        if self.skip_zero_rows {
            return self.division.key_row_from(index);
        }
        (index < self.division.row_count()).then_some(index)
    }

    /// The last row before `index` that is drawn.
    pub fn row_before(&self, index: usize) -> Option<usize> {
        if self.skip_zero_rows {
            return self.division.key_row_before(index);
        }
        index.checked_sub(1)
    }

    pub fn block(&self, index: usize) -> Option<Block> {
        Some(Block {
            row: self.division.row(index)?,
            next: self.row_from(index + 1).unwrap_or(self.division.row_count()),
        })
    }

    /// The blocks from row `index` down, whether they are written yet or not.
    fn blocks_from(&self, index: usize) -> impl Iterator<Item = Block> {
        let first = self.row_from(index).and_then(|row| self.block(row));
        std::iter::successors(first, |block| self.block(block.next))
    }

    fn block_before(&self, index: usize) -> Option<Block> {
        self.block(self.row_before(index)?)
    }

    /// The lowest row written so far.
    pub fn newest_row(&self) -> Option<usize> {
        match self.drawn_up_to {
            DrawnUpTo::Data | DrawnUpTo::Dividend => None,
            DrawnUpTo::Row(index, _) => Some(index),
            DrawnUpTo::End | DrawnUpTo::EndOnPaper => self.row_before(self.division.row_count()),
        }
    }

    /// The columns whose bits are pulled down after this block's XOR.
    pub fn pulled_columns(&self, block: Block) -> Range<usize> {
        block.row.index + self.key_len()..(block.next + self.key_len()).min(self.columns())
    }

    pub fn is_appended(&self, column: usize) -> bool {
        column + self.appended >= self.columns()
    }

    pub fn is_flipped(&self, column: usize) -> bool {
        self.flips.is_some_and(|flips| flips.contains(column))
    }

    /// The widths at which a register's cells all fit, tightly and in boxes. Other views need none.
    pub fn register_widths(&self) -> [usize; 2] {
        if matches!(self.view, View::Register(_)) { register::widths(self) } else { [0; 2] }
    }

    /// The lines that a circuit, a blank line and the board need together. Other views need none.
    pub fn register_height(&self) -> usize {
        match self.view {
            View::Register(circuit) => {
                let (spare, has_room_for_a_note) = (0, true);
                register::height(circuit, spare, has_room_for_a_note) + 1 + viewport::LEAST_BOARD
            }
            _ => 0,
        }
    }

    /// The size of the whole picture in the polynomial and code views. The other views adapt to any
    /// size.
    pub fn own_size(&self) -> Option<(usize, usize)> {
        match self.view {
            View::Polynomials => Some(terms::size(*self).unwrap_or((usize::MAX, usize::MAX))),
            View::Code => Some(code::SIZE),
            View::Bits | View::Register(_) => None,
        }
    }

    fn in_bits(self) -> Self {
        Self { view: View::Bits, ..self }
    }

    pub fn columns(&self) -> usize {
        self.division.dividend().len()
    }

    fn key_len(&self) -> usize {
        self.division.key().len()
    }
}

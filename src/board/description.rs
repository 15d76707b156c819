//! A board in a few sentences, for a person who cannot see it. They say no more than is drawn.

use super::{Board, DrawnUpTo, RowStep, View, code, register};
use crate::crc::{Flips, Row, Word};
use crate::notation::Presenter;
use crate::text::{count, listed, polynomial};

/// Nobody can follow more bits by ear. The longest problem for practice has no more.
pub(super) const MOST_SPOKEN: usize = 300;
const MOST_TERMS: usize = 14;

impl Board<'_> {
    pub fn description(&self) -> Vec<String> {
        let of_the_view = match self.view {
            View::Register(circuit) => Some(register::description(self, circuit)),
            View::Code => code::description(self),
            View::Bits | View::Polynomials => None,
        };
        let division = (self.view != View::Code || of_the_view.is_none()).then(|| self.so_far());
        of_the_view.into_iter().chain(division).collect()
    }

    fn so_far(&self) -> String {
        let (division, dividend) = (self.division, self.division.dividend().as_slice());
        let key = self.said_word(division.key().word());
        // A standard's initial value has changed the first bits of the data.
        let has_the_data =
            self.appended > 0 && self.initial.is_zero() || self.drawn_up_to == DrawnUpTo::Data;
        let data = has_the_data.then(|| self.said(&dividend[..dividend.len() - self.appended]));
        match self.drawn_up_to {
            DrawnUpTo::Data => {
                format!("On the board: key {key}, data {}.", data.unwrap_or_default())
            }
            DrawnUpTo::Dividend => {
                format!(
                    "On the board: key {key}, dividend {}.{}",
                    self.said(dividend),
                    self.marks()
                )
            }
            DrawnUpTo::Row(index, _) if self.view == View::Polynomials => {
                let found = &division.quotient().as_slice()[..=index];
                let quotient = polynomial(found, division.row_count() - index - 1, MOST_TERMS);
                format!("On the board: the quotient so far is {quotient}.")
            }
            DrawnUpTo::Row(index, row_step) => {
                division.row(index).map(|row| self.row_so_far(row, row_step)).unwrap_or_default()
            }
            DrawnUpTo::End | DrawnUpTo::EndOnPaper => format!(
                "On the board: key {key}, {}dividend {}, quotient {}, remainder {}.",
                data.map(|data| format!("data {data}, ")).unwrap_or_default(),
                self.said(dividend),
                self.said(division.quotient().as_slice()),
                self.said_word(division.remainder_word())
            ),
        }
    }

    fn marks(&self) -> String {
        let flips = self.flips.map_or(&[][..], Flips::indices);
        let numbers = || listed(&Vec::from_iter(flips.iter().map(|index| index + 1)), "and");
        match flips.len() {
            0 => String::new(),
            1 => format!(" The dividend's bit {} is marked.", numbers()),
            2..=MOST_TERMS => format!(" The dividend's bits {} are marked.", numbers()),
            many => format!(" {many} bits of the dividend are marked."),
        }
    }

    /// While a student is asked for a step, the board has only the steps before that step.
    fn row_so_far(&self, row: Row, row_step: RowStep) -> String {
        let is_asked = self.entry.is_some();
        let is_drawn = |step: RowStep| step < row_step || step == row_step && !is_asked;
        let next = self.block(row.index).and_then(|block| self.division.row(block.next));
        let parts = [
            ("window", Some(row.window)),
            ("divisor", is_drawn(RowStep::Choose).then_some(row.divisor)),
            ("result", is_drawn(RowStep::Xor).then(|| row.xor())),
            ("next window", next.filter(|_| is_drawn(RowStep::PullDown)).map(|next| next.window)),
        ];
        let parts = parts.map(|(name, word)| Some(format!("{name} {}", self.said_word(word?))));
        let parts = Vec::from_iter(parts.into_iter().flatten()).join(", ");
        if !is_asked || row_step != RowStep::PullDown {
            return format!("On the board: {parts}.");
        }
        let dividend = self.said(self.division.dividend().as_slice());
        let used = count(row.index + self.key_len(), "bit");
        format!("On the board: {parts}. The dividend is {dividend}, and its first {used} are used.")
    }

    fn said(&self, bits: &[bool]) -> String {
        match self.view {
            View::Polynomials => polynomial(bits, 0, MOST_TERMS),
            _ if bits.is_empty() => "empty".to_owned(),
            _ => Presenter::BOARD.bits(bits).abridged(MOST_SPOKEN),
        }
    }

    fn said_word(&self, word: Word) -> String {
        self.said(word.bits().as_slice())
    }
}

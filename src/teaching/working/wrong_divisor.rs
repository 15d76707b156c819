//! A line that is taken for a divisor, where another divisor belongs.

use num_bigint::BigUint;

use super::entry::{Entry, RowPart};
use super::reading::{Last, Reading, cost};
use super::slips::cost_of_wrong_bits;
use super::{Cause, WrongLine};
use crate::crc::{Bits, Key};
use crate::teaching::Mistake;

/// What the student wrote for the divisor.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Written {
    TheKey,
    Zeros,
    OtherBits,
}

pub struct WrongDivisor<'a> {
    above: &'a Reading,
    entry: &'a Entry,
    end: u64,
    written: Written,
    /// The student's divisor and the right divisor, each in its place under the dividend.
    own: BigUint,
    right: BigUint,
}

impl<'a> WrongDivisor<'a> {
    /// Takes `entry`, whose bits make `value`, for the divisor of the row that ends at `end`. There is
    /// no wrong divisor if that is right.
    pub fn new(above: &'a Reading, entry: &'a Entry, value: &BigUint, end: u64) -> Option<Self> {
        let own = if above.is_padded(entry) { value.clone() } else { value << end };
        let key_row = above.next_key_row().filter(|row| *row >= end);
        let right = key_row.map_or(BigUint::ZERO, |row| above.key_ending_at(row));
        let written = match value.bits() {
            0 => Written::Zeros,
            _ if own == above.key_ending_at(end) => Written::TheKey,
            _ => Written::OtherBits,
        };
        (own != right).then_some(Self { above, entry, end, written, own, right })
    }

    pub fn continuations(&self) -> Vec<Reading> {
        let Self { above, entry, end, .. } = *self;
        let right_end = above.next_key_row().unwrap_or(0).max(end);
        let from_it = above.with_divisor(entry, &self.own, end);
        let from_right = above.with_divisor(entry, &self.right, right_end);
        let mut readings = WrongLine::new(entry, self.right_line(), self.cause(), self.mistakes())
            .with_its_cause_if(self.is_surely_a_divisor() && self.shows_its_place())
            .in_row(right_end)
            .continuations(self.rarity(), from_it, from_right);
        // If the key is miscopied in the first row, the later rows may use that key too.
        let is_the_first = above.quotient.bits() == 0 && entry.bits().len() == above.key.len();
        if is_the_first
            && let Some(key) = Key::new(entry.bits()).ok().filter(|key| *key != above.key)
        {
            readings.push(Reading { key, ..readings[0].clone() }.costing(cost::UNUSUAL));
        }
        readings
    }

    fn needs_the_key(&self) -> bool {
        self.right.bits() > 0
    }

    fn is_after_the_last_row(&self) -> bool {
        self.above.rows_left == 0
    }

    /// The first bits of `number`, as many as the key has.
    fn leading(&self, number: &BigUint) -> BigUint {
        number >> number.bits().saturating_sub(self.above.key_len())
    }

    fn window(&self) -> BigUint {
        self.leading(&(&self.above.left >> self.end))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        if self.written == Written::OtherBits {
            return vec![Mistake::KeyMiscopied];
        } else if !self.needs_the_key() {
            return vec![Mistake::KeyUnderLeadingZero];
        }
        let is_smaller = self.window() < self.above.key_ending_at(0);
        let compared = is_smaller.then_some(Mistake::ComparedSizes);
        std::iter::once(Mistake::ZerosUnderLeadingOne).chain(compared).collect()
    }

    fn cause(&self) -> Cause {
        if self.is_after_the_last_row() {
            return Cause::ExtraRow;
        }
        let window = Bits::of_number(&self.window(), self.above.key.len());
        Cause::Divisor { window, is_the_key: self.written == Written::TheKey }
    }

    fn right_line(&self) -> Option<Bits> {
        let is_only_misplaced = self.written == Written::TheKey && self.needs_the_key();
        if self.is_after_the_last_row() {
            None
        } else if self.above.is_padded(self.entry) {
            Some(Bits::of_number(&self.right, self.entry.bits().len()))
        } else {
            let divisor = Bits::of_number(&self.leading(&self.right), self.above.key.len());
            (!is_only_misplaced).then_some(divisor)
        }
    }

    /// Bits that are neither the key nor zeros may be a wrong result just as well.
    fn is_surely_a_divisor(&self) -> bool {
        let has_its_turn = !matches!(self.above.last, Last::Divisor { .. });
        self.written != Written::OtherBits
            || (&self.own ^ &self.right).count_ones() == 1
            || self.entry.looks_like == Some(RowPart::Divisor)
            || has_its_turn && self.entry.bits().len() == self.above.key.len()
    }

    /// A padded key of an unusual length does not show where it was meant to stand.
    fn shows_its_place(&self) -> bool {
        let above = self.above;
        let usual = [above.width, above.left.bits(), above.rows_left + above.key_len() - 1];
        !above.is_padded(self.entry) || usual.contains(&self.entry.width())
    }

    fn rarity(&self) -> u32 {
        match self.written {
            Written::TheKey => cost::KEY_OUT_OF_PLACE,
            Written::Zeros => cost::ZEROS_FOR_THE_KEY,
            Written::OtherBits => cost_of_wrong_bits(&(&self.own ^ &self.right)),
        }
    }
}

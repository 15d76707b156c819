//! The ways in which an entry can be a wrong line, each with the mistake that the line shows.

use std::rc::Rc;

use num_bigint::BigUint;

use super::entry::{Entry, RowPart};
use super::reading::{Last, Reading, cost, lowest_bits};
use super::wrong_divisor::WrongDivisor;
use super::{Blame, Cause, Later, WrongLine};
use crate::crc::{Bits, Word};
use crate::teaching::Mistake;
use crate::teaching::mistakes::wrong_division::wrong_xors;

impl WrongLine {
    /// The two ways in which a student goes on: from this line, and from the right line. `rarity` is what
    /// the slip costs beyond any wrong line. Many wrong bits cost more than one, or than a known mistake.
    pub fn continuations(self, rarity: u32, from_it: Reading, from_right: Reading) -> Vec<Reading> {
        let blamed = |mut reading: Reading, wrong: Self, later: Later| {
            reading.blame = Some(Blame::after(reading.blame.take(), wrong, later));
            reading.is_wrong_there = reading.place.is_some();
            reading.costing(cost::WRONG_LINE + rarity)
        };
        // If the later lines are right, a digit that is missing from a result was only left out.
        let lacks_a_digit = matches!(self.cause, Cause::Xor { .. })
            && self.right.as_ref().is_some_and(|right| right.len() > self.entry.bits().len());
        let mistyped = self.clone().with_its_cause_if(!lacks_a_digit);
        vec![
            blamed(from_it, self, Later::FollowFromIt),
            blamed(from_right, mistyped, Later::FollowFromTheRightLine).costing(cost::UNUSUAL),
        ]
    }
}

pub fn cost_of_wrong_bits(difference: &BigUint) -> u32 {
    cost::MANY_WRONG_BITS.min(cost::EACH_WRONG_BIT * difference.count_ones() as u32)
}

fn distinct(ends: impl IntoIterator<Item = Option<u64>>) -> Vec<u64> {
    let mut ends: Vec<u64> = ends.into_iter().flatten().collect();
    ends.sort_unstable_by(|one, other| other.cmp(one));
    ends.dedup();
    ends
}

impl Reading {
    /// Every way to go on if `entry`, whose bits make `value`, is wrong here.
    pub fn wrong_continuations(&self, entry: &Entry, value: &BigUint) -> Vec<Self> {
        let (rows_left, key_len) = (self.rows_left, self.key_len());
        let after_zeros = lowest_bits(&self.left, rows_left).bits().checked_sub(key_len);
        let nearby = (0..=key_len).map(|pulled| rows_left.checked_sub(pulled));
        let others = [self.next_key_row(), after_zeros, entry.end_by_column, Some(0)];
        let may_end_at = |end: &u64| {
            let repeats_the_result =
                *end == rows_left && !entry.may_be_a_divisor() && entry.is_bare();
            let is_long_enough = self.left.bits() <= end + entry.width() + 2 * key_len;
            *end <= rows_left
                && self.may_end_at(entry, *end)
                && is_long_enough
                && (*end == 0 || !self.is_finished() || repeats_the_result)
        };
        let result_ends = distinct(nearby.chain(others)).into_iter().filter(may_end_at);
        let results = result_ends.filter_map(|end| self.wrong_result(entry, value, end));
        let mut readings = Vec::from_iter(results.chain(self.extra_bit(entry, value)).flatten());
        if entry.may_be_a_divisor() {
            let under_a_zero = self.left.bits().checked_sub(key_len - 1);
            let padding = value.bits().checked_sub(key_len).filter(|_| self.is_padded(entry));
            let usual = [rows_left.checked_sub(1), self.written_end(), self.next_key_row()];
            let ends =
                distinct(usual.into_iter().chain([under_a_zero, padding, entry.end_by_column]));
            let is_open = |end: &u64| *end < rows_left.max(1) || Some(*end) == padding;
            for end in ends.into_iter().filter(is_open) {
                let wrong = WrongDivisor::new(self, entry, value, end);
                readings.extend(wrong.iter().flat_map(WrongDivisor::continuations));
            }
        }
        if self.blame.is_none() {
            let above = Rc::new(self.clone());
            for blame in readings.iter_mut().filter_map(|reading| reading.blame.as_mut()) {
                Rc::make_mut(&mut blame.wrong).above = Some(Rc::clone(&above));
            }
        }
        readings
    }

    fn wrong_result(&self, entry: &Entry, value: &BigUint, end: u64) -> Option<Vec<Self>> {
        let (right, pulled) = (&self.left >> end, self.rows_left - end);
        let difference = Some(&right ^ value).filter(|difference| difference.bits() > 0)?;
        let written = self.row_of(value, pulled);
        let (cause, mistakes) = match self.last {
            _ if difference.bits() <= pulled => {
                let end = end + difference.bits() - 1;
                (Cause::PullDown { end }, vec![Mistake::WrongBitPulled])
            }
            Last::Divisor { window, divisor } if written != window ^ divisor => {
                let has_its_lead = entry.width() >= pulled + self.key_len();
                let mistakes = mistakes_in_an_xor(window, divisor, written, has_its_lead);
                let is_only_the_row = difference.trailing_zeros() >= Some(pulled)
                    && difference.bits() <= pulled + self.key_len();
                match is_only_the_row {
                    true => (Cause::Xor { window, divisor, written }, mistakes),
                    false => (Cause::NotShown, Vec::new()),
                }
            }
            _ => (Cause::Copy, vec![Mistake::Miscopied]),
        };
        let is_a_copy = matches!(cause, Cause::Copy);
        let is_known = matches!(cause, Cause::Xor { .. }) && mistakes[0] != Mistake::XorSlip;
        // A line seldom starts left of its own row, unless it repeats the whole dividend.
        let sticks_out = end > 0 && end + entry.width() > self.rows_left + self.key_len();
        let placed = |reading: &Self| {
            reading.with_result(entry, end).costing(if sticks_out { cost::ODD } else { 0 })
        };
        let from_right = placed(self);
        // Many wrong bits show a cause only if the columns say where the line stands.
        let is_placed = from_right.columns_hold || entry.looks_like == Some(RowPart::Sum);
        let is_shown = (is_known || is_placed || difference.count_ones() == 1)
            && end + entry.width() <= self.width
            && (is_placed || end == 0 || value.bits() <= self.key_len())
            // A window that equals the key may be the divisor beside it.
            && (!is_a_copy || self.shows_divisors && right != self.key_ending_at(0));
        let len = entry.width().min(self.width.saturating_sub(end));
        let right = Some(Bits::of_number(&right, len as usize));
        let wrong_line = WrongLine::new(entry, right, cause, mistakes).in_row(self.rows_left);
        let rarity = if is_known { cost::KNOWN_WRONG_XOR } else { cost_of_wrong_bits(&difference) };
        let rarity = rarity + if is_a_copy { cost::ODD } else { 0 };
        let from_it = placed(&Self { left: &self.left ^ (difference << end), ..self.clone() });
        Some(wrong_line.with_its_cause_if(is_shown).continuations(rarity, from_it, from_right))
    }

    /// A zero is pulled down after the dividend's last bit.
    fn extra_bit(&self, entry: &Entry, value: &BigUint) -> Option<Vec<Self>> {
        let is_at_the_end = (1..self.key_len()).contains(&self.left.bits());
        (is_at_the_end && *value == &self.left << 1).then(|| {
            let right = Some(Bits::of_number(&self.left, self.key.degree()));
            let longer = Self {
                left: value.clone(),
                width: self.width + 1,
                rows_left: self.rows_left + 1,
                quotient: &self.quotient << 1,
                ..self.clone()
            };
            let wrong = WrongLine::new(entry, right, Cause::ExtraBit, vec![Mistake::TooManyZeros]);
            let is_short = entry.width() < self.key_len();
            let rarity = if is_short { cost::EXTRA_ZERO_IN_A_SHORT_LINE } else { cost::EXTRA_ZERO };
            wrong.continuations(rarity, longer.with_result(entry, 0), self.with_result(entry, 0))
        })
    }
}

fn mistakes_in_an_xor(
    window: Word,
    divisor: Word,
    written: Word,
    has_its_lead: bool,
) -> Vec<Mistake> {
    let seen = |word: Word| if has_its_lead { word } else { word.without_lead() };
    let wrong_bits = (written ^ window ^ divisor).value().count_ones();
    let known =
        wrong_xors(window, divisor).into_iter().find(|(result, _)| seen(*result) == seen(written));
    let known = known.filter(|_| !divisor.is_zero());
    // One wrong column needs no misunderstanding to explain it.
    let slip = (known.is_none() || wrong_bits == 1).then_some(Mistake::XorSlip);
    slip.into_iter().chain(known.map(|(_, mistake)| mistake)).collect()
}

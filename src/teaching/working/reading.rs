//! One way to read the rows so far, and the ways in which the next entry can continue it.
//!
//! What is left of the dividend is a number. A row ends `end` bits from the dividend's right edge, so
//! the right line there is `left >> end`. A line is right wherever it fits. Its layout and its
//! columns only add to the cost.

use num_bigint::BigUint;

use super::Blame;
use super::entry::{Certainty, Entry, RowPart};
use super::labels::Label;
use super::layouts::{Layouts, Place, Point};
use crate::crc::{Bits, Key, Word};

/// What an unusual but right line adds to the cost of a reading. The cheapest reading is believed.
pub mod cost {
    pub const UNUSUAL: u32 = 1;
    pub const ODD: u32 = 2;
    /// A divisor follows a divisor, or a result follows a result.
    pub const OUT_OF_TURN: u32 = 3;
    /// The first line that is not in its columns. After it, columns say nothing.
    pub const COLUMNS_ASTRAY: u32 = 5;
    /// The first line that fits no layout together with the lines above it.
    pub const LAYOUT_ASTRAY: u32 = 5;
    pub const UNFINISHED: u32 = 4;
    pub const ENDS_IN_A_DIVISOR: u32 = 8;
    /// A divisor of zeros follows a divisor, or a result has fewer of the dividend's bits than the result above it.
    pub const FAR_OUT_OF_TURN: u32 = 9;
    /// The XOR is not written out, or a key follows a divisor.
    pub const LINE_LEFT_OUT: u32 = 4;
    /// A true value stands among the rows as if it were a row.
    pub const STRAY_STATEMENT: u32 = 6;
    /// A line would start left of the dividend.
    pub const TOO_WIDE: u32 = 10;

    pub const WRONG_LINE: u32 = 12;
    /// A wrong line also costs one of the following, for how rare its slip is.
    pub const EACH_WRONG_BIT: u32 = 2;
    pub const MANY_WRONG_BITS: u32 = 8;
    /// A known misunderstanding of XOR, such as a borrow, is likelier than two wrong bits.
    pub const KNOWN_WRONG_XOR: u32 = 3;
    pub const ZEROS_FOR_THE_KEY: u32 = 2;
    pub const KEY_OUT_OF_PLACE: u32 = 3;
    pub const EXTRA_ZERO: u32 = 2;
    /// A line that is shorter than the key is likelier to be a wrong remainder.
    pub const EXTRA_ZERO_IN_A_SHORT_LINE: u32 = 4;

    /// How much dearer a reading may be, if it takes every line for what its mark says. It may have one more
    /// wrong line, and not two.
    pub const AGAINST_THE_ONLY_MARK: u32 = 18;
    /// The first line is a window. A dividend that lacks its zeros is a little likelier.
    pub const DIVIDEND_LEFT_OUT: u32 = WRONG_LINE + UNUSUAL;
}

/// The last entry that was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Last {
    Dividend,
    /// A result or a window, which is the leading part of what is left.
    Result {
        end: u64,
    },
    Divisor {
        window: Word,
        divisor: Word,
    },
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub left: BigUint,
    /// How many bits the student's dividend has.
    pub width: u64,
    /// The key that the student divides by.
    pub key: Key,
    /// How many rows can still be done. The latest row ended this many bits from the right edge.
    pub rows_left: u64,
    pub last: Last,
    /// The quotient that the student's own rows give.
    pub quotient: BigUint,
    /// Whether every line so far stands in its own columns.
    pub columns_hold: bool,
    pub layouts: Layouts,
    /// Whether any divisor has been written out.
    pub shows_divisors: bool,
    pub cost: u32,
    pub blame: Option<Blame>,
    /// Where the latest entry stands, unless it was passed over.
    pub place: Option<Place>,
    pub is_wrong_there: bool,
    /// The index of the entry before that in the search's history.
    pub earlier: Option<usize>,
}

pub fn lowest_bits(number: &BigUint, count: u64) -> BigUint {
    number ^ (number >> count << count)
}

impl Reading {
    pub fn start(dividend: &Bits, key: Key) -> Self {
        Self {
            left: dividend.number(),
            width: dividend.len() as u64,
            key,
            rows_left: dividend.len().saturating_sub(key.degree()) as u64,
            last: Last::Dividend,
            quotient: BigUint::ZERO,
            columns_hold: true,
            layouts: Layouts::all(),
            shows_divisors: false,
            cost: 0,
            blame: None,
            place: None,
            is_wrong_there: false,
            earlier: None,
        }
    }

    pub fn key_len(&self) -> u64 {
        self.key.len() as u64
    }

    /// The bits of `number` that stand in the row which ends at `end`.
    pub fn row_of(&self, number: &BigUint, end: u64) -> Word {
        let bits = lowest_bits(&(number >> end), self.key_len());
        Word::new(u128::try_from(bits).unwrap_or(0), self.key.len())
    }

    pub fn key_ending_at(&self, end: u64) -> BigUint {
        BigUint::from(self.key.word().value()) << end
    }

    pub fn is_finished(&self) -> bool {
        self.last == Last::Result { end: 0 }
            && (self.left.bits() < self.key_len() || self.rows_left == 0)
    }

    pub fn is_right_and_finished(&self) -> bool {
        self.blame.is_none() && self.is_finished()
    }

    pub fn remainder(&self) -> Option<Bits> {
        let left = || lowest_bits(&self.left, self.key_len());
        self.is_finished().then(|| Bits::of_number(&left(), self.key.degree()))
    }

    /// The cost if the working ends here.
    pub fn final_cost(&self) -> u32 {
        match self.last {
            _ if self.is_finished() => self.cost,
            Last::Divisor { .. } => self.cost + cost::ENDS_IN_A_DIVISOR,
            _ => self.cost + cost::UNFINISHED,
        }
    }

    pub fn is_at_the_same_point_as(&self, other: &Self) -> bool {
        let point = |at: &Self| {
            (at.rows_left, at.last, at.key, at.columns_hold, at.layouts, at.blame.is_some())
        };
        point(self) == point(other) && self.left == other.left
    }

    /// Notes the wrong line of a reading that is about as good as this reading.
    pub fn note_rival(&mut self, rival: &Self) {
        if let (Some(own), Some(other)) = (&mut self.blame, &rival.blame) {
            let lines = [Some(other.line()), other.rival, own.rival].into_iter().flatten();
            own.rival = lines.filter(|line| *line != own.line()).min();
        }
    }

    pub fn wrong_lines(&self) -> usize {
        self.blame.as_ref().map_or(0, |blame| blame.lines)
    }

    pub fn costing(self, more: u32) -> Self {
        Self { cost: self.cost + more, ..self }
    }

    /// Whether a divisor has zeros around it, to make it as long as the dividend.
    pub fn is_padded(&self, entry: &Entry) -> bool {
        entry.width() >= self.width.clamp(self.key_len() + 1, self.key_len() + 2)
    }

    fn checking_columns(mut self, entry: &Entry, end: u64) -> Self {
        if self.columns_hold && entry.is_bare() && entry.end_by_column != Some(end) {
            self.columns_hold = false;
            self.cost += cost::COLUMNS_ASTRAY;
        }
        self
    }

    fn in_layouts(self, layouts: Layouts) -> Self {
        let goes_astray = self.layouts.are_any() && !layouts.are_any();
        Self { layouts, ..self }.costing(if goes_astray { cost::LAYOUT_ASTRAY } else { 0 })
    }

    pub fn point(&self) -> Point {
        // A wrong result may start with a 1, which belongs to no later row.
        let left = match self.rows_left + self.key_len() - 1 {
            unfinished if self.left.bits() > unfinished => {
                lowest_bits(&self.left, unfinished).bits()
            }
            _ => self.left.bits(),
        };
        let has_started = self.shows_divisors || self.quotient.bits() > 0;
        Point { has_started, row: self.rows_left, key_row: left.checked_sub(self.key_len()), left }
    }

    fn is_too_wide(&self, entry: &Entry, end: u64) -> bool {
        end > 0 && end + entry.width() > self.width
    }

    /// The layouts that are left once `entry` stands at `place`.
    fn layouts_with(&self, entry: &Entry, place: Place) -> Layouts {
        // A rule above the first row only sets the dividend off.
        let sets_off = self.last == Last::Dividend && entry.is_under_a_rule;
        let is_repeated = entry.label == Label::Given
            || entry.certainty == Certainty::AmongWords
            || entry.label == Label::Remainder && self.is_finished();
        match place {
            _ if !sets_off && entry.is_marked_otherwise(place) => Layouts::NONE,
            Place::Result { end } if self.is_too_wide(entry, end) => Layouts::NONE,
            Place::Result { .. } if is_repeated => self.layouts,
            Place::Result { end } => self.layouts.after_a_result(self.point(), end),
            Place::Divisor { end } => self.layouts.after_a_divisor(self.point(), end),
        }
    }

    /// Where the next row that uses the key ends.
    pub fn next_key_row(&self) -> Option<u64> {
        self.left.bits().checked_sub(self.key_len())
    }

    pub fn needs_a_row_with_the_key(&self) -> bool {
        self.next_key_row().is_some()
            && !self.is_finished()
            && !matches!(self.last, Last::Divisor { .. })
    }

    /// Where the latest result or window ends.
    pub fn written_end(&self) -> Option<u64> {
        if let Last::Result { end } = self.last { Some(end) } else { None }
    }

    /// Every way in which `entry`, whose bits make `value`, is right here.
    pub fn right_continuations(&self, entry: &Entry, value: &BigUint) -> Vec<Self> {
        let mut readings = self.as_a_result(entry, value);
        if entry.may_be_a_divisor() {
            readings.extend(self.as_a_divisor(entry, value));
        }
        // Some people write the results alone, and XOR with the key in their heads. In any other
        // working, a line that fits only in that way does not follow from a wrong line.
        let may_lack_its_key = !matches!(self.last, Last::Divisor { .. })
            && (!self.shows_divisors || self.blame.is_none())
            && entry.looks_like != Some(RowPart::Divisor)
            && entry.is_bare();
        if let Some(end) = self.next_key_row().filter(|_| may_lack_its_key) {
            let layouts = self.layouts.after_an_unwritten_xor(self.point(), end);
            let xored = self.xored(&self.key_ending_at(end), end).in_layouts(layouts);
            readings.extend(xored.costing(cost::LINE_LEFT_OUT).as_a_result(entry, value));
        }
        // After a wrong row, the result may start with a 1. Most people drop that 1 and go on.
        let unfinished_bits = self.rows_left + self.key_len() - 1;
        if self.left.bits() > unfinished_bits {
            let dropped = Self { left: lowest_bits(&self.left, unfinished_bits), ..self.clone() };
            readings.extend(dropped.right_continuations(entry, value));
        }
        readings
    }

    fn as_a_divisor(&self, entry: &Entry, value: &BigUint) -> Vec<Self> {
        if value.bits() == 0 {
            let ends = [
                self.rows_left.checked_sub(1),
                self.written_end().filter(|end| *end < self.rows_left.max(1)),
            ];
            // No row stands left of the window above it, unless that line is all that is left.
            let window_end = self.written_end().filter(|end| (1..self.left.bits()).contains(end));
            let takes_zeros = |end: &u64| {
                self.left.bits() < end + self.key_len() && window_end.is_none_or(|at| *end <= at)
            };
            let row = |end: u64| self.with_divisor(entry, value, end);
            return ends.into_iter().flatten().filter(takes_zeros).map(row).collect();
        }
        let Some(end) = self.next_key_row() else { return Vec::new() };
        // The key may be padded with zeros, as far as the line above it or to the right edge.
        let padding = value.bits().saturating_sub(self.key_len());
        let is_full_width = entry.width() > (value.bits() + 1).max(end + self.key_len() - 1);
        let is_in_place = padding == end
            || !is_full_width
                && (padding == 0 || self.written_end().is_some_and(|above| above + padding == end));
        let fits = is_in_place && *value == self.key_ending_at(padding);
        Vec::from_iter(fits.then(|| self.with_divisor(entry, &self.key_ending_at(end), end)))
    }

    pub fn may_end_at(&self, entry: &Entry, end: u64) -> bool {
        entry.looks_like != Some(RowPart::Sum) || end == self.rows_left
    }

    fn as_a_result(&self, entry: &Entry, value: &BigUint) -> Vec<Self> {
        let ends = match value.bits() {
            0 => vec![self.rows_left.saturating_sub(1), self.rows_left, self.left.bits()],
            bits => Vec::from_iter(self.left.bits().checked_sub(bits)),
        };
        let furthest = match self.last {
            Last::Dividend => u64::MAX,
            _ if self.is_finished() => 0,
            _ => self.rows_left,
        };
        let fits = |end: &u64| {
            *end <= furthest && self.may_end_at(entry, *end) && &self.left >> end == *value
        };
        ends.into_iter().filter(fits).map(|end| self.with_result(entry, end)).collect()
    }

    /// The reading after a row that ends at `end`. `divisor` is in its place under the dividend.
    fn xored(&self, divisor: &BigUint, end: u64) -> Self {
        let [window, written] = [&self.left, divisor].map(|number| self.row_of(number, end));
        let last = Last::Divisor { window, divisor: written };
        let mut next = Self { rows_left: end, last, ..self.clone() };
        next.left ^= divisor;
        next.quotient.set_bit(end, divisor.bits() > 0);
        next
    }

    pub fn with_divisor(&self, entry: &Entry, divisor: &BigUint, end: u64) -> Self {
        let skips_rows = end + 1 < self.rows_left;
        let order = match self.last {
            Last::Divisor { .. } if divisor.bits() == 0 => cost::FAR_OUT_OF_TURN,
            Last::Divisor { .. } => cost::LINE_LEFT_OUT,
            Last::Result { end: above } if above > end => cost::ODD,
            Last::Result { end: above } if above == end => 0,
            _ if skips_rows => cost::UNUSUAL,
            _ => 0,
        };
        let look = if entry.looks_like == Some(RowPart::Result) { cost::ODD } else { 0 };
        let place = Place::Divisor { end };
        let reading = Self { shows_divisors: true, place: Some(place), ..self.xored(divisor, end) }
            .in_layouts(self.layouts_with(entry, place))
            .costing(order + look);
        if self.is_padded(entry) { reading } else { reading.checking_columns(entry, end) }
    }

    pub fn with_result(&self, entry: &Entry, end: u64) -> Self {
        let order = match self.last {
            Last::Divisor { .. } => 0,
            // The XOR's result has a line of its own, and the next window follows it.
            Last::Result { end: above } if above == self.rows_left && end < above => 0,
            Last::Result { end: above } if end > above => cost::FAR_OUT_OF_TURN,
            _ => cost::OUT_OF_TURN,
        };
        let is_whole = end == 0 && entry.width() + 1 >= self.rows_left + self.key_len();
        let width = if self.is_too_wide(entry, end) { cost::TOO_WIDE } else { 0 };
        let pulls_one_bit = end + 1 == self.rows_left;
        let reach = if is_whole || pulls_one_bit { 0 } else { cost::UNUSUAL };
        let look = if entry.looks_like == Some(RowPart::Divisor) { cost::ODD } else { 0 };
        let place = Place::Result { end };
        Self { last: Last::Result { end }, place: Some(place), ..self.clone() }
            .in_layouts(self.layouts_with(entry, place))
            .costing(order + reach + look + width)
            .checking_columns(entry, end)
    }
}

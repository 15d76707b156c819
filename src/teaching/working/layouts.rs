//! The layouts in which people write a division, and which of them the lines so far still fit.
//!
//! Each end is counted in bits from the dividend's right edge.

/// The lines that stand between two XORs.
#[derive(Clone, Copy, Debug)]
enum Results {
    NextWindow,
    AllThatIsLeft,
    Nothing,
    SumThenWindow,
    SumAlone,
    SumThenAllThatIsLeft,
    OneBitPulledDown,
    EachBitPulledDown,
    SumThenEachBit,
    /// Each equation ends in the window with which the next equation starts.
    WindowTwice,
    SumThenWindowTwice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Divisors {
    KeyAndZeros,
    KeyAlone,
    /// The student XORs with the key in the head.
    Unwritten,
}

#[derive(Clone, Copy, Debug)]
struct Layout(Results, Divisors);

/// The commonest layouts come first.
fn every_layout() -> impl Iterator<Item = (u64, Layout)> {
    use {Divisors::*, Results::*};
    #[rustfmt::skip]
    let results = [
        NextWindow, AllThatIsLeft, SumThenWindow, SumAlone, SumThenAllThatIsLeft, OneBitPulledDown,
        EachBitPulledDown, SumThenEachBit, WindowTwice, SumThenWindowTwice, Nothing,
    ];
    let layouts = [KeyAndZeros, KeyAlone, Unwritten]
        .into_iter()
        .flat_map(move |divisors| results.map(|results| Layout(results, divisors)))
        .filter(|layout| !matches!(layout, Layout(Nothing, Unwritten)));
    layouts.enumerate().map(|(index, layout)| (1 << index, layout))
}

/// How far a division has come.
#[derive(Clone, Copy)]
pub struct Point {
    pub has_started: bool,
    /// Where the latest XOR ends. This is also the number of rows that can still be done.
    pub row: u64,
    /// Where the next row that uses the key ends.
    pub key_row: Option<u64>,
    /// How many bits are left, from the first 1 on.
    pub left: u64,
}

/// What a line is in the division, and where it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Result { end: u64 },
    Divisor { end: u64 },
}

/// The layouts that every line so far fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layouts {
    open: u64,
    /// How many results have been written since the latest XOR.
    results: u64,
}

impl Results {
    /// Where the result with this index ends, between XORs that end at `row` and at `next`.
    fn end(self, index: u64, row: u64, next: u64) -> Option<u64> {
        let among = |ends: &[u64]| ends.get(index as usize).copied();
        match self {
            Self::NextWindow => among(&[next]),
            Self::AllThatIsLeft => among(&[0]),
            Self::Nothing => None,
            Self::SumThenWindow => among(&[row, next]),
            Self::SumAlone => among(&[row]),
            Self::SumThenAllThatIsLeft => among(&[row, 0]),
            Self::OneBitPulledDown => among(&[row.saturating_sub(1)]),
            Self::EachBitPulledDown => row.checked_sub(index + 1).filter(|end| *end >= next),
            Self::SumThenEachBit => row.checked_sub(index).filter(|end| *end >= next),
            Self::WindowTwice => among(&[next, next]),
            Self::SumThenWindowTwice => among(&[row, next, next]),
        }
    }
}

impl Layout {
    fn next_xor(self, at: Point) -> Option<u64> {
        if self.1 == Divisors::KeyAndZeros { at.row.checked_sub(1) } else { at.key_row }
    }

    /// What comes after this many results. After the last XOR, the remainder may be repeated.
    fn next(self, results: u64, at: Point) -> Place {
        let xor = self.next_xor(at);
        let result = at.has_started.then(|| self.0.end(results, at.row, xor.unwrap_or(0)));
        match (result.flatten(), xor) {
            (None, Some(end)) => Place::Divisor { end },
            (end, _) => Place::Result { end: end.unwrap_or(0) },
        }
    }

    fn takes_a_result(self, results: u64, at: Point, end: u64) -> bool {
        // A line of zeros is right wherever it ends left of the first 1.
        let is_at = |place: u64| place == end || place.min(end) >= at.left;
        let has_jumped = results > 0 && matches!(self.next(results - 1, at), Place::Divisor { .. });
        match self.next(results, at) {
            Place::Result { end: place } if is_at(place) => true,
            // Once the key no longer goes in, many people jump to the remainder.
            _ if at.key_row.is_none() && end == 0 && !has_jumped => true,
            // Before the first XOR, its window or the whole dividend may be written once.
            Place::Divisor { end: place } => {
                !at.has_started && results == 0 && (is_at(place) || end == 0)
            }
            Place::Result { .. } => false,
        }
    }
}

impl Layouts {
    pub fn all() -> Self {
        Self { open: every_layout().map(|(bit, _)| bit).sum(), results: 0 }
    }

    pub const NONE: Self = Self { open: 0, results: 0 };

    pub fn are_any(self) -> bool {
        self.open != 0
    }

    pub fn after_a_result(self, at: Point, end: u64) -> Self {
        self.keeping(self.results + 1, |layout| layout.takes_a_result(self.results, at, end))
    }

    pub fn after_a_divisor(self, at: Point, end: u64) -> Self {
        self.after_an_xor(at, end).keeping(0, |layout| layout.1 != Divisors::Unwritten)
    }

    pub fn after_an_unwritten_xor(self, at: Point, end: u64) -> Self {
        self.after_an_xor(at, end).keeping(0, |layout| layout.1 == Divisors::Unwritten)
    }

    fn after_an_xor(self, at: Point, end: u64) -> Self {
        self.keeping(0, |layout| layout.next(self.results, at) == Place::Divisor { end })
    }

    /// Only those of these layouts that `later` lines fit too, if there are any.
    pub fn narrowed_by(self, later: Self) -> Self {
        if self.open & later.open == 0 {
            self
        } else {
            Self { open: self.open & later.open, ..self }
        }
    }

    /// What each layout has next. A divisor that is never written is not listed.
    pub fn next(self, at: Point) -> impl Iterator<Item = Place> {
        let next = self.each().map(move |(_, layout)| (layout.1, layout.next(self.results, at)));
        next.filter(|next| !matches!(next, (Divisors::Unwritten, Place::Divisor { .. })))
            .map(|(_, next)| next)
    }

    #[cfg(test)]
    pub fn names(self) -> Vec<String> {
        self.each()
            .map(|(_, Layout(results, divisors))| format!("{results:?}/{divisors:?}"))
            .collect()
    }

    fn each(self) -> impl Iterator<Item = (u64, Layout)> {
        every_layout().filter(move |(bit, _)| self.open & bit != 0)
    }

    fn keeping(self, results: u64, fits: impl Fn(Layout) -> bool) -> Self {
        let open = self.each().filter(|(_, layout)| fits(*layout)).map(|(bit, _)| bit).sum();
        if open == 0 { Self::NONE } else { Self { open, results } }
    }
}

//! Remainders of the powers of x. A pattern's remainder is the XOR of those of its flips.

use rustc_hash::FxHashMap;

use super::budget::{Budget, Limit};
use crate::crc::Key;

/// Keeps the table of `period` near 35 MB.
const MOST_BABY_STEPS_LOG: usize = 19;

/// Arithmetic modulo a polynomial.
#[derive(Clone, Copy)]
pub(super) struct Ring {
    pub modulus: u128,
    pub degree: usize,
}

impl Ring {
    /// Modulo the key without its trailing zeros.
    pub fn of(key: Key) -> Self {
        Self::modulo(key.word().value() >> key.trailing_zeros())
    }

    pub fn modulo(modulus: u128) -> Self {
        Self { modulus, degree: modulus.ilog2() as usize }
    }

    /// The remainders of 1, x, x² and so on.
    pub fn powers(self) -> impl Iterator<Item = u128> {
        std::iter::successors(Some(self.one()), move |power| Some(self.times_x(*power)))
    }

    /// A key with an even number of terms has no multiple with an odd number.
    pub fn rules_out(self, weight: usize) -> bool {
        weight % 2 == 1 && self.modulus.count_ones().is_multiple_of(2)
    }

    /// The least p under `bound` for which the key divides xᵖ + 1.
    pub fn period_below(self, bound: usize) -> Option<usize> {
        let mut later = self.powers().take(bound).skip(1);
        later.position(|power| power == self.one()).map(|index| index + 1)
    }

    /// Finds the period with no bound, by baby steps and giant steps. If x^(m·i) equals one of the
    /// first m powers, xʲ, then the period is m·i - j.
    pub fn period(self, budget: &mut Budget<'_>) -> Limit {
        let stride = 1 << self.degree.div_ceil(2).min(MOST_BABY_STEPS_LOG);
        if let Some(period) = self.period_below(stride + 1) {
            return Limit::Exactly(period as u64);
        }
        let babies: FxHashMap<u128, u64> = self.powers().zip(0..stride as u64).collect();
        let leap = self.powers().nth(stride).unwrap_or_default();
        let times_a_leap = self.multiplying_by(leap);
        let (mut giant, mut reached) = (leap, stride as u64);
        for _ in 0..stride {
            if let Some(baby) = babies.get(&giant) {
                return Limit::Exactly(reached - baby);
            }
            if budget.spend(self.degree as u64 / 2).is_err() {
                break;
            }
            (giant, reached) = (times_a_leap(giant), reached + stride as u64);
        }
        Limit::AtLeast(reached - stride as u64)
    }

    fn one(self) -> u128 {
        u128::from(self.degree > 0)
    }

    fn times_x(self, value: u128) -> u128 {
        let shifted = value << 1;
        // Subtracting the key makes the number smaller exactly when its top term is there.
        shifted.min(shifted ^ self.modulus)
    }

    /// For many products with one factor. Each byte of the other factor is looked up in a table.
    fn multiplying_by(self, factor: u128) -> impl Fn(u128) -> u128 {
        let shifted = std::iter::successors(Some(factor), |value| Some(self.times_x(*value)));
        let shifted = Vec::from_iter(shifted.take(self.degree));
        let tables = Vec::from_iter(shifted.chunks(8).map(all_sums));
        move |value| {
            let bytes = tables.iter().zip(value.to_le_bytes());
            bytes.fold(0, |sum, (table, byte)| sum ^ table[usize::from(byte)])
        }
    }

    pub fn times(self, left: u128, right: u128) -> u128 {
        (0..self.degree).rev().fold(0, |sum, bit| self.times_x(sum) ^ ((right >> bit & 1) * left))
    }
}

/// The XOR of each subset of `terms`. Bit i of an index says whether term i is in its subset.
fn all_sums(terms: &[u128]) -> Vec<u128> {
    let mut sums = vec![0];
    for term in terms {
        sums.extend(Vec::from_iter(sums.iter().map(|sum| sum ^ term)));
    }
    sums
}

/// The exponents of a polynomial's terms, lowest first.
pub(super) fn terms_of(polynomial: u128) -> impl Iterator<Item = usize> {
    (0..128).filter(move |term| polynomial >> term & 1 == 1)
}

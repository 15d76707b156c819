//! A modulo-2 division and nothing more: no zeros are appended, and there is no verdict.

use crate::crc::{Bits, Division};
use crate::notation::{GivenBits, GivenKey, Presenter, Spelling};

/// One polynomial divided by another.
#[derive(Clone, Debug)]
pub struct PlainDivision {
    pub dividend: Bits,
    /// A dividend shorter than the divisor has zeros before it here, so that there is a row.
    pub division: Division,
    /// The dividend's and the divisor's.
    pub(super) spellings: [Spelling; 2],
}

impl PlainDivision {
    pub fn new(dividend: GivenBits, divisor: GivenKey) -> Self {
        let padding = Bits::zeros(divisor.key.len().saturating_sub(dividend.bits.len()));
        Self {
            division: Division::new(padding.followed_by(&dividend.bits), divisor.key),
            dividend: dividend.bits,
            spellings: [dividend.spelling, divisor.spelling],
        }
    }

    pub fn presenter(&self) -> Presenter {
        let [dividend, divisor] = &self.spellings;
        Presenter::of(dividend, divisor)
    }
}

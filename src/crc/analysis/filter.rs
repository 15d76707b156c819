//! A quick first test of whether a table has a remainder.
//!
//! Nearly every lookup of a search finds nothing. One bit for each hash says so, and those bits fit
//! in a faster cache than the table does.

/// About one remainder in this many passes although it was never added.
const BITS_FOR_EACH: usize = 128;
/// A larger filter would be no faster than the table.
const MOST_BITS: usize = 1 << 25;
/// 2⁶⁴ divided by the golden ratio. The top bits of a product with it are a good hash.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;

pub(super) struct Filter {
    words: Vec<u64>,
    /// How many low bits of a hash are not used.
    unused: u32,
}

impl Filter {
    pub fn with_room_for(remainders: usize) -> Self {
        let bits = (remainders.max(1) * BITS_FOR_EACH).next_power_of_two().min(MOST_BITS);
        Self { words: vec![0; bits / 64], unused: u64::BITS - bits.ilog2() }
    }

    /// Whether a larger filter would serve this many remainders better.
    pub fn is_too_small_for(&self, remainders: usize) -> bool {
        self.words.len() * 64 < (remainders * BITS_FOR_EACH).min(MOST_BITS)
    }

    pub fn add(&mut self, remainder: u128) {
        let bit = self.bit_of(remainder);
        self.words[bit / 64] |= 1 << (bit % 64);
    }

    pub fn may_have(&self, remainder: u128) -> bool {
        let bit = self.bit_of(remainder);
        self.words[bit / 64] >> (bit % 64) & 1 == 1
    }

    fn bit_of(&self, remainder: u128) -> usize {
        let folded = remainder as u64 ^ (remainder >> 64) as u64;
        (folded.wrapping_mul(MIXER) >> self.unused) as usize
    }
}

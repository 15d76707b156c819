use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

/// A string of bits, first bit at the left. Leading zeros count.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
// Bits never change, so the copies of a long word share its memory.
pub struct Bits(Arc<[bool]>);

impl Bits {
    /// How many bits there are.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no bits at all.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The bits from left to right.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = bool> + '_ {
        self.0.iter().copied()
    }

    pub(crate) fn as_slice(&self) -> &[bool] {
        &self.0
    }

    pub(crate) fn zeros(len: usize) -> Self {
        Self(vec![false; len].into())
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Self {
        let bits = |byte: &u8| super::Word::new(u128::from(*byte), 8).iter();
        bytes.iter().flat_map(bits).collect()
    }

    /// The bytes, if the number of bits is a multiple of 8.
    pub(crate) fn bytes(&self) -> Option<Vec<u8>> {
        let byte = |bits: &[bool]| super::Word::from_slice(bits).value() as u8;
        self.len().is_multiple_of(8).then(|| self.0.chunks(8).map(byte).collect())
    }

    pub(crate) fn number(&self) -> BigUint {
        BigUint::from_radix_be(&Vec::from_iter(self.iter().map(u8::from)), 2).unwrap_or_default()
    }

    /// With leading zeros, to make at least `len` bits.
    pub(crate) fn of_number(number: &BigUint, len: usize) -> Self {
        (0..number.bits().max(len as u64)).rev().map(|power| number.bit(power)).collect()
    }

    pub(crate) fn followed_by(&self, tail: &Self) -> Self {
        Self([self.as_slice(), tail.as_slice()].concat().into())
    }

    /// As a number: `0x` and lower-case digits, with zeros added at the left to fill the first.
    pub(crate) fn hex(&self) -> String {
        let digit = |bits: &[bool]| format!("{:x}", super::Word::from_slice(bits).value());
        format!("0x{}", self.0.rchunks(4).rev().map(digit).collect::<String>())
    }

    fn write_digits(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|bit| f.write_str(if bit { "1" } else { "0" }))
    }

    pub(crate) fn without_leading_zeros(&self) -> Self {
        self.iter().skip_while(|bit| !bit).collect()
    }

    /// A copy with the bits at these indices inverted.
    pub(crate) fn inverted_at(&self, indices: impl IntoIterator<Item = usize>) -> Self {
        let mut bits = self.0.to_vec();
        for index in indices {
            bits[index] ^= true;
        }
        Self(bits.into())
    }
}

/// The indices of the 1s.
pub(crate) fn ones(bits: &[bool]) -> impl Iterator<Item = usize> + Clone + '_ {
    // A block's count fits in a byte, so the compiler can add many bits at once.
    let in_a_block = |block: &[bool]| block.iter().map(|bit| u8::from(*bit)).sum::<u8>();
    let left = bits.chunks(BLOCK).map(|block| usize::from(in_a_block(block))).sum();
    Ones { bits, at: 0, left }
}

/// Works on blocks of bits, so that passing over zeros and counting the 1s of a long word are quick.
#[derive(Clone)]
struct Ones<'a> {
    bits: &'a [bool],
    at: usize,
    left: usize,
}

const BLOCK: usize = 128;

impl Iterator for Ones<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        self.left = self.left.checked_sub(1)?;
        while self.bits[self.at..].starts_with(&[false; BLOCK]) {
            self.at += BLOCK;
        }
        self.at += self.bits[self.at..].iter().position(|bit| *bit)? + 1;
        Some(self.at - 1)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        Self(bits.into_iter().collect())
    }
}

// For the library's users alone: the program's own text must go through a presenter, which knows the
// bit order. `.ci/run` checks that the program compiles without this implementation.
#[cfg(not(presenter_only))]
impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_digits(f)
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Bits(")?;
        self.write_digits(f)?;
        f.write_str(")")
    }
}

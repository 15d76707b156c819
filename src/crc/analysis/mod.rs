//! Which errors a key misses. An error is missed exactly when its pattern is a multiple of the key.
//!
//! A key's trailing zeros only shift its multiples, so all the work is done on the key without
//! them, in a word shortened to match.

mod budget;
mod bursts;
mod counts;
mod distance;
mod factors;
mod filter;
mod limits;
mod request;
mod ring;
mod search;
mod spectrum;
#[cfg(test)]
mod tests;

pub use budget::{Limit, Monitor};
pub use distance::Distance;
pub use request::{Found, Search};

use num_bigint::BigUint;

use super::{Bits, Encoding, Key, Word};
use ring::Ring;

const MOST_SYNDROMES: usize = 256;
const MOST_LISTED_DATA_BITS: usize = 4;

/// A key, used on data of a given length.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(target_family = "wasm", derive(serde::Serialize, serde::Deserialize))]
pub struct Code {
    pub key: Key,
    pub data_bits: usize,
}

/// The error patterns of one size: a number of flips, or a burst length.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(target_family = "wasm", derive(serde::Serialize, serde::Deserialize))]
pub struct Tally {
    pub size: usize,
    pub patterns: BigUint,
    /// Missing where counting would take too long.
    pub missed: Option<BigUint>,
}

/// What a key misses at one length.
#[derive(Clone, Debug)]
#[cfg_attr(target_family = "wasm", derive(serde::Serialize, serde::Deserialize))]
pub struct Analysis {
    pub code: Code,
    /// How far apart the two flips of the shortest missed pair are, if one fits in the word.
    pub period: Option<usize>,
    pub distance: Distance,
    pub by_flips: Vec<Tally>,
    pub by_burst: Vec<Tally>,
}

/// What holds of a key at every length.
#[derive(Clone, Debug)]
#[cfg_attr(target_family = "wasm", derive(serde::Serialize, serde::Deserialize))]
pub struct Profile {
    pub key: Key,
    pub factors: Vec<Key>,
    /// For each distance from 3 to 6, the longest data that still has that distance.
    pub longest_data: [(usize, Limit); 4],
}

impl Profile {
    pub fn of(key: Key, monitor: &Monitor) -> Self {
        Self {
            key,
            factors: factors::factors(key),
            longest_data: limits::longest_data(key, monitor),
        }
    }

    /// The period of the key without its trailing zeros. It is the longest word in which no pair of
    /// flips is missed.
    pub fn period(&self) -> Limit {
        let degree = self.key.working_degree() as u64;
        match self.longest_data[0].1 {
            Limit::Exactly(data) => Limit::Exactly(data + degree),
            Limit::AtLeast(data) => Limit::AtLeast(data + degree),
        }
    }
}

/// The remainder that one flip leaves, from the last bit of a word backwards.
pub fn flip_remainders(key: Key) -> impl Iterator<Item = Word> {
    Ring::modulo(key.word().value()).powers().map(move |power| Word::new(power, key.degree()))
}

impl Code {
    /// The remainder of one flip at each position from the left, unless the word is too long to list.
    pub fn syndromes(self) -> Option<Vec<Word>> {
        let len = Some(self.word_bits()).filter(|len| *len <= MOST_SYNDROMES)?;
        Some(flip_remainders(self.key).take(len).collect::<Vec<Word>>().into_iter().rev().collect())
    }

    /// Every codeword, in the order of its data, unless there are too many to list.
    pub fn codewords(self) -> Option<Vec<Bits>> {
        let bits = Some(self.data_bits).filter(|bits| *bits <= MOST_LISTED_DATA_BITS)?;
        let codeword =
            |data: u128| Encoding::new(Word::new(data, bits).bits(), self.key).codeword();
        Some((0..1 << bits).map(codeword).collect())
    }

    pub fn word_bits(self) -> usize {
        self.data_bits + self.key.degree()
    }

    /// The leading bits of the word, where a missed error can lie.
    pub fn span(self) -> usize {
        self.data_bits + self.key.working_degree()
    }

    pub fn analyze(self, monitor: &Monitor) -> Analysis {
        let period = self.ring().period_below(self.span());
        let listing = spectrum::list_codewords(self, monitor);
        let distance = self.distance_with(|| Some(listing.as_ref()?.lightest_data), monitor);
        let by_flips = counts::by_flips(self, period, distance.at_least, listing, monitor);
        Analysis { code: self, period, distance, by_flips, by_burst: bursts::by_length(self) }
    }

    fn ring(self) -> Ring {
        Ring::of(self.key)
    }
}

impl Analysis {
    pub fn missed_with(&self, flips: usize) -> Option<&Tally> {
        self.by_flips.get(flips.checked_sub(1)?)
    }
}

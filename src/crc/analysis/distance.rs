//! The Hamming distance: the fewest flips that can be missed.

use super::budget::{Budget, Monitor};
use super::ring::terms_of;
use super::search::{self, Search};
use super::{Code, spectrum};
use crate::crc::Flips;

/// The Hamming distance, or a lower bound on it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(target_family = "wasm", derive(serde::Serialize, serde::Deserialize))]
pub struct Distance {
    /// Every error of fewer flips is caught.
    pub at_least: usize,
    /// The smallest missed error that was found.
    pub witness: Flips,
}

impl Distance {
    pub fn is_exact(&self) -> bool {
        self.witness.len() == self.at_least
    }

    fn exactly(terms: Vec<usize>) -> Self {
        Self { at_least: terms.len(), witness: at_the_left(terms) }
    }
}

impl Code {
    pub fn distance(self, monitor: &Monitor) -> Distance {
        self.distance_with(|| Some(spectrum::list_codewords(self, monitor)?.lightest_data), monitor)
    }

    /// `listed` gives the data of the lightest codeword, if all the codewords can be listed.
    pub(super) fn distance_with(
        self,
        listed: impl FnOnce() -> Option<u32>,
        monitor: &Monitor,
    ) -> Distance {
        let (ring, budget) = (self.ring(), &mut Budget::new(monitor));
        if ring.degree == 0 {
            return Distance::exactly(vec![0]);
        }
        if let Some(period) = ring.period_below(self.span()) {
            return Distance::exactly(vec![0, period]);
        }
        if let Some(lightest_data) = listed() {
            return Distance::exactly(self.codeword_terms(lightest_data));
        }
        let fallback = self.lightest_with_one_data_bit();
        for weight in 3..fallback.len() {
            match search::shortest(ring, weight, self.span(), budget) {
                Search::Found(terms) => return Distance::exactly(terms),
                Search::NoneExists => {}
                Search::StoppedAt(_) => {
                    return Distance { at_least: weight, witness: at_the_left(fallback) };
                }
            }
        }
        Distance::exactly(fallback)
    }

    /// Any power of x plus its own remainder is a multiple; the first of these is the key itself.
    fn lightest_with_one_data_bit(self) -> Vec<usize> {
        let ring = self.ring();
        let powers = ring.powers().enumerate().take(self.span()).skip(ring.degree);
        let (top, remainder) =
            powers.min_by_key(|(_, power)| power.count_ones()).unwrap_or_default();
        terms_of(remainder).chain([top]).collect()
    }

    fn codeword_terms(self, data: u32) -> Vec<usize> {
        let ring = self.ring();
        let data_terms = || terms_of(data.into()).map(|term| term + ring.degree);
        let powers: Vec<u128> = ring.powers().take(self.span()).collect();
        terms_of(data_terms().fold(0, |sum, term| sum ^ powers[term])).chain(data_terms()).collect()
    }
}

/// The flips of a multiple, shifted so that the first is bit 1.
fn at_the_left(terms: Vec<usize>) -> Flips {
    let top = terms.iter().copied().max().unwrap_or(0);
    terms.into_iter().map(|term| top - term).collect()
}

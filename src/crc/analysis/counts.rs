//! Missed errors by their number of flips.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::budget::{Budget, Monitor, choices};
use super::filter::Filter;
use super::{Code, Tally, search, spectrum};

/// Words up to this long get a count for every number of flips; longer ones for the first few.
const FULLY_COUNTED_BITS: usize = 256;
const FIRST_FEW: usize = 32;
/// Even if neither the data nor the key is short, the counts go up to this many flips.
const FEWEST_LISTED: usize = 8;

pub(super) fn by_flips(
    code: Code,
    period: Option<usize>,
    distance: usize,
    listing: Option<spectrum::Listing>,
    monitor: &Monitor,
) -> Vec<Tally> {
    let (len, budget) = (code.word_bits(), &mut Budget::new(monitor));
    let most = if len <= FULLY_COUNTED_BITS { len } else { FIRST_FEW };
    let all: Option<Vec<BigUint>> = if let Some(listing) = listing {
        Some(listing.by_weight.into_iter().skip(1).map(BigUint::from).collect())
    } else if code.ring().degree <= spectrum::MOST_DUAL_DEGREE {
        spectrum::through_the_dual(code, most, budget).ok()
    } else {
        None
    };
    let listed = if all.is_some() { most } else { FEWEST_LISTED.max(distance + 1).min(len) };
    let mut patterns = BigUint::from(1_u8);
    let tally = |flips: usize| {
        patterns = &patterns * (len + 1 - flips) / flips;
        let missed = match &all {
            Some(counts) => Some(counts.get(flips - 1).cloned().unwrap_or_default()),
            None if flips < distance || code.ring().rules_out(flips) => Some(BigUint::ZERO),
            None => one_by_one(code, flips, period, budget).map(BigUint::from),
        };
        Tally { size: flips, patterns: patterns.clone(), missed }
    };
    (1..=listed).map(tally).collect()
}

/// Counts the multiples that start with 1, each as often as it can be shifted within the word.
/// All the terms but the second lowest are tried in turn, and that one is looked up.
fn one_by_one(
    code: Code,
    flips: usize,
    period: Option<usize>,
    budget: &mut Budget<'_>,
) -> Option<u128> {
    let span = code.span();
    if !budget.affords(choices(span - 1, flips - 2)) {
        return None;
    }
    let period = period.unwrap_or(span);
    if flips == 2 {
        return Some((period..span).step_by(period).map(|apart| (span - apart) as u128).sum());
    }
    let powers: Vec<u128> = code.ring().powers().take(span).collect();
    let first_with: FxHashMap<u128, usize> =
        (1..span).take(period).map(|term| (powers[term], term)).collect();
    let mut filter = Filter::with_room_for(first_with.len());
    first_with.keys().for_each(|power| filter.add(*power));
    let mut missed = 0;
    for top in 1..span {
        budget.spend(choices(top - 1, flips - 3)).ok()?;
        search::subset(&powers, 1..top, flips - 3, powers[0] ^ powers[top], &mut |sum, lowest| {
            if filter.may_have(sum)
                && let Some(first) = first_with.get(&sum).filter(|first| **first < lowest)
            {
                missed += ((lowest - first).div_ceil(period) * (span - top)) as u128;
            }
            false
        });
    }
    Some(missed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::support::key;

    /// Only long keys take this way, so it is checked here against the way for short ones.
    #[test]
    fn counting_one_by_one_agrees_with_the_dual() {
        let monitor = Monitor::default();
        for (value, data_bits) in (3..64).step_by(2).flat_map(|value| [(value, 7), (value, 30)]) {
            let code = Code { key: key(&format!("{value:b}")), data_bits };
            let analysis = code.analyze(&monitor);
            for tally in &analysis.by_flips[1..6] {
                let counted =
                    one_by_one(code, tally.size, analysis.period, &mut Budget::new(&monitor));
                assert_eq!(counted.map(BigUint::from), tally.missed, "{code:?} {}", tally.size);
            }
        }
    }
}

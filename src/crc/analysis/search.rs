//! Finds the shortest multiple of the key with a given number of terms, by meeting in the middle.
//!
//! A shifted multiple is still a multiple, so the lowest term can be taken as 1. For each highest
//! term xᵗ in turn, the terms between must have the same remainder as 1 + xᵗ. The remainders of
//! all ways to pick half of them are kept in a table; each way to pick the other half is looked up.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::budget::{Budget, choices};
use super::filter::Filter;
use super::ring::{Ring, terms_of};

/// Keeps the table near 35 MB.
const MOST_STORED: u64 = 1_800_000;
/// Past this size the table leaves the processor's cache, and a lookup costs more steps.
const CACHED: usize = 100_000;
const STEPS_TO_STORE: u64 = 16;

pub(super) enum Search {
    /// The exponents of the multiple's terms.
    Found(Vec<usize>),
    NoneExists,
    /// The search stopped early. No multiple has a lower degree than this.
    StoppedAt(usize),
}

/// Searches the degrees under `bound`, where no multiple may have fewer than `weight` terms.
/// That is what keeps the two halves from sharing a term.
pub(super) fn shortest(ring: Ring, weight: usize, bound: usize, budget: &mut Budget<'_>) -> Search {
    if ring.rules_out(weight) || bound <= ring.degree {
        return Search::NoneExists;
    }
    if weight == ring.modulus.count_ones() as usize {
        return Search::Found(terms_of(ring.modulus).collect());
    }
    let (stored, probed) = ((weight - 2).div_ceil(2), (weight - 2) / 2);
    let (mut table, mut filter) = (FxHashSet::default(), Filter::with_room_for(0));
    let mut powers = Vec::new();
    for (top, power) in ring.powers().take(bound).enumerate() {
        powers.push(power);
        if top == 0 {
            continue;
        }
        let between = 1..top;
        let probes =
            choices(between.len(), probed).saturating_mul(if table.len() > CACHED { 3 } else { 1 });
        let stores = choices(between.len(), stored - 1).saturating_mul(STEPS_TO_STORE);
        if choices(top, stored) > MOST_STORED
            || budget.spend(probes.saturating_add(stores)).is_err()
        {
            return Search::StoppedAt(top.max(ring.degree));
        }
        let ends = powers[0] ^ power;
        if let Some(half) = subset(&powers, between.clone(), probed, ends, &mut |sum, _| {
            filter.may_have(sum) && table.contains(&sum)
        }) {
            let rest = half.iter().fold(ends, |sum, term| sum ^ powers[*term]);
            let other = subset(&powers, between, stored, rest, &mut |sum, _| sum == 0);
            return Search::Found([vec![0, top], half, other.unwrap_or_default()].concat());
        }
        subset(&powers, between, stored - 1, power, &mut |sum, _| {
            table.insert(sum);
            filter.add(sum);
            false
        });
        if filter.is_too_small_for(table.len()) {
            filter = Filter::with_room_for(table.len());
            table.iter().for_each(|sum| filter.add(*sum));
        }
    }
    Search::NoneExists
}

/// Tries every way to pick `size` exponents from `among`, and returns the first choice that
/// `wanted` accepts. `wanted` gets `sum` XOR the picked powers, and the lowest picked exponent (or
/// the end of the range).
pub(super) fn subset(
    powers: &[u128],
    among: Range<usize>,
    size: usize,
    sum: u128,
    wanted: &mut impl FnMut(u128, usize) -> bool,
) -> Option<Vec<usize>> {
    let first = among.start;
    match size {
        0 => wanted(sum, among.end).then(Vec::new),
        1 => {
            let mut terms = powers[among].iter().zip(first..);
            terms.find(|(power, term)| wanted(sum ^ **power, *term)).map(|(_, term)| vec![term])
        }
        _ => (first + size - 1..among.end).find_map(|highest| {
            let mut terms =
                subset(powers, first..highest, size - 1, sum ^ powers[highest], wanted)?;
            terms.push(highest);
            Some(terms)
        }),
    }
}

//! How many multiples of the key there are of every weight, when the data or the key is short.

use num_bigint::{BigInt, BigUint};

use super::Code;
use super::budget::{Budget, Exhausted, Monitor};

const MOST_LISTED_DATA_BITS: usize = 26;
/// The transform's table has an `i32` for each remainder: 67 MB at this degree.
pub(super) const MOST_DUAL_DEGREE: usize = 24;
const CHUNK: u32 = 1 << 16;

pub(super) struct Listing {
    pub by_weight: Vec<u64>,
    /// The data of a codeword with the fewest 1s, other than the codeword of all zeros.
    pub lightest_data: u32,
}

/// Visits every codeword in Gray-code order, where each differs from the last in one data bit.
/// There is no listing if the data is too long, or if another method is quicker.
pub(super) fn list_codewords(code: Code, monitor: &Monitor) -> Option<Listing> {
    let (ring, budget) = (code.ring(), &mut Budget::new(monitor));
    let has_a_dual = ring.degree <= MOST_DUAL_DEGREE;
    if code.data_bits > if has_a_dual { ring.degree } else { MOST_LISTED_DATA_BITS } {
        return None;
    }
    let remainders: Vec<u128> = ring.powers().take(code.span()).skip(ring.degree).collect();
    let mut by_weight = vec![0; code.span() + 1];
    let (mut remainder, mut lightest) = (0, u64::from(u32::MAX) << 32);
    for step in 1..1_u32 << code.data_bits {
        if step % CHUNK == 0 {
            budget.spend(CHUNK.into()).ok()?;
        }
        let data = step ^ step >> 1;
        remainder ^= remainders[step.trailing_zeros() as usize];
        let weight = data.count_ones() + remainder.count_ones();
        by_weight[weight as usize] += 1;
        // One number is quicker to compare than a pair.
        lightest = lightest.min(u64::from(weight) << 32 | u64::from(data));
    }
    Some(Listing { by_weight, lightest_data: lightest as u32 })
}

/// The counts for 1 to `most` flips, by the MacWilliams identity.
///
/// For each mask over the remainder's bits, give every position the sign of the parity of its
/// masked remainder. Over all masks, the product of a pattern's signs averages to 1 if the
/// pattern's remainder is zero and to 0 if not. The sum of those products over all patterns of j
/// flips depends only on the sum of the signs, and is a Krawtchouk polynomial in it.
pub(super) fn through_the_dual(
    code: Code,
    most: usize,
    budget: &mut Budget<'_>,
) -> Result<Vec<BigUint>, Exhausted> {
    let (ring, span) = (code.ring(), code.span());
    let mut sign_sums = vec![0_i32; 1 << ring.degree];
    for power in ring.powers().take(span) {
        sign_sums[power as usize] += 1;
    }
    budget.spend((sign_sums.len() / 8 * ring.degree) as u64)?;
    walsh_hadamard(&mut sign_sums);
    let mut masks_by_sum = vec![0_u64; 2 * span + 1];
    for sum in sign_sums {
        masks_by_sum[span.saturating_add_signed(sum as isize)] += 1;
    }

    let mut totals = vec![BigInt::ZERO; most.min(span)];
    for (index, masks) in masks_by_sum.into_iter().enumerate().filter(|(_, masks)| *masks > 0) {
        let sum = index as i64 - span as i64;
        let (mut before, mut current) = (BigInt::ZERO, BigInt::from(masks));
        for (flips, total) in totals.iter_mut().enumerate() {
            let next = (&current * sum - before * (span + 1 - flips)) / (flips + 1);
            *total += &next;
            (before, current) = (current, next);
        }
    }
    Ok(totals.iter().map(|total| total.magnitude() >> ring.degree).collect())
}

/// Turns the number of positions with each remainder into the sum of signs under each mask. Each
/// half is finished before the other is started, so that most of the work stays in the cache.
fn walsh_hadamard(values: &mut [i32]) {
    match values {
        [] | [_] => {}
        // Most calls would be for parts as short as this.
        [a, b, c, d] => {
            let (low, high) = ([*a + *b, *a - *b], [*c + *d, *c - *d]);
            [*a, *b, *c, *d] =
                [low[0] + high[0], low[1] + high[1], low[0] - high[0], low[1] - high[1]];
        }
        _ => {
            let (low, high) = values.split_at_mut(values.len() / 2);
            walsh_hadamard(low);
            walsh_hadamard(high);
            for (low, high) in low.iter_mut().zip(high) {
                (*low, *high) = (*low + *high, *low - *high);
            }
        }
    }
}

//! Hex, four bits to a digit with leading zeros kept.

use super::Quantity;
use super::binary::{is_separator, lookalike};
use super::brackets::unwrapped;
use super::error::Fault;
use super::symbols::{self, Symbol, strip_prefix, strip_suffix, trim};
use crate::crc::{Bits, Word};

/// Splits a key's `0x1021/16` into the number and the degree.
pub(super) fn split_degree(side: &[Symbol], quantity: Quantity) -> (&[Symbol], Option<usize>) {
    let slash = side.iter().rposition(|symbol| symbol.c == '/');
    let Some(slash) = slash.filter(|_| quantity == Quantity::Key) else {
        return (side, None);
    };
    let digits = symbols::spelling(trim(&side[slash + 1..]));
    if digits.is_empty() || !digits.chars().all(|c| c.is_ascii_digit()) {
        return (side, None);
    }
    (unwrapped(&side[..slash]), Some(digits.parse().unwrap_or(usize::MAX)))
}

/// Reads `digits`, which are `whole` without its base suffix.
pub(super) fn read(digits: &[Symbol], whole: &[Symbol], quantity: Quantity) -> Result<Bits, Fault> {
    let groups = || {
        let groups = digits.split(|symbol| is_separator(symbol.c));
        groups.filter(|group| !group.is_empty())
    };
    let is_list = groups().skip(1).any(|group| bare(group).len() < group.len())
        || groups().next().is_some_and(|first| strip_suffix(first, "h").is_some());
    let mut bits = Vec::new();
    for group in groups() {
        for symbol in bare(group) {
            let digit = symbol.c.to_digit(16).ok_or_else(|| stray(*symbol))?;
            bits.extend(Word::new(digit.into(), 4).iter());
            if bits.len() > quantity.max_bits() {
                return Err(quantity.too_long(symbol.place()));
            }
        }
        if is_list && (bare(group).len() % 2 == 1 || bare(group).is_empty()) {
            let cause = "in a list, this could be a whole byte or only its digits";
            let fix = "write each byte with two digits, as in 0x01 0x02";
            return Err(Fault::new(symbols::place(group), cause, fix));
        }
    }
    if bits.is_empty() {
        let place = symbols::place(whole);
        return Err(Fault::new(place, "there are no hex digits here", "write them, as in 0x1F"));
    }
    Ok(bits.into_iter().collect())
}

fn bare(group: &[Symbol]) -> &[Symbol] {
    strip_prefix(group, "0x").or_else(|| strip_suffix(group, "h")).unwrap_or(group)
}

fn stray(symbol: Symbol) -> Fault {
    let fix = match symbol.c {
        '/' => "only a key states its degree, with a number as in 0x1021/16",
        _ => "hex digits are 0 to 9 and A to F",
    };
    let cause = format!("'{}' is not a hex digit", symbol.c);
    lookalike(symbol).unwrap_or_else(|| Fault::new(symbol.place(), cause, fix))
}

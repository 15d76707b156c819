//! Tells which notation a value is in, and whether several spellings agree.

use std::ops::Range;

use super::brackets::unwrapped;
use super::error::Fault;
use super::symbols::{self, Symbol, strip_prefix, strip_suffix};
use super::{Order, Presenter, Quantity, binary, hex, octal, polynomial};
use crate::crc::Bits;

/// The notation that a value was written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Bits,
    /// Says nothing of leading zeros, unless it writes their coefficients out.
    Polynomial,
    /// With the degree, if a key states it as in `0x1021/16`.
    Hex(Option<usize>),
    Octal,
    Text,
}

#[derive(Clone, Debug)]
pub(super) struct Value {
    pub bits: Bits,
    pub notation: Notation,
    pub place: Range<usize>,
}

pub(super) fn read(side: &[Symbol], quantity: Quantity) -> Result<Value, Fault> {
    let (number, degree) = hex::split_degree(side, quantity);
    let (bits, notation) = if polynomial::is_meant(side) {
        (polynomial::read(side, quantity)?, Notation::Polynomial)
    } else if let Some(digits) = hex_digits(number) {
        (hex::read(digits, number, quantity)?, Notation::Hex(degree))
    } else if let Some(digits) = strip_prefix(side, "0o").or_else(|| before_base(side, "8", None)) {
        (octal::read(digits, quantity)?, Notation::Octal)
    } else {
        let digits = before_base(side, "2", Some("b")).unwrap_or(side);
        (binary::read(digits, side, quantity)?, Notation::Bits)
    };
    let place = symbols::place(side);
    Ok(Value { bits, notation, place })
}

fn hex_digits(number: &[Symbol]) -> Option<&[Symbol]> {
    if strip_prefix(number, "0x").is_some() {
        return Some(number);
    }
    // A word such as "high" ends in h without being hex.
    let could_be_hex = |symbol: &Symbol| !matches!(symbol.c, 'g' | 'i'..='z' | 'G' | 'I'..='Z');
    before_base(number, "16", Some("h")).filter(|digits| digits.iter().all(could_be_hex))
}

/// The digits of `1011₂`, `1011_2`, `(1011)2` or `1011b`.
fn before_base<'a>(number: &'a [Symbol], base: &str, letter: Option<&str>) -> Option<&'a [Symbol]> {
    let bracketed = |digits: &&[Symbol]| digits.last().is_some_and(|last| last.c == ')');
    strip_suffix(number, &format!("_{{{base}}}"))
        .or_else(|| strip_suffix(number, &format!("_{base}")))
        .or_else(|| strip_suffix(number, base).filter(bracketed))
        // 0b is a prefix with nothing after it, not a zero with a suffix.
        .or_else(|| strip_suffix(number, letter?).filter(|_| !is_bare_prefix(number)))
        .map(unwrapped)
        .filter(|digits| !digits.is_empty())
}

fn is_bare_prefix(number: &[Symbol]) -> bool {
    strip_prefix(number, "0b").is_some_and(<[Symbol]>::is_empty)
}

pub(super) fn of_text(text: &str, place: Range<usize>, quantity: Quantity) -> Result<Value, Fault> {
    let bytes = text[place.clone()].as_bytes();
    let most_bytes = quantity.max_bits() / 8;
    if bytes.is_empty() {
        return Err(Fault::new(place, "nothing follows text:", "write the text, as in text:Hi"));
    }
    if bytes.len() > most_bytes {
        return Err(quantity.too_long(place.start + most_bytes..place.end));
    }
    let (bits, notation) = (Bits::from_bytes(bytes), Notation::Text);
    Ok(Value { bits, notation, place })
}

/// The value that all the spellings give, with the leading zeros of any that has them.
pub(super) fn agreed(values: Vec<Value>, order: Order) -> Result<Value, Fault> {
    let mut values = values.into_iter();
    let missing = || Fault::new(0..0, "there is no value", "write bits such as 1011");
    let first = values.next().ok_or_else(missing)?;
    values.try_fold(first, |left, right| {
        let (short, long) =
            if left.bits.len() <= right.bits.len() { (&left, &right) } else { (&right, &left) };
        let same_terms = short.bits.without_leading_zeros() == long.bits.without_leading_zeros();
        if short.bits == long.bits || same_terms && short.notation == Notation::Polynomial {
            return Ok(long.clone());
        }
        let is_padded_hex = matches!(long.notation, Notation::Hex(_))
            && short.bits.len().next_multiple_of(4) == long.bits.len();
        if same_terms && is_padded_hex {
            return Ok(short.clone());
        }
        let [one, other] =
            [&left, &right].map(|side| Presenter::in_order(order).bits(&side.bits).abridged(40));
        let cause = format!("the two sides differ: {one} and {other}");
        Err(Fault::new(right.place, cause, "keep only the side that you mean"))
    })
}

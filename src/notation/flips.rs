//! Errors as people give them: positions, or a pattern.

use super::brackets::unwrapped;
use super::error::Error;
use super::error::Fault;
use super::symbols::{self, Symbol};
use super::{Order, Quantity, read_bits_in, read_positions};
use crate::crc::{Flips, Key};
use crate::text::{argument, count, power};

/// Positions for `--flip`.
pub(crate) struct FlipList {
    pub positions: Vec<usize>,
    /// Whether the positions could also have been meant as an error pattern.
    pub look_like_a_mask: bool,
}

/// A mask as long as the word of `len` bits is refused, and so is any pattern that is no position.
pub(crate) fn read_flip_positions(text: &str, len: usize) -> Result<FlipList, Error> {
    let symbols = symbols::fold(text);
    let items = unwrapped(&symbols).split(|symbol| matches!(symbol.c, ',' | ' ' | '_'));
    let items: Vec<&[Symbol]> = items.filter(|item| !item.is_empty()).collect();
    let only_bits = items.concat().iter().all(|symbol| matches!(symbol.c, '0' | '1'));
    let is_too_long = |item: &&[Symbol]| item.len() > len.to_string().len().max(2);
    let look_like_a_mask = only_bits
        && (items.iter().any(is_too_long)
            || items.len() > 2 && items.iter().all(|item| item.len() == 1));
    let positions = read_positions(text);
    let is_a_pattern = match &positions {
        Ok(positions) => {
            look_like_a_mask
                && (items.concat().len() == len || Flips::at_positions(positions, len).is_err())
        }
        Err(_) => read_bits_in(Order::HighFirst, text, Quantity::Data).is_ok(),
    };
    if is_a_pattern {
        let fix = "give it to --error; --flip takes positions counted from 1, as in 4 or \"1,8\"";
        return Err(Error::in_all_of(text, "this is an error pattern, not a position", fix));
    }
    Ok(FlipList { positions: positions?, look_like_a_mask })
}

/// A mask, hex or E(x) for a word of `len` bits. Its lowest power is the word's lowest.
pub(crate) fn read_error_pattern(
    text: &str,
    order: Order,
    key: Key,
    len: usize,
) -> Result<Flips, Error> {
    let given = read_bits_in(order, text, Quantity::Word(key))
        .map_err(|error| meant_as_positions(text, len).unwrap_or(error))?;
    let pattern = given.bits.without_leading_zeros();
    let Some(first) = len.checked_sub(pattern.len()) else {
        let (highest, size) = (power(pattern.len() - 1), count(len, "bit"));
        let cause = format!("the error has a 1 at {highest}, beyond the word of {size}");
        let fix = format!("the word's highest power is {}", power(len - 1));
        return Err(Error::in_all_of(text, cause, fix));
    };
    Ok(crate::crc::ones(pattern.as_slice()).map(|index| first + index).collect())
}

/// The error for text that is no pattern, if it does give positions in the word.
fn meant_as_positions(text: &str, len: usize) -> Option<Error> {
    let positions = read_positions(text).ok().filter(|at| Flips::at_positions(at, len).is_ok())?;
    let list = Vec::from_iter(positions.iter().map(usize::to_string)).join(",");
    let list = argument(&list).unwrap_or(list);
    let fix = format!("to flip bits by position, use --flip {list}, or the tutor's f key");
    let fault = Fault::new(0..text.len(), "an error pattern is bits, hex or E(x)", fix);
    Some(Error::new(
        text,
        fault.or_in_a_form(
            "to flip bits by position, open Errors in the menu, and choose Flip bits",
        ),
    ))
}

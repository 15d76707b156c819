//! Octal, three bits to a digit, as tables of codes give their generators.

use super::Quantity;
use super::binary::is_separator;
use super::error::Fault;
use super::symbols::{self, Symbol};
use crate::crc::{Bits, Word};

pub(super) fn read(digits: &[Symbol], quantity: Quantity) -> Result<Bits, Fault> {
    let mut bits = Vec::new();
    for symbol in digits.iter().filter(|symbol| !is_separator(symbol.c)) {
        let stray = || {
            Fault::new(
                symbol.place(),
                format!("'{}' is not an octal digit", symbol.c),
                "octal digits are 0 to 7",
            )
        };
        let digit = Word::new(symbol.c.to_digit(8).ok_or_else(stray)?.into(), 3);
        // A key in octal always has its top bit, so zeros before that are only padding.
        let is_padding = quantity == Quantity::Key && bits.is_empty();
        bits.extend(digit.iter().skip_while(|bit| is_padding && !bit));
        if bits.len() > quantity.max_bits() {
            return Err(quantity.too_long(symbol.place()));
        }
    }
    if bits.is_empty() {
        return Err(Fault::new(
            symbols::place(digits),
            "there are no bits here",
            "write octal as in 0o13",
        ));
    }
    Ok(bits.into_iter().collect())
}

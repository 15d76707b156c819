//! The value of a CRC, as a device or a calculator shows it.

use super::error::{Error, Fault};
use super::suggestions::{Suggestion, in_words};
use super::{Wanted, read_bytes};
use crate::crc::Bits;

/// A CRC's value: a number in hex, or its bytes from the left.
pub(crate) fn read_value(text: &str) -> Result<Bits, Error> {
    let digits = text.trim();
    if let (Ok(number), true) = (digits.parse::<u128>(), digits.len() > 1 && digits.len() < 33) {
        let readings = [(digits.to_owned(), "hex"), (format!("{number:x}"), "decimal")];
        let fix = in_words(readings.map(|(rest, means)| Suggestion { prefix: "0x", rest, means }))
            .unwrap_or_default();
        return Err(Error::new(
            text,
            Fault::new(0..text.len(), "this could be hex or decimal", fix),
        ));
    }
    let is_bare_hex = !digits.starts_with("0b") && digits.chars().all(|c| c.is_ascii_hexdigit());
    let marked = format!("0x{digits}");
    let bits = read_bytes(
        if is_bare_hex && !digits.is_empty() { &marked } else { text },
        Wanted::ANY_BYTES,
    )?
    .bits;
    if bits.len() > 128 {
        return Err(Error::new(
            text,
            Fault::new(
                0..text.len(),
                "a CRC has at most 128 bits",
                "give the data first, and then the CRC",
            ),
        ));
    }
    Ok(bits)
}

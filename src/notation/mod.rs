//! Reads bits and keys as people write them, and refuses what could be read two ways.

mod aliases;
mod binary;
mod brackets;
mod bytes;
mod crc_value;
mod equation;
mod error;
mod file_text;
mod flips;
mod hex;
mod key;
mod known_keys;
mod names;
mod numbers;
mod octal;
mod order;
mod parameters;
mod polynomial;
mod presenter;
mod sentence;
mod suggestions;
mod symbols;
#[cfg(test)]
mod tests;
mod value;

pub use error::Error;

pub(crate) use bytes::{Wanted, given_bytes, read_bytes};
pub(crate) use crc_value::read_value;
pub(crate) use file_text::decode;
pub(crate) use flips::{read_error_pattern, read_flip_positions};
pub(crate) use key::{GivenKey, read_key_in};
pub(crate) use known_keys::known_key_of_this_width;
pub(crate) use names::{
    everyday_name, meanings, names_to_complete, read_standard, search_standards,
};
pub(crate) use numbers::{read_number, read_positions};
pub(crate) use order::Order;
pub(crate) use presenter::{HasBits, Presenter, Written};
pub(crate) use value::Notation;

use std::sync::Arc;

use crate::crc::{Bits, Key};
use crate::text::{count, grouped, power};
use error::Fault;
use value::Value;

pub(crate) const MAX_DATA_BITS: usize = 100_000;
/// Room for the longest data as a polynomial in UTF-16.
pub(crate) const MAX_TEXT_BYTES: usize = 4 << 20;

/// Reads data of up to 100,000 bits: bits, hex, octal, a polynomial, or `text:` as UTF-8.
///
/// ```
/// use crc_tutor::notation::read_data;
///
/// assert_eq!(read_data("M = 0x0F")?.to_string(), "00001111");
/// assert!(read_data("10x100").is_err());
/// # Ok::<(), crc_tutor::notation::Error>(())
/// ```
pub fn read_data(text: &str) -> Result<Bits, Error> {
    read_given_bits(text, Quantity::Data).map(|given| given.bits)
}

/// Reads a key of up to 128 bits: bits, hex, a polynomial, or the name of a standard CRC.
pub fn read_key(text: &str) -> Result<Key, Error> {
    read_key_in(Order::HighFirst, text).map(|given| given.key)
}

/// What is being read, which sets the limit and the words of an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quantity {
    Data,
    Key,
    /// A received word or a student's answer, which may be as long as a codeword of this key.
    Word(Key),
}

impl Quantity {
    pub fn max_bits(self) -> usize {
        match self {
            Self::Data => MAX_DATA_BITS,
            Self::Key => Key::MAX_BITS,
            Self::Word(key) => MAX_DATA_BITS + key.degree(),
        }
    }

    fn noun(self) -> &'static str {
        match self {
            Self::Data => "data",
            Self::Key => "key",
            Self::Word(_) => "word",
        }
    }

    pub fn past_limit(self) -> String {
        let limit = format!("past the limit of {} bits", grouped(self.max_bits()));
        let reason = match self {
            Self::Word(_) => format!(" ({} data bits and the remainder)", grouped(MAX_DATA_BITS)),
            _ => String::new(),
        };
        format!("the {} is {limit}{reason}", self.noun())
    }

    fn too_long(self, place: std::ops::Range<usize>) -> Fault {
        Fault::new(place, self.past_limit(), "shorten it")
    }
}

/// How a value was written, which the editor shows again and results follow.
#[derive(Clone, Debug)]
pub(crate) struct Spelling {
    pub text: Arc<str>,
    pub notation: Notation,
    pub order: Order,
    /// The number of bits, where that was stated apart from the text.
    pub length: Option<usize>,
    /// What the writer should know of how it was read.
    pub note: Option<Arc<str>>,
}

impl Spelling {
    fn new(text: &str, notation: Notation, order: Order) -> Self {
        let is_spaced =
            equation::literal_text(text).is_some_and(|letters| text[letters].starts_with(' '));
        let note = is_spaced.then(|| "the space after text: is part of the text".into());
        Self { text: text.into(), notation, order, length: None, note }
    }
}

/// Bits, and how they were written.
#[derive(Clone, Debug)]
pub(crate) struct GivenBits {
    pub bits: Bits,
    pub spelling: Spelling,
}

impl GivenBits {
    /// With zeros added or taken away at the high end, to make a word of `len` bits.
    pub fn of_length(self, len: usize) -> Result<Self, BeyondTheWord> {
        let terms = self.bits.without_leading_zeros();
        let zeros =
            len.checked_sub(terms.len()).ok_or(BeyondTheWord { needed: terms.len(), len })?;
        let spelling = Spelling { length: Some(len), ..self.spelling };
        Ok(Self { bits: Bits::zeros(zeros).followed_by(&terms), spelling })
    }
}

/// A 1 that a word of the stated length has no place for.
#[derive(Debug, thiserror::Error)]
#[error("the word has a 1 at {}, beyond {}; it needs at least {needed}", power(needed - 1), count(len, "bit"))]
pub(crate) struct BeyondTheWord {
    needed: usize,
    len: usize,
}

pub(crate) fn read_word_length(text: &str, key: Key) -> Result<usize, Error> {
    let lengths = key.len() as u64..=Quantity::Word(key).max_bits() as u64;
    Ok(read_number(text, "with this key, the word's length", lengths)? as usize)
}

pub(crate) fn read_given_bits(text: &str, quantity: Quantity) -> Result<GivenBits, Error> {
    read_bits_in(Order::HighFirst, text, quantity)
}

/// The bits come back highest power first, in whichever order they were written.
pub(crate) fn read_bits_in(
    order: Order,
    text: &str,
    quantity: Quantity,
) -> Result<GivenBits, Error> {
    let Value { bits, notation, .. } =
        read_any(order, text, quantity).map_err(|fault| Error::new(text, fault))?;
    Ok(GivenBits { bits, spelling: Spelling::new(text, notation, order) })
}

fn read_any(order: Order, text: &str, quantity: Quantity) -> Result<Value, Fault> {
    let values = match equation::literal_text(text) {
        Some(literal) => value::of_text(text, literal, quantity).map(|value| vec![value]),
        None => equation::values(text, quantity)
            .map_err(|fault| sentence::or_a_sentence(fault, text, quantity)),
    };
    value::agreed(values?.into_iter().map(|value| order.read(value, quantity)).collect(), order)
}

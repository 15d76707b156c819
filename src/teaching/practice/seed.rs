//! A seed: a number, or any text such as a student number.

use std::fmt;

use unicode_normalization::UnicodeNormalization;

use crate::crc::{Bits, Encoding, Key};
use crate::notation::read_number;
use crate::text::{harmless, shortened};

/// The lower terms of CRC-64/ECMA-182's polynomial. What a text seed gives depends on them.
const TEXT_KEY: u128 = 0x42f0_e1eb_a9ea_3693;
const LONGEST_SHOWN: usize = 60;

/// What a run of problems is made from.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(untagged)]
pub enum Seed {
    Number(u64),
    Text(String),
}

impl Seed {
    /// A new seed that is short enough to write on a board.
    pub fn fresh(entropy: u64) -> Self {
        Self::Number(1000 + entropy % 9000)
    }

    /// Systems differ in how they encode an accent, so text is normalised.
    pub fn read(text: &str) -> Result<Self, &'static str> {
        match read_number(text, "a seed", 0..=u64::MAX) {
            Ok(number) => Ok(Self::Number(number)),
            Err(_) if text.trim().is_empty() => {
                Err("the seed is empty; write a number or any text")
            }
            Err(_) => Ok(Self::Text(text.trim().nfc().collect())),
        }
    }

    /// The whole seed. What is displayed may be shortened.
    pub fn as_typed(&self) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Text(text) => text.clone(),
        }
    }

    /// The start of the random generator's key. No text gives what a number does.
    pub(super) fn bytes(&self, level: u8) -> Vec<u8> {
        let (number, is_text) = match self {
            Self::Number(number) => (u128::from(*number), false),
            Self::Text(text) => {
                let key = Key::with_top_bit(TEXT_KEY, 64);
                let sent = Encoding::new(Bits::from_bytes(text.as_bytes()), key);
                (sent.division().remainder_word().value(), true)
            }
        };
        [&number.to_le_bytes()[..8], &[level, u8::from(is_text)]].concat()
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => f.write_str(&harmless(&shortened(text, LONGEST_SHOWN))),
        }
    }
}

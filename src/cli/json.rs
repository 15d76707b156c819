//! The JSON fields that every division has.

use std::fmt::Display;

use serde::{Serialize, Serializer};

use crate::crc::{Bits, Division, Key, Row};

/// Written as a string, straight from its `Display`.
pub struct Text<T>(pub T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

#[derive(Serialize)]
pub struct DivisionFields<'a> {
    key: Text<Key>,
    quotient: Text<&'a Bits>,
    remainder: Text<Bits>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Steps<'a>>,
}

impl<'a> DivisionFields<'a> {
    pub fn new(division: &'a Division, steps: bool) -> Self {
        Self {
            key: Text(division.key()),
            quotient: Text(division.quotient()),
            remainder: Text(division.remainder()),
            steps: steps.then_some(Steps(division)),
        }
    }
}

/// The rows, worked out as they are written.
struct Steps<'a>(&'a Division);

#[derive(Serialize)]
struct Step {
    window: Text<Bits>,
    divisor: Text<Bits>,
    result: Text<Bits>,
    quotient_bit: Text<u8>,
    pulled_down: Option<Text<u8>>,
}

impl Serialize for Steps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.rows().map(|row: Row| Step {
            window: Text(row.window()),
            divisor: Text(row.divisor()),
            result: Text(row.result()),
            quotient_bit: Text(row.quotient_bit().into()),
            pulled_down: row.pulled_down().map(|bit| Text(bit.into())),
        }))
    }
}

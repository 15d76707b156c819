//! The JSON fields that every division has.

use std::fmt::Display;

use serde::{Serialize, Serializer};

use super::Finding;
use crate::crc::{Division, Row, Verdict};
use crate::notation::{Presenter, Written};

/// Written as a string, straight from its `Display`.
pub struct Text<T>(pub T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

#[derive(Serialize)]
pub struct DivisionFields<'a> {
    key: Written<'a>,
    #[serde(flatten)]
    outcome: OutcomeFields<'a>,
}

/// What a division finds. Its steps are the board's, so they always have the highest power first.
#[derive(Serialize)]
pub struct OutcomeFields<'a> {
    quotient: Written<'a>,
    remainder: Written<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Steps<'a>>,
}

impl<'a> DivisionFields<'a> {
    pub fn new(division: &'a Division, presenter: Presenter, steps: bool) -> Self {
        Self {
            key: presenter.key(division.key()),
            outcome: OutcomeFields::new(division, presenter, steps),
        }
    }
}

impl<'a> OutcomeFields<'a> {
    pub fn new(division: &'a Division, presenter: Presenter, steps: bool) -> Self {
        Self {
            quotient: presenter.bits(division.quotient()),
            remainder: presenter.remainder(division.remainder_word()),
            steps: steps.then_some(Steps(division)),
        }
    }
}

/// The rows, worked out as they are written.
struct Steps<'a>(&'a Division);

#[derive(Serialize)]
struct Step<'a> {
    window: Written<'a>,
    divisor: Written<'a>,
    result: Written<'a>,
    quotient_bit: Text<u8>,
    pulled_down: Option<Text<u8>>,
}

impl Serialize for Steps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.rows().map(|row: Row| Step {
            window: Presenter::BOARD.bits(row.window),
            divisor: Presenter::BOARD.bits(row.divisor),
            result: Presenter::BOARD.bits(row.xor()),
            quotient_bit: Text(row.quotient_bit().into()),
            pulled_down: row.pulled_down().map(|bit| Text(bit.into())),
        }))
    }
}

/// A verdict's name in JSON, and how the command ends.
pub fn verdict(verdict: Verdict) -> (&'static str, Finding) {
    match verdict {
        Verdict::NoErrorDetected => ("no-error-detected", Finding::Fine),
        Verdict::ErrorDetected => ("error-detected", Finding::Wrong),
        Verdict::ErrorMissed => ("error-missed", Finding::Fine),
    }
}

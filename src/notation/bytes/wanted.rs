//! What a standard can take.

use super::WRITE_BYTES;
use super::reading::{Confidence, Kind, Reading};
use crate::crc::{Packing, Standard};
use crate::notation::error::Fault;
use crate::notation::{Presenter, Quantity};
use crate::text::{argument, count};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wanted {
    pub quantity: Quantity,
    shape: Shape,
    least_bits: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shape {
    AnyBits,
    /// No standard is named yet. Loose bits are taken only if the text has no likelier reading.
    RatherBytes,
    WholeBytes,
    BitsAsSent,
}

impl Wanted {
    pub const ANY_BYTES: Self =
        Self { quantity: Quantity::Data, shape: Shape::RatherBytes, least_bits: 0 };

    pub fn data(standard: &Standard, packing: Packing) -> Self {
        let shape = match packing {
            Packing::AsSent => Shape::BitsAsSent,
            Packing::InBytes if standard.reflects_bytes => Shape::WholeBytes,
            Packing::InBytes => Shape::AnyBits,
        };
        Self { shape, ..Self::ANY_BYTES }
    }

    /// Data that ends in its CRC.
    pub fn frame(standard: &Standard, packing: Packing) -> Self {
        Self {
            quantity: Quantity::Word(standard.key()),
            least_bits: standard.width + 1,
            ..Self::data(standard, packing)
        }
    }

    pub(super) fn takes(self, reading: &Reading) -> bool {
        let (len, is_settled) = (reading.bits.len(), reading.confidence >= Confidence::Usual);
        let has_the_shape = match self.shape {
            Shape::AnyBits => true,
            Shape::RatherBytes => len.is_multiple_of(8) || is_settled,
            Shape::WholeBytes => len.is_multiple_of(8),
            Shape::BitsAsSent => reading.kind == Kind::Bits,
        };
        has_the_shape && (self.least_bits..=self.quantity.max_bits()).contains(&len)
    }

    /// Why a reading is not taken, with a `hint` at others that would be. A frame that is only
    /// too short is left to its check, which says so.
    pub(super) fn refusal(self, read: &Reading, text: &str, hint: Option<String>) -> Option<Fault> {
        let place = 0..text.len();
        let (len, is_bits) = (read.bits.len(), read.kind == Kind::Bits);
        let (cause, fix) = match self.shape {
            _ if len > self.quantity.max_bits() => return Some(self.quantity.too_long(place)),
            Shape::BitsAsSent if !is_bits => {
                let bits = argument(&Presenter::BOARD.bits(&read.bits).digits());
                let fix = bits
                    .filter(|_| !len.is_multiple_of(8))
                    .map(|bits| format!("write {bits}, if that is their order"));
                let leave_it_out = "leave it out: the standard knows the order of a byte's bits";
                let cause = "--low-first, or a form's \"as sent\", is for bits in the order sent"
                    .to_owned();
                (cause, fix.unwrap_or(leave_it_out.to_owned()))
            }
            Shape::WholeBytes if !len.is_multiple_of(8) => {
                let as_sent = "--low-first, or a form's \"as sent\", takes bits in the order sent";
                let fix = match (is_bits, hint) {
                    (true, Some(hint)) => format!("{as_sent}; {hint}"),
                    (true, None) => as_sent.to_owned(),
                    (false, hint) => hint.unwrap_or(WRITE_BYTES.to_owned()),
                };
                let cause = "this standard reflects each byte, so it needs whole bytes";
                (format!("{cause}, not {}", count(len, "bit")), fix)
            }
            _ => return None,
        };
        Some(Fault::new(place, cause, fix))
    }
}

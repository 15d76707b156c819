//! A real CRC: data or a frame, and a standard's name or parameters.

use crate::crc::{Packing, Standard};
use crate::notation::{self, Wanted};
use crate::teaching::narration::standard::{each_value, parameters, polynomial_note};
use crate::teaching::{Side, real_problem};
use crate::text::prose;
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Bytes, Complaint, Field, Form};

const ADVICE: &str = "Data is text (text:Hi), a dump (01 03 FF), bits or file:PATH; a receiver's ends in its CRC. The standard is a name, or width= poly= init= refin= refout= xorout=. ";

pub fn form(standard: &str, data: &str, side: Side, packing: Packing) -> Form {
    let bits = Field::new("Bits", if packing == Packing::AsSent { "as sent" } else { "in bytes" });
    let fields =
        [Field::new("Data", data), Field::new("Standard", standard), Field::of_side(side), bits];
    Form::new("A real CRC", ADVICE, fields, |[data, name, side, bits]| {
        let (side, packing) = (
            side.side(),
            bits.one_of(&[("in bytes", Packing::InBytes), ("as sent", Packing::AsSent)]),
        );
        let standard = name.read(|text| {
            let standard = notation::read_standard(text)?;
            let note = polynomial_note(&standard).map(|note| format!("\n{note}"));
            Ok((standard, prose![format!("{}: {}", standard.name, parameters(&standard)), note]))
        });
        let wanted = |standard: Standard| {
            Wanted::by(&standard, side == Some(Side::Receiver), packing.unwrap_or(Packing::InBytes))
        };
        let bytes = data.bytes(standard.map_or(Wanted::ANY_BYTES, wanted))?;
        let shared = notation::meanings(name.text());
        if let (Bytes::Typed(given), [_, _, ..], Some(Side::Sender)) = (&bytes, &shared[..], side) {
            name.echo = Err(Complaint::new(each_value(&shared, &given.bits), ""));
        }
        let (standard, side, packing) = (standard?, side?, packing?);
        Some(bytes.then(move |given| {
            Ok(Outcome::Load(
                real_problem(standard, given, side, packing).map_err(|error| error.to_string())?,
            ))
        }))
    })
}

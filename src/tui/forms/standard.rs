//! A real CRC: data or a frame, and a standard's name or parameters.

use crate::crc::{Packing, Standard};
use crate::notation::{self, Wanted};
use crate::teaching::narration::standard::{caveat, each_value, parameters};
use crate::teaching::{Side, real_problem};
use crate::text::prose;
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Bytes, Choices, Complaint, Field, FileUse, Form};

const ADVICE: &str = "Write text (text:Hi), hex bytes (01 03 FF), bits or file:PATH. A receiver's data ends in its CRC.";
const PACKINGS: &Choices<Packing> = &[("in bytes", Packing::InBytes), ("as sent", Packing::AsSent)];

pub fn form(standard: &str, data: &str, side: Side, packing: Packing) -> Form {
    let bits = Field::choice("Bit order", PACKINGS, packing);
    let fields =
        [Field::new("Data", data), Field::new("Standard", standard), Field::of_side(side), bits];
    Form::new("A real CRC", ADVICE, fields, |[data, name, side, bits]| {
        let (side, packing) = (side.side(), bits.chosen(PACKINGS));
        let standard = name.read(|text| {
            let standard = notation::read_standard(text)?;
            let note = caveat(&standard).map(|note| format!("\n{note}"));
            Ok((standard, prose![format!("{}: {}", standard.name, parameters(&standard)), note]))
        });
        let wanted = |standard: Standard| side.wants(&standard, packing);
        let bytes = data.bytes(standard.map_or(Wanted::ANY_BYTES, wanted))?;
        let shared = notation::meanings(name.text());
        if let (Bytes::Typed(given), [_, _, ..], Side::Sender) = (&bytes, &shared[..], side) {
            name.echo = Err(Complaint::new(each_value(&shared, &given.bits), ""));
        }
        let standard = standard?;
        Some(bytes.then(move |given| {
            Ok(Outcome::Load(
                real_problem(standard, given, side, packing).map_err(|error| error.to_string())?,
            ))
        }))
    })
    .leading_with(3)
    .taking_a_file(FileUse::Bytes)
}

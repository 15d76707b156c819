//! A frame, or data and the CRC that some device gives for it.

use crate::notation::{Wanted, read_value};
use crate::teaching::identify::{Identification, WholeFrame};
use crate::text::prose;
use crate::tui::screen::Outcome;
use crate::tui::screens::findings::Findings;
use crate::tui::widgets::form::{Field, FileUse, Form};

pub fn form() -> Form {
    let advice = "Data is a whole frame, or the bytes that the CRC covers: a dump (01 03 FF), text (text:Hi) or file:PATH. A value is hex (0x4b37), or its bytes as they stand (37 4B).";
    let fields = [Field::new("Data", "01 03 02 01 84 B9 B7"), Field::new("Value", "")];
    Form::new("Which CRC is it?", advice, fields, |[data, value]| {
        let value = value.unless_empty("the last bytes of the data", |value| {
            value.read(|text| {
                let bits = read_value(text)?;
                let echo = prose!["reads as ", bits.hex()];
                Ok((bits, echo))
            })
        });
        let (data, value) = data.bytes(Wanted::ANY_BYTES).zip(value)?;
        Some(data.then(move |data| {
            Ok(Outcome::replace_with(match value {
                Some(value) => Findings::of_standards(Identification::new(data, value)),
                None => Findings::of_a_frame(WholeFrame::new(data)),
            }))
        }))
    })
    .taking_a_file(FileUse::Bytes)
}

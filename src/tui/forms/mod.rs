//! Each form has a file, which says what the form asks for and what applying the form does.

pub mod divide;
pub mod error_pattern;
pub mod explain;
pub mod identify;
#[cfg(not(target_family = "wasm"))]
pub mod lesson_file;
pub mod receive;
pub mod save_picture;
pub mod save_progress;
pub mod save_replay;
pub mod save_working;
pub mod seed;
pub mod send;
pub mod standard;
#[cfg(test)]
mod tests;
pub mod worksheet;

use super::widgets::form::Form;
use crate::crc::Computation;
use crate::notation::Spelling;
use crate::teaching::narration::standard::as_typed;
use crate::teaching::{Draft, Problem, Side};

/// The form that edits a problem as it was given.
pub fn editor(problem: &Problem) -> Form {
    let of_standard = |work: &Computation, data: &Spelling, side: Side| {
        standard::form(&as_typed(&work.standard), &data.text, side, work.packing)
    };
    match problem {
        Problem::Standard(real) => of_standard(&real.computation, &real.spelling, Side::Sender),
        Problem::Frame(frame) => {
            of_standard(&frame.check().computation, &frame.spelling, Side::Receiver)
        }
        Problem::Plain(_) => divide::form(&Draft::of(problem)),
        Problem::Textbook(textbook) if textbook.side() == Side::Sender => {
            send::form(&Draft::of(problem))
        }
        Problem::Textbook(_) => receive::form(&Draft::of(problem)),
    }
}

//! The command words that open what is on screen. A page keeps them in its address.

use crate::crc::Packing;
use crate::notation::Order;
use crate::teaching::narration::standard::as_typed;
use crate::teaching::{Draft, Problem, Side};

/// The words that give the problem, without its flips.
pub fn of_problem(problem: &Problem) -> Vec<String> {
    let (work, text, bits, side) = match problem {
        Problem::Textbook(textbook) => return of_draft(&Draft::of_textbook(textbook)),
        Problem::Plain(_) => {
            let draft = Draft { side: Side::Sender, ..Draft::of(problem) };
            return [vec!["divide".to_owned()], of_draft(&draft)].concat();
        }
        Problem::Standard(real) => {
            (&real.computation, &real.spelling.text, &real.computation.data, Side::Sender)
        }
        Problem::Frame(frame) => {
            (&frame.check().computation, &frame.spelling.text, &frame.bits, Side::Receiver)
        }
    };
    // Whoever opens the address does not have the file.
    let data = match (crate::files::raw_path(text), bits.is_empty()) {
        (None, _) => text.to_string(),
        (Some(_), true) => "text:".to_owned(),
        (Some(_), false) => bits.hex(),
    };
    let mut words = vec!["standard".to_owned(), as_typed(&work.standard), data];
    words.extend(option(side == Side::Receiver, "--received"));
    words.extend(option(work.packing == Packing::AsSent, "--low-first"));
    words
}

pub fn of_draft(draft: &Draft) -> Vec<String> {
    // A value that starts with a hyphen would be taken for an option.
    let value =
        |text: &str| text.strip_prefix('-').map_or(text.to_owned(), |rest| format!("−{rest}"));
    let mut words = vec![value(draft.given()), value(&draft.key)];
    words.extend(option(draft.side == Side::Receiver, "--received"));
    words
        .extend(draft.word_bits.iter().flat_map(|len| ["--word-bits".to_owned(), len.to_string()]));
    words.extend(option(draft.order == Order::LowFirst, "--low-first"));
    words
}

pub fn option(is_set: bool, name: &str) -> Option<String> {
    is_set.then(|| name.to_owned())
}

//! Why the verdict came out as it did: the error pattern, divided alone.

use super::receiver::{flipped, verdict_name};
use super::{Fact, Narration, Slide, both, shown};
use crate::board::{Figure, Run, Strip};
use crate::crc::Transmission;
use crate::teaching::Step;
use crate::text::{Role, prose};

pub(super) fn slide(channel: &Transmission, step: Step) -> Slide<'_> {
    let (received, error) = (channel.division(), channel.error_division());
    let pattern = || Run::bits(Role::Plain, error.dividend().as_slice());
    let figure = Figure::Strips(vec![
        Strip("Codeword", vec![Run::bits(Role::Plain, channel.sent().as_slice())]),
        Strip("Error", vec![pattern()]),
        Strip("Received", vec![Run::bits(Role::Strong, received.dividend().as_slice())]),
    ]);
    let narration = match step {
        Step::Opening => opening(),
        Step::Remainder => remainder(channel),
        Step::Outcome => conclusion(channel),
        _ => Narration::default(),
    };
    let mut facts = vec![Fact::bits("Error", pattern()), flipped(channel)];
    facts.extend(Fact::key(channel.key()));
    facts.push(Fact::remainder(error, step >= Step::Remainder));
    Slide { narration, facts, figure: (step == Step::Opening).then_some(figure), board: None }
}

fn opening() -> Narration {
    let paragraphs = vec![
        "The received word is the codeword XOR the error pattern, and remainders XOR in the same way.".into(),
        "The codeword leaves zero. So the receiver's remainder is that of the error pattern alone. Divide it to see.".into(),
    ];
    let brief = "The codeword leaves zero, so the receiver's remainder is that of the error pattern alone. Divide it.";
    Narration::new("Divide the error alone", paragraphs, brief.into())
}

fn remainder(channel: &Transmission) -> Narration {
    let remainder = channel.error_division().remainder_word();
    let (full, brief) = both(|most| {
        prose![
            "The error pattern leaves ",
            Role::Remainder.on(shown(remainder, most)),
            ", just as the receiver found."
        ]
    });
    let any_data =
        "The data played no part: these flips leave this remainder on any codeword of this length.";
    Narration::new("The same remainder", vec![full, any_data.into()], brief)
}

fn conclusion(channel: &Transmission) -> Narration {
    let rule = "An error is missed exactly when the key divides its pattern.";
    let (here, brief) = match channel.error_division().remainder_word().is_zero() {
        true => (
            "The key divides this one, so the receiver accepts a changed word.",
            " It does here: the receiver accepts.",
        ),
        false => (
            "The key does not divide this one, so the receiver rejects the word.",
            " Here it does not.",
        ),
    };
    Narration {
        heading: verdict_name(channel.verdict()).into(),
        paragraphs: vec![rule.into(), here.into()],
        brief: prose![rule, brief],
    }
}

//! Why the verdict came out as it did: the error pattern, divided alone.

use super::receiver::verdict_name;
use super::{Locating, Narration, Slide, strip};
use crate::board::Figure;
use crate::notation::Presenter;
use crate::teaching::TextbookProblem;
use crate::text::{Role, prose};

pub(super) fn opening(textbook: &TextbookProblem) -> Slide<'_> {
    let channel = textbook.channel();
    let paragraphs = vec![
        "The received word is the codeword XOR the error pattern, and remainders XOR in the same way.".into(),
        "The codeword leaves zero. So the receiver's remainder is that of the error pattern alone. Divide it to see.".into(),
    ];
    let brief = "The codeword leaves zero, so the receiver's remainder is that of the error pattern alone. Divide it.";
    let mut narration = Narration::new("Divide the error alone", paragraphs, brief.into());
    if textbook.presenter().is_turned() {
        let order = "These rows have the highest power first.";
        narration.add(order.into(), order.into());
    }
    narration.with_figure(Figure::UnderTheDividend(vec![
        strip("Codeword", Role::Plain, channel.sent()),
        strip("Error", Role::Plain, channel.error_division().dividend()),
        strip("Received", Role::Strong, channel.division().dividend()),
    ]))
}

pub(super) fn remainder(textbook: &TextbookProblem, presenter: Presenter) -> Narration {
    let remainder = presenter.remainder(textbook.channel().error_division().remainder_word());
    Narration::of_one("The same remainder", |most| {
        prose![
            presenter.about_a_result("The error pattern leaves "),
            remainder.said(Role::Remainder, most),
            ", just as the receiver found."
        ]
    })
    .and(
        "The data played no part: this error leaves this remainder on any codeword of this length.",
    )
}

pub(super) fn conclusion(textbook: &TextbookProblem) -> Narration {
    let rule = "An error is missed exactly when the key divides its pattern.";
    let (here, brief) = match textbook.channel().error_division().remainder_word().is_zero() {
        true => (
            " The key divides this one, so the receiver accepts a changed word.",
            " It does here: the receiver accepts.",
        ),
        false => (
            " The key does not divide this one, so the receiver rejects the word.",
            " Here it does not.",
        ),
    };
    let heading = verdict_name(textbook.channel().verdict()).into();
    Narration::headed(heading, vec![prose![rule, here]], prose![rule, brief])
        .and(Locating::of(textbook).map(|locating| locating.in_words()))
}

//! The receiver: the word as it arrives, its remainder, and the verdict.

use super::{IN_BRIEF, IN_FULL, Locating, Narration, assumed_length, what_is_left};
use crate::crc::Verdict;
use crate::notation::Presenter;
use crate::teaching::{Cause, HasChannel, Side, TextbookProblem};
use crate::text::{Prose, Role, Span, argument, prose};

const CHECK_THE_FRAME: &str =
    "To check it that way, open Real CRCs in the menu, and choose \"Check a real frame\".";
const ACCEPTS: &str = "The remainder is zero, so the receiver accepts the word.";

pub(super) fn arrival(textbook: &TextbookProblem) -> Narration {
    let divide =
        "The receiver divides the word as it arrived by the same key. It appends no zeros.";
    let why = "The key divides every codeword exactly, so any remainder but zero means an error.";
    let brief =
        "Divide the word as it arrived, with no zeros appended. A codeword leaves remainder zero.";
    Narration::new("The received word", vec![divide.into(), why.into()], brief.into())
        .and(assumed_length(textbook))
}

pub(super) fn remainder(textbook: &TextbookProblem, presenter: Presenter) -> Narration {
    let remainder = textbook.channel().division().remainder_word();
    let mut narration = what_is_left("the receiver's remainder", remainder, presenter);
    narration.add("The receiver asks one thing of it: is it zero?".into(), "Is it zero?".into());
    narration
}

pub(super) fn verdict_name(verdict: Verdict) -> Span {
    match verdict {
        Verdict::NoErrorDetected => Role::Good.on("No error detected"),
        Verdict::ErrorDetected => Role::Bad.on("Error detected"),
        Verdict::ErrorMissed => Role::Alarm.on("Error missed"),
    }
}

/// Flips that are known have the Why stage to locate them.
pub(super) fn verdict_on_screen(textbook: &TextbookProblem, presenter: Presenter) -> Narration {
    let unknown = Locating::of(textbook).filter(|_| !textbook.channel().changes_a_codeword());
    verdict(textbook, presenter)
        .and(unknown.map(|locating| locating.with_the_correction(presenter)))
        .and(full_standard(textbook).map(|_| CHECK_THE_FRAME))
}

/// The verdict and its reason.
pub fn verdict(textbook: &TextbookProblem, presenter: Presenter) -> Narration {
    let channel = textbook.channel();
    let mut heading = verdict_name(channel.verdict());
    let (paragraphs, brief) = match channel.verdict() {
        Verdict::ErrorDetected => rejected(textbook),
        Verdict::ErrorMissed if textbook.cause() == Cause::Tampering => forgery_accepted(),
        Verdict::ErrorMissed => missed(textbook),
        Verdict::NoErrorDetected if channel.flips().is_empty() => accepted(textbook, presenter),
        Verdict::NoErrorDetected => {
            heading.role = Role::Strong;
            mended_by_chance(textbook)
        }
    };
    Narration::headed(heading.into(), paragraphs, brief)
}

/// The command that checks the word under the standard that it is valid under, if there is one.
pub fn full_standard(textbook: &TextbookProblem) -> Option<String> {
    // A word that the polynomial alone accepts needs no second check.
    let name = textbook
        .valid_under()
        .filter(|_| textbook.channel().verdict() == Verdict::ErrorDetected)?
        .name;
    let frame = argument(&textbook.channel().sent().hex()).unwrap_or_else(|| "FRAME".to_owned());
    Some(format!("crc-tutor standard {name} {frame} --received"))
}

fn rejected(textbook: &TextbookProblem) -> (Vec<Prose>, Prose) {
    let presenter = textbook.presenter();
    let remainder = presenter.bits(textbook.channel().division().remainder_word());
    let remainder = |most: usize| Role::Remainder.on(remainder.abridged(most));
    let Some(standard) = textbook.valid_under() else {
        let rejects = |most: usize| {
            prose![
                presenter.about_a_result("The remainder "),
                remainder(most),
                " is not zero, so the receiver rejects the word."
            ]
        };
        return (vec![rejects(IN_FULL)], rejects(IN_BRIEF));
    };
    let valid = Role::Good
        .on(format!("But this is a valid frame under the full standard {}.", standard.name));
    let paragraphs = vec![
        prose![
            "Divided by the polynomial alone, the word leaves ",
            remainder(IN_FULL),
            ", which is not zero."
        ],
        valid.clone().into(),
    ];
    (paragraphs, prose!["The polynomial alone leaves a remainder. ", valid])
}

fn accepted(textbook: &TextbookProblem, presenter: Presenter) -> (Vec<Prose>, Prose) {
    let (data, _) = textbook.channel().received_parts();
    let data = presenter.bits(data).said(Role::Strong, IN_FULL);
    let kept = prose![presenter.about_a_result("The data is "), data, "."];
    let doubt = "A zero remainder is no proof that nothing changed: some errors leave zero too.";
    let doubt = (textbook.side() == Side::Receiver).then_some(doubt);
    let details = Prose::joined([kept, assumed_length(textbook).into(), doubt.into()]);
    (vec![ACCEPTS.into(), details], ACCEPTS.into())
}

fn missed(textbook: &TextbookProblem) -> (Vec<Prose>, Prose) {
    let yet = ", yet the remainder is zero. The receiver accepts it, with the wrong data.";
    let why = "This error turns one codeword into another, and no division can tell that.";
    let changed = prose!["The word was changed at ", textbook.word().named_flips(6), yet];
    (vec![changed, why.into()], prose!["The word was changed", yet])
}

fn mended_by_chance(textbook: &TextbookProblem) -> (Vec<Prose>, Prose) {
    let but = prose![
        "The word as given was no codeword; flipping ",
        textbook.word().named_flips(6),
        " made it one. That need not be the word that was sent."
    ];
    let brief = "Accepted, but only after flipping: the word as given was no codeword.";
    (vec![ACCEPTS.into(), but], brief.into())
}

fn forgery_accepted() -> (Vec<Prose>, Prose) {
    let moral = "A CRC guards against accidents, not against intent.";
    let accepts = "The attacker sent a true codeword of other data, so the remainder is zero and the receiver accepts it.";
    (vec![accepts.into(), moral.into()], prose!["The receiver accepts the forgery. ", moral])
}

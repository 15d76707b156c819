//! The sender: the key, the appended zeros, the remainder and the codeword.

use super::{IN_BRIEF, IN_FULL, Narration, Slide, on_board, what_is_left};
use crate::board::{Figure, Run, Strip};
use crate::crc::{Encoding, Key, Word};
use crate::notation::{GivenKey, Notation, Presenter, known_key_of_this_width};
use crate::text::{Prose, Role, count, listed, polynomial, prose};

pub(super) const NOW_DIVIDE: &str =
    "Now divide by the key, modulo 2: subtracting is XOR, with no borrows.";

pub(super) fn the_key(key: Key, presenter: Presenter) -> Slide<'static> {
    let terms = |most: usize| Role::Strong.on(polynomial(key.bits().as_slice(), 0, most));
    let bits = |most: usize| Role::Strong.on(on_board(key.word(), most));
    let k = key.len();
    let paragraphs = vec![
        prose!["Sender and receiver agree on a key: the polynomial ", terms(16), "."],
        prose![
            presenter.about_the_board(
                "Write 1 for each power that it has and 0 for each that it lacks: "
            ),
            bits(IN_FULL),
            format!(". That is k\u{a0}=\u{a0}{k} bits.")
        ],
    ];
    let brief = prose![
        presenter.about_the_board("The key "),
        terms(if k > IN_BRIEF { 2 } else { 4 }),
        " is written ",
        bits(IN_BRIEF),
        format!(": k\u{a0}=\u{a0}{k} bits.")
    ];
    let mut narration = Narration::new("The key", paragraphs, brief);
    if let Some(note) = weakness(key, presenter) {
        let brief = match key.working_degree() {
            0 => "It misses every error in the data.".to_owned(),
            degree => format!("It misses some {}-bit bursts.", degree + 1),
        };
        narration.add(note.into(), brief.into());
    }
    narration.with_figure(Figure::KeyTerms(key))
}

/// What there is to say about a key as it was given.
pub fn key_note(given: &GivenKey) -> Option<String> {
    let names: Vec<&str> = given.standards.iter().map(|standard| standard.name).collect();
    let Some(first) = names.first() else {
        return in_another_form(given)
            .or_else(|| weakness(given.key, Presenter::in_order(given.spelling.order)));
    };
    Some(format!(
        "This key is the polynomial alone of {}. Any initial value, reflection or final XOR is left out. For those, open {first} as a real CRC.",
        listed(&names, "and")
    ))
}

fn in_another_form(given: &GivenKey) -> Option<String> {
    let Notation::Hex(Some(_)) = given.spelling.notation else { return None };
    let known = known_key_of_this_width(given.key.word().without_lead())?;
    Some(format!(
        "This key is taken as written. It would be {} for {}, {}.",
        known.spelling(),
        known.standard.name,
        known.how
    ))
}

/// A warning about a key that has no constant term.
fn weakness(key: Key, presenter: Presenter) -> Option<String> {
    let ends_in = presenter.ends_in();
    let loss = match (key.trailing_zeros(), key.working_degree()) {
        (0, _) => return None,
        (_, 0) => " and has a single 1. The sender's remainder is always zero, so it misses every error in the data.".to_owned(),
        (_, degree) => format!(
            ", so it misses some bursts of only {} bits. A key of this length that {ends_in} 1 catches every burst of up to {}.",
            degree + 1,
            count(key.degree(), "bit"),
        ),
    };
    Some(presenter.about_a_result(&format!("This key {ends_in} 0{loss}")))
}

pub(super) fn append_zeros(key: Key) -> Narration {
    let (k, degree) = (key.len(), key.degree());
    let zeros = || Role::Appended.on(count(degree, "zero"));
    let full = prose![
        format!("The key has {k} bits, so a remainder has k-1\u{a0}=\u{a0}{degree}. Append "),
        zeros(),
        " to the data to make room for it."
    ];
    let brief = prose![
        format!("A remainder has k-1\u{a0}=\u{a0}{}. Append ", count(degree, "bit")),
        zeros(),
        " to make room for it, then divide by the key."
    ];
    Narration::new(format!("Append {}", count(degree, "zero")), vec![full], brief)
}

pub(super) fn remainder(remainder: Word, presenter: Presenter) -> Narration {
    let mut narration = what_is_left("the remainder", remainder, presenter);
    let width =
        format!("It is always written with k-1\u{a0}=\u{a0}{}", count(remainder.width(), "bit"));
    if remainder.lead() || remainder.width() == 1 {
        return narration.and(prose![width, "."]);
    }
    let zeros = presenter.leading();
    let brief = format!("Its {zeros} zeros stay.");
    narration.add(prose![width, format!(", so {zeros} zeros stay.")], brief.into());
    narration
}

/// The data and the remainder in their own looks, each in at most `most` characters.
pub fn codeword_in_parts(encoding: &Encoding, presenter: Presenter, most: usize) -> Prose {
    let parts = vec![
        Role::Strong.on(presenter.bits(encoding.data()).abridged(most)),
        Role::Remainder.on(presenter.bits(encoding.division().remainder_word()).abridged(most)),
    ];
    presenter.arranged(parts).into_iter().fold(Prose::default(), Prose::and)
}

pub(super) fn codeword(encoding: &Encoding, presenter: Presenter) -> Slide<'_> {
    let (remainder, codeword) = (encoding.division().remainder_word(), encoding.codeword());
    let zeros = if remainder.width() == 1 { "zero" } else { "zeros" };
    let narration = Narration::of_one("The codeword", |most| {
        let notation = presenter.bits(&codeword).in_its_notation(most / 2);
        prose![
            format!("The remainder takes the place of the appended {zeros}. "),
            presenter.about_a_result("The codeword is "),
            // The data of a textbook's example is whole in the brief form too.
            codeword_in_parts(encoding, presenter, most.max(12)),
            notation.map(|notation| format!(" {notation}")),
            "."
        ]
    });
    let data = |role: Role| Run::Bits(role, presenter.bits(encoding.data()));
    let tail = |role: Role, bits: Word| Run::Bits(role, presenter.bits(bits));
    let strip = |label: &'static str, runs| Strip(label, presenter.arranged(runs));
    narration
        .and("That XORs the remainder away, so the key divides the codeword exactly. The receiver will test just that.")
        .with_figure(Figure::Strips(vec![
            strip("Dividend", vec![data(Role::Plain), tail(Role::Appended, remainder.with_value(0))]),
            strip("Remainder", vec![Run::Blank(encoding.data().len()), tail(Role::Remainder, remainder)]),
            strip("Codeword", vec![data(Role::Strong), tail(Role::Remainder, remainder)]),
        ]))
}

//! A plain division: what is divided, and the quotient and the remainder.

use super::{IN_BRIEF, IN_FULL, Narration, on_board};
use crate::crc::{Division, Key};
use crate::notation::Presenter;
use crate::text::{Role, polynomial, prose};

pub(super) fn opening(key: Key, presenter: Presenter) -> Narration {
    let divisor = |most: usize| Role::Strong.on(on_board(key.word(), most));
    let terms = polynomial(key.bits().as_slice(), 0, 8);
    let paragraphs = vec![
        "Divide modulo 2: subtracting is XOR, with no borrows. No zeros are appended.".into(),
        prose![
            presenter.about_the_board("The divisor is "),
            divisor(IN_FULL),
            format!(", or {terms}. As in a CRC, the rows call it the key.")
        ],
    ];
    let brief = prose![
        presenter.about_the_board("Divide by the key, "),
        divisor(IN_BRIEF),
        ", modulo 2. No zeros are appended."
    ];
    Narration::new("A plain division", paragraphs, brief)
}

pub(super) fn outcome(division: &Division, presenter: Presenter) -> Narration {
    Narration::of_one("Quotient and remainder", |most| {
        prose![
            presenter.about_a_result("The quotient is "),
            presenter.bits(division.quotient()).said(Role::Strong, most),
            ", and the remainder is ",
            presenter.remainder(division.remainder_word()).said(Role::Remainder, most),
            "."
        ]
    })
}

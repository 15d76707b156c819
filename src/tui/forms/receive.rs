//! A received word, and its key.

use crate::notation::{Order, read_word_length};
use crate::teaching::{Draft, Side, TextbookProblem};
use crate::text::Prose;
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Field, Form, NOTATION_ADVICE};

pub fn form(draft: &Draft) -> Form {
    let fields = [
        Field::new("Word", &draft.word),
        Field::new("Key", &draft.key),
        Field::of_order(draft.order),
        length_field(draft),
    ];
    Form::new("Received word and key", NOTATION_ADVICE, fields, |[word, key, order, length]| {
        let received = read(word, key, length, order.order())?;
        Some(Box::new(move |_| Outcome::Load(received.into())))
    })
    .leading_with(2)
}

pub(super) fn length_field(draft: &Draft) -> Field {
    Field::new("Word bits", draft.word_bits.map(|bits| bits.to_string()).unwrap_or_default())
}

pub(super) fn read(
    word: &mut Field,
    key: &mut Field,
    length: &mut Field,
    order: Order,
) -> Option<TextbookProblem> {
    let key = key.key(order);
    let (given, key) = (word.word(key.as_ref(), order)?, key?);
    let stated = length.unless_empty("as written", |length| {
        length.read(|text| Ok((read_word_length(text, key.key)?, Prose::default())))
    })?;
    let given = match stated {
        Some(len) => length.unless_refused(given.of_length(len), "")?,
        None => given,
    };
    word.unless_refused(
        TextbookProblem::as_given(given, key, Side::Receiver),
        "enter the whole word, check bits included",
    )
}

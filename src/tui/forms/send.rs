//! Data to send, and its key.

use crate::notation::Quantity::Data;
use crate::notation::{GivenBits, GivenKey, Order};
use crate::teaching::{Draft, TextbookProblem};
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Field, Form, NOTATION_ADVICE};

pub fn form(draft: &Draft) -> Form {
    let fields = [
        Field::new("Data", &draft.data),
        Field::new("Key", &draft.key),
        Field::of_order(draft.order),
    ];
    Form::new("Data and key", NOTATION_ADVICE, fields, |[data, key, order]| {
        let (data, key) = read(data, key, order.order())?;
        Some(Box::new(move |_| Outcome::Load(TextbookProblem::to_send(data, key).into())))
    })
    .leading_with(2)
}

pub(super) fn read(
    data: &mut Field,
    key: &mut Field,
    order: Order,
) -> Option<(GivenBits, GivenKey)> {
    data.bits(Data, order).zip(key.key(order))
}

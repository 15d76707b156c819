//! A dividend and a divisor, for a plain division.

use crate::teaching::{Draft, PlainDivision};
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Field, Form, NOTATION_ADVICE};

pub fn form(draft: &Draft) -> Form {
    let fields = [
        Field::new("Dividend", draft.given()),
        Field::new("Divisor", &draft.key),
        Field::of_order(draft.order),
    ];
    Form::new("Plain division", NOTATION_ADVICE, fields, |[dividend, divisor, order]| {
        let order = order.order();
        let divisor = divisor.key(order);
        let (dividend, divisor) = dividend.word(divisor.as_ref(), order).zip(divisor)?;
        Some(Box::new(move |_| Outcome::Load(PlainDivision::new(dividend, divisor).into())))
    })
    .leading_with(2)
}

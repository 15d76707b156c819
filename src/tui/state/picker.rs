//! The searchable list of standards.

use super::purpose::Purpose;
use super::{Field, Form, List, Outcome, Row, Screen};
use crate::crc::Standard;
use crate::notation::search_standards;
use crate::teaching::narration::standard::parameters;
use crate::text::shortened;
use crate::tui::action::{Action, Input, Offer};
use crate::tui::layout::Display;

/// No name is near this long.
const LONGEST_SEARCH: usize = 200;
/// Two lines of the smallest screen.
const LONGEST_DETAIL: usize = 60;

pub struct Picker {
    pub search: Field,
    pub list: List<&'static Standard>,
}

impl Picker {
    pub(super) fn new() -> Self {
        Self { search: Field::new("Search", ""), list: matching("") }
    }

    pub(super) fn offers(&self) -> Vec<Offer> {
        [self.list.offers(), vec![Action::ClearField.when(!self.search.text().is_empty())]].concat()
    }

    pub(super) fn update(&mut self, input: Input, display: Display) -> Outcome {
        match (input, self.list.chosen()) {
            (Input::Action(Action::Choose), Some(standard)) => {
                let form = Form::new(
                    Purpose::Standard(standard),
                    vec![Field::new("Data", Standard::CHECK_DATA)],
                    0,
                );
                return Outcome::Replace(Box::new(Screen::Form(form)));
            }
            (Input::Action(action), _) if action != Action::ClearField => {
                self.list.move_by(action, display)
            }
            (input, _) => {
                self.search.edit(input);
                self.list = matching(&shortened(self.search.text(), LONGEST_SEARCH));
            }
        }
        Outcome::Nothing
    }
}

fn matching(text: &str) -> List<&'static Standard> {
    let row = |standard: &Standard| Row {
        group: "",
        label: standard.name.to_owned(),
        shortcut: None,
        detail: shortened(&parameters(standard), LONGEST_DETAIL),
    };
    List::new(
        "Real CRCs",
        search_standards(text).into_iter().map(|standard| (row(standard), standard)),
    )
}

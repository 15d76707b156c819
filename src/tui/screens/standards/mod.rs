//! The searchable list of standards.

mod draw;
#[cfg(test)]
mod tests;

use crate::crc::{Packing, Standard};
use crate::notation::search_standards;
use crate::teaching::Side;
use crate::teaching::narration::standard::parameters;
use crate::text::shortened;
use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::forms;
use crate::tui::keymap::Typing;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::form::Field;
use crate::tui::widgets::list::{List, Row};

/// No name is near this long.
const LONGEST_SEARCH: usize = 200;
/// Two lines of the smallest screen.
const LONGEST_DETAIL: usize = 60;

/// The search, and the standards that match it.
pub struct Standards {
    pub search: Field,
    pub list: List<&'static Standard>,
}

impl Standards {
    pub fn new() -> Self {
        Self { search: Field::new("Search", ""), list: matching("") }
    }
}

impl Screen for Standards {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        [self.list.offers(), vec![Action::ClearField.when(!self.search.text().is_empty())]].concat()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        match (input, self.list.chosen()) {
            (Input::Action(Action::Choose), Some(standard)) => {
                return Outcome::replace_with(forms::standard::form(
                    standard.name,
                    Standard::CHECK_DATA,
                    Side::Sender,
                    Packing::InBytes,
                ));
            }
            (input @ (Input::Action(_) | Input::Point(Press::Row(_))), _)
                if input.action() != Some(Action::ClearField) =>
            {
                self.list.update(&input, settings.display);
            }
            (Input::Point(Press::Field(_)), _) => {}
            (input, _) => {
                self.search.edit(input);
                self.list = matching(&shortened(self.search.text(), LONGEST_SEARCH));
            }
        }
        Outcome::Nothing
    }

    fn typing(&self) -> Typing {
        Typing::Text
    }
}

fn matching(text: &str) -> List<&'static Standard> {
    let row = |standard: &Standard| {
        Row::new(standard.name, shortened(&parameters(standard), LONGEST_DETAIL))
    };
    List::new(
        "Real CRCs",
        search_standards(text).into_iter().map(|standard| (row(standard), standard)),
    )
}

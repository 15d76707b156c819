//! The standards that give a value, with the steps of the first one a key away.

#[cfg(test)]
mod tests;

use crate::crc::Packing;
use crate::teaching::identify::Identification;
use crate::teaching::{Problem, StandardProblem};
use crate::text::{Charset, Passage, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::{Keymap, key_in_text};
use crate::tui::screen::{Draw, Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::page::{self, Page};

/// What `identify` found.
pub struct Matches {
    page: Page,
    first: Option<Problem>,
}

impl Matches {
    pub fn new(identification: Identification) -> Self {
        let mut passages = identification.in_words();
        let readings =
            [Some((identification.data, identification.matches)), identification.other_reading];
        let first = readings.into_iter().flatten().find_map(|(data, matches)| {
            StandardProblem::new(*matches.first()?.standard, data, Packing::InBytes).ok()
        });
        if let Some(first) = &first {
            let key = key_in_text(Action::StepThrough, Charset::Ascii);
            passages.push(Passage::Paragraph(prose![
                "Press ",
                key,
                format!(" to see how {} gets there.", first.computation.standard.name)
            ]));
        }
        Self { page: Page::new("Which CRC is it?", passages), first: first.map(Problem::from) }
    }
}

impl Screen for Matches {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        [vec![Action::StepThrough.when(self.first.is_some())], self.page.offers(settings.display)]
            .concat()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        self.page.scroll(&input, settings.display);
        self.first
            .take_if(|_| input.action() == Some(Action::StepThrough))
            .map_or(Outcome::Nothing, Outcome::Load)
    }
}

impl Draw for Matches {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        page::draw::page(canvas, &self.page);
    }
}

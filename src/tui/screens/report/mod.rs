//! The report on the current key and length.

#[cfg(test)]
mod tests;

use crate::crc::Computation;
use crate::crc::analysis::{Code, Found, Search};
use crate::notation::Presenter;
use crate::teaching::Problem;
use crate::teaching::narration::report;
use crate::text::{Passage, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::background::Pending;
use crate::tui::canvas::Canvas;
use crate::tui::keymap::{Keymap, key_in_text};
use crate::tui::screen::{Draw, Outcome, Request, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::page::Page;

/// The report, or the search for it.
pub struct Report {
    page: Page,
    pending: Option<Pending>,
    /// How a textbook word is written. A real CRC's report names no positions, so it has none.
    presenter: Option<Presenter>,
    /// The report's missed error can be loaded only into a codeword.
    has_codeword: bool,
}

impl Report {
    pub fn start(problem: &Problem) -> (Self, Request) {
        let real = |work: &Computation| match (work.standard.key(), work.data.len()) {
            // With no data there is only one codeword, and so no distance between codewords.
            (key, 0) => Search::AnyLength(key),
            (key, data_bits) => Search::OneLength(Code { key, data_bits }),
        };
        let (pending, job) = Pending::start(match problem {
            Problem::Textbook(textbook) => Search::OneLength(textbook.code()),
            Problem::Standard(standard) => real(&standard.computation),
            Problem::Frame(frame) => real(&frame.check().computation),
            Problem::Plain(plain) => Search::AnyLength(plain.division.key()),
        });
        let report = Self {
            page: Page::new("Report", Vec::new()),
            pending: Some(pending),
            presenter: problem.textbook().map(|textbook| textbook.presenter()),
            has_codeword: problem.has_codeword(),
        };
        (report, Request::Start(job))
    }

    /// The report in two parts. The first part ends with the missed error, if it names one.
    fn in_words(&self, found: &Found) -> [Vec<Passage>; 2] {
        match (found, self.presenter) {
            (Found::OneLength(analysis, profile), Some(presenter)) => {
                let any_length = report::after_one_length(profile, presenter);
                let rest =
                    [report::charts(analysis), any_length, report::lists(analysis.code, presenter)];
                [report::at_this_length(analysis, presenter), rest.concat()]
            }
            (Found::OneLength(analysis, profile), None) => {
                [report::of_a_real_crc(analysis, profile), Vec::new()]
            }
            (Found::AnyLength(profile), _) => [report::at_any_length(profile), Vec::new()],
            (Found::Distance(_), _) => Default::default(),
        }
    }
}

impl Screen for Report {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        let load = Action::MissedError.when(self.has_codeword && !self.is_working());
        [self.page.offers(settings.display), vec![load]].concat()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        // The search is repeatable, so the channel finds the very error that the report names.
        if input == Input::Action(Action::MissedError) {
            return Outcome::Forward(Action::MissedError);
        }
        self.page.scroll(&input, settings.display);
        Outcome::Nothing
    }

    fn is_working(&self) -> bool {
        self.pending.is_some()
    }

    /// Shows the answer if it has come, and the progress if not.
    fn catch_up(&mut self, settings: &mut Settings) {
        let Some(pending) = &self.pending else {
            return;
        };
        let key = |action: Action| key_in_text(action, settings.display.charset);
        let passages = match pending.found().map(|found| self.in_words(found)) {
            Some([first, rest]) => {
                let load = prose![
                    "Press ",
                    key(Action::MissedError),
                    " to load that error into the channel."
                ];
                self.pending = None;
                first
                    .into_iter()
                    .chain(self.has_codeword.then_some(Passage::Paragraph(load)))
                    .chain(rest)
                    .collect()
            }
            None => vec![
                Passage::Heading("Searching…".to_owned()),
                Passage::Paragraph(prose![
                    pending.progress(),
                    " ",
                    key(Action::Close),
                    " cancels."
                ]),
            ],
        };
        self.page = Page::new("Report", passages);
    }
}

impl Draw for Report {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        self.page.draw(canvas);
    }
}

//! What the tutor has found out, as a page to read, with the next thing to do one key away.

#[cfg(test)]
mod tests;

use super::practice::Practice;
use super::tutor::Tutor;
use crate::crc::Packing;
use crate::teaching::identify::{Identification, WholeFrame};
use crate::teaching::mistakes::explain::Explanation;
use crate::teaching::working::MarkedWorking;
use crate::teaching::{Place, Problem, Side, Step, TextbookProblem, real_problem};
use crate::text::{Charset, Passage};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::{Keymap, naming_keys};
use crate::tui::screen::{Draw, Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::page::Page;

pub struct Findings {
    page: Page,
    onward: Option<Onward>,
}

/// Where Enter leads.
enum Onward {
    Practice(TextbookProblem),
    /// The marked working's problem, the step to show, and the working.
    Board(TextbookProblem, Step, String),
    Standard(Problem),
}

impl Findings {
    /// The answer to "Why is my answer wrong?".
    pub fn of_an_answer(explanation: &Explanation) -> Self {
        let (problem, offer) = match explanation.likelier_if_padded() {
            Some((shorter, _)) => (shorter, "Press {} to work that division row by row."),
            None => (
                &explanation.problem,
                "Press {} to work this division row by row and find the place.",
            ),
        };
        let passages =
            explanation.in_words(naming_keys(offer, &[Action::Practise], Charset::Ascii));
        Self {
            page: Page::new("Your answer", passages),
            onward: Some(Onward::Practice(problem.clone())),
        }
    }

    pub fn of_a_working(marked: MarkedWorking) -> Self {
        let step = marked.step_to_show();
        let row = if let Step::Row(row, _) = step {
            format!("row {} on ", row + 1)
        } else {
            String::new()
        };
        let offer =
            format!("Press {{}} to see {row}the tutor's board, or {{}} to correct your working.");
        let offer = naming_keys(&offer, &[Action::ShowBoard, Action::Close], Charset::Ascii);
        let page = Page::new("Your working, marked", marked.in_words(offer));
        Self { page, onward: Some(Onward::Board(marked.problem, step, marked.text)) }
    }

    /// The standards that give a value.
    pub fn of_standards(found: Identification) -> Self {
        let passages = found.in_words();
        let readings = [Some((found.data, found.matches)), found.other_reading];
        let first = readings.into_iter().flatten().find_map(|(data, matches)| {
            real_problem(*matches.first()?.standard, data, Side::Sender, Packing::InBytes).ok()
        });
        Self::leading_to(first, passages)
    }

    /// The standards under which a frame is valid.
    pub fn of_a_frame(found: WholeFrame) -> Self {
        let passages = found.in_words();
        let first = found.matches.first().and_then(|first| {
            real_problem(*first.standard, found.frame, Side::Receiver, Packing::InBytes).ok()
        });
        Self::leading_to(first, passages)
    }

    fn leading_to(first: Option<Problem>, mut passages: Vec<Passage>) -> Self {
        passages.extend(first.iter().filter_map(Problem::computation).map(|work| {
            let offer = format!("Press {{}} to see how {} gets there.", work.standard.name);
            Passage::Paragraph(naming_keys(&offer, &[Action::StepThrough], Charset::Ascii))
        }));
        Self { page: Page::new("Which CRC is it?", passages), onward: first.map(Onward::Standard) }
    }

    fn action(&self) -> Option<Action> {
        self.onward.as_ref().map(|onward| match onward {
            Onward::Practice(_) => Action::Practise,
            Onward::Board(..) => Action::ShowBoard,
            Onward::Standard(_) => Action::StepThrough,
        })
    }
}

impl Screen for Findings {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        self.action()
            .map(Action::always)
            .into_iter()
            .chain(self.page.offers(settings.display))
            .collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        self.page.scroll(&input, settings.display);
        match self.onward.as_ref().filter(|_| input.action() == self.action()) {
            None => Outcome::Nothing,
            Some(Onward::Standard(problem)) => Outcome::Load(problem.clone()),
            Some(Onward::Practice(problem)) => {
                let exercises = settings.exercises(Default::default());
                Outcome::replace_with(Practice::new(Some(problem.clone()), exercises))
            }
            Some(Onward::Board(problem, step, _)) => {
                let mut tutor = Tutor::new(problem.clone().into());
                // The row must be on the board even if all-zeros rows are skipped elsewhere.
                tutor.own_pace = Some(Default::default());
                tutor.go_to(Place { step: *step, ..tutor.problem.start() });
                Outcome::Open(Box::new(tutor))
            }
        }
    }

    fn own_working(&self) -> Option<String> {
        if let Some(Onward::Board(.., lines)) = &self.onward { Some(lines.clone()) } else { None }
    }

    fn problem(&self) -> Option<Problem> {
        match self.onward.as_ref()? {
            Onward::Practice(problem) | Onward::Board(problem, ..) => Some(problem.clone().into()),
            Onward::Standard(_) => None,
        }
    }
}

impl Draw for Findings {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        self.page.draw(canvas);
    }
}

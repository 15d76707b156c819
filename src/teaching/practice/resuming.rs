//! An attempt that goes on at a question, which is named as the step that it asks about.

use super::{Attempt, Question};
use crate::board::RowStep;
use crate::teaching::{Pace, Place, Problem, Step};

const AFTER_THE_LAST: &str = "end";

impl Attempt {
    /// The first question needs no name.
    pub fn name_of_the_question(&self) -> Option<String> {
        let step = match self.question {
            None => return Some(AFTER_THE_LAST.to_owned()),
            Some(question) if question == self.ends[0] => return None,
            Some(question) => step_of(question),
        };
        let problem = Problem::from(self.problem.clone());
        let pace = Pace { fine: true, ..Pace::default() };
        Some(problem.name_of(Place { step, ..problem.start() }, pace))
    }

    pub fn go_on_at(&mut self, name: &str) -> Result<(), String> {
        let question = (name != AFTER_THE_LAST).then(|| self.question_named(name)).transpose()?;
        self.record.is_partial = question != Some(self.ends[0]);
        self.ask(question);
        Ok(())
    }

    fn question_named(&self, name: &str) -> Result<Question, String> {
        let problem = Problem::from(self.problem.clone());
        let [place, _] = problem.steps_named(name)?;
        let mut questions = std::iter::successors(Some(self.ends[0]), |at| self.after(*at));
        let found = questions.find(|question| step_of(*question) >= place.step);
        let is_in_this_division = place.stage == problem.start().stage;
        found.filter(|_| is_in_this_division).ok_or("nothing is asked at this step".to_owned())
    }
}

fn step_of(question: Question) -> Step {
    match question {
        Question::Zeros => Step::AppendZeros,
        Question::QuotientBit(row) => Step::Row(row, RowStep::Choose),
        Question::Xor(row) => Step::Row(row, RowStep::Xor),
        Question::PullDown(row) => Step::Row(row, RowStep::PullDown),
        Question::Remainder => Step::Remainder,
        Question::Codeword | Question::Verdict => Step::Outcome,
    }
}

//! Practice: one problem's questions, its summary, and then the next problem.

mod draw;
#[cfg(test)]
mod tests;

use tui_input::InputRequest;

use crate::notation::read_data;
use crate::teaching::narration::Slide;
use crate::teaching::practice::{Attempt, KeyNames, Question};
use crate::teaching::{Exercises, Problem, TextbookProblem};
use crate::text::{Charset, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::keymap::{Typing, key_in_text, key_name};
use crate::tui::screen::{Outcome, Screen};
use crate::tui::settings::Settings;

/// An attempt at one problem, and where the next comes from.
pub struct Practice {
    pub attempt: Attempt,
    /// A lesson's scene has no further problems.
    exercises: Option<Exercises>,
    /// An answer is marked as soon as it is whole, so an Enter straight after one is only habit.
    expects_idle_enter: bool,
}

impl Practice {
    pub fn new(own_problem: Option<TextbookProblem>, mut exercises: Exercises) -> Self {
        let problem = own_problem.unwrap_or_else(|| exercises.next(None));
        Self { exercises: Some(exercises), ..Self::in_a_lesson(Attempt::new(problem)) }
    }

    pub fn in_a_lesson(attempt: Attempt) -> Self {
        Self { attempt, exercises: None, expects_idle_enter: false }
    }

    pub fn is_at_summary(&self) -> bool {
        self.attempt.open_question().is_none() && !self.attempt.is_looking_back()
    }

    pub fn slide(&self, settings: &Settings) -> Slide<'_> {
        let [accept, reject, check] = [Action::Accept, Action::Reject, Action::Check]
            .map(|action| key_name(action, settings.display.charset));
        let mut slide = self
            .attempt
            .slide(Some(&KeyNames { accept, reject, check }).filter(|_| settings.has_keyboard));
        let press_next = prose!["Press ", key_in_text(Action::Next, settings.display.charset)];
        if self.attempt.is_looking_back() {
            let forward = prose![press_next, " to go forward."];
            slide.narration.add(forward.clone(), forward);
        } else if self.is_at_summary() && self.exercises.is_some() {
            let weak_point = self.attempt.record.weak_point().map(|mistake| {
                format!(" It works on your weakest point: {}.", mistake.description().name)
            });
            slide.narration.add(prose![press_next, " for the next problem.", weak_point], prose![]);
        }
        slide
    }

    fn go_on(&mut self, charset: Charset) -> Outcome {
        match (&mut self.exercises, self.attempt.open_question()) {
            (_, Some(_)) => return answer_first(charset),
            _ if self.attempt.is_looking_back() => self.attempt.look_forward(),
            (Some(exercises), None) => {
                self.attempt = Attempt::new(exercises.next(self.attempt.record.weak_point()))
            }
            (None, None) => {}
        }
        Outcome::Nothing
    }
}

/// What "next" does on an open question: it never gives the answer away.
pub fn answer_first(charset: Charset) -> Outcome {
    let show = key_in_text(Action::ShowAnswer, charset);
    Outcome::Notice(prose!["Type your answer, or ", show, " to see it."])
}

impl Screen for Practice {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        use Action::*;
        let (attempt, open) = (&self.attempt, self.attempt.open_question());
        let check = Offer { is_listed: attempt.can_check(), ..Check.always() };
        let mut offers =
            Vec::from_iter((attempt.can_check() || self.expects_idle_enter).then_some(check));
        offers.extend([Accept, Reject].map(|action| action.when(open == Some(Question::Verdict))));
        offers.push(Hint.when(attempt.has_more_hints()));
        offers.extend(open.map(|_| ShowAnswer.always()));
        offers.extend([
            Offer { is_listed: open.is_none(), ..Next.always() },
            Back.when(attempt.can_go_back()),
        ]);
        offers
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        let (attempt, is_idle) = (&mut self.attempt, self.expects_idle_enter);
        let open = attempt.open_question();
        self.expects_idle_enter = false;
        match input {
            Input::Type(_) if attempt.is_looking_back() => {
                return Outcome::Notice("This one is answered already.".into());
            }
            Input::Type(InputRequest::InsertChar(digit @ '0'..='9')) => {
                attempt.type_digit(digit);
                self.expects_idle_enter = attempt.open_question() != open || !attempt.can_check();
            }
            Input::Type(InputRequest::InsertChar('b' | 'B')) => attempt.type_b(),
            Input::Type(InputRequest::DeletePrevChar) => attempt.erase(),
            Input::Paste(text) => match read_data(&text) {
                Ok(bits) => attempt.enter(&bits),
                Err(error) => {
                    return Outcome::Notice(format!("Not read: {}.", error.cause()).into());
                }
            },
            Input::Action(Action::Check) if !is_idle => attempt.check(),
            Input::Action(action @ (Action::Accept | Action::Reject)) => {
                attempt.give_verdict(action == Action::Accept);
                self.expects_idle_enter = true;
            }
            Input::Action(Action::Hint) => attempt.hint(),
            Input::Action(Action::ShowAnswer) => attempt.show_answer(),
            Input::Action(Action::Back) => attempt.look_back(),
            Input::Action(Action::Next) => return self.go_on(settings.display.charset),
            _ => {}
        }
        Outcome::Nothing
    }

    fn typing(&self) -> Typing {
        match self.attempt.open_question() {
            Some(_) if self.attempt.can_check() => Typing::Bits,
            Some(_) => Typing::Number,
            None => Typing::Digits,
        }
    }

    fn problem(&self) -> Option<Problem> {
        Some(self.attempt.problem.clone().into())
    }

    fn is_worth_resuming(&self) -> bool {
        true
    }
}

//! Practice: one problem's questions, its summary, and then the next problem.

mod draw;
#[cfg(test)]
mod tests;

use tui_input::InputRequest;

use crate::notation::{Notation, Quantity, read_data, read_given_bits};
use crate::teaching::narration::Slide;
use crate::teaching::practice::{Attempt, MOST_PROBLEMS, Question, Typist};
use crate::teaching::{Draft, Exercises, Problem, TextbookProblem};
use crate::text::{harmless, prose, shortened};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::address::Address;
use crate::tui::contents::{Entry, EntryKind};
use crate::tui::keymap::{Typing, key_in_text};
use crate::tui::screen::{Outcome, Screen};
use crate::tui::settings::Settings;

/// A longer word would not fit the narrowest notice.
const LONGEST_QUOTE: usize = 12;

/// An attempt at one problem, and where the next comes from.
pub struct Practice {
    pub attempt: Attempt,
    /// A lesson's scene has no further problems.
    exercises: Option<Exercises>,
    /// An answer is marked as soon as it is complete, so an Enter straight after it is ignored.
    expects_idle_enter: bool,
    /// What has been typed from the first letter on. It is a command, or else no answer.
    word: String,
}

impl Practice {
    pub fn new(own_problem: Option<TextbookProblem>, mut exercises: Exercises) -> Self {
        let problem = own_problem.unwrap_or_else(|| exercises.next(None));
        Self { exercises: Some(exercises), ..Self::in_a_lesson(Attempt::new(problem)) }
    }

    pub fn in_a_lesson(attempt: Attempt) -> Self {
        Self { attempt, exercises: None, expects_idle_enter: false, word: String::new() }
    }

    pub fn is_at_summary(&self) -> bool {
        self.attempt.open_question().is_none() && !self.attempt.is_looking_back()
    }

    pub fn slide(&self, settings: &Settings) -> Slide<'_> {
        let typist = settings.can_answer().then_some(Typist { word: &self.word });
        let mut slide = self.attempt.slide(typist);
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

    pub fn entry(&self, settings: &Settings) -> Option<Entry> {
        let question = self.attempt.open_question().filter(|_| settings.can_answer())?;
        let kind = if question == Question::Verdict { EntryKind::Text } else { EntryKind::Digits };
        let refused = self.attempt.refused().filter(|_| self.word.is_empty());
        let entry = Entry::alone("Answer", kind, refused.map_or(self.typed(), str::to_owned));
        let echo = Ok(self.attempt.marked_answer().into());
        Some(Entry { is_selected: refused.is_some(), echo, ..entry })
    }

    fn type_digits(&mut self, type_them: impl FnOnce(&mut Attempt)) {
        let open = self.attempt.open_question();
        type_them(&mut self.attempt);
        self.expects_idle_enter = self.attempt.open_question() != open || !self.attempt.can_check();
    }

    fn take_the_text(&mut self, text: &str) {
        let word = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ');
        let digits = text[..text.len() - word.len()].replace(' ', "");
        self.word = word.to_owned();
        // Digits before a word are not yet an answer, as in 0b0111.
        if word.is_empty() {
            self.type_digits(|attempt| attempt.type_digits(digits));
        } else if digits != self.attempt.typed() {
            self.attempt.type_digits(String::new());
            self.word = text.to_owned();
        }
    }

    /// Bits may be written with letters, as in 0b0111.
    fn check_the_word(&mut self) -> Outcome {
        let (typed, word) = (self.typed(), std::mem::take(&mut self.word));
        match read_given_bits(&typed, Quantity::Data) {
            Ok(given) if given.spelling.notation == Notation::Bits => {
                self.attempt.enter(&given.bits)
            }
            _ => {
                let word = harmless(&shortened(word.trim(), LONGEST_QUOTE));
                return Outcome::Notice(format!("\"{word}\" is not an answer here.").into());
            }
        }
        Outcome::Nothing
    }

    fn go_on(&mut self, settings: &Settings) -> Outcome {
        match (&mut self.exercises, self.attempt.open_question()) {
            (_, Some(_)) => return answer_first(settings),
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
pub fn answer_first(settings: &Settings) -> Outcome {
    let show = settings.command("show", Action::ShowAnswer);
    Outcome::Notice(prose!["Type your answer, or ", show, "."])
}

impl Screen for Practice {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        use Action::*;
        let (attempt, open) = (&self.attempt, self.attempt.open_question());
        let check = Offer { is_listed: attempt.can_check(), ..Check.always() };
        let takes_enter = attempt.can_check() || self.expects_idle_enter || !self.word.is_empty();
        let mut offers = Vec::from_iter(takes_enter.then_some(check));
        let is_yes_or_no = matches!(open, Some(Question::Verdict | Question::QuotientBit(_)));
        let is_listed = open == Some(Question::Verdict);
        offers.extend(
            [Accept, Reject].map(|action| Offer { is_listed, ..action.when(is_yes_or_no) }),
        );
        offers.push(Hint.when(attempt.has_more_hints()));
        offers.extend(open.map(|_| ShowAnswer.always()));
        offers.extend([
            Offer { is_listed: open.is_none(), ..Next.always() },
            Back.when(attempt.can_go_back()),
        ]);
        offers
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        let (is_idle, has_a_word) =
            (std::mem::take(&mut self.expects_idle_enter), !self.word.is_empty());
        let attempt = &mut self.attempt;
        let open = attempt.open_question();
        match input {
            Input::Type(_) if attempt.is_looking_back() => {
                return Outcome::Notice("This question is answered already.".into());
            }
            Input::Type(InputRequest::InsertChar(digit @ '0'..='9')) if !has_a_word => {
                self.type_digits(|attempt| attempt.type_digit(digit))
            }
            Input::Text(text) => self.take_the_text(&text),
            Input::Type(InputRequest::InsertChar(c)) if c != ' ' || has_a_word => self.word.push(c),
            Input::Type(InputRequest::DeletePrevChar) if has_a_word => drop(self.word.pop()),
            Input::Action(Action::Check) if has_a_word => return self.check_the_word(),
            Input::Type(InputRequest::DeletePrevChar) => attempt.erase(),
            Input::Paste(text) => match read_data(&text) {
                Ok(bits) => attempt.enter(&bits),
                Err(error) => {
                    return Outcome::Notice(format!("Not read: {}.", error.cause()).into());
                }
            },
            Input::Action(Action::Check) if !is_idle => attempt.check(),
            Input::Action(Action::Accept) => attempt.say_yes_or_no(true),
            Input::Action(Action::Reject) => attempt.say_yes_or_no(false),
            Input::Action(Action::Hint) => attempt.hint(),
            Input::Action(Action::ShowAnswer) => attempt.show_answer(),
            Input::Action(Action::Back) => attempt.look_back(),
            Input::Action(Action::Next) => return self.go_on(settings),
            _ => {}
        }
        if self.attempt.open_question() != open {
            self.word.clear();
        }
        Outcome::Nothing
    }

    fn typing(&self) -> Typing {
        match self.attempt.open_question() {
            Some(_) => Typing::Answer { is_started: !self.typed().is_empty() },
            None => Typing::Digits,
        }
    }

    fn typed(&self) -> String {
        [self.attempt.typed(), &self.word].concat()
    }

    fn problem(&self) -> Option<Problem> {
        Some(self.attempt.problem.clone().into())
    }

    fn address(&self, _: &Settings) -> Option<Address> {
        let Exercises { seed, level, given, .. } = self.exercises.as_ref()?;
        // The seed does not give the problem, because the student's mistakes choose it too.
        let problem = &self.attempt.problem;
        let arrived = problem.sender().is_none().then(|| problem.as_received());
        let address = Address::of_command("practice")
            .draft(&Draft::of_textbook(arrived.as_ref().unwrap_or(problem)))
            .option("--seed", Some(seed.as_typed()))
            .option("--level", Some(level.name()))
            .option("--problem", (*given > 0).then_some(*given.min(&MOST_PROBLEMS)));
        Some(address.option("--at", self.attempt.name_of_the_question()))
    }

    fn is_worth_resuming(&self) -> bool {
        true
    }
}

//! The student does the division, one question at a time.

mod coaching;
mod credit;
mod exercises;
mod marking;
mod problem_set;
mod question;
mod resuming;
mod seed;
mod summary;

pub use coaching::{Typist, typed_line};
pub use credit::{Credit, hint};
pub use exercises::{Exercises, Level, MOST_PROBLEMS};
pub use problem_set::{MOST_DATA_BITS, TooFewProblems};
pub use question::Question;
pub use seed::Seed;
pub use summary::Record;

use super::{Step, TextbookProblem};
use crate::board::{Board, DrawnUpTo, Entry, RowStep};
use crate::crc::Bits;
use marking::Correction;

const HINTS: usize = 3;

/// What came of the last thing the student did.
enum Feedback {
    None,
    Right,
    /// The tutor filled in the answer to this question.
    Shown(Question),
    Wrong(Correction),
    /// The entry is no answer yet, and why.
    Unfit(&'static str),
    /// The entry is no answer, and the next digit starts a new entry.
    Retype(&'static str),
}

/// A student's work on one problem.
pub struct Attempt {
    pub problem: TextbookProblem,
    /// The first and the last question. A lesson may ask for only some rows.
    ends: [Question; 2],
    /// The open question. It is missing once all are answered.
    question: Option<Question>,
    /// An answered question that is shown in its place.
    looking_back_at: Option<Question>,
    typed: String,
    feedback: Feedback,
    hints: usize,
    /// How many answers have been shown since the student last gave an answer.
    shown_in_a_row: usize,
    pub record: Record,
}

impl Attempt {
    pub fn new(problem: TextbookProblem) -> Self {
        Self::between(problem, Step::Opening, Step::Outcome)
    }

    /// Asks only about the steps from `start` to `stop`.
    pub fn between(problem: TextbookProblem, start: Step, stop: Step) -> Self {
        let ends = [start, stop].map(|step| Question::about(step, &problem));
        Self {
            problem,
            ends,
            question: Some(ends[0]),
            looking_back_at: None,
            typed: String::new(),
            feedback: Feedback::None,
            hints: 0,
            shown_in_a_row: 0,
            record: Record::default(),
        }
    }

    /// The question that waits for an answer, if it is in view.
    pub fn open_question(&self) -> Option<Question> {
        self.question.filter(|_| !self.is_looking_back())
    }

    pub fn is_looking_back(&self) -> bool {
        self.looking_back_at.is_some()
    }

    pub fn can_check(&self) -> bool {
        self.open_question().is_some() && !self.typed.is_empty() && !self.is_wrong()
    }

    pub fn has_more_hints(&self) -> bool {
        self.open_question().is_some() && self.hints < HINTS
    }

    pub fn can_go_back(&self) -> bool {
        self.looking_back_at.or(self.question) != Some(self.ends[0])
    }

    /// After a wrong answer the next digit starts a new one.
    pub fn type_digit(&mut self, digit: char) {
        let before = if self.is_refused() { "" } else { &self.typed };
        self.type_digits(format!("{before}{digit}"));
    }

    /// Takes all that has been typed of the answer. A complete answer is marked at once.
    pub fn type_digits(&mut self, digits: String) {
        let Some(question) = self.open_question() else {
            return;
        };
        if self.is_refused() {
            self.typed.clear();
        }
        match question {
            _ if digits.is_empty() => (self.typed, self.feedback) = (digits, Feedback::None),
            Question::Verdict => self.feedback = Feedback::Unfit("Answer with yes or no."),
            _ if digits.contains(|digit| digit > '1') && question != Question::Zeros => {
                self.feedback = Feedback::Unfit("A bit is 0 or 1.")
            }
            _ => {
                (self.typed, self.feedback) = (digits, Feedback::None);
                if marking::is_complete(&self.problem, question, &self.typed) {
                    self.check();
                }
            }
        }
    }

    /// The answer that the next digit replaces, if there is such an answer.
    pub fn refused(&self) -> Option<&str> {
        self.is_refused().then_some(&self.typed)
    }

    /// The answer that is under way.
    pub fn typed(&self) -> &str {
        if self.can_check() { &self.typed } else { "" }
    }

    /// A whole answer at once, as when it is pasted.
    pub fn enter(&mut self, bits: &Bits) {
        if self.open_question().is_some_and(|question| question != Question::Verdict) {
            self.typed = question::as_typed(bits);
            self.check();
        }
    }

    /// Yes gives the quotient bit 1, or accepts the word.
    pub fn say_yes_or_no(&mut self, is_yes: bool) {
        let is_a_verdict = self.open_question() == Some(Question::Verdict);
        self.typed =
            if is_a_verdict { question::verdict(is_yes) } else { u8::from(is_yes).to_string() };
        self.check();
        self.typed.clear();
    }

    pub fn erase(&mut self) {
        self.typed.pop();
        self.feedback = Feedback::None;
    }

    pub fn check(&mut self) {
        let Some(question) = self.open_question() else {
            return;
        };
        let answer = question.answer(&self.problem);
        if marking::as_meant(&self.problem, question, &self.typed) == answer {
            self.ask(self.after(question));
            (self.feedback, self.shown_in_a_row) = (Feedback::Right, 0);
        } else if matches!(question, Question::Xor(_)) && self.typed == answer[1..] {
            self.feedback = Feedback::Retype("Type it again, with the leading 0.");
        } else if question == Question::Remainder
            && marking::codeword(&self.problem).as_ref() == Some(&self.typed)
        {
            self.feedback =
                Feedback::Retype("That is the right codeword. First, type only the remainder.");
        } else if matches!(question, Question::Xor(_)) && self.typed.len() < answer.len() {
            self.feedback = Feedback::Unfit("Fill every column. Backspace erases.");
        } else {
            let correction = marking::correct(&self.problem, question, &self.typed);
            self.record.note(question, &self.typed, &correction.mistakes);
            self.feedback = Feedback::Wrong(correction);
        }
    }

    pub fn hint(&mut self) {
        if self.is_wrong() {
            self.typed.clear();
        }
        self.feedback = Feedback::None;
        self.hints += 1;
        self.record.note_hint();
    }

    /// Fills the answer in and goes on.
    pub fn show_answer(&mut self) {
        if let Some(question) = self.question {
            self.record.note_shown(question);
            self.ask(self.after(question));
            self.feedback = Feedback::Shown(question);
            self.shown_in_a_row += 1;
        }
    }

    /// Looking back changes neither the record nor what has been typed. Answers that were shown since the
    /// student last typed are hidden again, because a clicker may have shown them by accident.
    pub fn look_back(&mut self) {
        let earlier = match self.looking_back_at.or(self.question) {
            Some(question) => question.before(&self.problem).or(self.looking_back_at),
            None => Some(self.ends[1]),
        };
        if self.shown_in_a_row > 0 && self.typed.is_empty() && !self.is_looking_back() {
            self.shown_in_a_row -= 1;
            return self.ask(earlier);
        }
        self.looking_back_at = earlier;
    }

    pub fn look_forward(&mut self) {
        let later = self.looking_back_at.and_then(|question| self.after(question));
        self.looking_back_at = later.filter(|_| later != self.question);
    }

    fn after(&self, question: Question) -> Option<Question> {
        question.after(&self.problem).filter(|_| question != self.ends[1])
    }

    fn ask(&mut self, question: Option<Question>) {
        (self.question, self.feedback, self.hints) = (question, Feedback::None, 0);
        self.typed.clear();
    }

    fn is_refused(&self) -> bool {
        matches!(self.feedback, Feedback::Wrong(_) | Feedback::Retype(_))
    }

    fn is_wrong(&self) -> bool {
        matches!(self.feedback, Feedback::Wrong(_))
    }

    /// The board while `question` waits for its answer.
    fn open_board(&self, question: Question) -> Board<'_> {
        let answered = self.answered_board(question);
        let entry = Some(Entry { typed: &self.typed, is_marked: self.is_wrong() });
        match question {
            Question::Zeros => Board { drawn_up_to: DrawnUpTo::Data, ..answered },
            Question::Remainder => {
                self.answered_board(Question::Xor(answered.division.row_count() - 1))
            }
            Question::Codeword | Question::Verdict => answered,
            _ => Board { entry, ..answered },
        }
    }

    fn answered_board(&self, question: Question) -> Board<'_> {
        let drawn_up_to = match question {
            Question::Zeros => DrawnUpTo::Dividend,
            Question::QuotientBit(row) => DrawnUpTo::Row(row, RowStep::Choose),
            Question::Xor(row) => DrawnUpTo::Row(row, RowStep::Xor),
            Question::PullDown(row) => DrawnUpTo::Row(row, RowStep::PullDown),
            Question::Remainder | Question::Codeword | Question::Verdict => DrawnUpTo::End,
        };
        let division = self.problem.first_division();
        match self.problem.sender() {
            Some(_) => Board { drawn_up_to, ..Board::with_appended_zeros(division) },
            None => Board { drawn_up_to, ..Board::new(division) },
        }
    }
}

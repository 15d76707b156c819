//! What the tutor says in practice: the question, a hint, or a correction.

use super::marking::{Correction, as_meant};
use super::{Attempt, Feedback, Question};
use crate::crc::Row;
use crate::teaching::narration::{Fact, Narration, Slide};
use crate::teaching::{Mistake, TextbookProblem};
use crate::text::{Action, Prose, Role, count, harmless, prose, shortened};

/// The end of a long answer that is shown, to fit one line of the narrowest panel.
const SHOWN_OF_AN_ANSWER: usize = 22;

/// Someone at a keyboard. A replay has nobody.
#[derive(Clone, Copy)]
pub struct Typist<'a> {
    /// The letters that follow the answer's digits, which may become a command.
    pub word: &'a str,
}

impl Attempt {
    /// The question in view on its board, or the summary beside the finished division.
    pub fn slide(&self, typist: Option<Typist<'_>>) -> Slide<'_> {
        let (narration, board) = match (self.looking_back_at, self.question) {
            (Some(question), _) => (self.answered(question), self.answered_board(question)),
            (None, Some(question)) => (self.asking(question, typist), self.open_board(question)),
            (None, None) => (self.summary(), self.answered_board(self.ends[1])),
        };
        Slide { narration, board: Some(board), figure: None, facts: Fact::given(&self.problem) }
    }

    fn answered(&self, question: Question) -> Narration {
        let (heading, asked, _) = ask(&self.problem, question);
        let answer = Role::Strong.on(shortened(&question.answer(&self.problem), 33));
        let answer = prose!["Answered: ", answer, "."];
        Narration::new(heading, vec![Role::Faint.on(asked).into(), answer.clone()], answer)
    }

    fn asking(&self, question: Question, typist: Option<Typist<'_>>) -> Narration {
        let (heading, asked, how) = ask(&self.problem, question);
        let (how, word) = (typist.map(|_| how), typist.map_or("", |typist| typist.word));
        let mut how = Prose::from(how);
        if question == Question::Verdict {
            for (word, action) in
                [("yes", Action::Accept), ("no", Action::Reject), ("Enter", Action::Check)]
            {
                how = how.pressing_on(word, action);
            }
        }
        let asked = Prose::joined([asked.into(), how]);
        let remark = match &self.feedback {
            Feedback::Wrong(correction) => Some(self.explain(question, correction)),
            Feedback::Unfit(why) | Feedback::Retype(why) => Some(Role::Bad.on(why).into()),
            _ if self.hints > 0 => Some(super::hint(hint(&self.problem, question, self.hints))),
            _ => None,
        };
        let asked = match &self.feedback {
            Feedback::Right => prose![Role::Good.on("Right. "), asked],
            Feedback::Shown(last) => {
                let answer = Role::Strong.on(shortened(&last.answer(&self.problem), 17));
                prose![Role::Faint.on(format!("The {} was ", last.noun())), answer, ". ", asked]
            }
            _ if question == self.ends[0] && self.problem.presenter().is_turned() => {
                prose!["The board has the bits turned round, with the highest power first. ", asked]
            }
            _ => asked,
        };
        let answer = Some(self.answer_line(typist));
        // A row's answer stands on the board, so the brief form can do without it.
        let brief_answer =
            answer.clone().filter(|_| question.row(&self.problem).is_none() || !word.is_empty());
        let brief = prose![
            remark.clone().unwrap_or_else(|| asked.clone()),
            brief_answer.map(|line| prose!["\n", line])
        ];
        let paragraphs = match self.is_wrong() {
            true => [remark.map(|remark| remark.and(" Try again.")), None],
            false => [Some(asked), remark],
        };
        let paragraphs = paragraphs.into_iter().flatten().collect();
        Narration { answer_line: answer, ..Narration::new(heading, paragraphs, brief) }
    }

    fn answer_line(&self, typist: Option<Typist<'_>>) -> Prose {
        if let Some(word) = typist.map(|typist| typist.word).filter(|word| !word.is_empty()) {
            return typed_line("Answer", &[self.typed(), word].concat(), Role::Strong)
                .and(Role::Cursor.on("_"));
        }
        let cursor = (!self.is_wrong()).then(|| Role::Cursor.on("_"));
        let enter =
            typist.filter(|_| self.waits_for_enter()).map(|_| Role::Faint.on(" then Enter"));
        prose![Role::Faint.on("Answer:\u{a0}"), self.digits(), cursor, enter]
    }

    /// A wrong answer with its first wrong digit marked, unless the board shows that.
    pub fn marked_answer(&self) -> Option<Prose> {
        let is_on_the_board = self.question?.row(&self.problem).is_some();
        (self.is_wrong() && !is_on_the_board).then(|| prose!["You typed ", self.digits(), "."])
    }

    fn digits(&self) -> Prose {
        let wrong_at = match &self.feedback {
            Feedback::Wrong(correction) => Some(correction.column),
            _ => None,
        };
        let end = wrong_at
            .map_or(usize::MAX, |column| column + SHOWN_OF_AN_ANSWER / 2)
            .min(self.typed.len());
        let start = end.saturating_sub(SHOWN_OF_AN_ANSWER - 2);
        let mut line = prose![(start > 0).then_some("…")];
        for (column, digit) in self.typed.char_indices().take(end).skip(start) {
            let role = if wrong_at == Some(column) { Role::Alarm } else { Role::Strong };
            line.append(role.on(digit));
        }
        line.and((end < self.typed.len()).then_some("…"))
    }

    /// Most answers are marked as soon as they are complete. An answer that could go on with more
    /// digits needs Enter.
    fn waits_for_enter(&self) -> bool {
        let is_long_enough =
            |question: Question| self.typed.len() >= question.answer(&self.problem).len();
        self.question.is_some_and(is_long_enough) && self.can_check() && self.typed.len() < 8
    }

    fn explain(&self, question: Question, correction: &Correction) -> Prose {
        let names = correction.mistakes.iter().map(|mistake| mistake.description().name);
        let named = Vec::from_iter(names).join(", or ");
        let place = matches!(question, Question::Xor(_))
            .then(|| format!(", first in column {}", correction.column + 1));
        let key_len = self.problem.key().len();
        let rule = match correction.mistakes.as_slice() {
            [Mistake::TooManyZeros]
                if as_meant(&self.problem, question, &self.typed) == key_len.to_string() =>
            {
                "That is k zeros; a remainder needs only k-1."
            }
            [_, _, ..] if matches!(question, Question::Xor(_)) => {
                Mistake::XorSlip.description().rule
            }
            mistakes => mistakes.first().map_or("", |mistake| mistake.description().rule),
        };
        prose![Role::Bad.on(named), place, ". ", rule]
    }
}

/// An answer as it was typed. A long answer loses its start.
pub fn typed_line(label: &str, typed: &str, role: Role) -> Prose {
    let hidden = typed.chars().count().saturating_sub(SHOWN_OF_AN_ANSWER - 1);
    let typed = harmless(&String::from_iter(typed.chars().skip(hidden)));
    prose![Role::Faint.on(format!("{label}:\u{a0}")), (hidden > 0).then_some("…"), role.on(typed)]
}

/// The heading, the question, and how to type its answer.
fn ask(problem: &TextbookProblem, question: Question) -> (String, &'static str, &'static str) {
    let in_row = |row: usize, part: &str| {
        format!("Row {} of {}: {part}", row + 1, problem.first_division().row_count())
    };
    let type_it =
        if problem.presenter().is_turned() { "Type it in the board's order." } else { "Type it." };
    match question {
        Question::Zeros => (
            "Append zeros".to_owned(),
            "How many zeros does the sender append to the data?",
            "Type the number.",
        ),
        Question::QuotientBit(row) => (
            in_row(row, "quotient bit"),
            "Does the key go into the window?",
            "Type the quotient bit: 1 if it does, 0 if not.",
        ),
        Question::Xor(row) => (
            in_row(row, "XOR"),
            "XOR the window with the divisor.",
            "Type every column, from the left.",
        ),
        Question::PullDown(row) => (in_row(row, "pull down"), "Which bit comes down?", "Type it."),
        Question::Remainder => (
            "The remainder".to_owned(),
            "Nothing is left to pull down. What is the remainder?",
            type_it,
        ),
        Question::Codeword => ("The codeword".to_owned(), "Which codeword is sent?", type_it),
        Question::Verdict => (
            "The verdict".to_owned(),
            "Does the receiver accept the word?",
            "Type yes or no, and press Enter.",
        ),
    }
}

/// First a nudge, then the rule with this problem's bits, then the answer.
fn hint(problem: &TextbookProblem, question: Question, level: usize) -> String {
    let division = problem.first_division();
    let (k, row) = (division.key().len(), question.row(problem));
    let first_columns = |row: Row| {
        let [one, other, result] =
            [row.window, row.divisor, row.xor()].map(|word| u8::from(word.lead()));
        format!("in the first column, {one} XOR {other} is {result}. Go on in the same way.")
    };
    match (question, level, row) {
        (_, 3.., _) => format!("the answer is {}.", shortened(&question.answer(problem), 33)),
        (Question::Zeros, 1, _) => {
            "the zeros make room for the remainder. How long is that?".to_owned()
        }
        (Question::Zeros, ..) => format!("the key has {k} bits, and a remainder has one fewer."),
        (Question::QuotientBit(_), 1, _) => "one bit of the window decides.".to_owned(),
        (Question::QuotientBit(_), ..) => {
            "the quotient bit is the same as the window's lead bit.".to_owned()
        }
        (Question::Xor(_), 2, Some(row)) => first_columns(row),
        (Question::Xor(_), ..) => "equal bits give 0, and different bits give 1.".to_owned(),
        (Question::PullDown(index), 2, _) => {
            let bit = problem.presenter().positions(&[index + k], division.dividend().len(), 1);
            format!("it is {bit} of the dividend.")
        }
        (Question::PullDown(_), ..) => {
            "take the dividend's next bit, straight above the empty place.".to_owned()
        }
        (Question::Remainder, 1, _) => "it is in the last result.".to_owned(),
        (Question::Remainder, ..) => {
            format!("take the last {} of that result, zeros included.", count(k - 1, "bit"))
        }
        (Question::Codeword, 1, _) => "it has two parts, and you have both.".to_owned(),
        (Question::Codeword, ..) => "type the data, and then the remainder.".to_owned(),
        (Question::Verdict, 1, _) => "look at the remainder.".to_owned(),
        (Question::Verdict, ..) => "a codeword leaves a remainder of zero.".to_owned(),
    }
}

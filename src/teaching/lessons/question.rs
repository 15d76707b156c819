//! A question with one right answer, and feedback for particular wrong ones.

use super::Excerpt;
use super::fields::QuestionFields;
use super::markup::{one_line, running_text};
use super::source::{Flaw, Source};
use crate::notation::{self, Notation, Presenter, Quantity};
use crate::teaching::{Side, TextbookProblem};
use crate::text::{Prose, polynomial};

/// Each choice is picked with one digit.
const MOST_CHOICES: usize = 9;
/// The longest answer that can be typed and shown.
pub const LONGEST_ANSWER: usize = 128;

/// What the student types.
#[derive(Clone, Debug)]
pub enum AnswerKind {
    Bits,
    Polynomial,
    Number,
    Choice(Vec<String>),
    /// The remainder or the codeword of the scene's own division.
    Remainder(Box<TextbookProblem>),
    Codeword(Box<TextbookProblem>),
}

/// A question of a lesson. Answers are kept in one spelling, so that equal ones are equal text.
#[derive(Clone, Debug)]
pub struct Question {
    pub kind: AnswerKind,
    /// The choices are to accept and to reject, so yes and no are answers too.
    pub is_a_verdict: bool,
    pub answer: String,
    pub hint: Option<Prose>,
    /// Said once the answer is there.
    pub right: Option<Prose>,
    pub wrong: Vec<(String, Prose)>,
}

impl AnswerKind {
    /// The answer in its standard spelling, so that equal answers are equal text.
    pub(super) fn read(&self, text: &str) -> Result<String, String> {
        let why = |error: notation::Error| format!("{}; {}", error.cause(), error.fix());
        let presenter = self.division().map_or(Presenter::BOARD, TextbookProblem::presenter);
        let given = || notation::read_bits_in(presenter.order(), text, Quantity::Data).map_err(why);
        let number = |range| notation::read_number(text, "the answer", range).map_err(why);
        match self {
            Self::Bits | Self::Remainder(_) | Self::Codeword(_) => {
                Ok(presenter.bits(given()?.bits).digits())
            }
            Self::Polynomial => {
                let given = given()?;
                if given.spelling.notation != Notation::Polynomial && given.bits.len() > 1 {
                    return Err("these are bits; write powers of x, as in x^2 + 1".to_owned());
                }
                Ok(polynomial(given.bits.as_slice(), 0, usize::MAX))
            }
            Self::Number => Ok(number(0..=u64::MAX)?.to_string()),
            Self::Choice(choices) => match number(1..=choices.len() as u64) {
                Ok(number) => Ok(number.to_string()),
                Err(_) => Err(format!("the choices run from 1 to {}", choices.len())),
            },
        }
    }

    /// The division that is to be done on paper, if any.
    pub fn division(&self) -> Option<&TextbookProblem> {
        match self {
            Self::Remainder(problem) | Self::Codeword(problem) => Some(problem),
            _ => None,
        }
    }
}

/// The kind that `fields` name, and the answer where the scene's division gives it.
fn kind(
    fields: &QuestionFields,
    excerpt: Option<&Excerpt>,
) -> Result<(AnswerKind, Option<String>), String> {
    let name = fields.kind.get_ref().trim().to_lowercase();
    let division = |side: Option<Side>| {
        let problem = excerpt
            .and_then(Excerpt::practice_problem)
            .ok_or(format!("kind = \"{name}\" needs data and a key, with no standard or divide"))?;
        match side.filter(|side| *side != problem.side()) {
            Some(side) => Err(format!("a {name} is the {}'s; see start and received", side.name())),
            None => Ok(Box::new(problem)),
        }
    };
    Ok(match (name.as_str(), fields.choices.len()) {
        ("choice", 2..=MOST_CHOICES) => (AnswerKind::Choice(fields.choices.iter().map(|choice| one_line(choice)).collect()), None),
        ("choice", _) => return Err(format!("a choice needs from 2 to {MOST_CHOICES} choices")),
        ("bits", 0) => (AnswerKind::Bits, None),
        ("polynomial", 0) => (AnswerKind::Polynomial, None),
        ("number", 0) => (AnswerKind::Number, None),
        ("remainder", 0) => {
            let problem = division(None)?;
            let answer = problem.presenter().bits(problem.first_division().remainder_word()).digits();
            (AnswerKind::Remainder(problem), Some(answer))
        }
        ("codeword", 0) => {
            let problem = division(Some(Side::Sender))?;
            let answer = problem.presenter().bits(problem.channel().sent()).digits();
            (AnswerKind::Codeword(problem), Some(answer))
        }
        ("verdict", 0) => {
            let accepts = division(Some(Side::Receiver))?.first_division().remainder_word().is_zero();
            let choices = ["Accept the word", "Reject the word"].map(str::to_owned);
            (AnswerKind::Choice(choices.into()), Some(if accepts { "1" } else { "2" }.to_owned()))
        }
        (_, 1..) => return Err("only kind = \"choice\" has choices".to_owned()),
        _ => return Err("kind: write bits, polynomial, number or choice, or else remainder, codeword or verdict".to_owned()),
    })
}

impl Question {
    pub(super) fn read(
        fields: &QuestionFields,
        excerpt: Option<&Excerpt>,
        source: Source<'_>,
    ) -> Result<Self, Flaw> {
        let in_kind = |why: &str| source.flaw(fields.kind.span(), why);
        let (kind, worked_out) = kind(fields, excerpt).map_err(|why| in_kind(&why))?;
        let (answer, place) = match (worked_out, &fields.answer) {
            (Some(answer), None) => (answer, fields.kind.span()),
            (None, Some(typed)) => {
                (source.read("answer", typed, |text| kind.read(text))?, typed.span())
            }
            (Some(_), Some(typed)) => {
                let why = "answer: the division gives it; leave it out";
                return Err(source.flaw(typed.span(), why));
            }
            (None, None) => return Err(in_kind("missing field `answer`")),
        };
        if answer.len() > LONGEST_ANSWER {
            let why = format!("answer: it is past the limit of {LONGEST_ANSWER} characters");
            return Err(source.flaw(place, why));
        }
        let mut wrong = Vec::new();
        for (text, feedback) in &fields.wrong {
            let in_wrong = |why: String| source.flaw(feedback.span(), format!("wrong: {why}"));
            let read = kind.read(text).map_err(in_wrong)?;
            if read == answer {
                return Err(in_wrong("this is the right answer".to_owned()));
            }
            wrong.push((read, running_text(feedback.get_ref())));
        }
        let [hint, right] =
            [&fields.hint, &fields.right].map(|text| text.as_deref().map(running_text));
        let is_a_verdict = fields.kind.get_ref().trim().eq_ignore_ascii_case("verdict");
        Ok(Self { kind, is_a_verdict, answer, hint, right, wrong })
    }
}

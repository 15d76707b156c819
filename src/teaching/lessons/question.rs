//! A question with one right answer, and feedback for particular wrong ones.

use super::fields::QuestionFields;
use super::markup::{one_line, running_text};
use super::source::{Flaw, Source};
use crate::notation::{self, Field, Form, Presenter};
use crate::text::{Prose, polynomial};

/// Each choice is picked with one digit.
const MOST_CHOICES: usize = 9;
/// The longest answer that can be typed and shown.
pub const LONGEST_ANSWER: usize = 128;

const NOT_POWERS: &str = "these are bits; write powers of x, as in x^2 + 1";

/// What the student types.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnswerKind {
    Bits,
    Polynomial,
    Number,
    Choice(Vec<String>),
}

/// A question of a lesson. Answers are kept in one spelling, so that equal ones are equal text.
#[derive(Clone, Debug)]
pub struct Question {
    pub kind: AnswerKind,
    pub answer: String,
    pub hint: Option<Prose>,
    /// Said once the answer is there.
    pub right: Option<Prose>,
    pub wrong: Vec<(String, Prose)>,
}

/// What an answer turned out to be.
pub enum Mark {
    Right,
    /// With the lesson's feedback on this very answer, if it has any.
    Wrong(Option<Prose>),
    /// It is no answer of this kind, and why.
    Unfit(String),
}

impl AnswerKind {
    fn read(&self, text: &str) -> Result<String, String> {
        let why = |error: notation::Error| format!("{}; {}", error.cause(), error.fix());
        let given = || notation::read_given_bits(text, Field::Data).map_err(why);
        let number = |range| notation::read_number(text, "the answer", range).map_err(why);
        match self {
            Self::Bits => Ok(Presenter::BOARD.bits(given()?.bits).digits()),
            Self::Polynomial => match given()? {
                given if given.spelling.form != Form::Polynomial && given.bits.len() > 1 => {
                    Err(NOT_POWERS.to_owned())
                }
                given => Ok(polynomial(given.bits.as_slice(), 0, usize::MAX)),
            },
            Self::Number => Ok(number(0..=u64::MAX)?.to_string()),
            Self::Choice(choices) => match number(1..=choices.len() as u64) {
                Ok(number) => Ok(number.to_string()),
                Err(_) => Err(format!("the choices run from 1 to {}", choices.len())),
            },
        }
    }
}

impl Question {
    pub(super) fn read(fields: &QuestionFields, source: Source<'_>) -> Result<Self, Flaw> {
        let in_kind = |why: &str| source.flaw(fields.kind.span(), why);
        let kind =
            match (fields.kind.get_ref().trim().to_lowercase().as_str(), fields.choices.len()) {
                ("bits", 0) => AnswerKind::Bits,
                ("polynomial", 0) => AnswerKind::Polynomial,
                ("number", 0) => AnswerKind::Number,
                ("choice", 2..=MOST_CHOICES) => AnswerKind::Choice(
                    fields.choices.iter().map(|choice| one_line(choice)).collect(),
                ),
                ("choice", _) => {
                    return Err(in_kind(&format!(
                        "a choice needs from 2 to {MOST_CHOICES} choices"
                    )));
                }
                ("bits" | "polynomial" | "number", _) => {
                    return Err(in_kind("only kind = \"choice\" has choices"));
                }
                _ => return Err(in_kind("kind: write bits, polynomial, number or choice")),
            };
        let answer = source.read("answer", &fields.answer, |text| match kind.read(text)? {
            answer if answer.len() > LONGEST_ANSWER => {
                Err(format!("it is past the limit of {LONGEST_ANSWER} characters"))
            }
            answer => Ok(answer),
        })?;
        let mut wrong = Vec::new();
        for (text, feedback) in &fields.wrong {
            let in_wrong = |why: String| source.flaw(feedback.span(), format!("wrong: {why}"));
            match kind.read(text).map_err(in_wrong)? {
                read if read == answer => {
                    return Err(in_wrong("this is the right answer".to_owned()));
                }
                read => wrong.push((read, running_text(feedback.get_ref()))),
            }
        }
        let [hint, right] =
            [&fields.hint, &fields.right].map(|text| text.as_deref().map(running_text));
        Ok(Self { kind, answer, hint, right, wrong })
    }

    pub fn mark(&self, typed: &str) -> Mark {
        match self.kind.read(typed) {
            Err(why) if why == NOT_POWERS => {
                Mark::Wrong(Some("These are bits. Write powers of x, as in x^2 + 1.".into()))
            }
            Err(_) if self.kind == AnswerKind::Polynomial => {
                Mark::Unfit("write each power once, as in x^2 + x + 1. Backspace erases".to_owned())
            }
            Err(why) => Mark::Unfit(why),
            Ok(answer) if answer == self.answer => Mark::Right,
            Ok(answer) => {
                let known = self.wrong.iter().find(|(wrong, _)| *wrong == answer);
                Mark::Wrong(known.map(|(_, feedback)| feedback.clone()))
            }
        }
    }
}

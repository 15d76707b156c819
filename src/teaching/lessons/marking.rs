//! What a student's answer to a lesson's question turns out to be.

use super::advice::Evidence;
use super::{AnswerKind, Question};
use crate::notation::{self, GivenBits, Notation, Quantity};
use crate::teaching::TextbookProblem;
use crate::teaching::mistakes::diagnosis::{Diagnosis, diagnose};
use crate::teaching::mistakes::explain;
use crate::text::{Charset, Prose, count, prose, shortened};

const IN_BITS: &str = "Write it in bits: 0s and 1s.";
/// Other words for the two choices of a verdict.
const VERDICTS: [&[&str]; 2] = [
    &["yes", "y", "accepted", "accepts", "no error detected"],
    &["no", "n", "rejected", "rejects", "error detected"],
];

pub enum Mark {
    Right,
    /// With the feedback on this answer, and what the answer shows of the student's trouble.
    Wrong(Prose, Evidence),
    /// The answer has another form than the one asked for, which is no mistake. With what to type instead.
    OtherForm(&'static str),
    /// With the reason that the answer could not be read.
    Unreadable(String),
}

impl Question {
    /// The number and the words of the choice that `typed` names.
    pub fn chosen(&self, typed: &str) -> Option<String> {
        let (number, choice) = self.choice(typed)?;
        Some(format!("{number} ({})", shortened(choice, 60)))
    }

    /// A choice is given by its number, by its words, by both, or by first words that no other choice has.
    fn choice(&self, typed: &str) -> Option<(usize, &String)> {
        let AnswerKind::Choice(choices) = &self.kind else { return None };
        let words = |text: &str| {
            let words = text.split_whitespace().map(|word| word.trim_end_matches(['.', ',']));
            Vec::from_iter(words.map(|word| Charset::Ascii.spell(word).to_lowercase()))
        };
        let (typed, numbered) = (words(typed), (1..).zip(choices));
        let is_typed = |words: &[&str]| words.contains(&typed.join(" ").as_str());
        if let Some(index) = VERDICTS.into_iter().position(is_typed).filter(|_| self.is_a_verdict) {
            return Some((index + 1, &choices[index]));
        }
        let starting = Vec::from_iter(
            numbered.clone().filter(|(_, choice)| words(choice).starts_with(&typed)),
        );
        let by_number = numbered.clone().find(|(number, choice): &(usize, &String)| {
            typed.first() == Some(&number.to_string()) && words(choice).starts_with(&typed[1..])
        });
        let whole = numbered.clone().find(|(_, choice)| words(choice).concat() == typed.concat());
        let by_start = starting.first().copied().filter(|_| starting.len() == 1);
        by_number.filter(|_| typed.len() == 1).or(whole).or(by_number).or(by_start)
    }

    pub fn mark(&self, typed: &str) -> Mark {
        let number = self.choice(typed).map(|(number, _)| number.to_string());
        if let (AnswerKind::Choice(choices), None) = (&self.kind, &number) {
            let why = format!("type a whole choice, or its number from 1 to {}", choices.len());
            return Mark::Unreadable(why);
        }
        let typed = number.as_deref().unwrap_or(typed);
        let order =
            self.kind.division().map(|problem| problem.presenter().order()).unwrap_or_default();
        let given = notation::read_bits_in(order, typed, Quantity::Data);
        // The usual advice on words is to send them as text, which is of no use here.
        let is_words = given.as_ref().is_err_and(notation::Error::is_of_words);
        let given = given.ok();
        let form = given.as_ref().map(|given| given.spelling.notation);
        match (&self.kind, form, self.kind.read(typed)) {
            (AnswerKind::Polynomial, _, Err(_)) if form.is_some() || is_words => {
                Mark::OtherForm("Write it with powers of x, as in x^2 + 1.")
            }
            (AnswerKind::Number, _, Err(_)) => {
                Mark::OtherForm("Write one whole number, in digits alone.")
            }
            (AnswerKind::Bits | AnswerKind::Remainder(_) | AnswerKind::Codeword(_), _, Err(_))
                if !typed.contains(char::is_numeric) || is_words =>
            {
                Mark::OtherForm(IN_BITS)
            }
            (_, _, Err(why)) => Mark::Unreadable(why),
            // Otherwise a question that asks for a value in bits could be answered by copying it.
            (AnswerKind::Bits, form, _) if form != Some(Notation::Bits) => Mark::OtherForm(IN_BITS),
            (_, _, Ok(answer)) if answer == self.answer => Mark::Right,
            (kind, _, Ok(answer)) => {
                let known = self.wrong.iter().find(|(wrong, _)| *wrong == answer);
                match (known, kind.division().zip(given)) {
                    (Some((_, feedback)), _) => Mark::Wrong(feedback.clone(), Evidence::TopicAlone),
                    (None, Some((problem, given))) => self.diagnosed(problem, &given),
                    (None, None) => {
                        let length =
                            self.wrong_length(&answer).filter(|_| matches!(kind, AnswerKind::Bits));
                        let feedback = Prose::joined([length.into(), self.hint.clone().into()]);
                        Mark::Wrong(feedback, Evidence::TopicAlone)
                    }
                }
            }
        }
    }

    fn diagnosed(&self, problem: &TextbookProblem, given: &GivenBits) -> Mark {
        match (diagnose(problem, given), &self.kind) {
            (Diagnosis::RightRemainder, AnswerKind::Codeword(_)) => Mark::OtherForm(
                "That is the right remainder. Now type the whole codeword: the data with these check bits.",
            ),
            (Diagnosis::RightCodeword, AnswerKind::Remainder(_)) => Mark::OtherForm(
                "That is the right codeword. Type only its check bits, which are the remainder.",
            ),
            (Diagnosis::RightRemainder | Diagnosis::RightCodeword, _) => Mark::Right,
            (Diagnosis::Wrong(wrong), _) => {
                let digits = problem.presenter().bits(&given.bits).digits();
                let is_in_bits = given.spelling.notation == Notation::Bits;
                let length = self.wrong_length(&digits).filter(|_| is_in_bits);
                let columns = digits.bytes().zip(self.answer.bytes());
                let wrong_bits = columns.filter(|(one, other)| one != other).count();
                let evidence = match (wrong.by_hand(), wrong.slip) {
                    (Some(mistake), None) => Evidence::Seen(mistake),
                    (Some(mistake), Some(_)) if wrong_bits > 1 => Evidence::Suspected(mistake),
                    (_, Some(_)) => Evidence::Slip,
                    (None, None) => Evidence::TopicAlone,
                };
                let cause = prose![explain::in_brief(&wrong, problem)];
                Mark::Wrong(Prose::joined([length.into(), cause]), evidence)
            }
        }
    }

    fn wrong_length(&self, bits: &str) -> Option<String> {
        let (typed, right) = (count(bits.len(), "bit"), self.answer.len());
        (bits.len() != right).then(|| format!("That is {typed}, and the answer has {right}."))
    }
}

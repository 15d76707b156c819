//! What went wrong in a problem, and what to work on next.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Attempt, Credit, Question};
use crate::teaching::Mistake;
use crate::teaching::narration::{self, Narration};
use crate::text::{Role, count, listed, prose};

/// The rules of more would push the summary off the panel beside the board.
const MISTAKES_LISTED: usize = 2;

/// The wrong answers, hints and shown answers of one attempt.
#[derive(Default)]
pub struct Record {
    mistakes: BTreeMap<Mistake, usize>,
    wrong_answers: Vec<(Question, String)>,
    pub credit: Credit,
    hints: usize,
    /// The questions whose answers the tutor filled in.
    shown: Vec<Question>,
    /// The attempt was taken up in its middle, so nothing is known of its first questions.
    pub(super) is_partial: bool,
}

impl Record {
    /// The same wrong answer to the same question counts once, however often it is typed.
    pub(super) fn note(&mut self, question: Question, typed: &str, mistakes: &[Mistake]) {
        let answer = (question, typed.to_owned());
        if self.wrong_answers.contains(&answer) {
            return;
        }
        self.credit.lower_to(Credit::Helped);
        self.wrong_answers.push(answer);
        for mistake in mistakes {
            *self.mistakes.entry(*mistake).or_default() += 1;
        }
    }

    pub(super) fn note_shown(&mut self, question: Question) {
        self.credit.lower_to(Credit::Shown);
        if !self.shown.contains(&question) {
            self.shown.push(question);
        }
    }

    pub(super) fn note_hint(&mut self) {
        self.credit.lower_to(Credit::Helped);
        self.hints += 1;
    }

    /// The commonest mistake. In a tie, the mistake that comes first in a division.
    pub fn weak_point(&self) -> Option<Mistake> {
        self.commonest_first().first().map(|(mistake, _)| *mistake)
    }

    fn commonest_first(&self) -> Vec<(Mistake, usize)> {
        let mut mistakes: Vec<(Mistake, usize)> = self.mistakes.clone().into_iter().collect();
        mistakes.sort_by_key(|(_, times)| Reverse(*times));
        mistakes
    }
}

impl Attempt {
    pub(super) fn summary(&self) -> Narration {
        let (record, channel) = (&self.record, self.problem.channel());
        let tallies = [
            (record.wrong_answers.len(), "wrong answer", ""),
            (record.hints, "hint", ""),
            (record.shown.len(), "answer", " filled in for you"),
        ];
        let tallies = tallies.iter().filter(|(times, ..)| *times > 0);
        let tallies: Vec<String> =
            tallies.map(|(times, noun, more)| format!("{}{more}", count(*times, noun))).collect();
        let done = match tallies.is_empty() {
            _ if record.is_partial => Role::Strong.on("Done."),
            true => Role::Good.on("Solved with no mistakes."),
            false => Role::Strong.on(format!("Done, with {}.", listed(&tallies, "and"))),
        };
        let presenter = self.problem.presenter();
        let remainder = presenter
            .remainder(self.problem.first_division().remainder_word())
            .said(Role::Remainder, 33);
        let result = match self.ends[1] {
            Question::Codeword => prose![
                "The codeword is ",
                presenter.bits(channel.sent()).said(Role::Strong, 31),
                "."
            ],
            _ => prose![narration::verdict(&self.problem, presenter).heading, "."],
        };
        let is_finished = matches!(self.ends[1], Question::Codeword | Question::Verdict);
        let result = is_finished.then(|| {
            prose![presenter.about_a_result("The remainder is "), remainder, ". ", result]
        });
        let line = |(mistake, times): (Mistake, usize)| {
            let description = mistake.description();
            prose![Role::Bad.on(description.name), how_often(times), ". ", description.rule]
        };
        let mut mistakes = record.commonest_first();
        let rarer = mistakes.split_off(mistakes.len().min(MISTAKES_LISTED));
        let rarer: Vec<String> = rarer
            .iter()
            .map(|(mistake, times)| mistake.description().name.to_owned() + &how_often(*times))
            .collect();
        let rarer = (!rarer.is_empty()).then(|| format!("Also: {}.", rarer.join("; ")).into());
        let paragraphs =
            result.into_iter().chain(mistakes.into_iter().map(line)).chain(rarer).collect();
        let brief = record
            .weak_point()
            .map(|mistake| prose!["Most often: ", Role::Bad.on(mistake.description().name), "."]);
        Narration::headed(done.into(), paragraphs, brief.into())
    }
}

fn how_often(times: usize) -> String {
    if times == 1 { " (once)".to_owned() } else { format!(" ({times} times)") }
}

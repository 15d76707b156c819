//! A sheet of problems, or its worked key.

use std::io;
use std::ops::RangeInclusive;

use super::Printer;
use super::division::{self, line};
use crate::board::Style;
use crate::notation::Presenter;
use crate::teaching::{Exercises, TextbookProblem, TooFewProblems};
use crate::text::{self, Prose, prose};

/// The problems of a sheet, and whether their answers are printed.
pub struct Worksheet {
    /// All that it takes to make the same sheet again.
    pub terms: Prose,
    pub problems: Vec<TextbookProblem>,
    pub answers: bool,
}

impl Worksheet {
    pub const USUAL_COUNT: &str = "6";

    /// A bank has a problem for each student of a large class.
    pub fn counts(is_a_bank: bool) -> RangeInclusive<u64> {
        if is_a_bank { 1..=1000 } else { 1..=100 }
    }

    pub fn new(
        mut exercises: Exercises,
        count: usize,
        answers: bool,
    ) -> Result<Self, TooFewProblems> {
        let Exercises { seed, level, key, data_bits, .. } = &exercises;
        let terms = prose![
            format!("Level {}", level.name()),
            key.map(|key| format!(", key {}", Presenter::BOARD.key(key).digits())),
            data_bits.map(|bits| format!(", {}", text::count(bits, "data bit"))),
            format!(", seed {seed}.")
        ];
        Ok(Self { terms, problems: exercises.problem_set(count)?, answers })
    }

    pub fn print(&self, printer: &mut dyn Printer) -> io::Result<()> {
        printer.heading(if self.answers { "CRC worksheet: answers" } else { "CRC worksheet" })?;
        printer.paragraph(&self.terms)?;
        if !self.answers {
            printer.line_for_a_name()?;
        }
        for (index, problem) in self.problems.iter().enumerate() {
            let (side, task) = match problem.sender() {
                Some(_) => (
                    "sender",
                    "Find the remainder and the codeword. Show every row of the division.",
                ),
                None => (
                    "receiver",
                    "Find the remainder. Does the receiver accept the word or reject it?",
                ),
            };
            printer.heading(&format!("Problem {}: {side}", index + 1))?;
            if self.answers {
                worked(printer, problem)?;
            } else {
                printer.results(&[
                    line(problem.given_label(), &problem.presenter().bits(problem.given())),
                    line("Key", &problem.presenter().key(problem.key())),
                ])?;
                printer.paragraph(&task.into())?;
                printer.room_to_work(problem.code().data_bits)?;
            }
            printer.may_turn_page()?;
        }
        Ok(())
    }
}

pub(super) fn worked(printer: &mut dyn Printer, problem: &TextbookProblem) -> io::Result<()> {
    match problem.sender() {
        Some(encoding) => {
            division::encode(printer, encoding, problem.presenter(), Some(Style::default()))
        }
        None => division::check(printer, problem, Some(Style::default())),
    }
}

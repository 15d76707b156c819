mod every_bit;
mod fairness;
mod generated;
mod readings;
mod student;
mod written;

use super::{MarkedWorking, Unreadable};
use crate::teaching::TextbookProblem;
use crate::tests::support::{bits, key};

fn sent(data: &str, generator: &str) -> TextbookProblem {
    TextbookProblem::sent(bits(data), key(generator))
}

fn mark(problem: &TextbookProblem, text: &str) -> Result<MarkedWorking, Unreadable> {
    MarkedWorking::new(problem, text, None)
}

impl MarkedWorking {
    fn wrong_line_number(&self) -> Option<usize> {
        self.blame.as_ref().map(|blame| blame.line() + 1)
    }

    fn unchecked_numbers(&self) -> Vec<usize> {
        self.unchecked.keys().map(|line| line + 1).collect()
    }

    fn words(&self) -> String {
        let lines = crate::text::lay_out(&self.in_words("".into()), 80, Default::default());
        let text = Vec::from_iter(lines.iter().map(ToString::to_string)).join(" ");
        Vec::from_iter(text.split_whitespace()).join(" ")
    }
}

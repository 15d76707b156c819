//! Shows why a reading won. Put `marked.readings()` into the message of a failing test, or run:
//!
//! `DATA=110 KEY=1011 WORKING=file.txt cargo test --lib print_the_readings -- --nocapture`

use super::super::facts::Facts;
use super::super::labels::Label;
use super::super::reading::Reading;
use super::super::search::{Placed, Rule, Search};
use super::super::{MarkedWorking, entries, heading, rows};
use super::sent;
use crate::teaching::TextbookProblem;

const MOST_SHOWN: usize = 4;

impl MarkedWorking {
    pub(super) fn readings(&self) -> String {
        readings(&self.problem, &self.text)
    }
}

/// For each rule, the cheapest readings. Each row shows its line, what it is taken for, and the cost so far.
fn readings(problem: &TextbookProblem, text: &str) -> String {
    let facts = Facts::new(problem);
    let Ok(mut contents) = entries::read(text, &facts) else { return "unreadable".to_owned() };
    let at = heading::find(&mut contents.entries, &facts);
    let after = contents.entries[at.map_or(0, |at| at + 1)..].iter();
    let after = Vec::from_iter(after.filter(|entry| entry.label != Label::Quotient));
    let heading = at.map(|at| &contents.entries[at]);
    let mut lines = vec![format!("dividend on line {:?}", heading.map(|entry| entry.line + 1))];
    for rule in [Rule::Fair, Rule::OneLayout] {
        let mut search = Search::run(rows::of_the_heading(heading, &facts), &after, rule, &facts);
        search.readings.sort_by_key(Reading::final_cost);
        for reading in search.readings.iter().take(MOST_SHOWN) {
            let row =
                |row: &Placed<'_>| format!("{}: {:?} {}", row.entry.line + 1, row.place, row.cost);
            lines.push(format!(
                "{rule:?}, cost {}, first wrong line {:?} of {}, layouts {:?}\n  {}",
                reading.final_cost(),
                reading.blame.as_ref().map(|blame| blame.line() + 1),
                reading.wrong_lines(),
                reading.layouts.names(),
                Vec::from_iter(search.rows_of(reading).iter().map(row)).join("; ")
            ));
        }
    }
    lines.join("\n")
}

#[test]
fn print_the_readings() {
    let given = |name: &str, example: &str| std::env::var(name).unwrap_or(example.to_owned());
    let text = std::env::var("WORKING").map(|path| std::fs::read_to_string(path).unwrap());
    let problem = sent(&given("DATA", "110"), &given("KEY", "1011"));
    let shown = readings(&problem, text.as_deref().unwrap_or("110000\n1011\n1010"));
    println!("{shown}");
    assert!(text.is_ok() || shown.contains("first wrong line Some(3) of 1"));
}

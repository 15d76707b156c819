//! Marks a text as the working of one problem.

use std::rc::Rc;

use super::entry::Entry;
use super::facts::Facts;
use super::labels::Label;
use super::reading::{Last, Reading};
use super::rows::Rows;
use super::{Blame, Cause, Ending, Later, MarkedWorking, Unchecked, Unreadable};
use super::{entries, heading, refusals, rows, second_part, statements};
use crate::teaching::mistakes::wrong_division::ordinary_remainder_of;
use crate::teaching::{Mistake, TextbookProblem};

impl MarkedWorking {
    pub(super) fn of(problem: &TextbookProblem, text: &str) -> Result<Self, Unreadable> {
        let facts = Facts::new(problem);
        let mut contents = entries::read(text, &facts)?;
        let heading = heading::find(&mut contents.entries, &facts);
        let (before, after) = contents.entries.split_at(heading.map_or(0, |index| index + 1));
        let (heading, before) =
            before.split_last().map_or((None, before), |(last, rest)| (Some(last), rest));
        let after = Vec::from_iter(after.iter().filter(|entry| entry.label != Label::Quotient));
        refusals::require_a_division(heading, &after, text, &facts)?;

        let followed = rows::follow(heading, &after, &facts).ok_or_else(refusals::no_row)?;
        if let Some(line) = second_part::find(text, &contents.entries, &after, &followed, &facts) {
            return second_part::mark_both(text, line, &contents.entries, &facts);
        }
        let Rows { reading, placed, odd_line, .. } = &followed;
        let rows = Vec::from_iter(heading.into_iter().chain(placed.iter().map(|row| row.entry)));
        let stated = statements::check(&contents, heading, &rows, reading.remainder(), &facts);
        let blame =
            stated.wrong.into_iter().fold(reading.blame.clone(), |blame, wrong| match blame {
                Some(first) if first.line() >= wrong.entry.line => Some(first),
                // The statement may follow from the first wrong line, so it is no sure second mistake.
                Some(first) if first.later != Later::FollowFromIt => Some(first.with_no_credit()),
                _ => Some(Blame::after(blame, wrong, Later::FollowFromIt)),
            });
        refusals::refuse_to_guess(blame.as_ref(), heading, before, &after, &facts)?;

        let blamed = blame.as_ref().map_or(usize::MAX, Blame::line);
        let unread = stated.unchecked.into_iter().filter(|line| *line != blamed);
        let odd =
            odd_line.filter(|line| *line < blamed).map(|line| (line, Unchecked::LaidOutOtherwise));
        let line = rows.last().map_or(0, |row| row.line);
        let unfinished = Ending::Unfinished { line, next_row: next_row(reading, problem) };
        let mut marked = Self {
            problem: problem.clone(),
            takes_data_as_padded: false,
            blame,
            unchecked: unread.map(|line| (line, Unchecked::NotRead)).chain(odd).collect(),
            quotient: statements::quotient(&contents.entries, reading, &facts),
            answer: None,
            has_the_dividend: heading
                .is_some_and(|at| at.is_bare() && facts.is_the_dividend(at.bits())),
            lacks_leading_zeros: stated.lacks_leading_zeros,
            ending: reading.remainder().map_or(unfinished, Ending::Remainder),
            receivers_line: None,
            next_problem: None,
            text: text.to_owned(),
        };
        marked.name_ordinary_division(&after);
        refusals::require_followed_rows(&marked, heading, placed, &facts)?;
        Ok(marked)
    }

    /// Where ordinary long division gives the whole working, that one rule is the cause.
    fn name_ordinary_division(&mut self, entries: &[&Entry]) {
        let rows = entries.iter().filter(|row| row.is_bare() || row.label == Label::Remainder);
        let division = self.problem.first_division();
        if let Some(blame) = self.blame.as_mut().filter(|blame| blame.wrong.later_rows.is_some())
        && let Some(own) = ordinary_remainder_of(rows.map(|row| row.bits()), division)
        // If the two divisions end alike, only a borrow can tell them apart.
        && (own != division.remainder() || blame.wrong.mistakes.contains(&Mistake::OrdinarySubtraction))
        {
            let wrong = Rc::make_mut(&mut blame.wrong);
            (wrong.cause, wrong.mistakes) =
                (Cause::OrdinaryDivision, vec![Mistake::OrdinarySubtraction]);
            (self.ending, blame.rival) = (Ending::Remainder(own), None);
        }
    }
}

/// The first row that an unfinished working has not completed.
fn next_row(rows: &Reading, problem: &TextbookProblem) -> usize {
    let unfinished = match rows.last {
        Last::Divisor { .. } => rows.rows_left + 1,
        Last::Result { end } => rows.rows_left.min(end.max(rows.next_key_row().unwrap_or(0)) + 1),
        Last::Dividend => rows.rows_left,
    };
    problem.first_division().row_count().saturating_sub(unfinished.max(1) as usize)
}

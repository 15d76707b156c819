//! Marks a student's own working: finds the first wrong line, and whether the rest follows from it.
//!
//! `marker` runs these parts in turn:
//!
//! 1. `entries` finds the runs of bits in the text, and what each run claims to be.
//! 2. `heading` finds the dividend among them.
//! 3. `rows` follows the division. Its `search` keeps every `reading` that the lines so far allow,
//!    with the `layouts` that they still fit. `slips` has the ways in which a line can be wrong, and
//!    `advice` puts the right line in the student's layout.
//! 4. `second_part` finds where a receiver's division or another problem starts.
//! 5. `statements` checks all other bits.
//! 6. `refusals` withholds the verdict where the tutor would have to guess.
//!
//! `tests/readings.rs` prints the readings of a working with their costs.

mod advice;
mod brackets;
mod entries;
mod entry;
mod facts;
mod heading;
mod labels;
mod layouts;
mod line_entries;
mod marker;
mod reading;
mod refusals;
mod rows;
pub mod saved;
mod search;
mod second_part;
mod slips;
mod statements;
#[cfg(test)]
mod tests;
mod tokens;
mod words;
mod wrong_divisor;

use std::collections::BTreeMap;
use std::rc::Rc;

use super::mistakes::diagnosis::{Diagnosis, diagnose};
use super::{Mistake, Step, TextbookProblem};
use crate::board::RowStep;
use crate::crc::{Bits, Word};
use crate::notation::{GivenBits, MAX_TEXT_BYTES};
use crate::text::grouped;
use entry::Entry;
use reading::Reading;

pub const MOST_LINES: usize = 10_000;
pub const TOO_LARGE: &str = "the working is past the limit of 4 MiB";

/// A working that has been marked.
pub struct MarkedWorking {
    /// The problem that the working solves.
    pub problem: TextbookProblem,
    /// Whether that problem's data is the given data without the zeros at its end.
    pub takes_data_as_padded: bool,
    pub blame: Option<Blame>,
    /// The lines, counted from 0, that the verdict does not speak for.
    pub unchecked: BTreeMap<usize, Unchecked>,
    pub ending: Ending,
    pub quotient: Option<Quotient>,
    /// The answer that was given beside the working.
    pub answer: Option<(GivenBits, Diagnosis)>,
    /// Whether the working writes out this problem's dividend.
    has_the_dividend: bool,
    /// Whether the remainder is written with fewer bits than it has.
    lacks_leading_zeros: bool,
    /// The line on which a receiver's division starts, and its word, if a right division follows the sender's.
    receivers_line: Option<(usize, Bits)>,
    /// The line on which another problem starts. The marking ends there.
    next_problem: Option<usize>,
    pub text: String,
}

/// How far the rows go.
pub enum Ending {
    Remainder(Bits),
    /// The last line, counted from 0, and the row of the tutor's own division that comes next.
    Unfinished {
        line: usize,
        next_row: usize,
    },
}

/// Why a line was not checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unchecked {
    /// It has a sentence, or bits that were compared with nothing.
    NotRead,
    /// It is right only in another layout than that of the other rows.
    LaidOutOtherwise,
    OfAnotherProblem,
}

/// The first wrong line, and what follows it.
#[derive(Clone, Debug)]
pub struct Blame {
    wrong: Rc<WrongLine>,
    pub later: Later,
    /// The first wrong line of another reading that is as good, if that is another line.
    rival: Option<usize>,
    /// How many lines are wrong in all.
    lines: usize,
}

/// A line that does not follow from the lines above it.
#[derive(Clone, Debug)]
struct WrongLine {
    entry: Entry,
    /// The surest first. There are none if the line shows no cause.
    mistakes: Vec<Mistake>,
    /// What should stand there, unless the line should not be there or only stands in the wrong place.
    right: Option<Bits>,
    /// Whether `right` has another number of bits pulled down, so that its bits stand in other columns.
    ends_elsewhere: bool,
    cause: Cause,
    /// How many rows of the division come after this line's row.
    later_rows: Option<u64>,
    /// The reading of the lines above, if this line is the first wrong row.
    above: Option<Rc<Reading>>,
}

/// What is wrong with a line.
#[derive(Clone, Debug)]
enum Cause {
    NotShown,
    OrdinaryDivision,
    Dividend,
    /// The key beside the dividend.
    Key,
    Divisor {
        window: Bits,
        is_the_key: bool,
    },
    Xor {
        window: Word,
        divisor: Word,
        written: Word,
    },
    /// The first wrong bit stands `end` bits from the dividend's right edge.
    PullDown {
        end: u64,
    },
    /// It should repeat bits that stand above it.
    Copy,
    ExtraBit,
    ExtraRow,
    Remainder,
    Codeword,
    Verdict,
    /// It has bits after the last row that are no value of this problem.
    NoValue,
}

/// What the lines after the first wrong line do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Later {
    FollowFromIt,
    FollowFromTheRightLine,
    /// The second wrong line is given if it is surely wrong.
    WrongAgain {
        line: Option<usize>,
    },
}

/// A quotient that the working states.
pub struct Quotient {
    line: usize,
    pub is_right: bool,
    follows_from_the_rows: bool,
}

/// Text that the tutor will not mark, because it would have to guess.
#[derive(Debug, thiserror::Error)]
#[error("{}{cause}", line.map(|line| format!("cannot read line {}: ", line + 1)).unwrap_or_default())]
pub struct Unreadable {
    /// Counted from 0.
    pub line: Option<usize>,
    cause: String,
}

impl Unreadable {
    fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }
}

impl WrongLine {
    fn new(entry: &Entry, right: Option<Bits>, cause: Cause, mistakes: Vec<Mistake>) -> Self {
        let entry = entry.clone();
        Self { entry, right, ends_elsewhere: false, cause, mistakes, later_rows: None, above: None }
    }

    fn in_row(self, later_rows: u64) -> Self {
        Self { later_rows: Some(later_rows), ..self }
    }

    fn with_its_cause_if(self, is_shown: bool) -> Self {
        if is_shown { self } else { Self { cause: Cause::NotShown, mistakes: Vec::new(), ..self } }
    }
}

impl Blame {
    /// The blame once one more wrong line has been found.
    fn after(earlier: Option<Self>, wrong: WrongLine, later: Later) -> Self {
        let Some(first) = earlier else {
            return Self { wrong: Rc::new(wrong), later, rival: None, lines: 1 };
        };
        // After a wrong line, it is a guess where the key belongs.
        let is_a_guess =
            matches!(wrong.cause, Cause::NotShown | Cause::Divisor { is_the_key: true, .. });
        let line = (first.lines == 1 && !is_a_guess).then_some(wrong.entry.line);
        Self { later: Later::WrongAgain { line }, lines: first.lines + 1, ..first }
    }

    fn with_no_credit(self) -> Self {
        Self { later: Later::WrongAgain { line: None }, lines: self.lines + 1, ..self }
    }

    /// Counted from 0.
    pub fn line(&self) -> usize {
        self.wrong.entry.line
    }

    /// The first line that may be wrong, if two readings are equally good.
    fn earliest_line(&self) -> usize {
        self.rival.map_or(self.line(), |rival| rival.min(self.line()))
    }

    /// Whether the tutor can tell what the student did after the first wrong line.
    fn is_followed(&self) -> bool {
        self.lines == 1 && self.rival.is_none()
    }
}

/// Whether a text is small enough to be marked.
pub fn check_size(bytes: usize, lines: usize) -> Result<(), Unreadable> {
    let cause = match (bytes > MAX_TEXT_BYTES, lines > MOST_LINES) {
        (true, _) => TOO_LARGE.to_owned(),
        (_, true) => format!("the working is past the limit of {} lines", grouped(MOST_LINES)),
        _ => return Ok(()),
    };
    Err(Unreadable { line: None, cause })
}

impl MarkedWorking {
    pub fn new(
        problem: &TextbookProblem,
        text: &str,
        answer: Option<GivenBits>,
    ) -> Result<Self, Unreadable> {
        check_size(text.len(), text.lines().count())?;
        let as_given = Self::of(problem, text);
        let as_padded = || {
            let marked = Self::of(&problem.if_padded()?, text).ok()?;
            marked.has_the_dividend.then_some(Self { takes_data_as_padded: true, ..marked })
        };
        let mut marked = match as_given {
            Ok(marked) if marked.has_the_dividend || marked.is_correct() => marked,
            as_given => as_padded().map_or(as_given, Ok)?,
        };
        marked.answer = answer.map(|answer| {
            let diagnosis = diagnose(&marked.problem, &answer);
            (answer, diagnosis)
        });
        Ok(marked)
    }

    pub fn is_finished(&self) -> bool {
        matches!(self.ending, Ending::Remainder(_))
    }

    pub fn is_correct(&self) -> bool {
        self.blame.is_none()
            && self.is_finished()
            && self.quotient.as_ref().is_none_or(|quotient| quotient.is_right)
            && self.answer.as_ref().is_none_or(|(_, diagnosis)| diagnosis.is_correct())
    }

    /// Every mistake that the working shows. None is guessed from the answer.
    pub fn mistakes(&self) -> Vec<Mistake> {
        let blame = self.blame.as_ref();
        let mut mistakes = blame.map(|blame| blame.wrong.mistakes.clone()).unwrap_or_default();
        if blame.is_none_or(Blame::is_followed) {
            let is_a_slip = |own: &Quotient| !own.is_right && !own.follows_from_the_rows;
            mistakes.extend((!self.is_finished()).then_some(Mistake::StoppedEarly));
            mistakes.extend(
                self.quotient.as_ref().is_some_and(is_a_slip).then_some(Mistake::WrongQuotient),
            );
        }
        mistakes.extend(self.mistake_in_the_answer().filter(|mistake| !mistakes.contains(mistake)));
        mistakes
    }

    /// Where the rows are right, a wrong answer was read off wrongly.
    fn mistake_in_the_answer(&self) -> Option<Mistake> {
        let (_, Diagnosis::Wrong(wrong)) = self.answer.as_ref()? else { return None };
        let mistake = wrong.by_hand().filter(|_| wrong.has_the_right_rows());
        (self.blame.is_none() && self.is_finished()).then(|| mistake.unwrap_or(Mistake::Miscopied))
    }

    /// The step of the tutor's own division that shows how to go on.
    pub fn step_to_show(&self) -> Step {
        let last_row = self.problem.first_division().row_count() - 1;
        let Some(Blame { wrong, .. }) = &self.blame else {
            return match self.ending {
                Ending::Remainder(_) => Step::Remainder,
                Ending::Unfinished { next_row, .. } => Step::Row(next_row, RowStep::PullDown),
            };
        };
        match (&wrong.cause, wrong.later_rows) {
            (Cause::ExtraBit | Cause::ExtraRow | Cause::Remainder, _) => Step::Remainder,
            (_, Some(later)) => {
                Step::Row(last_row.saturating_sub(later as usize), RowStep::PullDown)
            }
            (Cause::Dividend, _) if self.problem.sender().is_some() => Step::AppendZeros,
            (Cause::Dividend | Cause::Key, _) => Step::Opening,
            _ => Step::Outcome,
        }
    }
}

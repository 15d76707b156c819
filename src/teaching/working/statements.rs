//! Checks the bits of a working that are not rows: the quotient, the remainder, the codeword, and
//! whatever stands in a sentence.

use std::collections::HashSet;
use std::rc::Rc;

use super::entries::Contents;
use super::entry::Entry;
use super::facts::{Facts, is_zero};
use super::labels::Label;
use super::reading::Reading;
use super::tokens::Run;
use super::{Cause, Quotient, WrongLine};
use crate::crc::Bits;
use crate::teaching::Mistake;
use crate::teaching::mistakes::reading_off::Answer;

/// Where an entry stands in the working.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Zone {
    /// Above the dividend, or beside it.
    Question,
    Rows,
    Closing,
    /// After a sentence, a remainder of zero may be the receiver's.
    Afterword,
}

enum Finding {
    Right,
    NotChecked,
    Wrong(Box<WrongLine>),
}

pub struct Statements {
    /// In the order of their lines.
    pub wrong: Vec<WrongLine>,
    pub unchecked: Vec<usize>,
    pub lacks_leading_zeros: bool,
}

/// `rows` start with the `heading`, and end in `own_remainder` unless they stop too early.
pub fn check(
    contents: &Contents,
    heading: Option<&Entry>,
    rows: &[&Entry],
    own_remainder: Option<Bits>,
    facts: &Facts<'_>,
) -> Statements {
    let last_row = rows.last().map_or(0, |row| row.line);
    let last_plain_row = rows.iter().rfind(|row| row.is_bare() || !row.is_in_a_sentence);
    let sentences = contents.sentences.iter().copied();
    let mut unchecked =
        Vec::from_iter(sentences.filter(|line| last_plain_row.is_none_or(|row| *line > row.line)));
    let afterword = unchecked.iter().copied().find(|line| *line >= last_row);
    let zone = |entry: &Entry| {
        let is_a_result = entry.label == Label::Remainder || facts.is_like_a_codeword(entry.bits());
        match entry.line {
            line if heading.is_some_and(|heading| line <= heading.line) => Zone::Question,
            line if line < last_row + usize::from(!is_a_result) => Zone::Rows,
            line if afterword.is_some_and(|first| line >= first) => Zone::Afterword,
            _ => Zone::Closing,
        }
    };
    let is_finished = own_remainder.is_some();
    let remainder = own_remainder.unwrap_or_else(|| facts.problem.first_division().remainder());
    let (mut wrong, mut last_stated) = (Vec::new(), rows.last().copied());
    let are_rows: HashSet<*const Run> = rows.iter().map(|row| Rc::as_ptr(&row.run)).collect();
    for entry in &contents.entries {
        let has_another_key = entry.key_beside.as_ref().is_some_and(|key| key.bits != facts.key);
        unchecked.extend(has_another_key.then_some(entry.line));
        if are_rows.contains(&Rc::as_ptr(&entry.run)) || entry.label == Label::Quotient {
            continue;
        }
        let statement = Statement { entry, zone: zone(entry), remainder: &remainder, facts };
        match statement.judge() {
            Finding::Right if entry.label == Label::Remainder => last_stated = Some(entry),
            Finding::Right => {}
            Finding::Wrong(line) if is_finished => wrong.push(*line),
            _ => unchecked.push(entry.line),
        }
    }
    for &(line, accepts) in &contents.verdicts {
        let verdict = Entry { line, label: Label::Unknown, ..Entry::default() };
        if is_finished && accepts != is_zero(&remainder) {
            wrong.push(WrongLine::new(&verdict, None, Cause::Verdict, vec![Mistake::WrongVerdict]));
        }
    }
    wrong.sort_by_key(|wrong| wrong.entry.line);
    let lacks_leading_zeros = last_stated.is_some_and(|last| last.bits().len() < remainder.len());
    Statements { wrong, unchecked, lacks_leading_zeros }
}

/// The quotient as it is last written. A working may build it up from row to row.
pub fn quotient(entries: &[Entry], rows: &Reading, facts: &Facts<'_>) -> Option<Quotient> {
    let right = facts.problem.first_division().quotient();
    let digits = right.without_leading_zeros();
    let mut written = Vec::from_iter(entries.iter().filter(|entry| entry.label == Label::Quotient));
    // Single bits are the quotient bits of rows, unless the quotient has no more.
    let is_one_bit = digits.len() <= 1 && written.len() == 1;
    written.retain(|entry| entry.bits().len() > 1 || is_one_bit);
    let is_the_start =
        |bits: &Bits| digits.as_slice().starts_with(bits.without_leading_zeros().as_slice());
    let last = written.last()?;
    let is_right = |entry: &Entry| {
        let may_be_partial = entry.line < last.line || !rows.is_finished();
        facts.states(entry.bits(), right) || may_be_partial && is_the_start(entry.bits())
    };
    let entry = written.iter().find(|entry| !is_right(entry)).unwrap_or(last);
    Some(Quotient {
        line: entry.line,
        is_right: is_right(entry),
        follows_from_the_rows: facts.states(entry.bits(), &Bits::of_number(&rows.quotient, 0)),
    })
}

/// An entry, held against the remainder that the student's own rows reach.
struct Statement<'a> {
    entry: &'a Entry,
    zone: Zone,
    remainder: &'a Bits,
    facts: &'a Facts<'a>,
}

impl Statement<'_> {
    /// A name says what the bits must be, so it comes first. Otherwise only their value and length count.
    fn judge(&self) -> Finding {
        let by_its_name = match self.entry.label {
            Label::Remainder => self.as_the_remainder(),
            Label::Codeword => self.as_the_codeword(),
            Label::None => self.is_the_codeword().then_some(Finding::Right),
            Label::Given | Label::Quotient | Label::Unknown => None,
        };
        by_its_name.unwrap_or_else(|| self.by_its_value())
    }

    /// There is no finding where the name may mean something else, as it may among the rows.
    fn as_the_remainder(&self) -> Option<Finding> {
        let is_a_receivers = self.zone == Zone::Afterword
            && self.facts.problem.sender().is_some()
            && is_zero(self.entry.bits());
        if self.facts.states(self.entry.bits(), self.remainder) {
            Some(Finding::Right)
        } else if is_a_receivers || self.is_part_of_the_question() {
            Some(Finding::NotChecked)
        } else {
            let is_the_answer = self.is_closing() || self.is_plain() && self.zone == Zone::Question;
            is_the_answer
                .then(|| self.misread(self.remainder, Cause::Remainder, Mistake::Miscopied))
        }
    }

    fn as_the_codeword(&self) -> Option<Finding> {
        if self.is_the_codeword() {
            Some(Finding::Right)
        } else if self.is_part_of_the_question() {
            Some(Finding::NotChecked)
        } else {
            (self.is_closing() || self.is_plain()).then(|| self.misread_codeword())
        }
    }

    /// A value of the problem is never wrong, and other bits are wrong only after the last row.
    fn by_its_value(&self) -> Finding {
        let (entry, bits) = (self.entry, self.entry.bits());
        let is_named_given = entry.label == Label::Given
            && self.is_plain()
            && (self.zone != Zone::Rows || *bits == self.facts.key);
        if bits.len() == 1 || self.is_part_of_the_question() || is_named_given && self.is_a_value()
        {
            Finding::Right
        } else if self.is_a_value() || !self.is_closing() {
            Finding::NotChecked
        } else if entry.label == Label::None && self.facts.is_like_a_codeword(bits) {
            self.misread_codeword()
        } else if bits.len() == self.remainder.len() {
            self.wrong(Some(self.remainder), Cause::NoValue, Vec::new())
        } else if bits.len() == self.facts.word_len() || entry.is_bare() || is_named_given {
            self.wrong(None, Cause::NoValue, Vec::new())
        } else {
            Finding::NotChecked
        }
    }

    /// The bits have the name of the result `right`, and are something else.
    fn misread(&self, right: &Bits, cause: Cause, otherwise: Mistake) -> Finding {
        let (problem, bits) = (self.facts.problem, self.entry.bits());
        let answer = Answer::on_the_board(problem, bits);
        let known = answer.misreadings(problem.first_division(), self.remainder).next();
        // A sentence may speak of another value, as in "the CRC of 100100".
        let is_a_rival = bits.len() == right.len() && !is_zero(bits);
        let is_surely_meant = self.is_closing() && (self.is_plain() || is_a_rival);
        if known.is_none() && self.is_a_value() && !is_surely_meant {
            return Finding::NotChecked;
        }
        self.wrong(Some(right), cause, vec![known.unwrap_or(otherwise)])
    }

    fn misread_codeword(&self) -> Finding {
        self.misread(&self.codeword(), Cause::Codeword, Mistake::NotTheCodeword)
    }

    fn wrong(&self, right: Option<&Bits>, cause: Cause, mistakes: Vec<Mistake>) -> Finding {
        let presenter = self.facts.problem.presenter();
        let as_written = |right: &Bits| Bits::from_iter(presenter.arranged(right.iter().collect()));
        Finding::Wrong(WrongLine::new(self.entry, right.map(as_written), cause, mistakes).into())
    }

    fn codeword(&self) -> Bits {
        self.facts.problem.given().followed_by(self.remainder)
    }

    fn is_the_codeword(&self) -> bool {
        let codeword = self.codeword();
        self.facts.in_either_order(self.entry.bits(), |bits| *bits == codeword)
    }

    /// Whether the bits are a value of this problem, or a result of the student's own rows.
    fn is_a_value(&self) -> bool {
        let bits = self.entry.bits();
        self.facts.states(bits, self.remainder)
            || self.is_the_codeword()
            || self.facts.is_true(bits)
    }

    fn is_part_of_the_question(&self) -> bool {
        self.zone == Zone::Question && self.is_a_value()
    }

    fn is_closing(&self) -> bool {
        matches!(self.zone, Zone::Closing | Zone::Afterword)
    }

    fn is_plain(&self) -> bool {
        !self.entry.is_in_a_sentence
    }
}

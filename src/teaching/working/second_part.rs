//! Homework often goes on after the remainder. A receiver's division is marked as a problem of its
//! own, and at any other problem the marking ends.

use std::collections::HashSet;

use super::entry::{Certainty, Entry};
use super::facts::{Facts, is_zero};
use super::heading::zeros_after;
use super::labels::Label;
use super::rows::Rows;
use super::{MarkedWorking, Unchecked, Unreadable};
use crate::crc::Bits;
use crate::teaching::TextbookProblem;

const NOT_RIGHT: &str = "a second division starts here, and it needs a closer look. Mark it by itself, as a receiver's division";
/// A dividend, a divisor and a result.
const FEWEST_IN_A_DIVISION: usize = 3;
/// The codeword, a quotient and the received word.
const MOST_IN_A_HEADING: usize = 3;

/// The line on which the text goes on with something other than this division and its results.
/// `entries` are those of `all` that were searched for rows.
pub fn find(
    text: &str,
    all: &[Entry],
    entries: &[&Entry],
    rows: &Rows<'_>,
    facts: &Facts<'_>,
) -> Option<usize> {
    let (own, rest) = entries.split_at(own_entries(text, entries, rows, facts));
    let last_row =
        own.iter().rfind(|entry| entry.is_bare() || entry.label == Label::Remainder)?.line;
    let rest = Vec::from_iter(rest.iter().copied().filter(|entry| entry.line > last_row));
    // After a wrong line, the tutor may have lost count of the rows. More rows are then no new start.
    let is_a_new_start = |first: &&Entry| {
        rows.reading.blame.as_ref().is_none_or(|blame| blame.line() > last_row)
            || first.bits().len() > facts.key.len()
            || is_set_apart(text, last_row, first.line)
    };
    let division = start_of_a_division(&rest, facts).filter(is_a_new_start);
    let is_another_question = |entry: &&Entry| {
        let bits = entry.bits();
        let is_named =
            entry.label == Label::Given && !entry.is_in_a_sentence && entry.looks_like.is_none();
        let is_in_words = entry.certainty == Certainty::AmongWords
            && bits.len() > facts.key.len() + 1
            && !facts.is_like_a_codeword(bits);
        let is_stated =
            is_named && bits.len() != facts.word_len() || is_in_words && division.is_some();
        is_stated && !facts.is_true(bits)
    };
    let starts = [division, rest.iter().copied().find(is_another_question)];
    let start = starts.into_iter().flatten().map(|entry| entry.line).min()?;
    // Titles and statements above that start belong to the second part.
    let is_a_result = |entry: &&Entry| match entry.label {
        Label::Remainder | Label::Codeword => true,
        Label::Quotient => facts.states(entry.bits(), facts.problem.first_division().quotient()),
        _ => entry.is_bare() && !is_zero(entry.bits()),
    };
    let last_result = all.iter().filter(|entry| entry.line < start).rfind(is_a_result);
    Some(last_result.map_or(last_row, |entry| entry.line.max(last_row)) + 1)
}

/// How many entries belong to this division. Wrong rows may follow a right division, as when one
/// more zero is pulled down. They belong to it unless a new start shows.
fn own_entries(text: &str, entries: &[&Entry], rows: &Rows<'_>, facts: &Facts<'_>) -> usize {
    let Some(right) = rows.right_len else {
        let start = start_among_the_rows(text, &entries[..rows.len], rows, facts);
        return start.unwrap_or(rows.len);
    };
    let blame = match &rows.reading.blame {
        Some(blame) => blame,
        None if rows.reading.is_finished() => return rows.len,
        None => return right,
    };
    let (last, more) = (entries[right - 1], &entries[right..]);
    let widest =
        entries[..right].iter().map(|entry| entry.width()).fold(rows.reading.key_len(), u64::max);
    let is_a_dividend = |entry: &&Entry| {
        let is_longer = entry.width() > widest + 1;
        let is_received =
            entry.bits().len() == facts.word_len() && flips_in(entry.bits(), facts) <= 1;
        entry.key_beside.is_some() && last.key_beside.is_none() || is_longer || is_received
    };
    let bare = Vec::from_iter(more.iter().copied().filter(|entry| entry.is_bare()).take(2));
    let is_after_a_gap = is_set_apart(text, last.line, bare.first().map_or(0, |entry| entry.line));
    let is_one_slip = blame.lines == 1
        && rows.len >= right + FEWEST_IN_A_DIVISION
        && blame.wrong.entry.width() <= rows.reading.key_len() + 1;
    match bare.iter().position(is_a_dividend) {
        // The line above the dividend is its quotient, unless that line stands with the rows.
        Some(1) if !is_after_a_gap && is_set_apart(text, bare[0].line, bare[1].line) => {
            entries.partition_point(|entry| entry.line <= bare[0].line)
        }
        Some(_) => right,
        None if is_after_a_gap && !is_one_slip => right,
        None => rows.len,
    }
}

/// Another division may follow a division that stops early. Its dividend is the first long entry that is no
/// right row.
fn start_among_the_rows(
    text: &str,
    entries: &[&Entry],
    rows: &Rows<'_>,
    facts: &Facts<'_>,
) -> Option<usize> {
    let is_long = |entry: &Entry| {
        (entry.is_bare() || entry.key_beside.is_some()) && entry.bits().len() > facts.key.len() + 1
    };
    let right_lines = rows.placed.iter().filter(|row| !row.is_wrong).map(|row| row.entry.line);
    let right_lines: HashSet<usize> = right_lines.collect();
    let index =
        entries.iter().position(|entry| is_long(entry) && !right_lines.contains(&entry.line))?;
    // A quotient may stand above the dividend. Until a result has been written, a long line may be a result.
    let is_after_a_gap =
        |at: &usize| *at >= 2 && is_set_apart(text, entries[at - 1].line, entries[*at].line);
    let start = [index.checked_sub(1)?, index].into_iter().find(is_after_a_gap);
    let start = start.or(entries[index].key_beside.is_some().then_some(index))?;
    // Where the results are long too, a wrong result follows a divisor, and a dividend follows a result.
    let above = entries[..start].iter().rfind(|entry| entry.is_bare());
    let starts_with_a_divisor =
        entries.get(index + 1).is_some_and(|next| is_a_divisor(next, facts) || !is_long(next));
    let is_out_of_turn = above.is_some_and(|above| is_long(above) && !is_a_divisor(above, facts));
    let has_long_rows = entries[..start].iter().any(|entry| is_long(entry));
    (!has_long_rows || is_out_of_turn && starts_with_a_divisor).then_some(start)
}

/// Whether an empty line or a title stands between these two lines.
fn is_set_apart(text: &str, upper: usize, lower: usize) -> bool {
    let is_a_rule = |line: &str| !line.trim().is_empty() && !line.contains(char::is_alphanumeric);
    text.lines().take(lower).skip(upper + 1).any(|line| !is_a_rule(line))
}

/// How many bits differ from the codeword.
fn flips_in(word: &Bits, facts: &Facts<'_>) -> u64 {
    (word.number() ^ facts.problem.channel().sent().number()).count_ones()
}

/// The first of enough bare entries for a division. The remainder and the codeword may be bare too.
fn start_of_a_division<'a>(rest: &[&'a Entry], facts: &Facts<'_>) -> Option<&'a Entry> {
    let bare = Vec::from_iter(rest.iter().copied().filter(|entry| entry.is_bare()));
    let remainder = facts.problem.first_division().remainder();
    let is_a_result = |index: usize| {
        let bits = bare[index].bits();
        let starts_its_first_row = |next: &&Entry| {
            let is_a_window =
                bits.as_slice().starts_with(next.bits().as_slice()) && next.bits() != bits;
            is_a_window || is_a_divisor(next, facts)
        };
        match bits == facts.problem.channel().sent() {
            true => {
                bare[index].key_beside.is_none()
                    && !bare.get(index + 1).is_some_and(starts_its_first_row)
            }
            false => {
                is_zero(bits) || bits.len() < facts.word_len() && facts.states(bits, &remainder)
            }
        }
    };
    let first = (0..bare.len()).find(|index| !is_a_result(*index))?;
    let codewords = bare.iter().rev().take_while(|entry| facts.is_like_a_codeword(entry.bits()));
    (bare.len() >= first + codewords.count() + FEWEST_IN_A_DIVISION).then_some(bare[first])
}

/// The key may be padded with zeros.
fn is_a_divisor(entry: &Entry, facts: &Facts<'_>) -> bool {
    is_zero(entry.bits()) || zeros_after(&facts.key, entry.bits()).is_some()
}

pub fn mark_both(
    text: &str,
    line: usize,
    all: &[Entry],
    facts: &Facts<'_>,
) -> Result<MarkedWorking, Unreadable> {
    let line = line + text.lines().skip(line).take_while(|text| text.trim().is_empty()).count();
    let (first_part, second_part) =
        text.split_at(text.split_inclusive('\n').take(line).map(str::len).sum());
    let problem = facts.problem;
    let mut first = MarkedWorking::of(problem, first_part)?;
    let second = &all[all.partition_point(|entry| entry.line < line)..];
    let written = received_word(second, facts);
    // Rows in equations may leave the dividend unwritten.
    let word = written.or(problem.sender().map(|_| problem.channel().sent()));
    let receiver =
        word.and_then(|word| TextbookProblem::received(word.clone(), problem.key()).ok());
    let marked = receiver.and_then(|receiver| MarkedWorking::of(&receiver, second_part).ok());
    let has_a_slip = marked
        .as_ref()
        .is_some_and(|marked| marked.blame.as_ref().is_none_or(|blame| blame.lines <= 2));
    let is_a_receivers = has_a_slip && written.is_some_and(|word| flips_in(word, facts) <= 2);
    match marked.filter(MarkedWorking::is_correct).zip(word) {
        Some((receiver, word)) => {
            first
                .unchecked
                .extend(receiver.unchecked.into_iter().map(|(at, why)| (line + at, why)));
            first.next_problem = receiver.next_problem.map(|at| line + at);
            first.receivers_line = Some((line, word.clone()));
        }
        None if first.is_correct() && is_a_receivers => {
            return Err(Unreadable::at(line, NOT_RIGHT));
        }
        None => {
            first
                .unchecked
                .extend(second.iter().map(|entry| (entry.line, Unchecked::OfAnotherProblem)));
            first.next_problem = Some(line);
        }
    }
    first.text = text.to_owned();
    Ok(first)
}

/// The dividend of a receiver's division: the last long entry before the first divisor. A word that
/// ends in k-1 zeros is another sender's dividend, unless it is nearly the codeword.
fn received_word<'a>(second: &'a [Entry], facts: &Facts<'_>) -> Option<&'a Bits> {
    let bare = second.iter().filter(|entry| entry.is_bare() || entry.key_beside.is_some());
    let from_a_word = bare.skip_while(|entry| entry.bits().len() != facts.word_len());
    let mut is_first = true;
    let heading = from_a_word.take_while(|entry| {
        std::mem::take(&mut is_first) || entry.key_beside.is_some() || !is_a_divisor(entry, facts)
    });
    let word = heading
        .take(MOST_IN_A_HEADING)
        .filter(|entry| entry.bits().len() >= facts.word_len())
        .last()?
        .bits();
    let ends_in_zeros = word.iter().rev().take(facts.key.len() - 1).all(|bit| !bit);
    let is_received =
        word.len() == facts.word_len() && (!ends_in_zeros || flips_in(word, facts) <= 1);
    (is_received && facts.problem.sender().is_some()).then_some(word)
}

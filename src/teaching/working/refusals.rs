//! The texts that are not marked, because the tutor would have to guess.

use super::entry::{Certainty, Entry, RowPart};
use super::facts::Facts;
use super::labels::Label;
use super::layouts::Place;
use super::search::Placed;
use super::{Blame, Cause, MarkedWorking, Unchecked, Unreadable};
use crate::crc::Bits;

const TURNED: &str = "this dividend has the lowest power first. Turn the rows round, so that the highest power is first, as on the tutor's board";
const POLYNOMIALS: &str =
    "the rows are polynomials, and the tutor marks only rows in bits. Write each row as bits";
const NO_DIVISION: &str = "the text has no division in bits";
const NO_ROW: &str = "the tutor could not follow the rows";
const UNCLEAR: &str = "the tutor cannot tell which bits here are the row";
const A_LAYOUT: &str = "Write the dividend, and under it each row on a line of its own, as in 1001 XOR 1101 = 0100. Put any comment after <-";
const NO_DIVIDEND: &str =
    "the working should start with the dividend, and these bits are not like it";
const FOREIGN: &str =
    "these bits are not the data, the key, the remainder or the codeword of this problem";
/// Among fewer right lines, several wrong lines are likelier to be misread than to be slips.
const FOLLOWED_FOR_EACH_WRONG_LINE: usize = 3;

fn showing_a_layout(line: Option<usize>, cause: &str) -> Unreadable {
    Unreadable { line, cause: format!("{cause}. {A_LAYOUT}") }
}

pub fn require_a_division(
    heading: Option<&Entry>,
    rows: &[&Entry],
    text: &str,
    facts: &Facts<'_>,
) -> Result<(), Unreadable> {
    let is_a_row = |entry: &&Entry| {
        let is_in_words = entry.label == Label::Unknown && !facts.is_true(entry.bits());
        entry.bits().len() >= facts.key.len() && (entry.is_bare() || is_in_words)
    };
    let turned: Bits = facts.problem.first_division().dividend().iter().rev().collect();
    let may_be_turned = facts.problem.presenter().is_turned() && !facts.is_the_dividend(&turned);
    let is_a_power = |rest: &str| rest.starts_with(|c: char| c == '^' || c.is_numeric());
    let has_a_power = |line: &str| line.split(['x', 'X']).skip(1).any(is_a_power);
    let powers = Vec::from_iter(text.lines().enumerate().filter(|(_, line)| has_a_power(line)));
    let first_line = rows.first().copied().or(heading).map_or(0, |entry| entry.line);
    match heading {
        Some(heading) if may_be_turned && *heading.bits() == turned => {
            Err(Unreadable::at(heading.line, TURNED))
        }
        _ if rows.iter().any(is_a_row) => Ok(()),
        _ if powers.len() > 2 => Err(Unreadable::at(powers[0].0, POLYNOMIALS)),
        Some(heading) if heading.is_bare() => Ok(()),
        _ => Err(showing_a_layout(Some(first_line), NO_DIVISION)),
    }
}

/// A line is blamed only if it is surely a row, and a working passes only if it is about this problem.
pub fn refuse_to_guess(
    blame: Option<&Blame>,
    heading: Option<&Entry>,
    before: &[Entry],
    rows: &[&Entry],
    facts: &Facts<'_>,
) -> Result<(), Unreadable> {
    let is_foreign = |entry: &&Entry| {
        (entry.is_bare() || entry.label == Label::Given && !entry.is_in_a_sentence)
            && !facts.is_true(entry.bits())
    };
    let Some(wrong) = blame.map(|blame| &blame.wrong) else {
        let foreign = before.iter().find(is_foreign);
        return foreign.map_or(Ok(()), |entry| Err(Unreadable::at(entry.line, FOREIGN)));
    };
    let first_row = rows.iter().find(|entry| entry.is_bare()).filter(|_| heading.is_none());
    let is_the_first_row =
        first_row.is_some_and(|first| std::rc::Rc::ptr_eq(&first.run, &wrong.entry.run));
    // As in `1010 / 1011 = 1 remainder 001`, written for each row.
    let has_more_divisions =
        matches!(wrong.cause, Cause::Dividend) && rows.iter().any(|row| row.key_beside.is_some());
    // As in `1001 XOR G = 0100`, where the words may make the later bits the row.
    let is_more_of_its_line = |entry: &&Entry| {
        entry.line == wrong.entry.line
            && entry.certainty == Certainty::AmongWords
            && entry.bits().len() + 1 >= facts.key.len()
    };
    let is_one_slip = blame.is_some_and(|blame| blame.lines == 1)
        && matches!(wrong.cause, Cause::Xor { .. } | Cause::PullDown { .. });
    let is_named_otherwise = wrong.entry.label == Label::Given && wrong.entry.looks_like.is_none();
    let is_its_divisor = |entry: &&Entry| {
        entry.line == wrong.entry.line && entry.looks_like == Some(RowPart::Divisor)
    };
    let is_unclear = is_named_otherwise
        || rows.iter().any(is_more_of_its_line) && !rows.iter().any(is_its_divisor);
    let is_a_row = wrong.later_rows.is_some()
        || matches!(wrong.cause, Cause::Dividend) && wrong.entry.key_beside.is_none();
    let is_a_guess = is_a_row && !is_one_slip && is_unclear;
    let is_right_as_it_is = wrong.right.as_ref() == Some(wrong.entry.bits());
    let cause = if is_a_guess || is_right_as_it_is || wrong.entry.certainty == Certainty::Doubtful {
        UNCLEAR
    } else if is_the_first_row || has_more_divisions {
        NO_DIVIDEND
    } else {
        return Ok(());
    };
    Err(showing_a_layout(Some(wrong.entry.line), cause))
}

pub fn no_row() -> Unreadable {
    showing_a_layout(None, NO_ROW)
}

/// The tutor gives no verdict unless it has followed the student's way of writing a row.
pub fn require_followed_rows(
    marked: &MarkedWorking,
    heading: Option<&Entry>,
    placed: &[Placed<'_>],
    facts: &Facts<'_>,
) -> Result<(), Unreadable> {
    // A first window only repeats the dividend, so it shows nothing, unless it may be a divisor.
    let is_a_window = |row: &Placed<'_>| {
        matches!(row.place, Place::Result { end } if end > 0)
            && !facts.is_a_divisor(row.entry.bits())
    };
    let rows =
        &placed[usize::from(placed.first().is_some_and(|row| is_a_window(row) && !row.is_wrong))..];
    let is_followed = |row: &Placed<'_>| {
        !row.is_wrong
            && row.entry.certainty != Certainty::AmongWords
            && !marked.unchecked.contains_key(&row.entry.line)
    };
    let (start, rest) = rows.split_at(rows.iter().position(is_followed).unwrap_or(rows.len()));
    let followed = rest.iter().filter(|row| is_followed(row)).count();
    let is_enough = match &marked.blame {
        None => {
            let lines = placed.chunk_by(|row, next| row.entry.line == next.entry.line).count();
            let has_an_odd_line =
                marked.unchecked.values().any(|why| *why == Unchecked::LaidOutOtherwise);
            followed > 0 && (lines > 2 || !has_an_odd_line)
        }
        Some(blame) if matches!(blame.wrong.cause, Cause::OrdinaryDivision) => true,
        Some(blame)
            if rest.first().is_some_and(|row| row.entry.line <= blame.earliest_line())
                && !start.iter().any(|row| row.is_wrong) =>
        {
            true
        }
        // Before any row has been followed, a wrong line may be only a layout that the tutor does not know.
        Some(blame) => {
            let is_clear = blame.rival.is_none()
                && start.iter().all(|row| row.entry.certainty == Certainty::Sure);
            let shows_its_cause =
                heading.is_some() && !matches!(blame.wrong.cause, Cause::NotShown);
            let stands_alone = blame.lines == 1 && (followed > 0 || shows_its_cause);
            is_clear && (stands_alone || followed >= FOLLOWED_FOR_EACH_WRONG_LINE * blame.lines)
        }
    };
    let first = placed.first().map(|row| row.entry).or(heading).map(|entry| entry.line);
    let line = marked.blame.as_ref().map(Blame::earliest_line).or(first);
    if is_enough { Ok(()) } else { Err(showing_a_layout(line, NO_ROW)) }
}

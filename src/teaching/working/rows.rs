//! Chooses the reading of the rows that the tutor believes.

use super::entry::Entry;
use super::facts::Facts;
use super::heading::zeros_after;
use super::reading::{Reading, cost};
use super::search::{Placed, Rule, Search};
use super::{Blame, Cause, WrongLine, advice};
use crate::crc::Key;
use crate::teaching::Mistake;

/// One changed bit can disturb this many lines. More than that is a loose hand, not a slip.
const MOST_EXCEPTIONS: usize = 2;

pub struct Rows<'a> {
    pub reading: Reading,
    pub placed: Vec<Placed<'a>>,
    /// A line that is right only in another layout than that of the other lines.
    pub odd_line: Option<usize>,
    /// How many entries are rows, and how many make a right and finished division.
    pub len: usize,
    pub right_len: Option<usize>,
}

/// A wrong line is often right in some layout, but seldom in the layout of the other lines. So the fair
/// reading is compared with readings that keep to the student's habits.
pub fn follow<'a>(
    heading: Option<&Entry>,
    entries: &[&'a Entry],
    facts: &Facts<'_>,
) -> Option<Rows<'a>> {
    let rows_by = |rule: Rule| {
        let search = Search::run(of_the_heading(heading, facts), entries, rule, facts);
        let mut reading = search.best()?;
        let placed = search.rows_of(&reading);
        advice::put_in_the_students_layout(&mut reading, &placed);
        Some(Rows {
            reading,
            placed,
            odd_line: None,
            len: search.rows,
            right_len: search.right_rows,
        })
    };
    let fair = rows_by(Rule::Fair)?;
    if fair.reading.blame.is_none() && fair.reading.layouts.are_any() {
        return Some(fair);
    }
    let blamed = fair.reading.blame.as_ref().map_or(usize::MAX, Blame::line);
    let odd_mark = line_against_its_mark(&fair.placed).filter(|line| *line < blamed);
    let held = odd_mark
        .and_then(|line| rows_by(Rule::HoldingToItsMark { line }))
        .filter(|held| held.reading.blame.is_some());
    if let Some(held) =
        held.filter(|held| held.reading.cost <= fair.reading.cost + cost::AGAINST_THE_ONLY_MARK)
    {
        return Some(held);
    }
    let regular = rows_by(Rule::OneLayout);
    let Some((slip, mut regular)) = regular
        .and_then(|rows| Some((only_slip(&rows.reading).filter(|line| *line < blamed)?, rows)))
    else {
        return Some(Rows { odd_line: odd_mark, ..fair });
    };
    // The slip is right in another layout. It is blamed only if the working is wrong on any reading, and if
    // this slip alone explains every line to the end, where the fair reading cannot.
    let is_irregular = !fair.reading.layouts.are_any();
    let explains_more = fair.reading.wrong_lines() + usize::from(is_irregular) > 1;
    if !explains_more || !regular.reading.is_finished() {
        return Some(Rows { odd_line: is_irregular.then_some(slip), ..fair });
    }
    if let Some(blame) = &mut regular.reading.blame {
        blame.rival = blame.rival.filter(|rival| *rival > slip);
    }
    Some(Rows { right_len: fair.right_len, ..regular })
}

fn only_slip(reading: &Reading) -> Option<usize> {
    let blame = reading.blame.as_ref().filter(|blame| blame.lines == 1)?;
    let is_right_after_all = blame.wrong.right.as_ref() == Some(blame.wrong.entry.bits());
    (!is_right_after_all).then(|| blame.line())
}

/// The first of a few lines that are read against the rule or the sign beside them, where the others are not.
fn line_against_its_mark(placed: &[Placed<'_>]) -> Option<usize> {
    // A rule above the first row only sets the dividend off.
    let sets_off = usize::from(placed.first().is_some_and(|first| first.entry.is_under_a_rule));
    let marked = placed[sets_off..].iter().filter(|row| row.entry.looks_like.is_some());
    let (against, agreeing): (Vec<&Placed<'_>>, Vec<_>) =
        marked.partition(|row| row.entry.is_marked_otherwise(row.place));
    against
        .first()
        .filter(|_| against.len() <= MOST_EXCEPTIONS.min(agreeing.len()))
        .map(|row| row.entry.line)
}

pub fn of_the_heading(heading: Option<&Entry>, facts: &Facts<'_>) -> Vec<Reading> {
    let (problem, key) = (facts.problem, facts.problem.key());
    let dividend = problem.first_division().dividend();
    let right = Reading::start(dividend, key);
    let Some(heading) = heading else { return vec![right] };
    let own_key = heading.key_beside.as_ref().filter(|run| run.bits != key.bits());
    // A key of the wrong length explains the wrong number of zeros too.
    let has_another_length = own_key.is_some_and(|run| run.len() != key.len());
    let wrong_line = match own_key {
        _ if !facts.is_the_dividend(heading.bits()) && !has_another_length => {
            let mistake = match zeros_after(problem.given(), heading.bits()) {
                None => Mistake::Miscopied,
                Some(_) if problem.sender().is_none() => Mistake::ZerosAtTheReceiver,
                Some(0) => Mistake::NoZerosAppended,
                Some(zeros) if zeros < key.degree() => Mistake::TooFewZeros,
                Some(_) => Mistake::TooManyZeros,
            };
            WrongLine::new(heading, Some(dividend.clone()), Cause::Dividend, vec![mistake])
        }
        Some(run) => {
            let own_key = Entry { run: run.clone(), ..heading.clone() };
            WrongLine::new(&own_key, Some(key.bits()), Cause::Key, vec![Mistake::KeyMiscopied])
        }
        None => return vec![right],
    };
    let own_key = own_key.and_then(|run| Key::new(&run.bits).ok()).unwrap_or(key);
    let from_the_wrong_line = Reading::start(heading.bits(), own_key);
    // As few bits as the key has may be the first window, with the dividend left unwritten.
    let may_be_a_window = heading.key_beside.is_none()
        && heading.bits().len() == key.len()
        && dividend.as_slice().starts_with(heading.bits().as_slice());
    let as_a_window = may_be_a_window.then(|| right.clone().costing(cost::DIVIDEND_LEFT_OUT));
    as_a_window.into_iter().chain(wrong_line.continuations(0, from_the_wrong_line, right)).collect()
}

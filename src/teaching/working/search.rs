//! Reads the entries in turn. Where a line can be read in several ways, every reading is kept until
//! later lines tell them apart.

use num_bigint::BigUint;

use super::entry::{Certainty, Entry, RowPart};
use super::facts::{Facts, is_zero, same_number};
use super::labels::Label;
use super::layouts::Place;
use super::reading::{Last, Reading, cost};
use crate::crc::Bits;

/// How many readings are kept, of those with a wrong line and of those with none.
const MOST_READINGS: usize = 16;
/// A reading with a wrong line is given up once it is behind the best reading by more than two wrong lines.
const MARGIN: u32 = 2 * cost::WRONG_LINE + cost::OUT_OF_TURN;
/// Wrong lines are slow to follow, and after so many there is nothing more to learn.
const MOST_WRONG_LINES: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// No line is blamed that fits a layout together with all the lines above it.
    Fair,
    /// Any line may be blamed, but all lines must fit one layout.
    OneLayout,
    /// As `Fair`, but this line must be what the rule or the sign beside it says.
    HoldingToItsMark { line: usize },
}

/// An entry that a reading takes for a row.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub entry: &'a Entry,
    pub place: Place,
    pub is_wrong: bool,
    #[cfg(test)]
    pub cost: u32,
    earlier: Option<usize>,
}

pub struct Search<'a> {
    /// There are none only if no reading keeps the rule.
    pub readings: Vec<Reading>,
    history: Vec<Placed<'a>>,
    /// How many entries are rows. The others follow the end of the division.
    pub rows: usize,
    /// How many entries make a right and finished division, if any do.
    pub right_rows: Option<usize>,
}

impl<'a> Search<'a> {
    pub fn run(
        readings: Vec<Reading>,
        entries: &[&'a Entry],
        rule: Rule,
        facts: &Facts<'_>,
    ) -> Self {
        let mut search =
            Self { readings, history: Vec::new(), rows: entries.len(), right_rows: None };
        let mut has_named_the_remainder = false;
        for (index, &entry) in entries.iter().enumerate() {
            let Some(best) = search.readings.iter().min_by_key(|reading| reading.final_cost())
            else {
                break;
            };
            let (value, earlier) = (entry.bits().number(), &entries[..index]);
            if shows_the_remainder(entry, earlier, best, facts) {
                search.readings = vec![Reading { last: Last::Result { end: 0 }, ..best.clone() }];
                search.rows = index;
                break;
            } else if entry.label == Label::Codeword {
                continue;
            }
            let mut likely = search
                .readings
                .iter()
                .filter(|reading| reading.cost <= best.cost + cost::UNFINISHED);
            let is_over = best.is_finished()
                && is_no_row(entry, earlier, facts)
                && likely.all(|reading| reading.right_continuations(entry, &value).is_empty());
            if is_over {
                search.rows = index;
            }
            if is_over || best.wrong_lines() > MOST_WRONG_LINES {
                break;
            }
            search.take(entry, &value, rule, facts);
            let best = search.readings.iter().min_by_key(|reading| reading.final_cost());
            let is_the_last_row =
                best.is_some_and(|best| best.place.is_some() && best.is_right_and_finished());
            let is_a_repeat = search.right_rows.is_some()
                && (has_named_the_remainder || is_wider(entry, earlier, facts));
            if is_the_last_row && !is_a_repeat {
                search.right_rows = Some(index + 1);
                has_named_the_remainder = entry.label == Label::Remainder;
            }
            search.note_the_places(entry);
        }
        search
    }

    fn take(&mut self, entry: &Entry, value: &BigUint, rule: Rule, facts: &Facts<'_>) {
        let mut next = continuations(&self.readings, entry, value, rule, facts);
        match rule {
            Rule::OneLayout => next.retain(|reading| reading.layouts.are_any()),
            Rule::HoldingToItsMark { line } if line == entry.line => next.retain(|reading| {
                reading.place.is_none_or(|place| !entry.is_marked_otherwise(place))
            }),
            _ if next.is_empty() => return,
            _ => {}
        }
        self.readings = cheapest(next);
    }

    fn note_the_places(&mut self, entry: &'a Entry) {
        for reading in &mut self.readings {
            if let Some(place) = reading.place.take() {
                self.history.push(Placed {
                    entry,
                    place,
                    is_wrong: std::mem::take(&mut reading.is_wrong_there),
                    #[cfg(test)]
                    cost: reading.cost,
                    earlier: reading.earlier.replace(self.history.len()),
                });
            }
        }
    }

    /// A working that can be read as right and finished is right, whatever that reading costs. Of the
    /// readings with no wrong line, a reading in one layout comes first.
    pub fn best(&self) -> Option<Reading> {
        let rank = |reading: &&Reading| (!reading.is_right_and_finished(), reading.final_cost());
        let cheapest = self.readings.iter().min_by_key(rank)?;
        let is_regular = |reading: &&Reading| {
            // By chance, the first rows of a regular working may also be read as a whole division.
            let is_likelier = reading.final_cost() < cheapest.cost;
            let is_as_good = reading.is_finished() >= cheapest.is_finished() || is_likelier;
            is_as_good
                && cheapest.blame.is_none()
                && reading.blame.is_none()
                && reading.layouts.are_any()
        };
        let mut best =
            self.readings.iter().filter(is_regular).min_by_key(rank).unwrap_or(cheapest).clone();
        let cost = best.final_cost();
        for rival in self.readings.iter().filter(|rival| rival.final_cost() <= cost) {
            best.note_rival(rival);
        }
        Some(best)
    }

    pub fn rows_of(&self, reading: &Reading) -> Vec<Placed<'a>> {
        let indices = std::iter::successors(reading.earlier, |index| self.history[*index].earlier);
        let mut placed = Vec::from_iter(indices.map(|index| self.history[index]));
        placed.reverse();
        // Words that only repeat the last result are no row.
        while let [.., above, last] = placed[..]
            && (above.place == Place::Result { end: 0 }
                || above.entry.label != Label::None && reading.left.bits() == 0)
            && last.entry.label != Label::None
            && reading.is_finished()
        {
            placed.pop();
        }
        placed
    }
}

fn continuations(
    readings: &[Reading],
    entry: &Entry,
    value: &BigUint,
    rule: Rule,
    facts: &Facts<'_>,
) -> Vec<Reading> {
    let right =
        Vec::from_iter(readings.iter().map(|reading| reading.right_continuations(entry, value)));
    let is_beyond_blame = rule != Rule::OneLayout
        && right.iter().flatten().any(|next| next.blame.is_none() && next.layouts.are_any());
    let mut next: Vec<Reading> = Vec::new();
    for (reading, mut right) in readings.iter().zip(right) {
        let passed_over = cost_of_passing_over(entry, reading, facts);
        right.extend(passed_over.map(|cost| reading.clone().costing(cost)));
        // A line that is right only in an unusual way may be a wrong line that fits by chance.
        let is_usual = right.iter().any(|continued| continued.cost == reading.cost);
        let is_hopeless =
            next.iter().any(|other| reading.cost + cost::WRONG_LINE > other.cost + MARGIN);
        if !is_usual && !is_hopeless && (reading.blame.is_some() || !is_beyond_blame) {
            next.extend(reading.wrong_continuations(entry, value));
        }
        next.extend(right);
    }
    next
}

/// Once the key no longer goes in, the codeword may be the only place that shows the remainder. But
/// a codeword that ends in the last result shows that the last bits were never pulled down.
fn shows_the_remainder(
    entry: &Entry,
    earlier: &[&Entry],
    best: &Reading,
    facts: &Facts<'_>,
) -> bool {
    let (bits, end) = (entry.bits(), best.written_end().unwrap_or(0));
    let is_a_codeword = entry.label == Label::Codeword
        || entry.label == Label::Unknown && facts.is_like_a_codeword(bits) && !facts.is_given(bits);
    let tail = || Bits::from_iter(bits.iter().skip(facts.problem.given().len())).number();
    is_a_codeword
        && end > 0
        && best.next_key_row().is_none()
        && earlier.last().is_none_or(|last| last.label != Label::Remainder)
        && (tail() == best.left || tail() != &best.left >> end)
}

fn cheapest(mut readings: Vec<Reading>) -> Vec<Reading> {
    readings.sort_by_key(|reading| reading.cost);
    let (mut kept, most) =
        (Vec::<Reading>::new(), readings.first().map_or(0, |best| best.cost) + MARGIN);
    for reading in readings {
        let alike = kept.iter().filter(|other| other.blame.is_some() == reading.blame.is_some());
        let has_room = match reading.blame {
            None => reading.layouts.are_any() || alike.count() < MOST_READINGS,
            Some(_) => reading.cost <= most && alike.count() < MOST_READINGS,
        };
        match kept.iter_mut().find(|other| other.is_at_the_same_point_as(&reading)) {
            Some(other) if other.cost == reading.cost => other.note_rival(&reading),
            None if has_room => kept.push(reading),
            _ => {}
        }
    }
    kept
}

/// Whether an entry after the remainder is a statement, such as the codeword, and not one more row.
fn is_no_row(entry: &Entry, earlier: &[&Entry], facts: &Facts<'_>) -> bool {
    let (bits, is_long) = (entry.bits(), entry.bits().len() > facts.key.len() + 1);
    let is_a_fact = facts.is_true(bits) && !same_number(bits, &facts.key) && !is_zero(bits);
    let is_a_statement =
        entry.looks_like.is_none() && (is_a_fact || is_long && facts.is_like_a_codeword(bits));
    let is_a_comment = entry.certainty == Certainty::AmongWords
        && earlier.last().is_some_and(|row| row.line == entry.line);
    !is_a_comment
        && (entry.label != Label::None || is_a_statement || is_wider(entry, earlier, facts))
}

/// Whether the entry is too long for a row of this working.
fn is_wider(entry: &Entry, earlier: &[&Entry], facts: &Facts<'_>) -> bool {
    let is_as_long = |other: &&Entry| other.is_bare() && other.width() >= entry.width();
    entry.bits().len() > facts.key.len() + 1 && !earlier.iter().any(is_as_long)
}

/// Bits among words need not be a row, and nor need a name that says something true.
fn cost_of_passing_over(entry: &Entry, reading: &Reading, facts: &Facts<'_>) -> Option<u32> {
    let (bits, remainder) = (entry.bits(), || facts.problem.first_division().remainder());
    match entry.label {
        // A pulled-down bit may stand on a line of its own.
        Label::None if entry.is_bare() => {
            (bits.len() == 1 && reading.written_end().is_some() && !reading.is_finished())
                .then_some(cost::OUT_OF_TURN)
        }
        Label::Given if entry.looks_like == Some(RowPart::Divisor) && *bits != facts.key => None,
        Label::Given | Label::Unknown if facts.is_true(bits) => Some(cost::UNUSUAL),
        _ if entry.certainty == Certainty::AmongWords => Some(cost::OUT_OF_TURN),
        // Where a row with the key is due, this is the answer of a working that stops early.
        Label::Remainder if reading.needs_a_row_with_the_key() => Some(cost::STRAY_STATEMENT),
        _ if facts.states(bits, &remainder()) || entry.is_in_a_sentence && facts.is_true(bits) => {
            Some(cost::STRAY_STATEMENT)
        }
        _ => None,
    }
}

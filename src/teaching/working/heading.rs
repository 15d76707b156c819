//! Finds the line that sets the division out: the dividend, with its key and its quotient.

use super::entry::{Entry, RowPart};
use super::facts::{Facts, is_zero, same_number};
use super::labels::Label;
use crate::crc::Bits;

/// The question before a working is never longer than this.
const MOST_ENTRIES_BEFORE: usize = 100;

/// How sure it is that an entry is the dividend, from the least sure.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    AboutAsLong,
    DataAndZeros,
    NamedAndRight,
    InABracket,
    BareAndRight,
}

/// The index of the dividend's entry, if the working has one. A quotient above it gets its label.
pub fn find(entries: &mut [Entry], facts: &Facts<'_>) -> Option<usize> {
    let index = right_dividend(entries, facts).or_else(|| likeliest_dividend(entries, facts))?;
    let (above, [dividend, below @ ..]) = entries.split_at_mut(index) else { return None };
    for entry in below {
        let column =
            entry.run.places.last().and_then(|place| dividend.run.places.binary_search(place).ok());
        entry.end_by_column = column.map(|column| (dividend.run.len() - 1 - column) as u64);
    }
    let is_near = |above: &&mut Entry| above.is_bare() && above.line + 3 > dividend.line;
    if let Some(above) = above.iter_mut().rfind(is_near) {
        let stands_over_it =
            above.run.places.first() > dividend.run.places.first() || dividend.is_under_a_rule;
        let is_another = above.key_beside.is_none() && above.bits() != dividend.bits();
        if is_another && (stands_over_it || !facts.is_given(above.bits())) {
            above.label = Label::Quotient;
        }
    }
    Some(index)
}

/// The question may state the dividend before the division sets it out. The last copy counts.
fn right_dividend(entries: &[Entry], facts: &Facts<'_>) -> Option<usize> {
    let (division, mut found) = (facts.problem.first_division(), None::<usize>);
    let is_in_a_bracket =
        |entry: &Entry| entry.key_beside.is_some() && entry.bits() == division.dividend();
    for (index, entry) in entries.iter().enumerate().take(MOST_ENTRIES_BEFORE) {
        let is_set_out = found.is_some_and(|at| entries[at].key_beside.is_some());
        match entry.bits() {
            _ if is_set_out && entry.key_beside.is_none() => break,
            _ if !entry.is_bare() && entry.key_beside.is_none() => {}
            bits if bits == division.dividend() && !starts_one_row(entries, index, facts) => {
                found = Some(index)
            }
            // After a row of zeros, the dividend may be repeated as a result.
            bits if is_zero(bits) && found.is_some() => break,
            bits if facts.is_given(bits) || facts.states(bits, division.quotient()) => {}
            bits if facts.is_true(bits) && found.is_none() => {}
            // This is the quotient, which may be wrong.
            _ if entries.get(index + 1).is_some_and(is_in_a_bracket) => {}
            _ => break,
        }
    }
    found
}

/// As the first term of `1001 XOR 1101` does.
fn starts_one_row(entries: &[Entry], index: usize, facts: &Facts<'_>) -> bool {
    entries.get(index + 1).is_some_and(|next| {
        next.line == entries[index].line
            && next.looks_like == Some(RowPart::Divisor)
            && next.bits().len() == facts.key.len()
    })
}

fn likeliest_dividend(entries: &[Entry], facts: &Facts<'_>) -> Option<usize> {
    // Before the dividend, the only bare line that is not part of the question is the quotient.
    let is_work = |entry: &Entry| entry.is_bare() && !facts.is_given(entry.bits());
    let last = entries.iter().position(is_work).map_or(entries.len(), |first| {
        let next_line = entries[first..].iter().position(|entry| entry.line > entries[first].line);
        first + next_line.unwrap_or(0) + 1
    });
    let is_past_a_row = |index: usize| {
        let bare: Vec<&Entry> = entries[..index].iter().filter(|entry| entry.is_bare()).collect();
        let is_a_row = |pair: &[&Entry]| {
            facts.is_the_dividend(pair[0].bits()) || pair[1].looks_like == Some(RowPart::Divisor)
        };
        bare.windows(2).any(is_a_row) && entries[index].key_beside.is_none()
    };
    let candidates = (0..last.min(MOST_ENTRIES_BEFORE))
        .filter(|index| !is_past_a_row(*index) && !starts_one_row(entries, *index, facts));
    let rated = candidates.filter_map(|index| Some((evidence(&entries[index], facts)?, index)));
    rated.max().map(|(_, index)| index)
}

fn evidence(entry: &Entry, facts: &Facts<'_>) -> Option<Evidence> {
    let (bits, key_len) = (entry.bits(), facts.problem.key().len());
    let right = facts.problem.first_division().dividend();
    let is_right = facts.is_the_dividend(bits);
    if !entry.is_bare() && entry.key_beside.is_none() {
        return (is_right && entry.label != Label::Codeword).then_some(Evidence::NamedAndRight);
    }
    let is_about_as_long = bits.len() > key_len + 1 && bits.len().abs_diff(right.len()) <= 2;
    match () {
        _ if is_right => Some(Evidence::BareAndRight),
        _ if entry.key_beside.is_some() => Some(Evidence::InABracket),
        _ if zeros_after(facts.problem.given(), bits).is_some() => Some(Evidence::DataAndZeros),
        _ if zeros_after(&facts.key, bits).is_some() => None,
        _ => is_about_as_long.then_some(Evidence::AboutAsLong),
    }
}

/// How many zeros follow `data` in `bits`, if nothing else does. Leading zeros may be left out.
pub fn zeros_after(data: &Bits, bits: &Bits) -> Option<usize> {
    let (data, bits) = match bits.as_slice().starts_with(data.as_slice()) {
        true => (data.clone(), bits.clone()),
        false => (data.without_leading_zeros(), bits.without_leading_zeros()),
    };
    let zeros = bits.len().checked_sub(data.len()).filter(|_| !data.is_empty())?;
    same_number(&data.followed_by(&Bits::zeros(zeros)), &bits).then_some(zeros)
}

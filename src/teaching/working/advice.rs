//! What the first wrong line should be, in the layout of the student's other lines.

use std::rc::Rc;

use num_bigint::BigUint;

use super::Cause;
use super::entry::Entry;
use super::layouts::Place;
use super::reading::Reading;
use super::search::Placed;
use crate::crc::Bits;
use crate::teaching::Mistake;

/// A wrong line often ends elsewhere than the right line, because its first 1 stands elsewhere. The
/// search compares bits where the wrong line ends, and the student needs the whole right line.
pub fn put_in_the_students_layout(reading: &mut Reading, placed: &[Placed<'_>]) {
    let (later, Some(index)) = (reading.layouts, placed.iter().position(|row| row.is_wrong)) else {
        return;
    };
    let Some(wrong) = reading.blame.as_mut().map(|blame| Rc::make_mut(&mut blame.wrong)) else {
        return;
    };
    let (Some(above), Some(_)) = (wrong.above.take(), &wrong.right) else { return };
    let written = placed[index].place;
    let is_alike =
        |place: &&Place| std::mem::discriminant(*place) == std::mem::discriminant(&written);
    let places = Vec::from_iter(above.layouts.narrowed_by(later).next(above.point()));
    let place = places
        .iter()
        .find(|place| **place == written)
        .or(places.iter().find(is_alike))
        .or(places.first());
    let right = match (place, written) {
        _ if matches!(wrong.cause, Cause::ExtraBit) => return,
        // The sign beside the line says what the student meant it to be.
        (Some(&place), _) if wrong.entry.is_marked_otherwise(place) && !is_alike(&&place) => return,
        (None, _) | (Some(Place::Divisor { .. }), Place::Divisor { .. }) => return,
        (Some(&Place::Divisor { end }), _) => {
            let uses_the_key = above.next_key_row() == Some(end);
            if uses_the_key { above.key.bits() } else { Bits::zeros(above.key.len()) }
        }
        (Some(&Place::Result { end }), _) => {
            let value: BigUint = &above.left >> end;
            let width = width_of(&value, end, &above, &placed[..index], placed[index]);
            Bits::of_number(&value, width as usize)
        }
    };
    if place.is_some_and(|place| !is_alike(&place)) {
        (wrong.cause, wrong.mistakes) = (Cause::NotShown, Vec::new());
    }
    wrong.ends_elsewhere = place.is_some_and(|place| is_alike(&place) && *place != written);
    // Where the line does not show all of its XOR, one wrong bit is too little to show a misunderstanding.
    if wrong.ends_elsewhere && wrong.mistakes.first() == Some(&Mistake::XorSlip) {
        wrong.mistakes.truncate(1);
    }
    wrong.right = Some(right);
}

/// How many bits the student writes for such a result. Some keep its leading zeros, and some do not.
fn width_of(
    value: &BigUint,
    end: u64,
    above: &Reading,
    earlier: &[Placed<'_>],
    wrong: Placed<'_>,
) -> u64 {
    let (key_len, width) = (above.key_len(), wrong.entry.width());
    let is_a_result = |row: &&Placed<'_>| matches!(row.place, Place::Result { .. });
    let results = || earlier.iter().chain([&wrong]).filter(is_a_result).map(|row| row.entry);
    let has_a_leading_zero = |entry: &Entry| entry.width() > 2 && !entry.bits().as_slice()[0];
    let keeps_zeros = results().any(has_a_leading_zero);
    let drops_zeros = !keeps_zeros && results().any(|entry| entry.width() + 1 < key_len);
    let widths = Vec::from_iter(earlier.iter().filter(is_a_result).map(|row| row.entry.width()));
    let writes_windows = widths.len() > 1 && widths.iter().all(|width| *width == key_len);
    match wrong.place {
        _ if drops_zeros && value.bits() > 0 => value.bits(),
        _ if writes_windows && end > 0 && width < key_len => key_len,
        Place::Result { end: own } if own == end => width.min(above.width.saturating_sub(end)),
        // The right line starts in the same column as the wrong line.
        Place::Result { end: own }
            if keeps_zeros && results().any(|entry| entry.width() > key_len) =>
        {
            (width + own).saturating_sub(end)
        }
        _ if end == 0 && width != key_len => key_len - 1,
        _ => key_len,
    }
}

//! A division done the way a student with one misunderstanding would do it.

use num_bigint::BigUint;

use super::Mistake;
use crate::crc::{Bits, Division, Encoding, Word};
use crate::teaching::TextbookProblem;

/// Where a misunderstanding leads.
pub struct WrongDivision {
    pub remainder: Bits,
    /// The first row, counted from 0, that differs from the true division, or is missing or extra.
    pub astray_at: usize,
}

/// The sender's division with `mistake`, unless that mistake changes no row.
pub fn sender(encoding: &Encoding, mistake: Mistake) -> Option<WrongDivision> {
    let key = encoding.division().key();
    let zeros = match mistake {
        Mistake::NoZerosAppended => 0,
        Mistake::TooFewZeros => Some(key.degree() - 1).filter(|zeros| *zeros > 0)?,
        Mistake::TooManyZeros => key.len(),
        Mistake::ZeroBytesAppended => zeros_in_whole_bytes(encoding)?,
        _ => return rows(encoding.division(), mistake),
    };
    let division = Division::new(encoding.data().followed_by(&Bits::zeros(zeros)), key);
    let astray_at = division.row_count().min(encoding.division().row_count());
    Some(WrongDivision { remainder: division.remainder(), astray_at })
}

/// How many zeros a program appends if it works on whole bytes, where that is too many.
pub fn zeros_in_whole_bytes(encoding: &Encoding) -> Option<usize> {
    let degree = encoding.division().key().degree();
    let is_in_bytes = encoding.data().len().is_multiple_of(8);
    Some(degree.next_multiple_of(8)).filter(|zeros| is_in_bytes && *zeros > degree)
}

/// The sender's or the receiver's division with `mistake`, if that side can make the mistake.
pub fn of(problem: &TextbookProblem, mistake: Mistake) -> Option<WrongDivision> {
    let division = problem.first_division();
    match (problem.sender(), mistake) {
        (Some(encoding), _) => sender(encoding, mistake),
        (None, Mistake::ZerosAtTheReceiver) => {
            let remainder =
                Encoding::new(division.dividend().clone(), division.key()).division().remainder();
            Some(WrongDivision { remainder, astray_at: division.row_count() })
        }
        (None, _) => rows(division, mistake),
    }
}

/// Any division with `mistake` made in every row that allows it.
pub fn rows(division: &Division, mistake: Mistake) -> Option<WrongDivision> {
    let key = division.key().word();
    let mut window = division.row(0)?.window;
    // Ordinary long division may leave k bits, so its next window has a bit to the left of ours.
    let mut overflow = false;
    let mut astray_at = None;
    for row in division.rows() {
        let divisor = if window.lead() { key.value() } else { 0 };
        let result = window.with_value(match mistake {
            Mistake::OrdinarySubtraction if overflow || window.value() >= key.value() => {
                window.value().wrapping_sub(key.value())
            }
            Mistake::OrdinarySubtraction => window.value(),
            Mistake::ComparedSizes if window.value() < key.value() => window.value(),
            Mistake::ComparedSizes | Mistake::KeyUnderLeadingZero => window.value() ^ key.value(),
            Mistake::OrForXor => window.value() | divisor,
            Mistake::AndForXor => window.value() & divisor,
            _ => return None,
        });
        astray_at = astray_at.or((result != row.xor()).then_some(row.index));
        overflow = result.lead();
        window = row.pulled_down().map_or(result, |bit| result.shifted_in(bit));
    }
    let keeps_lead = overflow && mistake == Mistake::OrdinarySubtraction;
    let remainder: Word = if keeps_lead { window } else { window.without_lead() };
    Some(WrongDivision { remainder: remainder.bits(), astray_at: astray_at? })
}

/// What a student with a known misunderstanding writes in place of `window` XOR `divisor`.
pub fn wrong_xors(window: Word, divisor: Word) -> [(Word, Mistake); 4] {
    let (above, below) = (window.value(), divisor.value());
    [
        // Under a smaller window, a student may borrow from nowhere or turn the subtraction round.
        (above.wrapping_sub(below), Mistake::OrdinarySubtraction),
        (above.abs_diff(below), Mistake::OrdinarySubtraction),
        (above | below, Mistake::OrForXor),
        (above & below, Mistake::AndForXor),
    ]
    .map(|(result, mistake)| (window.with_value(result), mistake))
}

/// The remainder of ordinary long division, which subtracts with borrows, if these are its lines.
pub fn ordinary_remainder_of<'a>(
    lines: impl Iterator<Item = &'a Bits>,
    division: &Division,
) -> Option<Bits> {
    let (key, mut left) = (division.key().bits().number(), division.dividend().number());
    let starts = |line: &BigUint, whole: &BigUint| {
        whole.bits().checked_sub(line.bits()).is_some_and(|end| whole >> end == *line)
    };
    let after_a_row = |left: BigUint| {
        let shift = left.bits().checked_sub(key.bits())?;
        let shift = shift.checked_sub(u64::from(left < &key << shift))?;
        Some(left - (&key << shift))
    };
    let (remainder, mut window, mut shows_divisors) = (&left % &key, Some(left.clone()), false);
    for line in lines.map(Bits::number) {
        let is_the_key = line == &key << line.bits().saturating_sub(key.bits());
        // A codeword may stand under the last row.
        if window.as_ref() == Some(&remainder) && line.bits() > key.bits() + 1 {
            continue;
        } else if is_the_key && window.as_ref().is_some_and(|window| *window >= key) {
            (left, window, shows_divisors) = (after_a_row(left)?, None, true);
            continue;
        }
        // A student who writes no divisors subtracts in the head.
        while !starts(&line, &left) {
            left = after_a_row(left).filter(|_| !shows_divisors)?;
        }
        window = Some(line);
    }
    (window == Some(remainder.clone()))
        .then(|| Bits::of_number(&remainder, division.key().degree()))
}

//! Bits written as polynomial terms.

use unicode_width::UnicodeWidthStr;

use super::Charset;
use crate::crc::ones;

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The degrees of a polynomial's terms, highest first.
pub trait Powers: DoubleEndedIterator<Item = usize> + Clone {}

impl<T: DoubleEndedIterator<Item = usize> + Clone> Powers for T {}

/// `1`, `x`, `x²` and so on.
pub fn power(degree: usize) -> String {
    let raised = |digit: u8| SUPERSCRIPTS[usize::from(digit - b'0')];
    match degree {
        0 => "1".to_owned(),
        1 => "x".to_owned(),
        _ => std::iter::once('x').chain(degree.to_string().bytes().map(raised)).collect(),
    }
}

/// The polynomial whose last bit stands for x to the `lowest`. Past `most` terms, the middle is `…`.
pub fn polynomial(bits: &[bool], lowest: usize, most: usize) -> String {
    sum_of_powers(ones(bits).map(|index| lowest + bits.len() - 1 - index), most)
}

/// The same from the terms' degrees.
pub fn sum_of_powers(degrees: impl Powers, most: usize) -> String {
    let mut terms = degrees.map(power);
    let mut shown: Vec<String> = terms.by_ref().take(most).collect();
    if let Some(last) = terms.next_back() {
        shown.truncate(most.saturating_sub(1));
        shown.extend(["…".to_owned(), last]);
    }
    if shown.is_empty() {
        return "0".to_owned();
    }
    shown.join(" + ")
}

/// As many terms as fit `width` cells, spelled in `charset`.
pub fn sum_within(degrees: impl Powers, width: usize, charset: Charset) -> String {
    let spelled = |most: usize| charset.spell(&sum_of_powers(degrees.clone(), most)).into_owned();
    let counts: Vec<usize> = (2..=degrees.clone().take(width / 4 + 1).count().max(2)).collect();
    let all = spelled(counts[counts.len() - 1]);
    if all.width() <= width {
        return all;
    }
    let fitting = counts.partition_point(|most| spelled(*most).width() <= width);
    spelled(counts[fitting.saturating_sub(1)])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terms_run_from_the_highest_power_down() {
        assert_eq!(polynomial(&[true, false, true, true], 0, 9), "x³ + x + 1");
        assert_eq!(polynomial(&[false, true, true], 9, 9), "x¹⁰ + x⁹");
        assert_eq!(polynomial(&[false], 4, 9), "0");
        assert_eq!(polynomial(&[true; 6], 0, 3), "x⁵ + x⁴ + … + 1");
    }
}

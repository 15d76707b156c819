//! Bits written as polynomial terms.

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
    const PLUS: usize = " + ".len();
    let width_of = |degree: usize| match degree {
        0 | 1 => 1,
        _ => 2 + degree.ilog10() as usize + usize::from(charset == Charset::Ascii),
    };
    let ends = degrees.clone().scan(0, |end, degree| {
        *end += PLUS + width_of(degree);
        Some(*end - PLUS)
    });
    let ends: Vec<usize> = ends.take_while(|end| *end <= width).collect();
    let most = match degrees.clone().nth(ends.len()).and(degrees.clone().next_back()) {
        None => ends.len(),
        Some(last) => 1 + ends.partition_point(|end| end + 2 * PLUS + 1 + width_of(last) <= width),
    };
    charset.spell(&sum_of_powers(degrees, most.max(2))).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_has_as_many_terms_as_fit() {
        for (width, charset) in
            (20..60).flat_map(|width| [(width, Charset::Unicode), (width, Charset::Ascii)])
        {
            let degrees = [1000, 999, 100, 99, 10, 9, 2, 1, 0].into_iter();
            let all = (2..=9)
                .map(|most| charset.spell(&sum_of_powers(degrees.clone(), most)).into_owned());
            let longest = Vec::from_iter(all).into_iter().rfind(|sum| sum.chars().count() <= width);
            assert_eq!(Some(sum_within(degrees, width, charset)), longest);
        }
    }

    #[test]
    fn terms_run_from_the_highest_power_down() {
        assert_eq!(polynomial(&[true, false, true, true], 0, 9), "x³ + x + 1");
        assert_eq!(polynomial(&[false, true, true], 9, 9), "x¹⁰ + x⁹");
        assert_eq!(polynomial(&[false], 4, 9), "0");
        assert_eq!(polynomial(&[true; 6], 0, 3), "x⁵ + x⁴ + … + 1");
    }
}

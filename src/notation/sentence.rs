//! A book's whole question, pasted where one value is wanted.

use super::Quantity;
use super::error::Fault;

/// A label such as "the generator polynomial is" has fewer words.
const LEAST_WORDS: usize = 5;
/// Chinese and Japanese put no spaces between words.
const LEAST_WIDE_LETTERS: usize = 8;

/// If text that could not be read is a sentence, that says more than its first stray letter does.
pub(super) fn or_a_sentence(fault: Fault, text: &str, quantity: Quantity) -> Fault {
    let is_a_word = |word: &&str| {
        let letters = word.trim_end_matches(['.', ',', '?', ':', ';']);
        letters.chars().count() > 1 && letters.chars().all(char::is_alphabetic)
    };
    let is_wide =
        |c: &char| c.is_alphabetic() && unicode_width::UnicodeWidthChar::width(*c) == Some(2);
    let words = text.split_whitespace().filter(is_a_word).count();
    // Fewer words are a sentence too, if they stand around a value and the fault is in the words.
    let before = text.get(..fault.place.start).unwrap_or_default();
    let start = before.trim_end_matches(|c: char| !c.is_whitespace()).len();
    let is_in_the_words = text[start..].split_whitespace().take(1).any(|word| is_a_word(&word));
    let is_a_sentence = words >= LEAST_WORDS
        || words >= 2 && is_in_the_words && text.contains(['0', '1'])
        || text.chars().filter(is_wide).count() >= LEAST_WIDE_LETTERS;
    if !is_a_sentence {
        return fault;
    }
    let fix = match quantity {
        Quantity::Data if !text.contains("01") && !text.contains("10") => {
            "write only the bits of the data, as in 100100, or put text: before letters that are to be sent".to_owned()
        }
        Quantity::Key => "write only the bits of the key or its polynomial, as in 1101".to_owned(),
        _ => "write only the bits, as in 100100".to_owned(),
    };
    let cause = "this is a sentence, and the tutor does not read sentences";
    Fault { is_in_another_notation: true, is_words: true, ..Fault::new(0..text.len(), cause, fix) }
}

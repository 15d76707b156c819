//! The name that stands just before a run of bits, such as "Remainder".

use super::facts::Facts;
use super::tokens::{Run, Token, has_sign, words};
use crate::crc::Bits;

/// Words that may be part of a name, as in "check bits".
const PARTS_OF_A_NAME: [&str; 6] = ["bit", "bits", "word", "polynomial", "frame", "final"];
/// Words that may stand around a name, and say nothing of its bits.
const LINKS: [&str; 6] = ["is", "are", "with", "so", "therefore", "the"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Label {
    /// There are no words, or only words such as "XOR" that any row may have.
    #[default]
    None,
    /// The data, the key, or other bits that are only repeated here.
    Given,
    Quotient,
    Remainder,
    Codeword,
    /// The bits stand in a sentence that does not name them.
    Unknown,
}

/// Letters that are drawn rather than read: `v` for an arrow, and `x` for a cancelled bit.
pub fn is_a_mark(word: &str) -> bool {
    word == "xor" || word.chars().all(|c| c == 'v') || word.chars().all(|c| c == 'x')
}

/// Whether the words are more than names.
pub fn is_a_sentence<'a>(mut words: impl Iterator<Item = &'a str>) -> bool {
    words.any(|word| !is_small(word) && of_a_word(word) == Label::Unknown)
}

fn is_small(word: &str) -> bool {
    is_a_mark(word) || PARTS_OF_A_NAME.contains(&word) || LINKS.contains(&word)
}

/// The label of each run of a line. `tail` is what follows the last run.
pub fn of_runs(runs: &[Run], tail: &[Token], facts: &Facts<'_>) -> Vec<Label> {
    let is_a_result = |label: &Label| matches!(label, Label::Remainder | Label::Codeword);
    let label = |(index, run): (usize, &Run)| {
        let next = runs.get(index + 1);
        let after = next.map_or(tail, |next| &next.before);
        // In `Codeword = 100100000 + 001 = 100100001`, the name belongs to the last run.
        let is_continued = next.is_some_and(|next| next.len() > 2) && words(after).next().is_none();
        let is_the_outcome = next.is_none() && run.has_sign_before("=>→");
        let is_a_count = run.len() <= 2 && matches!(after.first(), Some(Token::Word(_)));
        match of_the_words(&run.before, &run.bits, facts) {
            // As in "Answer: 1010 remainder 110".
            Label::Remainder if next.is_some() && words(after).eq(["remainder"]) => Label::Quotient,
            label if is_a_result(&label) && (is_continued || is_a_count) => Label::Unknown,
            Label::None if is_the_outcome && run.follows_no_word() => {
                let named = runs.iter().rfind(|run| run.words_before().any(|word| word != "xor"));
                let label = named.map(|named| of_the_words(&named.before, &run.bits, facts));
                label.filter(is_a_result).unwrap_or(Label::None)
            }
            label => label,
        }
    };
    runs.iter().enumerate().map(label).collect()
}

pub fn of_the_words(before: &[Token], bits: &Bits, facts: &Facts<'_>) -> Label {
    let tokens = before.rsplit(|token| *token == Token::Number).next().unwrap_or_default();
    let mut names = words(tokens).rev().filter(|word| !is_small(word));
    // After a polynomial, as in `G = x^3 + 1 = 1001`, the bits are no row.
    let ends_a_polynomial = has_sign(before, "=") && words(before).any(|word| word == "x");
    let label = match (names.next(), names.next().map(of_a_word)) {
        _ if has_sign(tokens, "≠!") => Label::Unknown,
        // The "transmitted data" is the codeword.
        (Some("data" | "message"), Some(Label::Codeword)) => Label::Codeword,
        // "All zeros 0000" is a row, but "Replace the zeros with 010" is not.
        (Some("zeros"), _) if words(tokens).last() != Some("zeros") => Label::Unknown,
        // "Check bits 010" are a result, but "Check: 000" may be the receiver's.
        (Some("check"), _) if words(tokens).last() == Some("check") => Label::Unknown,
        // In `D * 2^r`, the r is a power.
        (Some("r"), _) if facts.is_the_dividend(bits) => Label::Unknown,
        (Some("crc" | "fcs" | "check" | "checksum"), _) if facts.problem.sender().is_none() => {
            Label::Given
        }
        (Some(name), _) => of_a_word(name),
        _ if words(tokens).any(|word| word == "xor") => Label::None,
        _ if words(tokens).all(is_a_mark) && !ends_a_polynomial => Label::None,
        _ => Label::Unknown,
    };
    let longest_row = facts.problem.given().len().max(facts.key.len());
    let is_long = bits.without_leading_zeros().len() > longest_row;
    match label {
        Label::Codeword if facts.problem.sender().is_none() => Label::Unknown,
        Label::Remainder if facts.is_like_a_codeword(bits) || is_long => Label::Codeword,
        _ => label,
    }
}

fn of_a_word(word: &str) -> Label {
    match word {
        "zeros" | "dropped" | "result" | "window" | "subtract" | "dividend" => Label::None,
        "data" | "message" | "key" | "divisor" | "generator" | "received" => Label::Given,
        "quotient" | "q" => Label::Quotient,
        "remainder" | "rem" | "r" | "rest" | "syndrome" | "answer" | "ans" => Label::Remainder,
        "crc" | "fcs" | "check" | "checksum" => Label::Remainder,
        "codeword" | "code" | "t" | "encoded" => Label::Codeword,
        "send" | "sent" | "transmit" | "transmitted" => Label::Codeword,
        _ => Label::Unknown,
    }
}

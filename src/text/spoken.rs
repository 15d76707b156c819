//! Text as a screen reader should say it: bits one by one, and signs as words.

use super::SUPERSCRIPTS;

/// A number after one of these words counts something, although it has only 0s and 1s.
const BEFORE_A_COUNT: [&str; 9] =
    ["bit", "row", "rows", "line", "lines", "scene", "column", "problem", "degree"];
/// So does a number before one of these words.
const AFTER_A_COUNT: [&str; 13] = [
    "bits", "bytes", "zeros", "rows", "flips", "terms", "cells", "ticks", "scenes", "lines",
    "more", "data", "apart",
];

pub fn spoken(text: &str) -> String {
    let mut said = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let is_of_the_piece = |c: char| match first {
            _ if first.is_ascii_alphanumeric() => c.is_ascii_alphanumeric(),
            _ if SUPERSCRIPTS.contains(&first) => SUPERSCRIPTS.contains(&c),
            _ => first == '?' && c == '?',
        };
        let len = rest.find(|c| !is_of_the_piece(c)).unwrap_or(rest.len()).max(first.len_utf8());
        let (before, (piece, after)) = (&text[..text.len() - rest.len()], rest.split_at(len));
        match in_words(before, piece, after) {
            Some(words) => said += &format!(" {words} "),
            None => said += piece,
        }
        rest = after;
    }
    said
}

/// Nothing if the piece is read well as it is.
fn in_words(before: &str, piece: &str, after: &str) -> Option<String> {
    let one_by_one = |digits: &str| Vec::from_iter(digits.chars().map(String::from)).join(" ");
    let is_before_a_digit = after.starts_with(|c: char| c.is_ascii_digit());
    Some(match piece {
        "⊕" => "XOR".to_owned(),
        "+" => "plus".to_owned(),
        "=" => "equals".to_owned(),
        "·" | "×" => "times".to_owned(),
        "÷" => "divided by".to_owned(),
        "≈" => "is about".to_owned(),
        "…" if is_before_a_digit => "and later".to_owned(),
        "-" if is_before_a_digit
            && last_word(before).len() == 1
            && before.ends_with(char::is_alphabetic) =>
        {
            "minus".to_owned()
        }
        // The tutor writes x^2 only to say what to type.
        "^" => if is_before_a_digit { "caret" } else { "to the power" }.to_owned(),
        "²" => "squared".to_owned(),
        "³" => "cubed".to_owned(),
        _ if piece.starts_with(SUPERSCRIPTS) => {
            let digit = |c: char| SUPERSCRIPTS.iter().position(|other| *other == c);
            let digits: String = piece.chars().filter_map(digit).map(|n| n.to_string()).collect();
            format!("to the power {digits}")
        }
        _ if piece.starts_with("??") => "unknown".to_owned(),
        _ if piece.len() > 2 && piece.starts_with("0x") => {
            format!("hex {}", one_by_one(&piece[2..]))
        }
        _ if are_bits(before, piece, after) => one_by_one(piece),
        _ => return None,
    })
}

/// In doubt a number is taken for bits: "1 0" is still understood as ten, but "ten" hides two bits.
fn are_bits(before: &str, piece: &str, after: &str) -> bool {
    let is_binary = piece.len() > 1 && piece.bytes().all(|digit| matches!(digit, b'0' | b'1'));
    let digit = |c: char| c.is_ascii_digit();
    let joins_digits =
        before.strip_suffix([',', '.', '/']).is_some_and(|start| start.ends_with(digit))
            || after.strip_prefix([',', '.', '/']).is_some_and(|end| end.starts_with(digit));
    let next_word = after.trim_start().split(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    let is_a_total = before.strip_suffix(" of ").is_some_and(|start| start.ends_with(digit));
    let is_a_count = BEFORE_A_COUNT.contains(&&*last_word(before).to_lowercase())
        || AFTER_A_COUNT.contains(&next_word)
        || is_a_total
        || after.starts_with('%');
    is_binary && !joins_digits && !(is_a_count && piece.starts_with('1') && piece.len() < 4)
}

fn last_word(text: &str) -> &str {
    text.trim_end().rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or("")
}

#[cfg(test)]
mod tests {
    use super::spoken;

    #[test]
    fn bits_are_said_one_by_one_and_signs_as_words() {
        for (text, said) in [
            ("Send 110 with the key 1011.", "Send 1 1 0 with the key 1 0 1 1 ."),
            ("the check bits 111 in place of 001", "the check bits 1 1 1 in place of 0 0 1"),
            ("1001 ⊕ 1101 = 0100", "1 0 0 1 XOR 1 1 0 1 equals 0 1 0 0"),
            ("x¹⁰ + x³ + x² + 1", "x to the power 10 plus x cubed plus x squared plus 1"),
            ("k-1 zeros of CRC-32", "k minus 1 zeros of CRC-32"),
            ("with x^2 for x²", "with x caret 2 for x squared"),
            ("0x5c, 10…01, ???", "hex 5 c , 1 0 and later 0 1 , unknown"),
        ] {
            assert_eq!(Vec::from_iter(spoken(text).split_whitespace()).join(" "), said);
        }
    }

    #[test]
    fn counts_and_other_text_stay_as_they_are() {
        for text in
            ["Row 10 of 11", "bit 101", "100,000 bits", "11 ticks", "10.1%", "Why? 中 all-zeros"]
        {
            assert_eq!(spoken(text), text);
        }
    }
}

//! Numbers and lists as they stand in a sentence.

use std::fmt::Display;

/// `100,000`.
pub fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 bit`, `3 bits`.
pub fn count(number: impl Display, noun: &str) -> String {
    let number = grouped(number);
    let ending = if number == "1" { "" } else { "s" };
    format!("{number} {noun}{ending}")
}

/// `a, b and c`, with `last` as the last joining word.
pub fn listed(items: &[impl Display], last: &str) -> String {
    let items: Vec<String> = items.iter().map(ToString::to_string).collect();
    match items.as_slice() {
        [head @ .., tail] if !head.is_empty() => format!("{} {last} {tail}", head.join(", ")),
        _ => items.concat(),
    }
}

/// Words of more bits than this are hard to read unless they stand in groups.
pub const LONG_WORD: usize = 16;

/// Four or eight, if a word of `len` bits is long and its groups fit in `room`.
pub fn group_size(len: usize, room: usize) -> Option<usize> {
    [4, 8].into_iter().find(|group| len > LONG_WORD && len + (len - 1) / group <= room)
}

/// `01 03 FF`, with `…` for the middle of more than `most` bytes.
pub fn dump(bytes: &[u8], most: usize) -> String {
    let spelled = |bytes: &[u8]| {
        bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<String>>().join(" ")
    };
    if bytes.len() <= most {
        return spelled(bytes);
    }
    format!("{} … {}", spelled(&bytes[..most / 2]), spelled(&bytes[bytes.len() - most / 2..]))
}

/// The first `most` characters, and `…` if there were more.
pub fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn phrases_read_as_english() {
        assert_eq!(grouped(4_294_967_263_u64), "4,294,967,263");
        assert_eq!([count(1, "bit"), count(100, "bit")], ["1 bit", "100 bits"]);
        assert_eq!(listed(&[1, 3, 8], "and"), "1, 3 and 8");
    }
}

//! A string of a program: `b'\x01\x03A'`, the same without its `b`, or `bytes.fromhex("0103")`.

use super::reading::{Found, Kind, Reading, Standing, from_hex, place_of};
use crate::notation::error::Fault;

pub fn read(text: &str) -> Found {
    let reading =
        |standing: Standing, bytes: Vec<u8>| Reading::of_bytes(Kind::Hex, standing, &bytes);
    let trimmed = text.trim();
    if trimmed.starts_with("\\x") && !trimmed.contains([' ', ',', '\n']) {
        return Some(Ok(reading(Standing::Fair, unescaped(trimmed, 0).ok()?)));
    }
    let open = text.find(['\'', '"'])?;
    let (before, quote) = (&text[..open], &text[open..=open]);
    let closed = text[open + 1..].trim_end().trim_end_matches([')', ';']);
    let before_its_encoding = closed.strip_suffix(&format!(", {quote}hex{quote}"));
    if before.ends_with('(')
        && (before.to_lowercase().contains("hex") || before_its_encoding.is_some())
    {
        let digits: String =
            before_its_encoding.unwrap_or(closed).strip_suffix(quote)?.split_whitespace().collect();
        return Some(Ok(reading(Standing::Sure, from_hex(&digits)?)));
    }
    let inside = closed.strip_suffix(quote)?;
    let bytes = unescaped(inside, place_of(inside, text).start);
    // Several strings, as in a list, are not one.
    if inside.replace("\\\\", "").replace(&format!("\\{quote}"), "").contains(quote) {
        return None;
    }
    let is_marked = before
        .strip_suffix(['b', 'B'])
        .is_some_and(|before| !before.ends_with(char::is_alphanumeric));
    let is_of_characters = before.contains("char") && before.contains('=');
    let is_a_list = inside.split([' ', ',']).count() > 1
        && inside.split([' ', ',']).all(|item| item.is_empty() || item.starts_with("\\x"));
    match bytes {
        bytes if is_marked => Some(bytes.map(|bytes| reading(Standing::Sure, bytes))),
        Ok(bytes) if is_of_characters || inside.contains("\\x") && !is_a_list => {
            Some(Ok(reading(Standing::Sure, bytes)))
        }
        _ => None,
    }
}

/// `start` is where `inside` stands in the whole text.
fn unescaped(inside: &str, start: usize) -> Result<Vec<u8>, Fault> {
    let (mut bytes, mut rest) = (Vec::new(), inside.as_bytes());
    while !rest.is_empty() {
        let at = start + inside.len() - rest.len();
        let number = |digits: &[u8], radix: u32| {
            let digits = std::str::from_utf8(digits)
                .ok()
                .filter(|digits| digits.chars().all(|c| c.is_digit(radix)));
            let byte = digits.and_then(|digits| u8::from_str_radix(digits, radix).ok());
            byte.ok_or_else(|| {
                Fault::new(at..at + 2, "this escape is no byte", r"write one as in \x0A")
            })
        };
        let (byte, len) = match rest {
            [b'\\', b'x', after @ ..] => (number(after.get(..2).unwrap_or_default(), 16)?, 4),
            [b'\\', b'0'..=b'7', ..] => {
                let digits = rest[1..]
                    .iter()
                    .take(3)
                    .take_while(|digit| matches!(digit, b'0'..=b'7'))
                    .count();
                (number(&rest[1..=digits], 8)?, 1 + digits)
            }
            [b'\\', named, ..] => match b"\\'\"abfnrtv".iter().position(|name| name == named) {
                Some(index) => (b"\\'\"\x07\x08\x0c\n\r\t\x0b"[index], 2),
                None => (b'\\', 1),
            },
            [byte @ 0..=127, ..] => (*byte, 1),
            _ => {
                return Err(Fault::new(
                    at..at + 1,
                    "a bytes literal holds only ASCII",
                    r"write other bytes as in \xE9",
                ));
            }
        };
        bytes.push(byte);
        rest = &rest[len..];
    }
    Ok(bytes)
}

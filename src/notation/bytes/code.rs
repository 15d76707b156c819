//! An array in source code, such as `uint16_t a[] = {1, 0x20};`. The language decides: a number
//! without 0x is decimal, and the type gives each item's width.

use super::list;
use super::reading::{Found, Kind, Reading, Standing, place_of};
use crate::crc::{ByteOrder, Word};
use crate::notation::MAX_DATA_BITS;
use crate::notation::error::Fault;
use crate::text::{argument, count};

const ONE_BYTE: [&str; 10] = [
    "char",
    "uchar",
    "byte",
    "sbyte",
    "ubyte",
    "bytes",
    "bytearray",
    "bytearrayof",
    "Buffer",
    "QByteArray",
];
const OF_NO_ONE_WIDTH: [&str; 4] = ["int", "long", "unsigned", "uint"];

struct Item {
    value: i128,
    /// In bytes, where a suffix or a cast gives it.
    width: Option<usize>,
    /// Nothing but code writes a number so.
    is_plainly_code: bool,
    could_be_bits: bool,
}

/// What stands before and in the brackets, and the items' width in bytes if a type gives it.
struct Array<'a> {
    head: &'a str,
    words: Vec<&'a str>,
    width: Option<usize>,
    /// The 4 of Rust's `[0; 4]`.
    times: usize,
}

pub fn read(pasted: &str) -> Found {
    let text = &without_comments(pasted);
    let has_comments_on_hex = text != pasted && text.contains("0x");
    let (head, body, tail) = parts(text).or(has_comments_on_hex.then_some(("", text, "")))?;
    let width = width_of_type(&format!("{head} {tail}"));
    let repeated = body
        .split_once(';')
        .filter(|(item, _)| !text.contains('{') && (width.is_some() || item.contains('u')));
    let repeated =
        repeated.and_then(|(item, times)| Some((item, times.trim().parse::<u16>().ok()?)));
    let (body, times) = repeated.unwrap_or((body, 1));
    let mut array = Array { head, words: words(body), width, times: times.into() };
    array.width = width.or_else(|| array.words.iter().find_map(|word| item(word)?.width));
    match array.items() {
        Ok(items) => {
            array.standing(&items, text).map(|standing| Ok(array.reading(&items, standing)))
        }
        // Where no type says otherwise, what is no code may yet be a list of hex.
        Err(_) if array.width <= Some(1) && list::is_hex(pasted) && !array.has_decimals() => None,
        Err((word, cause, fix)) => (array.width.is_some() || array.has_decimals())
            .then(|| Err(Fault::new(place_of(word, text), cause, fix))),
    }
}

impl<'a> Array<'a> {
    fn bits(&self) -> usize {
        8 * self.width.unwrap_or(1)
    }

    fn is_in_a_statement(&self) -> bool {
        self.head.contains(['=', '('])
    }

    /// Whether every item is a number, and those without 0x can only be decimal.
    fn has_decimals(&self) -> bool {
        let items: Option<Vec<Item>> = self.words.iter().map(|word| item(word)).collect();
        self.is_in_a_statement()
            && items.is_some_and(|items| {
                items.iter().any(|item| !item.could_be_bits && !item.is_plainly_code)
            })
    }

    /// If not, the word at fault, the cause and a fix.
    fn items(&self) -> Result<Vec<Item>, (&'a str, &'static str, &'static str)> {
        let fitting = -(1 << (self.bits() - 1))..1 << self.bits();
        let read = |word: &&'a str| match item(word) {
            Some(item) if fitting.contains(&item.value) => Ok(item),
            Some(_) if self.width.is_some() => {
                Err((*word, "this is too large for its type", "check the type"))
            }
            Some(_) => Err((
                *word,
                "this is more than a byte",
                "give the array a type of one width, such as uint16_t",
            )),
            None if word.starts_with('0') && word.parse::<u64>().is_ok() => Err((
                *word,
                "with a 0 before it, this is octal in some languages",
                "leave the 0 out, or write it with 0x",
            )),
            None => Err((*word, "this is no number", "write the value itself")),
        };
        self.words.iter().map(read).collect()
    }

    fn standing(&self, items: &[Item], text: &str) -> Option<Standing> {
        let is_code = self.is_in_a_statement() || items.iter().any(|item| item.is_plainly_code);
        let is_a_list =
            items.len() > 1 || self.is_in_a_statement() || text.contains('{') && is_code;
        match self.width {
            _ if items.is_empty() => None,
            Some(_) => Some(Standing::Sure),
            // With no type, hex is as wide as it is written, and a list reads it so.
            None if !is_a_list
                || self.words.iter().any(|word| word.starts_with("0x") && word.len() > 4) =>
            {
                None
            }
            None if is_code && !items.iter().all(|item| item.could_be_bits) => Some(Standing::Sure),
            None => Some(Standing::Fair),
        }
    }

    fn reading(&self, items: &[Item], standing: Standing) -> Reading {
        let in_order = |order: ByteOrder| {
            let bytes = items
                .iter()
                .flat_map(|item| order.bytes(Word::new(item.value as u128, self.bits())));
            // A longer array is past the limit already.
            Reading::of_bytes(
                Kind::Decimal,
                standing,
                &Vec::from_iter(bytes).repeat(self.times.min(MAX_DATA_BITS / items.len() + 1)),
            )
        };
        let declared =
            declared_length(self.head).filter(|length| *length != items.len() * self.times);
        let declared = declared.map(|length| {
            format!(
                "the array is declared with {}, and read as the {} written out",
                count(length, "item"),
                items.len()
            )
        });
        let width = match self.width {
            Some(2..) => {
                let other = argument(&in_order(ByteOrder::LowFirst).bits.hex());
                let other = other.map(|other| format!("; for the low byte first, write {other}"));
                Some(format!(
                    "each item has {} bits, and goes in with its high byte first{}",
                    self.bits(),
                    other.unwrap_or_default()
                ))
            }
            None if identifiers(self.head).any(|word| OF_NO_ONE_WIDTH.contains(&word)) => Some(
                "each item is read as one byte; for another width, write a type such as uint32_t"
                    .to_owned(),
            ),
            _ => None,
        };
        let note = declared.into_iter().chain(width).reduce(|one, other| format!("{one}; {other}"));
        Reading { note, ..in_order(ByteOrder::HighFirst) }
    }
}

/// Comments become blanks of the same length, so that places hold.
fn without_comments(text: &str) -> String {
    let (mut kept, mut rest) = (String::new(), text);
    while let Some(c) = rest.chars().next() {
        let end =
            |closer: &str| rest[1..].find(closer).map_or(rest.len(), |at| 1 + at + closer.len());
        let (len, is_comment) = match c {
            '\'' if rest.as_bytes().get(2) == Some(&b'\'') => (3, false),
            '/' if rest.starts_with("/*") => (end("*/"), true),
            '#' => (end("\n"), true),
            '/' if rest.starts_with("//") => (end("\n"), true),
            _ => (c.len_utf8(), false),
        };
        kept += &if is_comment { " ".repeat(len) } else { rest[..len].to_owned() };
        rest = &rest[len..];
    }
    kept
}

/// What stands before, in and after the brackets of the items, in the first statement.
fn parts(text: &str) -> Option<(&str, &str, &str)> {
    let (mut open, mut groups, mut end) = (Vec::new(), Vec::new(), text.len());
    for (at, c) in text.char_indices().filter(|(at, _)| !is_quoted(text, *at)) {
        match c {
            '{' | '[' | '(' => open.push(at),
            '}' | ']' | ')' => groups.push((c, open.pop()?, at)),
            ';' if open.is_empty() => {
                end = at;
                break;
            }
            _ => {}
        }
    }
    let (statement, later) = text.split_at(end);
    if !open.is_empty()
        || later.contains(['{', '['])
        || !later.contains('=') && later.contains(char::is_alphanumeric)
    {
        return None;
    }
    let value = statement.find('=').map_or(0, |at| at + 1);
    let is_typed = |head: &str| width_of_type(head).is_some();
    let list = groups.iter().rfind(|(c, ..)| *c != ')');
    let call = groups.last().filter(|(_, start, _)| is_typed(&statement[..*start]));
    match list.or(call).filter(|(.., close)| {
        statement[*close..].trim().len() < 2
            || is_typed(&statement[*close..])
            || statement[close + 1..].trim() == ")"
    }) {
        // Not the braces of LaTeX.
        Some((_, start, _))
            if statement[..*start].contains(['\\', '^']) || statement[..*start].ends_with('_') =>
        {
            None
        }
        Some((_, start, close)) => {
            Some((&statement[..*start], &statement[start + 1..*close], &statement[close + 1..]))
        }
        None => {
            let (head, body) = statement.split_at(value);
            (groups.is_empty()
                && is_typed(head)
                && identifiers(head).count() > 1
                && end < text.len())
            .then_some((head, body, ""))
        }
    }
}

fn is_quoted(text: &str, at: usize) -> bool {
    text[..at].ends_with('\'')
        && text.as_bytes().get(at + 1) == Some(&b'\'')
        && text[..at - 1].ends_with([' ', ',', '{', '['])
}

/// The items as they are written. Rows of a table run on.
fn words(body: &str) -> Vec<&str> {
    let parts = |(at, c): &(usize, char)| !is_quoted(body, *at) && ",{}[]".contains(*c);
    let ends = body
        .char_indices()
        .filter(parts)
        .map(|(at, c)| (at, at + c.len_utf8()))
        .chain([(body.len(), 0)]);
    let cut = |start: &mut usize, (end, next): (usize, usize)| {
        Some(body[std::mem::replace(start, next)..end].trim())
    };
    ends.scan(0, cut).filter(|word| !word.is_empty()).collect()
}

fn item(word: &str) -> Option<Item> {
    let (cast, word) =
        word.strip_prefix('(').and_then(|word| word.split_once(')')).unwrap_or(("", word));
    let word = word.trim().trim_end_matches(".toByte()");
    if let [b'\'', letter @ b' '..=b'~', b'\''] = word.as_bytes() {
        // On its own this may be a hex digit in quotes, which is for a list to weigh.
        let could_be_bits = matches!(letter, b'0' | b'1');
        return Some(Item {
            value: (*letter).into(),
            width: None,
            is_plainly_code: !letter.is_ascii_hexdigit(),
            could_be_bits,
        });
    }
    let number = word.trim_start_matches(['-', '+']).to_lowercase().replace('_', "");
    let (radix, rest) = [("0x", 16), ("0o", 8), ("0b", 2)]
        .into_iter()
        .find_map(|(prefix, radix)| Some((radix, number.strip_prefix(prefix)?)))
        .unwrap_or((10, &number));
    let (digits, suffix) =
        rest.split_at(rest.find(|c: char| !c.is_digit(radix)).unwrap_or(rest.len()));
    let value = i128::from_str_radix(digits, radix).ok()?;
    let width = sized(suffix).or(width_of_type(cast));
    let could_be_octal = radix == 10 && digits.starts_with('0') && value > 7;
    (!could_be_octal && (sized(suffix).is_some() || suffix.chars().all(|c| "ul".contains(c)))).then(
        || Item {
            value: if word.starts_with('-') { -value } else { value },
            width,
            is_plainly_code: radix == 16 || !suffix.is_empty(),
            could_be_bits: radix != 16
                && !word.starts_with('-')
                && digits.chars().all(|c| "01".contains(c)),
        },
    )
}

fn identifiers(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// In bytes. A name with its size in it counts first, since a variable may be called `byte`.
fn width_of_type(code: &str) -> Option<usize> {
    let named = |word: &str| match word {
        "short" | "ushort" | "WORD" => Some(2),
        "DWORD" => Some(4),
        _ => [word, &word.to_lowercase()].iter().any(|word| ONE_BYTE.contains(word)).then_some(1),
    };
    identifiers(code).find_map(sized).or_else(|| identifiers(code).find_map(named))
}

/// `uint16_t`, `u16`, `Int16Array` and their kin.
fn sized(word: &str) -> Option<usize> {
    let word = word.to_lowercase();
    let word = word.trim_start_matches('_').trim_end_matches("_t").trim_end_matches("array");
    let (kind, bits) = word.split_at(word.find(|c: char| c.is_ascii_digit())?);
    let width = ["8", "16", "32", "64"].iter().position(|size| *size == bits)?;
    ["u", "i", "s", "int", "uint", "sint", "quint", "guint"].contains(&kind).then_some(1 << width)
}

/// The 4 of `a[4] =`.
fn declared_length(head: &str) -> Option<usize> {
    let (_, length) = head.split_once('[').filter(|(_, rest)| !rest.contains('['))?;
    length.split_once(']')?.0.trim().parse().ok()
}

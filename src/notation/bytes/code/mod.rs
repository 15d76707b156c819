//! An array in source code, such as `uint16_t a[] = {1, 0x20};`. The language decides: a number
//! without 0x is decimal, and the type gives each item's width.

mod item;
mod syntax;

use item::{Item, identifiers, item, width_of_type};
use syntax::{declared_length, operator, parts, without_comments, words};

use super::list;
use super::reading::{Found, Kind, Reading, Standing, place_of};
use crate::crc::{ByteOrder, Word};
use crate::notation::MAX_DATA_BITS;
use crate::notation::error::Fault;
use crate::text::{argument, count};

const OF_NO_ONE_WIDTH: [&str; 4] = ["int", "long", "unsigned", "uint"];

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
    if let Some(at) = operator(text) {
        return Some(Err(Fault::new(
            at..at + 1,
            "the tutor does not work out expressions",
            "write the bytes that it gives, in one array or string",
        )));
    }
    let has_comments_on_hex = text != pasted && text.contains("0x");
    let (head, body, tail) = parts(text).or(has_comments_on_hex.then_some(("", text, "")))?;
    let width = width_of_type(&format!("{head} {tail}"));
    let is_a_length = text[head.len()..].starts_with(['(', '['])
        && head.ends_with(|c: char| c.is_alphanumeric())
        && !head.ends_with("Of");
    if width.is_some() && is_a_length && words(body).len() == 1 {
        return Some(Err(Fault::new(
            place_of(body, text),
            "this is the array's length, not its bytes",
            "write the bytes themselves",
        )));
    }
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
                "write its value with no 0 before it: 020 in C is 16",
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

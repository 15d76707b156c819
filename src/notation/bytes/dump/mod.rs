//! A dump with offsets, as xxd, `hexdump -C`, `od -tx1`, tcpdump, gdb and Wireshark write it.

mod line;

use line::{InAWord, Line, Offset, is_text_of, offset};

use super::reading::{Confidence, Found, Kind, Reading, place_of};
use crate::notation::MAX_DATA_BITS;
use crate::notation::error::Fault;
use crate::text::count;

const BETTER_TOOLS: &str = "dump it with xxd, hexdump -C or od -tx1";
const NUMBERED_COLUMNS: &str = "00 01 02 03 04 05 06 07";
/// `*` is followed no further than this, which is past every limit.
const MOST_BYTES: usize = MAX_DATA_BITS / 4;

/// The part of the text that is at fault, the cause, and the fix.
type Refusal<'a> = (&'a str, &'static str, &'static str);

pub fn read(text: &str) -> Found {
    let lines = Vec::from_iter(text.lines().map(str::trim).filter(|line| !line.is_empty()));
    let starts_a_dump =
        |line: &&str| offset(line).and_then(|first| confidence(first, &[])).is_some();
    let is_in_a_word = |c: char| c.is_alphabetic() && !c.is_ascii_hexdigit() && c != 'x';
    let is_a_title =
        |title: &&str| title.contains(is_in_a_word) || title.starts_with(NUMBERED_COLUMNS);
    let titles =
        lines.iter().position(starts_a_dump).filter(|at| lines[..*at].iter().any(is_a_title));
    let lines = &lines[titles.unwrap_or(0)..];
    let fault = |(part, cause, fix): Refusal<'_>| Fault::new(place_of(part, text), cause, fix);
    let with_confidence = |first| Some((first, confidence(first, &lines[1..])?));
    let Some((first, confidence)) = offset(lines.first()?).and_then(with_confidence) else {
        let star = lines.iter().find(|line| **line == "*")?;
        let cause = "with no offsets, the lines that * stands for cannot be counted";
        return Some(Err(fault((star, cause, "dump it with -v"))));
    };
    let bytes = each_line(lines).and_then(|lines| check_byte_order(&lines).and(counted(&lines)));
    // Several offsets that count the bytes rightly are no coincidence.
    let confidence =
        if bytes.is_ok() && lines.len() > 1 { Confidence::Certain } else { confidence };
    let starts_late = first.digits.contains(|c| c != '0').then_some(first.digits);
    let note = starts_late
        .map(|at| format!("the dump starts at offset {at}, and nothing before that is counted"))
        .or(titles.map(|titles| format!("passed over {} before the dump", count(titles, "line"))));
    let reading =
        |bytes: Vec<u8>| Reading { note, ..Reading::of_bytes(Kind::Dump, confidence, &bytes) };
    (bytes.is_ok() || confidence == Confidence::Certain).then(|| bytes.map(reading).map_err(fault))
}

/// How sure it is that a first line starts with an offset, and not with more of its bytes.
fn confidence(first: Offset<'_>, later_lines: &[&str]) -> Option<Confidence> {
    let has_more_lines = !later_lines.is_empty();
    let group = first.rest.split_whitespace().next()?;
    let is_zero = first.digits.chars().all(|c| c == '0');
    let is_unlike = group.len() != first.digits.len();
    let could_be_bits = |group: &str| group.len() != 2 && group.chars().all(|c| "01".contains(c));
    let is_bits = first.rest.split_whitespace().all(could_be_bits);
    let is_set_off = first.rest.starts_with("  ") || first.rest.starts_with('\t');
    let is_sure = match first.digits.len() {
        _ if first.has_a_colon => true,
        _ if group.starts_with("0x") => return None,
        len @ 6.. if is_zero && has_more_lines && (is_unlike || !is_bits || len == 6) => true,
        _ if is_bits || !is_unlike => return None,
        len @ 6.. if is_zero || len == 7 && has_more_lines => true,
        _ if group.len() != 2 => return None,
        _ => is_set_off || is_zero && has_more_lines,
    };
    is_sure
        .then_some(Confidence::Certain)
        .or((is_zero || has_more_lines).then_some(Confidence::Likely))
}

fn each_line<'a>(lines: &[&'a str]) -> Result<Vec<Line<'a>>, Refusal<'a>> {
    if let [.., star @ "*"] = lines {
        let cause = "no offset says how many lines * stands for";
        return Err((star, cause, "paste the last line too"));
    }
    let read = |index: usize| {
        let (line, follows_a_star) = (lines[index], index > 0 && lines[index - 1] == "*");
        let no_offset = (line, "this line of the dump has no offset", "paste the dump alone");
        let line = Line::read(offset(line).ok_or(no_offset)?, follows_a_star);
        line.map_err(|rest| (rest, "this is neither bytes in hex nor their text", BETTER_TOOLS))
    };
    (0..lines.len()).filter(|index| lines[*index] != "*").map(read).collect()
}

/// hexdump, od and `xxd -e` show words as numbers, which on most machines turns their bytes round.
fn check_byte_order<'a>(lines: &[Line<'a>]) -> Result<(), Refusal<'a>> {
    let has_words = |line: &&Line<'_>| line.groups.iter().any(|group| group.len() > 1);
    let Some(first) = lines.iter().find(has_words) else { return Ok(()) };
    let has_only = |own: InAWord, other: InAWord| {
        let spells = |line: &Line<'_>, order| is_text_of(line.text, &line.groups, order);
        lines.iter().any(|line| spells(line, own) && !spells(line, other))
    };
    // Pairs after a colon are the usual form of xxd and tcpdump.
    let is_usual = first.offset.has_a_colon && first.groups[0].len() == 2;
    let cause = "these words may be in the machine's order, which turns their bytes round";
    let is_in_order = !has_only(InAWord::Swapped, InAWord::AsWritten)
        && (has_only(InAWord::AsWritten, InAWord::Swapped) || is_usual);
    is_in_order.then_some(()).ok_or((first.offset.rest.trim_start(), cause, BETTER_TOOLS))
}

/// The bytes, if the offsets count them. od's offsets have seven digits, in octal or decimal.
fn counted<'a>(lines: &[Line<'a>]) -> Result<Vec<u8>, Refusal<'a>> {
    let is_od = lines[0].offset.digits.len() == 7 && !lines[0].offset.has_a_colon;
    let last = lines[lines.len() - 1].offset.digits;
    match (if is_od { [8, 10, 16] } else { [16, 10, 8] }).map(|radix| in_radix(lines, radix)) {
        [Ok(one), Ok(other), _] if is_od && one != other => {
            Err((last, "these offsets could be octal or decimal", "dump it with -v"))
        }
        [Ok(bytes), ..] | [_, Ok(bytes), _] | [.., Ok(bytes)] => Ok(bytes),
        [Err(offset), ..] => {
            let cause = "this offset does not follow from the bytes before it";
            Err((offset, cause, "paste one dump, with none of its lines left out"))
        }
    }
}

/// The error is the first offset that is wrong.
fn in_radix<'a>(lines: &[Line<'a>], radix: u32) -> Result<Vec<u8>, &'a str> {
    let (mut bytes, mut last, mut start) = (Vec::new(), Vec::new(), None);
    for Line { offset: Offset { digits, .. }, groups, follows_a_star, .. } in lines {
        let at = u64::from_str_radix(digits, radix).or(Err(*digits))?;
        let before = at.checked_sub(*start.get_or_insert(at)).ok_or(*digits)?;
        while *follows_a_star && !last.is_empty() && (bytes.len() as u64) < before {
            bytes.extend(&last);
            if bytes.len() > MOST_BYTES {
                return Ok(bytes);
            }
        }
        if bytes.len() as u64 != before {
            return Err(digits);
        }
        last = groups.concat();
        bytes.extend(&last);
    }
    Ok(bytes)
}

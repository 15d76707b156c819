//! A dump with offsets, as xxd, `hexdump -C`, `od -tx1`, tcpdump and Wireshark write it.

mod line;

use line::{Offset, is_text_of, offset, split};

use super::reading::{Found, Kind, Reading, Standing, place_of};
use crate::notation::MAX_DATA_BITS;
use crate::notation::error::Fault;
use crate::text::count;

const BETTER_TOOLS: &str = "dump it with xxd, hexdump -C or od -tx1";
const NUMBERED_COLUMNS: &str = "00 01 02 03 04 05 06 07";
/// `*` is followed no further than this, which is past every limit.
const MOST_BYTES: usize = MAX_DATA_BITS / 4;

/// A line's bytes, and whether the lines that were left out before it repeat the last one.
struct Line<'a> {
    offset: Offset<'a>,
    groups: Vec<Vec<u8>>,
    text: &'a str,
    follows_a_star: bool,
}

pub fn read(text: &str) -> Found {
    let lines = Vec::from_iter(text.lines().map(str::trim).filter(|line| !line.is_empty()));
    let is_a_title =
        |line: &&str| offset(line).is_none_or(|offset| standing(offset, false).is_none());
    let titles = lines.iter().copied().take_while(is_a_title).count();
    let has_words = lines[..titles]
        .concat()
        .contains(|c: char| c.is_alphabetic() && !c.is_ascii_hexdigit() && c != 'x');
    let has_words = has_words || titles == 1 && lines[0].starts_with(NUMBERED_COLUMNS);
    let (titles, lines) =
        lines.split_at(if has_words && titles < lines.len() { titles } else { 0 });
    let first = offset(lines.first()?);
    let Some((first, standing)) =
        first.and_then(|first| Some((first, standing(first, lines.len() > 1)?)))
    else {
        let star = lines.iter().find(|line| **line == "*")?;
        return Some(Err(Fault::new(
            place_of(star, text),
            "with no offsets, the lines that * stands for cannot be counted",
            "dump it with -v",
        )));
    };
    let read = each_line(lines, text).and_then(|lines| {
        check_byte_order(&lines, text)?;
        counted(&lines, text)
    });
    let note = match first.digits.contains(|c| c != '0') {
        true => Some(format!(
            "the dump starts at offset {}, and nothing before that is counted",
            first.digits
        )),
        false => (!titles.is_empty())
            .then(|| format!("passed over {} before the dump", count(titles.len(), "line"))),
    };
    let reading =
        read.map(|bytes| Reading { note, ..Reading::of_bytes(Kind::Dump, standing, &bytes) });
    (reading.is_ok() || standing == Standing::Sure).then_some(reading)
}

/// How sure it is that a first line starts with an offset, and not with more of its bytes.
fn standing(first: Offset<'_>, has_more_lines: bool) -> Option<Standing> {
    let group = first.rest.split_whitespace().next()?;
    let is_zero = first.digits.chars().all(|c| c == '0');
    let is_unlike = group.len() != first.digits.len();
    let is_bits = first
        .rest
        .split_whitespace()
        .all(|group| group.len() != 2 && group.chars().all(|c| "01".contains(c)));
    let is_set_off = first.rest.starts_with("  ") || first.rest.starts_with('\t');
    match first.digits.len() {
        _ if first.has_a_colon => Some(Standing::Sure),
        6.. if is_zero && has_more_lines && (is_unlike || !is_bits || first.digits.len() == 6) => {
            Some(Standing::Sure)
        }
        _ if is_bits || !is_unlike => None,
        6.. if is_zero => Some(Standing::Sure),
        7 if has_more_lines => Some(Standing::Sure),
        _ if group.len() != 2 => None,
        _ if is_set_off || is_zero && has_more_lines => Some(Standing::Sure),
        _ => (is_zero || has_more_lines).then_some(Standing::Fair),
    }
}

fn each_line<'a>(lines: &[&'a str], text: &str) -> Result<Vec<Line<'a>>, Fault> {
    let (mut read, mut follows_a_star) = (Vec::new(), false);
    for line in lines {
        if *line == "*" {
            follows_a_star = true;
            continue;
        }
        let fault =
            |part: &str, cause: &str, fix: &str| Fault::new(place_of(part, text), cause, fix);
        let offset = offset(line).ok_or_else(|| {
            fault(line, "this line of the dump has no offset", "paste the dump alone")
        })?;
        let (groups, column) = split(offset).map_err(|rest| {
            fault(
                rest,
                "this is neither bytes in hex nor their text",
                &format!("mend it or leave it out, or {BETTER_TOOLS}"),
            )
        })?;
        read.push(Line {
            offset,
            groups,
            text: column,
            follows_a_star: std::mem::take(&mut follows_a_star),
        });
    }
    match lines.last().filter(|_| follows_a_star) {
        Some(star) => Err(Fault::new(
            place_of(star, text),
            "no offset says how many lines * stands for",
            "paste the dump's last line too",
        )),
        None => Ok(read),
    }
}

/// hexdump, od and `xxd -e` show words as numbers, which on most machines turns their bytes round.
fn check_byte_order(lines: &[Line<'_>], text: &str) -> Result<(), Fault> {
    let Some(first) = lines.iter().find(|line| line.groups.iter().any(|group| group.len() > 1))
    else {
        return Ok(());
    };
    let has_only = |is_swapped: bool| {
        lines.iter().any(|line| {
            is_text_of(line.text, &line.groups, is_swapped)
                && !is_text_of(line.text, &line.groups, !is_swapped)
        })
    };
    // Pairs after a colon are the usual form of xxd and tcpdump.
    let is_usual = first.offset.has_a_colon && first.groups[0].len() == 2;
    let cause = match (has_only(true), has_only(false) || is_usual) {
        (false, true) => return Ok(()),
        (false, false) if first.offset.has_a_colon => {
            "these words may be in the machine's order, which turns their bytes round"
        }
        _ => "these are words in the machine's order, which turns their bytes round",
    };
    Err(Fault::new(place_of(first.offset.rest.trim_start(), text), cause, BETTER_TOOLS))
}

/// The bytes, if the offsets count them. od's offsets have seven digits, in octal or decimal.
fn counted(lines: &[Line<'_>], text: &str) -> Result<Vec<u8>, Fault> {
    let is_od = lines[0].offset.digits.len() == 7 && !lines[0].offset.has_a_colon;
    let [likely, other, last] =
        (if is_od { [8, 10, 16] } else { [16, 10, 8] }).map(|radix| in_radix(lines, radix));
    let fault = |offset: Offset<'_>, cause: &str, fix: &str| {
        Fault::new(place_of(offset.digits, text), cause, fix)
    };
    match (likely, other, last) {
        (Ok(one), Ok(other), _) if is_od && one != other => Err(fault(
            lines[lines.len() - 1].offset,
            "these offsets could be octal or decimal",
            "dump it with -v",
        )),
        (Ok(bytes), ..) | (_, Ok(bytes), _) | (.., Ok(bytes)) => Ok(bytes),
        (Err((offset, before)), ..) => Err(fault(
            offset,
            &format!("this offset does not follow from the {} before it", count(before, "byte")),
            "paste one dump, with none of its lines left out",
        )),
    }
}

/// If not, the first offset that is wrong, and how many bytes came before it.
fn in_radix<'a>(lines: &[Line<'a>], radix: u32) -> Result<Vec<u8>, (Offset<'a>, usize)> {
    let (mut bytes, mut last, mut start) = (Vec::new(), Vec::new(), None);
    for line in lines {
        let wrong = (line.offset, bytes.len());
        let at = u64::from_str_radix(line.offset.digits, radix).map_err(|_| wrong)?;
        let before = at.checked_sub(*start.get_or_insert(at)).ok_or(wrong)?;
        while line.follows_a_star && !last.is_empty() && (bytes.len() as u64) < before {
            bytes.extend(&last);
            if bytes.len() > MOST_BYTES {
                return Ok(bytes);
            }
        }
        if bytes.len() as u64 != before {
            return Err(wrong);
        }
        last = line.groups.concat();
        bytes.extend(&last);
    }
    Ok(bytes)
}

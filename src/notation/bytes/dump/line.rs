//! One line of a dump: its offset, its groups of bytes and its text column.

use crate::notation::bytes::reading::from_hex;

/// As many as xxd allows. This bounds the search for the text column.
const MOST_GROUPS_BEFORE_TEXT: usize = 256;

/// The start of a line.
#[derive(Clone, Copy)]
pub struct Offset<'a> {
    pub digits: &'a str,
    pub has_a_colon: bool,
    pub rest: &'a str,
}

pub fn offset(line: &str) -> Option<Offset<'_>> {
    let (word, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
    // gdb may name the place, as in `0x20 <buf>:`.
    let after_a_name = rest.strip_prefix(" <").and_then(|rest| Some(rest.split_once(">:")?.1));
    let (digits, rest) = (word.trim_end_matches(':'), after_a_name.unwrap_or(rest));
    let has_a_colon = digits != word || after_a_name.is_some();
    let digits = digits.strip_prefix("0x").filter(|_| has_a_colon).unwrap_or(digits);
    let is_one = (4..=16).contains(&digits.len()) && digits.chars().all(|c| c.is_ascii_hexdigit());
    is_one.then_some(Offset { digits, has_a_colon, rest })
}

/// The groups of bytes and the text column, which may look like hex too. If not, what is neither.
pub fn split(offset: Offset<'_>) -> Result<(Vec<Vec<u8>>, &str), &str> {
    let (mut groups, mut rest) = (Vec::<Vec<u8>>::new(), offset.rest);
    // od sets decimal bytes further apart than hex ones.
    let mut is_spaced_as_hex = offset.digits.len() != 7
        || offset.has_a_colon
        || !rest.starts_with("  ")
        || rest.trim_start().split(' ').next().is_some_and(|group| group.len() > 3);
    let mut stray = (!is_spaced_as_hex).then_some(rest);
    while !rest.trim().is_empty() {
        let (gap, here) = rest.split_at(rest.len() - rest.trim_start().len());
        let (word, after) = here.split_at(here.find(char::is_whitespace).unwrap_or(here.len()));
        let group =
            from_hex(word.strip_prefix("0x").filter(|byte| byte.len() == 2).unwrap_or(word));
        let is_set_off = gap.len() > 1 || offset.has_a_colon || group.is_none();
        if (1..=MOST_GROUPS_BEFORE_TEXT).contains(&groups.len())
            && is_set_off
            && [false, true].iter().any(|swapped| is_text_of(here, &groups, *swapped))
        {
            return stray.filter(|_| !is_spaced_as_hex).map_or(Ok((groups, here)), Err);
        }
        let is_words = groups.first().is_some_and(|first| first.len() > 1);
        let is_in_the_middle = gap.len() == 2 && !is_words && groups.len().is_multiple_of(4);
        if gap.len() > 1
            && !groups.is_empty()
            && !is_in_the_middle
            && (offset.has_a_colon || !is_words)
        {
            // xxd -e sets a short last word to the right, and its text then shows the order.
            stray = stray.or(Some(here));
            is_spaced_as_hex &= is_words;
        }
        groups.push(group.ok_or(stray.unwrap_or(here))?);
        rest = after;
    }
    stray.map_or(Ok((groups, "")), Err)
}

/// Tools differ in what they show for a blank and for a byte that is no letter.
pub fn is_text_of(column: &str, groups: &[Vec<u8>], is_swapped: bool) -> bool {
    let framed = [('|', '|'), ('>', '<')]
        .into_iter()
        .find_map(|(open, close)| column.strip_prefix(open)?.strip_suffix(close));
    let in_order = |group: &Vec<u8>| {
        if is_swapped { group.iter().rev().copied().collect() } else { group.clone() }
    };
    let bytes = Vec::from_iter(groups.iter().flat_map(in_order));
    let fits = |column: &str, shows_blanks: bool| {
        let mut shown = column.chars().filter(|c| !c.is_whitespace());
        let is_shown = |byte: &u8, c: char| match byte.is_ascii_graphic() {
            true => c == char::from(*byte),
            false => c == '.' || !c.is_ascii(),
        };
        let blanks = bytes.iter().filter(|byte| **byte == b' ').count();
        let mut bytes = bytes.iter().filter(|byte| **byte != b' ' || !shows_blanks);
        bytes.all(|byte| shown.next().is_some_and(|c| is_shown(byte, c)))
            && shown.next().is_none()
            && column.split_whitespace().count() <= blanks + 2
    };
    framed.into_iter().chain([column]).any(|column| fits(column, true) || fits(column, false))
}

//! One line of a dump: its offset, its groups of bytes and its text column.

use crate::notation::bytes::reading::place_of;

/// As many as xxd allows. This bounds the search for the text column.
const MOST_GROUPS_BEFORE_TEXT: usize = 256;

/// The start of a line.
#[derive(Clone, Copy)]
pub struct Offset<'a> {
    pub digits: &'a str,
    pub has_a_colon: bool,
    /// gdb writes hex with 0x, and decimal without it.
    is_from_gdb: bool,
    pub rest: &'a str,
}

pub fn offset(line: &str) -> Option<Offset<'_>> {
    let (word, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
    // gdb may name the place, as in `0x20 <buf>:`.
    let after_a_name = rest.strip_prefix(" <").and_then(|rest| Some(rest.split_once(">:")?.1));
    let (address, rest) = (word.trim_end_matches(':'), after_a_name.unwrap_or(rest));
    let has_a_colon = address != word || after_a_name.is_some();
    let digits = address.strip_prefix("0x").unwrap_or(address);
    let is_from_gdb = after_a_name.is_some() || digits != address && rest.starts_with('\t');
    let is_a_byte = |word: &str| word.trim_start_matches("0x").len() == 2;
    let has_spaced_bytes = rest.starts_with(' ') && rest.split(' ').skip(1).take(2).all(is_a_byte);
    let is_short =
        has_a_colon && has_spaced_bytes && digits.starts_with(|c: char| c.is_ascii_digit());
    let shortest = if is_short { 2 } else { 4 };
    let is_an_offset =
        (shortest..=16).contains(&digits.len()) && digits.chars().all(|c| c.is_ascii_hexdigit());
    is_an_offset.then_some(Offset { digits, has_a_colon, is_from_gdb, rest })
}

/// What stands between blanks.
struct Word<'a> {
    blanks_before: usize,
    text: &'a str,
    /// The line from this word on.
    to_the_end: &'a str,
}

impl Word<'_> {
    fn bytes(&self) -> Option<Vec<u8>> {
        let marked_byte = self.text.strip_prefix("0x").filter(|byte| byte.len() == 2);
        hex::decode(marked_byte.unwrap_or(self.text)).ok()
    }
}

fn words(line: &str) -> impl Iterator<Item = Word<'_>> {
    line.split_whitespace().map(move |text| {
        let (before, to_the_end) = line.split_at(place_of(text, line).start);
        Word { blanks_before: before.len() - before.trim_end().len(), text, to_the_end }
    })
}

/// A line's groups of bytes and its text column.
pub struct Line<'a> {
    pub offset: Offset<'a>,
    pub groups: Vec<Vec<u8>>,
    pub text: &'a str,
    /// Whether lines that repeat the previous line were left out before it.
    pub follows_a_star: bool,
}

impl<'a> Line<'a> {
    /// If the line has anything other than bytes and their text, the error is the part that is
    /// neither.
    pub fn read(offset: Offset<'a>, follows_a_star: bool) -> Result<Self, &'a str> {
        let words = Vec::from_iter(words(offset.rest));
        let mut groups = Vec::from_iter(words.iter().map_while(Word::bytes));
        // The text column may look like hex too, so it starts at the first word that spells the bytes before it.
        let starts_the_text = |count: &usize| {
            let word = &words[*count];
            let is_set_off = word.blanks_before > 1 || offset.has_a_colon || *count == groups.len();
            let spells = |order| is_text_of(word.to_the_end, &groups[..*count], order);
            is_set_off && (spells(InAWord::AsWritten) || spells(InAWord::Swapped))
        };
        let mut counts = 1..words.len().min(groups.len() + 1).min(MOST_GROUPS_BEFORE_TEXT + 1);
        let is_stray =
            |index: &usize| *index == groups.len() || !is_written_as_hex(offset, &words, *index);
        let (count, text) = match (counts.find(starts_the_text), (0..words.len()).find(is_stray)) {
            (Some(count), _) => (count, words[count].to_the_end),
            (None, Some(stray)) => return Err(words[stray].to_the_end),
            (None, None) => (groups.len(), ""),
        };
        groups.truncate(count);
        Ok(Self { offset, groups, text, follows_a_star })
    }
}

/// With no text column to confirm them, only their spacing tells bytes in hex from bytes in decimal.
fn is_written_as_hex(offset: Offset<'_>, words: &[Word<'_>], index: usize) -> bool {
    let (word, is_one_byte) = (&words[index], words[0].text.len() == 2);
    match (index, word.blanks_before) {
        _ if word.text.starts_with("0x") => true,
        _ if offset.is_from_gdb => offset.rest.contains(char::is_alphabetic),
        // od sets decimal bytes further from its offset than hex bytes.
        (0, blanks) => {
            blanks == 1 || offset.digits.len() != 7 || offset.has_a_colon || !is_one_byte
        }
        (_, 1) => true,
        (_, blanks) if is_one_byte => blanks == 2 && index.is_multiple_of(4),
        // hexdump -x sets its words wide apart, and the check of their byte order refuses them.
        _ => !offset.has_a_colon,
    }
}

/// The order of the bytes within each word of a dump.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InAWord {
    AsWritten,
    Swapped,
}

/// Tools differ in what they show for a blank and for a byte that is no letter.
pub fn is_text_of(column: &str, groups: &[Vec<u8>], order: InAWord) -> bool {
    let within = |(open, close): (char, char)| column.strip_prefix(open)?.strip_suffix(close);
    let framed = within(('|', '|')).or(within(('>', '<')));
    let mut groups = groups.to_vec();
    groups.iter_mut().filter(|_| order == InAWord::Swapped).for_each(|group| group.reverse());
    let bytes = groups.concat();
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
    framed
        .into_iter()
        .chain([column])
        .any(|column| [true, false].into_iter().any(|shows_blanks| fits(column, shows_blanks)))
}

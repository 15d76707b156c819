//! Decides what each run of bits in one line claims to be, from the words and signs around it.

use std::ops::Range;
use std::rc::Rc;

use super::brackets::Brackets;
use super::entry::Certainty::{AmongWords, Doubtful, Sure};
use super::entry::{Certainty, Entry, RowPart};
use super::facts::{Facts, is_zero};
use super::labels::{self, Label};
use super::tokens::{self, Chunk, Line, Run, Token, is_a_bit};
use crate::crc::Bits;
use crate::notation::{Notation, Quantity, read_given_bits};
use crate::text::in_columns;

const XOR_SIGNS: &str = "⊕⨁^+-−–";

/// A row of a table has a window, a divisor and a result. Its other cells number or describe the row.
pub fn of_a_table_row(
    line: usize,
    text: &str,
    above: &[Entry],
    facts: &Facts<'_>,
) -> Option<Vec<Entry>> {
    let (chars, key_len) = (Vec::from_iter(in_columns(text.chars())), facts.key.len());
    let cells =
        chars.split(|(_, c)| " \t|│,;".contains(*c)).filter(|cell| cell.iter().any(is_a_bit));
    let (mut cells, mut short): (Vec<_>, Vec<_>) =
        cells.partition(|cell| cell.len() >= key_len.min(3));
    let is_a_divisor = |cell: &&Chunk| facts.is_a_divisor(&Run::of(cell).bits);
    // A result without its leading zeros may be short too.
    if let [window, divisor] = cells[..]
        && window.len() <= key_len
        && is_a_divisor(&divisor)
        && let Some(result) = short.iter().position(|cell| cell[0].0 > divisor[0].0)
    {
        cells.push(short.remove(result));
    }
    let has_cells = text.contains(['\t', '|', '│', ',', ';']) || text.trim().contains("  ");
    let is_a_sentence = text.contains(['=', '<', '(', '⊕', '^'])
        || text.split_whitespace().filter(|word| word.starts_with(char::is_alphabetic)).count() > 2;
    let are_rows = cells.iter().all(|cell| cell.len() <= key_len + 1 && cell.iter().all(is_a_bit));
    if !has_cells || is_a_sentence || !are_rows || cells.len() < 3 || cells[1].len() != key_len {
        return None;
    }
    // A divisor in another column shows another order, unless the row above has its divisor second.
    let mut divisors =
        above.iter().rev().take(3).filter(|cell| cell.looks_like == Some(RowPart::Divisor));
    let is_in_order = is_a_divisor(&cells[1])
        || !cells.iter().any(is_a_divisor)
        || divisors.any(|cell| facts.is_a_divisor(cell.bits()));
    // A short cell after the result holds the bits that are pulled down.
    let after_the_result = short.iter().filter(|cell| cell.len() > 1 && cell[0].0 > cells[2][0].0);
    let entry = |(index, cell): (usize, &&Chunk)| {
        let certainty = match index {
            3.. if cell.len() < key_len => AmongWords,
            // A single bit may be the row's quotient bit.
            _ if is_in_order && cell.len() > 1 => Sure,
            _ => Doubtful,
        };
        let looks_like = [RowPart::Result, RowPart::Divisor, RowPart::Result].get(index).copied();
        Entry { looks_like, ..Entry::new(line, Run::of(cell), Label::None, certainty) }
    };
    Some(cells.iter().chain(after_the_result).enumerate().map(entry).collect())
}

/// A result such as `Remainder = x^2 + x` or `CRC: 0x6`. Such a number does not show its length.
pub fn in_another_notation(line: usize, text: &str, facts: &Facts<'_>) -> Option<Entry> {
    let ends = ["=", ":", " is "].map(|sign| Some(text.rfind(sign)? + sign.len()));
    let (name, value) = text.split_at(ends.into_iter().max()??);
    let given = read_given_bits(value, Quantity::Data).ok()?;
    let (number, name) = (given.bits.number(), tokens::split(name, &facts.key).ok()?);
    let is_long = number.bits() >= facts.key.len() as u64;
    let bits =
        Bits::of_number(&number, if is_long { facts.word_len() } else { facts.key.len() - 1 });
    let label = labels::of_the_words(&name.tail, &bits, facts);
    let is_a_result = label == Label::Remainder || label == Label::Codeword && is_long;
    let entry = Entry::new(line, Run { bits, ..Run::default() }, label, Sure);
    (is_a_result && given.spelling.notation != Notation::Bits)
        .then(|| Entry { is_in_a_sentence: labels::is_a_sentence(name.words()), ..entry })
}

pub fn of_a_line(
    line: usize,
    read: Line,
    brackets: &mut Brackets<'_>,
    facts: &Facts<'_>,
) -> Vec<Entry> {
    let words = read.words().count();
    let (runs, key_beside) = brackets.without_the_key(read.runs);
    let labels = labels::of_runs(&runs, &read.tail, facts);
    let has_the_key_beside = key_beside.is_some();
    let shape = Shape { runs: &runs, labels, words, has_the_key_beside, brackets, facts };
    let terms = shape.equation().unwrap_or_default();
    let entry = |index: usize| shape.entry(line, index);
    let mut entries = Vec::from_iter((0..terms.start).filter_map(entry));
    entries.extend(of_an_equation(line, &runs[terms.clone()], facts));
    entries.extend((terms.end..runs.len()).filter_map(entry));
    if let Some(first) = entries.first_mut() {
        first.key_beside = key_beside.map(Rc::new);
    }
    entries
}

/// A line that has at least one run of bits, without the key beside its division bracket.
struct Shape<'a> {
    runs: &'a [Run],
    labels: Vec<Label>,
    words: usize,
    has_the_key_beside: bool,
    brackets: &'a Brackets<'a>,
    facts: &'a Facts<'a>,
}

impl Shape<'_> {
    /// The place of a run in a known shape of line is surer than the words before it, so it comes first.
    fn entry(&self, line: usize, index: usize) -> Option<Entry> {
        let run = &self.runs[index];
        let (label, certainty) =
            self.by_its_place(index).unwrap_or_else(|| self.by_its_words(index));
        let is_named = |name: &str| run.words_before().eq([name]);
        let looks_like = match index {
            0 if follows_an_xor(run) || is_named("divisor") => Some(RowPart::Divisor),
            0 if follows_an_equals_sign(run) || is_named("window") => Some(RowPart::Result),
            _ => None,
        };
        let is_of_use = run.len() > 1 || certainty != AmongWords || label == Label::Remainder;
        is_of_use.then(|| Entry { looks_like, ..Entry::new(line, run.clone(), label, certainty) })
    }

    fn by_its_place(&self, index: usize) -> Option<(Label, Certainty)> {
        let follows_the_dividend = index == 1 && self.has_the_key_beside;
        if index == 0 && self.names_pulled_bits() {
            Some((Label::Unknown, AmongWords))
        } else if self.is_the_next_window(index) {
            Some((Label::None, Sure))
        } else {
            let is_the_quotient =
                self.brackets.is_the_quotient(&self.runs[index], follows_the_dividend);
            is_the_quotient.then_some((Label::Quotient, Sure))
        }
    }

    fn by_its_words(&self, index: usize) -> (Label, Certainty) {
        let (run, label) = (&self.runs[index], self.labels[index]);
        let is_after_the_row = index > 0 && !self.starts_with_words();
        match label {
            // These names hold in a comment too, because no row has them.
            Label::Quotient | Label::Codeword => (label, Sure),
            _ if self.is_a_comment() || is_after_the_row => (label, AmongWords),
            Label::None | Label::Unknown if index == 1 && self.names_pulled_bits() => {
                (Label::None, Sure)
            }
            Label::None if index > 0 || self.is_short(run) && self.words > 2 => {
                (Label::Unknown, AmongWords)
            }
            Label::Unknown => (label, AmongWords),
            _ => (label, if self.may_be_cut_wrongly(run) { Doubtful } else { Sure }),
        }
    }

    /// A quotient bit may stand beside the key, as in `1101 1`, and a row's number before the row.
    fn may_be_cut_wrongly(&self, run: &Run) -> bool {
        let key = &self.facts.key;
        let has_more = run.is_parted_after(key.len()) && run.part(0..key.len()).bits == *key;
        let is_a_number =
            self.is_short(run) && self.has_a_longer_second_run() && !self.has_the_key_beside;
        run.has_an_unclear_end || has_more || is_a_number
    }

    /// As in `1001 XOR 1101 = 0100 -> 1000`, or `1001 / 1101 = 0100`.
    fn is_the_next_window(&self, index: usize) -> bool {
        let (run, first, key_len) = (&self.runs[index], &self.runs[0], self.facts.key.len());
        let is_last = index > 0 && index + 1 == self.runs.len();
        let starts_with_a_row = || !self.starts_with_words() && !self.is_short(first);
        is_last
            && self.labels[index] == Label::None
            && run.len() == key_len
            && follows_an_equals_sign(run)
            && (run.has_sign_before("→⇒>") || self.has_the_key_beside && first.len() == key_len)
            && (starts_with_a_row() || self.equation().is_some())
    }

    /// As in `Bring down 100: 1100`.
    fn names_pulled_bits(&self) -> bool {
        let is_before_the_row =
            self.has_a_longer_second_run() || self.runs.len() > 1 && self.is_short(&self.runs[0]);
        is_before_the_row && self.runs[0].words_before().any(|word| word == "down")
    }

    /// An equation in a comment is no row.
    fn equation(&self) -> Option<Range<usize>> {
        let is_in_a_sentence = self.starts_with_words() && !self.is_a_comment();
        equation_in(self.runs).filter(|terms| terms.start == 0 || is_in_a_sentence)
    }

    fn starts_with_words(&self) -> bool {
        self.labels[0] != Label::None
    }

    /// Whether the whole line stands after a sign that opens a comment.
    fn is_a_comment(&self) -> bool {
        let opens = |token: &&Token| {
            matches!(token, Token::Word(_) | Token::Sign('(' | '<' | '←' | '/' | '#'))
        };
        self.starts_with_words()
            && matches!(self.runs[0].before.iter().find(opens), Some(Token::Sign(_)))
    }

    fn has_a_longer_second_run(&self) -> bool {
        self.runs.get(1).is_some_and(|next| self.runs[0].len() < next.len())
    }

    fn is_short(&self, run: &Run) -> bool {
        run.len() < self.facts.key.len().min(3)
    }
}

fn follows_an_xor(run: &Run) -> bool {
    match run.before.as_slice() {
        [Token::Sign(sign)] | [Token::Sign('₂'), Token::Sign(sign)] => XOR_SIGNS.contains(*sign),
        [.., Token::Word(word)] => word == "xor" && run.before.len() <= 2,
        _ => false,
    }
}

fn follows_an_equals_sign(run: &Run) -> bool {
    run.has_sign_before("=→⇒>") && !run.has_sign_before("<") && run.follows_no_word()
}

/// The runs of `1001 XOR 1101 = 0100`. The result may be missing, or stand on the next line.
fn equation_in(runs: &[Run]) -> Option<Range<usize>> {
    let is_an_xor =
        |pair: &[Run]| pair[0].len() > 1 && pair[1].len() > 1 && follows_an_xor(&pair[1]);
    let start = runs.windows(2).position(is_an_xor)?;
    Some(start..start + 2 + usize::from(runs.get(start + 2).is_some_and(follows_an_equals_sign)))
}

fn of_an_equation(line: usize, terms: &[Run], facts: &Facts<'_>) -> Vec<Entry> {
    let is_one_row = terms.iter().all(|term| term.len() <= facts.key.len());
    let result = if is_one_row { RowPart::Sum } else { RowPart::Result };
    let mut terms = terms.to_vec();
    let is_a_divisor = |term: &Run| facts.is_a_divisor(&term.bits);
    // Some people write the divisor first. Zeros that are also the result are more likely the window.
    let is_a_window_of_zeros = |terms: &[Run]| matches!(terms, [first, _, result] if is_zero(&first.bits) && is_zero(&result.bits));
    if terms.first().is_some_and(is_a_divisor)
        && !is_a_divisor(&terms[1])
        && !is_a_window_of_zeros(&terms)
    {
        terms.swap(0, 1);
    }
    let entry = |(run, looks_like): (Run, Option<RowPart>)| {
        let certainty = if run.has_an_unclear_end { Doubtful } else { Sure };
        Entry { looks_like, ..Entry::new(line, run, Label::None, certainty) }
    };
    // If both terms could be the divisor, the usual order holds.
    let first = terms.first().is_some_and(is_a_divisor).then_some(RowPart::Result);
    terms.into_iter().zip([first, Some(RowPart::Divisor), Some(result)]).map(entry).collect()
}

//! Small drawings that go with a step: labelled bit strings in line, or a key under its terms.

use super::Glyph;
use super::columns::{self, Slot};
use super::description::MOST_SPOKEN;
use crate::crc::{Key, Word};
use crate::notation::{Presenter, Written};
use crate::text::{Charset, Prose, Role, group_size, power, prose};

/// A small drawing beside a step, or in place of its board.
#[derive(Clone, Debug)]
pub enum Figure<'a> {
    Strips(Vec<Strip<'a>>),
    /// Strips that each stand for a number, and so are grouped from the right, as hex digits are.
    Numbers(Vec<Strip<'a>>),
    /// Strips in groups of 8, wrapped as far as there is room.
    Bytes(Vec<Strip<'a>>),
    /// Strips that stand under a board, each bit in the column of the dividend's bit.
    UnderTheDividend(Vec<Strip<'a>>),
    KeyTerms(Key),
}

/// A label, and runs of columns that follow one another.
#[derive(Clone, Debug)]
pub struct Strip<'a>(pub &'static str, pub Vec<Run<'a>>);

/// Neighbouring columns of a strip that share a look.
#[derive(Clone, Debug)]
pub enum Run<'a> {
    Blank(usize),
    /// Whole bytes, each as two hex digits over its 8 columns.
    Hex(&'a [bool]),
    Bits(Role, Written<'a>),
}

impl Run<'_> {
    /// With nothing left out, for print.
    pub fn in_full(&self) -> Prose {
        match self {
            Self::Blank(len) => " ".repeat(*len).into(),
            Self::Hex(bits) => {
                let bytes = bits.chunks(8).map(|byte| Word::from_slice(byte).hex());
                Vec::from_iter(bytes).join(" ").into()
            }
            Self::Bits(role, bits) => role.on(bits.digits()).into(),
        }
    }

    fn len(&self) -> usize {
        match self {
            Self::Hex(bits) => bits.len(),
            Self::Blank(len) => *len,
            Self::Bits(_, bits) => bits.len(),
        }
    }
}

impl<'a> Strip<'a> {
    pub fn of(label: &'static str, role: Role, bits: Written<'a>) -> Self {
        Self(label, vec![Run::Bits(role, bits)])
    }

    fn len(&self) -> usize {
        self.1.iter().map(Run::len).sum()
    }

    pub(super) fn cell(&self, mut column: usize) -> Option<(Role, &'static str)> {
        for run in &self.1 {
            match run {
                _ if column >= run.len() => column -= run.len(),
                Run::Blank(_) => return None,
                Run::Hex(bits) => {
                    return hex_symbol(bits, column).map(|symbol| (Role::Plain, symbol));
                }
                Run::Bits(role, bits) => {
                    return Some((*role, Glyph::Bit(bits.bit(column)).symbol()));
                }
            }
        }
        None
    }

    fn write(
        &self,
        slots: &[Slot],
        indent: usize,
        air: bool,
        starts_a_group: impl Fn(usize) -> bool,
    ) -> Prose {
        let mut line = prose![Role::Faint.on(self.0)].padded(indent);
        let mut before = None;
        for (index, slot) in slots.iter().enumerate() {
            let cell = match slot {
                Slot::Column(column) => self.cell(*column),
                Slot::Gap(hidden) => self
                    .cell(hidden.start)
                    .or(self.cell(hidden.end - 1))
                    .map(|_| (Role::Faint, "…")),
            };
            let (role, symbol) = cell.unwrap_or((Role::Plain, " "));
            if index > 0 {
                let blanks = usize::from(air) + usize::from(starts_a_group(index));
                line.push(if before == Some(role) { role } else { Role::Plain }, &"  "[..blanks]);
            }
            line.push(role, symbol);
            before = Some(role);
        }
        line.trimmed()
    }
}

impl<'a> Figure<'a> {
    pub fn strips(&self) -> &[Strip<'a>] {
        match self {
            Self::Strips(strips)
            | Self::Numbers(strips)
            | Self::Bytes(strips)
            | Self::UnderTheDividend(strips) => strips,
            Self::KeyTerms(_) => &[],
        }
    }

    /// What the drawing shows, for a person who cannot see it.
    pub fn description(&self) -> String {
        if let Self::KeyTerms(key) = self {
            let (bits, highest) = (Presenter::BOARD.key(*key).digits(), power(key.degree()));
            return format!("The key's bits {bits} stand for the powers from {highest} down to 1.");
        }
        let run = |run: &Run<'_>| match run {
            Run::Blank(_) => None,
            Run::Hex(bits) => {
                Some(Run::Hex(&bits[..bits.len().min(MOST_SPOKEN / 8 * 8)]).in_full().to_string())
            }
            Run::Bits(_, bits) => Some(bits.abridged(MOST_SPOKEN)),
        };
        let strip = |Strip(label, runs): &Strip<'_>| {
            format!("{label} {}.", Vec::from_iter(runs.iter().filter_map(run)).join(" "))
        };
        Vec::from_iter(self.strips().iter().map(strip)).join(" ")
    }

    /// The drawing, or nothing if it cannot be made to fit.
    pub fn show(&self, width: usize, height: usize, charset: Charset) -> Option<Vec<Prose>> {
        let lines = match self {
            Self::Strips(strips) => strips_in_line(strips, width, |_| 0),
            Self::Numbers(strips) => strips_in_line(strips, width, Strip::len),
            Self::UnderTheDividend(_) => return None,
            Self::Bytes(strips) => strips_in_bytes(strips, width, height),
            // Each power takes at least three cells.
            Self::KeyTerms(key) if 3 * key.len() > width => return None,
            Self::KeyTerms(key) => key_terms(*key, charset),
        };
        let fits = lines.len() <= height && lines.iter().all(|line| line.width() <= width);
        fits.then_some(lines)
    }
}

/// The width of the labels, and the number of columns.
fn measure(strips: &[Strip<'_>]) -> (usize, usize) {
    let widest = |of: fn(&Strip<'_>) -> usize| strips.iter().map(of).max().unwrap_or(0);
    (widest(|strip| strip.0.len() + 2), widest(|strip| strip.len()))
}

fn hex_symbol(bits: &[bool], column: usize) -> Option<&'static str> {
    let (start, digit) =
        (column / 8 * 8, |nibble: &[bool]| Word::from_slice(nibble).value() as usize);
    let index = match column % 8 {
        0 => 0,
        1 => 16,
        2 => digit(&bits[start..start + 4]),
        3 => digit(&bits[start + 4..start + 8]),
        _ => return None,
    };
    "0123456789abcdefx".get(index..=index)
}

fn strips_in_bytes(strips: &[Strip<'_>], width: usize, height: usize) -> Vec<Prose> {
    let (indent, len) = measure(strips);
    let across = 8 * (width.saturating_sub(indent) / 9).max(1);
    // A band takes a line for each strip that reaches it, and a blank one before the next.
    let lines_so_far = (0..len).step_by(across).scan(0, |lines, first| {
        *lines += strips.iter().filter(|strip| strip.len() > first).count() + 1;
        Some(*lines - 1)
    });
    let shown = len.min(across * lines_so_far.take_while(|lines| *lines <= height).count().max(1));
    let line = |strip: &Strip<'_>, first: usize| {
        let mut line = prose![Role::Faint.on(strip.0)].padded(indent);
        let end = shown.min(first + across);
        for column in first..end {
            let (role, symbol) = strip.cell(column).unwrap_or((Role::Plain, " "));
            line.push(Role::Plain, if column > first && column % 8 == 0 { " " } else { "" });
            line.push(role, symbol);
        }
        line.and((end == shown && shown < strip.len()).then(|| Role::Faint.on("…"))).trimmed()
    };
    let band = |first: usize| {
        strips.iter().filter(|strip| strip.len() > first).map(|strip| line(strip, first)).collect()
    };
    (0..shown).step_by(across).map(band).collect::<Vec<Vec<Prose>>>().join(&Prose::default())
}

/// Groups are counted from each strip's `edge` column.
fn strips_in_line<'a>(
    strips: &[Strip<'a>],
    width: usize,
    edge: fn(&Strip<'a>) -> usize,
) -> Vec<Prose> {
    let (indent, len) = measure(strips);
    let room = width.saturating_sub(indent);
    let slots = columns::following(len, 0..len, room);
    let group = group_size(len, room);
    let air = 2 * len <= room && group.is_none();
    let write = |strip: &Strip<'a>| {
        let starts_a_group =
            |column: usize| group.is_some_and(|group| column % group == edge(strip) % group);
        strip.write(&slots, indent, air, starts_a_group)
    };
    strips.iter().map(write).collect()
}

fn key_terms(key: Key, charset: Charset) -> Vec<Prose> {
    let mut terms = prose![Role::Faint.on("Power ")];
    let mut bits = prose![Role::Faint.on("Key   ")];
    for (index, bit) in key.word().iter().enumerate() {
        let role = if bit { Role::Strong } else { Role::Faint };
        let term = role.on(charset.spell(&power(key.degree() - index)));
        bits = bits.padded(terms.width() + 2).and(role.on(u8::from(bit)));
        terms.append(prose!["  ", term]);
    }
    vec![terms, bits]
}

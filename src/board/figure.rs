//! Small drawings that go with a step: labelled bit strings in line, or a key under its terms.

use std::borrow::Cow;

use super::Glyph;
use super::columns::{self, Slot};
use crate::crc::{Key, Word};
use crate::text::{Charset, Prose, Role, power, prose};

#[derive(Clone, Debug)]
pub enum Figure<'a> {
    Strips(Vec<Strip<'a>>),
    KeyTerms(Key),
}

/// A label, and runs of columns that follow one another.
#[derive(Clone, Debug)]
pub struct Strip<'a>(pub &'static str, pub Vec<Run<'a>>);

#[derive(Clone, Debug)]
pub enum Run<'a> {
    Blank(usize),
    Bits(Role, Cow<'a, [bool]>),
}

impl<'a> Run<'a> {
    pub fn bits(role: Role, bits: &'a [bool]) -> Self {
        Self::Bits(role, bits.into())
    }

    pub fn word(role: Role, word: Word) -> Self {
        Self::Bits(role, word.iter().collect())
    }

    fn len(&self) -> usize {
        match self {
            Self::Blank(len) => *len,
            Self::Bits(_, bits) => bits.len(),
        }
    }
}

impl Strip<'_> {
    fn len(&self) -> usize {
        self.1.iter().map(Run::len).sum()
    }

    fn cell(&self, mut column: usize) -> Option<(Role, &'static str)> {
        for run in &self.1 {
            match run {
                _ if column >= run.len() => column -= run.len(),
                Run::Blank(_) => return None,
                Run::Bits(role, bits) => return Some((*role, Glyph::Bit(bits[column]).symbol())),
            }
        }
        None
    }

    fn write(&self, slots: &[Slot], indent: usize, air: bool) -> Prose {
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
            if air && index > 0 {
                line.push(if before == Some(role) { role } else { Role::Plain }, " ");
            }
            line.push(role, symbol);
            before = Some(role);
        }
        line.trimmed()
    }
}

impl Figure<'_> {
    /// The drawing, or nothing if it cannot be made to fit.
    pub fn show(&self, width: usize, height: usize, charset: Charset) -> Option<Vec<Prose>> {
        let lines = match self {
            Self::Strips(strips) => strips_in_line(strips, width),
            Self::KeyTerms(key) => key_terms(*key, charset),
        };
        let fits = lines.len() <= height && lines.iter().all(|line| line.width() <= width);
        fits.then_some(lines)
    }
}

fn strips_in_line(strips: &[Strip<'_>], width: usize) -> Vec<Prose> {
    let indent = strips.iter().map(|strip| strip.0.len() + 2).max().unwrap_or(0);
    let len = strips.iter().map(Strip::len).max().unwrap_or(0);
    let room = width.saturating_sub(indent);
    let slots = columns::following(len, 0..len, room);
    strips.iter().map(|strip| strip.write(&slots, indent, 2 * len <= room)).collect()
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

//! The sent and received words one above the other, under a ruler of positions.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::Glyph;
use super::description::MOST_SPOKEN;
use crate::crc::{Bits, Flips, Key};
use crate::notation::Presenter;
use crate::text::{Action, Charset, LONG_WORD, Prose, Role, Span, power, prose, sum_of_powers};

const LABEL_WIDTH: usize = 10;
const GROUP: usize = 8;
/// The cells from one bit to the next, where there is room.
const ROOMY: usize = 3;
/// Room for the mark of columns cut off at the right.
const CUT_WIDTH: usize = 2;

/// A textbook word or a real frame on its way, and its flips.
#[derive(Clone, Copy)]
pub struct WordInChannel<'a> {
    pub bits: &'a Bits,
    /// The word's label before any flips.
    pub label: &'static str,
    pub key: Key,
    pub flips: &'a Flips,
    /// How many bits, from the highest power down, can be flipped by hand.
    pub free_bits: usize,
    /// A real frame's bits are not in the order of their powers.
    pub has_powers: bool,
    pub presenter: Presenter,
}

impl WordInChannel<'_> {
    pub fn len(self) -> usize {
        self.bits.len()
    }

    /// Converts a bit's index to the column in which it is drawn. The same conversion works in the
    /// other direction.
    pub fn column(self, index: usize) -> usize {
        self.presenter.column(index, self.len())
    }

    pub fn named(self, indices: &[usize], most: usize) -> String {
        self.presenter.positions(indices, self.len(), most)
    }

    pub fn named_flips(self, most: usize) -> Span {
        Role::Flipped.on(self.named(self.flips.indices(), most))
    }

    /// What the channel's picture shows, for a person who cannot see it.
    pub fn description(self) -> String {
        let error = Bits::from_iter((0..self.len()).map(|index| self.flips.contains(index)));
        let received =
            Bits::from_iter(self.bits.iter().zip(error.iter()).map(|(bit, flip)| bit ^ flip));
        let [sent, received, error] = [self.bits, &received, &error]
            .map(|bits| self.presenter.bits(bits).abridged(MOST_SPOKEN));
        format!("{} {sent}. Received {received}. Error pattern {error}.", self.label)
    }

    /// The error pattern as a polynomial, with `…` for the middle of more than `most` terms.
    pub fn error_terms(self, most: usize) -> String {
        sum_of_powers(self.flips.indices().iter().map(|index| self.len() - 1 - index), most)
    }
}

/// The part of the sent and received words that fits a width.
pub struct ChannelPicture<'a> {
    word: WordInChannel<'a>,
    columns: Range<usize>,
    page: usize,
    /// How many bits stand side by side. A page that has more bits has several bands.
    across: usize,
    pitch: usize,
    width: usize,
}

impl<'a> ChannelPicture<'a> {
    /// The picture's height in lines. The compact picture has one line fewer.
    pub const HEIGHT: usize = 6;

    /// A long word is shown a page at a time, so that a click never moves the bits under it.
    pub fn new(word: WordInChannel<'a>, focus: usize, width: usize) -> Self {
        let (len, room) = (word.len(), width.saturating_sub(LABEL_WIDTH));
        let gaps = if len > LONG_WORD { (len - 1) / GROUP } else { 0 };
        let whole = [ROOMY, 2, 1].into_iter().find(|pitch| (len - 1) * pitch + gaps + 2 <= room);
        let pitch = whole.unwrap_or(if room >= 60 { 2 } else { 1 });
        let groups = (room + 1).saturating_sub(CUT_WIDTH) / (GROUP * pitch + 1);
        let page = if whole.is_some() { len } else { groups.max(1) * GROUP };
        Self { word, columns: page_at(focus, page, len), page, across: page, pitch, width }
    }

    /// Every bit is wide enough for a finger, so a page has up to this many `bands` of bits.
    pub fn in_bands(word: WordInChannel<'a>, focus: usize, width: usize, bands: usize) -> Self {
        let whole = Self::new(word, focus, width);
        if whole.pitch == ROOMY && whole.page == word.len() {
            return whole;
        }
        let room = width.saturating_sub(LABEL_WIDTH + CUT_WIDTH) + 1;
        let across = (room / (GROUP * ROOMY + 1)).max(1) * GROUP;
        let (page, pitch) = (across * bands, ROOMY);
        Self { word, columns: page_at(focus, page, word.len()), page, across, pitch, width }
    }

    /// The width and the height of a roomy picture.
    pub fn size(&self) -> (usize, usize) {
        (self.width, self.bands().count() * Self::HEIGHT)
    }

    fn bands(&self) -> impl Iterator<Item = Range<usize>> {
        let starts = self.columns.clone().step_by(self.across);
        starts.map(|start| start..self.columns.end.min(start + self.across))
    }

    /// The width at which the whole word is at its roomiest.
    pub fn full_width(word: WordInChannel<'_>) -> usize {
        LABEL_WIDTH + word.len() * (ROOMY * GROUP + 1) / GROUP
    }

    /// How many bits are shown at a time.
    pub fn page(&self) -> usize {
        self.page
    }

    /// The column of each bit in view, with the first line of its band and the cells nearest to it.
    pub fn places(&self) -> impl Iterator<Item = (usize, usize, Range<usize>)> {
        self.columns.clone().map(|column| {
            let left = self.x_of(column) - (self.pitch - 1) / 2;
            let top = (column - self.columns.start) / self.across * Self::HEIGHT;
            (column, top, left..left + self.pitch)
        })
    }

    /// A `roomy` picture has arrows between the words.
    pub fn show(&self, cursor: Range<usize>, roomy: bool, charset: Charset) -> Vec<Prose> {
        let (word, sent) = (self.word, self.word.presenter.bits(self.word.bits));
        let is_flipped = |column: usize| word.flips.contains(word.column(column));
        let bit = |role: Role, bit: bool| (role, Glyph::Bit(bit).symbol());
        let sent_bit = |column: usize| match word.column(column) + word.key.degree() < word.len() {
            true => bit(Role::Plain, sent.bit(column)),
            false => bit(Role::Remainder, sent.bit(column)),
        };
        let received_bit = |column: usize| match (is_flipped(column), cursor.contains(&column)) {
            (true, _) => bit(Role::Flipped, !sent.bit(column)),
            (false, true) => bit(Role::Cursor, sent.bit(column)),
            (false, false) => bit(Role::Strong, sent.bit(column)),
        };
        let error_bit = |column: usize| match is_flipped(column) {
            true => bit(Role::Bad, true),
            false => bit(Role::Faint, false),
        };
        let flip_mark = |column: usize| (Role::Bad, if is_flipped(column) { "▼" } else { " " });

        let mut lines = Vec::new();
        for band in self.bands() {
            lines.extend([self.ruler(band.clone()), self.line(&band, word.label, sent_bit)]);
            if roomy {
                lines.push(self.bits(&band, Prose::default(), flip_mark));
            }
            lines.push(self.line(&band, "Received", received_bit));
            lines.push(self.line(&band, "Error", error_bit));
            let has_the_cursor = !cursor.is_empty() && band.contains(&cursor.start);
            lines.push(has_the_cursor.then(|| self.pointer(cursor.start, charset)).into());
        }
        lines
    }

    fn x_of(&self, column: usize) -> usize {
        let offset = (column - self.columns.start) % self.across;
        let gaps = if self.word.len() > LONG_WORD { offset / GROUP } else { 0 };
        LABEL_WIDTH + offset * self.pitch + gaps
    }

    /// Each position number starts above its bit. If the numbers would touch, only every fourth or
    /// eighth is drawn.
    fn ruler(&self, band: Range<usize>) -> Prose {
        let digits = self.columns.end.to_string().len();
        let every = [1, 4].into_iter().find(|every| every * self.pitch > digits);
        let mut line = prose![Role::Faint.on("Position")];
        for column in band {
            let (x, number) = (self.x_of(column), (column + 1).to_string());
            let wanted = column.is_multiple_of(every.unwrap_or(GROUP));
            if wanted && line.width() < x && x + number.len() <= self.width {
                line = line.padded(x).and(Role::Faint.on(number));
            }
        }
        line
    }

    fn line(
        &self,
        band: &Range<usize>,
        label: &str,
        cell: impl Fn(usize) -> (Role, &'static str),
    ) -> Prose {
        let cut = |action: Action| Role::Faint.on("…").pressing(action);
        let left = (band.start > 0 && band.start == self.columns.start)
            .then(|| cut(Action::CursorPageLeft));
        let right = (band.end < self.word.len() && band.end == self.columns.end)
            .then(|| cut(Action::CursorPageRight));
        self.bits(band, prose![label].padded(LABEL_WIDTH - 1).and(left), cell).and(right)
    }

    fn bits(
        &self,
        band: &Range<usize>,
        mut line: Prose,
        cell: impl Fn(usize) -> (Role, &'static str),
    ) -> Prose {
        line.pad_to(LABEL_WIDTH);
        let mut before = Role::Plain;
        for column in band.clone() {
            let (role, symbol) = cell(column);
            if column > band.start {
                let joined = before == role && role == Role::Remainder;
                let air = self.x_of(column) - self.x_of(column - 1) - 1;
                line.push(if joined { role } else { Role::Plain }, &"   "[..air]);
            }
            line.push(role, symbol);
            before = role;
        }
        line
    }

    fn pointer(&self, column: usize, charset: Charset) -> Prose {
        let term = match self.word.len() - 1 - self.word.column(column) {
            _ if !self.word.has_powers => String::new(),
            0 => ", x⁰".to_owned(),
            degree => format!(", {}", power(degree)),
        };
        let term = charset.spell(&term);
        let (x, name) = (self.x_of(column), format!("bit {}{term}", column + 1));
        if x + name.width() + 2 <= self.width {
            return prose![" ".repeat(x), Role::Strong.on(format!("▲ {name}"))];
        }
        prose![" ".repeat(x.saturating_sub(name.width() + 1)), Role::Strong.on(format!("{name} ▲"))]
    }
}

/// The columns of the page that holds `focus`.
fn page_at(focus: usize, page: usize, len: usize) -> Range<usize> {
    let first = focus / page * page;
    first..len.min(first + page)
}

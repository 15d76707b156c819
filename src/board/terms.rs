//! The division as books write it for polynomials: one row for each term of the quotient.
//!
//! ```text
//!                    x²
//!                  ┌─────────────────
//!       x³ + x + 1 │ x⁵           + x
//! (x⁵ ÷ x³ = x²)   ⊕ x⁵ + x³ + x²
//!                    ────────────
//!                         x³ + x² + x
//! ```

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::cells::Rules;
use super::{Block, Board, DrawnUpTo, RowStep, Viewport};
use crate::crc::ones;
use crate::text::{
    Action, Powers, Prose, Role, Span, polynomial, power, prose, sum_of_powers, sum_within,
};

/// No longer dividend fits a screen in columns.
const MOST_COLUMNS: usize = 48;
/// Rules make a row three lines instead of two, so a working that scrolls needs this much height.
const HEIGHT_FOR_RULES: usize = 12;

/// The powers in a row's multiple of the key, highest first.
pub fn multiple(board: &Board<'_>, block: Block) -> impl Powers + use<> {
    let top = board.columns() - 1 - block.row.index;
    Vec::from_iter(block.row.divisor.ones()).into_iter().map(move |index| top - index)
}

/// The powers that are left after the row: those in its result, and then those in the rest of the
/// dividend.
pub fn left_by<'a>(board: &Board<'a>, block: Block) -> impl Powers + use<'a> {
    let (result, start, len) = (block.row.xor(), block.row.index, board.columns());
    let end = start + result.width();
    let rest = ones(&board.division.dividend().as_slice()[end..]).map(move |index| end + index);
    let own = result.ones().map(|index| start + index);
    Vec::from_iter(own).into_iter().chain(rest).map(move |column| len - 1 - column)
}

/// `x⁸ ÷ x³ = x⁵`.
pub fn leading_terms(board: &Board<'_>, block: Block) -> String {
    let (top, degree) = (board.columns() - 1 - block.row.index, board.key_len() - 1);
    format!("{} ÷ {} = {}", power(top), power(degree), power(top - degree))
}

/// A board with the places of its terms worked out for one width.
pub struct Terms<'a> {
    board: Board<'a>,
    width: usize,
    /// The key, if it stands left of the bracket.
    gutter: String,
    /// Whether the margin left of the bracket has the room for each row's note.
    has_notes: bool,
    plus: &'static str,
    /// Each power that occurs, and its column. If this is empty, terms are not lined up.
    columns: Vec<(usize, usize)>,
}

impl<'a> Terms<'a> {
    /// The layout that has equal powers under each other, if it fits in `width`.
    pub fn in_columns(board: Board<'a>, width: usize) -> Option<Self> {
        let board = Board { skip_zero_rows: true, ..board };
        if board.columns() > MOST_COLUMNS {
            return None;
        }
        let mut powers: Vec<usize> = dividend(&board).collect();
        powers.extend(board.blocks_from(0).flat_map(|block| multiple(&board, block)));
        powers.sort_unstable_by(|one, other| other.cmp(one));
        powers.dedup();
        let key = sum_of_powers(board.division.key().powers(), usize::MAX) + " ";
        let key = board.charset.spell(&key).into_owned();
        let widest_note =
            board.blocks_from(0).map(|block| note(&board, block).width() + 2).max().unwrap_or(0);
        let beside_notes = " ".repeat(widest_note.saturating_sub(key.width())) + &key;
        let placed = |(plus, gutter): (&'static str, &str)| {
            let mut x = gutter.width() + 2;
            let place = |degree: &usize| {
                let own = x;
                x += board.charset.spell(&power(*degree)).width() + plus.len();
                (*degree, own)
            };
            let columns = powers.iter().map(place).collect();
            let has_notes = gutter.width() >= widest_note;
            let terms = Self { board, width, gutter: gutter.to_owned(), has_notes, plus, columns };
            (terms.full_width() <= width).then_some(terms)
        };
        [(" + ", &*beside_notes), (" + ", &key), (" + ", ""), ("+", &key), ("+", "")]
            .into_iter()
            .find_map(placed)
    }

    pub(super) fn new(board: Board<'a>, width: usize) -> Self {
        let board = Board { skip_zero_rows: true, ..board };
        Self::in_columns(board, width).unwrap_or(Self {
            board,
            width,
            gutter: String::new(),
            has_notes: false,
            plus: " + ",
            columns: Vec::new(),
        })
    }

    fn full_width(&self) -> usize {
        let last = self.columns.last().map(|(degree, x)| x + self.spelled(&power(*degree)).width());
        last.unwrap_or(self.gutter.width() + 3)
    }

    fn spelled(&self, text: &str) -> String {
        self.board.charset.spell(text).into_owned()
    }

    /// The working as on paper, as far as it is drawn.
    pub fn printed(&self) -> Vec<Prose> {
        let is_drawn = |block: &Block| Some(block.row.index) <= self.board.newest_row();
        let rows = self
            .board
            .blocks_from(0)
            .filter(is_drawn)
            .flat_map(|block| self.row(block, Rules::Drawn));
        self.head().into_iter().chain(rows).collect()
    }

    fn head(&self) -> Vec<Prose> {
        let (board, division, indent) = (&self.board, self.board.division, self.gutter.width());
        let (room, charset) = (self.width.saturating_sub(indent + 2), board.charset);
        let key = sum_within(division.key().powers(), self.width.saturating_sub(4), charset);
        let key = self.gutter.is_empty().then(|| prose![Role::Faint.on("Key "), key]);
        let found = match board.drawn_up_to {
            DrawnUpTo::Data | DrawnUpTo::Dividend => 0,
            DrawnUpTo::Row(index, _) => index + 1,
            DrawnUpTo::End | DrawnUpTo::EndOnPaper => division.row_count(),
        };
        let quotient =
            of_bits(&division.quotient().as_slice()[..found], division.row_count() - found);
        let quotient = (found > 0).then(|| Role::Strong.on(sum_within(quotient, room, charset)));
        let line = prose![self.gutter.as_str(), "│"];
        let dividend = match board.drawn_up_to {
            // Before its zeros are appended, the data's last bit is the constant term.
            DrawnUpTo::Data => {
                let data = &division.dividend().as_slice()[..board.columns() - board.appended];
                prose![line, " ", sum_within(of_bits(data, 0), room, charset)]
            }
            _ => {
                self.write(line, dividend(board), self.looks_before(board.row_from(0), Role::Plain))
            }
        };
        let bracket = "─".repeat(dividend.width().max(self.full_width()) - indent - 1);
        let lines = [
            prose![" ".repeat(indent + 2), quotient].trimmed(),
            prose![" ".repeat(indent), "┌", bracket],
            dividend,
        ];
        key.into_iter().chain(lines).collect()
    }

    /// The looks of the first term and of the others, on the line that row `reader` divides.
    fn looks_before(&self, reader: Option<usize>, ink: Role) -> [Role; 2] {
        match (self.board.drawn_up_to, reader) {
            (DrawnUpTo::Row(current, _), Some(reader)) if current == reader => {
                [Role::Lead, Role::Plain]
            }
            (DrawnUpTo::End | DrawnUpTo::EndOnPaper, None) => [Role::Remainder; 2],
            _ => [ink; 2],
        }
    }

    fn row(&self, block: Block, rules: Rules) -> Vec<Prose> {
        let (board, has_rule) = (&self.board, rules == Rules::Drawn);
        let (ink, row_step) = match board.drawn_up_to {
            DrawnUpTo::Row(index, row_step) if index == block.row.index => (Role::Strong, row_step),
            DrawnUpTo::Row(..) => (Role::Faint, RowStep::PullDown),
            _ => (Role::Plain, RowStep::PullDown),
        };
        let note = self.has_notes.then(|| Role::Faint.on(note(board, block)));
        let (product, terms) =
            self.line(note.into(), ink.on("⊕"), multiple(board, block), [ink; 2]);
        let mut lines = vec![product];
        if has_rule {
            lines.push(prose![" ".repeat(terms.start), ink.on("─".repeat(terms.len()))]);
        }
        if row_step > RowStep::Choose {
            let looks = self.looks_before(board.row_from(block.row.index + 1), ink);
            let sign = ink.on(if has_rule { " " } else { "=" });
            let (line, terms) = self.line(Prose::default(), sign, left_by(board, block), looks);
            let is_remainder = looks[0] == Role::Remainder;
            lines.push(if is_remainder { self.named_as_the_remainder(line, terms) } else { line });
        }
        lines
    }

    /// The label goes before the terms or else after them, if there is room.
    fn named_as_the_remainder(&self, line: Prose, terms: Range<usize>) -> Prose {
        let label = Role::Strong.on("remainder");
        match terms.start.checked_sub(label.text.len() + 3) {
            Some(spare) => prose![" ".repeat(spare), label, line.after(terms.start - 3)],
            None if terms.end + 3 + label.text.len() <= self.width => prose![line, "   ", label],
            None => line,
        }
    }

    /// The terms after their `note` and their `sign`, and the cells that the terms take.
    fn line(
        &self,
        note: Prose,
        sign: Span,
        powers: impl Powers,
        looks: [Role; 2],
    ) -> (Prose, Range<usize>) {
        let start = match powers.clone().next() {
            _ if self.columns.is_empty() => 2,
            Some(degree) => self.column_of(degree),
            None => self.full_width() - 1,
        };
        let line = self.write(note.padded(start - 2).and(sign), powers, looks);
        let end = line.width();
        (line, start..end)
    }

    fn column_of(&self, degree: usize) -> usize {
        self.columns.iter().find(|(own, _)| *own == degree).map_or(0, |(_, x)| *x)
    }

    fn write(&self, mut line: Prose, powers: impl Powers, [first, others]: [Role; 2]) -> Prose {
        if self.columns.is_empty() || powers.clone().next().is_none() {
            let sum =
                sum_within(powers, self.width.saturating_sub(line.width() + 1), self.board.charset);
            let (lead, rest) = sum.split_at(sum.find(' ').unwrap_or(sum.len()));
            return prose![line, " ", first.on(lead), others.on(rest)];
        }
        for (index, degree) in powers.enumerate() {
            let (plus, x) = (if index == 0 { "" } else { self.plus }, self.column_of(degree));
            line.pad_to(x - plus.len());
            line.push(others, plus);
            line.push(if index == 0 { first } else { others }, &self.spelled(&power(degree)));
        }
        line
    }
}

fn note(board: &Board<'_>, block: Block) -> String {
    board.charset.spell(&format!("({})", leading_terms(board, block))).into_owned()
}

fn of_bits(bits: &[bool], lowest: usize) -> impl Powers {
    ones(bits).map(move |index| lowest + bits.len() - 1 - index)
}

fn dividend<'a>(board: &Board<'a>) -> impl Powers + use<'a> {
    of_bits(board.division.dividend().as_slice(), 0)
}

/// The width of the whole working with its notes, and its height, if it can stand in columns.
pub(super) fn size(board: Board<'_>) -> Option<(usize, usize)> {
    let finished = Board { drawn_up_to: DrawnUpTo::EndOnPaper, ..board };
    let lines = Terms::in_columns(finished, usize::MAX)?.printed();
    Some((lines.iter().map(Prose::width).max()?, lines.len()))
}

/// The rows that are in view, from the current row upwards, and how they fit under the dividend.
struct Fit {
    rows: Vec<Block>,
    room: usize,
    has_rules: bool,
    is_cut: bool,
}

impl Fit {
    fn new(viewport: &Viewport, terms: &Terms<'_>) -> Self {
        let board = &terms.board;
        let room = viewport.height.saturating_sub(3 + usize::from(terms.gutter.is_empty())).max(3);
        let all = board.blocks_from(0).take(room).count();
        let has_rules = 3 * all <= room || 2 * all > room && viewport.height >= HEIGHT_FOR_RULES;
        let focus = viewport.scrolled_to.or(board.newest_row()).and_then(|row| board.block(row));
        let upwards = std::iter::successors(focus, |block| board.block_before(block.row.index));
        let lines_each = 2 + usize::from(has_rules);
        let rows = Vec::from_iter(upwards.take(room / lines_each + 2));
        let lacks_a_result = focus.is_some_and(|block| {
            board.drawn_up_to == DrawnUpTo::Row(block.row.index, RowStep::Choose)
        });
        let is_cut = rows.len() * lines_each > room + usize::from(lacks_a_result);
        Self { rows, room, has_rules, is_cut }
    }
}

/// The top lines, then as many rows as fit up to the one in focus.
pub(super) fn show(viewport: &Viewport, board: Board<'_>) -> Vec<Prose> {
    let terms = Terms::new(board, viewport.width);
    let Fit { rows, room, has_rules, is_cut } = Fit::new(viewport, &terms);
    let upwards = rows
        .into_iter()
        .flat_map(|block| terms.row(block, Rules::drawn_if(has_rules)).into_iter().rev());
    let mut working = Vec::from_iter(upwards.take(if is_cut { room.max(4) - 1 } else { room }));
    working.extend(
        (is_cut && room > 3)
            .then(|| Role::Faint.on("↑ earlier rows").pressing(Action::ScrollUp).into()),
    );
    let mut lines = terms.head();
    lines.extend(working.into_iter().rev());
    // On the very smallest screens the row matters more than the top lines.
    lines.split_off(lines.len().saturating_sub(viewport.height))
}

pub(super) fn row_above(viewport: &Viewport, board: Board<'_>) -> Option<usize> {
    let terms = Terms::new(board, viewport.width);
    let fit = Fit::new(viewport, &terms);
    terms.board.row_before(fit.rows.first()?.row.index).filter(|_| fit.is_cut)
}

/// A row in one sentence, for paper that has no room for columns.
pub fn in_words(board: &Board<'_>) -> impl Iterator<Item = String> {
    let rows = board.division.rows().filter(|row| row.quotient_bit());
    rows.map(move |row| {
        let (block, lowest) =
            (Block { row, next: row.index + 1 }, board.division.row_count() - 1 - row.index);
        let [window, result] = [row.window, row.xor()]
            .map(|word| polynomial(word.bits().as_slice(), lowest, usize::MAX));
        let product = sum_of_powers(multiple(board, block), usize::MAX);
        format!("{}: ({window}) XOR ({product}) = {result}", leading_terms(board, block))
    })
}

//! The shift register, drawn with its taps, its incoming bit and its feedback.
//!
//! ```text
//! feedback 1┌─────┬─────────┐
//!           │     ↓         ↓
//!           └─[1]←⊕[0]←─[0]←⊕← 1 in
//! ```

use super::columns::{self, Slot};
use super::{Board, DrawnUpTo, Glyph, RowStep};
use crate::crc::{Circuit, Tick, Word};
use crate::notation::Presenter;
use crate::text::{Prose, Role, prose};

/// Left of the first cell: the labels and the feedback's way up.
const MARGIN: usize = 12;
const CIRCUIT_LINES: usize = 3;

#[derive(Clone, Copy, PartialEq)]
enum Size {
    /// `[1]←⊕` for a cell.
    Roomy,
    /// `1⊕` for a cell.
    Tight,
}

impl Size {
    fn pitch(self) -> usize {
        if self == Self::Roomy { 5 } else { 2 }
    }

    /// With the incoming bit at the right.
    fn width(self, cells: usize) -> usize {
        MARGIN + cells * self.pitch() + if self == Self::Roomy { 6 } else { 2 }
    }
}

/// The widths at which all the cells fit: tightly, and in boxes.
pub(super) fn widths(board: &Board<'_>) -> [usize; 2] {
    [Size::Tight, Size::Roomy].map(|size| size.width(board.division.key().degree()))
}

struct Drawing<'a> {
    board: &'a Board<'a>,
    circuit: Circuit,
    size: Size,
    slots: Vec<Slot>,
    width: usize,
}

/// The register at the board's step.
struct State {
    held: (Word, Role),
    tick: Option<Tick>,
    /// The tick, if the cells have shifted.
    shifted: Option<Tick>,
    /// The bits that the board has pulled down and the cells still lack.
    ahead: Option<Word>,
    row_step: Option<RowStep>,
}

impl State {
    fn of(board: &Board<'_>, circuit: Circuit) -> Self {
        let (division, cells) = (board.division, board.division.key().degree());
        let (row, row_step) = match board.drawn_up_to {
            DrawnUpTo::Row(index, row_step) => (division.row(index), Some(row_step)),
            DrawnUpTo::End | DrawnUpTo::EndOnPaper => {
                (division.row(division.row_count().saturating_sub(1)), None)
            }
            DrawnUpTo::Data | DrawnUpTo::Dividend => (None, None),
        };
        let tick = row.map(|row| circuit.tick(division, board.initial, row));
        let shifted = tick.filter(|_| row_step != Some(RowStep::Choose));
        // Cells that still lack some pulled-down bits are not the running remainder yet.
        let ahead = shifted
            .and_then(|tick| tick.ahead)
            .filter(|ahead| row_step.is_some() || !ahead.is_zero());
        let start = if circuit == Circuit::NoZeros { board.initial } else { Word::new(0, cells) };
        let held = match (shifted, tick) {
            (Some(tick), _) if ahead.is_some() => (tick.after, Role::Strong),
            (Some(tick), _) => (tick.after, Role::Remainder),
            (None, None) if board.drawn_up_to == DrawnUpTo::End => {
                (division.remainder_word(), Role::Remainder)
            }
            (None, tick) => (tick.map_or(start, |tick| tick.before), Role::Strong),
        };
        Self { held, tick, shifted, ahead, row_step }
    }
}

pub(super) fn description(board: &Board<'_>, circuit: Circuit) -> String {
    let State { held: (held, _), tick, row_step, .. } = State::of(board, circuit);
    let wires = tick.filter(|_| row_step.is_some()).map(|tick| {
        let [incoming, feedback] = [tick.incoming, tick.feedback].map(u8::from);
        format!(" The incoming bit is {incoming}, and the feedback is {feedback}.")
    });
    let held = Presenter::BOARD.bits(held).digits();
    format!("From the left, the register's cells hold {held}.{}", wires.unwrap_or_default())
}

/// How many lines the drawing takes, if `spare` lines are left beside a whole board.
pub(super) fn height(circuit: Circuit, spare: usize, has_room_for_a_note: bool) -> usize {
    // The note on the cells' earlier contents is left out first. The note that ties the cells to
    // the board is kept longer.
    let notes = spare.saturating_sub(CIRCUIT_LINES);
    CIRCUIT_LINES
        + match circuit {
            Circuit::ZerosShiftedIn => notes.min(1),
            Circuit::NoZeros => notes.clamp(has_room_for_a_note.into(), 2),
        }
}

/// The circuit. If `height` has lines to spare, they show how the cells match the running
/// remainder.
pub(super) fn show(board: &Board<'_>, circuit: Circuit, width: usize, height: usize) -> Vec<Prose> {
    let cells = board.division.key().degree();
    let size = if Size::Roomy.width(cells) <= width { Size::Roomy } else { Size::Tight };
    let capacity = width.saturating_sub(size.width(0)) / size.pitch();
    let slots = columns::following(cells, 0..cells, capacity);
    let drawing = Drawing { board, circuit, size, slots, width };

    let State { held, tick, shifted, ahead, row_step } = State::of(board, circuit);
    let mut lines = drawing.circuit(held, tick.filter(|_| row_step.is_some()));
    let note_lines = height.saturating_sub(CIRCUIT_LINES);
    lines.extend(match (shifted, ahead) {
        (Some(tick), Some(ahead)) if note_lines == 1 => {
            let room = (width.saturating_sub("XOR next  gives ".len()) / 2).max(3);
            let [next, sum] =
                [ahead, tick.after ^ ahead].map(|word| Presenter::BOARD.bits(word).abridged(room));
            let gives = prose![Role::Faint.on(" gives "), Role::Remainder.on(sum)];
            vec![prose![Role::Faint.on("XOR next "), next, gives]]
        }
        (Some(tick), Some(ahead)) => vec![
            drawing.under("XOR next", ahead, Role::Plain),
            drawing.under("gives", tick.after ^ ahead, Role::Remainder),
        ],
        (Some(tick), None) if row_step.is_some() => {
            vec![drawing.under("were", tick.before, Role::Faint)]
        }
        _ => Vec::new(),
    });
    lines.resize(height, Prose::default());
    lines
}

/// The circuit before its first tick, with every cell. That may take more than `width`.
pub fn printed_circuit(board: Board<'_>, circuit: Circuit, width: usize) -> Vec<Prose> {
    let width = width.max(widths(&board)[0] + 1);
    show(&Board { drawn_up_to: DrawnUpTo::Dividend, ..board }, circuit, width, CIRCUIT_LINES)
}

impl Drawing<'_> {
    fn circuit(&self, (held, role): (Word, Role), tick: Option<Tick>) -> Vec<Prose> {
        let key = self.board.division.key().word();
        let wire = if tick.is_some_and(|tick| tick.feedback) { Role::Strong } else { Role::Faint };
        let bit = |role: Role, bit: Option<bool>| {
            bit.map_or(Role::Plain.on(" "), |bit| role.on(u8::from(bit)))
        };
        let is_flipped = tick.is_some_and(|tick| self.board.is_flipped(tick.index));
        let incoming_role = if is_flipped { Role::Flipped } else { Role::Strong };
        let incoming = || bit(incoming_role, tick.map(|tick| tick.incoming));
        let feedback = bit(Role::Lead, tick.map(|tick| tick.feedback));
        let mut top = prose!["feedback ", feedback, wire.on("┌─")];
        let (way_up, mut bottom) = match self.circuit {
            Circuit::ZerosShiftedIn => ("          │ ", prose![wire.on("          └─")]),
            Circuit::NoZeros => ("          ↑ ", prose!["   in ", incoming(), " → ⊕←"]),
        };
        let mut middle = prose![wire.on(way_up)];

        let last_tap = key.width() - 1 - self.board.division.key().trailing_zeros();
        let [wire_in, blank_in] = ["─", " "].map(|filler| filler.repeat(self.size.pitch() - 1));
        for slot in &self.slots {
            let (first, cell) = match slot {
                Slot::Column(cell) => (*cell, Some(*cell)),
                Slot::Gap(hidden) => (hidden.start, None),
            };
            // The tap right of a cell feeds that cell.
            let has_tap = cell.is_some_and(|cell| key.bit(cell + 1));
            let is_end = first + 2 == key.width() && self.circuit == Circuit::NoZeros;
            if first < last_tap {
                let joint = if has_tap { "┬" } else { "─" };
                top.push(wire, &wire_in);
                top.push(wire, if first + 1 == last_tap { "┐" } else { joint });
            }
            let (drop, inlet) = match (has_tap, is_end, self.size) {
                (true, true, _) => ("│", (wire, "┘")),
                (true, false, _) => ("↓", (Role::Plain, "⊕")),
                (false, true, Size::Roomy) => (" ", (Role::Faint, "0")),
                (false, true, Size::Tight) => (" ", (Role::Plain, " ")),
                (false, false, Size::Roomy) => (" ", (Role::Plain, "─")),
                (false, false, Size::Tight) => (" ", (Role::Faint, "←")),
            };
            middle.push(wire, &blank_in);
            middle.push(wire, drop);
            let content = cell
                .map_or((Role::Faint, "…"), |cell| (role, Glyph::Bit(held.bit(cell)).symbol()));
            let (open, close) = if self.size == Size::Roomy { ("[", "]←") } else { ("", "") };
            for (role, text) in [(Role::Plain, open), content, (Role::Plain, close), inlet] {
                bottom.push(role, text);
            }
        }
        match (self.circuit, self.size) {
            (Circuit::NoZeros, _) => {}
            (_, Size::Roomy) => bottom.append(prose!["← ", incoming(), " in"]),
            (_, Size::Tight) => {
                middle.append(if middle.width() + 3 <= self.width { " in" } else { "in" });
                bottom.append(prose!["←", incoming()]);
            }
        }
        vec![top, middle, bottom]
    }

    /// Bits in line with the cells.
    fn under(&self, label: &str, bits: Word, role: Role) -> Prose {
        let mut line =
            prose![Role::Faint.on(label)].padded(MARGIN + usize::from(self.size == Size::Roomy));
        for slot in &self.slots {
            match slot {
                Slot::Column(cell) => line.push(role, Glyph::Bit(bits.bit(*cell)).symbol()),
                Slot::Gap(_) => line.push(Role::Faint, "…"),
            }
            line.push(Role::Plain, &"    "[..self.size.pitch() - 1]);
        }
        line.trimmed()
    }
}

//! The division as a Python function, with its running line and its variables.
//!
//! Nothing is interpreted: each variable is read off the one division's rows.

use super::description::MOST_SPOKEN;
use super::viewport::LEAST_BOARD;
use super::{Board, DrawnUpTo, RowStep, Spacing, Viewport};
use crate::crc::Word;
use crate::notation::Presenter;
use crate::text::{Prose, Role, prose};

pub const FUNCTION: [&str; 13] = [
    "def mod2(bits: str, key: str) -> str:",
    "    k = len(key)",
    "    window = bits[:k]",
    "    for i in range(k, len(bits) + 1):",
    "        if window[0] == \"1\":",
    "            divisor = key",
    "        else:",
    "            divisor = \"0\" * k",
    "        result = xor(window, divisor)",
    "        window = result[1:]",
    "        if i < len(bits):",
    "            window += bits[i]",
    "    return window",
];

/// The longest line, and the gap between it and the board.
const WIDTH: usize = 37;
const GAP: usize = 3;
/// In fewer columns, the board and the function would run together.
const NARROWEST_BESIDE: usize = 68;
const MOST_VARIABLES: usize = 4;
/// The function beside a short division, over one line of variables.
pub(super) const SIZE: (usize, usize) = (2 * WIDTH + GAP, FUNCTION.len() + 2);

/// The lines that ran to reach the board's step. The last of them is marked as running.
fn lines_run(board: &Board<'_>) -> &'static [usize] {
    let row = board.newest_row().and_then(|index| board.division.row(index));
    match (board.drawn_up_to, row) {
        (DrawnUpTo::Data, _) => &[],
        (DrawnUpTo::Row(_, RowStep::Choose), Some(row)) if row.quotient_bit() => &[3, 4, 5],
        (DrawnUpTo::Row(_, RowStep::Choose), _) => &[3, 4, 6, 7],
        (DrawnUpTo::Row(_, RowStep::Xor), _) => &[8],
        (DrawnUpTo::Row(..), Some(row)) if row.pulled_down().is_some() => &[9, 10, 11],
        (DrawnUpTo::Row(..), _) => &[9, 10],
        (DrawnUpTo::Dividend, _) => &[1, 2],
        (DrawnUpTo::End | DrawnUpTo::EndOnPaper, _) => &[12],
    }
}

/// Each variable that matters at the board's step, as it is once the running line has run.
fn variables(board: &Board<'_>, drawn_up_to: DrawnUpTo, width: usize) -> Vec<Prose> {
    let (division, k) = (board.division, board.key_len());
    let string = |name: &str, role: Role, bits: &[bool]| {
        let digits = Presenter::BOARD.bits(bits).abridged(width.saturating_sub(name.len() + 5));
        prose![format!("{name} = \""), role.on(digits), "\""]
    };
    let word = |name: &str, role: Role, word: Word| string(name, role, word.bits().as_slice());
    let number = |name: &str, value: usize| prose![format!("{name} = "), Role::Strong.on(value)];
    let row = |index: usize| division.row(index);
    let values: Vec<Option<Prose>> = match drawn_up_to {
        DrawnUpTo::Data => Vec::new(),
        DrawnUpTo::Dividend => vec![
            Some(string("bits", Role::Strong, division.dividend().as_slice())),
            Some(word("key", Role::Strong, division.key().word())),
            Some(number("k", k)),
            row(0).map(|row| word("window", Role::Window, row.window)),
        ],
        DrawnUpTo::Row(index, row_step) => row(index).map_or_else(Vec::new, |row| {
            let next = row.next_window().unwrap_or(row.running_remainder());
            let window = match row_step {
                RowStep::PullDown => word("window", Role::Strong, next),
                _ => word("window", Role::Window, row.window),
            };
            let divisor = if row.quotient_bit() { Role::Strong } else { Role::ZeroDivisor };
            vec![
                Some(number("i", index + k)),
                Some(window),
                Some(word("divisor", divisor, row.divisor)),
                (row_step > RowStep::Choose).then(|| word("result", Role::Strong, row.xor())),
            ]
        }),
        DrawnUpTo::End | DrawnUpTo::EndOnPaper => {
            vec![Some(word("window", Role::Remainder, division.remainder_word()))]
        }
    };
    values.into_iter().flatten().collect()
}

/// Nothing before the first line has run.
pub(super) fn description(board: &Board<'_>) -> Option<String> {
    let lines = Vec::from_iter(lines_run(board).iter().map(|line| FUNCTION[*line].trim()));
    let values = variables(board, board.drawn_up_to, MOST_SPOKEN);
    let values = Vec::from_iter(values.iter().map(Prose::to_string)).join(", ");
    (!lines.is_empty()).then(|| format!("The program has run: {}. Now {values}.", lines.join("; ")))
}

/// As many variables on each line as fit.
fn in_lines(values: Vec<Prose>, width: usize) -> Vec<Prose> {
    let mut lines: Vec<Prose> = Vec::new();
    for value in values {
        match lines.last_mut() {
            Some(line) if line.width() + 2 + value.width() <= width => {
                line.append(prose!["  ", value])
            }
            _ => lines.push(value),
        }
    }
    lines
}

/// As many lines of the function as fit, around the line that is running.
fn listing(board: &Board<'_>, height: usize) -> Vec<Prose> {
    let run = lines_run(board);
    let line = |(index, text): (usize, &&str)| {
        let (indent, code) = text.split_at(text.len() - text.trim_start().len());
        match run.last() == Some(&index) {
            true => prose![&indent[2..], Role::Cursor.on(format!("▸ {code}"))],
            false if run.contains(&index) => prose![indent, Role::Strong.on(code)],
            false => prose![*text],
        }
    };
    let last = run.last().map_or(0, |running| running + 1 + height / 4).min(FUNCTION.len());
    FUNCTION.iter().enumerate().skip(last.saturating_sub(height)).take(height).map(line).collect()
}

/// The function with its variables beside it, where the board would crowd them both.
fn with_variables_beside(board: &Board<'_>, room: usize, height: usize) -> Vec<Prose> {
    let values = variables(board, board.drawn_up_to, room);
    let mut right = [Role::Faint.on("Variables").into()].into_iter().chain(values);
    let joined = |line: Prose| prose![line.padded(WIDTH + 1), Role::Faint.on("│ "), right.next()];
    listing(board, height).into_iter().map(joined).collect()
}

/// The function beside the board, or else above it, or else alone. The variables stand below.
pub(super) fn show(viewport: &Viewport, board: Board<'_>) -> Vec<Prose> {
    let Viewport { width, height, .. } = *viewport;
    let left = width.saturating_sub(WIDTH + GAP);
    let is_cramped = width < NARROWEST_BESIDE && height < FUNCTION.len() + LEAST_BOARD + 3;
    if is_cramped && left >= "divisor = \"\"".len() + board.key_len() && height > MOST_VARIABLES {
        return with_variables_beside(&board, left, height);
    }
    let mut values = in_lines(variables(&board, board.drawn_up_to, width), width);
    // The variables always take the lines that their longest step needs, so that the function does
    // not move.
    let last_row = DrawnUpTo::Row(board.division.row_count().saturating_sub(1), RowStep::Xor);
    let fullest = in_lines(variables(&board, last_row, width), width);
    let reserved = values.len().max(fullest.len()).min(height.saturating_sub(1));
    values.resize(reserved, Prose::default());
    let gap = usize::from(height > FUNCTION.len() + reserved);
    let room = height - reserved - gap;
    let (mut lines, bits) = (listing(&board, room), board.in_bits());
    let of_size =
        |width: usize, height: usize| Viewport { width, height, scrolled_to: None }.show_bits(bits);
    let may_be_beside = room >= LEAST_BOARD && width >= NARROWEST_BESIDE;
    if may_be_beside && let Some(spacing) = Spacing::comfortable(&bits, left) {
        let left = left.min(spacing.full_width(&bits) + GAP);
        let mut working = of_size(left, lines.len()).into_iter();
        let joined = |line: Prose| working.next().unwrap_or_default().padded(left + GAP).and(line);
        lines = lines.into_iter().map(joined).collect();
    } else if room > lines.len() + LEAST_BOARD {
        values.push(Prose::default());
        values.extend(of_size(width, room - lines.len() - 1));
    }
    lines.into_iter().chain(std::iter::repeat_n(Prose::default(), gap)).chain(values).collect()
}

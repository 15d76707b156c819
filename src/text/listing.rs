//! Numbered lines of a user's own text, with one line pointed out.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::{Charset, Prose, Role, harmless, prose, shortened};

pub const TAB_STOP: usize = 8;

/// Each character of a line with its column. A tab reaches to the next tab stop.
pub fn in_columns(line: impl Iterator<Item = char>) -> impl Iterator<Item = (usize, char)> {
    line.scan(0, |next: &mut usize, c| {
        let column = *next;
        *next += if c == '\t' { TAB_STOP - column % TAB_STOP } else { 1 };
        Some((column, c))
    })
}

/// The lines keep their columns, so they are cut to fit and never wrapped.
#[derive(Clone, Debug)]
pub struct Listing {
    first_number: usize,
    /// What is wrong in the marked line has the role `Alarm`.
    lines: Vec<Prose>,
    /// The index of the line that is pointed out.
    marked: usize,
    note: Prose,
}

const LINES_BEFORE: usize = 4;
const LINES_AFTER: usize = 2;

impl Listing {
    /// The lines of `text` around `line`, counted from 0. `wrong` holds the columns to point out.
    pub fn around(text: &str, line: usize, wrong: &[usize], note: Prose) -> Self {
        let first = line.saturating_sub(LINES_BEFORE);
        let shown = |(index, text): (usize, &str)| {
            in_columns(text.trim_end().chars()).fold(Prose::default(), |mut shown, (column, c)| {
                let is_wrong = index == line && wrong.binary_search(&column).is_ok();
                let piece = match c {
                    '\t' => " ".repeat(TAB_STOP - column % TAB_STOP),
                    _ => harmless(&c.to_string()),
                };
                shown.push(if is_wrong { Role::Alarm } else { Role::Plain }, &piece);
                shown
            })
        };
        let nearby = text.lines().enumerate().take(line + LINES_AFTER + 1).skip(first);
        let lines = nearby.map(shown).collect();
        Self { first_number: first + 1, lines, marked: line - first, note }
    }

    /// The line that is pointed out, for a person who cannot see its carets.
    pub fn description(&self) -> String {
        let (number, line) = (self.first_number + self.marked, self.lines[self.marked].to_string());
        format!("Line {number}, which reads {}: {}.", shortened(line.trim(), 300), self.note)
    }

    pub(super) fn lay_out(&self, width: usize, charset: Charset) -> Vec<Prose> {
        let lines: Vec<Prose> = self.lines.iter().map(|line| line.spelled(charset)).collect();
        let digits = (self.first_number + lines.len() - 1).to_string().len();
        let room = width - digits - 4;
        let carets = carets(&lines[self.marked]);
        let indent = |line: &Prose| line.to_string().chars().position(|c| c != ' ');
        let focus = indent(&carets).or(indent(&lines[self.marked])).unwrap_or(0);
        let start = lines.iter().filter_map(indent).min().unwrap_or(0);
        let start = if focus < start + room - 2 { start } else { focus - room * 2 / 3 };
        let mut shown = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            let number = format!("{:>digits$}  ", self.first_number + index);
            if index != self.marked {
                shown.push(prose!["  ", Role::Faint.on(number), columns(line, start, room)]);
                continue;
            }
            let (line, note) =
                (columns(line, start, room), prose![Role::Bad.on("← "), self.note.clone()]);
            let is_beside = line.width() + 3 + note.width() <= room;
            let beside = is_beside.then(|| prose!["   ", note.clone()]);
            shown.push(prose![Role::Bad.on(format!("▸ {number}")), line, beside]);
            let margin = prose![].padded(digits + 4);
            shown
                .extend(indent(&carets).map(|_| margin.clone().and(columns(&carets, start, room))));
            if !is_beside {
                shown.extend(self.note.hang(margin, width, charset));
            }
        }
        shown
    }
}

fn carets(line: &Prose) -> Prose {
    let under = |span: &super::Span| match span.role {
        Role::Alarm => Role::Bad.on("^".repeat(span.text.width())),
        _ => Role::Plain.on(" ".repeat(span.text.width())),
    };
    line.spans().iter().fold(Prose::default(), |carets, span| carets.and(under(span))).trimmed()
}

/// At most `room` columns of the line from `start` on, with `…` where text is cut off.
fn columns(line: &Prose, start: usize, room: usize) -> Prose {
    let (mut shown, mut column, mut is_cut) = (Prose::default(), 0, false);
    let end = if line.width() > start + room { start + room - 1 } else { usize::MAX };
    for (c, role) in line.spans().iter().flat_map(|span| span.text.chars().map(|c| (c, span.role)))
    {
        let next = column + c.width().unwrap_or(0);
        match column {
            _ if column < start => is_cut |= c != ' ',
            _ if next > end => return shown.and(Role::Faint.on("…")),
            _ if std::mem::take(&mut is_cut) => shown.push(Role::Faint, "…"),
            _ => shown.push(role, c.encode_utf8(&mut [0; 4])),
        }
        column = next;
    }
    shown
}

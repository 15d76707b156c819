//! A list in groups, scrolled to keep the selection in view.

use unicode_width::UnicodeWidthStr;

use super::{COLUMN_WIDTH, DETAIL_LINES, List, Row};
use crate::text::{Press, Prose, Role, prose};
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Part, Title};
use crate::tui::keymap::key_name;
use crate::tui::layout::Area;
use crate::tui::widgets::header::{self, Status};

pub fn list<T>(canvas: &mut Canvas<'_>, list: &List<T>) {
    let area = match list.second_column(canvas.display) {
        Some(_) => canvas.display.page(0),
        None => canvas.display.page(list.rows.len()),
    };
    list_in(canvas, list, area);
}

pub fn list_in<T>(canvas: &mut Canvas<'_>, list: &List<T>, area: Area) {
    canvas.note_parts(|| [Part::List { rows: list.rows.clone(), selected: list.selected }]);
    let charset = canvas.display.charset;
    let widest = |text: fn(&Row) -> &str| {
        list.rows.iter().map(|row| charset.spell(text(row)).width()).max().unwrap_or(0)
    };
    let (group_width, label_width) = (widest(|row| row.group), widest(|row| &row.label));
    let key_width = if list.rows.iter().any(|row| row.shortcut.is_some()) { 3 } else { 0 };
    let indent = if group_width > 0 { group_width + 1 } else { 0 };
    let detail_at = indent + 2 + label_width + 2 + key_width;
    let split = list.second_column(canvas.display);
    let is_wide = split.is_none() && detail_at + widest(|row| &row.detail) <= area.width;

    let room = area.height - if is_wide { 0 } else { DETAIL_LINES };
    let shown = if split.is_some() { list.rows.len() } else { room };
    let top = list.selected.saturating_sub(shown / 2).min(list.rows.len().saturating_sub(shown));
    let line = |(index, row): (usize, &Row)| {
        let starts_group = index == top || list.rows[index - 1].group != row.group;
        let label = charset.spell(&row.label);
        let choice = match index == list.selected {
            true => Role::Cursor.on(format!("▸ {label:label_width$} ")),
            false => Role::Plain.on(format!("  {label}")),
        };
        let key = row.shortcut.map(|action| Role::Strong.on(key_name(action, charset)));
        let choice = prose![choice].padded(detail_at - key_width - indent).and(key);
        let choice = match is_wide {
            true => choice.padded(detail_at - indent).and(Role::Faint.on(&row.detail)),
            false => choice.trimmed(),
        };
        let group = prose![starts_group.then(|| Role::Faint.on(row.group))];
        group.padded(indent).and(choice.pressing(Press::Row(index)))
    };
    let mut lines: Vec<Prose> =
        list.rows.iter().enumerate().skip(top).take(shown).map(line).collect();
    let second = lines.split_off(split.unwrap_or(lines.len()));
    canvas.lines(area, &lines);
    if split.is_some() {
        canvas.lines(
            Area { x: area.x + COLUMN_WIDTH, width: area.width - COLUMN_WIDTH, ..area },
            &second,
        );
    }
    if let Some(row) = list.rows.get(list.selected).filter(|_| !is_wide) {
        canvas.lines(
            area.below(room.min(lines.len().max(second.len()) + 1)),
            &prose![Role::Faint.on(&row.detail)].wrap(area.width, charset),
        );
    }
    header::draw(
        canvas,
        Title::named(list.title),
        Status::More { above: top > 0, below: top + shown < list.rows.len() },
    );
}

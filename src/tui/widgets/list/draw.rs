//! A list, scrolled to keep the selection in view.

use unicode_width::UnicodeWidthStr;

use super::{DETAIL_LINES, List, Row};
use crate::text::{Press, Prose, Role, prose};
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Part, Title};
use crate::tui::keymap::key_name;
use crate::tui::layout::Area;
use crate::tui::widgets::header::{self, Status};

pub fn list<T>(canvas: &mut Canvas<'_>, list: &List<T>) {
    list_in(canvas, list, canvas.display.page(list.rows.len()));
}

pub fn list_in<T>(canvas: &mut Canvas<'_>, list: &List<T>, area: Area) {
    canvas.note_parts(|| [Part::List { rows: list.rows.clone(), selected: list.selected }]);
    let charset = canvas.display.charset;
    let widest = |text: fn(&Row) -> &str| {
        list.rows.iter().map(|row| charset.spell(text(row)).width()).max().unwrap_or(0)
    };
    let label_width = widest(|row| &row.label);
    let key_at = label_width + 4;
    let detail_at = key_at + if list.rows.iter().any(|row| row.shortcut.is_some()) { 3 } else { 0 };
    let is_wide = detail_at + widest(|row| &row.detail) <= area.width;

    let room = area.height - if is_wide { 0 } else { DETAIL_LINES };
    let top = list.selected.saturating_sub(room / 2).min(list.rows.len().saturating_sub(room));
    let line = |(index, row): (usize, &Row)| {
        let label = charset.spell(&row.label);
        let choice = match index == list.selected {
            true => Role::Cursor.on(format!("▸ {label:label_width$} ")),
            false => Role::Plain.on(format!("  {label}")),
        };
        let key = row.shortcut.map(|action| Role::Strong.on(key_name(action, charset)));
        let line = prose![choice].padded(key_at).and(key);
        match is_wide {
            true => line.padded(detail_at).and(Role::Faint.on(&row.detail)),
            false => line.trimmed(),
        }
        .pressing(Press::Row(index))
    };
    let lines: Vec<Prose> = list.rows.iter().enumerate().skip(top).take(room).map(line).collect();
    canvas.lines(area, &lines);
    if let Some(row) = list.rows.get(list.selected).filter(|_| !is_wide) {
        let detail = prose![Role::Faint.on(&row.detail)].wrap(area.width, charset);
        canvas.lines(area.below(room.min(lines.len() + 1)), &detail);
    }
    let status = Status::More { above: top > 0, below: top + room < list.rows.len() };
    header::draw(canvas, Title::named(&list.title), status);
}

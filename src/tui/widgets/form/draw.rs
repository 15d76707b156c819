//! Fields, each with its reading or its complaint under it.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::{Field, Form};
use crate::text::{Charset, Press, Prose, Role, harmless, prose};
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Part, Title};
use crate::tui::keymap::Keymap;
use crate::tui::screen::Draw;
use crate::tui::settings::Settings;
use crate::tui::widgets::header::{self, Status};

impl Draw for Form {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        draw(canvas, self);
    }
}

fn draw(canvas: &mut Canvas<'_>, form: &Form) {
    let (area, charset) = (canvas.display.page(0), canvas.display.charset);
    note(canvas, form);
    let (shown, folded) = form.shown_and_folded();
    let indent = form.fields.iter().map(|field| field.label.len() + 4).max().unwrap_or(0);
    let mut blocks: Vec<Vec<Prose>> = (shown.iter().enumerate())
        .map(|(index, field)| {
            let mut lines = block(field, index, index == form.focus, indent, area.width, charset);
            if form.awaits(field) {
                lines.truncate(1);
            }
            lines
        })
        .collect();
    if !folded.is_empty() {
        let labels = Vec::from_iter(folded.iter().map(|field| field.label.to_lowercase()));
        let more = prose![Role::Faint.on("  More")].padded(indent);
        let [more, labels] = [more, Role::Faint.on(labels.join(", ")).into()]
            .map(|text| text.pressing(Press::Field(shown.len())));
        blocks.push(labels.hang(more, area.width, charset));
    }
    let height = |blocks: &[Vec<Prose>]| blocks.iter().map(Vec::len).sum::<usize>();

    // What gives way first is the advice, then the air, then the other fields' readings.
    let advice = prose![Role::Faint.on(form.advice)].wrap(area.width, charset);
    if height(&blocks) + blocks.len() + advice.len() <= area.height {
        blocks.push(advice);
    }
    let air =
        Vec::from_iter((height(&blocks) + blocks.len() <= area.height + 1).then(Prose::default));
    for kept in [2, 1] {
        for index in (0..blocks.len()).filter(|index| *index != form.focus) {
            if height(&blocks) > area.height {
                blocks[index].truncate(kept);
            }
        }
    }
    let focus_end = height(&blocks[..=form.focus]);
    let top = focus_end.saturating_sub(area.height).min(height(&blocks[..form.focus]));
    let lines = blocks.join(air.as_slice()).split_off(top);
    header::draw(
        canvas,
        Title::named(&form.title),
        Status::Words(if lines.len() > area.height { "cut short" } else { "" }.to_owned()),
    );
    canvas.lines(area, &lines[..lines.len().min(area.height)]);
}

fn note(canvas: &mut Canvas<'_>, form: &Form) {
    let part = |(index, field): (usize, &Field)| {
        let mut entry = field.entry();
        entry.is_current = index == form.focus;
        if form.awaits(field) {
            entry.echo = Ok(Prose::default());
        }
        Part::Field(index, entry)
    };
    canvas.note_parts(|| form.fields.iter().enumerate().map(part));
    canvas.note_parts(|| [Part::Paragraph(Role::Faint.on(form.advice).into())]);
}

fn block(
    field: &Field,
    index: usize,
    focused: bool,
    indent: usize,
    width: usize,
    charset: Charset,
) -> Vec<Prose> {
    let label = match focused {
        true => Role::Strong.on(format!("▸ {}", field.label)),
        false => Role::Plain.on(format!("  {}", field.label)),
    };
    let (text, caret) = match field.choices.is_empty() {
        true => text_line(field, index, focused, width - indent, charset),
        false => (choices_line(field, index, focused), None),
    };
    let mut lines = vec![prose![label].padded(indent).pressing(Press::Field(index)).and(text)];
    // On a narrow screen the words under a field get its whole width.
    let margin = prose![].padded(if width < 48 { 2 } else { indent });
    match &field.echo {
        Ok(reading) if reading.is_empty() => {}
        Ok(reading) => lines.extend(reading.hang(margin, width, charset)),
        Err(complaint) => {
            lines.extend(caret.map(|caret| prose![].padded(indent).and(caret)));
            lines.extend(complaint.in_words().hang(margin, width, charset));
        }
    }
    lines
}

/// The chosen name is in brackets, as the current stage is in the header.
fn choices_line(field: &Field, at: usize, focused: bool) -> Prose {
    let chosen = if focused { Role::Cursor } else { Role::Plain };
    let choice = |name: &str| match name == field.text() {
        true => chosen.on(format!("[{name}]")),
        false => Role::Faint.on(format!(" {name} ")),
    };
    let mut line = Prose::default();
    for (index, name) in field.choices.iter().enumerate() {
        line.append(choice(name).pressing(Press::Choice { field: at, index }));
    }
    line.trimmed()
}

/// The text around the cursor in `width` cells, and carets under any fault that is in view.
pub fn text_line(
    field: &Field,
    index: usize,
    focused: bool,
    width: usize,
    charset: Charset,
) -> (Prose, Option<Prose>) {
    let text = field.text();
    let fault = field.echo.as_ref().err().and_then(|complaint| complaint.place.clone());
    let cursor = field.cursor();
    let shown = |piece: &str| charset.spell(&harmless(piece)).into_owned();
    let anchor = fault.as_ref().filter(|_| !focused).map_or(cursor, |fault| fault.start);
    let view = in_view(text, anchor, width.saturating_sub(3), |piece| shown(piece).width().max(1));

    let mut line = prose![(view.start > 0).then(|| Role::Faint.on("…"))];
    let mut carets = Prose::default();
    let end = (view.end == text.len()).then_some((view.len(), " "));
    let mut at = text[..view.start].chars().count();
    for (offset, piece) in text[view.clone()].grapheme_indices(true).chain(end) {
        let bytes = view.start + offset..view.start + offset + piece.len();
        let press = Press::Caret { field: index, at };
        at += piece.chars().count();
        let piece = shown(piece);
        if fault.as_ref().is_some_and(|fault| {
            bytes.start < fault.end.max(fault.start + 1) && fault.start < bytes.end
        }) {
            carets = carets.padded(line.width()).and(Role::Bad.on("^".repeat(piece.width())));
        }
        let is_marked = focused && (field.is_selected || bytes.contains(&cursor));
        line.append(if is_marked { Role::Cursor } else { Role::Plain }.on(piece).pressing(press));
    }
    line.append((view.end < text.len()).then(|| Role::Faint.on("…")));
    let rest = " ".repeat(width.saturating_sub(line.width()));
    line.append(Role::Plain.on(rest).pressing(Press::Field(index)));
    (line, (!carets.is_empty()).then_some(carets))
}

/// The bytes around `anchor` that fill `room`, most of them before it.
fn in_view(text: &str, anchor: usize, room: usize, width: impl Fn(&str) -> usize) -> Range<usize> {
    let span = |pieces: &mut dyn Iterator<Item = &str>, room: usize| {
        let (mut bytes, mut cells) = (0, 0);
        for piece in pieces {
            if cells + width(piece) > room {
                break;
            }
            (bytes, cells) = (bytes + piece.len(), cells + width(piece));
        }
        (bytes, cells)
    };
    let ahead = |room: usize| span(&mut text[anchor..].graphemes(true), room);
    let (behind, cells) = span(&mut text[..anchor].graphemes(true).rev(), room - ahead(room / 3).1);
    anchor - behind..anchor + ahead(room - cells).0
}

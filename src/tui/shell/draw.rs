//! All that is drawn: the top screen, any notice, and the footer.

use super::app::App;
use crate::text::{Prose, Role, prose};
use crate::tui::canvas::Canvas;
use crate::tui::contents::Contents;
use crate::tui::layout::{Area, SMALLEST};
use crate::tui::widgets::footer;

pub fn draw(canvas: &mut Canvas<'_>, app: &App) {
    let display = canvas.display;
    if app.is_blank {
        let why: Prose = Role::Faint.on("Blank until you press something").into();
        canvas.note(|contents| contents.notice = Some(why.clone()));
        return canvas.line(canvas.row(display.height.saturating_sub(1)), &why);
    }
    if display.is_too_small() {
        let (width, height) = (display.width, display.height);
        let text = format!(
            "The window is too small: {width}x{height}. The tutor needs {}x{}.",
            SMALLEST.0, SMALLEST.1
        );
        return canvas
            .lines(Area { x: 0, y: 0, width, height }, &prose![text].wrap(width, display.charset));
    }
    let keymap = app.keymap();
    app.screen().draw(canvas, &app.settings, &keymap);
    let footer_row = canvas.row(display.height - 1);
    if app.notice.is_none() || display.is_tall() {
        canvas.line(footer_row, &footer::line(&keymap, footer_row.width, display.charset));
    }
    if let Some(notice) = &app.notice {
        canvas.note(|contents| contents.notice = Some(notice.clone()));
        draw_notice(canvas, notice);
    }
}

pub fn contents(app: &App) -> Contents {
    let mut canvas = Canvas::for_contents(app.settings.display);
    draw(&mut canvas, app);
    canvas.contents.unwrap_or_default()
}

/// A notice takes the blank line under the header, or the footer's line if there is no blank line.
/// A long notice covers the neighbouring lines too.
fn draw_notice(canvas: &mut Canvas<'_>, notice: &Prose) {
    let (display, width) = (canvas.display, canvas.row(0).width);
    let lines = notice.wrap(width, display.charset);
    let top = if display.is_tall() { 1 } else { display.height.saturating_sub(lines.len()) };
    let least = if lines.len() > 1 { width } else { 0 };
    for (y, line) in (top..display.height).zip(lines) {
        canvas.targets.retain(|(area, _)| area.y != y);
        canvas.line(canvas.row(y), &line.padded(least).in_role(Role::Cursor));
    }
}

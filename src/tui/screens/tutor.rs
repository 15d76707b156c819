//! The stages of a tour.

use super::{channel, header, slide};
use crate::board::View;
use crate::teaching::{Stage, Tour};
use crate::text::{Prose, Role, prose};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Keymap;
use crate::tui::state::{Shared, Tutor};

pub fn draw(canvas: &mut Canvas<'_>, tutor: &Tutor, shared: &Shared, keymap: &Keymap) {
    header::draw(canvas, stages(tutor, shared), &status(tutor, shared));
    body(canvas, tutor, shared, keymap, None);
}

pub fn body(
    canvas: &mut Canvas<'_>,
    tutor: &Tutor,
    shared: &Shared,
    keymap: &Keymap,
    reminder: Option<&Prose>,
) {
    let shown = tutor.slide(shared);
    match tutor.tour.message() {
        Some(message) if tutor.place(shared).stage == Stage::Channel => {
            channel::draw(canvas, message, &tutor.cursor, &shown, keymap, reminder)
        }
        _ => slide::draw(canvas, &shown, tutor.scrolled_to, reminder),
    }
}

pub fn stages(tutor: &Tutor, shared: &Shared) -> Prose {
    if let Tour::Standard(computation) = &tutor.tour {
        return header::title(computation.standard.name);
    }
    let current = tutor.place(shared).stage;
    let gap = if shared.display.width >= 50 { " " } else { "" };
    let tab = |stage: Stage| match stage == current {
        true => header::title(stage.name()),
        false => prose![" ", Role::Faint.on(stage.name()), " "],
    };
    tutor
        .tour
        .stages()
        .into_iter()
        .fold(Prose::default(), |tabs, stage| prose![tabs, tab(stage), gap])
        .trimmed()
}

fn status(tutor: &Tutor, shared: &Shared) -> String {
    let settings = [
        (tutor.view != View::Bits).then(|| tutor.view.name()),
        shared.playing.then_some("playing"),
        shared.pace.fine.then_some("finer"),
        shared.pace.skip_zero_rows.then_some("skipping"),
    ];
    settings.into_iter().flatten().collect::<Vec<&str>>().join(", ")
}

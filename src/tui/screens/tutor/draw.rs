//! The stages of a problem.

use super::{Tutor, draw_channel};
use crate::board::View;
use crate::teaching::{Problem, Stage};
use crate::tui::canvas::Canvas;
use crate::tui::contents::Title;
use crate::tui::keymap::Keymap;
use crate::tui::screen::Draw;
use crate::tui::settings::Settings;
use crate::tui::widgets::header::{self, Status};
use crate::tui::widgets::slide::{self, PanelText};

impl Draw for Tutor {
    fn draw(&self, canvas: &mut Canvas<'_>, settings: &Settings, keymap: &Keymap) {
        header::draw(canvas, stages(self, settings), Status::Words(status(self, settings)));
        body(canvas, self, settings, keymap, PanelText::Narration(None));
    }
}

pub fn body(
    canvas: &mut Canvas<'_>,
    tutor: &Tutor,
    settings: &Settings,
    keymap: &Keymap,
    beside: PanelText<'_>,
) {
    let shown = tutor.slide(settings);
    match tutor.problem.word() {
        Some(word) if tutor.place(settings).stage == Stage::Channel => {
            draw_channel::draw(canvas, word, tutor, &shown, keymap, beside)
        }
        _ => slide::draw(canvas, &shown, tutor.scrolled_to, beside),
    }
}

pub fn stages(tutor: &Tutor, settings: &Settings) -> Title {
    if let Problem::Standard(real) = &tutor.problem {
        return Title::named(real.computation.standard.name);
    }
    let (stages, current) = (tutor.problem.stages(), tutor.place(settings).stage);
    Title::Stages {
        names: stages.iter().map(|stage| stage.name()).collect(),
        current: stages.iter().position(|stage| *stage == current).unwrap_or(0),
    }
}

fn status(tutor: &Tutor, settings: &Settings) -> String {
    let frame = tutor.problem.computation().filter(|_| tutor.problem.word().is_some());
    let (pace, chosen) = (tutor.pace(settings), tutor.chosen_pace(settings));
    let settings = [
        frame.map(|computation| computation.standard.name),
        (tutor.view != View::Bits).then(|| tutor.view.name()),
        settings.playing.then_some("playing"),
        chosen.fine.then_some("finer"),
        (chosen.skip_zero_rows && pace.skip_zero_rows).then_some("skipping"),
    ];
    settings.into_iter().flatten().collect::<Vec<&str>>().join(", ")
}

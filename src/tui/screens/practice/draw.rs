//! Practice: the usual board, under a header that says where the problem is from.

use super::Practice;
use crate::text::shortened;
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Part, Title};
use crate::tui::keymap::Keymap;
use crate::tui::screen::Draw;
use crate::tui::settings::Settings;
use crate::tui::widgets::header::{self, Status};
use crate::tui::widgets::slide::{self, PanelText};

impl Draw for Practice {
    fn draw(&self, canvas: &mut Canvas<'_>, settings: &Settings, _: &Keymap) {
        slide::draw(canvas, &self.slide(settings), None, PanelText::Narration(None));
        canvas.note_parts(|| self.entry(settings).map(Part::Answer));
        let (source, status) = match &self.exercises {
            Some(exercises) if exercises.given > 0 => (
                format!("seed {}", shortened(&exercises.seed.to_string(), 20)),
                format!("{}, problem {}", exercises.level.name(), exercises.given),
            ),
            _ => ("your own problem".to_owned(), String::new()),
        };
        header::draw(canvas, Title::Name("Practice".to_owned(), source), Status::Words(status));
    }
}

//! A scene's picture, with the lesson's words or the step's narration beside it.

use super::LessonScreen;
use super::play::Shown;
use super::words::Words;
use crate::teaching::lessons::Format;
use crate::teaching::narration::Slide;
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Keymap;
use crate::tui::screen::Draw;
use crate::tui::screens::tutor;
use crate::tui::settings::Settings;
use crate::tui::widgets::slide::{self, Beside};
use crate::tui::widgets::{header, page};

impl Draw for LessonScreen {
    fn draw(&self, canvas: &mut Canvas<'_>, settings: &Settings, keymap: &Keymap) {
        let (pages, reminder, picture) =
            (self.pages(settings), self.play.reminder(), self.play.picture());
        let lines = pages.as_ref().map(|pages| pages.in_view());
        let beside = lines.as_deref().map_or(Beside::Narration(reminder.as_ref()), |lines| {
            Beside::Lines(lines, picture.panel(settings))
        });
        canvas.note(|contents| {
            contents.words = self.play.words(settings).map(Words::whole).unwrap_or_default()
        });
        match &picture {
            Shown::Drawing(drawing) => {
                let [above, panel] = settings.display.arrange_drawing(drawing);
                canvas.picture(above, drawing);
                canvas.lines(panel, lines.as_deref().unwrap_or_default());
            }
            Shown::Tutor(state) => tutor::draw::body(canvas, state, settings, keymap, beside),
            Shown::Practice(practice) => {
                let shown = practice.slide(settings);
                let facts =
                    if self.lesson.format == Format::One { shown.facts } else { Vec::new() };
                slide::draw(canvas, &Slide { facts, ..shown }, None, beside);
            }
        }

        let title = match (self.lesson.format, picture) {
            (Format::One, Shown::Tutor(state)) => tutor::draw::stages(state, settings),
            (Format::One, Shown::Practice(_)) => header::title("Practice"),
            _ => header::title(&self.lesson.title),
        };
        let scenes = self.lesson.scenes.len();
        let number = format!("scene {}/{scenes}", scenes.min(self.position.1 + 1));
        canvas.note(|contents| contents.status.clone_from(&number));
        let more = pages
            .map_or("", |pages| page::draw::more(pages.has_more_above(), pages.has_more_below()));
        header::draw(canvas, title, if more.is_empty() { &number } else { more });
    }
}

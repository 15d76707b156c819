//! A scene's picture, with the lesson's words or the step's narration beside it.

use super::LessonScreen;
use super::play::ScenePicture;
use super::words::Words;
use crate::teaching::lessons::TextShown;
use crate::teaching::narration::Slide;
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Part, Picture, Title};
use crate::tui::keymap::Keymap;
use crate::tui::screen::Draw;
use crate::tui::screens::tutor;
use crate::tui::settings::Settings;
use crate::tui::widgets::header::{self, Status};
use crate::tui::widgets::slide::{self, PanelText};

impl Draw for LessonScreen {
    fn draw(&self, canvas: &mut Canvas<'_>, settings: &Settings, keymap: &Keymap) {
        let (pages, reminder, picture) =
            (self.pages(settings), self.play.reminder(), self.play.picture());
        let text_shown = self.scene().map_or(TextShown::AtTheFirstStep, |scene| scene.text_shown);
        let lines = pages.as_ref().map(|pages| pages.in_view());
        let beside = lines.as_deref().map_or(PanelText::Narration(reminder.as_ref()), |lines| {
            PanelText::Lines(lines, picture.panel(settings))
        });
        canvas.note_parts(|| self.play.words(settings).into_iter().flat_map(Words::parts));
        match &picture {
            ScenePicture::Drawing(drawing, description) => {
                canvas.describe(|| vec![(*description).to_owned()]);
                let [above, panel] = settings.display.arrange_drawing(drawing);
                canvas.picture(above, Picture::of(drawing.clone()));
                canvas.lines(panel, lines.as_deref().unwrap_or_default());
            }
            ScenePicture::Tutor(state) => {
                tutor::draw::body(canvas, state, settings, keymap, beside)
            }
            ScenePicture::Practice(practice) => {
                let shown = practice.slide(settings);
                let facts =
                    if text_shown == TextShown::AtEveryStep { shown.facts } else { Vec::new() };
                slide::draw(canvas, &Slide { facts, ..shown }, None, beside);
                canvas.note_parts(|| {
                    practice.entry(settings).filter(|_| lines.is_none()).map(Part::Answer)
                });
            }
        }

        let title = match (text_shown, picture) {
            (TextShown::AtEveryStep, ScenePicture::Tutor(state)) => {
                tutor::draw::stages(state, settings)
            }
            (TextShown::AtEveryStep, ScenePicture::Practice(_)) => Title::named("Practice"),
            _ => Title::named(&self.lesson.title),
        };
        let scene =
            format!("scene {}/{}", self.scene_number(), self.lesson.numbered_scenes().len());
        canvas.note(|contents| contents.status.clone_from(&scene));
        let status = match pages.map(|pages| (pages.has_more_above(), pages.has_more_below())) {
            None | Some((false, false)) => Status::Words(scene),
            Some((above, below)) => Status::More { above, below },
        };
        header::draw(canvas, title, status);
    }
}

//! The lesson file or the progress file to open.

use crate::files::{self, LessonOrProgress};
use crate::text::Prose;
use crate::tui::screen::Effect;
use crate::tui::screen::Outcome;
use crate::tui::screens::lesson::LessonScreen;
use crate::tui::widgets::form::{Complaint, Field, Form, field_kinds::path};

pub fn form() -> Form {
    let advice =
        "Write the path of a .toml lesson or of a progress file, or drop the file on this window.";
    Form::new(
        "Open a lesson file",
        advice,
        [Field::new("File", ""), Field::new("Scene", "1")],
        |[file, scene]| {
            let path = file.read(|text| match text.trim() {
                "" => Err(Complaint::new("no file is named yet", "")),
                text => Ok((path(text), Prose::default())),
            })?;
            let scene = scene.text().to_owned();
            let read = move || {
                let lesson = match files::read_lesson_or_progress(&path)? {
                    LessonOrProgress::Lesson(lesson) => {
                        LessonScreen::of_file(lesson).read_from(&path)
                    }
                    LessonOrProgress::Progress(progress) => return Ok(Outcome::Merge(progress)),
                };
                Ok(match lesson.at_scene(&scene, &Default::default()) {
                    Ok(screen) => Outcome::replace_with(screen),
                    Err(error) => Outcome::Refuse { field: 1, why: error.cause().to_owned() },
                })
            };
            Some(Box::new(move |_| Outcome::Effect(Effect::Read(Box::new(read)))))
        },
    )
}

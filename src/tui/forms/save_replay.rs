//! The file to save a replay in.

use crate::print::Format;
use crate::tui::screen::Effect;
use crate::tui::screen::Outcome;
use crate::tui::subject::Subject;
use crate::tui::widgets::form::{Field, Form};

pub fn form(subject: Subject) -> Form {
    let advice = "One web page that takes the same steps, with nothing to install. An existing file is never overwritten.";
    let title = match subject {
        Subject::Lesson(_) => "Save a replay of this lesson",
        Subject::Problem(..) => "Save a replay",
    };
    Form::new(title, advice, [Field::file_named("replay", Format::Html)], move |[file]| {
        let ((path, _), subject) =
            (file.file_to_write(&[Format::Html])?, Box::new(subject.clone()));
        Some(Box::new(move |_| Outcome::Effect(Effect::SaveReplay(path, subject))))
    })
}

//! The file to save a replay in.

use std::rc::Rc;

use crate::print::Format;
use crate::text::Charset;
use crate::tui::replay::{Replay, Subject};
use crate::tui::screen::Outcome;
use crate::tui::shell::effect::Effect;
use crate::tui::widgets::form::{Field, Form};

pub fn form(subject: Subject) -> Form {
    let advice = "One web page that steps through the same frames, with nothing to install. An existing file is never overwritten.";
    let title = match subject {
        Subject::Lesson(_) => "Save a replay of this lesson",
        Subject::Problem(..) => "Save a replay",
    };
    let subject = Rc::new(subject);
    Form::new(title, advice, [Field::file_named("replay", Format::Html)], move |[file]| {
        let ((path, _), subject) = (file.file_to_write(&[Format::Html])?, Rc::clone(&subject));
        // A browser draws the symbols even where this terminal cannot.
        Some(Box::new(move |_| match Replay::record(&subject, Charset::Unicode) {
            Ok(replay) => Outcome::Effect(Effect::save(path, move |out, _| replay.write(out))),
            Err(too_long) => Outcome::Refuse { field: 0, why: too_long.to_string() },
        }))
    })
}

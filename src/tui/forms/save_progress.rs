//! The file to save a student's progress in.

use crate::files;
use crate::print::Format;
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Field, Form};

pub fn form() -> Form {
    let advice = "Give the file to your instructor, or open it on another device with \"Open a lesson file\".";
    let file = Field::file_named("my-progress", Format::Json);
    Form::new("Save my progress", advice, [file], |[file]| {
        let (path, _) = file.file_to_write(&[Format::Json])?;
        Some(Box::new(move |settings| {
            let text = files::to_text(settings.progress());
            Outcome::save(path, move |out, _| out.write_all(text?.as_bytes()))
        }))
    })
}

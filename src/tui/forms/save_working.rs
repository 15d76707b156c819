//! The file to save a problem's working in.

use std::rc::Rc;

use crate::board::View;
use crate::print::{self, Format};
use crate::teaching::Problem;
use crate::teaching::Style;
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Field, Form};

const FORMATS: &[Format] = &[Format::Text, Format::Markdown, Format::Latex, Format::Python];

pub fn form(problem: Problem, style: Style, last_format: Format) -> Form {
    let advice = "End the name in .txt, .md or .tex, or in .py for the program. An existing file is never overwritten.";
    let problem = Rc::new(problem);
    let suggested = if style.view == View::Code { Format::Python } else { last_format };
    let file = Field::file_named("working", suggested);
    Form::new("Save the working", advice, [file], move |[file]| {
        let ((path, format), problem) = (file.file_to_write(FORMATS)?, Rc::clone(&problem));
        Some(Box::new(move |settings| {
            let mut style = style;
            match format {
                Format::Python => style.view = View::Code,
                _ => settings.format = format,
            }
            Outcome::save(path, move |out, charset| {
                format
                    .paper()
                    .print(out, charset, |printer| print::problem(printer, &problem, style))
            })
        }))
    })
}

/// The student's own lines, as they were typed.
pub fn of_a_student(lines: String) -> Form {
    let advice = "Your own lines, as text. An existing file is never overwritten.";
    let file = Field::file_named("my-working", Format::Text);
    Form::new("Save your working", advice, [file], move |[file]| {
        let ((path, _), lines) = (file.file_to_write(&[Format::Text])?, lines.clone());
        Some(Box::new(move |_| Outcome::save(path, move |out, _| writeln!(out, "{lines}"))))
    })
}

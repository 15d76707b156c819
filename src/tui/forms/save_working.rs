//! The file to save a problem's working in.

use std::rc::Rc;

use crate::board::{Style, View};
use crate::print::{self, Paper};
use crate::teaching::Problem;
use crate::tui::screen::Outcome;
use crate::tui::shell::effect::Effect;
use crate::tui::widgets::form::{Field, Form};

pub(super) const PAPERS: [(&str, &str, Paper); 3] = [
    ("txt", "text", Paper::Text),
    ("md", "Markdown", Paper::Markdown),
    ("tex", "LaTeX", Paper::Latex),
];

pub fn form(problem: Problem, style: Style) -> Form {
    let advice = "End the name in .txt, .md or .tex, or in .py for the program. An existing file is never overwritten.";
    let problem = Rc::new(problem);
    let kinds = [&PAPERS[..], &[("py", "a Python program", Paper::Python)]].concat();
    let name = if style.view == View::Code { "working.py" } else { "working.txt" };
    Form::new("Save the working", advice, [Field::new("File", name)], move |[file]| {
        let ((path, paper), problem) = (file.file_to_write(&kinds)?, Rc::clone(&problem));
        let style =
            if paper == Paper::Python { Style { view: View::Code, ..style } } else { style };
        let effect = Effect::save(path, move |out, charset| {
            paper.print(out, charset, |printer| print::problem(printer, &problem, style))
        });
        Some(Box::new(move || Outcome::Effect(effect)))
    })
}

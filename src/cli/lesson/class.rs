//! The progress of a class: one row for each student's file.

use std::io::{self, Write};
use std::path::PathBuf;

use serde::Serialize;

use super::list::{self, Summary};
use crate::cli::{Console, Failure, Finding};
use crate::files;
use crate::print::Format;
use crate::teaching::lessons::progress::{Progress, Status};
use crate::teaching::lessons::{CORE_LESSONS, COURSE};
use crate::text::{Passage, Prose, count, harmless, listed};

const COLUMNS: [&str; 7] =
    ["file", "finished", "lessons finished", "test unaided", "test questions", "revisit", "error"];

struct Student {
    file: String,
    progress: Result<Progress, String>,
}

#[derive(Serialize)]
struct Json<'a> {
    students: Vec<StudentFields<'a>>,
}

#[derive(Serialize)]
struct StudentFields<'a> {
    file: &'a str,
    #[serde(flatten)]
    found: Found<'a>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Found<'a> {
    Lessons(Vec<Summary>),
    Error(&'a str),
}

pub fn run(paths: &[PathBuf], format: Format, console: &Console) -> Result<Finding, Failure> {
    let read = |path: &PathBuf| Student {
        file: path.to_string_lossy().into_owned(),
        progress: files::read_progress(path),
    };
    let (students, course) = (Vec::from_iter(paths.iter().map(read)), list::course());
    let fields = students.iter().map(|student| StudentFields {
        file: &student.file,
        found: match &student.progress {
            Ok(progress) => Found::Lessons(list::with_progress(&course, progress)),
            Err(why) => Found::Error(why),
        },
    });
    match format {
        Format::Csv => console.write(|out| as_csv(&students, out))?,
        _ => console.page(format, &Json { students: fields.collect() }, &in_words(&students))?,
    }
    let are_all_read = students.iter().all(|student| student.progress.is_ok());
    Ok(if are_all_read { Finding::Fine } else { Finding::Wrong })
}

fn in_words(students: &[Student]) -> Vec<Passage> {
    let row = |student: &Student| {
        let words =
            student.progress.as_ref().map_or_else(|why| format!("Not read: {why}"), standing);
        (Prose::from(harmless(&student.file)), Prose::from(words))
    };
    let read = || students.iter().filter_map(|student| student.progress.as_ref().ok());
    let advised = (0..COURSE.len()).filter_map(|lesson| {
        let times =
            read().filter(|progress| progress.to_revisit().any(|own| own == lesson)).count();
        (times > 0).then(|| (COURSE[lesson].0.into(), count(times, "student").into()))
    });
    let mut passages = vec![Passage::Table(students.iter().map(row).collect())];
    match Vec::from_iter(advised) {
        none if none.is_empty() => {
            passages.push(Passage::paragraph("No student has a lesson to revisit."))
        }
        rows => passages
            .extend([Passage::Heading("Advised to revisit".to_owned()), Passage::Table(rows)]),
    }
    passages
}

fn standing(progress: &Progress) -> String {
    let test = progress.test_result().map_or("no test".to_owned(), |result| {
        format!("test {} of {} unaided", result.unaided, result.questions)
    });
    let revisit = match names(progress.to_revisit()) {
        none if none.is_empty() => String::new(),
        names => format!("; revisit {}", listed(&names, "and")),
    };
    format!("{} of {CORE_LESSONS} finished; {test}{revisit}", progress.finished())
}

fn as_csv(students: &[Student], out: &mut dyn Write) -> io::Result<()> {
    // In some countries a spreadsheet splits a bare cell at a semicolon.
    let mut table =
        csv::WriterBuilder::new().quote_style(csv::QuoteStyle::NonNumeric).from_writer(out);
    table.write_record(COLUMNS)?;
    for Student { file, progress } in students {
        let (error, progress) = (progress.as_ref().err(), progress.as_ref().ok());
        let result = progress.and_then(Progress::test_result);
        let finished = progress.map(|progress| {
            names((0..COURSE.len()).filter(|lesson| progress.status(*lesson) == Status::Finished))
        });
        let cells = [
            Some(as_text(file)),
            progress.map(|progress| progress.finished().to_string()),
            finished.map(|names| names.join(" ")),
            result.map(|result| result.unaided.to_string()),
            result.map(|result| result.questions.to_string()),
            progress.map(|progress| names(progress.to_revisit()).join(" ")),
            error.map(|why| as_text(why)),
        ];
        table.write_record(cells.map(Option::unwrap_or_default))?;
    }
    table.flush()
}

/// A spreadsheet takes some cells for formulas, numbers or dates. An apostrophe makes a cell text.
fn as_text(cell: &str) -> String {
    let cell = harmless(cell);
    let is_plain = cell.starts_with(char::is_alphabetic) || cell.starts_with(['/', '.', '\\']);
    if is_plain { cell } else { format!("'{cell}") }
}

fn names(lessons: impl Iterator<Item = usize>) -> Vec<&'static str> {
    lessons.map(|lesson| COURSE[lesson].0).collect()
}

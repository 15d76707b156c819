//! The list of the course, with a student's progress.

use serde::Serialize;

use crate::cli::{Console, Failure, Finding};
use crate::print::Format;
use crate::teaching::lessons::progress::{Progress, Status, TestResult};
use crate::teaching::lessons::{CORE_LESSONS, COURSE, Lesson, TEST, built_in};
use crate::text::{Passage, harmless, prose};

#[derive(Clone, Serialize)]
pub struct Summary {
    name: String,
    pub title: String,
    pub scenes: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    progress: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shown: Option<bool>,
    /// Only the test has this field. It is null until the test has been taken.
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<Option<TestResult>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct List {
    lessons: Vec<Summary>,
}

impl Summary {
    pub fn new(name: &str, lesson: &Lesson) -> Self {
        Self {
            name: harmless(name),
            title: lesson.title.clone(),
            scenes: lesson.numbered_scenes().len(),
            progress: None,
            shown: None,
            result: None,
            warnings: lesson.warnings.clone(),
        }
    }
}

pub fn course() -> Vec<Summary> {
    let summary = |index: usize| Some(Summary::new(COURSE[index].0, &built_in(index, 0)?));
    (0..COURSE.len()).filter_map(summary).collect()
}

pub fn with_progress(course: &[Summary], progress: &Progress) -> Vec<Summary> {
    let summary = |(index, lesson): (usize, &Summary)| {
        let status = progress.status(index);
        let name = match status {
            Status::New => "new",
            Status::Started | Status::Shown => "started",
            Status::Finished => "finished",
        };
        Summary {
            progress: Some(name),
            shown: Some(status == Status::Shown),
            result: (index == TEST).then(|| progress.test_result().cloned()),
            ..lesson.clone()
        }
    };
    course.iter().enumerate().map(summary).collect()
}

pub fn run(format: Format, console: &Console) -> Result<Finding, Failure> {
    let saved = console.saved::<Progress>();
    let progress = saved.get();
    if saved.is_unusable {
        console.note(
            "the progress file is damaged or from a newer tutor, so every lesson is listed as new",
        );
    }
    let lessons = with_progress(&course(), progress);
    let rows = lessons.iter().enumerate().map(|(index, lesson)| {
        let mark = progress.mark(index, lesson.scenes).map(|mark| format!(" ({mark})"));
        let optional = (index >= CORE_LESSONS).then_some("Optional: ");
        (prose![lesson.name.as_str()], prose![optional, lesson.title.as_str(), mark])
    });
    let start = match progress.lesson_to_open().map(|index| COURSE[index].0) {
        Some(first) if progress.is_new() => {
            format!("Each lesson leads on to the next. Start with: crc-tutor lesson {first}")
        }
        Some(next) => format!("Go on with: crc-tutor lesson {next}"),
        None => "The course is finished. To practise, run: crc-tutor practice".to_owned(),
    };
    let page = [Passage::Table(rows.collect()), Passage::paragraph(start)];
    console.page(format, &List { lessons }, &page)?;
    Ok(Finding::Fine)
}

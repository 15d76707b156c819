use std::path::{Path, PathBuf};

use clap::ValueHint;
use serde::Serialize;

use super::options::{Damage, Start, StyleOptions, Tampering, formats};
use super::{Console, Failure, Finding, input};
use crate::files;
use crate::print::Format;
use crate::teaching::TextbookProblem;
use crate::teaching::lessons::progress::{Progress, Status, TestResult};
use crate::teaching::lessons::{CORE_LESSONS, COURSE, Lesson, TEST, built_in, place_of};
use crate::text::{Passage, count, harmless, listed, prose};
use crate::tui::{LessonScreen, Steps, Subject};

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Html];

#[derive(clap::Args)]
pub struct Args {
    /// A lesson of the course, by name, or a lesson file; leave it out for the list
    #[arg(value_name = "NAME|FILE", value_hint = ValueHint::FilePath)]
    lesson: Option<PathBuf>,
    /// Only check the file
    #[arg(long, requires = "lesson")]
    check: bool,
    /// Open the lesson at this scene, counted from 1, or at its end
    #[arg(
        long,
        value_name = "N|end",
        requires = "lesson",
        conflicts_with = "check",
        allow_negative_numbers = true
    )]
    scene: Option<String>,
    /// The number that the test's problems are made from
    #[arg(long, value_name = "N", requires = "lesson", conflicts_with = "check")]
    seed: Option<u64>,
    /// How to print the list or the check; html makes the lesson a page that steps in a browser
    #[arg(long, value_parser = formats(FORMATS))]
    format: Option<Format>,
    #[command(flatten, next_help_heading = "Within the scene")]
    step: InTheScene,
}

#[derive(clap::Args)]
struct InTheScene {
    #[command(flatten)]
    start: Start,
    #[command(flatten)]
    style: StyleOptions,
    #[command(flatten)]
    damage: Damage,
    #[command(flatten)]
    tampering: Tampering,
}

impl InTheScene {
    fn is_given(&self) -> bool {
        self.start.is_given() || self.style.is_given() || self.damage.is_given()
    }

    fn apply(&self, screen: &mut LessonScreen, console: &Console) -> Result<(), Failure> {
        let tutor = match screen.steps() {
            Some(Steps::Watched(tutor)) => tutor,
            Some(Steps::Practised(attempt))
                if !self.style.is_given() && !self.damage.is_given() =>
            {
                return self.start.move_to_the_question(attempt);
            }
            _ => {
                return Err("this scene has no steps to open in that way; give only --scene".into());
            }
        };
        if self.damage.is_given() {
            tutor.problem.textbook_mut().map(TextbookProblem::stop_tampering);
            let channel = tutor.problem.channel_mut().ok_or("this scene has no bits to flip")?;
            input::damage(channel, &self.damage, console)?;
            self.tampering.apply(&mut tutor.problem)?;
        }
        tutor.view = self.style.view.unwrap_or(tutor.view);
        self.start.move_to_the_step(tutor, self.style.in_format(Format::Text).1.pace)
    }
}

#[derive(Serialize)]
struct Summary {
    name: String,
    title: String,
    scenes: usize,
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
    fn new(name: &str, lesson: &Lesson) -> Self {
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

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let format = console.format(args.format, FORMATS)?;
    let is_replay = format == Format::Html;
    if is_replay && (args.lesson.is_none() || args.check || args.scene.is_some()) {
        return Err("a replay is made of one lesson, with no --check or --scene, as in: crc-tutor lesson xor --output xor.html".into());
    }
    if args.step.is_given() && (args.lesson.is_none() || args.check || is_replay) {
        return Err("a step, a view and flips are for a lesson that is played, as in: crc-tutor lesson sender --scene 3 --at \"row 2\"".into());
    }
    let Some(path) = &args.lesson else {
        return list(format, console);
    };
    let name = path.to_string_lossy();
    let (in_course, seed) = (place_of(&name), args.seed.unwrap_or_else(files::entropy));
    if args.seed.is_some() && in_course != Some(TEST) {
        return Err("only the lesson test has a seed".into());
    }
    let lesson =
        in_course.and_then(|index| built_in(index, seed)).map_or_else(|| from_file(path), Ok)?;
    if is_replay {
        return console.replay(&Subject::Lesson(lesson));
    }
    if !args.check {
        let saved = console.saved();
        let open =
            if args.seed.is_some() { LessonScreen::with_seed } else { LessonScreen::in_course };
        let resumed = in_course.and_then(|index| open(index, saved.get(), seed));
        let screen = resumed.unwrap_or_else(|| LessonScreen::of_file(lesson).read_from(path));
        return play(screen, args, saved.get(), console);
    }
    for warning in &lesson.warnings {
        console.note(&format!("{}, {warning}", harmless(&name)));
    }
    let summary = Summary::new(&name, &lesson);
    let warned = (!lesson.warnings.is_empty())
        .then(|| format!(", and {}", count(lesson.warnings.len(), "warning")));
    let verdict = format!(
        "No mistakes in \"{}\": {}{}.",
        summary.title,
        count(summary.scenes, "scene"),
        warned.unwrap_or_default()
    );
    console.page(format, &summary, &[Passage::paragraph(verdict)])?;
    Ok(Finding::Fine)
}

fn play(
    mut screen: LessonScreen,
    args: &Args,
    progress: &Progress,
    console: &Console,
) -> Result<Finding, Failure> {
    // A step is a step of the first scene, unless another scene is given.
    match args.scene.as_deref().or(args.step.is_given().then_some("1")) {
        Some(number) => {
            screen = screen.at_scene(number, progress).map_err(Failure::in_argument("--scene"))?
        }
        None if screen.is_at_the_start() => {}
        None => console.open_with_notice("Resumed where you left off."),
    }
    if args.step.is_given() {
        screen = screen.at_its_steps();
        args.step.apply(&mut screen, console)?;
    }
    console.open(screen)
}

fn from_file(path: &Path) -> Result<Lesson, Failure> {
    if path.extension().is_none() && !path.exists() {
        let (name, names) =
            (harmless(&path.to_string_lossy()), listed(&COURSE.map(|(name, _)| name), "and"));
        return Err(format!("there is no lesson or file '{name}'; the lessons are {names}").into());
    }
    Ok(files::read_lesson(path)?)
}

fn list(format: Format, console: &Console) -> Result<Finding, Failure> {
    let saved = console.saved::<Progress>();
    let progress = saved.get();
    if saved.is_unusable {
        console.note(
            "the progress file is damaged or from a newer tutor, so every lesson is listed as new",
        );
    }
    let summary = |index: usize| {
        let status = progress.status(index);
        let name = match status {
            Status::New => "new",
            Status::Started | Status::Shown => "started",
            Status::Finished => "finished",
        };
        Some(Summary {
            progress: Some(name),
            shown: Some(status == Status::Shown),
            result: (index == TEST).then(|| progress.test_result().cloned()),
            ..Summary::new(COURSE[index].0, &built_in(index, 0)?)
        })
    };
    let lessons: Vec<Summary> = (0..COURSE.len()).filter_map(summary).collect();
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

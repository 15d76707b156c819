mod class;
mod list;
mod playing;

use std::path::{Path, PathBuf};

use clap::ValueHint;

use super::options::formats;
use super::{Console, Failure, Finding};
use crate::files::{self, LessonOrProgress};
use crate::print::Format;
use crate::teaching::lessons::progress::{Move, Progress};
use crate::teaching::lessons::{COURSE, Lesson, TEST, built_in, place_of};
use crate::text::{Passage, count, harmless, listed};
use crate::tui::{LessonScreen, Subject};
use list::Summary;
use playing::InTheScene;

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Html, Format::Csv];
const OF_A_LESSON: &[Format] = &[Format::Text, Format::Json, Format::Html];
const OF_A_CLASS: &[Format] = &[Format::Text, Format::Json, Format::Csv];

#[derive(clap::Args)]
pub struct Args {
    /// A lesson of the course, by name, a lesson file, or a progress file to add to yours; leave it out for the list
    #[arg(value_name = "NAME|FILE", value_hint = ValueHint::FilePath)]
    lesson: Option<PathBuf>,
    /// Print a row for each of these progress files
    #[arg(long, value_name = "FILE", num_args = 1.., conflicts_with = "lesson", value_hint = ValueHint::FilePath)]
    progress: Vec<PathBuf>,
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
    /// How to print; html makes the lesson a page that steps in a browser, and csv is for --progress
    #[arg(long, value_parser = formats(FORMATS))]
    format: Option<Format>,
    #[command(flatten, next_help_heading = "Within the scene")]
    step: InTheScene,
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let offered = if args.progress.is_empty() { OF_A_LESSON } else { OF_A_CLASS };
    let format = console.format(args.format, offered)?;
    if !offered.contains(&format) {
        return Err("--format csv is for --progress, and --format html is for a lesson".into());
    }
    let is_replay = format == Format::Html;
    if is_replay && (args.lesson.is_none() || args.check || args.scene.is_some()) {
        return Err("a replay is made of one lesson, with no --check or --scene, as in: crc-tutor lesson xor --output xor.html".into());
    }
    if args.step.is_given() && (args.lesson.is_none() || args.check || is_replay) {
        return Err("a step, a view and flips are for a lesson that is played, as in: crc-tutor lesson sender --scene 3 --at \"row 2\"".into());
    }
    let Some(path) = &args.lesson else {
        return match args.progress.as_slice() {
            [] => list::run(format, console),
            paths => class::run(paths, format, console),
        };
    };
    let name = path.to_string_lossy();
    let (in_course, seed) = (place_of(&name), args.seed.unwrap_or_else(files::entropy));
    if args.seed.is_some() && in_course != Some(TEST) {
        return Err("only the lesson test has a seed".into());
    }
    let built_in = in_course.and_then(|index| built_in(index, seed)).map(LessonOrProgress::Lesson);
    let lesson = match built_in.map_or_else(|| from_file(path), Ok)? {
        LessonOrProgress::Lesson(lesson) => lesson,
        LessonOrProgress::Progress(_)
            if is_replay || args.check || args.scene.is_some() || args.step.is_given() =>
        {
            return Err(
                "this is a progress file, and no lesson; to read it, give it to --progress".into(),
            );
        }
        LessonOrProgress::Progress(progress) => return add(progress, format, console),
    };
    if is_replay {
        return console.replay(&Subject::Lesson(lesson));
    }
    if !args.check {
        let saved = console.saved();
        let open =
            if args.seed.is_some() { LessonScreen::with_seed } else { LessonScreen::in_course };
        let resumed = in_course.and_then(|index| open(index, saved.get(), seed));
        let screen = resumed.unwrap_or_else(|| LessonScreen::of_file(lesson).read_from(path));
        return playing::play(screen, args, saved.get(), console);
    }
    check(&name, &lesson, format, console)
}

fn check(
    name: &str,
    lesson: &Lesson,
    format: Format,
    console: &Console,
) -> Result<Finding, Failure> {
    for warning in &lesson.warnings {
        console.note(&format!("{}, {warning}", harmless(name)));
    }
    let summary = Summary::new(name, lesson);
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

fn add(progress: Progress, format: Format, console: &Console) -> Result<Finding, Failure> {
    let mut saved = console.saved::<Progress>();
    saved.change(Move::Merged(progress));
    let set_aside = saved
        .save(&*console.store)
        .map_err(|error| format!("progress cannot be saved here: {error}"))?;
    if let Some(name) = set_aside {
        console.note(&format!("your own progress file was damaged or newer; it is kept as {name}"));
    }
    console.note("the file's progress is added to yours");
    list::run(format, console)
}

fn from_file(path: &Path) -> Result<LessonOrProgress, Failure> {
    if path.extension().is_none() && !path.exists() {
        let (name, names) =
            (harmless(&path.to_string_lossy()), listed(&COURSE.map(|(name, _)| name), "and"));
        return Err(format!("there is no lesson or file '{name}'; the lessons are {names}").into());
    }
    Ok(files::read_lesson_or_progress(path)?)
}

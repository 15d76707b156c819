//! The page after a lesson's last scene: what was done unaided, and where to go next.

use super::words::Words;
use crate::teaching::lessons::advice::{MarkedQuestion, lessons_to_revisit};
use crate::teaching::lessons::progress::{Progress, Status, TestResult};
use crate::teaching::lessons::{CORE_LESSONS, COURSE, Lesson, TEST, built_in};
use crate::teaching::practice::Credit;
use crate::text::{Charset, Prose, Role, Span, listed, prose};
use crate::tui::action::Action;
use crate::tui::keymap::key_in_text;

/// A visit in which nothing was answered leaves the last result as it is.
pub fn test_result(marked: &[MarkedQuestion<'_>]) -> Option<TestResult> {
    let revisit =
        lessons_to_revisit(marked).into_iter().map(|revisit| COURSE[revisit.lesson].0.to_owned());
    marked.iter().any(|question| question.credit.is_some()).then(|| TestResult {
        questions: marked.len(),
        unaided: marked.iter().filter(|question| question.is_unaided()).count(),
        revisit: revisit.collect(),
    })
}

pub fn of_a_file(lesson: &Lesson, marked: &[MarkedQuestion<'_>]) -> Words {
    let mut topics: Vec<String> = Vec::new();
    for question in marked.iter().filter(|question| !question.is_unaided()) {
        let topic = format!("\"{}\"", question.topic);
        if !topics.contains(&topic) {
            topics.push(topic);
        }
    }
    let revisit = (!topics.is_empty())
        .then(|| prose![Role::Strong.on("Revisit"), format!(" {}.", listed(&topics, "and"))]);
    let results = lines(tallies(marked).chain(revisit));
    Words::new("End of the lesson", paragraphs([Some(lesson.title.as_str().into()), results]))
}

/// The first scene that keeps a lesson of the course from being done.
fn open_question(lesson: &Lesson, index: usize, progress: &Progress) -> Option<usize> {
    let is_unfinished = progress.status(index) == Status::Shown
        || progress.to_revisit().any(|advised| advised == index);
    let is_open =
        |at: &usize| lesson.scenes[*at].asks_something() && !progress.has_solved(index, *at);
    (0..lesson.scenes.len()).find(is_open).filter(|_| is_unfinished)
}

/// The test's marked questions are not asked again, and its advice comes before its last scene.
pub fn question_to_return_to(lesson: &Lesson, index: usize, progress: &Progress) -> Option<usize> {
    let is_advised_to_go_on = index == TEST && progress.advised_after(TEST).is_some();
    open_question(lesson, index, progress)
        .filter(|at| lesson.scenes[*at].revisit.is_none() && !is_advised_to_go_on)
}

pub fn in_the_course(
    lesson: &Lesson,
    index: usize,
    marked: &[MarkedQuestion<'_>],
    progress: &Progress,
) -> Words {
    let (menu, is_the_test) = (key(Action::Menu), index == TEST);
    let mut open = open_question(lesson, index, progress).map(|at| {
        let (noun, heading) = (if is_the_test { "test" } else { "lesson" }, &lesson.scenes[at].heading);
        let number = lesson.numbered_scenes().partition_point(|scene| *scene <= at);
        format!("The {noun} is not yet done. You have not answered scene {number}, \"{heading}\", yourself. ")
    });
    let to_revisit = |purpose: Prose| prose!["Press ", key(Action::Revisit), " to ", purpose, "."];
    let revisit = match progress.advised_after(index) {
        _ if question_to_return_to(lesson, index, progress).is_some() => {
            Some(prose![open.take(), to_revisit("go there".into())])
        }
        Some(TEST) => Some(to_revisit("take the test again, with new problems".into())),
        Some(advised) => {
            let why = (!is_the_test).then_some(", as your last test advises");
            Some(to_revisit(prose!["revisit ", title(advised), why]))
        }
        None => None,
    };
    let again = is_the_test.then(|| {
        let title = Role::Strong.on(&lesson.title);
        prose![
            open,
            "For a new test, press ",
            menu.clone(),
            ", choose The course, and then ",
            title,
            "."
        ]
    });
    let onward = match title(index + 1) {
        Some(title) if is_the_test => prose![
            "The course ends with this test, and the lessons after it are optional. Next: ",
            title,
            "."
        ],
        Some(title) if index >= CORE_LESSONS => prose!["Next optional lesson: ", title, "."],
        Some(title) => prose!["Next in the course: ", title, "."],
        None => {
            prose!["That was the last lesson. To practise, press ", menu, " and choose Practice."]
        }
    };
    let text = paragraphs([lines(tallies(marked)), advice(marked), revisit, again, Some(onward)]);
    Words::new(if is_the_test { "End of the test" } else { "End of the lesson" }, text)
}

fn advice(marked: &[MarkedQuestion<'_>]) -> Option<Prose> {
    let revisits = lessons_to_revisit(marked).into_iter();
    let revisits =
        revisits.map(|revisit| prose!["Revisit ", title(revisit.lesson), ". ", revisit.reason]);
    let only_slips = marked.iter().any(|question| !question.is_unaided()).then(|| {
        prose![
            "No lesson is advised, because each wrong answer may be only a slip. For practice, press ",
            key(Action::Menu),
            " and choose Practice."
        ]
    });
    lines(revisits).or(only_slips)
}

/// A line for each way that questions were answered, which names those questions.
fn tallies<'a>(marked: &'a [MarkedQuestion<'_>]) -> impl Iterator<Item = Prose> + 'a {
    let groups = [
        ("Done unaided", Some(Credit::Unaided)),
        ("With help, at a later try, or after looking ahead", Some(Credit::Helped)),
        ("Shown to you", Some(Credit::Shown)),
        ("Passed over", None),
    ];
    groups.into_iter().filter_map(|(label, credit)| {
        let questions = marked.iter().filter(|question| question.credit == credit);
        let headings = Vec::from_iter(questions.map(|question| question.heading));
        let tally = format!(" ({} of {}): {}.", headings.len(), marked.len(), headings.join("; "));
        (!headings.is_empty()).then(|| prose![Role::Strong.on(label), tally])
    })
}

fn title(index: usize) -> Option<Span> {
    built_in(index, 0).map(|lesson| Role::Strong.on(format!("\"{}\"", lesson.title)))
}

fn key(action: Action) -> Span {
    key_in_text(action, Charset::Ascii)
}

fn lines(lines: impl Iterator<Item = Prose>) -> Option<Prose> {
    lines.reduce(|text, line| prose![text, "\n", line])
}

fn paragraphs<const N: usize>(paragraphs: [Option<Prose>; N]) -> Prose {
    paragraphs.into_iter().flatten().reduce(|text, more| prose![text, "\n\n", more]).into()
}

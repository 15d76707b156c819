//! The page after a lesson's last scene: what was done unaided, and where to go next.

use super::words::Words;
use crate::teaching::lessons::progress::Status;
use crate::teaching::lessons::{CORE_LESSONS, Lesson, TEST, built_in};
use crate::teaching::practice::Credit;
use crate::text::{Charset, Prose, Role, listed, prose};
use crate::tui::action::Action;
use crate::tui::keymap::key_in_text;

/// `credits` has one entry for each scene. `in_course` is the lesson's place and its standing.
pub fn last_words(
    lesson: &Lesson,
    credits: &[Option<Credit>],
    in_course: Option<(usize, Status)>,
) -> Words {
    let mut paragraphs = results(lesson, credits);
    let menu = || key_in_text(Action::Menu, Charset::Ascii);
    match in_course {
        None => paragraphs.insert(0, lesson.title.as_str().into()),
        Some((index, status)) => {
            let unfinished = (status == Status::Shown)
                .then_some("Some answers were only shown or passed over, so it is not yet done. ");
            let again = if index == TEST { "For a new test, press " } else { "To do it, press " };
            if status == Status::Shown || index == TEST {
                let title = Role::Strong.on(&lesson.title);
                paragraphs.push(prose![
                    unfinished,
                    again,
                    menu(),
                    ", choose The course, and then ",
                    title,
                    "."
                ]);
            }
            paragraphs.push(
                match built_in(index + 1, 0).map(|later| Role::Strong.on(later.title)) {
                    Some(title) if index == TEST => prose![
                        "The course ends with this test, and the lessons after it are optional. Next: ",
                        title,
                        "."
                    ],
                    Some(title) if index >= CORE_LESSONS => {
                        prose!["Next optional lesson: ", title, "."]
                    }
                    Some(title) => prose!["Next in the course: ", title, "."],
                    None => prose![
                        "That was the last lesson. To make it stick, press ",
                        menu(),
                        " and choose Easy problems."
                    ],
                },
            );
        }
    }
    let text = paragraphs.into_iter().reduce(|text, more| prose![text, "\n\n", more]);
    let is_the_test = in_course.is_some_and(|(index, _)| index == TEST);
    Words::new(if is_the_test { "End of the test" } else { "End of the lesson" }, text.into())
}

/// Only scenes that name something to revisit are reported on.
fn results(lesson: &Lesson, credits: &[Option<Credit>]) -> Vec<Prose> {
    let marked = || {
        lesson
            .scenes
            .iter()
            .zip(credits)
            .filter_map(|(scene, credit)| Some((scene, scene.revisit.as_ref()?, *credit)))
    };
    let group = |(label, credit): (&str, Option<Credit>)| {
        let headings: Vec<&str> = marked()
            .filter(|(.., own)| *own == credit)
            .map(|(scene, ..)| scene.heading.as_str())
            .collect();
        (!headings.is_empty()).then(|| {
            prose![
                Role::Strong.on(label),
                format!(" ({} of {}): {}.", headings.len(), marked().count(), headings.join("; "))
            ]
        })
    };
    let groups = [
        ("Done unaided", Some(Credit::Unaided)),
        ("With help, a look ahead or a second try", Some(Credit::Helped)),
        ("Shown to you", Some(Credit::Shown)),
        ("Not answered", None),
    ];
    let mut lessons: Vec<String> = Vec::new();
    for (_, revisit, _) in marked().filter(|(.., credit)| *credit != Some(Credit::Unaided)) {
        let name = format!("\"{revisit}\"");
        if !lessons.contains(&name) {
            lessons.push(name);
        }
    }
    let revisit = (!lessons.is_empty())
        .then(|| prose![Role::Strong.on("Revisit"), format!(" {}.", listed(&lessons, "and"))]);
    let lines = groups.into_iter().filter_map(group).chain(revisit);
    Vec::from_iter(lines.reduce(|text, line| prose![text, "\n", line]))
}

//! What is kept for a person across a restart, and with two tutors open.

use proptest::prelude::*;

use super::driver::*;
use crate::teaching::lessons::progress::{Move, Progress, Status, TestResult};
use crate::teaching::lessons::{CORE_LESSONS, COURSE, TEST};
use crate::tests::support::seeded;

fn beside(other: &Driver) -> Driver {
    Driver::in_store(Tutor::new(TextbookProblem::example().into()).welcoming(), other.store.clone())
}

#[test]
fn a_tutor_that_was_open_all_along_sees_the_other_tutors_progress() {
    let mut waiting = example();
    let mut listing = beside(&waiting);
    listing.choose("The course").lacks("at scene");
    beside(&waiting).choose("The course").press("Enter ]*7").shows("scene 8/8");
    listing.press("Down").shows("at scene 8 of 8").shows("▸ The key");
    waiting.choose("The course").shows("at scene 8 of 8").press("Enter").shows("scene 8/8");
}

#[test]
fn the_course_list_says_so_for_as_long_as_saving_fails() {
    let mut student = example().sized(40, 12);
    student.store.is_locked.set(true);
    student.choose("The course").press("Enter").shows("cannot be saved");
    student.press("]").lacks("cannot be saved").choose("The course").shows("cannot be saved");
    student.press("Down Up").shows("cannot be saved").shows("at scene 2");
    student.store.is_locked.set(false);
    student.press("Down Enter").choose("The course").lacks("cannot be saved");
    beside(&student).choose("The course").shows("at scene 2 of 8");
}

#[test]
fn a_question_that_was_solved_before_a_restart_does_not_block_the_way() {
    let mut student = lesson(0);
    student.press("]]").press("Right").shows("Type your answer").press("0 Enter").shows("Right.");
    let mut again = beside(&student);
    again.choose("The course").press("Enter").shows("scene 3/8").shows("→ next");
    again.press("Right").shows("scene 4/8").press("Right").shows("Type your answer");
}

fn writing(student: &mut Driver, data: &str) {
    student.choose("Why is my answer wrong?").click_on("Given  ").press("C-u").press(data);
    student.press("Tab C-u 1011 Enter").shows("[Your working]");
}

#[test]
fn a_working_is_saved_at_each_key_with_its_own_problem() {
    let mut student = example();
    writing(&mut student, "110");
    student.press("110000 Enter 1011 Enter 11");
    let mut again = beside(&student);
    again.choose("Why is my answer wrong?").shows("110").press("Enter 10").shows("3 1110");
    again.press("Esc");
    writing(&mut again, "111");
    again.lacks("110000").press("111000 Esc");
    // The same bits in another notation are the same problem.
    writing(&mut again, "x^2+x");
    again.shows("1 110000").lacks("111000");
    // The first tutor goes on from what the second has saved.
    student.press("Enter 1011").shows("3 1110").shows("4 1011");
}

#[test]
fn the_last_twenty_workings_are_kept_until_they_are_forgotten() {
    let mut student = example();
    for number in 0..21 {
        writing(&mut student, &format!("1{number:05b}"));
        student.press(&format!("mine{number}. Esc"));
    }
    let saved = |student: &Driver| student.store.files.borrow()["workings.json"].clone();
    let kept = Vec::from_iter((0..21).filter(|n| saved(&student).contains(&format!("mine{n}."))));
    assert_eq!(kept, Vec::from_iter(1..21));
    student.choose("Forget my workings").press("Enter").choose("Resume").shows("mine20");
    student.press("Esc").choose("Forget my workings").pick("Yes").shows("are forgotten");
    student.choose("Resume").lacks("mine20").press("C-z").lacks("mine20");
    assert!(!saved(&student).contains("mine") && !saved(&student).contains("1011"));
}

/// Students keep this file: it must open the same way in every release.
#[test]
fn version_1_of_the_workings_keeps_its_meaning() {
    let student = example();
    let file = r#"{"version": 1, "workings": [{"text": "110000\n\u001b1011",
        "problem": {"bits": "1001011", "key": "1101", "received": true, "low_first": true}}]}"#;
    student.store.files.borrow_mut().insert("workings.json".to_owned(), file.to_owned());
    let mut again = beside(&student);
    again.choose("Why is my answer wrong?").shows("[low-first]").press("Enter");
    again.shows("Received 1001011, key 1101").shows("1 110000");
    assert!(!again.text().contains('\x1b'));
}

#[test]
fn quitting_warns_only_where_the_working_was_not_saved() {
    for is_locked in [false, true] {
        let mut student = example();
        student.store.is_locked.set(is_locked);
        writing(&mut student, "110");
        assert_eq!(student.press("1 C-c").quit, !is_locked);
        if is_locked {
            student.shows("Quit again to discard your working.");
            assert!(!student.press("1 C-c").quit && student.press("C-c").quit);
        }
    }
}

#[test]
fn progress_that_is_saved_on_one_device_is_added_on_another() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.json");
    let mut at_home = lesson(0);
    at_home.press("]] 0 Enter ]*3").choose("My progress").paste(file.to_str().unwrap());
    at_home.press("Enter").shows("Saved mine.json");
    for is_dropped in [false, true] {
        let mut in_class = lesson(1);
        in_class.press("]]");
        match is_dropped {
            true => in_class.session.open_file(&file).unwrap(),
            false => {
                _ = in_class.choose("Open a lesson").paste(file.to_str().unwrap()).press("Enter")
            }
        }
        in_class.shows("is added to yours").shows("at scene 6 of 8").shows("at scene 3 of 7");
        assert!(in_class.app().settings.progress().has_solved(0, 2));
    }
}

fn moves() -> impl Strategy<Value = Progress> {
    let step =
        (0..5_usize, 0..CORE_LESSONS, 0..8_usize).prop_map(|(kind, lesson, scene)| match kind {
            0 => Move::Opened(lesson, scene),
            1 => Move::Solved(lesson, scene),
            2 => Move::Finished(lesson),
            3 => Move::Shown(lesson),
            _ => Move::Tested(TestResult {
                questions: 8,
                unaided: scene,
                revisit: vec![COURSE[lesson % TEST].0.to_owned()],
            }),
        });
    prop::collection::vec(step, 0..12).prop_map(|moves| {
        let mut progress = Progress::default();
        moves.iter().for_each(|step| progress.apply(step));
        progress
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn merging_loses_no_finished_lesson_no_answer_and_no_better_result(mine in moves(), theirs in moves()) {
        let mut merged = mine.clone();
        merged.apply(&Move::Merged(theirs.clone()));
        let score = |progress: &Progress| progress.test_result().map(|result| result.unaided);
        prop_assert_eq!(score(&merged), score(&mine).max(score(&theirs)));
        for lesson in 0..CORE_LESSONS {
            let is_finished = |progress: &Progress| progress.status(lesson) == Status::Finished;
            prop_assert_eq!(is_finished(&merged), is_finished(&mine) || is_finished(&theirs));
            for scene in (0..8).filter(|_| merged.to_revisit().all(|advised| advised != lesson)) {
                let was_solved = mine.has_solved(lesson, scene) || theirs.has_solved(lesson, scene);
                prop_assert_eq!(merged.has_solved(lesson, scene), was_solved);
            }
        }
        let mut twice = merged.clone();
        twice.apply(&Move::Merged(theirs));
        prop_assert_eq!(twice, merged);
    }
}

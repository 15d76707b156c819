//! What is kept for a person across a restart, and with two tutors open.

use super::driver::*;

fn beside(other: &Driver) -> Driver {
    Driver::in_store(Tutor::new(TextbookProblem::example().into()), other.store.clone())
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

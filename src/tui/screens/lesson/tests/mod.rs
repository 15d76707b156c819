mod answers;
mod course;
mod files;
mod presenting;
mod the_test;

use crate::teaching::lessons::{COURSE, Lesson, TEST, built_in};
use crate::tui::tests::driver::*;

fn of_file(text: &str) -> Driver {
    Driver::new(LessonScreen::of_file(Lesson::read(text).unwrap()))
}

fn screen(driver: &Driver) -> &LessonScreen {
    driver.app().screen().find().unwrap()
}

/// A scene of the course, both counted from 1, with the words under the picture.
fn scene(lesson_number: usize, number: usize) -> Driver {
    let mut driver = lesson(lesson_number - 1).sized(70, 44);
    driver.press(&format!("]*{}", number - 1));
    driver
}

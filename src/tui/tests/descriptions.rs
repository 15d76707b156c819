//! A description has the bits of its picture, and no others.

use super::driver::*;
use crate::teaching::lessons::COURSE;
use crate::teaching::{Exercises, Level, Seed};
use crate::tests::support::sample;
use crate::text::Action;
use crate::tui::contents::{Contents, Part};
use crate::tui::shell::draw::contents;

fn words_of_bits(text: &str) -> Vec<String> {
    let words = text.split(|c: char| !c.is_alphanumeric());
    let is_bits = |word: &&str| word.len() > 2 && word.chars().all(|c| "01".contains(c));
    words.filter(is_bits).map(str::to_owned).collect()
}

/// What is heard in place of the pictures, the bits in each of their lines, and the other words.
fn parts_of(Contents { picture, parts, .. }: &Contents) -> (String, Vec<String>, String) {
    let (mut heard, mut words) = (String::new(), String::new());
    let mut lines = Vec::from_iter(picture.iter().flat_map(|picture| &picture.lines));
    for part in parts {
        match part {
            Part::Description(items) => heard += &items.join(" "),
            Part::Figure(figure) => lines.extend(&figure.lines),
            Part::Paragraph(text) | Part::Remark(text) => words += &text.to_string(),
            _ => {}
        }
    }
    let bits = lines.iter().map(|line| line.to_string().replace(|c| c != '0' && c != '1', ""));
    (heard, bits.collect(), words)
}

/// Steps to the end as a clicker does, and gives each step's contents.
fn steps(mut driver: Driver) -> Vec<Contents> {
    driver.send(Event::RoomForAPicture(120, 60));
    let mut steps = vec![contents(driver.app())];
    let is_over = |driver: &Driver| {
        let (screen, is_at_summary) = (driver.app().screen(), Practice::is_at_summary);
        let lesson = screen.find::<LessonScreen>().map(LessonScreen::is_at_the_end);
        lesson.unwrap_or(screen.find().is_some_and(is_at_summary))
    };
    while driver.app().keymap().is_live(Action::Next) && !is_over(&driver) {
        steps.push(contents(driver.press("PageDown").app()));
    }
    steps
}

#[test]
fn no_description_has_bits_that_are_not_on_screen() {
    let practice =
        |seed| Driver::new(Practice::new(None, Exercises::new(Seed::Number(seed), Level::Medium)));
    let in_view = |view: usize| {
        let mut tutor = sending("1101011", "10011", &[3]);
        tutor.press(&format!("d v*{view}"));
        tutor
    };
    let drivers = sample(0..40).map(practice).chain([0, 2, 3, 4].map(in_view));
    for step in drivers.chain((0..COURSE.len()).map(lesson)).flat_map(steps) {
        let (heard, lines, words) = parts_of(&step);
        assert_eq!(heard.is_empty(), lines.is_empty(), "{words}");
        for bits in words_of_bits(&heard) {
            let is_shown = lines.iter().chain([&words]).any(|line| line.contains(&bits));
            assert!(is_shown, "{bits} of {heard:?} is not in {lines:?}");
        }
    }
}

#[test]
fn a_description_names_each_part_of_the_picture_rightly() {
    let heard = |driver: &mut Driver| parts_of(&contents(driver.app())).0;
    for (keys, description) in [
        ("Right*6", "On the board: window 0110, divisor 0000, result 0110, next window 1100."),
        (
            "Right*8",
            "On the board: key 1101, data 100100, dividend 100100000, quotient 111101, remainder 001.",
        ),
        ("Right*2 v", "On the board: the quotient so far is x⁵."),
        (
            "Right*2 v v",
            "From the left, the register's cells hold 100. The incoming bit is 1, and the feedback is 1.",
        ),
        (
            "f Right Space Enter",
            "On the board: key 1101, dividend 110100001. The dividend's bit 2 is marked.",
        ),
        (
            "f Right Space",
            "Sent 100100001. Received 110100001. Error pattern 010000000. The cursor is at bit 2.",
        ),
    ] {
        let heard = heard(example().press(keys)).replace('\u{a0}', " ");
        assert!(heard.starts_with(description), "{heard}");
    }
}

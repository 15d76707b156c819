//! Addresses: whatever is on screen, its words open the same screen.

use proptest::prelude::*;

use crate::cli::{self, Finding};
use crate::teaching::lessons::COURSE;
use crate::tests::support::*;
use crate::tui::Host;
use crate::tui::tests::driver::*;

fn opened(line: &str, store: &Memory) -> Driver {
    let words = shell_words::split(&format!("crc-tutor {line}")).unwrap();
    let words = Vec::from_iter(words.into_iter().map(Into::into));
    let Some(Finding::Opens(opening)) = cli::obey(&words, Ok(()), store.clone()) else {
        panic!("{line} opens nothing");
    };
    Driver::hosted(opening.screen, store.clone(), None).sized(100, 50)
}

fn line(tutor: &Driver) -> String {
    tutor.app().addressed().unwrap().1.line()
}

/// The problem, its flips, the step and the view, read from the screen's state and not from its words.
fn place(tutor: &Driver) -> String {
    let (screen, settings) = (tutor.app().addressed().unwrap().0, &tutor.app().settings);
    let lesson = screen.find::<LessonScreen>();
    let is_asking = lesson.is_some_and(LessonScreen::asks_a_question);
    let stepping = screen.find::<Tutor>().filter(|_| !is_asking).map(|tutor| {
        let board = tutor.slide(settings).board.map(|board| board.description());
        let word = tutor.problem.word().map(|word| (word.bits, word.flips, word.presenter.order()));
        format!(
            "{:?} {:?} {:?} {word:?} {board:?}",
            tutor.place(settings),
            tutor.view,
            tutor.pace(settings)
        )
    });
    let practice = screen.find::<Practice>().filter(|_| !is_asking).map(|practice| {
        let (problem, question) =
            (&practice.attempt.problem, practice.attempt.name_of_the_question());
        format!("{:?} {:?} {:?} {question:?}", problem.given(), problem.key(), problem.side())
    });
    let scene =
        lesson.map(|lesson| (&lesson.lesson.title, lesson.scene_number(), lesson.is_at_the_end()));
    format!("{scene:?} {stepping:?} {practice:?} {:?}", screen.own_working())
}

const STARTS: &[&str] = &[
    "",
    "1101011011 10011",
    "0x2F 'x^4 + x + 1'",
    "1011 1101 --low-first",
    "'x^6 + x' 1011 --received --word-bits 9",
    "1001011 1101 --received --low-first",
    "'text:it'\\''s \"$5\"' 100000111",
    "divide 110101 101 --at start",
    "divide 11 10011 --low-first --at start",
    "standard CRC-32 text:Hi",
    "standard 'width=8 poly=0x31 init=0xff' '[0xBE, 0xEF]'",
    "standard MODBUS '01 03 02 01 84 B9 B7' --received",
    "standard CRC-5/USB 10101000111 --low-first",
    "practice --seed='-week 3'",
    "practice 1001011 1101 --received --low-first",
    "explain 110 1011 --editor",
];

const KEYS: &[&str] = &[
    "Right",
    "Right",
    "Right*3",
    "Right*7",
    "Left",
    "Left*2",
    "End",
    "Home",
    "Tab",
    "BackTab",
    "v",
    "d",
    "z",
    "f",
    "f Right Space",
    "f Right*3 Space Enter",
    "Space",
    "Enter",
    "Esc",
    "t",
    "x",
    "c",
    "r",
    "]",
    "]*3",
    "[",
    "PageDown",
    "PageDown*9",
    "PageDown*30",
    "0",
    "1",
    "e 1011 Enter",
    "m",
    "?",
    "Down Enter",
    "Down*2 Enter Enter",
    "Down*2 Enter End Enter",
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_address_opens_the_problem_and_the_step_that_are_on_screen(
        start in 0..STARTS.len() + COURSE.len(),
        keys in prop::collection::vec(prop::sample::select(KEYS), 1..14),
    ) {
        let first = STARTS.get(start).map_or_else(|| format!("lesson {}", COURSE[start - STARTS.len()].0), |line| line.to_string());
        let mut tutor = opened(&first, &Memory::default());
        tutor.patient = !first.contains("CRC") && !first.contains("standard") && !first.contains("crc32");
        tutor.press(&keys.join(" "));
        let again = opened(&line(&tutor), &tutor.store);
        prop_assert_eq!(place(&again), place(&tutor), "{}", line(&tutor));
        // In a lesson, the flip cursor alone adds a step to the words.
        prop_assert!(line(&tutor).starts_with(&line(&again)));
    }
}

#[test]
fn share_gives_the_command_in_a_terminal() {
    let mut tutor = example();
    tutor.press("f Right*3 Space Enter Right*2 v").choose("Share").lacks("copy");
    tutor.shows("crc-tutor 100100 1101 --flip 4 --view polynomials --at \"receiver row 2\"");
    opened("explain 110 1011 --editor", &tutor.store)
        .press("1 Esc")
        .pick("Share")
        .shows("not your working");
    sending(&long_data(9000), "1101", &[]).choose("Share").shows("too long for a command");
}

#[test]
fn share_gives_the_link_in_a_page_and_says_who_can_open_it() {
    for (page, is_local) in [("https://example.org/crc.html", false), ("file:///crc.html", true)] {
        let host = Host { page: Some(page.to_owned()), ..Host::default() };
        let screen = LessonScreen::in_course(0, &Default::default(), 7).unwrap();
        let mut student = Driver::hosted(Box::new(screen), Memory::default(), Some(host));
        student.press("]").choose("Share").shows(&format!("{page}#lesson%20xor%20--scene%202"));
        assert_eq!(
            student.shows("save a copy").words().contains("only on this computer"),
            is_local
        );
    }
}

#[test]
fn a_practice_problem_that_was_taken_up_in_its_middle_claims_no_clean_record() {
    let mut student = opened("practice 100100 1101 --at remainder", &Memory::default());
    student.press("001 100100001").shows("Done.").lacks("no mistakes");
}

#[test]
fn a_reloaded_test_keeps_its_result_and_another_student_gets_only_its_problems() {
    let mut student = opened("lesson test --seed 3", &Memory::default());
    let question = student.press("]").text();
    student.press("PageDown ]*9").shows("Shown to you (1 of 8)");
    assert_eq!(opened(&line(&student), &student.store).text(), student.text());
    assert_eq!(opened("lesson test --seed 3 --scene 2", &Memory::default()).text(), question);
}

#[test]
fn the_browsers_back_closes_one_thing_at_a_time() {
    let mut student = example();
    student.choose("The course").press("Enter m Down*2 Enter");
    for (depth, title) in
        [(3, "[Practice]"), (2, "[Menu]"), (1, "[Check bits and XOR]"), (0, "[Sender]")]
    {
        assert_eq!(student.shows(title).session.depth(), depth);
        student.session.go_back();
    }
}

//! Moving through lessons: with a clicker, backwards, and from one day to the next.

use proptest::prelude::*;

use super::*;
use crate::tests::support::seeded;

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn after_any_clicker_keys_page_down_alone_reaches_the_end(
        start in 0..11_usize,
        size in 0..SIZES.len(),
        keys in prop::collection::vec(prop::sample::select(vec!["PageDown", "PageDown*5", "PageUp", "Esc", "F5", ".", "b", "b", "f"]), 0..40),
    ) {
        let mut driver = example();
        let end = match start {
            8 => "No error detected",
            9 => {
                driver = of_file(include_str!("../../../../../tests/lessons/version-1.toml"));
                "End of the"
            }
            10 => {
                driver = standard("CRC-5/USB", "0x31");
                "Textbook remainder"
            }
            _ => {
                driver.choose("The course").press(&format!("Down*{start} Enter"));
                "The course ends with this test"
            }
        };
        let mut driver = driver.sized(SIZES[size].0, SIZES[size].1);
        // No clicker has an f: it stands for the presenter going over to the keyboard.
        driver.press(&keys.join(" "));
        prop_assert!((0..600).any(|_| driver.press("PageDown").words().contains(end)), "{}", driver.text());
    }
}

#[test]
fn a_clicker_shows_every_word_of_every_scene() {
    for (width, height) in [(80, 24), (50, 15), (40, 12)] {
        for index in 0..COURSE.len() {
            let mut driver = lesson(index).sized(width, height);
            for (number, scene) in built_in(index, 7).unwrap().scenes.iter().enumerate() {
                let mut seen = String::new();
                while screen(&driver).position.scene() == Some(number) {
                    seen += &driver.words();
                    assert!(width < 80 || !seen.contains("more ↓"), "{}", driver.text());
                    driver.press("PageDown");
                }
                let text = scene.text.to_string();
                assert!(text.split_whitespace().all(|word| seen.contains(word)), "{text}\n{seen}");
            }
        }
    }
}

#[test]
fn a_scenes_words_are_read_once() {
    let mut driver = scene(3, 4);
    driver
        .shows("Drop that leading 0")
        .shows("1 1 0 1 │")
        .press("Right")
        .lacks("Drop that leading 0")
        .shows("Row 2 of 4");
    driver.press("Left").shows("Drop that leading 0");
}

#[test]
fn looking_back_keeps_every_answer_across_scenes_and_lessons() {
    let mut driver = lesson(0);
    driver.press("Right*2 0 Enter Right 2 Enter Right*3 01 Left*4").shows("Right. There are four");
    driver.press("Right*4").shows("Answer: 01_");
    let mut driver = scene(3, 6);
    driver
        .press("3 1 0111 0 1 0101 0 1 0001 001 110001 Right Right")
        .shows("A row without the key");
    driver.press("Left*2").shows("Solved with no mistakes");
}

#[test]
fn a_question_that_was_passed_over_holds_nobody_up_and_stays_secret() {
    scene(1, 4)
        .press("Left")
        .shows("Which parity bit")
        .press("Right")
        .shows("two bits flip")
        .press("Left")
        .lacks("four 1s");
}

#[test]
fn esc_keeps_a_lesson_and_the_menu_leaves_and_resumes_it() {
    Driver::new(Tutor::new(TextbookProblem::example().into()).welcoming())
        .sized(40, 12)
        .shows("for the course");
    let mut tutor = example();
    let place = tutor.press("v Right*3").text();
    let scene = tutor.choose("The course").press("Down*2 Enter").press("Right*4").text();
    assert_eq!(
        tutor.press("Esc").shows("← goes back, and m opens the menu").press("Left Right").text(),
        scene
    );
    assert_eq!(tutor.choose("Leave the lesson").text(), place);
    assert_eq!(tutor.choose("Resume").text(), scene);
}

#[test]
fn the_menu_marks_progress_resumes_and_starts_over() {
    let mut tutor = example();
    tutor
        .choose("The course")
        .press("Enter ]*2 0 Enter ] 2 Enter ]*3 0101 Enter ] 1110 Enter ]")
        .shows("End of the lesson")
        .press("Right*3");
    tutor
        .choose("Leave the lesson")
        .choose("The course (1/8 done)")
        .shows("finished")
        .shows("at scene 3 of 7");
    tutor.press("Enter").shows("How books write a key");
    tutor.choose("Start the course over").press("Enter").shows("finished").press("Esc");
    tutor
        .choose("Start the course over")
        .pick("Yes")
        .shows("A bit can flip")
        .press("m")
        .shows("(0/8 done)");
}

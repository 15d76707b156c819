use super::*;
use crate::teaching::lessons::{COURSE, Lesson, built_in};
use crate::teaching::{Style, TextbookProblem};
use crate::tui::contents::Part;
use crate::tui::tests::driver::{Driver, bits, example, key, lesson, long_data, sending};

fn steps(subject: &Subject) -> Vec<Step> {
    Replay::record(subject, Charset::Unicode).unwrap().steps
}

fn words(step: &Step) -> String {
    let words = step.contents[0].parts.iter().filter_map(|part| match part {
        Part::Heading(text) | Part::Paragraph(text) | Part::Remark(text) => Some(text.to_string()),
        _ => None,
    });
    Vec::from_iter(words).join("\n")
}

/// The spacing may differ, and the bits may not.
#[track_caller]
fn assert_has_the_picture(terminal: &mut Driver, step: &Step) {
    let digits = |line: &str| line.replace(|c: char| !c.is_ascii_digit(), "");
    let screen = Vec::from_iter(terminal.text().lines().map(digits));
    for line in step.contents[0].picture.iter().flat_map(|picture| &picture.lines) {
        let bits = digits(&line.to_string());
        assert!(screen.iter().any(|shown| shown.contains(&bits)), "{line}\n{}", terminal.text());
    }
}

fn of_problem(data: &str, flips: &[usize]) -> Subject {
    Subject::Problem(
        TextbookProblem::sent(bits(data), key("1101")).flipped_at(flips).unwrap().into(),
        Style::default(),
    )
}

#[test]
fn the_pictures_are_the_terminals_and_the_words_name_no_key_but_the_next() {
    let (steps, mut tutor) =
        (steps(&of_problem("100100", &[4])), sending("100100", "1101", &[4]).sized(80, 60));
    for step in &steps {
        assert_has_the_picture(&mut tutor, step);
        tutor.shows(words(step).lines().next().unwrap());
        assert!(
            !words(step).replace("Press → to see why", "").contains("Press"),
            "{}",
            words(step)
        );
        tutor.press("PageDown");
    }
    assert!(steps.iter().any(|step| words(step).starts_with("Error detected")));
    assert!(!tutor.app().keymap().is_live(Action::Next));
}

#[test]
fn every_lesson_replays_to_its_end_and_asks_for_no_key() {
    for index in 0..COURSE.len() {
        let (steps, mut terminal) =
            (steps(&Subject::Lesson(built_in(index, 7).unwrap())), lesson(index).sized(80, 60));
        let (last, before) = steps.split_last().unwrap();
        for step in before {
            assert_has_the_picture(&mut terminal, step);
            let words = words(step);
            assert!(
                ["Type", "Press", "press", "Enter"].iter().all(|word| !words.contains(word)),
                "{words}"
            );
            terminal.press("PageDown");
        }
        assert!(words(last).starts_with("End of the"));
    }
}

#[test]
fn long_words_are_whole_in_one_step() {
    let text = Vec::from_iter((0..9000).map(|word| format!("w{word}"))).join(" ");
    let file = format!("version = 2\ntitle = 'T'\n[[scene]]\nheading = 'H'\ntext = '{text}'");
    let steps = steps(&Subject::Lesson(Lesson::read(&file).unwrap()));
    assert_eq!((words(&steps[0]), steps.len()), (format!("H\n{text}"), 2));
}

#[test]
#[ignore = "works at a limit, which is slow unoptimised; .ci/run runs it"]
fn the_limit_is_500_steps() {
    // Each data bit is a row for the sender and one for the receiver.
    let others = steps(&of_problem("1", &[])).len() - 2;
    let most = (500 - others) / 2;
    assert!(steps(&of_problem(&long_data(most), &[])).len() >= 499);
    assert!(matches!(
        Replay::record(&of_problem(&long_data(most + 1), &[]), Charset::Unicode),
        Err(TooLong)
    ));
}

#[test]
fn the_menu_saves_the_problem_or_the_lesson_on_screen() {
    let folder = tempfile::tempdir().unwrap();
    let save = |mut driver: Driver, name: &str, outcome: &str| {
        let path = folder.path().join(name);
        driver
            .choose("A replay")
            .press("C-u")
            .paste(path.to_str().unwrap())
            .press("Enter")
            .shows(outcome);
        std::fs::read_to_string(path).unwrap_or_default()
    };
    assert!(save(example(), "a.html", "Saved a.html").contains("<title>100100 with the key 1101"));
    assert!(
        save(lesson(0), "b.html", "Saved b.html").contains("<h1>Replay: Check bits and XOR</h1>")
    );
    assert_eq!(save(sending(&long_data(900), "1101", &[]), "c.html", "at most 500 steps"), "");
}

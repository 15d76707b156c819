use super::*;
use crate::teaching::TextbookProblem;
use crate::teaching::lessons::{COURSE, built_in};
use crate::tui::driver::{Driver, bits, example, key, lesson, long_data, sending, text_of};

fn frames(subject: &Subject) -> Vec<[String; 2]> {
    let replay = Replay::record(subject, Charset::Unicode).unwrap();
    replay.steps.iter().map(|step| step.frames.each_ref().map(text_of)).collect()
}

fn of_problem(data: &str, flips: &[usize]) -> Subject {
    Subject::Problem(
        TextbookProblem::sent(bits(data), key("1101")).flipped_at(flips).unwrap().into(),
        Style::default(),
    )
}

fn without_footer(frame: &str) -> &str {
    frame.rsplit_once('\n').unwrap().0
}

#[test]
fn the_frames_are_the_terminals_but_for_its_keys() {
    let (frames, mut tutor) =
        (frames(&of_problem("100100", &[4])), sending("100100", "1101", &[4]));
    for [wide, _] in &frames {
        let screen = tutor.text();
        let pairs = without_footer(&screen).lines().zip(wide.lines());
        assert!(pairs.into_iter().all(|(real, replayed)| real.starts_with(replayed)), "{wide}");
        assert!(
            screen.contains("Press ")
                || screen.contains("[Channel]")
                || without_footer(&screen) == without_footer(wide)
        );
        assert!(!wide.replace("Press → to see why", "").contains("Press"), "{wide}");
        assert!(!wide.contains("burst of errors at the cursor"));
        tutor.press("PageDown");
    }
    assert!(
        frames.iter().any(|frames| frames.iter().all(|frame| frame.contains("Error detected")))
    );
    assert!(!tutor.app.keymap().is_live(Action::Next));
}

#[test]
fn every_lesson_replays_to_its_end_and_answers_on_the_next_step() {
    for index in 0..COURSE.len() {
        let (frames, mut terminal) =
            (frames(&Subject::Lesson(built_in(index, 7).unwrap())), lesson(index));
        let (last, before) = frames.split_last().unwrap();
        for [wide, _] in before {
            let has_instructions =
                ["Type", "Press"].iter().any(|word| terminal.text().contains(word));
            assert!(
                has_instructions || without_footer(wide) == without_footer(&terminal.text()),
                "{wide}"
            );
            assert!(
                ["Type", "Press", "press", "Enter"].iter().all(|word| !wide.contains(word)),
                "{wide}"
            );
            terminal.press("PageDown");
        }
        assert!(last.iter().all(|frame| frame.contains("End of the lesson")));
    }
}

#[test]
fn long_words_are_whole_at_both_sizes_or_refused() {
    let with_words = |count: usize| {
        let words: Vec<String> = (0..count).map(|word| format!("w{word}")).collect();
        let file = format!(
            "version = 2\ntitle = 'T'\n[[scene]]\nheading = 'H'\ntext = '{}'",
            words.join(" ")
        );
        (Subject::Lesson(Lesson::read(&file).unwrap()), words.join(" "))
    };
    let (subject, words) = with_words(600);
    for frame in &frames(&subject)[0] {
        assert!(frame.split_whitespace().collect::<Vec<_>>().join(" ").contains(&words));
    }
    assert!(matches!(
        Replay::record(&with_words(9000).0, Charset::Unicode),
        Err(TooLong::Words(1))
    ));
}

#[test]
fn the_limit_is_500_steps() {
    // Each data bit is a row for the sender and one for the receiver.
    let others = frames(&of_problem("1", &[])).len() - 2;
    let most = (500 - others) / 2;
    assert!(frames(&of_problem(&long_data(most), &[])).len() >= 499);
    assert!(matches!(
        Replay::record(&of_problem(&long_data(most + 1), &[]), Charset::Unicode),
        Err(TooLong::Steps)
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
    assert!(
        save(example(), "a.html", "Saved a.html").contains("<h1>100100 with the key 1101</h1>")
    );
    assert!(save(lesson(0), "b.html", "Saved b.html").contains("<h1>Check bits and XOR</h1>"));
    assert_eq!(save(sending(&long_data(900), "1101", &[]), "c.html", "at most 500 steps"), "");
}

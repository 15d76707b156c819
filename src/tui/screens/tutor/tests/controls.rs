use super::*;
use crate::tui::action::Action;

#[test]
fn back_is_the_exact_inverse_of_next_at_every_pace() {
    for pace in ["", "d", "z", "d z"] {
        for mut tutor in [sending("0101101000", "10011", &[3, 9]), sending("000", "11", &[])] {
            tutor.press(pace).press("Home");
            let mut screens = Vec::new();
            while tutor.app().keymap().is_live(Action::Next) {
                screens.push(tutor.buffer());
                tutor.press("Right");
            }
            assert!(screens.len() >= 7);
            while let Some(screen) = screens.pop() {
                assert_eq!(tutor.press("Left").buffer(), screen);
            }
        }
    }
}

#[test]
fn every_stepping_key_steps() {
    let row_one = example().press("Right*2").text();
    for next in ["Space", "Enter", "PageDown", "l"] {
        assert_eq!(example().press(next).press(next).text(), row_one);
    }
    for back in ["Backspace", "PageUp", "h"] {
        assert_eq!(example().press("Right*3").press(back).text(), row_one);
    }
    example()
        .press("Tab")
        .shows("[Channel]")
        .press("Tab")
        .shows("[Receiver]")
        .press("BackTab*2")
        .shows("[Sender]");
}

#[test]
fn autoplay_runs_to_the_verdict_and_stops() {
    let mut tutor = example();
    tutor.press("p").shows("p pause").press("+").shows("every 0.5 s");
    let mut now = std::time::Duration::ZERO;
    while let Some(sleep) = tutor.session.time_to_sleep(now) {
        now += sleep;
        tutor.session.wake(now);
    }
    tutor.shows("No error detected").lacks("p play").lacks("→ next");
    assert!(!example().press("p p").app().settings.playing);
    assert!(!example().press("p Right").app().settings.playing);
}

#[test]
fn bits_flip_by_key_and_by_click() {
    let mut tutor = example();
    tutor.press("Right*3 f Space").click(32, 5).shows("bits 1 and 8");
    tutor.click(32, 3).shows("flips bit 1.").press("r*8").shows("9 flips");
    tutor.press("c").shows("No bit is flipped").press("Enter").shows("[Receiver]");
}

#[test]
fn the_cursor_reaches_any_bit_of_a_long_word() {
    let mut tutor = sending(&long_data(12_000), CRC_32, &[]);
    tutor.press("f End Space Home Down Right Space").shows("bits 26 and 12032");
}

#[test]
fn scrolling_stops_at_the_first_row_and_returns() {
    let mut tutor = sending(&long_data(40), "1101", &[]);
    let newest = tutor.press("Right*30").text();
    tutor.press("Up*60").lacks("earlier rows").shows("later rows");
    assert_eq!(tutor.press("Down*60").text(), newest);
    assert_eq!(example().press("End Up").text(), example().press("End").text());
}

#[test]
fn escape_returns_from_a_detour_to_the_step_that_was_left() {
    for start in ["Right*4", "v Right*3", "Tab Tab PageDown*3", "End"] {
        for detour in ["f", "x", "f Space c", "f Space PageDown*6", "x Enter End Right f c"] {
            let mut tutor = sending("1101011011", "10011", &[]);
            let left = tutor.press(start).text();
            assert_eq!(
                tutor.press(detour).shows("Esc return").press("Esc").text(),
                left,
                "{detour}"
            );
        }
    }
}

#[test]
fn a_picture_has_the_bits_of_the_step_on_screen_and_no_later_bit() {
    let folder = tempfile::tempdir().unwrap();
    let digits = |text: &str| text.chars().filter(|c| "01".contains(*c)).collect::<String>();
    for presses in 1..8 {
        let (mut tutor, path) =
            (example().sized(70, 60), folder.path().join(format!("{presses}.svg")));
        let screen = tutor.press(&format!("Right*{presses}")).text();
        let words = tutor.narration()[0].clone();
        let board = screen.lines().skip(1).take_while(|line| !line.contains(&words));
        tutor.choose("A picture").press("C-u").paste(path.to_str().unwrap()).press("Enter");
        let picture = std::fs::read_to_string(path).unwrap();
        let drawn = picture.split("</title>").nth(1).unwrap().split('<');
        let drawn = String::from_iter(drawn.filter_map(|tag| Some(tag.split_once('>')?.1)));
        assert_eq!(digits(&drawn), digits(&String::from_iter(board)), "{screen}");
    }
}

#[test]
fn the_menu_saves_a_picture_of_the_stage_on_screen() {
    let folder = tempfile::tempdir().unwrap();
    for (index, (keys, drawn)) in [
        ("Right", "The start of a division by 1101"),
        ("End", "100100000 divided by 1101"),
        ("Tab Tab End", "100000001 divided by 1101"),
        ("Tab Tab Tab End", "000100000 divided by 1101"),
        ("v", "<tspan"),
    ]
    .into_iter()
    .enumerate()
    {
        let (mut tutor, path) =
            (sending("100100", "1101", &[4]), folder.path().join(format!("{index}.svg")));
        tutor.press(keys).choose("A picture").press("C-u").paste(path.to_str().unwrap());
        tutor.press("Enter").shows("Saved");
        assert!(std::fs::read_to_string(path).unwrap().contains(drawn), "{keys}");
    }
}

#[test]
fn escape_after_an_error_pattern_returns_as_it_does_after_flipping() {
    let mut tutor = example();
    let row = tutor.press("Right*4").text();
    tutor.choose("Enter an error pattern").press("x^8 Enter").shows("flips bit 1");
    assert_eq!(tutor.press("Esc").text(), row);
}

#[test]
fn sending_waits_for_the_search_and_nothing_cancels_it_in_silence() {
    let mut tutor = example();
    tutor.patient = false;
    tutor.press("x Enter").shows("[Channel]").shows("sent when the search ends");
    tutor.jobs[0].run();
    tutor.press("F5").shows("[Receiver]").press("End").shows("Error missed");
    tutor.press("x Tab").shows("The search was cancelled.");
}

#[test]
fn the_first_screen_says_how_to_enter_a_problem_at_every_size() {
    for (width, height) in SIZES {
        let mut tutor = Driver::new(Tutor::new(TextbookProblem::example().into()).welcoming())
            .sized(width, height);
        tutor.shows("Press e for your own problem.").shows("for the course").shows("1 0 0 1 0 0");
        tutor.press("e").shows("[Data and key]");
    }
}

#[test]
fn a_short_screen_marks_the_rows_that_are_cut_off_with_an_arrow_in_the_margin() {
    let mut tutor = sending(&long_data(12), "1101", &[]).sized(40, 12);
    let margin = |tutor: &Driver| {
        String::from_iter(
            tutor
                .text()
                .lines()
                .filter_map(|line| line.trim_start().chars().next().filter(|c| "↑↓".contains(*c))),
        )
    };
    tutor.press("Right*13").shows("Row 12 of 12").lacks("earlier rows");
    assert_eq!(margin(&tutor), "↑", "{}", tutor.text());
    tutor.press("Up*40");
    assert_eq!(margin(&tutor), "↓", "{}", tutor.text());
}

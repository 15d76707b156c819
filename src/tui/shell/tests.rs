use proptest::prelude::*;

use crate::crc::CATALOGUE;
use crate::notation::{Order, Quantity, read_bits_in, read_given_bits, read_key_in, read_standard};
use crate::teaching::lessons::COURSE;
use crate::teaching::{Exercises, Level, PlainDivision, real_problem};
use crate::tests::support::{bit_strings, key_strings, one_in, seeded};
use crate::tui::tests::driver::*;

#[test]
fn only_q_and_ctrl_c_quit() {
    assert!(!example().press("Esc Esc F5 . PageUp PageDown").paste("q").quit);
    assert!(!example().press("e q").quit);
    for keys in ["q", "C-c", "e C-c", "m q", "? q", "f q"] {
        assert!(example().press(keys).quit, "{keys}");
    }
}

#[test]
fn too_small_says_so_and_recovers() {
    let mut tutor = example();
    let place = tutor.press("Right*4").text();
    tutor.send(Event::Resize(39, 12)).shows("too small").press("Right");
    assert_eq!(tutor.send(Event::Resize(80, 24)).text(), place);
}

const KEYS: &str = "Right Right Right*7 Left Left*3 Up Down Home End Tab BackTab Enter Enter Space Esc Backspace PageUp PageDown Down*5 C-u 0 1 1 7 é p + - d z f f e m m ? r c b b x t a [ ] v v v Down*2 i y n s s . PageDown*4 ^ Down*9 Down*14";

proptest! {
    #![proptest_config(seeded(400))]

    /// Drawing also asserts that nothing is clipped.
    #[test]
    fn no_keys_at_any_size_panic_or_clip(
        data in prop_oneof![bit_strings(1..12), bit_strings(12..300), "0{1,80}1?0{0,80}"],
        generator in prop_oneof![key_strings(2..7), key_strings(7..129)],
        ascii in any::<bool>(),
        start in 0..30_usize,
        inputs in prop::collection::vec((prop::sample::select(KEYS.split(' ').collect::<Vec<_>>()), 0..60_usize, 0..140_u16, 0..45_u16), 1..60),
    ) {
        let textbook = TextbookProblem::sent(bits(&data), key(&generator));
        let tutor = match start {
            0..4 => lesson(data.len() % COURSE.len()),
            4..9 => Driver::new(Practice::new(Some(textbook), Exercises::new(crate::teaching::Seed::Number(1), Level::Hard))),
            9..13 => standard(CATALOGUE[data.len() * 7 % CATALOGUE.len()].name, &format!("text:{data}")),
            13..19 => {
                let read = |text: &str| read_bits_in(Order::LowFirst, text, Quantity::Data).unwrap();
                let divisor = read_key_in(Order::LowFirst, &generator.chars().rev().collect::<String>()).unwrap();
                let frame = || read_given_bits(&format!("text:{data}12345678"), Quantity::Data).unwrap();
                Driver::new(Tutor::new(match start % 3 {
                    0 => TextbookProblem::as_given(read(&data), divisor, Side::Sender).unwrap().into(),
                    1 => PlainDivision::new(read(&data), divisor).into(),
                    _ => real_problem(read_standard(["MODBUS", "CRC-64/XZ"][data.len() % 2]).unwrap(), frame(), Side::Receiver, Packing::InBytes).unwrap(),
                }))
            }
            _ => Driver::new(Tutor::new(textbook.into()).welcoming()),
        };
        let mut tutor = tutor.sized(40, 12);
        // Searches on long keys take a second each; the error lab's own tests draw those.
        tutor.patient = generator.len() < 20 && one_in() == 1;
        tutor.store.is_locked.set(true);
        if ascii {
            tutor = tutor.ascii();
        }
        for (keys, choice, x, y) in inputs {
            match choice {
                0..9 => tutor.send(Event::Resize(SIZES[choice].0, SIZES[choice].1)),
                9 | 10 => tutor.send(Event::Resize(x, y)),
                11 | 12 => tutor.click(x, y % 9),
                14..18 => tutor.click(x % 40, y % 15),
                18 => tutor.send(Event::WheelUp),
                19 => tutor.send(Event::WheelDown),
                13 => tutor.paste("x³ +\n１\t\u{7}e\u{301}"),
                _ => tutor.press(keys),
            };
            let text = tutor.text();
            prop_assert!(text.chars().all(|c| c == '\n' || !c.is_control()));
        }
    }
}

#[test]
fn blanking_lasts_until_the_next_key_which_does_nothing_else() {
    let mut tutor = example();
    let row = tutor.press("PageDown*3").text();
    for (blank, next) in [("b", "b"), (".", "PageDown"), ("b", "F5"), (".", "q")] {
        assert_eq!(tutor.press(blank).words(), "Blank until you press something");
        assert_eq!(tutor.press(next).text(), row);
    }
    assert!(!tutor.quit);
    tutor.press("f b").shows("Burst length").press("PageDown").shows("[Receiver]");
    example().choose("Add a burst").shows("Burst length");
    assert!(example().press(". C-c").quit);
}

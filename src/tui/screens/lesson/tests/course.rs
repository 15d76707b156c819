//! A student who does what the screen says, and one who does the likely wrong thing.

use insta::assert_snapshot;

use super::*;
use crate::teaching::lessons::Activity;
use crate::testing::{oracle_check_bits, oracle_remainder};

/// The lesson and scene, the instruction, the keys that follow it, likely wrong keys, and the reason.
type Turn = ((usize, usize), &'static str, String, &'static str, &'static str);

fn turns() -> Vec<Turn> {
    let enter = |answer: String| format!("{answer} Enter");
    let keys = str::to_owned;
    #[rustfmt::skip]
    let turns = vec![
        ((1, 3), "Type it, and press Enter", enter((0b1100110_u8.count_ones() % 2).to_string()), "1 Enter", "five, which is odd"),
        ((1, 4), "Type the number of your choice", keys("2"), "1", "cannot compare"),
        ((1, 7), "from the left, and press Enter", enter(format!("{:04b}", 0b1110 ^ 0b1011)), "1111 Enter", "Two 1s are equal"),
        ((1, 8), "and press Enter", enter(format!("{:04b}", 0b0101 ^ 0b1011)), "0000 Enter", "0 under equal bits"),
        ((2, 4), "as bits, and press Enter", enter(format!("{:b}", 16 + 2 + 1)), "111 Enter", "each need a 0"),
        ((2, 5), "Type x^2 for x²", keys("1 Space + Space X + x^3 Enter"), "x^3+x^2+1 Enter", "backwards"),
        ((2, 7), "Type the number, and press Enter", keys("9 Enter"), "8 Enter", "The place of the 1"),
        ((3, 6), "moves on by itself", keys("3 1 0111 0 1 0101 0 1 0001 001 110001"), "4", "That is k zeros"),
        ((4, 2), "Type the number of your choice", keys("2"), "1", "ordinary numbers"),
        ((4, 3), "Type the remainder, and press Enter", enter(oracle_check_bits("100100", "1101")), "1 Enter", "Drop only one"),
        ((4, 4), "Send 1011 with the key 1101", keys("3 1 0110 0 1 0001 0 0 0010 0 0 0100 100 1011100"), "3 1 0110 0 1 0001 0 1", "under a leading 0"),
        ((5, 4), "Press f, move with the arrow keys, press Space to flip, and press Enter", keys("f Right*5 Space Enter"), "f Enter", "No bit was flipped"),
        ((5, 5), "Divide, and then decide", keys("1 0101 0 1 0001 1 0 0011 011 n"), "0", "The key left out"),
        ((6, 4), "Press f, move with the arrow keys, press Space to flip, and press Enter", keys("f Right Space Right*7 Space Enter"), "f Space Right*7 Space Enter", "you have seen that one"),
        ((6, 5), "Press f, flip with Space, and press Enter", keys("f Space Right Space Right*2 Space Enter"), "f Space Right Space Right Space Enter", "rejects the word"),
        ((6, 6), "Type the number, and press Enter", keys("2 Enter"), "7 Enter", "how many there are"),
        ((7, 3), "Type the 3 bits, and press Enter", enter(oracle_check_bits("1000", "1101")), "011 Enter", "the old check bits"),
        ((7, 4), "Press t to tamper", keys("t Space Right Space Enter End"), "f Space Enter", "rejects the word"),
        ((8, 3), "as bits, and press Enter", enter(format!("{:08b}", 0x5c)), "1011100 Enter", "keep the 0"),
        ((8, 6), "Press e. Erase the digits with Backspace", keys("e Backspace*9 Ada Enter"), "e Enter", "the same data"),
        ((8, 7), "Type the whole codeword", enter(format!("101101{}", oracle_check_bits("101101", "1011"))), "011 Enter", "data followed by it"),
        ((8, 8), "Type the remainder", enter(oracle_remainder("101110011", "1101")), "010 Enter", "Only the sender"),
    ];
    turns
}

#[test]
fn doing_as_told_is_right_and_the_likely_wrong_thing_is_told_why() {
    for ((lesson, number), told, right, wrong, why) in turns() {
        let is_practice = matches!(
            built_in(lesson - 1).unwrap().scenes[number - 1].activity,
            Activity::Practise(..)
        );
        let praise = if is_practice { "Solved with no mistakes" } else { "Right." };
        let mut student = scene(lesson, number);
        student.shows(told).press(&right).shows(praise).press("Right");
        assert_eq!(screen(&student).position.1, number);

        let mut student = scene(lesson, number);
        student.press(wrong).shows(why).lacks(praise);
        if !is_practice {
            student.press("i").shows("Hint: ").press(&right).shows(praise);
        }
    }
}

#[test]
fn every_turn_of_the_course_is_in_that_table_and_next_reveals_none() {
    let mut checked = Vec::new();
    for index in 0..COURSE.len() {
        for (at, asking) in built_in(index).unwrap().scenes.iter().enumerate() {
            let is_checked = !matches!(asking.activity, Activity::Read(_) | Activity::Watch(_));
            assert_eq!(
                is_checked,
                asking.heading == "Your turn" || asking.heading.starts_with("On your own")
            );
            if is_checked {
                checked.push((index + 1, at + 1));
                let mut student = scene(index + 1, at + 1);
                let body = |student: &Driver| student.text().lines().skip(2).collect::<String>();
                let open = body(&student);
                assert_eq!(body(student.press("Right Space Enter Right")), open);
                assert_ne!(body(student.press("s")), open);
            }
        }
    }
    assert_eq!(checked, turns().iter().map(|turn| turn.0).collect::<Vec<_>>());
}

#[test]
fn every_listed_wrong_answer_gets_its_own_feedback() {
    for index in 0..COURSE.len() {
        for (at, asking) in built_in(index).unwrap().scenes.iter().enumerate() {
            let Activity::Answer(_, question) = &asking.activity else { continue };
            for (wrong, feedback) in &question.wrong {
                scene(index + 1, at + 1)
                    .press(wrong)
                    .press("Enter")
                    .shows("Not yet.")
                    .shows(&feedback.to_string());
            }
        }
    }
}

#[test]
fn entries_that_are_no_answer_are_kept_and_explained() {
    scene(2, 5)
        .press("1011 Enter")
        .shows("These are bits")
        .press("x^3+x+ Enter")
        .shows("Backspace erases")
        .press("1 Enter")
        .shows("Right.");
    scene(2, 5).press("x^9 C-u").shows("Answer: _");
    scene(3, 6).press("3 1 111 Enter").shows("Type it again").press("0111").shows("Right.");
    scene(1, 4)
        .press("yes")
        .shows("no answer here")
        .lacks("Four 1s")
        .press("three")
        .shows("two bits flip");
    lesson(3).sized(50, 15).press("] 1").shows("Not yet").shows("2 The key");
    scene(2, 4).press("102").shows("A bit is 0 or 1").shows("Answer: 10_");
    scene(1, 4).press("7").shows("from 1 to 2");
    scene(8, 6).press("e").shows("text:123456789").press("C-u Ada Enter").shows("text:Ada");
    let ada = ::crc::Crc::<u32>::new(&::crc::CRC_32_ISO_HDLC).checksum(b"Ada");
    scene(8, 6).press("e Backspace*9 Ada Enter").shows(&format!("\"Ada\" is {ada:#010x}"));
}

#[test]
fn each_word_is_explained_where_it_first_shows() {
    let mut words = vec![
        "sender",
        "receiver",
        "check bit",
        "parity",
        "xor",
        "⊕",
        "modulo",
        "remainder",
        "dividend",
        "divisor",
        "quotient",
        "key",
        "polynomial",
        "term",
        "degree",
        "append",
        "window",
        "lead bit",
        "goes in",
        "pull down",
        "codeword",
        "all-zeros",
        "channel",
        "error pattern",
        "burst",
        "hamming",
        "board",
        "word",
        "tamper",
        "register",
        "cell",
        "tap",
        "feedback",
        "byte",
        "hex",
        "reflect",
        "initial value",
        "final xor",
    ];
    let mut student = lesson(0).sized(70, 44);
    while !student.text().contains("the whole course") {
        let at = screen(&student);
        if let Some(scene) = at.lesson.scenes.get(at.position.1) {
            let right = if let Activity::Answer(_, question) = &scene.activity {
                question.right.clone()
            } else {
                None
            };
            let text = scene.text.clone().and(right);
            let stressed = text
                .spans()
                .iter()
                .filter(|span| span.role == Role::Strong)
                .map(|span| span.text.to_lowercase())
                .collect::<Vec<_>>();
            let body = student.text().lines().skip(1).collect::<Vec<_>>().join(" ").to_lowercase();
            for word in words.extract_if(.., |word| body.contains(&format!(" {word}"))) {
                assert!(
                    stressed.iter().any(|span| span.contains(word)),
                    "{word} in\n{}",
                    student.text()
                );
            }
        }
        student.press("PageDown");
    }
    assert_eq!(words, [""; 0]);
}

#[test]
fn scenes_as_drawn() {
    assert_snapshot!("question", lesson(0).press("]*6 1111 Enter").text());
    assert_snapshot!("beside_the_board", lesson(2).press("Right").text());
    assert_snapshot!("task", lesson(5).press("]*3 f Space Right Space Enter").text());
}

//! A student who does what the screen says, and one who does the likely wrong thing.

use insta::assert_snapshot;

use super::*;
use crate::teaching::lessons::{Activity, Picture};
use crate::tests::support::{oracle_check_bits, oracle_remainder};
use crate::text::polynomial;

/// The lesson and scene, the instruction, the keys that follow it, likely wrong keys, and the reason.
type Turn = ((usize, usize), &'static str, String, &'static str, &'static str);

fn turns() -> Vec<Turn> {
    let enter = |answer: String| format!("{answer} Enter");
    let keys = str::to_owned;
    #[rustfmt::skip]
    const TYPE: &str = "Type it, and press Enter";
    const CHOOSE: &str = "Type your choice or its number, and press Enter";
    const TERMS: &str = "Type it, with x^2 for x², and press Enter";
    const FLIP: &str = "Press f, move with the arrow keys, press Space to flip, and press Enter";
    const ROWS: &str = "moves on by itself";
    #[rustfmt::skip]
    let turns = vec![
        ((1, 3), TYPE, enter((0b1100110_u8.count_ones() % 2).to_string()), "1 Enter", "five, which is odd"),
        ((1, 4), CHOOSE, keys("2 Enter"), "1 Enter", "cannot compare"),
        ((1, 7), TYPE, enter(format!("{:04b}", 0b1110 ^ 0b1011)), "1111 Enter", "Two 1s are equal"),
        ((1, 8), TYPE, enter(format!("{:04b}", 0b0101 ^ 0b1011)), "0000 Enter", "0 under equal bits"),
        ((2, 4), TYPE, enter(format!("{:b}", 16 + 2 + 1)), "111 Enter", "each need a 0"),
        ((2, 5), TERMS, keys("1 Space + Space X + x^3 Enter"), "x^3+x^2+1 Enter", "backwards"),
        ((2, 7), TYPE, keys("9 Enter"), "8 Enter", "The place of the 1"),
        ((3, 6), ROWS, keys("3 1 0111 0 1 0101 0 1 0001 001 110001"), "4", "That is k zeros"),
        ((4, 2), CHOOSE, keys("2 Enter"), "1 Enter", "ordinary numbers"),
        ((4, 3), TYPE, enter(oracle_check_bits("100100", "1101")), "1 Enter", "Drop only one"),
        ((4, 4), ROWS, keys("3 1 0110 0 1 0001 0 0 0010 0 0 0100 100 1011100"), "3 1 0110 0 1 0001 0 1", "under a leading 0"),
        ((5, 4), FLIP, keys("f Right*5 Space Enter"), "f Space Enter", "the task is about bits 5, 6 and 7"),
        ((5, 5), ROWS, keys("1 0101 0 1 0001 1 0 0011 011 no Enter"), "0", "Key wrongly left out"),
        ((6, 4), FLIP, keys("f Right Space Right*7 Space Enter"), "f Space Right*7 Space Enter", "you have seen that one"),
        ((6, 5), FLIP, keys("f Space Right Space Right*2 Space Enter"), "f Space Right Space Right Space Enter", "rejects the word"),
        ((6, 6), TYPE, keys("2 Enter"), "7 Enter", "how many there are"),
        ((6, 7), TYPE, keys("5 Enter"), "6 Enter", "can have the same bits as the key"),
        ((6, 9), CHOOSE, keys("2 Enter"), "1 Enter", "three 1s"),
        ((7, 3), TYPE, enter(oracle_check_bits("1000", "1101")), "011 Enter", "the old check bits"),
        ((7, 4), "Press t to tamper: it changes a data bit and redoes the check bits. Enter sends", keys("t Space Right Space Enter End"), "f Space Enter", "rejects the word"),
        ((9, 3), TERMS, keys("x^2 Enter"), "x^8 Enter", "subtract the powers"),
        ((9, 4), TERMS, enter(polynomial(bits(&format!("{:b}", 0b100101 ^ 0b1011 << 2)).as_slice(), 0, 9).replace(' ', "")), "x^3 Enter", "nothing to cancel"),
        ((9, 5), TYPE, enter(polynomial(bits(&oracle_check_bits("11001", "1011")).as_slice(), 0, 9).replace(' ', "")), "x Enter", "You may have subtracted with borrows"),
        ((9, 7), CHOOSE, keys("3 Enter"), "1 Enter", "x + 1 does not divide it"),
        ((9, 9), TYPE, enter((1 << 8).to_string()), "128 Enter", "exactly 9 bits"),
        ((10, 2), TYPE, keys("1001 Enter"), "11001 Enter", "stands for the feedback wire"),
        ((10, 5), TYPE, enter(oracle_remainder("1011", "1011")), "011 Enter", "each tap XORs in a 1"),
        ((10, 6), TYPE, enter(oracle_remainder("0101", "1011")), "110 Enter", "only if the feedback is 1"),
        ((10, 8), TYPE, keys("11 Enter"), "8 Enter", "zeros have to come in too"),
        ((11, 3), TYPE, keys("0110 Enter"), "1011 Enter", "the else branch runs"),
        ((11, 4), TYPE, enter("0110"[1..].to_owned() + &"1011011"[5..6]), "1100 Enter", "counts from 0"),
        ((11, 6), TYPE, keys("10110000 Enter"), "1011000 Enter", "4 zeros"),
        ((11, 8), CHOOSE, keys("1 Enter"), "2 Enter", "leaves 000"),
        ((12, 2), TYPE, enter(format!("{:08b}", 0x5c)), "1011100 Enter", "keep the 0"),
        ((12, 7), "Press e, type \"text:\" and then your own text, and press Enter", keys("e text:Ada Enter"), "e C-u Abba Enter", "Letters need text: before them"),
    ];
    turns
}

#[test]
fn doing_as_told_is_right_and_the_likely_wrong_thing_is_told_why() {
    for ((lesson, number), told, right, wrong, why) in turns() {
        let is_practice = matches!(
            built_in(lesson - 1, 7).unwrap().scenes[number - 1].activity,
            Activity::Practise(..)
        );
        let praise = if is_practice { "Solved with no mistakes" } else { "Right." };
        let mut student = scene(lesson, number);
        student.shows(told).press(&right).shows(praise).press("Right");
        assert_eq!(screen(&student).position.scene().unwrap_or(number), number);

        let mut student = scene(lesson, number);
        student.press(wrong).shows(why).lacks(praise);
        if !is_practice {
            student.command("i").shows("Hint: ").press(&right).shows(praise);
        }
    }
}

#[test]
fn every_turn_of_the_course_is_in_that_table_and_next_reveals_none() {
    let mut checked = Vec::new();
    for index in (0..COURSE.len()).filter(|index| *index != TEST) {
        for (at, asking) in built_in(index, 7).unwrap().scenes.iter().enumerate() {
            assert_eq!(asking.asks_something(), asking.heading == "Your turn");
            if asking.asks_something() {
                checked.push((index + 1, at + 1));
                let mut student = scene(index + 1, at + 1);
                let body = |student: &Driver| student.text().lines().skip(2).collect::<String>();
                let open = body(&student);
                assert_eq!(body(student.press("Right Space Enter Right")), open);
                assert_ne!(body(student.command("s")), open);
            }
        }
    }
    assert_eq!(checked, turns().iter().map(|turn| turn.0).collect::<Vec<_>>());
}

#[test]
fn every_listed_wrong_answer_gets_its_own_feedback() {
    for index in 0..COURSE.len() {
        for (at, asking) in built_in(index, 7).unwrap().scenes.iter().enumerate() {
            let Activity::Answer(_, question) = &asking.activity else { continue };
            for (wrong, feedback) in &question.wrong {
                scene(index + 1, at + 1)
                    .paste(wrong)
                    .press("Enter")
                    .shows("Not yet.")
                    .shows(&feedback.to_string());
            }
        }
    }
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
        "generator",
        "g(x)",
        "fcs",
        "frame",
        "leading term",
        "register",
        "cell",
        "tap",
        "tick",
        "feedback",
        "running remainder",
        "slice",
        "variable",
        "byte",
        "hex",
        "reflect",
        "initial value",
        "final xor",
        "poly ",
        "init ",
        "xorout",
        "high byte",
        "low byte",
    ];
    let mut student = lesson(0).sized(70, 44);
    while !student.text().contains("the last lesson") {
        let at = screen(&student);
        if let Some(scene) = at.scene() {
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
                .map(|span| span.text.to_lowercase() + " ")
                .collect::<Vec<_>>();
            let body = student
                .text()
                .lines()
                .skip(1)
                .collect::<Vec<_>>()
                .join(" ")
                .to_lowercase()
                .replace([':', ',', '.'], " ");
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

#[test]
fn a_question_is_in_view_with_all_of_its_picture_on_a_projector() {
    for ((number, at), told, _, wrong, _) in turns() {
        let asking = &built_in(number - 1, 7).unwrap().scenes[at - 1];
        let Activity::Answer(picture, _) = &asking.activity else { continue };
        let lines =
            if let Picture::Drawing(drawing) = picture { drawing.filled("") } else { Vec::new() };
        let mut student = scene(number, at).sized(60, 18);
        student.shows(told).lacks("more ↓");
        for keys in ["", wrong] {
            let screen = student.press(keys).text();
            let mut lines =
                lines.iter().map(ToString::to_string).filter(|line| !line.contains('_'));
            assert!(lines.all(|line| screen.contains(&line)), "{screen}");
        }
    }
}

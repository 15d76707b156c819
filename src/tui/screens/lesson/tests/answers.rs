//! How an answer is typed, and what becomes of one that is not the answer.

use super::*;

#[test]
fn an_answer_is_read_as_any_other_input_is() {
    for keys in ["0b1110", "11 Space 10", "1110b", "result=1110", "(1110)2"] {
        scene(1, 8).press(keys).press("Enter").shows("Right.");
    }
    for keys in ["G(x)=x^3+x+1", "generator: Space 1+s^3+s", "х^3+х+1"] {
        scene(2, 5).press(keys).press("Enter").shows("Right.");
    }
    // A dead key on Windows sends its two characters at once.
    scene(2, 5).press("x").paste("^3").press("+x+1 Enter").shows("Right.");
    scene(3, 6)
        .press("3 1 0b0111 Enter")
        .shows("pull down")
        .press("0 1")
        .paste("0b0101")
        .shows("Row 2 of 3: pull down");
}

#[test]
fn a_command_keeps_the_answer_that_was_started() {
    for hint in ["i", "hint", "Space hint", "HINT"] {
        scene(1, 8)
            .press(&format!("11 {hint} Enter"))
            .shows("Hint: ")
            .press("10 Enter")
            .shows("Right.");
    }
    scene(1, 8).press("11 s Enter").shows("The answer is 1110");
    scene(1, 8).press(".").shows("Blank until you press something");
    assert!(scene(1, 8).press("11 q Enter").quit && !scene(2, 5).press("eq Enter").quit);
}

#[test]
fn a_choice_is_typed_out_or_numbered_and_the_reply_names_it() {
    for right in ["10111", "2", "2 Space 10111"] {
        let mut student = scene(6, 9);
        student.press(right).lacks("Right.").lacks("Not yet");
        student.press("Enter").shows("Right. You chose 2 (10111).");
    }
    scene(6, 9).press("b Enter").shows("Not read");
    scene(6, 9).press("1 Space 10111 Enter").shows("Not read");
    for (wrong, key) in [("10011", "1 (10011)"), ("1", "1 (10011)"), ("11111", "3 (11111)")] {
        scene(6, 9).press(wrong).press("Enter").shows(&format!("Not yet. You chose {key}."));
    }
}

#[test]
fn a_finished_question_shows_its_answer_once() {
    scene(1, 8).press("1110 Enter").shows("Answer: 1110").lacks("The answer is");
    scene(1, 8).press("show Enter").shows("The answer is 1110").lacks("Answer:");
    scene(6, 9).press("2 Enter").shows("You chose 2").lacks("Answer:");
}

#[test]
fn entries_that_are_no_answer_are_kept_and_explained() {
    scene(2, 5)
        .press("1011 Enter")
        .shows("with powers of x")
        .press("x^3+x+ Enter")
        .shows("breaks off")
        .press("1 Enter")
        .shows("Right.");
    scene(2, 5).press("x^9 C-u").shows("Answer: _");
    scene(2, 4).press("x^4+x+1 Enter").shows("Write it in bits").lacks("Right.");
    scene(2, 4).press("102 Enter").shows("'2' is not a bit").shows("Answer: 102_");
    scene(2, 4).press("100011 Enter").shows("That is 6 bits, and the answer has 5");
    scene(7, 3).press("110 Space accept Enter").shows("Not read").lacks("Right.");
    scene(3, 6).press("3 1 111 Enter").shows("Type it again").press("0111").shows("Right.");
    scene(1, 4)
        .press("maybe Enter")
        .shows("Not read")
        .lacks("Four 1s")
        .press("two")
        .shows("Answer: two_");
    lesson(3).sized(50, 15).press("] 1 Enter").shows("Not yet").shows("2 The key");
    scene(1, 4).press("7 Enter").shows("from 1 to 2");
    let ada = ::crc::Crc::<u32>::new(&::crc::CRC_32_ISO_HDLC).checksum(b"Ada");
    scene(12, 7).press("e text:Ada Enter").shows(&format!("\"Ada\" is {ada:#010x}"));
    scene(12, 7).press("e Enter").shows("the same data");
}

#[test]
fn the_right_codeword_for_a_remainder_is_no_mistake() {
    scene(7, 3)
        .press("1000110 Enter")
        .shows("That is the right codeword")
        .lacks("Not yet")
        .press("110 Enter")
        .shows("Right.");
    let mut student = scene(3, 6);
    student.press("3 1 0111 0 1 0101 0 1 0001 110001").shows("That is the right codeword");
    student.press("001 110001").shows("Solved with no mistakes");
}

#[test]
fn a_wrong_division_is_diagnosed_and_offered_row_by_row() {
    let mut student = scene(7, 3);
    student
        .press("0110 Enter")
        .shows("That is 4 bits, and the answer has 3")
        .shows("You probably kept too many leading zeros");
    student
        .press("111 Enter")
        .shows("You may have")
        .shows("press Enter to work it row by row")
        .press("Enter")
        .shows("How many zeros");
    student.press("Left").shows("You are the attacker").press("Enter");
    student
        .press("3 1 0101 0 1 0111 0 1 0011 0 0 0110 110")
        .shows("Right. The receiver will accept")
        .shows("remainder 1 1 0");
}

#[test]
fn a_shown_answer_brings_its_working() {
    scene(9, 5)
        .lacks("│")
        .press("show Enter")
        .shows("The answer is 111")
        .shows("remainder x² + x + 1");
}

#[test]
fn the_summary_of_practice_accounts_for_every_wrong_answer() {
    let mut student = scene(3, 6);
    student.press("4 2 3 0 1 1111 1000 PageDown*9").shows("Done, with 5 wrong answers");
    assert_eq!(student.words().matches("(once)").count(), 5);
}

#[test]
fn the_menu_acts_on_the_problem_in_view() {
    let mut tutor = example().sized(70, 44);
    tutor
        .choose("The course")
        .press("Enter m")
        .lacks("This problem")
        .lacks("This problem")
        .lacks("The working");
    scene(7, 3)
        .choose("Why is my answer wrong?")
        .shows("Given 1000")
        .press("110 Enter")
        .shows("Correct.");
    scene(5, 3)
        .choose("Why is my answer wrong?")
        .shows("Given 1011011")
        .press("111 Enter")
        .shows("Correct.");
    scene(5, 3).choose("This problem").shows("1 1 0 1 │ 1 0 1 1 0 1 1").shows("Row 1 of 4");
}

#[test]
fn the_code_lessons_last_words_save_a_program() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab.py");
    let mut student = scene(11, 9);
    student
        .shows("\"The working\"")
        .choose("The working")
        .shows("working.py")
        .press("C-u")
        .paste(path.to_str().unwrap())
        .press("Enter");
    assert!(std::fs::read_to_string(path).unwrap().contains("\ndata: str = \"1011\"\n"));
}

#[test]
fn commands_are_words_in_a_task_too_and_keep_the_flips() {
    for start in ["", "f Right Space"] {
        let mut student = scene(6, 4);
        let before = student.press(start).text();
        for word in
            ["hint", "help", "show", "skip", "menu", "quit", "sorry", "cancel", "back", "try"]
        {
            student.press(word).shows(&format!("Command: {word}_"));
            assert_eq!(student.press(&format!("Backspace*{}", word.len())).text(), before);
        }
        student.press("sorry Enter").shows("or type show").lacks("One solution").lacks("Not yet");
        student.press("hint Enter").shows("Hint: ").lacks("Not yet");
        student.press("show Enter").shows("One solution");
    }
    scene(6, 4).press("f Right Space hint Enter Right*7 Space Enter").shows("Right.");
    scene(6, 4).press("f Space clear Enter Right Space Right*7 Space Enter").shows("Right.");
    scene(6, 4).sized(80, 50).press("?").shows("clear, then Enter").lacks("flip a random bit");
    scene(6, 4).press("f forget").shows("Command: forget_");
    let mut student = scene(6, 4);
    student.press("f burst Enter sorry hint quit 2").shows("Burst length: 2");
    assert!(!student.quit);
    scene(7, 4).press("t ok Enter").shows("Press Enter to send").press("Enter").shows("Right.");
}

#[test]
fn yes_and_no_answer_whether_the_key_goes_in() {
    scene(3, 6).press("3").shows("Does the key go in").press("yes Enter").shows("Row 1 of 3: XOR");
    scene(3, 6).press("3 no Enter").shows("Key wrongly left out");
}

#[test]
fn a_question_in_bits_never_advises_writing_text() {
    scene(1, 3).press("0 Space (even) Enter").shows("Write it in bits").lacks("text:");
}

use crate::tui::tests::driver::*;

const WRONG: &str = "1101)100100000\n1101\n----\n1000\n1101\n----\n1110\n1101\n0110\n0000\n1100\n1101\n0010\n0000\n010";

fn editor(mut tutor: Driver) -> Driver {
    tutor
        .choose("Why is my answer wrong?")
        .shows("Leave this empty")
        .press("Enter")
        .shows("Then press Ctrl-D");
    tutor
}

#[test]
fn a_pasted_working_is_marked_and_one_key_opens_the_board_at_that_row() {
    let mut tutor = editor(example());
    tutor
        .paste(WRONG)
        .press("C-d")
        .shows("The first wrong line is line 7")
        .shows("▸ 7  1110   ← should be 1010");
    assert_eq!(tutor.in_role(Role::Alarm, 0..80), ["1"]);
    tutor
        .shows("Press Enter to see row 2")
        .press("Enter")
        .shows("Row 2 of 6")
        .shows("1000 XOR 1101 = 0101");
    tutor.press("Esc Esc").shows("[Your working]").shows("15 010");
}

#[test]
fn a_typed_working_can_be_mended_and_marked_again() {
    let mut tutor = editor(sending("11", "101", &[]));
    tutor.press("1100 Enter 101 Enter 110 Enter 101 Enter 10 C-d").shows("should be 11");
    tutor.press("Esc Backspace 1 C-d").shows("Correct. Every row is right");
    tutor.press("Esc Up Home Right 2 C-d").shows("cannot read line 4: '2' in 1201 is not a bit");
    tutor.press("Left*2 Backspace").lacks("cannot read").press("C-d").shows("Correct.");
}

#[test]
fn a_working_pasted_as_the_answer_opens_in_the_editor() {
    let mut tutor = example();
    tutor.choose("Why is my answer wrong?").paste(WRONG).shows("a working of 15 lines");
    tutor.press("Enter C-d").shows("should be 1010");
}

#[test]
fn the_problem_and_the_working_last_as_long_as_the_program() {
    let mut tutor = Driver::new(Tutor::new(TextbookProblem::example().into()).welcoming());
    tutor.choose("Why is my answer wrong?").press("11 Tab 101 Enter 1100 Enter 101 Enter 111");
    let typed = tutor.shows("Data 11, key 101").text();
    tutor.press("Esc").shows("Your working is kept").shows("choose Resume");
    assert_eq!(tutor.choose("Resume").text(), typed);
    // Something else now has the menu's entry for resuming.
    tutor.press("Esc").choose("The course").press("Enter Right").choose("Leave the lesson");
    assert_eq!(tutor.choose("Why is my answer wrong?").press("Enter").text(), typed);
}

#[test]
fn undo_takes_back_any_one_key() {
    let keys =
        ('a'..='y').filter(|letter| !"cdr".contains(*letter)).map(|letter| format!("C-{letter}"));
    for key in keys.chain(["Backspace", "Delete", "Enter", "Tab", "1"].map(str::to_owned)) {
        let mut tutor = editor(example());
        let before = tutor.paste(WRONG).press("Up*2 Left").text();
        if tutor.press(&key).text() != before {
            assert_eq!(tutor.press("C-z").text(), before, "{key}");
        }
    }
}

#[test]
fn after_marking_the_cursor_is_on_the_wrong_line_and_ctrl_u_clears_that_line_alone() {
    let mut tutor = editor(example());
    tutor.paste(WRONG).press("C-d Esc C-u").lacks("1110").shows("15 010");
    tutor.press("1010").shows("7 1010").press("C-z*4").lacks("1010").press("C-r*4").shows("7 1010");
}

#[test]
fn a_line_feed_ends_a_line_and_a_tab_keeps_cells_apart() {
    for line_end in ["C-j", "Enter", "Enter C-j"] {
        let keys = "1100 | 110 Tab 101 Tab 011 | 110 Tab 101 Tab 011".replace('|', line_end);
        editor(sending("11", "101", &[]))
            .press(&keys)
            .shows("3 110 101 011")
            .press("C-d")
            .shows("Correct.");
    }
}

#[test]
fn every_size_shows_the_wrong_line_and_no_paste_does_harm() {
    for (width, height) in SIZES {
        let mut tutor = editor(example()).sized(width, height).ascii();
        tutor
            .paste(&"1".repeat(70_000))
            .shows("Not pasted")
            .paste(&"1\n".repeat(20_000))
            .shows("10,000 lines");
        tutor.paste("\u{1b}[2J中\t1\u{202e}\r\n").shows("\\x1b[2J").press("C-d").text();
        tutor
            .press("C-l C-d")
            .shows("Not marked")
            .paste(WRONG)
            .press("C-d")
            .shows("line 7")
            .press("End")
            .text();
    }
}

#[test]
fn a_line_feed_ends_a_line_once_whether_or_not_it_follows_enter() {
    let mut tutor = editor(sending("11", "101", &[]));
    tutor.press("1100 Enter C-j 101 C-j 110 Enter C-j 101 Enter 10 C-d");
    tutor.shows("The first wrong line is line 5");
}

use insta::assert_snapshot;

use super::*;
use crate::tests::support::sample;

#[test]
fn each_view_of_the_same_row_as_drawn() {
    let mut tutor = example();
    let in_bits = tutor.press("Right*4").text();
    for name in ["polynomials", "register", "register_no_zeros", "code"] {
        assert_snapshot!(name, tutor.press("v Right Left").text());
    }
    assert_eq!(tutor.press("v Right Left").text(), in_bits);
}

#[test]
fn polynomials_end_in_the_identity() {
    let mut tutor = example().sized(70, 40);
    tutor.press("v").shows("│ x⁵ + x²").press("Right").shows("│ x⁸ + x⁵");
    tutor.press("End").shows("data·x³ = quotient·key + remainder");
    tutor.shows("(x⁵ + x²)·x³ = (x⁵ + x⁴ + x³ + x² + 1)·(x³ + x² + 1) + 1");
}

#[test]
fn the_cells_show_the_running_remainder_of_each_row() {
    let mut tutor = example();
    tutor.press("v v Right");
    for remainder in ["100", "101", "111", "011", "110", "001"] {
        assert_eq!(tutor.press("Right").in_role(Role::Remainder, 0..36), [remainder, remainder]);
        assert_eq!(tutor.press("v").in_role(Role::Remainder, 0..36), [remainder, remainder]);
        tutor.press("v v v v");
    }
    tutor
        .sized(70, 40)
        .press("v Right")
        .shows("[0]←⊕[0]←─[1]")
        .shows("he cells hold the remainder.")
        .lacks("Both");
}

#[test]
fn wide_keys_as_drawn() {
    let mut tutor = sending(&long_data(200), CRC_32, &[]);
    assert_snapshot!("wide_polynomials", tutor.press("v Right*40").text());
    assert_snapshot!("wide_register", tutor.press("v Right").text());
}

#[test]
fn every_view_keeps_its_row_and_fits_at_every_size() {
    let longest = "1".repeat(128);
    let sizes = [(40, 12), (50, 15), (72, 12), (80, 24), (120, 40)];
    let generators = ["11", "1000", "10010", "100000111", CRC_32, &longest];
    for (generator, (width, height)) in
        sample(generators.into_iter().flat_map(|generator| sizes.map(|size| (generator, size))))
    {
        for mut tutor in
            [sending("0110100", generator, &[2]), sending(&long_data(2000), generator, &[]).ascii()]
        {
            tutor.send(Event::Resize(width, height));
            for view in 0..5 {
                tutor.press("f BackTab");
                for keys in "Home Right Right d Right Right Right Right d End Left Left Tab Tab Right End Left".split(' ') {
                        let text = tutor.press(keys).text();
                        assert!(tutor.app().settings.display.charset == Charset::Unicode || text.is_ascii(), "{text}");
                    }
                let has_a_row = ["Row ", "The quotient gains"]
                    .iter()
                    .any(|heading| tutor.press("").text().contains(heading));
                assert!(
                    has_a_row || view == 1 || tutor.press("Left").text().contains("Row "),
                    "{}",
                    tutor.text()
                );
                assert_eq!(
                    tutor.text().contains("feedback"),
                    matches!(view, 2 | 3),
                    "{}",
                    tutor.text()
                );
                tutor.press("v");
            }
        }
    }
}

#[test]
fn the_circuits_are_not_said_to_end_on_the_codeword() {
    let mut tutor = example().sized(70, 40);
    tutor
        .press("v v End")
        .shows("The codeword is")
        .shows("he cells hold the remainder.")
        .lacks("Both");
    tutor.press("v Left*2").shows("no appended zero was shifted in");
}

#[test]
fn a_key_with_no_taps_is_not_said_to_use_them() {
    for view in ["v v", "v v v"] {
        let mut tutor = sending("1011", "1000", &[]).sized(70, 40);
        tutor
            .press(view)
            .shows("This key has none")
            .press("Right*2")
            .shows("no taps")
            .lacks("The taps");
    }
}

#[test]
fn a_row_with_no_term_keeps_its_place_through_the_polynomials() {
    let mut tutor = example();
    let all_zeros_row = tutor.press("Right*6").text();
    tutor.press("v").shows("The quotient gains x²").lacks("⊕ 0");
    assert_eq!(tutor.press("v*4 Down").text(), all_zeros_row);
}

#[test]
fn a_textbooks_polynomials_fit_whole_in_80_columns() {
    let mut tutor = sending("1101011111", "10011", &[]);
    assert_snapshot!("commonest_polynomials", tutor.press("v End Left").text());
    for (data, generator) in
        [("1111111111", "111111"), ("1010001101", "110101"), ("11111111111111", "11")]
    {
        for mut tutor in [sending(data, generator, &[]), sending(data, generator, &[]).ascii()] {
            tutor.press("v Right");
            while !tutor.press("Right").text().contains("The codeword") {
                let text = tutor.text();
                let mut working = text.lines().filter(|line| line.contains(['│', '|', '⊕']));
                assert!(working.all(|line| !line.contains(['…', '~'])), "{text}");
            }
        }
    }
}

#[test]
fn the_code_and_the_registers_on_a_projector() {
    let mut tutor = example().sized(60, 18);
    assert_snapshot!("register_on_a_projector", tutor.press("Right*4 v v").text());
    assert_snapshot!("code_on_a_projector", tutor.press("v v").text());
}

#[test]
fn a_register_that_starts_from_an_initial_value_is_not_said_to_differ_by_zeros() {
    let mut tutor = standard("CRC-32", "text:A").sized(70, 50);
    tutor.press("v*3");
    while !tutor.words().contains("The cells hold the remainder") {
        assert!(tutor.app().keymap().is_live(crate::tui::action::Action::Next));
        tutor.press("Right");
    }
    tutor.shows("They started from the initial value").lacks("those are the appended zeros");
}

#[test]
fn small_screens_keep_each_result_whole_and_a_key_is_grouped_as_its_hex() {
    let mut tutor = sending("1101011011", "10011", &[3, 7]).sized(60, 18);
    tutor.press("v End").shows("11010110111110").press("Left").shows("the remainder: 1110");
    standard("CRC-32", "text:A").sized(120, 40).shows("1 0000 0100 1100 0001");
}

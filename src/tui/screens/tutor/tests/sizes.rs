use crate::tests::support::sample;
use insta::assert_snapshot;

use super::*;

#[test]
fn small_and_long_as_drawn() {
    assert_snapshot!("smallest", example().sized(40, 12).press("Right*6").text());
    assert_snapshot!("ascii", example().sized(50, 15).ascii().press("Right*6").text());
    assert_snapshot!(
        "ethernet_frame",
        sending(&long_data(12_000), CRC_32, &[]).press("End Left*900").text()
    );
}

#[test]
fn every_size_shows_the_row_the_dividend_and_the_narration() {
    for (data, generator) in [("100100".to_owned(), "1101"), (long_data(12_000), CRC_32)] {
        let tutor = || sending(&data, generator, &[data.len() + 1]);
        for (mut tutor, keys) in [(tutor(), "Right*6"), (tutor(), "Tab Tab End Left*4")] {
            tutor.press(keys);
            let board = tutor.app().tutor().unwrap().slide(&tutor.app().settings).board.unwrap();
            let row = board.block(board.newest_row().unwrap()).unwrap().row;
            for (width, height) in sample(
                (40..130).step_by(3).flat_map(|width| (12..30).map(move |height| (width, height))),
            ) {
                tutor.send(Event::Resize(width, height));
                tutor.shows(&format!("Row {} of", row.index + 1)).shows("down").shows("│");
                let packed = tutor.text().replace(' ', "");
                let lines = [
                    row.window.bits().to_string(),
                    format!("⊕{}", row.divisor.bits()),
                    row.next_window().unwrap().bits().to_string(),
                ];
                assert!(lines.iter().all(|line| packed.contains(line)), "{}", tutor.text());
            }
        }
    }
}

#[test]
fn rows_past_65535_are_reached() {
    let mut tutor = sending(&long_data(100_000), &"1".repeat(128), &[]).sized(40, 12);
    tutor.press("End Left*2").shows("Row 100000 of 100000");
}

#[test]
fn ascii_draws_ascii_only() {
    for (width, height) in SIZES {
        let mut tutor = sending(&long_data(40), "10011", &[3]).sized(width, height).ascii();
        for keys in "Home Right*9 Up End f Enter Right End m Esc ? End Esc e x".split(' ') {
            assert!(tutor.press(keys).text().is_ascii(), "{}", tutor.text());
        }
    }
}

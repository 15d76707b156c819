use insta::assert_snapshot;

use crate::crc::CATALOGUE;
use crate::tui::action::Action;
use crate::tui::tests::driver::*;

/// The heading of each step, with all the rows as one.
fn headings(mut tutor: Driver) -> Vec<String> {
    let mut headings = Vec::new();
    while tutor.app().keymap().is_live(Action::Next) {
        tutor.press("Right").text();
        let heading =
            tutor.app().tutor().unwrap().slide(&tutor.app().settings).narration.heading.to_string();
        headings.push(if heading.starts_with("Row ") { "rows".to_owned() } else { heading });
    }
    headings.dedup();
    headings
}

#[test]
fn each_addition_is_a_step_only_where_it_applies() {
    #[rustfmt::skip]
    assert_eq!(headings(standard("CRC-32", "00110001")), [
        "Bytes to bits", "Reflect each byte", "Append 32 zeros", "The initial value", "rows",
        "The remainder", "Reflect the remainder", "The final XOR", "CRC-32/ISO-HDLC",
    ]);
    assert_eq!(
        headings(standard("XMODEM", "101")),
        ["Append 16 zeros", "rows", "The remainder", "CRC-16/XMODEM"]
    );
}

#[test]
fn every_standard_steps_to_its_check_value_on_the_smallest_screen() {
    for entry in &CATALOGUE {
        let mut tutor = standard(entry.name, "text:123456789").sized(40, 12);
        for keys in "Home Right Right Right Right Right End Left Left Left".split(' ') {
            assert!(tutor.press(keys).text().contains(['0', '1']));
        }
        tutor.press("End").shows(&format!("CRC: {}", entry.check().hex()));
    }
}

#[test]
fn the_picker_searches_and_returns_to_the_same_place() {
    let mut tutor = example();
    let place = tutor.press("Right*3").text();
    tutor
        .choose("Choose a standard")
        .press("qqq")
        .shows("No standard matches")
        .press("Enter C-u crc32")
        .shows("▸ CRC-32/ISO-HDLC");
    assert_snapshot!("initial_value", tutor.press("Enter Enter Right*4").text());
    tutor
        .press("End")
        .shows("0xcbf43926")
        .press("e")
        .shows("text:123456789")
        .press("C-u 101 Enter")
        .shows("needs whole bytes")
        .press("Esc");
    assert_eq!(tutor.press("Esc").text(), place);
}

#[test]
fn the_picker_reaches_every_standard_on_the_smallest_screen() {
    let mut tutor = example().sized(40, 12);
    tutor.choose("Choose a standard");
    for entry in &CATALOGUE {
        tutor.shows(&format!("▸ {}", entry.name)).press("Down");
    }
}

#[test]
fn a_frame_is_split_checked_and_damaged() {
    for (width, height) in [(40, 12), (70, 40)] {
        let mut tutor = example().sized(width, height);
        tutor
            .choose("Check a real frame")
            .shows("reads as 01 03 02 01 84 B9 B7")
            .press("Enter")
            .shows("are the CRC: B9 B7");
        assert!((0..60).any(|_| tutor.press("Right").text().contains("No error detected")));
        tutor
            .shows("low byte first")
            .press("f Right*9 Space")
            .lacks("x⁴⁶")
            .lacks("E(x)")
            .press("Enter End")
            .shows("Error detected");
        tutor
            .press("e End Backspace*5 B7 Space B9 Enter End")
            .shows("Error detected")
            .shows("swapped");
    }
}

#[test]
fn the_form_takes_parameters_files_wire_order_and_shared_names() {
    let form = || {
        let mut tutor = example().sized(70, 40);
        tutor.choose("A datasheet's CRC");
        tutor
    };
    form().shows("CRC-8/NRSC-5").press("Enter End").shows("CRC: 0x92");
    form()
        .press("C-u 11010000000 Tab C-u CRC-5/USB Tab Tab Right Enter")
        .shows("in the order sent")
        .press("End")
        .shows("CRC: 0x04");
    form().press("C-u text:123456789 Tab C-u CRC-CCITT").shows("0x29b1").shows("0x2189");
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, [0xbe, 0xef]).unwrap();
    form()
        .press("C-u")
        .paste(&format!("file:{}", file.path().display()))
        .press("Enter End")
        .shows("CRC: 0x92");
    form().press("C-u file:nothing.bin Enter").shows("cannot read nothing.bin");
}

#[test]
fn the_register_with_no_zeros_starts_from_the_initial_value() {
    let mut tutor = standard("CRC-16/IBM-3740", "text:A").sized(70, 40);
    tutor.press("v v v Right*3").shows("simply starts from this value").press("d Right");
    tutor.shows("The cells start from the initial value 0xffff").shows("in 0 → ⊕←1←1←1←1⊕1");
}

#[test]
fn a_valid_frame_is_not_called_damaged() {
    let frame = crate::notation::read_data("0x01050001FF00DDFA").unwrap().to_string();
    receiving(&frame, "11000000000000101")
        .sized(70, 40)
        .press("End")
        .shows("valid frame under the full standard CRC-16/MODBUS")
        .lacks("cannot be");
}

#[test]
fn empty_data_can_be_stepped_through_in_every_view() {
    for view in 0..5 {
        let mut tutor = example();
        tutor.choose("A datasheet's CRC").press("C-u text: Enter").press(&"v ".repeat(view));
        for _ in 0..12 {
            tutor.press("Right").text();
        }
        tutor.shows("CRC: 0xff").press("a").shows("Factors").lacks("0 data bits");
        tutor.press("Esc").choose("Why is my answer wrong?").press("Esc").choose("A replay").text();
    }
}

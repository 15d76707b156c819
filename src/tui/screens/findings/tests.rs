use crate::tui::tests::driver::*;

#[test]
fn a_wrong_remainder_is_explained_from_the_menu() {
    let mut tutor = sending("1101011011", "10011", &[]);
    let place = tutor.press("Right*3").text();
    tutor
        .choose("Why is my answer wrong?")
        .press("1011 Enter")
        .shows("No zeros appended")
        .shows("astray at row 7");
    tutor.press("Enter").shows("your own problem").press("4").shows("Row 1 of 10");
    assert_eq!(tutor.press("Esc").text(), place);
}

#[test]
fn a_receivers_answer_is_explained() {
    let mut tutor = receiving("101110011", "1101");
    tutor
        .choose("Why is my answer wrong?")
        .shows("receiver")
        .press("010 Enter")
        .shows("Zeros wrongly appended at the receiver");
    tutor.press("Enter").shows("Row 1 of 6");
}

#[test]
fn a_value_is_identified_and_stepped_to() {
    let mut tutor = example();
    tutor
        .choose("Which CRC is it?")
        .press("Tab B9B7 Enter")
        .shows("CRC-16/MODBUS with the bytes swapped")
        .shows("Press Enter to see how");
    tutor.press("Enter End").shows("0xb7b9").shows("travels as B9 B7");
    let mut whole = example();
    whole.choose("Which CRC is it?").press("Enter").shows("valid frame under CRC-16/MODBUS");
    whole.press("Enter End").shows("No error detected");
    example()
        .choose("Which CRC is it?")
        .press("Tab 0x0102 Enter")
        .shows("None of the 113")
        .lacks("Press Enter");
}

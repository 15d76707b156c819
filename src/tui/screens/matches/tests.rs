use crate::tui::tests::driver::*;

#[test]
fn a_value_is_identified_and_stepped_to() {
    let mut tutor = example();
    tutor
        .choose("Which CRC is it?")
        .press("Enter")
        .shows("CRC-16/MODBUS with the bytes swapped")
        .shows("Press Enter to see how");
    tutor.press("Enter End").shows("0xb7b9").shows("travels as B9 B7");
    example()
        .choose("Which CRC is it?")
        .press("Tab 0102 Enter")
        .shows("None of the 113")
        .lacks("Press Enter");
}

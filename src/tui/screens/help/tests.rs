use crate::tui::tests::driver::*;

#[test]
fn help_lists_the_keys_of_the_screen() {
    let mut tutor = example().sized(80, 70);
    tutor.press("?").shows("next step (also Space Enter PageDown l)").shows("flip a random bit");
}

#[test]
fn the_glossary_has_the_textbooks_words() {
    let mut help = lesson(0).sized(80, 90);
    help.press("? End");
    for word in ["generator", "divisor", "FCS", "check bits", "syndrome", "n-k"] {
        help.shows(word);
    }
}

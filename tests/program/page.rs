//! The web page: screens are recorded in a terminal here, and Chromium must show the same bits
//! and words.

use serde_json::json;

use super::pty::{self, Pty};
use super::*;

/// No words are cut or paged in a terminal of this size.
const SIZE: (u16, u16) = (160, 90);
const WORKING: &str = "100100000\n1101\n----\n 1000\n 1101\n ----\n  1110\n";

/// A link, and the keys that are pressed, by their names in a browser. In the page, a click on the
/// next stage stands for Tab.
const VISITS: &[(&str, &str)] = &[
    ("", "ArrowRight*5 v v d ArrowRight v v v d Tab Tab End Home"),
    ("1101011011 10011 --flip 4", "f ArrowRight Space Enter PageDown*3 End a Escape"),
    ("lesson xor", "PageDown*6 1 Enter PageDown*6 PageUp"),
    ("practice --seed week3", "0 0 0 Enter 1 0 Backspace PageDown*3"),
    ("standard CRC-64/XZ text:123456789", "PageDown*4 End"),
    ("x^99999 \"x^127 + x + 1\"", "End ArrowLeft*2"),
    ("explain 100100 1101", "Enter Paste F2 Escape Control+u 1 Control+d Enter"),
];

fn sequence(key: &str) -> String {
    match key {
        "Paste" => return format!("\x1b[200~{WORKING}\x1b[201~"),
        "ArrowRight" => pty::RIGHT,
        "ArrowLeft" => pty::LEFT,
        "Home" => pty::HOME,
        "End" => pty::END,
        "PageUp" => "\x1b[5~",
        "PageDown" => "\x1b[6~",
        "Tab" => "\t",
        "Enter" => "\r",
        "Escape" => "\x1b",
        "Backspace" => "\x7f",
        "Space" => " ",
        "F2" => "\x1bOQ",
        "Control+d" => "\x04",
        "Control+u" => "\x15",
        letter => letter,
    }
    .to_owned()
}

/// The footer is left out, since only the terminal's offers to quit.
fn settled_screen(terminal: &mut Pty) -> Vec<String> {
    terminal.redraw().until(|screen| !screen.contents().contains("of the work allowed"));
    let text = terminal.screen().contents();
    text.lines().take(usize::from(SIZE.1) - 1).map(|line| line.trim_end().to_owned()).collect()
}

#[test]
#[ignore = "needs Chromium and the page that .ci/release builds; .ci/run runs it"]
fn the_page_works_in_chromium_and_has_the_terminals_bits_and_words() {
    let record = |(link, keys): &(&str, &str)| {
        let (words, state) = (shell_words::split(link).unwrap(), tempfile::tempdir().unwrap());
        let mut command = pty::command(PROGRAM, &Vec::from_iter(words.iter().map(String::as_str)));
        command.env("XDG_STATE_HOME", state.path());
        let mut terminal = Pty::spawn(command, SIZE.0, SIZE.1);
        let first = settled_screen(&mut terminal);
        let keys = keys.split(' ').flat_map(|word| {
            let (key, times) = word.split_once('*').unwrap_or((word, "1"));
            std::iter::repeat_n(key, times.parse().unwrap())
        });
        let steps = keys.map(|key| json!([key, settled_screen(terminal.send(&sequence(key)))]));
        // Each host shows as much of a long division as fits there.
        let is_cut = link.contains("CRC-64") || link.contains("x^99999");
        json!({ "link": link, "isCut": is_cut, "first": first, "steps": Vec::from_iter(steps), "pasted": WORKING })
    };
    exports::assert_passes(
        "page.mjs",
        &json!(Vec::from_iter(VISITS.iter().map(record))).to_string(),
    );
}

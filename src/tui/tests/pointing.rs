//! Clicks and the wheel in a terminal.

use super::driver::*;

/// A screen, the keys that are pressed first, the texts to click on, and the keys that do the same.
type Try = (fn() -> Driver, &'static str, &'static [&'static str], &'static str);

#[test]
fn a_click_does_what_the_keys_do() {
    let tries: &[Try] = &[
        (example, "", &["next", "→", "back"], "Right"),
        (example, "", &["Receiver"], "Tab Tab"),
        (example, "", &["flip a bit", "send"], "f Enter"),
        (example, "Tab", &["f to flip"], "f"),
        (example, "f", &["x  find"], "x"),
        (example, "", &["help", "d   "], "d"),
        (example, "", &["menu", "Help"], "?"),
        (example, "", &["edit", "More", "low-first"], "e Tab Tab Right"),
        (example, "e", &["Key ", "close"], "Esc"),
        (|| example().sized(80, 18), "Right*7", &["↑ earlier"], "Up"),
        (|| lesson(0), "] ]", &["hint"], "hint Enter"),
        (|| lesson(0), "] ] 0", &["Enter"], "Enter"),
        (|| lesson(0), "] ] ]", &["It misses"], "2 Enter"),
        (|| lesson(0), "] ] ] 2 Enter", &["It notices"], ""),
    ];
    for (start, before, clicks, keys) in tries {
        let mut clicked = start();
        clicked.press(before);
        for text in *clicks {
            clicked.click_on(text);
        }
        assert_eq!(clicked.text(), start().press(before).press(keys).text(), "{clicks:?}");
    }
}

#[test]
fn a_bit_can_be_clicked_before_flipping_has_started() {
    example().press("Tab").click_on("4  5").shows("flips bit 4").press("Esc").shows("No bit is");
    // The task wants one flip among the check bits.
    lesson(4).press("] ] ]").click_on("6  7").click_on("send").shows("Right.");
}

#[test]
fn a_click_puts_the_cursor_into_a_field_or_a_working() {
    example().press("e").click(11, 2).press("11").shows("11100100");
    let mut student = example();
    student.choose("Why is my answer").press("Enter").paste("1111\n0010\n1111");
    student.click_on("010").press("1").shows("01010");
}

#[test]
fn the_wheel_scrolls_and_stops_at_the_ends() {
    for keys in ["Right*7", "?", "? End", "m Down", "e Tab"] {
        for (wheel, key) in [(Event::WheelUp, "Up"), (Event::WheelDown, "Down")] {
            let scrolled = example().press(keys).send(wheel).text();
            assert_eq!(scrolled, example().press(keys).press(key).text(), "{keys} {key}");
        }
    }
    for (keys, wheel) in [("m", Event::WheelUp), ("m End", Event::WheelDown), ("e", Event::WheelUp)]
    {
        assert_eq!(example().press(keys).send(wheel).text(), example().press(keys).text());
    }
}

#[test]
fn a_click_ends_blanking_and_does_nothing_else() {
    assert_eq!(example().press(".").click(1, 23).text(), example().text());
}

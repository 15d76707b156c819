//! Who gets a key in a web page: the tutor, or the browser with its fields and its scrolling.

use crate::tui::action::{Action, Input};
use crate::tui::event::{KeyCode, KeyPress};
use crate::tui::keymap::{Keymap, Keystroke, Typing};

/// Tab moves the focus.
pub const KEPT: &[Keystroke] = &[Keystroke::Named(KeyCode::Tab), Keystroke::ShiftTab];

#[derive(Debug, PartialEq, Eq)]
pub enum Taker {
    Tutor,
    Browser,
    /// The page's script scrolls the words, or edits the field so that the browser can undo the edit.
    Script(Action),
}

pub fn taker(press: &KeyPress, keymap: &Keymap, is_in_a_field: bool) -> Taker {
    use KeyCode::*;
    let moves_the_caret = matches!(press.key, Left | Right)
        && is_in_a_field
        && keymap.typing == Typing::Answer { is_started: true };
    match keymap.input(press) {
        _ if press.alt || press.key == Tab || moves_the_caret => Taker::Browser,
        // With Shift, the browser's own key for undo redoes.
        Some(Input::Action(Action::Undo)) if is_in_a_field => Taker::Browser,
        Some(Input::Action(action)) if edits(action) => Taker::Script(action),
        Some(Input::Action(action)) if scrolls(action) && !keymap.is_live(action) => {
            Taker::Script(action)
        }
        Some(Input::Action(_)) => Taker::Tutor,
        Some(_) if is_in_a_field => Taker::Browser,
        Some(_) => Taker::Tutor,
        None => match press.key {
            Up => Taker::Script(Action::Up),
            Down => Taker::Script(Action::Down),
            // A clicker sends F5 to start a slide show, and the browser would reload the page.
            F(5) if !press.ctrl => Taker::Tutor,
            _ => Taker::Browser,
        },
    }
}

pub fn edits(action: Action) -> bool {
    use Action::*;
    matches!(action, Undo | Redo | ClearField | ClearLine | ClearAll)
}

fn scrolls(action: Action) -> bool {
    use Action::*;
    matches!(action, Up | Down | ScrollUp | ScrollDown | PageUp | PageDown | Top | Bottom)
}

/// The names are those of the UI Events specification. The browser keeps every key that is not
/// here, such as F11 for the full screen.
pub fn key_named(name: &str) -> Option<KeyCode> {
    Some(match name {
        "ArrowLeft" => KeyCode::Left,
        "ArrowRight" => KeyCode::Right,
        "ArrowUp" => KeyCode::Up,
        "ArrowDown" => KeyCode::Down,
        "Home" => KeyCode::Home,
        "End" => KeyCode::End,
        "PageUp" => KeyCode::PageUp,
        "PageDown" => KeyCode::PageDown,
        "Tab" => KeyCode::Tab,
        "Enter" => KeyCode::Enter,
        "Backspace" => KeyCode::Backspace,
        "Delete" => KeyCode::Delete,
        "Escape" => KeyCode::Esc,
        "F1" => KeyCode::F(1),
        "F2" => KeyCode::F(2),
        "F5" => KeyCode::F(5),
        _ => KeyCode::Char(name.parse().ok()?),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::keymap::every_keystroke;
    use crate::tui::tests::driver::{Driver, example, lesson};

    #[test]
    fn every_key_of_the_keymap_can_arrive_from_a_browser() {
        for keystroke in every_keystroke() {
            let (name, code) = match keystroke {
                Keystroke::Ctrl(letter @ ('n' | 't' | 'w' | 'q')) => {
                    panic!("no page is given Ctrl and {letter}")
                }
                Keystroke::Char(c) | Keystroke::Ctrl(c) => (c.to_string(), KeyCode::Char(c)),
                Keystroke::ShiftTab => ("Tab".to_owned(), KeyCode::Tab),
                Keystroke::Named(code) => match code {
                    KeyCode::Left | KeyCode::Right | KeyCode::Up | KeyCode::Down => {
                        (format!("Arrow{code:?}"), code)
                    }
                    KeyCode::Esc => ("Escape".to_owned(), code),
                    KeyCode::F(number) => (format!("F{number}"), code),
                    _ => (format!("{code:?}"), code),
                },
            };
            assert_eq!(key_named(&name), Some(code));
        }
        assert_eq!(["F11", "Shift", "Dead", ""].map(key_named), [None; 4]);
    }

    #[test]
    fn the_browser_keeps_its_own_keys_and_the_editing_of_its_fields() {
        use Taker::*;
        let taken_by = |mut driver: Driver, before: &str, name: &str, is_in_a_field: bool| {
            let (modifier, name) = name.split_once('+').unwrap_or(("", name));
            let (key, ctrl, alt) =
                (key_named(name).unwrap(), modifier == "Ctrl", modifier == "Alt");
            let press = KeyPress { key, ctrl, alt, shift: false };
            let (keymap, press) = driver.press(before).session.read_key(press).unwrap();
            taker(&press, &Keymap { kept: KEPT, ..keymap }, is_in_a_field)
        };
        for name in ["Tab", "Alt+ArrowLeft", "Alt+d", "Ctrl+=", "Ctrl+F5"] {
            assert_eq!(taken_by(example(), "", name, false), Browser, "{name}");
        }
        for name in ["ArrowRight", "PageDown", "F5", "ь"] {
            assert_eq!(taken_by(example(), "", name, false), Tutor, "{name}");
        }
        for (name, taker) in
            [("1", Browser), ("Home", Browser), ("Enter", Tutor), ("ArrowDown", Tutor)]
        {
            assert_eq!(taken_by(example(), "e", name, true), taker, "{name}");
        }
        assert_eq!(taken_by(example(), "e", "Ctrl+u", true), Script(Action::ClearField));
        assert_eq!(taken_by(example(), "", "ArrowUp", false), Script(Action::ScrollUp));
        assert_eq!(taken_by(lesson(0), "] ]", "ArrowLeft", true), Tutor);
        assert_eq!(taken_by(lesson(0), "] ] 1", "ArrowLeft", true), Browser);
    }
}

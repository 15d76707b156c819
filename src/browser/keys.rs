//! A browser's names for keys, from the UI Events specification.

use crate::tui::event::KeyCode;

/// The browser keeps every key that is not here, such as F11 for the full screen.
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
        // A clicker sends F5 to start a slide show, and the browser would reload the page.
        "F5" => KeyCode::F(5),
        _ => KeyCode::Char(name.parse().ok()?),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::keymap::{Keystroke, every_keystroke};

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
}

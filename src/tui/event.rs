//! What a host tells the tutor. The terminal and the browser each turn their own events into these.

pub use ratatui_textarea::{Input as KeyPress, Key as KeyCode};

use super::action::Press;
pub use super::settings::Controls;

#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "each host gives only some of these")]
pub enum Event {
    Key(KeyPress),
    Paste(String),
    /// A press of the left button on a cell.
    Click {
        x: usize,
        y: usize,
    },
    /// A press on a part of the screen, from a host that knows its own layout.
    Press(Press),
    /// The focus has moved to a part of the screen, which has not been pressed.
    Focus(Press),
    /// The whole text of the current entry, from a host that edits text itself.
    Text(String),
    WheelUp,
    WheelDown,
    /// The number of columns and lines.
    Resize(u16, u16),
    /// The columns and lines that a picture has, from a host whose words flow.
    RoomForAPicture(usize, usize),
    Controls(Controls),
}

impl From<KeyCode> for Event {
    fn from(key: KeyCode) -> Self {
        Self::Key(KeyPress { key, ..KeyPress::default() })
    }
}

//! What a person can ask for.

use tui_input::InputRequest;

use super::event::KeyPress;
use crate::crc::Flips;
pub use crate::text::{Action, Press};

/// An action that a screen has. One that is not `live` would do nothing just now.
#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub action: Action,
    pub live: bool,
    /// Whether the footer may name it.
    pub is_listed: bool,
    /// If this is false, only the menu or a pointer reaches the action, and its key is free for another action.
    pub has_keys: bool,
}

impl Offer {
    /// Moves among `len` places, which stop at the first place and at the last.
    pub fn for_the_wheel(place: usize, len: usize) -> [Self; 2] {
        [Action::ScrollUp.when(place > 0), Action::ScrollDown.when(place + 1 < len)]
            .map(|offer| offer.with_keys(false).unlisted())
    }

    pub fn with_keys(self, has_keys: bool) -> Self {
        Self { has_keys, ..self }
    }

    pub fn unlisted(self) -> Self {
        Self { is_listed: false, ..self }
    }
}

impl Action {
    pub fn when(self, live: bool) -> Offer {
        Offer { action: self, live, is_listed: true, has_keys: true }
    }

    pub fn needs_a_channel(self) -> bool {
        matches!(self, Self::Flip | Self::AddBurst | Self::MissedError | Self::Tamper)
    }

    /// Whether a lesson's task may tell the student to press this action's key.
    pub fn starts_a_try(self) -> bool {
        matches!(self, Self::Flip | Self::Tamper | Self::Edit)
    }

    pub fn always(self) -> Offer {
        self.when(true)
    }
}

/// What a screen is given to act on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Action(Action),
    Type(InputRequest),
    /// A key in a text of several lines.
    Key(KeyPress),
    Paste(String),
    /// The whole text of the current entry, from a host that edits text itself.
    Text(String),
    /// An error pattern from a form, in place of the flips so far.
    Flips(Flips),
    /// The pointer is on this part of the screen, so the screen's cursor goes there.
    Point(Press),
}

impl Input {
    pub fn action(&self) -> Option<Action> {
        match self {
            Self::Action(action) => Some(*action),
            _ => None,
        }
    }
}

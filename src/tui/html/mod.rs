//! A screen's contents as HTML, for the web page and for replays. Every text is escaped here.

mod entry;
mod parts;
mod picture;
#[cfg(any(target_family = "wasm", test))]
mod screen;
mod text;

use super::keymap::Keymap;
use super::settings::Controls;
use crate::text::{Charset, Theme};

/// What decides how contents are written.
pub struct Html {
    pub theme: Theme,
    pub charset: Charset,
    pub controls: Controls,
    /// What can be pressed. Nothing in a replay can.
    pub keymap: Keymap,
    /// The width of the lines of a marked working.
    pub columns: usize,
}

/// The attribute, if `is_set`.
fn when(is_set: bool, attribute: &str) -> &str {
    if is_set { attribute } else { "" }
}

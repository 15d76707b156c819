//! What only a web page asks of a session.

use std::path::Path;

use super::Session;
use crate::tui::event::KeyPress;
use crate::tui::html::Html;
use crate::tui::keymap::Keymap;
use crate::tui::shell::draw;

/// The most cells that fit across a column of words.
const MOST_COLUMNS: usize = 60;

impl Session {
    pub fn html(&self) -> String {
        let (app, contents) = (&self.app, draw::contents(&self.app));
        let (display, controls) = (app.settings.display, app.settings.controls);
        let (theme, charset, columns) =
            (self.theme, display.charset, display.width.min(MOST_COLUMNS));
        let html = Html { theme, charset, controls, keymap: app.keymap(), columns };
        if app.is_blank {
            html.blank(&contents)
        } else {
            html.screen(&contents, app.screens.depth())
        }
    }

    /// The keys in force, and this key as they read it. While the screen is blank, no key is in force.
    pub fn read_key(&mut self, press: KeyPress) -> Option<(Keymap, KeyPress)> {
        let keymap = self.app.keymap();
        let press = self.app.keyboard.latin(press, keymap.typing);
        (!self.app.is_blank).then_some((keymap, press))
    }

    pub fn open_file(&mut self, path: &Path) -> Result<(), String> {
        self.app.open_file(path)
    }
}

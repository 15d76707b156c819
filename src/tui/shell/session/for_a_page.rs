//! What only a web page asks of a session.

use std::path::Path;

use super::Session;
use crate::tui::action::Action;
use crate::tui::event::KeyPress;
use crate::tui::html::Html;
use crate::tui::keymap::Keymap;
use crate::tui::screens::menu::Menu;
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

    /// What stands after the # in the address of what is on screen.
    pub fn fragment(&self) -> Option<String> {
        self.app.addressed().map(|(_, address)| address.fragment())
    }

    pub fn lesson_file(&self) -> Option<&str> {
        self.app.lesson_file()
    }

    /// How many times the browser's Back can close something.
    pub fn depth(&self) -> usize {
        self.app.screens.depth() + usize::from(self.is_in_a_group())
    }

    /// The browser's Back. Unlike Esc, it also closes a lesson.
    pub fn go_back(&mut self) {
        let is_in_a_group = self.is_in_a_group();
        let app = &mut self.app;
        (app.notice, app.is_blank, app.settings.playing) = (None, false, false);
        match is_in_a_group {
            true => drop(app.act(Action::Close)),
            false => app.screens.close(),
        }
    }

    fn is_in_a_group(&self) -> bool {
        self.app.screen().find().is_some_and(Menu::is_in_a_group)
    }

    pub fn tell(&mut self, notice: &str) {
        self.app.notice = Some(notice.into());
    }

    pub fn open_file(&mut self, path: &Path) -> Result<(), String> {
        self.app.open_file(path)
    }
}

//! Opens a file that was dropped on a web page, or chosen in its picker.

use std::path::Path;

use super::app::App;
use crate::files;
use crate::tui::action::Input;
use crate::tui::screens::lesson::LessonScreen;
use crate::tui::screens::working::WorkingEditor;
use crate::tui::widgets::form::{FileUse, Form};

impl App {
    /// A file is a lesson by its ending, or raw bytes for a form that takes them, or else a working.
    pub(super) fn open_file(&mut self, path: &Path) -> Result<(), String> {
        (self.notice, self.is_blank, self.settings.playing) = (None, false, false);
        if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml")) {
            let lesson = LessonScreen::of_file(files::read_lesson(path)?).read_from(path);
            // The lesson takes the place of the menu, as it does when it is chosen there.
            if self.toggled_by().is_none() {
                self.screens.open(Box::new(self.menu()));
            }
            self.replace(lesson);
            return Ok(());
        }
        let file_use = self.focus_for_a_file();
        let text = match file_use {
            Some(FileUse::Bytes) => format!("file:{}", path.display()),
            _ => files::read_working(Some(path))?,
        };
        if file_use.is_none() && self.screen().find::<WorkingEditor>().is_none() {
            if self.toggled_by().is_some() {
                self.screens.close();
            }
            self.screens.open(Box::new(self.menu().homework_form(&self.settings)));
            self.focus_for_a_file();
        }
        self.pass_on(Input::Text(text));
        Ok(())
    }

    fn focus_for_a_file(&mut self) -> Option<FileUse> {
        self.screens.top_mut().downcast_mut::<Form>()?.focus_for_a_file()
    }
}

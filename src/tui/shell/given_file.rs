//! Opens a file that was dropped on a web page, or chosen in its picker.

use std::path::Path;

use super::app::App;
use crate::files::{self, LessonOrProgress};
use crate::tui::action::Input;
use crate::tui::screen::Outcome;
use crate::tui::screens::lesson::LessonScreen;
use crate::tui::screens::working::WorkingEditor;
use crate::tui::widgets::form::{FileUse, Form};

impl App {
    /// A file is a lesson or progress by its ending, or raw bytes for a form that takes them, or else a working.
    pub(super) fn open_file(&mut self, path: &Path) -> Result<(), String> {
        (self.notice, self.is_blank, self.settings.playing) = (None, false, false);
        let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
        if ending == "toml" || ending == "json" {
            let outcome = match files::read_lesson_or_progress(path)? {
                LessonOrProgress::Lesson(lesson) => {
                    Outcome::replace_with(LessonScreen::of_file(lesson).read_from(path))
                }
                LessonOrProgress::Progress(progress) => Outcome::Merge(progress),
            };
            // The file takes the place of the menu, as it does when it is chosen there.
            if self.toggled_by().is_none() {
                self.screens.open(Box::new(self.menu()));
            }
            self.follow(outcome);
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

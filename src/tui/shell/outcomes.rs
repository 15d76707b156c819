//! Carries out what a screen asks for, in the same way on every host.

use std::path::Path;

use super::app::App;
use crate::files::{self, Store};
use crate::teaching::lessons::progress::Move;
use crate::text::{harmless, shortened};
use crate::tui::action::{Action, Input};
use crate::tui::screen::{Effect, Outcome, Request};
use crate::tui::screens::course::Course;
use crate::tui::widgets::form::Form;

impl App {
    pub(super) fn pass_on(&mut self, input: Input) -> Option<Effect> {
        let outcome = self.screens.top_mut().update(input, &mut self.settings);
        self.follow(outcome)
    }

    pub(super) fn follow(&mut self, outcome: Outcome) -> Option<Effect> {
        match outcome {
            Outcome::Nothing => {}
            Outcome::Notice(notice) => self.notice = Some(notice),
            Outcome::Effect(effect) => return Some(effect),
            Outcome::Refuse { field, why } => self.refuse(field, why),
            Outcome::Forward(action) => return self.forward(action),
            Outcome::CloseWith(notice) => {
                self.screens.close();
                self.notice = notice;
            }
            Outcome::CloseBoth => {
                self.screens.close();
                self.screens.close();
            }
            Outcome::Resume => {
                self.screens.close();
                if !self.screens.resume() {
                    self.notice = Some("There is no closed work to resume.".into());
                }
            }
            Outcome::Load(problem) => {
                self.screens.close();
                self.screens.load(problem);
            }
            Outcome::Flip(flips) => {
                self.forward(Action::Flip);
                return self.pass_on(Input::Flips(flips));
            }
            Outcome::Merge(progress) => {
                self.settings.record(Move::Merged(progress));
                self.replace(Course::new(self.settings.progress()));
                self.notice = Some("The file's progress is added to yours.".into());
            }
            Outcome::Open(screen) => self.screens.open(screen),
            Outcome::Replace(screen) => self.screens.replace(screen),
        }
        None
    }

    /// Reads or writes the file that the effect names, or returns what only the host can do.
    pub(super) fn carry_out(&mut self, effect: Effect, store: &dyn Store) -> Option<Request> {
        match effect {
            Effect::Ask(request) => return Some(request),
            Effect::Read(read) => match read() {
                Ok(outcome) => drop(self.follow(outcome)),
                Err(why) => self.refuse_the_file(why),
            },
            Effect::Save(path, content) => {
                let charset = self.settings.display.charset;
                match store.save(&path, Box::new(|out| content(out, charset))) {
                    Ok(folder) => self.close_as_saved(&path, &folder),
                    Err(error) => {
                        self.refuse_the_file(files::unwritten(&error, "choose another name"))
                    }
                }
            }
        }
        None
    }

    fn close_as_saved(&mut self, path: &Path, folder: &str) {
        let name = harmless(&path.file_name().unwrap_or_default().to_string_lossy());
        self.notice = Some(
            format!("Saved {} in {}.", shortened(&name, 40), shortened(&harmless(folder), 200))
                .into(),
        );
        self.screens.close();
    }

    /// A form that names a file does so in its first field.
    fn refuse_the_file(&mut self, why: String) {
        self.refuse(0, why);
    }

    fn refuse(&mut self, field: usize, why: String) {
        if let Some(form) = self.screens.top_mut().downcast_mut::<Form>() {
            form.refuse(field, why);
        }
    }
}

//! What the shell asks of a screen, and what a screen asks of the shell.

use std::any::Any;
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;

use super::action::{Action, Input, Offer};
use super::address::Address;
use super::background::Job;
use super::canvas::Canvas;
use super::keymap::{Keymap, Typing};
use super::settings::Settings;
use crate::crc::Flips;
use crate::teaching::Problem;
use crate::teaching::lessons::progress::Progress;
use crate::text::{Charset, Prose};

/// Drawing, which only reads the state.
pub trait Draw {
    fn draw(&self, canvas: &mut Canvas<'_>, settings: &Settings, keymap: &Keymap);
}

/// A screen's state, and how input changes it. Only `offers` and `update` must be written.
pub trait Screen: Draw + Any {
    /// The screen's actions. The keys, the footer and the help are made from them.
    fn offers(&self, settings: &Settings) -> Vec<Offer>;

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome;

    fn typing(&self) -> Typing {
        Typing::Nothing
    }

    /// The answer that is being typed, which may end in a command.
    fn typed(&self) -> String {
        String::new()
    }

    /// The problem that the screen shows, if any.
    fn problem(&self) -> Option<Problem> {
        None
    }

    /// The words that open this screen as it stands. A menu or a form has none.
    fn address(&self, _settings: &Settings) -> Option<Address> {
        None
    }

    /// The lines that the student wrote, if the screen shows them.
    fn own_working(&self) -> Option<String> {
        None
    }

    /// Shows a problem from a form. If this screen cannot show that kind of problem, it returns the
    /// problem.
    fn load(&mut self, problem: Problem) -> Option<Problem> {
        Some(problem)
    }

    /// Whether the screen waits for work in the background.
    fn is_working(&self) -> bool {
        false
    }

    /// Takes in what that work has found so far. This is called before every drawing.
    fn catch_up(&mut self, _settings: &mut Settings) {}

    /// Whether the screen holds work that should not be lost if it is closed by accident.
    fn is_worth_resuming(&self) -> bool {
        false
    }

    /// The screen inside this screen, such as the tutor inside a lesson.
    fn inner(&self) -> Option<&dyn Screen> {
        None
    }
}

impl dyn Screen {
    /// This screen, or the one inside it, if that is a `T`.
    pub fn find<T: Screen>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref().or_else(|| self.inner()?.find())
    }

    pub fn downcast_mut<T: Screen>(&mut self) -> Option<&mut T> {
        (self as &mut dyn Any).downcast_mut()
    }
}

/// What a screen asks of the shell after an input.
pub enum Outcome {
    Nothing,
    /// A line to show until the next key press.
    Notice(Prose),
    Effect(Effect),
    /// A form was applied, and this field of it would not do.
    Refuse {
        field: usize,
        why: String,
    },
    /// Close this screen, and reopen the work that was closed last.
    Resume,
    /// Close this screen, and show any line that is given.
    CloseWith(Option<Prose>),
    /// Close this screen, and the one under it.
    CloseBoth,
    /// Close this screen, and act on the one under it.
    Forward(Action),
    /// Close this screen, and take up this problem.
    Load(Problem),
    /// Close this screen, and make these flips in the channel.
    Flip(Flips),
    /// Close this screen, add this progress to the student's, and list the course.
    Merge(Progress),
    /// Open another screen over this one.
    Open(Box<dyn Screen>),
    /// Close this screen, and open another.
    Replace(Box<dyn Screen>),
}

impl Outcome {
    pub fn replace_with(screen: impl Screen) -> Self {
        Self::Replace(Box::new(screen))
    }

    pub fn save(
        path: PathBuf,
        content: impl FnOnce(&mut dyn Write, Charset) -> io::Result<()> + 'static,
    ) -> Self {
        Self::Effect(Effect::Save(path, Box::new(content)))
    }
}

/// What the state cannot do by itself, and leaves to the session.
pub enum Effect {
    Save(PathBuf, Content),
    Read(FileRead),
    Ask(Request),
}

/// What each host does in its own way.
pub enum Request {
    Start(Arc<Job>),
    /// Let the person choose a lesson file, which then takes the place of the menu.
    ChooseLesson,
    #[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "only a page has a link"))]
    CopyLink(String),
    /// Save a copy of the web page that opens at the address of what is on screen.
    SaveCopy,
    Suspend,
    Quit,
}

impl From<Request> for Effect {
    fn from(request: Request) -> Self {
        Self::Ask(request)
    }
}

/// Reads a file that a form names, and gives what follows from it or why it cannot be used.
pub type FileRead = Box<dyn FnOnce() -> Result<Outcome, String>>;

/// What is printed into a file.
type Content = Box<dyn FnOnce(&mut dyn Write, Charset) -> io::Result<()>>;

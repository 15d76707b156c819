//! What the state cannot do by itself, and leaves to the event loop.

use std::io;
use std::path::PathBuf;

use crate::print::{Paper, Printer};

pub enum Effect {
    Start(Job),
    Save(Save),
    ReadLesson(PathBuf),
    Suspend,
    Quit,
}

/// Work to run in the background.
pub type Job = Box<dyn FnOnce() + Send>;

/// A file to write.
pub struct Save {
    pub path: PathBuf,
    pub paper: Paper,
    pub content: Content,
}

pub(super) type Content = Box<dyn FnOnce(&mut dyn Printer) -> io::Result<()>>;

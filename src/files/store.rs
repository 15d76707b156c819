//! What a session keeps and saves, whether on a disk or in a browser.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

/// What is printed into a file.
pub type Content<'a> = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()> + 'a>;

/// The tutor's own files, which have names and no paths, and the way to save a person's files.
pub trait Store {
    fn open(&self, name: &str) -> io::Result<Box<dyn Read>>;

    fn has(&self, name: &str) -> bool;

    fn rename(&self, name: &str, new_name: &str) -> io::Result<()>;

    fn write(&self, name: &str, text: &str) -> io::Result<()>;

    /// Waits until no other tutor is saving. The turn ends when the file is dropped.
    fn take_a_turn(&self) -> io::Result<Option<File>> {
        Ok(None)
    }

    /// Saves a file that the person asked for. No existing file is overwritten. Gives the folder.
    fn save(&self, path: &Path, content: Content<'_>) -> io::Result<String>;
}

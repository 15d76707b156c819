//! A store for tests, which several sessions can share as two tabs or two terminals do.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::Path;
use std::rc::Rc;

use crate::files::{Content, Store, UsersStore};

#[derive(Clone, Default)]
pub struct Memory {
    pub files: Rc<RefCell<BTreeMap<String, String>>>,
    /// Nothing can be written. This is also set where random keys could name any file.
    pub is_locked: Rc<Cell<bool>>,
}

impl Memory {
    fn writable(&self) -> io::Result<()> {
        if self.is_locked.get() { Err(ErrorKind::PermissionDenied.into()) } else { Ok(()) }
    }
}

impl Store for Memory {
    fn open(&self, name: &str) -> io::Result<Box<dyn Read>> {
        let text = self.files.borrow().get(name).cloned().ok_or(ErrorKind::NotFound)?;
        Ok(Box::new(Cursor::new(text)))
    }

    fn has(&self, name: &str) -> bool {
        self.files.borrow().contains_key(name)
    }

    fn rename(&self, name: &str, new_name: &str) -> io::Result<()> {
        let text = self.files.borrow_mut().remove(name).ok_or(ErrorKind::NotFound)?;
        self.write(new_name, &text)
    }

    fn write(&self, name: &str, text: &str) -> io::Result<()> {
        self.writable()?;
        self.files.borrow_mut().insert(name.to_owned(), text.to_owned());
        Ok(())
    }

    fn save(&self, path: &Path, content: Content<'_>) -> io::Result<String> {
        self.writable()?;
        UsersStore::find().save(path, content)
    }
}

//! What the tutor keeps for a person, each kind in a versioned file that several tutors may share.

use std::io::{self, Read};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Store;
use crate::notation;
use crate::teaching::lessons::progress::{Move, Progress};
use crate::teaching::working::saved::{Change, Workings};

/// What one of the tutor's own files holds.
pub trait Kept: Default + Serialize + DeserializeOwned {
    /// A tutor saves its changes and not its whole copy, so that it loses no other tutor's changes.
    type Change;
    /// The file's name, without `.json`.
    const NAME: &str;
    const VERSION: u64;
    /// A larger file is not ours.
    const MOST_BYTES: u64;

    fn apply(&mut self, change: &Self::Change);

    /// Whether the older change need not be saved any more.
    fn outdates(_newer: &Self::Change, _older: &Self::Change) -> bool {
        false
    }
}

impl Kept for Progress {
    type Change = Move;
    const NAME: &str = "progress";
    const VERSION: u64 = 1;
    const MOST_BYTES: u64 = 1 << 16;

    fn apply(&mut self, step: &Move) {
        Progress::apply(self, step);
    }
}

impl Kept for Workings {
    type Change = Change;
    const NAME: &str = "workings";
    const VERSION: u64 = 1;
    const MOST_BYTES: u64 = 1 << 24;

    fn apply(&mut self, change: &Change) {
        Workings::apply(self, change);
    }

    fn outdates(newer: &Change, older: &Change) -> bool {
        matches!((newer, older), (Change::Wrote(new), Change::Wrote(old)) if new.problem == old.problem)
    }
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u64,
    #[serde(flatten)]
    kept: T,
}

/// A file's contents, with the changes that this tutor has not yet saved.
pub struct Record<T: Kept> {
    value: T,
    unsaved: Vec<T::Change>,
    /// The file as it was last read, or nothing if there was no file.
    bytes: Option<Vec<u8>>,
    /// The file is damaged, or of a newer version. It counts as empty.
    pub is_unusable: bool,
    /// There has been a change since the last try at saving.
    pub is_due: bool,
    /// The last try at saving failed.
    pub has_failed: bool,
}

impl<T: Kept> Default for Record<T> {
    fn default() -> Self {
        let (value, unsaved, bytes, is_unusable, is_due, has_failed) = Default::default();
        Self { value, unsaved, bytes, is_unusable, is_due, has_failed }
    }
}

impl<T: Kept> Record<T> {
    /// This writes nothing.
    pub fn read_from(store: &dyn Store) -> Self {
        let mut record = Self::default();
        drop(record.read_again(store));
        record
    }

    pub fn get(&self) -> &T {
        &self.value
    }

    pub fn change(&mut self, change: T::Change) {
        self.value.apply(&change);
        self.unsaved.retain(|older| !T::outdates(&change, older));
        self.unsaved.push(change);
        self.is_due = true;
    }

    /// Takes in what another tutor has saved.
    pub fn read_again(&mut self, store: &dyn Store) -> io::Result<()> {
        let bytes = match store.open(&file_name::<T>()) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            file => {
                let mut bytes = Vec::new();
                file?.take(T::MOST_BYTES).read_to_end(&mut bytes)?;
                Some(bytes)
            }
        };
        if bytes != self.bytes {
            let read = bytes.as_deref().map(|bytes| from_text(&notation::decode(bytes).ok()?).ok());
            self.is_unusable = matches!(read, Some(None));
            (self.value, self.bytes) = (read.flatten().unwrap_or_default(), bytes);
            self.unsaved.iter().for_each(|change| self.value.apply(change));
        }
        Ok(())
    }

    /// Adds the changes to what is stored now. Gives the new name of a file that was set aside.
    pub fn save(&mut self, store: &dyn Store) -> io::Result<Option<String>> {
        (self.is_due, self.has_failed) = (false, true);
        let _turn = store.take_a_turn()?;
        self.read_again(store)?;
        let text = to_text(&self.value)?;
        if text.len() as u64 > T::MOST_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let set_aside = self.is_unusable.then(|| set_aside::<T>(store)).transpose()?;
        store.write(&file_name::<T>(), &text)?;
        (self.bytes, self.is_unusable, self.has_failed) = (Some(text.into()), false, false);
        self.unsaved.clear();
        Ok(set_aside)
    }
}

pub fn to_text<T: Kept>(kept: &T) -> io::Result<String> {
    Ok(serde_json::to_string_pretty(&Versioned { version: T::VERSION, kept })? + "\n")
}

/// What a file holds, or why it cannot be used.
pub fn from_text<T: Kept>(text: &str) -> Result<T, String> {
    let damaged = |_| format!("this is not a {} file of the tutor, or it is damaged", T::NAME);
    match serde_json::from_str::<Versioned<()>>(text).map_err(damaged)?.version {
        version if version == T::VERSION => serde_json::from_str(text).map_err(damaged),
        version => Err(format!("this file has version {version}, which this tutor cannot read")),
    }
}

fn file_name<T: Kept>() -> String {
    format!("{}.json", T::NAME)
}

fn set_aside<T: Kept>(store: &dyn Store) -> io::Result<String> {
    let mut names = (1..1000).map(|number| format!("{}.set-aside-{number}.json", T::NAME));
    let name = names.find(|name| !store.has(name)).ok_or(io::ErrorKind::AlreadyExists)?;
    store.rename(&file_name::<T>(), &name)?;
    Ok(name)
}

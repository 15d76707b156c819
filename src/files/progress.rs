//! The file that keeps progress in the course.

use std::io::{self, Read};

use serde::{Deserialize, Serialize};

use super::Store;
use crate::notation;
use crate::teaching::lessons::progress::{Move, Progress};

const VERSION: u64 = 1;
const NAME: &str = "progress.json";
/// Many times what the course needs. A larger file is not ours.
const MOST_BYTES: u64 = 1 << 16;

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u64,
    lessons: Progress,
}

/// The progress in a store.
pub struct ProgressFile<'a>(pub &'a dyn Store);

impl ProgressFile<'_> {
    /// What has been saved. This writes nothing, and a file that cannot be used counts as none.
    pub fn load(&self) -> Progress {
        self.load_if_usable().unwrap_or_default()
    }

    /// Nothing if the file is damaged, or of a newer version.
    pub fn load_if_usable(&self) -> Option<Progress> {
        read(self.0).unwrap_or(Some(Progress::default()))
    }

    /// Adds the moves to what is stored now. Gives the new name of a file that was set aside.
    pub fn save(&self, moves: &[Move]) -> io::Result<Option<String>> {
        let store = self.0;
        let (mut lessons, set_aside) = match read(store)? {
            Some(progress) => (progress, None),
            None => (Progress::default(), Some(set_aside(store)?)),
        };
        moves.iter().for_each(|step| lessons.apply(step));
        let text = serde_json::to_string_pretty(&Stored { version: VERSION, lessons })?;
        store.write(NAME, &(text + "\n"))?;
        Ok(set_aside)
    }
}

/// Nothing if the file is damaged, or of a newer version.
fn read(store: &dyn Store) -> io::Result<Option<Progress>> {
    let mut bytes = Vec::new();
    match store.open(NAME) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            return Ok(Some(Progress::default()));
        }
        file => file?.take(MOST_BYTES).read_to_end(&mut bytes)?,
    };
    let stored =
        notation::decode(&bytes).ok().and_then(|text| serde_json::from_str::<Stored>(&text).ok());
    Ok(stored.filter(|stored| stored.version == VERSION).map(|stored| stored.lessons))
}

fn set_aside(store: &dyn Store) -> io::Result<String> {
    let mut names = (1..1000).map(|number| format!("progress.set-aside-{number}.json"));
    let name = names.find(|name| !store.has(name)).ok_or(io::ErrorKind::AlreadyExists)?;
    store.rename(NAME, &name)?;
    Ok(name)
}

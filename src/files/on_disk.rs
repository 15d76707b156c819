//! The files and standard streams of a program that an operating system runs.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use fs4::{FileExt, TryLockError};

use super::{Content, Store};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;
const DRAFT_PREFIX: &str = ".crc-tutor-";
/// A save takes milliseconds. A tutor that keeps its turn for two seconds has been stopped.
const TRIES_FOR_A_TURN: usize = 400;
const PAUSE: Duration = Duration::from_millis(5);

pub fn entropy() -> u64 {
    RandomState::new().hash_one(0)
}

pub fn standard_input() -> io::Result<impl Read> {
    Ok(io::stdin().lock())
}

pub fn standard_output() -> impl Write {
    io::stdout().lock()
}

pub fn standard_error() -> impl Write {
    io::stderr()
}

pub fn open(path: &Path) -> io::Result<impl Read + use<>> {
    File::open(path)
}

/// Writes the file that `--output` names.
pub fn write_output(
    path: &Path,
    may_replace: bool,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    if may_replace { replace(path, content) } else { create(path, content) }
}

/// Writes a file that is not there yet, and leaves nothing behind if that fails.
fn create(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(File::create_new(path)?);
    let written = content(&mut out).and_then(|()| out.flush());
    // Windows does not remove a file that is open.
    drop(out);
    written.inspect_err(|_| drop(fs::remove_file(path)))
}

/// Writes the file beside its place and then moves it there, so that nobody sees half of it. A link
/// still leads to it, and it keeps its permissions.
fn replace(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let path = behind_links(path)?;
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(io::Error::other("only an ordinary file is replaced"));
    }
    let draft = path.with_file_name(format!("{DRAFT_PREFIX}{:x}", entropy()));
    create(&draft, content)?;
    let moved = File::options().write(true).open(&draft).and_then(|file| {
        file.sync_all()?;
        old.map_or(Ok(()), |old| file.set_permissions(old.permissions()))
    });
    moved.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| drop(fs::remove_file(&draft)))
}

/// Where the links that start at `path` end, even if no file is there yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        // Behind /dev/stdout stands a file that the shell has open, such as the log of `>> log`.
        let folder = fs::canonicalize(
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new(".")),
        )?;
        if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev")) {
            return Err(io::Error::other(
                "it is a stream that is already open; to print to standard output, leave out --output",
            ));
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder.join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its links go round in a circle"))
}

/// The folder in which the tutor keeps its own files, if this user has such a folder.
pub struct UsersStore(Option<PathBuf>);

impl UsersStore {
    /// `XDG_STATE_HOME` counts on every system, so that tests and shared accounts can redirect it.
    pub fn find() -> Self {
        let chosen =
            std::env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
        let state = chosen.or_else(dirs::state_dir).or_else(dirs::data_local_dir);
        Self(state.map(|state| state.join("crc-tutor")))
    }

    fn folder(&self) -> io::Result<&Path> {
        self.0.as_deref().ok_or(io::ErrorKind::NotFound.into())
    }
}

impl Store for UsersStore {
    fn open(&self, name: &str) -> io::Result<Box<dyn Read>> {
        Ok(Box::new(File::open(self.folder()?.join(name))?))
    }

    fn has(&self, name: &str) -> bool {
        self.folder().and_then(|folder| fs::symlink_metadata(folder.join(name))).is_ok()
    }

    fn rename(&self, name: &str, new_name: &str) -> io::Result<()> {
        fs::rename(self.folder()?.join(name), self.folder()?.join(new_name))
    }

    fn write(&self, name: &str, text: &str) -> io::Result<()> {
        replace(&self.folder()?.join(name), |out| out.write_all(text.as_bytes()))
    }

    fn take_a_turn(&self) -> io::Result<Option<File>> {
        let mut builder = fs::DirBuilder::new();
        // As the XDG Base Directory Specification asks. A folder that exists is left as it is.
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(self.folder()?)?;
        // Windows cannot lock a folder.
        let lock = match cfg!(unix) {
            true => File::open(self.folder()?),
            false => File::create(self.folder()?.join("lock")),
        };
        // Some network drives cannot lock, and saving with no turn is better than not saving.
        let turn = lock.ok().filter(has_the_lock);
        if turn.is_some() {
            remove_drafts(self.folder()?);
        }
        Ok(turn)
    }

    fn save(&self, path: &Path, content: Content<'_>) -> io::Result<String> {
        create(path, content)?;
        let path = std::path::absolute(path)?;
        Ok(path.parent().unwrap_or(&path).display().to_string())
    }
}

fn has_the_lock(file: &File) -> bool {
    for _ in 0..TRIES_FOR_A_TURN {
        match FileExt::try_lock(file) {
            Err(TryLockError::WouldBlock) => std::thread::sleep(PAUSE),
            tried => return tried.is_ok(),
        }
    }
    false
}

/// While no other tutor is saving, every draft is left over from a tutor that was killed.
fn remove_drafts(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(DRAFT_PREFIX) {
            drop(fs::remove_file(entry.path()));
        }
    }
}

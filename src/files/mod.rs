//! Users' files and standard input: never read past a limit, and never overwritten unasked.
//!
//! `host` is all that differs between a disk and a web page. Its two files have the same items.

#[cfg_attr(target_family = "wasm", path = "in_a_browser.rs")]
#[cfg_attr(not(target_family = "wasm"), path = "on_disk.rs")]
pub mod host;
mod record;
mod store;

pub use host::{UsersStore, entropy};
pub use record::{Kept, Record, to_text};
pub use store::{Content, Store};

use std::io::{self, Read};
use std::path::Path;

use crate::notation::{self, GivenBits, MAX_TEXT_BYTES, Quantity, Wanted};
use crate::teaching::lessons::Lesson;
use crate::teaching::lessons::progress::Progress;
use crate::teaching::working;
use crate::text::harmless;

const MOST_LESSON_BYTES: usize = 1 << 20;

pub enum LessonOrProgress {
    Lesson(Lesson),
    Progress(Progress),
}

/// What the file holds, or every flaw in it with its line.
pub fn read_lesson_or_progress(path: &Path) -> Result<LessonOrProgress, String> {
    let is_over = |bytes: &[u8]| bytes.len() > MOST_LESSON_BYTES;
    let text = read_text(Some(path), is_over, "the lesson is past the limit of 1 MiB")?;
    // JSON starts with a brace, and TOML cannot.
    if text.trim_start().starts_with('{') {
        return progress_in(&text, path).map(LessonOrProgress::Progress);
    }
    let name = harmless(&path.to_string_lossy());
    Lesson::read(&text).map(LessonOrProgress::Lesson).map_err(|flaws| {
        flaws.iter().map(|flaw| format!("{name}, {flaw}")).collect::<Vec<String>>().join("\n")
    })
}

pub fn read_progress(path: &Path) -> Result<Progress, String> {
    let is_over = |bytes: &[u8]| bytes.len() > MOST_LESSON_BYTES;
    progress_in(&read_text(Some(path), is_over, "this is too large for a progress file")?, path)
}

fn progress_in(text: &str, path: &Path) -> Result<Progress, String> {
    record::from_text(text).map_err(|why| format!("{}: {why}", harmless(&path.to_string_lossy())))
}

/// The path in `file:PATH`, which stands for a file's raw bytes.
pub fn raw_path(text: &str) -> Option<&str> {
    text.trim_start().strip_prefix("file:")
}

/// The raw bytes of the file that `text` names, at `path`.
pub fn read_raw(path: &Path, text: &str, wanted: Wanted) -> Result<GivenBits, String> {
    let (name, mut bytes) = (harmless(&path.to_string_lossy()), Vec::new());
    let read = host::open(path).and_then(|file| {
        file.take(wanted.quantity.max_bits() as u64 / 8 + 1).read_to_end(&mut bytes)
    });
    read.map_err(|error| unreadable(&name, &error))?;
    notation::given_bytes(&bytes, text, wanted)
        .map_err(|error| format!("{name}: {}", error.cause()))
}

/// The text of data in a file or, with no path, on standard input.
pub fn read_data_text(path: Option<&Path>, quantity: Quantity) -> Result<String, String> {
    let mut tally = BitTally::default();
    let is_over = |bytes: &[u8]| {
        let has_too_many_bits = path.is_none() && tally.count(bytes) > Some(quantity.max_bits());
        has_too_many_bits || bytes.len() > MAX_TEXT_BYTES
    };
    let mut text = read_text(path, is_over, &quantity.past_limit())?;
    // Blanks at the end cannot be seen in an editor, so they are no part of a `text:` value.
    text.truncate(text.trim_end().len());
    Ok(text)
}

/// The text of a student's working in a file or, with no path, on standard input.
pub fn read_working(path: Option<&Path>) -> Result<String, String> {
    read_text(path, |bytes| bytes.len() > MAX_TEXT_BYTES, working::TOO_LARGE)
}

/// The text of a file or of standard input. Reading stops as soon as the bytes are over the limit.
fn read_text(
    path: Option<&Path>,
    mut is_over: impl FnMut(&[u8]) -> bool,
    too_large: &str,
) -> Result<String, String> {
    let name = path.map_or("standard input".to_owned(), |path| harmless(&path.to_string_lossy()));
    let mut source: Box<dyn Read> = match path {
        Some(path) => Box::new(host::open(path).map_err(|error| unreadable(&name, &error))?),
        None => Box::new(host::standard_input().map_err(|error| unreadable(&name, &error))?),
    };
    let mut bytes = Vec::new();
    loop {
        match source.by_ref().take(4096).read_to_end(&mut bytes) {
            Ok(0) => return notation::decode(&bytes).map_err(|error| format!("{name}: {error}")),
            Ok(_) if is_over(&bytes) => return Err(format!("{name}: {too_large}")),
            Ok(_) => {}
            Err(error) => return Err(unreadable(&name, &error)),
        }
    }
}

fn unreadable(name: &str, error: &io::Error) -> String {
    format!("cannot read {name}: {error}")
}

/// Counts plain bits as they arrive, so that a slow endless stream is refused at the limit itself.
#[derive(Default)]
struct BitTally {
    seen: usize,
    bits: usize,
    other_notation: bool,
}

impl BitTally {
    fn count(&mut self, bytes: &[u8]) -> Option<usize> {
        for byte in &bytes[self.seen..] {
            match byte {
                b'0' | b'1' => self.bits += 1,
                _ => self.other_notation |= !byte.is_ascii_whitespace(),
            }
        }
        self.seen = bytes.len();
        (!self.other_notation).then_some(self.bits)
    }
}

/// Why a file was not written. The `remedy` is added if the cause is that the file exists already.
pub fn unwritten(error: &io::Error, remedy: &str) -> String {
    match error.kind() {
        io::ErrorKind::AlreadyExists => format!("this file exists already; {remedy}"),
        _ => format!("cannot write the file: {error}"),
    }
}

//! A field of a standard's data, which may also name a file of raw bytes.

use std::path::PathBuf;

use super::field_kinds::path;
use super::{Apply, Field};
use crate::files;
use crate::notation::{self, GivenBits, Presenter, Wanted};
use crate::text::{Role, count, dump, prose};
use crate::tui::screen::Effect;
use crate::tui::screen::Outcome;

/// What such a field holds. A file is not read before the form is applied.
pub enum Bytes {
    Typed(GivenBits),
    InFile(PathBuf, String, Wanted),
}

impl Field {
    pub fn bytes(&mut self, wanted: Wanted) -> Option<Bytes> {
        self.read(|text| {
            if let Some(name) = files::raw_path(text) {
                return Ok((
                    Bytes::InFile(path(name), text.to_owned(), wanted),
                    "the file's raw bytes".into(),
                ));
            }
            let given = notation::read_bytes(text, wanted)?;
            let (shown, size) = match given.bits.bytes() {
                Some(bytes) => (dump(&bytes, 20), count(bytes.len(), "byte")),
                None => (
                    Presenter::BOARD.bits(&given.bits).abridged(65),
                    count(given.bits.len(), "bit"),
                ),
            };
            let note = given.spelling.note.as_ref().map(|note| format!("\nNote: {note}."));
            Ok((Bytes::Typed(given), prose!["reads as ", Role::Strong.on(shown), ", ", size, note]))
        })
    }
}

impl Bytes {
    /// The way to apply a form. If `then` refuses the bytes, the form's first field shows why.
    pub fn then(self, then: impl FnOnce(GivenBits) -> Result<Outcome, String> + 'static) -> Apply {
        let read = move || match self {
            Self::Typed(given) => then(given),
            Self::InFile(path, text, wanted) => then(files::read_raw(&path, &text, wanted)?),
        };
        Box::new(move |_| Outcome::Effect(Effect::Read(Box::new(read))))
    }
}

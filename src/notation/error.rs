use std::fmt;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::text::{Charset, harmless};

/// Characters shown on each side of the place, and at most of the place itself.
const CONTEXT: usize = 24;

/// A mistake at a range of bytes in the text being read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fault {
    pub place: Range<usize>,
    pub cause: String,
    pub fix: String,
    /// What to do in the tutor, if `fix` is for a command line.
    pub fix_in_a_form: Option<&'static str>,
    /// The text was read as bits only because no other notation fitted.
    pub is_in_another_notation: bool,
    /// The text is words, and no value with a slip in it.
    pub is_words: bool,
}

impl Fault {
    pub fn new(place: Range<usize>, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        let (cause, fix) = (cause.into(), fix.into());
        Self {
            place,
            cause,
            fix,
            fix_in_a_form: None,
            is_in_another_notation: false,
            is_words: false,
        }
    }

    pub fn or_in_a_form(self, fix: &'static str) -> Self {
        Self { fix_in_a_form: Some(fix), ..self }
    }
}

/// Text that could not be read. It displays as the cause, a caret under the place, and a fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    fault: Fault,
    line: Option<usize>,
    /// What stands before, at and after the place, cut to fit a line.
    excerpt: [String; 3],
}

impl Error {
    pub(super) fn new(text: &str, fault: Fault) -> Self {
        let boundary = |at: usize| (at..text.len()).find(|at| text.is_char_boundary(*at));
        let start = boundary(fault.place.start).unwrap_or(text.len());
        let end = boundary(fault.place.end.max(start)).unwrap_or(text.len());
        let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |at| start + at);
        let culprit = start..end.min(line_end);
        let excerpt = [
            tail(&text[line_start..start]),
            crate::text::shortened(&text[culprit.clone()], CONTEXT),
            crate::text::shortened(&text[culprit.end..line_end], CONTEXT),
        ];
        let line = || text[..start].matches('\n').count() + 1;
        Self(Box::new(Details {
            line: text.trim_end().contains('\n').then(line),
            excerpt: excerpt.map(|piece| harmless(&piece)),
            fault: Fault {
                place: start..end,
                cause: harmless(&fault.cause),
                fix: harmless(&fault.fix),
                ..fault
            },
        }))
    }

    /// An error that points at the whole text.
    pub(super) fn in_all_of(text: &str, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::new(text, Fault::new(0..text.len(), cause, fix))
    }

    pub(crate) fn cause(&self) -> &str {
        &self.0.fault.cause
    }

    pub(crate) fn fix(&self) -> &str {
        &self.0.fault.fix
    }

    pub(crate) fn fix_in_a_form(&self) -> &str {
        self.0.fault.fix_in_a_form.unwrap_or(self.fix())
    }

    pub(crate) fn is_of_words(&self) -> bool {
        self.0.fault.is_words
    }

    /// The bytes of the text that are at fault.
    pub(crate) fn place(&self) -> Range<usize> {
        self.0.fault.place.clone()
    }

    /// The message. The excerpt is spelled before it is measured, so that the caret stays true.
    pub(crate) fn report(&self, charset: Charset) -> String {
        let [before, culprit, after] = self.0.excerpt.each_ref().map(|text| charset.spell(text));
        let line = self.0.line.map(|line| format!(" (line {line})"));
        format!(
            "{}{}\n  {before}{culprit}{after}\n  {}{}\nhelp: {}",
            charset.spell(self.cause()),
            line.unwrap_or_default(),
            " ".repeat(before.width()),
            "^".repeat(culprit.width().max(1)),
            charset.spell(self.fix()),
        )
    }
}

fn tail(text: &str) -> String {
    match text.char_indices().nth_back(CONTEXT) {
        Some((at, c)) => format!("…{}", &text[at + c.len_utf8()..]),
        None => text.to_owned(),
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report(Charset::Unicode))
    }
}

impl std::error::Error for Error {}

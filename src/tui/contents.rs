//! What a screen shows, whatever the room for it. A web page lays these parts out in its own way.

#![cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "a replay takes no input"))]

use super::layout::Area;
use super::widgets::list::Row;
use crate::text::{Passage, Prose};

#[derive(Default)]
pub struct Contents {
    pub title: Title,
    pub status: String,
    pub picture: Option<Picture>,
    /// All that stands beside or under the picture, in the order of reading.
    pub parts: Vec<Part>,
    pub notice: Option<Prose>,
}

#[derive(Clone)]
pub enum Title {
    /// A name, and a few words after the name.
    Name(String, String),
    Stages {
        names: Vec<&'static str>,
        current: usize,
    },
}

/// Lines whose columns must stay in line.
#[derive(PartialEq)]
pub struct Picture {
    pub lines: Vec<Prose>,
    /// The columns and rows that hold this picture at every step, so that nothing jumps.
    pub size: (usize, usize),
    /// The bits that can be flipped.
    pub bits: Vec<Bit>,
}

#[derive(PartialEq)]
pub struct Bit {
    pub column: usize,
    /// Counted from the picture's corner.
    pub place: Area,
    pub is_flipped: bool,
    pub sent: bool,
}

/// No text here is wrapped or cut.
pub enum Part {
    Heading(Prose),
    Paragraph(Prose),
    /// What the tutor says to an answer. It must be in view.
    Remark(Prose),
    Passage(Passage),
    /// A small picture among the words.
    Figure(Picture),
    /// What a picture shows, for a person who cannot see it. Each item is said on its own.
    Description(Vec<String>),
    /// A label, a value and a note for each fact.
    Facts(Vec<[Prose; 3]>),
    List {
        rows: Vec<Row>,
        selected: usize,
    },
    /// The place for the answer to a question.
    Answer(Entry),
    /// A field of a form, and its index there.
    Field(usize, Entry),
}

/// A place to type or to choose.
#[derive(Clone)]
pub struct Entry {
    pub label: &'static str,
    pub kind: EntryKind,
    pub text: String,
    /// Whether keys go here.
    pub is_current: bool,
    /// Whether typing replaces the text.
    pub is_selected: bool,
    /// How the text is read, or why it cannot be used.
    pub echo: Result<Prose, Prose>,
}

#[derive(Clone)]
pub enum EntryKind {
    Digits,
    Text,
    /// A text of several lines, with the number of the line that the cursor is in.
    Lines(usize),
    Choice(Vec<&'static str>),
}

impl Default for Title {
    fn default() -> Self {
        Self::named("")
    }
}

impl Title {
    pub fn named(name: &str) -> Self {
        Self::Name(name.to_owned(), String::new())
    }
}

impl Picture {
    /// A picture that is as large as its lines.
    pub fn of(lines: Vec<Prose>) -> Self {
        let size = (lines.iter().map(Prose::width).max().unwrap_or(0), lines.len());
        Self { lines, size, bits: Vec::new() }
    }
}

impl Entry {
    /// The only entry of its screen.
    pub fn alone(label: &'static str, kind: EntryKind, text: impl Into<String>) -> Self {
        let (text, echo) = (text.into(), Ok(Prose::default()));
        Self { label, kind, text, is_current: true, is_selected: false, echo }
    }
}

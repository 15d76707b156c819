//! A run of bits, and what it claims to be.

use std::rc::Rc;

use super::labels::Label;
use super::layouts::Place;
use super::tokens::Run;
use crate::crc::Bits;

#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// Counted from 0.
    pub line: usize,
    pub run: Rc<Run>,
    pub label: Label,
    pub certainty: Certainty,
    /// What a rule or a sign beside the run says that it is.
    pub looks_like: Option<RowPart>,
    pub is_under_a_rule: bool,
    /// Whether its line has words that are no names. Those words may say anything of the run.
    pub is_in_a_sentence: bool,
    /// How many bits of the dividend stand to the right of this run, if its last bit is under one of them.
    pub end_by_column: Option<u64>,
    /// The key on the other side of a division bracket.
    pub key_beside: Option<Rc<Run>>,
}

/// How sure it is that a run is part of the working.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Certainty {
    #[default]
    Sure,
    /// It counts if it is right. If it seems wrong, the tutor refuses to mark the working.
    Doubtful,
    /// It stands in a comment or a sentence, so it need not be a row at all.
    AmongWords,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowPart {
    Divisor,
    Result,
    /// What follows the `=` of one row's XOR, so no bit has been pulled down yet.
    Sum,
}

impl Entry {
    pub fn new(line: usize, run: Run, label: Label, certainty: Certainty) -> Self {
        Self { line, run: Rc::new(run), label, certainty, ..Self::default() }
    }

    pub fn bits(&self) -> &Bits {
        &self.run.bits
    }

    pub fn width(&self) -> u64 {
        self.run.len() as u64
    }

    pub fn may_be_a_divisor(&self) -> bool {
        self.label != Label::Remainder && self.looks_like != Some(RowPart::Sum)
    }

    /// Whether a rule or a sign beside it says that it is something else.
    pub fn is_marked_otherwise(&self, place: Place) -> bool {
        let is_a_divisor = matches!(place, Place::Divisor { .. });
        self.looks_like.is_some_and(|part| (part == RowPart::Divisor) != is_a_divisor)
    }

    /// Whether it is written as a row is: with no name, and not among words.
    pub fn is_bare(&self) -> bool {
        self.label == Label::None && self.certainty != Certainty::AmongWords
    }
}

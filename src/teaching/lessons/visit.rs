//! One visit to a test: its problems, and how the student has fared so far.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::advice::Evidence;
use crate::teaching::practice::Credit;

/// The seed stands in a page's address, so it is kept short.
const FRESH_SEEDS: u64 = 1_000_000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Visit {
    /// What the test's problems are made from.
    pub seed: u64,
    /// The scene that was open last. Scenes count from 0 here.
    pub scene: usize,
    pub marks: BTreeMap<usize, Marks>,
    /// The student has gone past the last marked question.
    pub is_over: bool,
}

/// How a question, a task or a division stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marks {
    /// What the answer earns, or would now.
    pub credit: Credit,
    /// What is known of why the student needed help.
    pub evidence: Option<Evidence>,
    /// The student asked for a hint, or gave a second wrong answer. That is more than a slip.
    pub was_stuck: bool,
    pub is_answered: bool,
}

impl Marks {
    /// The credit once it is certain. An answer that was shown stays shown, even if it is hidden again.
    pub fn earned(self) -> Option<Credit> {
        (self.is_answered || self.credit == Credit::Shown).then_some(self.credit)
    }
}

pub fn fresh_seed(entropy: u64) -> u64 {
    entropy % FRESH_SEEDS
}

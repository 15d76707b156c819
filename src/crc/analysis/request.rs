//! A long search and its result as plain data, so that a thread or a browser's worker can run it.

use super::{Analysis, Code, Distance, Monitor, Profile};
use crate::crc::Key;

#[derive(Clone, Copy)]
#[cfg_attr(target_family = "wasm", derive(serde::Serialize, serde::Deserialize))]
pub enum Search {
    Distance(Code),
    /// All that holds of a key at one length of data, and at every length.
    OneLength(Code),
    AnyLength(Key),
}

#[cfg_attr(target_family = "wasm", derive(serde::Serialize, serde::Deserialize))]
pub enum Found {
    Distance(Distance),
    OneLength(Box<Analysis>, Profile),
    AnyLength(Profile),
}

impl Search {
    pub fn run(self, monitor: &Monitor) -> Found {
        match self {
            Self::Distance(code) => Found::Distance(code.distance(monitor)),
            Self::OneLength(code) => {
                Found::OneLength(Box::new(code.analyze(monitor)), Profile::of(code.key, monitor))
            }
            Self::AnyLength(key) => Found::AnyLength(Profile::of(key, monitor)),
        }
    }

    /// Whether the search takes only milliseconds, as it does for every key of up to 17 bits.
    #[cfg(target_family = "wasm")]
    pub fn is_small(self) -> bool {
        let (Self::Distance(Code { key, .. })
        | Self::OneLength(Code { key, .. })
        | Self::AnyLength(key)) = self;
        key.len() <= 17
    }

    /// How many budgets the search may use: one for the distance, one for the counts, and about two
    /// for the longest data.
    pub fn budgets(self) -> u64 {
        if matches!(self, Self::Distance(_)) { 1 } else { 4 }
    }
}

//! The help that a student has had with a question, a task or a division, and what that leaves.

use serde::{Deserialize, Serialize};

use crate::text::{Prose, Role, prose};

/// How much of an answer was the student's own, from the most to the least.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Credit {
    #[default]
    Unaided,
    /// After a hint or a wrong try.
    Helped,
    Shown,
}

impl Credit {
    /// Help that was given is never taken back.
    pub fn lower_to(&mut self, credit: Self) {
        *self = credit.max(*self);
    }
}

pub fn hint(text: impl Into<Prose>) -> Prose {
    prose![Role::Strong.on("Hint: "), text.into()]
}

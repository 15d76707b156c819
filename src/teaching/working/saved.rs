//! The workings that a student typed last, each with its problem.

use serde::{Deserialize, Serialize};

use crate::notation::Order;
use crate::teaching::{Draft, Side, TextbookProblem};

const MOST_KEPT: usize = 20;
/// A browser gives a whole site about 5 MB. The newest working is kept whatever its size.
const MOST_BYTES_KEPT: usize = 1 << 20;

#[derive(Default, Serialize, Deserialize)]
pub struct Workings {
    /// The newest comes first.
    workings: Vec<Saved>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Saved {
    pub problem: InBits,
    pub text: String,
}

/// A problem in bits, so that the same problem in another notation finds the same working.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct InBits {
    bits: String,
    key: String,
    received: bool,
    low_first: bool,
}

pub enum Change {
    /// An empty text removes the working.
    Wrote(Saved),
    ForgotAll,
}

impl InBits {
    pub fn of(problem: &TextbookProblem) -> Self {
        let presenter = problem.presenter();
        Self {
            bits: presenter.bits(problem.given()).digits(),
            key: presenter.key(problem.key()).digits(),
            received: problem.side() == Side::Receiver,
            low_first: presenter.is_turned(),
        }
    }
}

impl Workings {
    pub fn apply(&mut self, change: &Change) {
        let Change::Wrote(new) = change else { return self.workings.clear() };
        self.workings.retain(|old| old.problem != new.problem);
        if !new.text.is_empty() {
            self.workings.insert(0, new.clone());
        }
        let sizes = self.workings.iter().scan(0, |sum, saved| {
            *sum += saved.text.len() + saved.problem.bits.len();
            Some(*sum)
        });
        let fitting = sizes.take_while(|sum| *sum <= MOST_BYTES_KEPT).count();
        self.workings.truncate(fitting.clamp(1, MOST_KEPT));
    }

    pub fn text_for(&self, problem: &InBits) -> &str {
        self.workings.iter().find(|saved| saved.problem == *problem).map_or("", |saved| &saved.text)
    }

    pub fn newest_problem(&self) -> Option<Draft> {
        let InBits { bits, key, received, low_first } = self.workings.first()?.problem.clone();
        let (order, side) = (Order::low_first_if(low_first), Side::receiver_if(received));
        Some(Draft { data: bits.clone(), word: bits, word_bits: None, key, order, side })
    }

    pub fn is_empty(&self) -> bool {
        self.workings.is_empty()
    }
}

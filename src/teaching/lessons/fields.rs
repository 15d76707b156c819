//! One `[[scene]]` as it is written.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::Deserialize;
use toml::{Spanned, Value};

use crate::crc::Packing;
use crate::notation::Order;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SceneFields {
    pub heading: String,
    pub text: String,
    pub data: Option<Spanned<Value>>,
    pub key: Option<Spanned<Value>>,
    pub standard: Option<Spanned<String>>,
    pub received: Option<Spanned<bool>>,
    pub flips: Option<Spanned<Value>>,
    pub tamper: Option<Spanned<bool>>,
    pub start: Option<Spanned<String>>,
    pub stop: Option<Spanned<String>>,
    pub view: Option<Spanned<String>>,
    pub practice: Option<Spanned<bool>>,

    pub at: Option<Spanned<String>>,
    pub finer: Option<Spanned<bool>>,
    pub error: Option<Spanned<Value>>,
    pub low_first: Option<Spanned<bool>>,
    pub divide: Option<Spanned<bool>>,
    pub skip_zero_rows: Option<Spanned<bool>>,
    pub picture: Option<Spanned<String>>,
    pub description: Option<Spanned<String>>,
    pub revisit: Option<Spanned<String>>,
    pub question: Option<Spanned<QuestionFields>>,
    pub task: Option<Spanned<TaskFields>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct QuestionFields {
    pub kind: Spanned<String>,
    #[serde(default)]
    pub choices: Vec<String>,
    pub answer: Option<Spanned<Value>>,
    pub hint: Option<String>,
    pub right: Option<String>,
    #[serde(default)]
    pub wrong: BTreeMap<String, Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TaskFields {
    pub goal: Spanned<String>,
    pub count: Option<usize>,
    #[serde(default)]
    pub except: Vec<Vec<usize>>,
    pub among: Option<Vec<usize>>,
    #[serde(default)]
    pub tamper: bool,
    pub solution: Spanned<Value>,
    pub hint: Option<String>,
    pub right: Option<String>,
}

pub(super) fn place<T>(field: &Option<Spanned<T>>) -> Option<Range<usize>> {
    field.as_ref().map(Spanned::span)
}

/// Where a true-or-false field stands in the file, if the field is true.
pub(super) fn if_set(switch: &Option<Spanned<bool>>) -> Option<Range<usize>> {
    switch.as_ref().filter(|switch| *switch.get_ref()).map(Spanned::span)
}

impl SceneFields {
    pub fn order(&self) -> Order {
        Order::low_first_if(if_set(&self.low_first).is_some())
    }

    /// Under a standard, `low_first` says that the bits are in the order sent.
    pub fn packing(&self) -> Packing {
        Packing::as_sent_if(if_set(&self.low_first).is_some())
    }

    /// The first field that needs a sender or a receiver.
    pub fn needing_a_channel(&self) -> Option<Range<usize>> {
        let switches = [&self.received, &self.tamper, &self.practice].map(if_set);
        switches.into_iter().chain([&self.flips, &self.error].map(place)).flatten().next()
    }

    /// The first field that means nothing without `data`.
    pub fn needing_data(&self) -> Option<Range<usize>> {
        let values = [&self.key, &self.flips, &self.error].map(place);
        let names = [&self.standard, &self.start, &self.stop, &self.at, &self.view].map(place);
        let switches = [
            &self.received,
            &self.tamper,
            &self.practice,
            &self.finer,
            &self.low_first,
            &self.divide,
            &self.skip_zero_rows,
        ]
        .map(if_set);
        values.into_iter().chain(names).chain(switches).chain([place(&self.task)]).flatten().next()
    }
}

//! One folder a screen: its state in `mod.rs`, then any drawing of its own, and its tests.

pub mod course;
pub mod findings;
pub mod forgetting;
pub mod help;
pub mod lesson;
pub mod menu;
pub mod practice;
pub mod report;
pub mod share;
pub mod standards;
pub mod tutor;
pub mod working;

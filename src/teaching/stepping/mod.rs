//! Problems, and the order of their stages and steps.

mod channel;
mod content;
mod draft;
mod frame;
mod names;
mod plain;
mod problem;
mod stage;
mod standard;
mod steps;
mod textbook;

pub use channel::HasChannel;
pub use content::{StageContent, StepContent};
pub use draft::Draft;
pub use frame::{FrameProblem, real_problem};
pub use plain::PlainDivision;
pub use problem::Problem;
pub use stage::{Place, Stage};
pub use standard::{StandardProblem, standard_board};
pub use steps::{Pace, Step, Style};
pub use textbook::{Cause, Side, TextbookProblem};

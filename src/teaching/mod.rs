//! What the tutor says, and in which order.

mod exercise;
pub mod explain;
pub mod lesson;
mod message;
mod mistake;
pub mod narration;
pub mod practice;
mod redo;
pub mod report;
mod tour;
mod walk;

pub use exercise::{Exercises, Level, MOST_PROBLEMS, fresh_seed};
pub use message::{Cause, Message};
pub use mistake::Mistake;
pub use tour::{Place, Stage, Tour, standard_board};
pub use walk::{Pace, Step};

//! What the tutor says, and in which order.

mod message;
pub mod narration;
pub mod report;
mod tour;
mod walk;

pub use message::{Cause, Message};
pub use tour::{Place, Stage, Tour};
pub use walk::{Pace, Step};

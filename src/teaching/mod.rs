//! What the tutor says, and in which order.

pub mod narration;
mod tour;
mod walk;

pub use tour::{Message, Place, Stage, Tour};
pub use walk::{Pace, Step};

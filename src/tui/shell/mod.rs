//! What runs the screens: the loop, the stack of open screens, and all I/O.

pub mod app;
pub mod draw;
pub mod event_loop;
mod stack;
#[cfg(test)]
mod tests;

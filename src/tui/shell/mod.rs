//! What runs the screens: the stack of open screens, and all I/O that the hosts share.

mod actions;
pub mod app;
pub mod draw;
mod events;
#[cfg(any(target_family = "wasm", test))]
mod given_file;
mod outcomes;
mod pointing;
pub mod session;
mod stack;
#[cfg(test)]
mod tests;

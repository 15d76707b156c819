//! The interactive tutor. A key becomes an action, an action changes the state with no I/O, and
//! drawing only reads the state.

mod action;
mod canvas;
mod event_loop;
mod keymap;
mod layout;
mod screens;
mod state;
mod terminal;
#[cfg(test)]
mod tests;

pub use event_loop::run;
pub use state::Screen;

//! The interactive tutor. A key becomes an action, an action changes the state with no I/O, and
//! drawing only reads the state.

pub mod action;
pub mod address;
mod background;
#[cfg(any(target_family = "wasm", test))]
mod buttons;
mod canvas;
mod contents;
pub mod event;
mod forms;
mod host;
mod html;
mod keyboard;
pub mod keymap;
mod layout;
mod replay;
mod screen;
mod screens;
mod settings;
mod shell;
mod subject;
#[cfg(not(target_family = "wasm"))]
pub mod terminal;
#[cfg(test)]
pub mod tests;
mod typed_command;
mod widgets;

pub use background::Job;
pub use forms::explain as homework;
pub use host::Host;
pub use keyboard::Keyboard;
pub use replay::Replay;
pub use screen::{Request, Screen};
pub use screens::lesson::{LessonScreen, Steps};
pub use screens::practice::Practice;
pub use screens::tutor::Tutor;
pub use screens::working::WorkingEditor;
pub use shell::session::{Opening, Session};
pub use subject::Subject;

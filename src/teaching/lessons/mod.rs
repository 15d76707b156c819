//! Lessons: a title and scenes, each a few sentences with a picture, a question or a task.

mod course;
mod excerpt;
mod fields;
mod file;
mod marking;
mod markup;
pub mod progress;
mod question;
mod scene;
mod source;
mod step_names;
mod task;
#[cfg(test)]
mod tests;

pub use course::{CORE_LESSONS, COURSE, TEST, built_in, place_of};
pub use excerpt::Excerpt;
pub use marking::Mark;
pub use markup::Drawing;
pub use question::{AnswerKind, LONGEST_ANSWER, Question};
pub use scene::{Activity, Picture, Scene};
pub use task::Task;

/// A lesson of the course, or one from an instructor's file.
#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: String,
    pub format: Format,
    /// Never empty.
    pub scenes: Vec<Scene>,
    /// What may be a mistake of the author's, though the lesson plays.
    pub warnings: Vec<String>,
}

/// The version of a lesson's file, which also decides how it plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A scene's words have a page of their own, and then stay beside every step.
    One,
    /// A scene's words stand beside its first picture, and are read once.
    Two,
}

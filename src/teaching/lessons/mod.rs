//! Lessons: a title and scenes, each a few sentences with a picture, a question or a task.

pub mod advice;
mod course;
mod excerpt;
mod fields;
mod file;
mod format_one;
mod marking;
mod markup;
pub mod progress;
mod question;
mod scene;
mod source;
mod task;
#[cfg(test)]
mod tests;
pub mod visit;

pub use course::{CORE_LESSONS, COURSE, TEST, built_in, place_of};
pub use excerpt::Excerpt;
pub use marking::Mark;
pub use markup::Drawing;
pub use question::{AnswerKind, LONGEST_ANSWER, Question};
pub use scene::{Activity, Picture, Scene, TextShown};
pub use task::Task;

/// A lesson of the course, or one from an instructor's file.
#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: String,
    /// Never empty.
    pub scenes: Vec<Scene>,
    /// What may be a mistake of the author's, though the lesson plays.
    pub warnings: Vec<String>,
}

impl Lesson {
    /// The index of each scene that has its own number. A scene that continues the scene before
    /// shares that scene's number.
    pub fn numbered_scenes(&self) -> Vec<usize> {
        let is_numbered =
            |index: &usize| self.scenes[*index].text_shown == TextShown::AtTheFirstStep;
        (0..self.scenes.len()).filter(is_numbered).collect()
    }
}

//! Lessons: a title and scenes, each a few sentences and a stretch of a tour.

mod course;
mod file;
mod point;
mod scene;
#[cfg(test)]
mod tests;

pub use course::{COURSE, built_in};

pub use scene::Scene;

#[derive(Debug)]
pub struct Lesson {
    pub title: String,
    /// Never empty.
    pub scenes: Vec<Scene>,
}

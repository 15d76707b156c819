//! What a replay can be made of.

use crate::teaching::lessons::Lesson;
use crate::teaching::{Draft, Problem, Style};
use crate::text::{harmless, shortened};

#[derive(Clone)]
pub enum Subject {
    Problem(Problem, Style),
    Lesson(Lesson),
}

impl Subject {
    pub fn title(&self) -> String {
        match self {
            Self::Lesson(lesson) => lesson.title.clone(),
            Self::Problem(problem, _) => {
                let draft = Draft::of(problem);
                let [given, key] =
                    [draft.given(), &draft.key].map(|text| harmless(&shortened(text, 24)));
                let with = if problem.computation().is_some() { "under" } else { "with the key" };
                format!("{given} {with} {key}")
            }
        }
    }
}

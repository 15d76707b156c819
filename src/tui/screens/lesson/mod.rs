//! Plays a lesson with next and back alone. Each kind of scene has a file of its own.

mod addressing;
mod answering;
mod draw;
mod ending;
mod input;
mod moving;
mod play;
mod practising;
mod recording;
mod solving;
mod telling;
#[cfg(test)]
mod tests;
mod watching;
mod words;

use std::collections::HashMap;

use crate::teaching::lessons::progress::Progress;
use crate::teaching::lessons::visit::{Marks, Visit, fresh_seed};
use crate::teaching::lessons::{self, Activity, Lesson, Picture, Scene, TEST};
use crate::teaching::practice::Attempt;
use crate::tui::screen::Outcome;
use crate::tui::settings::Settings;
use moving::{Page, Position};
use play::ScenePlay;
pub use play::Steps;
use words::Words;

/// A lesson, and the place in it.
pub struct LessonScreen {
    pub lesson: Lesson,
    /// The path that a lesson from a file was read from.
    pub file: Option<String>,
    position: Position,
    play: Box<dyn ScenePlay>,
    /// The first line in view, if the words do not all fit.
    top: usize,
    /// Scenes as they were left, so that looking back loses nothing.
    left: HashMap<Position, Box<dyn ScenePlay>>,
    /// The furthest scene that has been visited. An open question before it does not stop the
    /// student from going on.
    furthest: Position,
    recorded: Option<Position>,
    /// The visit to the test, or to a lesson from a file.
    visit: Visit,
    /// The visit as it was last recorded.
    recorded_visit: Option<Visit>,
}

impl LessonScreen {
    pub fn of_file(lesson: Lesson) -> Self {
        Self::new(lesson, None, 0, Visit::default())
    }

    /// A lesson of the course, at the scene where it was left. The test has new problems, unless a
    /// visit to it is unfinished.
    pub fn in_course(index: usize, progress: &Progress, entropy: u64) -> Option<Self> {
        let seed = progress.unfinished_visit().map_or(fresh_seed(entropy), |visit| visit.seed);
        Self::with_seed(index, progress, seed)
    }

    /// The seed gives the test's problems. The last visit goes on if it had the same problems.
    pub fn with_seed(index: usize, progress: &Progress, seed: u64) -> Option<Self> {
        let lesson = lessons::built_in(index, seed)?;
        let visit = progress.visit().filter(|visit| visit.seed == seed).cloned();
        let visit = visit.unwrap_or(Visit { seed, ..Visit::default() });
        let scene = if index == TEST { visit.scene } else { progress.scene(index) };
        let last = lesson.scenes.len() - 1;
        Some(Self::new(lesson, Some(index), scene.min(last), visit))
    }

    /// Opens a lesson of the course in place of the screen that is on top.
    pub fn open(index: usize, settings: &mut Settings) -> Outcome {
        let seed = settings.random();
        Self::in_course(index, settings.progress(), seed)
            .map_or(Outcome::Nothing, Outcome::replace_with)
    }

    fn new(lesson: Lesson, in_course: Option<usize>, scene: usize, visit: Visit) -> Self {
        let position = Position { in_course, page: Page::Scene(scene) };
        Self {
            play: play_of(&lesson.scenes[scene], marks_at(position, &visit)),
            lesson,
            file: None,
            position,
            top: 0,
            left: HashMap::new(),
            furthest: position,
            recorded: None,
            visit,
            recorded_visit: None,
        }
    }

    pub fn is_at_the_start(&self) -> bool {
        self.position.page == Page::Scene(0)
    }

    pub fn is_at_the_end(&self) -> bool {
        self.position.page == Page::End
    }

    /// Whether a question is open that the ending reports on. The menu must not show its working.
    pub fn is_testing(&self) -> bool {
        self.scene().is_some_and(|scene| scene.revisit.is_some())
            && self.play.marks().earned().is_none()
    }

    /// The working that the last scene of the course asks the student to have marked.
    pub fn working_to_mark(&self) -> Option<String> {
        let is_the_last = self.is_the_homework(self.position);
        match &self.scene().filter(|_| is_the_last)?.activity {
            Activity::Answer(Picture::Drawing(drawing), _) => {
                Some(drawing.filled("").iter().map(|line| format!("{line}\n")).collect())
            }
            _ => None,
        }
    }

    #[cfg(test)]
    pub fn asks_a_question(&self) -> bool {
        self.scene().is_some_and(|scene| {
            matches!(scene.activity, Activity::Answer(..) | Activity::Solve(..))
        })
    }

    /// Whether the lesson speaks just now, and not the tutor's narration.
    pub fn shows_its_own_words(&self, settings: &Settings) -> bool {
        self.play.words(settings).is_some()
    }

    fn scene(&self) -> Option<&Scene> {
        self.position.scene().map(|index| &self.lesson.scenes[index])
    }
}

fn marks_at(position: Position, visit: &Visit) -> Option<Marks> {
    visit.marks.get(&position.scene().filter(|_| position.has_a_visit())?).copied()
}

fn play_of(scene: &Scene, marks: Option<Marks>) -> Box<dyn ScenePlay> {
    let words = Words::new(&scene.heading, scene.text.clone());
    let mut play: Box<dyn ScenePlay> = match scene.activity.clone() {
        Activity::Read(drawing) => Box::new(telling::Telling::new(words, drawing)),
        Activity::Watch(excerpt) => {
            Box::new(watching::Watching::new(words, excerpt, scene.text_shown))
        }
        Activity::Practise(excerpt, problem) => {
            let attempt = Attempt::between(*problem, excerpt.start.step, excerpt.stop.step);
            Box::new(practising::Practising::new(words, attempt, scene.text_shown))
        }
        Activity::Answer(picture, question) => {
            Box::new(answering::Answering::new(words, picture, question))
        }
        Activity::Solve(excerpt, task) => Box::new(solving::Solving::new(words, excerpt, task)),
    };
    if let Some(marks) = marks {
        play.restore(marks);
    }
    play
}

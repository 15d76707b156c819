//! How far a student has come in the course.

mod merging;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::visit::Visit;
use super::{CORE_LESSONS, COURSE, TEST, place_of};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// The lessons that have been opened, by name.
    lessons: BTreeMap<String, Bookmark>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Bookmark {
    /// The scene that was open last, counted from 1.
    scene: usize,
    finished: bool,
    /// Its end was reached with some answers only shown or passed over.
    #[serde(default)]
    shown: bool,
    /// The scenes that the student answered. If a file lacks this field, every scene before `scene`
    /// counts as answered.
    #[serde(default)]
    solved: Option<BTreeSet<usize>>,
    /// Only the test has a result and a visit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    result: Option<TestResult>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    visit: Option<Visit>,
}

/// How the last visit to the test went.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TestResult {
    pub questions: usize,
    pub unaided: usize,
    /// The names of the lessons that are still to be revisited, in the order of the course.
    pub revisit: Vec<String>,
}

/// Where one lesson stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    New,
    Started,
    Shown,
    Finished,
}

/// One change in the student's progress.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    /// The lesson and the scene, both counted from 0.
    Opened(usize, usize),
    Solved(usize, usize),
    /// The end was reached with every question answered by the student.
    Finished(usize),
    /// The end was reached with some answers only shown or passed over.
    Shown(usize),
    /// The visit to the test as it now stands.
    Visited(Visit),
    Tested(TestResult),
    /// Progress from a file was added.
    Merged(Progress),
    StartedOver,
}

impl Progress {
    pub fn apply(&mut self, step: &Move) {
        match *step {
            Move::Opened(lesson, scene) => self.bookmark(lesson).scene = scene + 1,
            Move::Solved(lesson, scene) => {
                self.bookmark(lesson).solved.get_or_insert_default().extend([scene + 1])
            }
            Move::Finished(lesson) => {
                self.bookmark(lesson).finished = true;
                let test = self.lessons.get_mut(COURSE[TEST].0);
                if let Some(result) = test.and_then(|test| test.result.as_mut()) {
                    result.revisit.retain(|name| name != COURSE[lesson].0);
                }
            }
            Move::Shown(lesson) => {
                let bookmark = self.bookmark(lesson);
                (bookmark.scene, bookmark.shown) = (1, true);
            }
            Move::Visited(ref visit) => {
                let saved = &mut self.bookmark(TEST).visit;
                let earlier = saved.take().filter(|earlier| earlier.seed == visit.seed);
                let mut marks = earlier.unwrap_or_default().marks;
                marks.extend(&visit.marks);
                *saved = Some(Visit { marks, ..visit.clone() });
            }
            Move::Tested(ref result) => {
                self.bookmark(TEST).result = Some(result.clone());
                // A lesson has been revisited only once its questions have been answered again.
                let advised =
                    self.lessons.iter_mut().filter(|(name, _)| result.revisit.contains(name));
                for (_, bookmark) in advised {
                    (bookmark.scene, bookmark.solved) = (1, Some(BTreeSet::new()));
                }
            }
            Move::Merged(ref other) => self.merge(other),
            Move::StartedOver => self.lessons.clear(),
        }
    }

    pub fn status(&self, lesson: usize) -> Status {
        match self.lessons.get(COURSE[lesson].0) {
            None => Status::New,
            Some(Bookmark { finished: true, .. }) => Status::Finished,
            Some(Bookmark { shown: true, .. }) => Status::Shown,
            Some(_) => Status::Started,
        }
    }

    pub fn has_solved(&self, lesson: usize, scene: usize) -> bool {
        let solved =
            self.lessons.get(COURSE[lesson].0).and_then(|bookmark| bookmark.solved.as_ref());
        solved.is_some_and(|solved| solved.contains(&(scene + 1)))
    }

    /// The scene to open the lesson at, counted from 0. A finished lesson starts again.
    pub fn scene(&self, lesson: usize) -> usize {
        if lesson == TEST {
            return self.unfinished_visit().map_or(0, |visit| visit.scene);
        }
        let unfinished = self.lessons.get(COURSE[lesson].0).filter(|bookmark| !bookmark.finished);
        unfinished.map_or(0, |bookmark| bookmark.scene.saturating_sub(1))
    }

    /// The lesson's status in a few words, for the course list. A new lesson has none.
    pub fn mark(&self, lesson: usize, scenes: usize) -> Option<String> {
        if let (TEST, Some(TestResult { unaided, questions, .. })) = (lesson, self.test_result()) {
            return Some(format!("last result: {unaided} of {questions} unaided"));
        }
        if self.to_revisit().any(|advised| advised == lesson) {
            return Some("advised by your test".to_owned());
        }
        match self.status(lesson) {
            Status::New => None,
            Status::Started => {
                Some(format!("at scene {} of {scenes}", self.scene(lesson).min(scenes - 1) + 1))
            }
            Status::Shown => Some("shown, not yet done".to_owned()),
            Status::Finished => Some("finished".to_owned()),
        }
    }

    /// The last visit to the test.
    pub fn visit(&self) -> Option<&Visit> {
        self.lessons.get(COURSE[TEST].0)?.visit.as_ref()
    }

    pub fn unfinished_visit(&self) -> Option<&Visit> {
        self.visit().filter(|visit| !visit.is_over)
    }

    pub fn test_result(&self) -> Option<&TestResult> {
        self.lessons.get(COURSE[TEST].0)?.result.as_ref()
    }

    /// The lessons that the last test pointed to, by their places in the course.
    pub fn to_revisit(&self) -> impl Iterator<Item = usize> {
        let names = self.test_result().into_iter().flat_map(|result| &result.revisit);
        names.filter_map(|name| place_of(name))
    }

    /// Where the end of `lesson` leads: to another lesson to revisit, and after those back to the test.
    pub fn advised_after(&self, lesson: usize) -> Option<usize> {
        let had_help = self.test_result().is_some_and(|result| result.unaided < result.questions);
        let is_ready = lesson < TEST && had_help && self.to_revisit().next().is_none();
        self.to_revisit().find(|advised| *advised != lesson).or(is_ready.then_some(TEST))
    }

    /// Where the last test points to now: a lesson to revisit, and after those the test itself.
    pub fn advised(&self) -> Option<usize> {
        self.to_revisit().next().or(self.advised_after(0))
    }

    /// The first lesson to revisit, or else the next lesson of the course.
    pub fn lesson_to_open(&self) -> Option<usize> {
        self.to_revisit().next().or(self.next_lesson())
    }

    pub fn is_new(&self) -> bool {
        self.lessons.is_empty()
    }

    /// How many lessons are finished, of those that are not optional.
    pub fn finished(&self) -> usize {
        (0..CORE_LESSONS).filter(|lesson| self.status(*lesson) == Status::Finished).count()
    }

    pub fn has_finished_the_course(&self) -> bool {
        self.finished() == CORE_LESSONS
    }

    /// The lesson to go on with. A started lesson comes first, then a new lesson, then a lesson
    /// that was only shown. Optional lessons come last.
    pub fn next_lesson(&self) -> Option<usize> {
        let rank = |lesson: &usize| {
            let status = self.status(*lesson);
            (*lesson >= CORE_LESSONS, status != Status::Started, status != Status::New)
        };
        (0..COURSE.len()).filter(|lesson| self.status(*lesson) != Status::Finished).min_by_key(rank)
    }

    fn bookmark(&mut self, lesson: usize) -> &mut Bookmark {
        let bookmark = self.lessons.entry(COURSE[lesson].0.to_owned()).or_default();
        bookmark.solved = Some(bookmark.solved());
        bookmark
    }
}

impl Bookmark {
    fn solved(&self) -> BTreeSet<usize> {
        let before_the_scene = || (1..self.scene.min(super::file::MOST_SCENES)).collect();
        self.solved.clone().unwrap_or_else(before_the_scene)
    }
}

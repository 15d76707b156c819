//! What a lesson adds to the student's progress, and the score of its questions.

use super::moving::{Page, Position};
use super::play::ScenePlay;
use super::telling::Telling;
use super::{LessonScreen, ending};
use crate::teaching::lessons::advice::{Evidence, MarkedQuestion};
use crate::teaching::lessons::progress::{Move, Status};
use crate::teaching::lessons::{Scene, TEST};
use crate::teaching::practice::Credit;
use crate::tui::settings::Settings;

impl LessonScreen {
    pub(super) fn record_any_solution(&self, settings: &mut Settings) {
        if let Some((lesson, scene)) = self.position.in_course.zip(self.position.scene())
            && self.play.credit().is_some_and(|credit| credit != Credit::Shown)
            && !settings.progress().has_solved(lesson, scene)
        {
            settings.record(Move::Solved(lesson, scene));
        }
    }

    pub(super) fn record_the_place(&mut self, settings: &mut Settings) {
        if self.recorded.replace(self.position) != Some(self.position)
            && let Some((lesson, scene)) = self.position.in_course.zip(self.position.scene())
        {
            settings.record(Move::Opened(lesson, scene));
        }
    }

    pub(super) fn record_arrival(
        &mut self,
        at: Position,
        is_forward: bool,
        settings: &mut Settings,
    ) {
        let (Some(lesson), scenes) = (at.in_course.filter(|_| is_forward), &self.lesson.scenes)
        else {
            // Looking back into a lesson that was never opened does not start it.
            let is_new =
                at.in_course.is_some_and(|at| settings.progress().status(at) == Status::New);
            self.recorded = is_new.then_some(at).or(self.recorded);
            return;
        };
        if at.page == Page::End {
            let is_done = |(index, scene): (usize, &Scene)| {
                !scene.asks_something() || settings.progress().has_solved(lesson, index)
            };
            let is_finished = scenes.iter().enumerate().all(is_done);
            settings.record(if is_finished { Move::Finished(lesson) } else { Move::Shown(lesson) });
        }
        let ahead = &scenes[at.scene().unwrap_or(scenes.len())..];
        if lesson == TEST
            && ahead.iter().all(|scene| scene.revisit.is_none())
            && let Some(result) = ending::test_result(&self.marked_questions(at))
        {
            settings.record(Move::Tested(result));
        }
    }

    /// The scenes that name something to revisit, which are those that a result counts.
    fn marked_questions(&self, lesson: Position) -> Vec<MarkedQuestion<'_>> {
        let scenes = self.lesson.scenes.iter().enumerate();
        let questions = scenes.filter_map(|(index, scene)| {
            let position = lesson.at(Page::Scene(index));
            let play =
                if position == self.position { Some(&self.play) } else { self.left.get(&position) };
            Some(MarkedQuestion {
                heading: &scene.heading,
                topic: scene.revisit.as_ref()?,
                evidence: play.map_or(Evidence::TopicAlone, |play| play.evidence()),
                credit: play.and_then(|play| play.credit()),
            })
        });
        questions.collect()
    }

    pub(super) fn ending(&self, end: Position, settings: &Settings) -> Box<dyn ScenePlay> {
        // In a replay nothing can be answered, so there is nothing to report.
        let marked = if settings.can_answer() { self.marked_questions(end) } else { Vec::new() };
        let words = match end.in_course {
            Some(index) => ending::in_the_course(&self.lesson, index, &marked, settings.progress()),
            None => ending::of_a_file(&self.lesson, &marked),
        };
        Box::new(Telling::new(words, None))
    }
}

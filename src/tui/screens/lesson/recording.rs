//! What a lesson adds to the student's progress, and the score of its questions.

use super::moving::{Page, Position};
use super::play::ScenePlay;
use super::telling::Telling;
use super::{LessonScreen, ending};
use crate::teaching::lessons::advice::{Evidence, MarkedQuestion};
use crate::teaching::lessons::progress::{Move, Progress, Status};
use crate::teaching::lessons::visit::Marks;
use crate::teaching::lessons::{Scene, TEST};
use crate::teaching::practice::Credit;
use crate::tui::settings::Settings;

impl LessonScreen {
    pub(super) fn record_any_solution(&mut self, settings: &mut Settings) {
        let marks = self.play.marks();
        if self.position.has_a_visit() && marks != Marks::default() {
            self.visit.marks.extend(self.position.scene().map(|scene| (scene, marks)));
        }
        self.record_the_visit(settings);
        if let Some((lesson, scene)) = self.position.in_course.zip(self.position.scene())
            && marks.earned().is_some_and(|credit| credit != Credit::Shown)
            && !settings.progress().has_solved(lesson, scene)
        {
            settings.record(Move::Solved(lesson, scene));
        }
    }

    fn record_the_visit(&mut self, settings: &mut Settings) {
        let is_new = settings.progress().status(TEST) == Status::New;
        if self.position.in_course != Some(TEST)
            || is_new && self.furthest > self.position.at(Page::End)
        {
            return;
        }
        let last_marked = self.lesson.scenes.iter().rposition(|scene| scene.revisit.is_some());
        self.visit.is_over |=
            self.furthest > self.position.at(Page::Scene(last_marked.unwrap_or(0)));
        self.visit.scene = self.position.scene().unwrap_or(self.visit.scene);
        // Only this tutor's own changes are recorded, or two tutors would overwrite each other for ever.
        if self.recorded_visit.as_ref() != Some(&self.visit) {
            self.recorded_visit = Some(self.visit.clone());
            settings.record(Move::Visited(self.visit.clone()));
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
            && let Some(result) = ending::test_result(&self.marked_questions())
        {
            settings.record(Move::Tested(result));
        }
    }

    /// The scenes that name something to revisit, which are those that a result counts.
    fn marked_questions(&self) -> Vec<MarkedQuestion<'_>> {
        let scenes = self.lesson.scenes.iter().enumerate();
        let questions = scenes.filter_map(|(index, scene)| {
            let marks = self.visit.marks.get(&index).copied().unwrap_or_default();
            Some(MarkedQuestion {
                heading: &scene.heading,
                topic: scene.revisit.as_ref()?,
                evidence: marks.evidence.unwrap_or(Evidence::TopicAlone),
                was_stuck: marks.was_stuck,
                credit: marks.earned(),
            })
        });
        questions.collect()
    }

    pub(super) fn ending(
        &self,
        end: Position,
        can_answer: bool,
        progress: &Progress,
    ) -> Box<dyn ScenePlay> {
        // In a replay nothing can be answered, so there is nothing to report.
        let marked = if can_answer { self.marked_questions() } else { Vec::new() };
        let words = match end.in_course {
            Some(index) => ending::in_the_course(&self.lesson, index, &marked, progress),
            None => ending::of_a_file(&self.lesson, &marked),
        };
        Box::new(Telling::new(words, None))
    }
}

//! Joins the progress that a student made in two places. The files have no dates, so whatever is
//! further on is kept.

use std::cmp::Reverse;

use super::{Bookmark, Progress, TestResult};

impl Progress {
    pub(super) fn merge(&mut self, other: &Self) {
        let takes_their_result = rank(other.test_result()) > rank(self.test_result());
        let tested = if takes_their_result { other.clone() } else { self.clone() };
        for (name, theirs) in &other.lessons {
            self.lessons.entry(name.clone()).or_default().merge(theirs, takes_their_result);
        }
        // A lesson is revisited by answering it again, so answers from before the test must not come back.
        for name in tested.test_result().into_iter().flat_map(|result| &result.revisit) {
            if let (Some(merged), Some(since)) =
                (self.lessons.get_mut(name), tested.lessons.get(name))
            {
                (merged.scene, merged.solved) = (since.scene, Some(since.solved()));
            }
        }
    }
}

/// Of two results with the same score, the later has fewer lessons left to revisit.
fn rank(result: Option<&TestResult>) -> Option<(usize, Reverse<usize>)> {
    result.map(|result| (result.unaided, Reverse(result.revisit.len())))
}

impl Bookmark {
    fn merge(&mut self, theirs: &Self, takes_their_result: bool) {
        self.solved = Some(&self.solved() | &theirs.solved());
        self.scene = self.scene.max(theirs.scene);
        self.finished |= theirs.finished;
        self.shown |= theirs.shown;
        if takes_their_result {
            self.result.clone_from(&theirs.result);
        }
        let to_go_on_with = |bookmark: &Self| {
            bookmark.visit.as_ref().map(|visit| (!visit.is_over, visit.marks.len(), visit.scene))
        };
        if to_go_on_with(theirs) > to_go_on_with(self) {
            self.visit.clone_from(&theirs.visit);
        }
    }
}

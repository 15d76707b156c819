//! The key that is most worth pressing at a step.

use super::{Context, Tutor};
use crate::crc::Verdict;
use crate::teaching::narration::Narration;
use crate::teaching::{Place, Stage, Step};
use crate::text::{Prose, prose};
use crate::tui::action::Action::{self, *};
use crate::tui::settings::{Controls, Settings};

impl Tutor {
    pub(super) fn point_to_a_key(
        &self,
        narration: &mut Narration,
        place: Place,
        settings: &Settings,
    ) {
        let naming = |sentence: &str, keys: &[Action]| settings.naming(sentence, keys);
        let (textbook, progress) = (self.problem.textbook(), settings.progress());
        let has_why = self.problem.stages().contains(&Stage::Why)
            && self.context != Context::SceneUntil(place);
        let is_missed = || {
            textbook.is_some_and(|textbook| textbook.channel().verdict() == Verdict::ErrorMissed)
        };
        let lacks_a_length = textbook.is_some_and(|word| word.notation_without_length().is_some());
        let is_clean = self.problem.word().is_some_and(|word| word.flips.is_empty());
        // Only the way to a first flip has a place in the brief form.
        let (pointer, is_brief) = match (place.stage, place.step) {
            (Stage::Receiver, Step::Outcome) if has_why && is_missed() => {
                (naming("Press {} to see why it is missed.", &[Next]), false)
            }
            (Stage::Receiver, Step::Outcome) if has_why => {
                (naming("Press {} to see why it is caught.", &[Next]), false)
            }
            _ if !settings.can_answer() => return,
            (Stage::Why, Step::Outcome) => (
                naming(
                    "Press {} for a smallest missed error, or {} for a full report.",
                    &[MissedError, Report],
                ),
                false,
            ),
            (Stage::Sender, Step::Opening) if self.context == Context::Welcome => {
                let course = match (progress.is_new(), progress.has_finished_the_course()) {
                    (true, _) => Some("New? Press {} for the course.\n"),
                    (_, false) => Some("Press {} to go on with the course.\n"),
                    (_, true) => None,
                };
                let course = course.map(|sentence| naming(sentence, &[Menu]));
                narration.preface =
                    Some(prose![course, naming("Press {} for your own problem.", &[Edit])]);
                return;
            }
            (Stage::Receiver, Step::Opening | Step::Outcome) if lacks_a_length => {
                (naming("Press {} to state the word's length.", &[Edit]), false)
            }
            _ if !is_clean => return,
            (Stage::Channel, _) if settings.controls == Controls::Touch => {
                ("Tap a bit to flip it.".into(), true)
            }
            (Stage::Channel, _) if self.is_flipping() => {
                (naming("Press {} or click a bit to flip it.", &[FlipHere]), true)
            }
            (Stage::Channel, _) | (Stage::Receiver, Step::Outcome) => {
                (naming("Press {} to flip a bit.", &[Flip]), true)
            }
            _ => return,
        };
        narration.add(pointer.clone(), if is_brief { pointer } else { Prose::default() });
    }
}

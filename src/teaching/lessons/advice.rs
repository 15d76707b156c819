//! Which lessons a student should revisit after the test, judged from the mistakes that were made.

use serde::{Deserialize, Serialize};

use super::place_of;
use crate::teaching::Mistake;
use crate::teaching::practice::Credit;

/// More wrong divisions than this, of the test's four, are too many to be only slips.
const MOST_SLIPS: usize = 2;

/// What the tutor knows of why a question was not answered unaided.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Evidence {
    /// The question's topic is all that there is to go on.
    TopicAlone,
    /// A wrong result of a division that is one bit off, or that no known mistake gives.
    Slip,
    /// The wrong answer is the one that this mistake gives, but a slip could give it too.
    Suspected(Mistake),
    /// The student's own row, or the form of the answer, showed this mistake.
    Seen(Mistake),
}

impl Evidence {
    /// What is known once the student has worked the division row by row. Rows show what an answer
    /// alone could only suggest, and a slip in a row does not explain why help was needed before.
    pub fn after_rows(before: Option<Self>, weak_point: Option<Mistake>) -> Option<Self> {
        let seen = weak_point.filter(|mistake| lesson_against(*mistake).is_some());
        seen.map(Self::Seen).or(match before {
            Some(Self::Suspected(_)) => Some(Self::Slip),
            other => other,
        })
    }
}

/// A question that counts towards a result, and how the student fared.
pub struct MarkedQuestion<'a> {
    pub heading: &'a str,
    /// What teaches the question's topic. In the test, this is the name of a lesson.
    pub topic: &'a str,
    pub evidence: Evidence,
    pub was_stuck: bool,
    pub credit: Option<Credit>,
}

/// A lesson to revisit, by its place in the course, and the reason.
pub struct Revisit {
    pub lesson: usize,
    pub reason: String,
    is_sure: bool,
}

/// The lesson that teaches the rule. A slip has none: practice cures slips, and a lesson does not.
fn lesson_against(mistake: Mistake) -> Option<&'static str> {
    use Mistake::*;
    match mistake {
        OrdinarySubtraction | OrForXor | AndForXor | OrdinaryQuotient => Some("xor"),
        OtherOrder | NotTurnedBack | RealStandard => Some("key"),
        NoZerosAppended | TooFewZeros | TooManyZeros | ZeroBytesAppended | StoppedEarly
        | QuotientGiven | NotTheCodeword | ZerosLeftIn => Some("sender"),
        ComparedSizes | KeyUnderLeadingZero | ZerosUnderLeadingOne | LeadingZerosDropped
        | ExtraLeadingZero => Some("zeros"),
        ZerosAtTheReceiver | WrongVerdict => Some("receiver"),
        XorSlip | WrongBitPulled | KeyMiscopied | WrongQuotient | Miscopied => None,
    }
}

impl MarkedQuestion<'_> {
    pub fn is_unaided(&self) -> bool {
        self.credit == Some(Credit::Unaided)
    }

    fn remedy(&self, pattern: Option<Mistake>, wrong_divisions: usize) -> Option<Revisit> {
        let (lesson, reason, is_sure) = match (self.evidence, self.credit) {
            _ if self.is_unaided() => return None,
            // One row may be all that showed the mistake, so the sentence claims no habit.
            (Evidence::Seen(mistake), credit)
                if lesson_against(mistake).is_some() || credit == Some(Credit::Helped) =>
            {
                let (heading, name) = (self.heading, mistake.description().name);
                let reason = format!("An answer in \"{heading}\" fits this mistake: {name}.");
                (lesson_against(mistake)?, reason, true)
            }
            (Evidence::Suspected(mistake), _) if Some(mistake) == pattern => {
                let deed = mistake.description().deed;
                let reason = format!(
                    "You may have {deed}. That would explain your answer in \"{}\".",
                    self.heading
                );
                (lesson_against(mistake)?, reason, false)
            }
            (Evidence::Slip | Evidence::Suspected(_), Some(Credit::Helped))
                if wrong_divisions <= MOST_SLIPS && !self.was_stuck =>
            {
                return None;
            }
            (evidence, credit) => {
                let how =
                    if credit == Some(Credit::Helped) { " unaided at the first try" } else { "" };
                let reason = format!("You did not solve \"{}\"{how}.", self.heading);
                (self.topic, reason, evidence == Evidence::TopicAlone || self.was_stuck)
            }
        };
        Some(Revisit { lesson: place_of(lesson)?, reason, is_sure })
    }
}

/// A short remainder fits some mistake by chance about half the time. So a suspected mistake is named
/// only if it explains most of the wrong divisions. As a rule, it must also explain at least two.
fn pattern_in(wrong: &[Evidence]) -> Option<Mistake> {
    wrong.iter().find_map(|evidence| {
        let Evidence::Suspected(mistake) = *evidence else { return None };
        // A codeword leaves zero even with zeros appended, so that mistake may show only once.
        let least = if mistake == Mistake::ZerosAtTheReceiver { 1 } else { 2 };
        let times = wrong.iter().filter(|other| *other == evidence).count();
        (times >= least && 2 * times > wrong.len()).then_some(mistake)
    })
}

/// Every lesson that is surely needed, in the order of the course. Of those that are only guessed
/// at, there is just the likeliest, so that a few slips do not send anyone through many lessons.
pub fn lessons_to_revisit(questions: &[MarkedQuestion<'_>]) -> Vec<Revisit> {
    let is_a_division =
        |evidence: &Evidence| matches!(evidence, Evidence::Slip | Evidence::Suspected(_));
    let wrong =
        Vec::from_iter(questions.iter().map(|question| question.evidence).filter(is_a_division));
    let pattern = pattern_in(&wrong);
    let (mut revisits, guesses): (Vec<Revisit>, Vec<Revisit>) = questions
        .iter()
        .filter_map(|question| question.remedy(pattern, wrong.len()))
        .partition(|revisit| revisit.is_sure);
    let lessons = Vec::from_iter(guesses.iter().map(|guess| guess.lesson));
    let times = |lesson: usize| lessons.iter().filter(|other| **other == lesson).count();
    revisits.extend(guesses.into_iter().rev().max_by_key(|guess| times(guess.lesson)));
    revisits.sort_by_key(|revisit| revisit.lesson);
    revisits.dedup_by_key(|revisit| revisit.lesson);
    revisits
}

//! One scene, checked in full when its file is read.

use toml::Spanned;

use super::fields::{SceneFields, if_set, place};
use super::markup::one_line;
use super::source::{Flaw, Source};
use super::{AnswerKind, Drawing, Excerpt, Question, Task};
use crate::board::DrawnUpTo;
use crate::teaching::{Step, TextbookProblem};
use crate::text::Prose;

/// A few sentences, and what the student sees and does with them.
#[derive(Clone, Debug)]
pub struct Scene {
    pub heading: String,
    /// Harmless, with `\n` only where a line is meant to break.
    pub text: Prose,
    pub text_shown: TextShown,
    pub activity: Activity,
    /// What to go back to, for a student who needs help here.
    pub revisit: Option<String>,
}

/// When a scene's text is on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextShown {
    /// Later steps have the tutor's own narration.
    AtTheFirstStep,
    /// The text is a reminder of the scene before, which has the same text on a page of its own.
    AtEveryStep,
}

/// What a scene has besides its words.
#[derive(Clone, Debug)]
pub enum Activity {
    Read(Option<Drawing>),
    Watch(Excerpt),
    /// The student works this problem's division, row by row.
    Practise(Excerpt, Box<TextbookProblem>),
    Answer(Picture, Question),
    Solve(Excerpt, Task),
}

/// What a question is asked about.
#[derive(Clone, Debug)]
pub enum Picture {
    None,
    Drawing(Drawing),
    /// The start shows while the question is open, and the stop once it is answered.
    Steps(Excerpt),
    /// The student sets the division out, so nothing shows until the question is answered.
    Working(Excerpt),
}

impl Scene {
    pub(super) fn read(
        spanned: &Spanned<SceneFields>,
        mut text: Prose,
        source: Source<'_>,
    ) -> Result<Self, Flaw> {
        let fields = spanned.get_ref();
        let activity = activity(spanned, source)?;
        if activity.excerpt().is_some_and(|excerpt| excerpt.has_named_key) {
            text.append("\n\nThe key here is the standard's polynomial alone.");
        }
        let heading = one_line(&fields.heading);
        let revisit = fields.revisit.as_ref().map(|text| one_line(text.get_ref()));
        Ok(Self { heading, text, text_shown: TextShown::AtTheFirstStep, activity, revisit })
    }

    pub fn asks_something(&self) -> bool {
        !matches!(self.activity, Activity::Read(_) | Activity::Watch(_))
    }

    /// A warning if the typed answer looks like a remainder, and the board ends in another.
    pub(super) fn doubt(&self) -> Option<String> {
        let Activity::Answer(Picture::Steps(excerpt), question) = &self.activity else {
            return None;
        };
        let Question { kind: AnswerKind::Bits, answer, .. } = question else { return None };
        let board = excerpt.problem.board(excerpt.stop, excerpt.pace);
        let board = board.filter(|board| board.drawn_up_to == DrawnUpTo::End)?;
        let remainder = excerpt.problem.presenter().bits(board.division.remainder_word()).digits();
        (answer.len() == remainder.len() && *answer != remainder).then(|| {
                format!("the answer is {answer}, but the board ends in the remainder {remainder}; kind = \"remainder\" takes the answer from the division")
            })
    }
}

impl Activity {
    pub fn excerpt(&self) -> Option<&Excerpt> {
        match self {
            Self::Watch(excerpt)
            | Self::Practise(excerpt, _)
            | Self::Solve(excerpt, _)
            | Self::Answer(Picture::Steps(excerpt) | Picture::Working(excerpt), _) => Some(excerpt),
            Self::Read(_) | Self::Answer(..) => None,
        }
    }
}

fn activity(spanned: &Spanned<SceneFields>, source: Source<'_>) -> Result<Activity, Flaw> {
    let fields = spanned.get_ref();
    let asked = [if_set(&fields.practice), place(&fields.question), place(&fields.task)];
    if let Some(second) = asked.into_iter().flatten().nth(1) {
        return Err(source.flaw(second, "a scene has only one of practice, question and task"));
    }
    if let (Some(description), None) = (&fields.description, &fields.picture) {
        return Err(
            source.flaw(description.span(), "a description is of a picture; add the picture")
        );
    }
    let description = fields.description.as_ref().map(|text| text.get_ref().as_str());
    let picture = match (&fields.data, &fields.picture, fields.needing_data()) {
        (Some(_), Some(picture), _) => {
            return Err(source.flaw(picture.span(), "give data or picture, not both"));
        }
        (Some(data), None, _) => Picture::Steps(Excerpt::read(spanned, data, source)?),
        (None, _, Some(place)) => {
            return Err(source.flaw(place, "this needs data; add it, as in data = \"100100\""));
        }
        (None, Some(text), None) => Picture::Drawing(
            Drawing::read(text.get_ref(), description)
                .map_err(|why| source.flaw(text.span(), why))?,
        ),
        (None, None, None) => Picture::None,
    };
    Ok(match (picture, &fields.question, &fields.task) {
        (Picture::Steps(excerpt), Some(question), _) => {
            let question = Question::read(question.get_ref(), Some(&excerpt), source)?;
            let is_set_out =
                question.kind.division().is_none() || excerpt.start.step > Step::Opening;
            let picture =
                if is_set_out { Picture::Steps(excerpt) } else { Picture::Working(excerpt) };
            Activity::Answer(picture, question)
        }
        (picture, Some(question), _) => {
            Activity::Answer(picture, Question::read(question.get_ref(), None, source)?)
        }
        (Picture::Steps(excerpt), _, Some(task)) => {
            let task = Task::read(task.get_ref(), &excerpt.problem, source)?;
            Activity::Solve(excerpt, task)
        }
        (Picture::Steps(excerpt), ..) if if_set(&fields.practice).is_some() => {
            let why = "practice needs data and a key, with no standard or divide";
            let problem =
                excerpt.practice_problem().ok_or_else(|| source.flaw(spanned.span(), why))?;
            Activity::Practise(excerpt, Box::new(problem))
        }
        (Picture::Steps(excerpt) | Picture::Working(excerpt), ..) => Activity::Watch(excerpt),
        (Picture::Drawing(drawing), ..) => Activity::Read(Some(drawing)),
        (Picture::None, ..) => Activity::Read(None),
    })
}

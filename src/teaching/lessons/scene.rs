//! One scene, checked in full when its file is read.

use toml::Spanned;

use super::fields::{Fields, if_set, place};
use super::markup::{one_line, reflowed, running_text};
use super::source::{Flaw, Source};
use super::{Drawing, Format, Question, Stretch, Task};
use crate::teaching::TextbookProblem;
use crate::text::Prose;

/// A few sentences, and what the student sees and does with them.
#[derive(Clone, Debug)]
pub struct Scene {
    pub heading: String,
    /// Harmless, with `\n` only where a line is meant to break.
    pub text: Prose,
    pub activity: Activity,
}

/// What a scene has besides its words.
#[derive(Clone, Debug)]
pub enum Activity {
    Read(Option<Drawing>),
    Watch(Stretch),
    /// With the one division that is worked.
    Practise(Stretch, Box<TextbookProblem>),
    Answer(Picture, Question),
    Solve(Stretch, Task),
}

/// What a question is asked about.
#[derive(Clone, Debug)]
pub enum Picture {
    None,
    Drawing(Drawing),
    /// The start shows while the question is open, and the stop once it is answered.
    Steps(Stretch),
}

impl Scene {
    pub(super) fn read(
        spanned: &Spanned<Fields>,
        format: Format,
        source: Source<'_>,
    ) -> Result<Self, Flaw> {
        let fields = spanned.get_ref();
        if format == Format::One {
            if let Some(place) = fields.only_in_format_2() {
                return Err(source.flaw(place, "this field needs version = 2"));
            }
            if fields.data.is_none() {
                return Err(source.flaw(
                    spanned.span(),
                    "missing field `data`; a scene without it needs version = 2",
                ));
            }
        }
        let activity = activity(spanned, format, source)?;
        let mut text = match format {
            Format::One => reflowed(&fields.text).into(),
            Format::Two => running_text(&fields.text),
        };
        if activity.stretch().is_some_and(|stretch| stretch.has_named_key) {
            text.append("\n\nThe key here is the standard's polynomial alone.");
        }
        Ok(Self { heading: one_line(&fields.heading), text, activity })
    }
}

impl Activity {
    pub fn stretch(&self) -> Option<&Stretch> {
        match self {
            Self::Watch(stretch)
            | Self::Practise(stretch, _)
            | Self::Solve(stretch, _)
            | Self::Answer(Picture::Steps(stretch), _) => Some(stretch),
            Self::Read(_) | Self::Answer(..) => None,
        }
    }
}

fn activity(
    spanned: &Spanned<Fields>,
    format: Format,
    source: Source<'_>,
) -> Result<Activity, Flaw> {
    let fields = spanned.get_ref();
    let asked = [if_set(&fields.practice), place(&fields.question), place(&fields.task)];
    if let Some(second) = asked.into_iter().flatten().nth(1) {
        return Err(source.flaw(second, "a scene has only one of practice, question and task"));
    }
    let picture = match (&fields.data, &fields.picture, fields.needing_data()) {
        (Some(_), Some(picture), _) => {
            return Err(source.flaw(picture.span(), "give data or picture, not both"));
        }
        (Some(data), None, _) => Picture::Steps(Stretch::read(spanned, data, format, source)?),
        (None, _, Some(place)) => {
            return Err(source.flaw(place, "this needs data; add it, as in data = \"100100\""));
        }
        (None, Some(text), None) => Picture::Drawing(
            Drawing::read(text.get_ref()).map_err(|why| source.flaw(text.span(), why))?,
        ),
        (None, None, None) => Picture::None,
    };
    Ok(match (picture, &fields.question, &fields.task) {
        (picture, Some(question), _) => {
            Activity::Answer(picture, Question::read(question.get_ref(), source)?)
        }
        (Picture::Steps(stretch), _, Some(task)) => {
            let task = Task::read(task.get_ref(), &stretch.problem, source)?;
            Activity::Solve(stretch, task)
        }
        (Picture::Steps(stretch), ..) if if_set(&fields.practice).is_some() => {
            let lacking = || source.flaw(spanned.span(), "practice needs data and a key");
            let problem = stretch.practice_problem().ok_or_else(lacking)?;
            Activity::Practise(stretch, Box::new(problem))
        }
        (Picture::Steps(stretch), ..) => Activity::Watch(stretch),
        (Picture::Drawing(drawing), ..) => Activity::Read(Some(drawing)),
        (Picture::None, ..) => Activity::Read(None),
    })
}

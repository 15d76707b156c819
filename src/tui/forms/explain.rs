//! A problem, and the answer or the working that is to be marked.

use super::{receive, send};
use crate::notation::Quantity::{Data, Word};
use crate::teaching::mistakes::explain::Explanation;
use crate::teaching::{Draft, Side, TextbookProblem};
use crate::text::{Action, Charset};
use crate::tui::keymap::naming_keys;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::findings::Findings;
use crate::tui::screens::working::WorkingEditor;
use crate::tui::widgets::form::{Field, FileUse, Form};

const WITHOUT_AN_ANSWER: &str =
    "Leave this empty and press {} to have your whole working marked, line by line.";
const ANSWER: usize = 2;

/// What the form starts with.
pub enum Start<'a> {
    /// The student's problem, as far as it is known.
    Problem(Draft),
    /// The opening example or the newest working's problem, which may not be the student's problem now.
    Guess(Draft),
    /// What the student typed into the form before.
    Typed(&'a [String]),
    /// A lesson's working to try marking on. The form does not remember its problem.
    Exercise(String),
}

pub fn form(start: Start<'_>) -> Form {
    let advice = "Given is the data or the received word. An answer is the remainder or the codeword. From an answer alone, the tutor can only guess at the mistake.";
    let draft = match &start {
        Start::Problem(draft) | Start::Guess(draft) => draft,
        Start::Typed(_) | Start::Exercise(_) => &Draft::empty(),
    };
    let mut fields = [
        Field::new("Given", draft.given()),
        Field::new("Key", &draft.key),
        Field::new("Answer", ""),
        Field::of_side(draft.side),
        Field::of_order(draft.order),
        receive::length_field(draft),
    ];
    if let Start::Typed(texts) = start {
        fields.iter_mut().zip(texts).for_each(|(field, text)| field.recall(text));
    }
    let needs_typing = |field: &Field| field.text().is_empty() || matches!(start, Start::Guess(_));
    let focus = fields[..ANSWER].iter().position(needs_typing).unwrap_or(ANSWER);
    let exercise = if let Start::Exercise(text) = start { Some(text) } else { None };
    let is_an_exercise = exercise.is_some();
    let form = Form::new(
        "Why is my answer wrong?",
        advice,
        fields,
        move |[given, key, answer, side, order, length]| {
            let order = order.order();
            let problem = match side.side() {
                Side::Receiver => receive::read(given, key, length, order),
                Side::Sender => send::read(given, key, order)
                    .map(|(data, key)| TextbookProblem::to_send(data, key)),
            };
            // A few lines may be one answer, such as a codeword in parts. More lines are a working.
            let lines = answer.text().lines().count();
            if lines <= 2 && !answer.text().trim().is_empty() {
                let field = problem.as_ref().map_or(Data, |problem| Word(problem.key()));
                let (problem, answer) = problem.zip(answer.bits(field, order))?;
                return Some(Box::new(move |_| {
                    Outcome::replace_with(Findings::of_an_answer(&Explanation::new(
                        problem, answer,
                    )))
                }));
            }
            let echo = if lines > 2 {
                format!("a working of {lines} lines").into()
            } else {
                naming_keys(WITHOUT_AN_ANSWER, &[Action::Apply], Charset::Ascii)
            };
            let pasted = answer.read(|text| Ok(((lines > 2).then(|| text.to_owned()), echo)))?;
            let (problem, text) = (problem?, pasted.or(exercise.clone()));
            Some(Box::new(move |settings| {
                let mut editor = WorkingEditor::new(problem);
                editor.catch_up(settings);
                if let Some(text) = text {
                    editor.replace_the_text(&text);
                }
                // From now on, the editor holds a working that was pasted as the answer.
                settings.homework.iter_mut().skip(ANSWER).take(1).for_each(String::clear);
                Outcome::replace_with(editor)
            }))
        },
    );
    let form = form.focused_on(focus).leading_with(4).taking_a_file(FileUse::Working(ANSWER));
    if is_an_exercise { form } else { form.kept_by(|settings, texts| settings.homework = texts) }
}

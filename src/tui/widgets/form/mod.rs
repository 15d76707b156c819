//! Forms: a few fields, read as they are typed and applied together.

mod bytes;
pub mod draw;
mod field;
pub mod field_kinds;

use tui_input::InputRequest;

pub use bytes::Bytes;
pub use field::{Choices, Complaint, Field};
pub use field_kinds::NOTATION_ADVICE;

use crate::notation::MAX_DATA_BITS;
use crate::text::{grouped, prose};
use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::keymap::{Typing, key_in_text};
use crate::tui::screen::{Outcome, Screen};
use crate::tui::settings::Settings;

/// Fields are read on every key, so a form's divisions wait until this is called.
pub type Apply = Box<dyn FnOnce(&mut Settings) -> Outcome>;
type Read = dyn Fn(&mut [Field]) -> Option<Apply>;

/// What a form takes a dropped file for.
#[derive(Clone, Copy)]
pub enum FileUse {
    /// The raw bytes, in the first field.
    Bytes,
    /// A working, in the field with this index.
    Working(#[cfg_attr(not(target_family = "wasm"), allow(dead_code))] usize),
}

/// A screen of text fields. Each file in `forms/` makes one.
pub struct Form {
    title: String,
    advice: &'static str,
    fields: Vec<Field>,
    focus: usize,
    read: Box<Read>,
    /// How many fields are always shown. The rest are folded away until they are wanted.
    leading: usize,
    /// Where the fields' texts are kept as they are typed, if they are kept.
    keep: fn(&mut Settings, Vec<String>),
    /// Until the form is applied, an empty field is not yet a fault.
    was_applied: bool,
    #[cfg_attr(
        not(target_family = "wasm"),
        allow(dead_code, reason = "a terminal pastes the name")
    )]
    file_use: Option<FileUse>,
}

impl Form {
    /// `read` brings every field's echo up to date and, if all are sound, gives the way to apply them.
    pub fn new<const N: usize>(
        title: &str,
        advice: &'static str,
        mut fields: [Field; N],
        read: impl Fn(&mut [Field; N]) -> Option<Apply> + 'static,
    ) -> Self {
        read(&mut fields);
        let read = Box::new(move |fields: &mut [Field]| read(fields.try_into().ok()?));
        Self {
            title: title.to_owned(),
            advice,
            fields: fields.into(),
            focus: 0,
            read,
            leading: N,
            keep: |_, _| {},
            was_applied: false,
            file_use: None,
        }
    }

    pub fn focused_on(self, focus: usize) -> Self {
        Self { focus, ..self }
    }

    pub fn kept_by(self, keep: fn(&mut Settings, Vec<String>)) -> Self {
        Self { keep, ..self }
    }

    pub fn leading_with(self, leading: usize) -> Self {
        Self { leading, ..self }
    }

    pub fn taking_a_file(self, file_use: FileUse) -> Self {
        Self { file_use: Some(file_use), ..self }
    }

    /// Moves the focus to the field that takes a dropped file, if there is such a field.
    #[cfg(any(target_family = "wasm", test))]
    pub fn focus_for_a_file(&mut self) -> Option<FileUse> {
        self.focus = match self.file_use? {
            FileUse::Bytes => 0,
            FileUse::Working(field) => field,
        };
        self.file_use
    }

    /// The fields in view, and those that are folded away.
    fn shown_and_folded(&self) -> (&[Field], &[Field]) {
        let is_wanted = self.focus >= self.leading
            || self.fields[self.leading..].iter().any(|field| !field.is_as_usual());
        self.fields.split_at(if is_wanted { self.fields.len() } else { self.leading })
    }

    fn awaits(&self, field: &Field) -> bool {
        field.text().is_empty() && field.echo.is_err() && !self.was_applied
    }

    fn is_at_a_choice(&self) -> bool {
        !self.fields[self.focus].choices.is_empty()
    }

    fn keep(&self, settings: &mut Settings) {
        (self.keep)(settings, self.fields.iter().map(|field| field.text().to_owned()).collect());
    }

    fn apply(&mut self, settings: &mut Settings) -> Outcome {
        self.was_applied = true;
        self.keep(settings);
        (self.read)(&mut self.fields).map(|apply| apply(settings)).unwrap_or_else(|| {
            self.focus =
                self.fields.iter().position(|field| field.echo.is_err()).unwrap_or(self.focus);
            Outcome::Notice(
                format!("Not applied: correct the field {}.", self.fields[self.focus].label).into(),
            )
        })
    }

    /// Shows why what a field holds could not be used after all.
    pub fn refuse(&mut self, field: usize, why: String) {
        self.focus = field;
        self.fields[field].echo = Err(Complaint::new(why, ""));
    }
}

impl Screen for Form {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        use Action::*;
        let several = self.fields.len() > 1;
        let own: &[Action] =
            if self.is_at_a_choice() { &[PreviousChoice, NextChoice] } else { &[ClearField] };
        let offers = [Apply.always(), NextField.when(several), PreviousField.when(several)];
        let own = own.iter().map(|action| action.always());
        offers
            .into_iter()
            .chain(own)
            .chain(Offer::for_the_wheel(self.focus, self.fields.len()))
            .collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        let fields = self.fields.len();
        match input {
            Input::Action(Action::NextField | Action::ScrollDown) => {
                self.focus = (self.focus + 1) % fields
            }
            Input::Action(Action::PreviousField | Action::ScrollUp) => {
                self.focus = (self.focus + fields - 1) % fields
            }
            Input::Point(Press::Field(field)) if field < fields => self.focus = field,
            // The first click selects a field's text, and the next click puts the cursor into it.
            Input::Point(Press::Caret { field, .. })
                if field != self.focus
                    && self.fields.get(field).is_some_and(|it| it.is_selected) =>
            {
                self.focus = field
            }
            Input::Point(Press::Caret { field, .. } | Press::Choice { field, .. })
                if field < fields =>
            {
                self.focus = field;
                self.fields[field].edit(input);
            }
            Input::Action(Action::Apply) => return self.apply(settings),
            Input::Action(Action::PreviousChoice) => self.fields[self.focus].choose_another(-1),
            Input::Action(Action::NextChoice) | Input::Type(InputRequest::InsertChar(' '))
                if self.is_at_a_choice() =>
            {
                self.fields[self.focus].choose_another(1);
            }
            _ if self.is_at_a_choice() => {
                let [left, right] = [Action::PreviousChoice, Action::NextChoice]
                    .map(|action| key_in_text(action, settings.display.charset));
                return Outcome::Notice(prose!["Choose with ", left, " or ", right, "."]);
            }
            input => {
                if !self.fields[self.focus].edit(input) {
                    return Outcome::Notice(
                        format!("Paste past the limit of {} bits.", grouped(MAX_DATA_BITS)).into(),
                    );
                }
            }
        }
        (self.read)(&mut self.fields);
        self.keep(settings);
        Outcome::Nothing
    }

    fn typing(&self) -> Typing {
        if self.is_at_a_choice() { Typing::Choice } else { Typing::Text }
    }
}

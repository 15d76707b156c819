//! Forms: a few fields, read as they are typed and applied together.

use super::purpose::Purpose;
use super::{Field, Outcome};
use crate::notation::MAX_DATA_BITS;
use crate::text::grouped;
use crate::tui::action::{Action, Input, Offer};

pub struct Form {
    pub purpose: Purpose,
    pub fields: Vec<Field>,
    pub focus: usize,
}

impl Form {
    pub(super) fn new(purpose: Purpose, mut fields: Vec<Field>, focus: usize) -> Self {
        purpose.read(&mut fields);
        Self { purpose, fields, focus }
    }

    pub(super) fn offers(&self) -> Vec<Offer> {
        use Action::*;
        let several = self.fields.len() > 1;
        vec![
            Apply.always(),
            NextField.when(several),
            PreviousField.when(several),
            ClearField.always(),
        ]
    }

    pub(super) fn update(&mut self, input: Input) -> Outcome {
        let fields = self.fields.len();
        match input {
            Input::Action(Action::NextField) => self.focus = (self.focus + 1) % fields,
            Input::Action(Action::PreviousField) => self.focus = (self.focus + fields - 1) % fields,
            Input::Action(Action::Apply) => return self.apply(),
            input => {
                if !self.fields[self.focus].edit(input) {
                    return Outcome::Notice(
                        format!("Paste past the limit of {} bits.", grouped(MAX_DATA_BITS)).into(),
                    );
                }
                self.purpose.read(&mut self.fields);
            }
        }
        Outcome::Nothing
    }

    fn apply(&mut self) -> Outcome {
        self.purpose.read(&mut self.fields).map(|apply| apply()).unwrap_or_else(|| {
            self.focus =
                self.fields.iter().position(|field| field.reading.is_err()).unwrap_or(self.focus);
            Outcome::Notice("Not applied: mend the marked field.".into())
        })
    }

    /// Shows why the file that the form names could not be used.
    pub(super) fn refuse_file(&mut self, why: String) {
        self.focus = 0;
        self.fields[0].reading = Err(super::Complaint::new(why, ""));
    }
}

//! Forms: a few fields, read as they are typed and applied together.

use super::{Complaint, Field, Outcome};
use crate::crc::{self, Bits, Key};
use crate::notation::{self, MAX_DATA_BITS};
use crate::teaching::Message;
use crate::teaching::narration::key_note;
use crate::text::{Prose, Role, abridged, count, grouped, polynomial, prose};
use crate::tui::action::{Action, Input, Offer};

#[derive(Clone, Copy)]
enum Purpose {
    Send,
    Receive,
}

pub struct Form {
    purpose: Purpose,
    pub title: &'static str,
    pub advice: &'static str,
    pub fields: Vec<Field>,
    pub focus: usize,
}

const NOTATION: &str = "Write bits (100100), hex (0x24), a polynomial (x^5 + x^2) or text (text:Hi). A hex key states its degree (0x1021/16). Pasting works.";

impl Form {
    /// Edits the message as it was given: as data to send, or as a received word.
    pub(super) fn editor(message: Option<&Message>) -> Self {
        match message {
            Some(message) if message.sender().is_none() => Self::received_word(Some(message)),
            _ => Self::data_to_send(message),
        }
    }

    pub(super) fn data_to_send(message: Option<&Message>) -> Self {
        Self::new(Purpose::Send, "Data and key", NOTATION, data_and_key(message))
    }

    pub(super) fn received_word(message: Option<&Message>) -> Self {
        let word = message.map(|message| message.channel().sent().to_string());
        let fields = vec![Field::new("Word", word.unwrap_or_default()), key_field(message)];
        Self::new(Purpose::Receive, "Received word and key", NOTATION, fields)
    }

    fn new(
        purpose: Purpose,
        title: &'static str,
        advice: &'static str,
        fields: Vec<Field>,
    ) -> Self {
        let mut form = Self { purpose, title, advice, fields, focus: 0 };
        form.read();
        form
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
                self.read();
            }
        }
        Outcome::Nothing
    }

    fn apply(&mut self) -> Outcome {
        self.read().unwrap_or_else(|| {
            self.focus =
                self.fields.iter().position(|field| field.reading.is_err()).unwrap_or(self.focus);
            Outcome::Notice("Not applied: mend the marked field.".into())
        })
    }

    /// Brings every field's reading up to date, and gives what applying them would do.
    fn read(&mut self) -> Option<Outcome> {
        let key = self.key(1);
        let message = match self.purpose {
            Purpose::Send => {
                let data = self.bits(0, notation::Field::Data);
                Ok(Message::sent(data?, key?))
            }
            Purpose::Receive => {
                let word = self.bits(0, key.map_or(notation::Field::Data, notation::Field::Word));
                Message::received(word?, key?)
            }
        };
        let complain = |error: crc::Error| {
            self.fields[0].reading =
                Err(Complaint::new(error, "enter the whole word, check bits included"))
        };
        Some(Outcome::Load(Box::new(message.map_err(complain).ok()?)))
    }

    /// Reads one field, and keeps the echo or the complaint.
    fn field<T>(
        &mut self,
        index: usize,
        read: impl FnOnce(&str) -> Result<(T, Prose), Complaint>,
    ) -> Option<T> {
        let field = &mut self.fields[index];
        let (value, reading) = match read(field.text()) {
            Ok((value, echo)) => (Some(value), Ok(echo)),
            Err(complaint) => (None, Err(complaint)),
        };
        field.reading = reading;
        value
    }

    fn bits(&mut self, index: usize, kind: notation::Field) -> Option<Bits> {
        self.field(index, |text| {
            let bits = notation::read_bits(text, kind)?;
            let echo = echo(&bits);
            Ok((bits, echo))
        })
    }

    fn key(&mut self, index: usize) -> Option<Key> {
        self.field(index, |text| {
            let reading = notation::read_key_with_origin(text)?;
            let bits = reading.key.bits();
            let note = key_note(reading.key).map(|note| format!("\n{note}"));
            Ok((reading.key, prose![echo(&bits), ", ", polynomial(bits.as_slice(), 0, 6), note]))
        })
    }
}

fn echo(bits: &Bits) -> Prose {
    prose![
        "reads as ",
        Role::Strong.on(abridged(bits.as_slice(), 65)),
        ", ",
        count(bits.len(), "bit").replace(' ', "\u{a0}")
    ]
}

fn data_and_key(message: Option<&Message>) -> Vec<Field> {
    let data = message.map(|message| message.data().to_string());
    vec![Field::new("Data", data.unwrap_or_default()), key_field(message)]
}

fn key_field(message: Option<&Message>) -> Field {
    Field::new(
        "Key",
        message.map(|message| message.channel().key().to_string()).unwrap_or_default(),
    )
}

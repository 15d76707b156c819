//! What each form asks for, and what applying it does.

use super::explanation::Explanation;
use super::{Complaint, Effect, Field, Form, Outcome, Save, Screen};
use crate::crc::{Computation, Encoding, Standard};
use crate::notation::Field::Data;
use crate::print::{self, Worksheet};
use crate::teaching::{Exercises, Level, MOST_PROBLEMS, Message, Tour};

pub enum Purpose {
    Send,
    Receive,
    Explain,
    Worksheet,
    OpenLesson,
    Standard(&'static Standard),
    /// Saves the working of this message.
    Save(Box<Message>),
}

impl Purpose {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Send => "Data and key",
            Self::Receive => "Received word and key",
            Self::Explain => "Why is my remainder wrong?",
            Self::Worksheet => "Save a worksheet",
            Self::OpenLesson => "Open a lesson file",
            Self::Standard(standard) => standard.name,
            Self::Save(_) => "Save the working",
        }
    }

    pub fn advice(&self) -> &'static str {
        match self {
            Self::Send | Self::Receive => {
                "Write bits (100100), hex (0x24), a polynomial (x^5 + x^2) or text (text:Hi). A hex key states its degree (0x1021/16). Pasting works."
            }
            Self::Standard(_) => "Write text (text:123456789), hex (0x0102) or bits.",
            Self::OpenLesson => {
                "Write the path of a .toml lesson, or drop the file on this window."
            }
            Self::Explain => "Your answer may be the remainder or the whole codeword.",
            Self::Worksheet | Self::Save(_) => {
                "End the name in .txt, .md or .tex. An existing file is never overwritten."
            }
        }
    }

    /// Edits a message as it was given: as data to send, or as a received word.
    pub(super) fn editing(message: &Message) -> Form {
        if message.sender().is_some() { Self::Send } else { Self::Receive }.form(message, 0)
    }

    pub(super) fn editing_standard(computation: &Computation) -> Form {
        let data = Message::sent(computation.data.clone(), computation.standard.key());
        Self::Standard(computation.standard).form(&data, 0)
    }

    /// The form, filled in from `message`. `seed` is a suggestion for a worksheet.
    pub(super) fn form(self, message: &Message, seed: u64) -> Form {
        let (data, key) =
            (|| Field::new("Data", message.data()), || Field::new("Key", message.code().key));
        let (fields, focus) = match self {
            Self::Send => (vec![data(), key()], 0),
            Self::Receive => (vec![Field::new("Word", message.channel().sent()), key()], 0),
            Self::Explain => (vec![data(), key(), Field::new("Answer", "")], 2),
            Self::Standard(_) => (vec![data()], 0),
            Self::OpenLesson => (vec![Field::new("File", "")], 0),
            Self::Save(_) => (vec![Field::new("File", "working.txt")], 0),
            Self::Worksheet => {
                let fields = [
                    ("File", "worksheet.txt"),
                    ("Problems", Worksheet::USUAL_COUNT),
                    ("Level", "easy"),
                    ("Seed", &seed.to_string()),
                    ("Answers", "no"),
                ];
                (fields.map(|(label, text)| Field::new(label, text)).into(), 0)
            }
        };
        Form::new(self, fields, focus)
    }

    /// Brings every field's reading up to date, and gives what applying them would do.
    pub(super) fn read(&self, fields: &mut [Field]) -> Option<Outcome> {
        Some(match (self, fields) {
            (Self::Send, [data, key]) => {
                let (data, key) = (data.bits(Data), key.key());
                Outcome::Load(Message::sent(data?, key?).into())
            }
            (Self::Receive, [word, key]) => {
                let key = key.key();
                let message = Message::received(word.word(key)?, key?);
                let message = message.map_err(|error| {
                    word.reading =
                        Err(Complaint::new(error, "enter the whole word, check bits included"))
                });
                Outcome::Load(message.ok()?.into())
            }
            (Self::Standard(standard), [data]) => {
                let computation = Computation::new(standard, data.bits(Data)?);
                let computation =
                    computation.map_err(|error| data.reading = Err(Complaint::new(error, "")));
                Outcome::Load(Tour::Standard(Box::new(computation.ok()?)))
            }
            (Self::Explain, [data, key, answer]) => {
                let (data, key) = (data.bits(Data), key.key());
                let answer = answer.word(key);
                Outcome::Replace(Box::new(Screen::Explanation(Box::new(Explanation::new(
                    &Encoding::new(data?, key?),
                    &answer?,
                )))))
            }
            (Self::Worksheet, [file, count, level, seed, answers]) => {
                let (file, count) = (
                    file.file_to_write(),
                    count.number("the number of problems", 1..=MOST_PROBLEMS),
                );
                let level = level.one_of(
                    &[Level::Easy, Level::Medium, Level::Hard].map(|level| (level.name(), level)),
                );
                let (seed, answers) = (
                    seed.number("a seed", 0..=u64::MAX),
                    answers.one_of(&[("yes", true), ("no", false)]),
                );
                let ((path, paper), exercises, count, answers) =
                    (file?, Exercises::new(seed?, level?), count?, answers?);
                let content = Box::new(move |printer: &mut dyn print::Printer| {
                    Worksheet::new(exercises, count as usize, answers).print(printer)
                });
                Outcome::Effect(Effect::Save(Save { path, paper, content }))
            }
            (Self::Save(message), [file]) => {
                let ((path, paper), message) = (file.file_to_write()?, message.clone());
                let content = Box::new(move |printer: &mut dyn print::Printer| {
                    print::message(printer, &message)
                });
                Outcome::Effect(Effect::Save(Save { path, paper, content }))
            }
            (Self::OpenLesson, [file]) => Outcome::Effect(Effect::ReadLesson(file.file_to_read()?)),
            _ => return None,
        })
    }
}

//! The kinds of thing that a field can hold, each read with an echo of what was understood.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use super::{Complaint, Field};
use crate::crc::Bits;
use crate::notation::{self, Form, GivenBits, GivenKey, Order, Presenter};
use crate::teaching::Side;
use crate::teaching::narration::key_note;
use crate::text::{Prose, Role, count, listed, polynomial, prose};

/// What a form says about its fields of bits.
pub const NOTATION_ADVICE: &str = "Write bits (100100), hex (0x24), a polynomial (x^5 + x^2) or text (text:Hi). A hex key states its degree (0x1021/16). Pasting works.";

impl Field {
    /// Gives the value if there is one, and keeps the echo or the complaint.
    pub fn read<T>(
        &mut self,
        read: impl FnOnce(&str) -> Result<(T, Prose), Complaint>,
    ) -> Option<T> {
        let (value, echo) = match read(self.text()) {
            Ok((value, echo)) => (Some(value), Ok(echo)),
            Err(complaint) => (None, Err(complaint)),
        };
        self.echo = echo;
        value
    }

    /// For text that reads well but cannot be used.
    pub fn unless_refused<T>(&mut self, result: Result<T, impl ToString>, fix: &str) -> Option<T> {
        result.map_err(|error| self.echo = Err(Complaint::new(error, fix))).ok()
    }

    /// For a field that may be left empty. The outer value is missing if its text is unsound.
    pub fn unless_empty<T>(
        &mut self,
        meaning: &str,
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<Option<T>> {
        match self.text().trim() {
            "" => self.read(|_| Ok((None, Role::Faint.on(meaning).into()))),
            _ => read(self).map(Some),
        }
    }

    pub fn bits(&mut self, kind: notation::Field, order: Order) -> Option<GivenBits> {
        self.read(|text| {
            let given = notation::read_bits_in(order, text, kind)?;
            let terms = (given.spelling.form == Form::Polynomial)
                .then(|| format!(", {}", polynomial(given.bits.as_slice(), 0, 6)));
            let echo = prose![echo(&given.bits, order), terms];
            Ok((given, echo))
        })
    }

    /// A word as long as a codeword of `key`, if that is known.
    pub fn word(&mut self, key: Option<&GivenKey>, order: Order) -> Option<GivenBits> {
        self.bits(
            key.map_or(notation::Field::Data, |given| notation::Field::Word(given.key)),
            order,
        )
    }

    pub fn key(&mut self, order: Order) -> Option<GivenKey> {
        self.read(|text| {
            let reading = notation::read_key_in(order, text)?;
            let bits = reading.key.bits();
            let note = key_note(&reading).map(|note| format!("\n{note}"));
            Ok((reading, prose![echo(&bits, order), ", ", polynomial(bits.as_slice(), 0, 6), note]))
        })
    }

    pub fn of_side(side: Side) -> Self {
        Self::new("Side", side.name())
    }

    pub fn side(&mut self) -> Option<Side> {
        self.one_of(&[Side::Sender, Side::Receiver].map(|side| (side.name(), side)))
    }

    pub fn of_order(order: Order) -> Self {
        Self::new("Order", order.name())
    }

    /// Reads the other fields in the order that this one gives. Their echoes stay up to date even
    /// while it gives none.
    pub fn with_order<T>(&mut self, read: impl FnOnce(Order) -> Option<T>) -> Option<T> {
        let order =
            self.one_of(&[Order::HighFirst, Order::LowFirst].map(|order| (order.name(), order)));
        if order == Some(Order::HighFirst) {
            self.echo = Ok(Role::Faint
                .on("if 1 + x + x³ is to be 1101, clear this and type low-first")
                .into());
        }
        read(order.unwrap_or_default()).filter(|_| order.is_some())
    }

    pub fn number(&mut self, what: &str, range: RangeInclusive<u64>) -> Option<u64> {
        self.read(|text| Ok((notation::read_number(text, what, range)?, Prose::default())))
    }

    pub fn one_of<T: Copy>(&mut self, choices: &[(&str, T)]) -> Option<T> {
        let names = listed(&choices.iter().map(|(name, _)| name).collect::<Vec<&&str>>(), "or");
        self.read(|text| {
            // The first letters are enough.
            let typed = text.trim().to_lowercase();
            match choices.iter().filter(|(name, _)| name.starts_with(&typed)).collect::<Vec<_>>()[..] {
                [(_, value)] => Ok((*value, Role::Faint.on(&names).into())),
                _ => Err(Complaint::new(format!("write {names}"), "")),
            }
        })
    }

    pub fn file_to_read(&mut self) -> Option<PathBuf> {
        self.read(|text| match text.trim() {
            "" => Err(Complaint::new("no file is named yet", "")),
            text => Ok((path(text), Prose::default())),
        })
    }

    /// The file, and which of the `kinds` its ending asks for. Each is an ending, a name and a value.
    pub fn file_to_write<T: Copy>(&mut self, kinds: &[(&str, &str, T)]) -> Option<(PathBuf, T)> {
        let endings: Vec<String> = kinds.iter().map(|(ending, ..)| format!(".{ending}")).collect();
        let endings = listed(&endings, "or");
        self.read(|text| {
            let path = path(text);
            let has =
                |ending: &str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
            let (_, name, kind) =
                kinds.iter().find(|(ending, ..)| has(ending)).ok_or_else(|| {
                    Complaint::new("the ending sets the format", &format!("write {endings}"))
                })?;
            Ok(((path, *kind), prose![format!("saved as {name}")]))
        })
    }
}

fn echo(bits: &Bits, order: Order) -> Prose {
    prose![
        "reads as ",
        Role::Strong.on(Presenter::in_order(order).bits(bits).abridged(65)),
        ", ",
        count(bits.len(), "bit").replace(' ', "\u{a0}")
    ]
}

/// No shell reads this path, so `~` and the quoting that a dropped file gets are undone here.
pub(super) fn path(text: &str) -> PathBuf {
    let text = text.trim().trim_matches(['"', '\'']);
    let text = if cfg!(unix) { text.replace("\\ ", " ") } else { text.to_owned() };
    let in_home = text.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    in_home.unwrap_or_else(|| text.into())
}

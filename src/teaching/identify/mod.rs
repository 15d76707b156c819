//! "Which CRC is this?": the standards that give a value for some data.

mod frame;

pub use frame::WholeFrame;

use crate::crc::{Bits, CATALOGUE, Computation, Packing, Standard, Word};
use crate::notation::{self, GivenBits, Notation, Wanted, everyday_name};
use crate::teaching::narration::standard::{byte_orders, coverage, parameters};
use crate::text::{Passage, Prose, Role, argument, count, dump, grouped, listed, prose};

/// A standard that gives the value.
pub struct Match {
    pub standard: &'static Standard,
    /// Whether the standard gives the value with its bytes in the other order.
    pub swapped: bool,
}

/// What was found for the data as it was read, and for the other way to read it.
pub struct Identification {
    pub data: GivenBits,
    value: Bits,
    /// The data was given with the value at its end, and is here without the value.
    was_cut: bool,
    pub matches: Vec<Match>,
    /// The data's hex digits taken as text, or its text taken as hex, where that matches.
    pub other_reading: Option<(GivenBits, Vec<Match>)>,
}

/// The CRCs of this standard that would match `value`: as it is, and with its bytes swapped.
fn candidates(standard: &Standard, value: u128) -> Vec<u128> {
    let (bytes, width) = (standard.width.div_ceil(8), standard.width as u32);
    let swapped = (value.checked_shr(8 * bytes as u32).unwrap_or(0) == 0)
        .then(|| value.swap_bytes() >> (128 - 8 * bytes));
    let both = [Some(value), swapped.filter(|swapped| *swapped != value)];
    both.into_iter().flatten().filter(|candidate| candidate >> width == 0).collect()
}

fn matches(data: &Bits, value: u128) -> Vec<Match> {
    let matching = |standard: &'static Standard| {
        let own = Computation::new(*standard, data.clone(), Packing::InBytes).ok()?.value().value();
        candidates(standard, value)
            .contains(&own)
            .then_some(Match { standard, swapped: own != value })
    };
    CATALOGUE.iter().filter_map(matching).collect()
}

impl Identification {
    /// The value has at most 128 bits.
    pub fn new(data: GivenBits, value: Bits) -> Self {
        let number = Word::from_slice(value.as_slice()).value();
        let typed = data.spelling.text.trim();
        let is_one_number = |digits: &&str| digits.chars().all(|c| c.is_ascii_hexdigit());
        let others = match (data.spelling.notation, typed.strip_prefix("text:")) {
            (Notation::Text, Some(text)) => vec![format!("0x{text}")],
            // Only the 0x of one whole number can be the tutor's notation rather than part of the text.
            (Notation::Hex(_), _) => {
                let digits = typed.strip_prefix("0x").filter(is_one_number);
                // Source code is never what a device sends as text.
                let bare = Some(typed)
                    .filter(|text| text.chars().all(|c| c.is_ascii_hexdigit() || c == ' '));
                let whole = bare.or(digits.map(|_| typed));
                digits.into_iter().chain(whole).map(|text| format!("text:{text}")).collect()
            }
            _ => Vec::new(),
        };
        let read =
            others.iter().filter_map(|text| notation::read_bytes(text, Wanted::ANY_BYTES).ok());
        let other_reading = read
            .map(|other| (matches(&other.bits, number), other))
            .find_map(|(found, other)| (!found.is_empty()).then_some((other, found)));
        let found = matches(&data.bits, number);
        let shorter = without_the_value(&data, &value).filter(|_| found.is_empty());
        match shorter.map(|shorter| (matches(&shorter.bits, number), shorter)) {
            Some((matches, data)) if !matches.is_empty() => {
                Self { matches, data, value, was_cut: true, other_reading: None }
            }
            _ => Self { matches: found, data, value, was_cut: false, other_reading },
        }
    }

    pub fn in_words(&self) -> Vec<Passage> {
        let data = match self.data.bits.bytes() {
            Some(bytes) => format!("{} ({})", dump(&bytes, 16), count(bytes.len(), "byte")),
            None => count(self.data.bits.len(), "bit"),
        };
        let tried = self.tried().count();
        let untried = CATALOGUE.len() - tried;
        let found = match self.matches.len() {
            0 if untried > 0 => {
                Role::Bad.on(format!("None of the {tried} standards that were tried gives it."))
            }
            0 => Role::Bad.on(format!("None of the {tried} standards gives it.")),
            1 => Role::Good.on("One standard gives it:"),
            several => Role::Good.on(format!("{several} standards give it:")),
        };
        let given = format!("Data {data}, value {}. ", self.value.hex());
        let cut =
            self.was_cut.then_some("Your data ends in the value, so those bytes are left out. ");
        let mut passages = vec![Passage::paragraph(prose![cut, given, found])];
        if !self.matches.is_empty() {
            passages.push(Passage::Table(self.matches.iter().map(row).collect()));
        }
        passages.extend(self.matches.iter().find_map(|found| self.as_it_travels(found)));
        if untried > 0 {
            passages.push(Passage::paragraph(format!("Another {untried} standards reflect each byte, so they need whole bytes and were not tried. To try one of them on bits in the order sent, open Real CRCs in the menu, choose the standard and set Bit order to \"as sent\", or give it --low-first.")));
        }
        if let Some((other, matches)) = &self.other_reading {
            let name = |found: &Match| {
                let swapped = if found.swapped { " (bytes swapped)" } else { "" };
                format!("{}{swapped}", found.standard.name)
            };
            let names = listed(&Vec::from_iter(matches.iter().map(name)), "and");
            let how = if other.spelling.notation == Notation::Text {
                "as text rather than hex"
            } else {
                "as hex rather than text"
            };
            let typed = argument(&other.spelling.text).map(|typed| format!(" ({typed})"));
            let sentence = prose!["Read ", how, typed, ", the data matches ", names, "."];
            passages.push(Passage::Paragraph(sentence));
        }
        passages.push(Passage::paragraph(
            match self.matches.is_empty() && self.other_reading.is_none() {
                true => format!(
                    "{} A datasheet's own parameters can stand in place of a standard's name.",
                    coverage(&self.data.bits)
                ),
                false => self.odds(),
            },
        ));
        passages
    }

    /// Where a protocol fixes the order of the bytes, a match may still be in the wrong order.
    fn as_it_travels(&self, found: &Match) -> Option<Passage> {
        found.standard.fixed_byte_order()?;
        let work = Computation::new(*found.standard, self.data.bits.clone(), Packing::InBytes);
        byte_orders(&work.ok()?).map(Passage::Paragraph)
    }

    /// The standards that can take this data.
    fn tried(&self) -> impl Iterator<Item = &'static Standard> {
        CATALOGUE
            .iter()
            .filter(|standard| !standard.reflects_bytes || self.data.bits.len().is_multiple_of(8))
    }

    /// A standard gives each of its values once in 2^width, and the swapped value may be a second one.
    fn odds(&self) -> String {
        let value = Word::from_slice(self.value.as_slice()).value();
        let chance = |standard: &Standard| {
            candidates(standard, value).len() as f64 / 2_f64.powi(standard.width as i32)
        };
        let one_in = one_time_in(self.tried().map(chance));
        format!(
            "By chance alone, some standard gives this value about 1 time in {one_in}. To be sure, try a second frame."
        )
    }
}

/// How seldom at least one of some independent chances comes true.
fn one_time_in(chances: impl Iterator<Item = f64>) -> String {
    let one_in = -1.0 / chances.map(|chance| (-chance).ln_1p()).sum::<f64>().exp_m1();
    if one_in < 1e12 { grouped(one_in.round()) } else { format!("{one_in:.1e}") }
}

/// The data without its last bytes, if those are the value's bytes in either order.
fn without_the_value(data: &GivenBits, value: &Bits) -> Option<GivenBits> {
    let whole_bytes = Bits::zeros(value.len().next_multiple_of(8) - value.len()).followed_by(value);
    let (bytes, value) = (data.bits.bytes()?, whole_bytes.bytes()?);
    let swapped = Vec::from_iter(value.iter().rev().copied());
    let rest = bytes.strip_suffix(value.as_slice()).or(bytes.strip_suffix(swapped.as_slice()))?;
    let text = Bits::from_bytes(Some(rest).filter(|rest| !rest.is_empty())?).hex();
    notation::read_bytes(&text, Wanted::ANY_BYTES).ok()
}

fn row(found: &Match) -> (Prose, Prose) {
    let swapped = found.swapped.then(|| Role::Strong.on("with the bytes swapped; "));
    let everyday = everyday_name(found.standard).map(|name| format!("; also called {name}"));
    let name = Role::Strong.on(found.standard.name);
    (name.into(), prose![swapped, parameters(found.standard), everyday])
}

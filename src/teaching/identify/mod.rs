//! "Which CRC is this?": the standards that give a value for some data.

use crate::crc::{Bits, CATALOGUE, Computation, Packing, Standard, Word};
use crate::notation::{self, GivenBits, Notation, Wanted, everyday_name};
use crate::teaching::narration::standard::{coverage, parameters};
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
                digits.into_iter().chain([typed]).map(|text| format!("text:{text}")).collect()
            }
            _ => Vec::new(),
        };
        let read =
            others.iter().filter_map(|text| notation::read_bytes(text, Wanted::ANY_BYTES).ok());
        let other_reading = read
            .map(|other| (matches(&other.bits, number), other))
            .find_map(|(found, other)| (!found.is_empty()).then_some((other, found)));
        Self { matches: matches(&data.bits, number), data, value, other_reading }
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
        let mut passages = vec![Passage::paragraph(prose![given, found])];
        if !self.matches.is_empty() {
            passages.push(Passage::Table(self.matches.iter().map(row).collect()));
        }
        if untried > 0 {
            passages.push(Passage::paragraph(format!("Another {untried} standards reflect each byte, so they need whole bytes and were not tried. To try one of them on bits in the order sent, choose it under Real CRCs in the menu and set Bit order to \"as sent\", or give it --low-first.")));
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

    /// The standards that can take this data.
    fn tried(&self) -> impl Iterator<Item = &'static Standard> {
        CATALOGUE
            .iter()
            .filter(|standard| !standard.reflects_bytes || self.data.bits.len().is_multiple_of(8))
    }

    /// A standard gives each of its values once in 2^width, and the swapped value may be a second one.
    fn odds(&self) -> String {
        let value = Word::from_slice(self.value.as_slice()).value();
        let misses = |standard: &Standard| {
            (-(candidates(standard, value).len() as f64) / 2_f64.powi(standard.width as i32))
                .ln_1p()
        };
        let one_in = -1.0 / self.tried().map(misses).sum::<f64>().exp_m1();
        let one_in = if one_in < 1e12 { grouped(one_in.round()) } else { format!("{one_in:.1e}") };
        format!(
            "By chance alone, some standard gives this value about 1 time in {one_in}. To be sure, try a second frame."
        )
    }
}

fn row(found: &Match) -> (Prose, Prose) {
    let swapped = found.swapped.then(|| Role::Strong.on("with the bytes swapped; "));
    let everyday = everyday_name(found.standard).map(|name| format!("; also called {name}"));
    let name = Role::Strong.on(found.standard.name);
    (name.into(), prose![swapped, parameters(found.standard), everyday])
}

//! The standards under which a whole frame is valid, for a person who does not know where its CRC starts.

use super::{Match, one_time_in};
use crate::crc::{CATALOGUE, FrameCheck, Packing, Standard};
use crate::notation::GivenBits;
use crate::teaching::narration::standard::parameters;
use crate::text::{Passage, Prose, Role, count, dump, listed, prose};

/// What was found by taking the frame's last bytes as its CRC.
pub struct WholeFrame {
    pub frame: GivenBits,
    /// Only the widest CRCs that fit. Beside those, a narrower CRC most likely fits by chance.
    pub matches: Vec<Match>,
    /// How many narrower CRCs fit too.
    narrower: usize,
    /// The standards that would fit if their protocol sent the CRC's bytes in the other order.
    in_the_wrong_order: Vec<&'static str>,
    tried: Vec<&'static Standard>,
}

impl WholeFrame {
    pub fn new(frame: GivenBits) -> Self {
        let (matches, narrower, in_the_wrong_order, tried) = Default::default();
        let mut found = Self { frame, matches, narrower, in_the_wrong_order, tried };
        for standard in CATALOGUE.iter() {
            let Ok(check) = FrameCheck::new(*standard, &found.frame.bits, Packing::InBytes, None)
            else {
                continue;
            };
            found.tried.push(standard);
            if check.is_accepted {
                let swapped = check.carried != check.computation.value();
                found.matches.push(Match { standard, swapped });
            } else if check.found_order.is_some() {
                found.in_the_wrong_order.push(standard.name);
            }
        }
        let widest = found.matches.iter().map(|found| found.standard.width).max();
        let all = found.matches.len();
        found.matches.retain(|found| Some(found.standard.width) == widest);
        found.narrower = all - found.matches.len();
        found
    }

    pub fn in_words(&self) -> Vec<Passage> {
        let frame = match self.frame.bits.bytes() {
            Some(bytes) => format!("{} ({})", dump(&bytes, 16), count(bytes.len(), "byte")),
            None => count(self.frame.bits.len(), "bit"),
        };
        let verdict = match self.matches.as_slice() {
            [] if self.tried.is_empty() => Role::Bad.on("That is too short for data and a CRC."),
            [] => Role::Bad.on(format!(
                "It is valid under none of the {} standards that were tried.",
                self.tried.len()
            )),
            [only] => Role::Good.on(format!("It is a valid frame under {}:", only.standard.name)),
            _ => Role::Good.on("It is a valid frame under each of these standards:"),
        };
        let mut passages = vec![Passage::paragraph(prose![format!("Frame {frame}. "), verdict])];
        if !self.matches.is_empty() {
            passages
                .push(Passage::Table(self.matches.iter().map(|found| self.row(found)).collect()));
        }
        if self.narrower > 0 {
            passages.push(Passage::paragraph(format!(
                "It is also valid under {}. Only the widest CRCs are listed, because a narrow CRC often fits by chance.",
                count(self.narrower, "narrower standard")
            )));
        }
        if !self.in_the_wrong_order.is_empty() {
            let names = listed(&self.in_the_wrong_order, "and");
            passages.push(Passage::paragraph(format!(
                "The last bytes are the CRC of {names}, but in the wrong byte order for that protocol."
            )));
        }
        passages.push(Passage::paragraph(match self.matches.first() {
            Some(widest) => self.odds(widest.standard.width),
            None => "The frame's last bytes were taken as the CRC of all the bytes before them. A start byte, a length or an end byte often does not belong there. The frame may also be damaged. Only CRCs that fill whole bytes were tried: for another CRC, give the data and the value apart.".to_owned(),
        }));
        passages
    }

    /// Where either byte order is accepted, a CRC of several bytes has two chances to fit.
    fn odds(&self, width: usize) -> String {
        let chance = |standard: &&Standard| {
            let has_two = standard.width > 8 && standard.fixed_byte_order().is_none();
            f64::from(1 + u8::from(has_two)) / 2_f64.powi(standard.width as i32)
        };
        let as_wide = self.tried.iter().filter(|standard| standard.width >= width);
        format!(
            "By chance alone, some standard of {width} bits or more fits about 1 time in {}. To be sure, try a second frame.",
            one_time_in(as_wide.map(chance))
        )
    }

    fn row(&self, found: &Match) -> (Prose, Prose) {
        let (frame, len) = (self.frame.bits.bytes().unwrap_or_default(), found.standard.width / 8);
        let crc = &frame[frame.len().saturating_sub(len)..];
        let place = match found.swapped {
            _ if len == 1 => "the last byte".to_owned(),
            true => format!("the last {len} bytes, low byte first"),
            // These bytes are the same in both orders, so they do not show which order was used.
            false if crc.iter().eq(crc.iter().rev()) => format!("the last {len} bytes"),
            false => format!("the last {len} bytes, high byte first"),
        };
        let details = format!("the CRC is {place}; {}", parameters(found.standard));
        (Role::Strong.on(found.standard.name).into(), details.into())
    }
}

//! Problems made from a seed.
//!
//! People keep seeds, so what a seed and level give must never change: not the order of the draws,
//! the sizes, or the test that a problem has to pass. A test pins the results.

use std::ops::RangeInclusive;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

use super::Seed;
use crate::crc::{Division, Key, Row, Word};
use crate::teaching::mistakes::{Mistake, wrong_division};
use crate::teaching::{Side, TextbookProblem};

/// Practice takes the best of this many problems for a weak point.
const CANDIDATES: usize = 32;
/// A command can open practice at any problem up to this number.
pub const MOST_PROBLEMS: usize = 1000;

const IN_ANY_DIVISION: [Mistake; 2] = [Mistake::OrdinarySubtraction, Mistake::ComparedSizes];
const IN_APPENDING: [Mistake; 3] =
    [Mistake::NoZerosAppended, Mistake::TooFewZeros, Mistake::TooManyZeros];

/// How long the data and key of a problem are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Level {
    #[default]
    Easy = 0,
    Medium = 1,
    Hard = 2,
}

impl Level {
    pub fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
        }
    }

    /// The lengths of the key and of the data.
    fn sizes(self) -> [RangeInclusive<usize>; 2] {
        match self {
            Self::Easy => [4..=4, 6..=8],
            Self::Medium => [5..=5, 8..=10],
            Self::Hard => [6..=9, 11..=14],
        }
    }
}

/// The run of problems that a seed and a level give.
pub struct Exercises {
    pub seed: Seed,
    pub level: Level,
    /// On a worksheet, this key and this length replace those of the level.
    pub key: Option<Key>,
    pub data_bits: Option<usize>,
    /// A worksheet may keep to one side.
    pub side: Option<Side>,
    /// How many problems have been given.
    pub given: usize,
    random: ChaCha8Rng,
}

impl Exercises {
    pub fn new(seed: Seed, level: Level) -> Self {
        let (mut bytes, start) = ([0; 32], seed.bytes(level as u8));
        bytes[..start.len()].copy_from_slice(&start);
        let random = ChaCha8Rng::from_seed(bytes);
        Self { seed, level, key: None, data_bits: None, side: None, given: 0, random }
    }

    /// The next practice problem, with as many chances as may be to avoid `weak_point`.
    pub fn next(&mut self, weak_point: Option<Mistake>) -> TextbookProblem {
        use Mistake::*;
        let side = match weak_point {
            Some(NoZerosAppended | TooFewZeros | TooManyZeros | ZerosLeftIn) => Side::Sender,
            Some(WrongVerdict) => Side::Receiver,
            _ => Side::receiver_if(self.given % 2 == 1),
        };
        self.given += 1;
        let Some(mistake) = weak_point else {
            return self.draw(side, tells_mistakes_apart);
        };
        let best = (0..CANDIDATES)
            .map(|_| self.draw(side, tells_mistakes_apart))
            .max_by_key(|problem| chances(problem.first_division(), mistake));
        best.unwrap_or_else(|| self.draw(side, tells_mistakes_apart))
    }

    /// Some problem of this key and length must be fit, or this never ends.
    pub fn draw(&mut self, side: Side, is_fit: fn(&TextbookProblem) -> bool) -> TextbookProblem {
        loop {
            if let Some(problem) = self.try_one(side, is_fit) {
                return problem;
            }
        }
    }

    pub(super) fn try_one(
        &mut self,
        side: Side,
        is_fit: fn(&TextbookProblem) -> bool,
    ) -> Option<TextbookProblem> {
        let [key_len, data_len] = self.sizes().map(|range| self.among(range));
        let key = self
            .key
            .unwrap_or_else(|| Key::with_top_bit(self.word(key_len - 1).value() | 1, key_len - 1));
        let widths = (1..data_len).step_by(32).map(|done| (data_len - done).min(32));
        let data =
            std::iter::once(true).chain(widths.flat_map(|width| self.word(width).iter())).collect();
        let sent = Some(TextbookProblem::sent(data, key)).filter(is_fit)?;
        if side == Side::Sender { Some(sent) } else { self.received(&sent).filter(is_fit) }
    }

    /// The lengths of the key and of the data.
    pub(super) fn sizes(&self) -> [RangeInclusive<usize>; 2] {
        let [key, data] = self.level.sizes();
        [key, self.data_bits.map_or(data, |bits| bits..=bits)]
    }

    /// The codeword, half the time with one bit flipped.
    fn received(&mut self, sent: &TextbookProblem) -> Option<TextbookProblem> {
        let codeword = sent.channel().sent();
        let flip =
            Some(self.among(0..=2 * codeword.len() - 1)).filter(|index| *index < codeword.len());
        TextbookProblem::received(codeword.inverted_at(flip), sent.key()).ok()
    }

    fn among(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.random.next_u32() as usize % (range.end() - range.start() + 1)
    }

    fn word(&mut self, width: usize) -> Word {
        Word::new(self.random.next_u32().into(), width)
    }
}

/// Whether the problem has both kinds of row, and each common mistake gives a different wrong
/// answer.
pub(super) fn tells_mistakes_apart(problem: &TextbookProblem) -> bool {
    let division = problem.first_division();
    let mut wrong =
        Vec::from(IN_ANY_DIVISION.map(|mistake| wrong_division::rows(division, mistake)));
    if let Some(encoding) = problem.sender() {
        wrong.extend(IN_APPENDING.map(|mistake| wrong_division::sender(encoding, mistake)));
    }
    let mut answers = vec![division.remainder()];
    let all_differ = wrong.into_iter().all(|wrong| {
        let new = wrong.map(|wrong| wrong.remainder).filter(|answer| !answers.contains(answer));
        new.map(|answer| answers.push(answer)).is_some()
    });
    all_differ && [true, false].iter().all(|kind| division.quotient().as_slice().contains(kind))
}

/// How often the division invites `mistake`.
fn chances(division: &Division, mistake: Mistake) -> usize {
    use Mistake::*;
    let invites = |row: &Row| {
        let (window, divisor) = (row.window.value(), row.divisor.value());
        let (is_last, left) = (row.pulled_down().is_none(), row.running_remainder());
        match mistake {
            ComparedSizes => window < divisor,
            KeyUnderLeadingZero => !row.quotient_bit(),
            OrdinarySubtraction => {
                window.checked_sub(divisor).is_some_and(|difference| difference != window ^ divisor)
            }
            ZerosUnderLeadingOne => row.quotient_bit() && window >= divisor,
            OrForXor | AndForXor | XorSlip => row.quotient_bit(),
            WrongBitPulled => row.pulled_down() == Some(!row.window.bit(row.window.width() - 1)),
            LeadingZerosDropped => is_last && !left.lead() && !row.xor().is_zero(),
            ExtraLeadingZero => is_last && !row.xor().is_zero(),
            QuotientGiven => is_last && left.lead() != division.quotient().as_slice()[0],
            _ => false,
        }
    };
    division.rows().filter(invites).count()
}

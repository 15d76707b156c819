//! A whole demonstration: its stages, and the way from any step to the next.

use super::walk::{Pace, Step, Walk};
use crate::board::Board;
use crate::crc::{self, Bits, Encoding, Flips, Key, Transmission};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Sender,
    Channel,
    Receiver,
}

impl Stage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sender => "Sender",
            Self::Channel => "Channel",
            Self::Receiver => "Receiver",
        }
    }

    pub fn opening(self) -> Place {
        Place { stage: self, step: Step::Opening }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub stage: Stage,
    pub step: Step,
}

/// A word on its way to the receiver.
#[derive(Clone, Debug)]
pub struct Message {
    /// Missing when only the received word is known.
    sender: Option<Encoding>,
    channel: Transmission,
}

impl Message {
    /// The data and key that the tutor opens on.
    pub const EXAMPLE: (&str, &str) = ("100100", "1101");

    /// Encodes `data`, and flips the codeword's bits at `positions`.
    pub fn sent(data: Bits, key: Key, positions: &[usize]) -> Result<Self, crc::Error> {
        let sender = Encoding::new(data, key);
        let mut channel = Transmission::of_codeword(&sender);
        channel.set_flips(Flips::at_positions(positions, channel.sent().len())?);
        Ok(Self { sender: Some(sender), channel })
    }

    pub fn received(word: Bits, key: Key, positions: &[usize]) -> Result<Self, crc::Error> {
        let channel = Transmission::new(word, key, positions)?;
        Ok(Self { sender: None, channel })
    }

    pub fn sender(&self) -> Option<&Encoding> {
        self.sender.as_ref()
    }

    pub fn channel(&self) -> &Transmission {
        &self.channel
    }

    pub fn set_flips(&mut self, flips: Flips) {
        self.channel.set_flips(flips);
    }

    pub fn toggle(&mut self, index: usize) {
        self.set_flips(self.channel.flips().toggled(index));
    }

    /// The word without its check bits.
    pub fn data(&self) -> Bits {
        self.channel.sent().iter().take(self.channel.data_len()).collect()
    }

    /// What the word is called before any flips.
    pub fn sent_label(&self) -> &'static str {
        if self.sender.is_some() { "Sent" } else { "Given" }
    }

    fn stages(&self) -> Vec<Stage> {
        let sender = self.sender.is_some().then_some(Stage::Sender);
        sender.into_iter().chain([Stage::Channel, Stage::Receiver]).collect()
    }

    fn board(&self, stage: Stage) -> Option<Board<'_>> {
        match stage {
            Stage::Sender => Some(Board::with_appended_zeros(self.sender()?.division())),
            Stage::Channel => None,
            Stage::Receiver => {
                Some(Board::with_flips(self.channel.division(), self.channel.flips()))
            }
        }
    }
}

#[derive(Clone, Debug)]
pub enum Tour {
    Message(Message),
}

impl Tour {
    pub fn message(&self) -> Option<&Message> {
        match self {
            Self::Message(message) => Some(message),
        }
    }

    pub fn message_mut(&mut self) -> Option<&mut Message> {
        match self {
            Self::Message(message) => Some(message),
        }
    }

    pub fn stages(&self) -> Vec<Stage> {
        match self {
            Self::Message(message) => message.stages(),
        }
    }

    pub fn start(&self) -> Place {
        match self {
            Self::Message(message) if message.sender.is_some() => Stage::Sender.opening(),
            Self::Message(_) => Stage::Receiver.opening(),
        }
    }

    pub fn end_of(&self, stage: Stage) -> Place {
        let step = self.steps(stage).pop().unwrap_or(Step::Opening);
        Place { stage, step }
    }

    pub fn after(&self, place: Place, pace: Pace) -> Option<Place> {
        let next_stage = || self.stages().into_iter().find(|stage| *stage > place.stage);
        match self.walk(place.stage, pace).after(place.step) {
            Some(step) => Some(Place { step, ..place }),
            None => next_stage().map(Stage::opening),
        }
    }

    pub fn before(&self, place: Place, pace: Pace) -> Option<Place> {
        let earlier_stage = || self.stages().into_iter().rfind(|stage| *stage < place.stage);
        match self.walk(place.stage, pace).before(place.step) {
            Some(step) => Some(Place { step, ..place }),
            None => earlier_stage().map(|stage| self.end_of(stage)),
        }
    }

    pub fn nearest(&self, place: Place, pace: Pace) -> Place {
        let step = self.walk(place.stage, pace).nearest(place.step);
        Place { step, ..place }
    }

    /// The stage's division, written as far as `place`.
    pub fn board(&self, place: Place, pace: Pace) -> Option<Board<'_>> {
        let board = match self {
            Self::Message(message) => message.board(place.stage)?,
        };
        Some(Board {
            reach: place.step.reach(board.appended > 0),
            skip_zero_rows: pace.skip_zero_rows,
            ..board
        })
    }

    fn steps(&self, stage: Stage) -> Vec<Step> {
        use Step::*;
        match stage {
            Stage::Sender => vec![Opening, AppendZeros, Remainder, Outcome],
            Stage::Channel => vec![Opening],
            Stage::Receiver => vec![Opening, Remainder, Outcome],
        }
    }

    fn walk(&self, stage: Stage, pace: Pace) -> Walk<'_> {
        Walk { steps: self.steps(stage), board: self.board(stage.opening(), pace), fine: pace.fine }
    }
}

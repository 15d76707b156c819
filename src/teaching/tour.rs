//! A whole demonstration: its stages, and the way from any step to the next.

use super::Message;
use super::narration::standard;
use super::walk::{Pace, Step, Walk};
use crate::board::Board;
use crate::crc::Computation;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Sender,
    Channel,
    Receiver,
    /// The error pattern, divided alone.
    Why,
    /// The one stage of a real CRC.
    Standard,
}

impl Stage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sender => "Sender",
            Self::Channel => "Channel",
            Self::Receiver => "Receiver",
            Self::Why => "Why",
            Self::Standard => "Standard",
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

#[derive(Clone, Debug)]
pub enum Tour {
    Message(Box<Message>),
    Standard(Box<Computation>),
}

impl Tour {
    pub fn message(&self) -> Option<&Message> {
        match self {
            Self::Message(message) => Some(message),
            Self::Standard(_) => None,
        }
    }

    pub fn message_mut(&mut self) -> Option<&mut Message> {
        match self {
            Self::Message(message) => Some(message),
            Self::Standard(_) => None,
        }
    }

    /// For a standard, its data sent with the polynomial alone.
    pub fn into_message(self) -> Message {
        match self {
            Self::Message(message) => *message,
            Self::Standard(computation) => {
                Message::sent(computation.data, computation.standard.key())
            }
        }
    }

    pub fn stages(&self) -> Vec<Stage> {
        match self {
            Self::Message(message) => message.stages(),
            Self::Standard(_) => vec![Stage::Standard],
        }
    }

    pub fn start(&self) -> Place {
        match self {
            Self::Message(message) if message.sender().is_some() => Stage::Sender.opening(),
            Self::Message(_) => Stage::Receiver.opening(),
            Self::Standard(_) => Stage::Standard.opening(),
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
            Self::Standard(computation) => standard_board(computation),
        };
        Some(Board {
            reach: place.step.reach(board.appended > 0),
            skip_zero_rows: pace.skip_zero_rows,
            ..board
        })
    }

    fn steps(&self, stage: Stage) -> Vec<Step> {
        use Step::*;
        match (self, stage) {
            (Self::Standard(computation), _) => standard::steps(computation),
            (_, Stage::Sender) => vec![Opening, AppendZeros, Remainder, Outcome],
            (_, Stage::Channel) => vec![Opening],
            _ => vec![Opening, Remainder, Outcome],
        }
    }

    fn walk(&self, stage: Stage, pace: Pace) -> Walk<'_> {
        Walk { steps: self.steps(stage), board: self.board(stage.opening(), pace), fine: pace.fine }
    }
}

impl From<Message> for Tour {
    fn from(message: Message) -> Self {
        Self::Message(Box::new(message))
    }
}

pub fn standard_board(computation: &Computation) -> Board<'_> {
    let (standard, board) =
        (computation.standard, Board::with_appended_zeros(&computation.division));
    // Under short data the initial value reaches into the appended zeros, and they are zeros no more.
    let appended = if standard.initial().is_zero() {
        standard.width
    } else {
        standard.width.min(computation.data.len())
    };
    Board { appended, ..board }
}

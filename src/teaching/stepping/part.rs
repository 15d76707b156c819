//! A stage together with what it is about. A step exists only as a moment that has all that its
//! words need, so no step can be without words.

use super::{FrameProblem, PlainDivision, Stage, Step, TextbookProblem, standard_board};
use crate::board::{Block, Board, Phase};
use crate::crc::{Bits, Computation, Division, Encoding, Key};

/// One stage of one problem.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    Sender(&'a Encoding),
    Channel(&'a TextbookProblem),
    Receiver(&'a TextbookProblem),
    Why(&'a TextbookProblem),
    Plain(&'a PlainDivision),
    Standard(&'a Computation),
    FrameChannel(&'a FrameProblem),
    FrameReceiver(&'a FrameProblem),
}

/// What one step is about.
#[derive(Clone, Copy)]
pub enum Moment<'a> {
    /// The given bits and the key are turned round for the board.
    Reversal(&'a Bits, Key),
    Row(Board<'a>, Block, Phase),

    Key(Key),
    AppendZeros(Key),
    Remainder(&'a Division),
    Codeword(&'a Encoding),

    Channel(&'a TextbookProblem),
    Arrival(&'a TextbookProblem),
    ReceiversRemainder(&'a TextbookProblem),
    Verdict(&'a TextbookProblem),

    ErrorAlone(&'a TextbookProblem),
    ErrorsRemainder(&'a TextbookProblem),
    Conclusion(&'a TextbookProblem),

    Divisor(Key),
    Quotient(&'a Division),

    Overview(&'a Computation),
    Bytes(&'a Computation),
    ReflectBytes(&'a Computation),
    Padding(&'a Computation),
    InitialValue(&'a Computation),
    ReflectRemainder(&'a Computation),
    FinalXor(&'a Computation),
    Value(&'a Computation),

    FrameInChannel(&'a FrameProblem),
    Split(&'a FrameProblem),
    Comparison(&'a FrameProblem),
}

impl<'a> Part<'a> {
    pub fn stage(self) -> Stage {
        match self {
            Self::Sender(_) => Stage::Sender,
            Self::Channel(_) | Self::FrameChannel(_) => Stage::Channel,
            Self::Receiver(_) | Self::FrameReceiver(_) => Stage::Receiver,
            Self::Why(_) => Stage::Why,
            Self::Plain(_) => Stage::Division,
            Self::Standard(_) => Stage::Standard,
        }
    }

    pub fn board(self) -> Option<Board<'a>> {
        Some(match self {
            Self::Channel(_) | Self::FrameChannel(_) => return None,
            Self::Sender(encoding) => Board::with_appended_zeros(encoding.division()),
            Self::Receiver(textbook) => {
                Board::with_flips(textbook.channel().division(), textbook.channel().flips())
            }
            Self::Why(textbook) => {
                Board::with_flips(textbook.channel().error_division(), textbook.channel().flips())
            }
            Self::Plain(plain) => Board::new(&plain.division),
            Self::Standard(computation) => standard_board(computation),
            Self::FrameReceiver(frame) => standard_board(&frame.check().computation),
        })
    }

    pub fn opening(self) -> Moment<'a> {
        match self {
            Self::Sender(encoding) => Moment::Key(encoding.division().key()),
            Self::Channel(textbook) => Moment::Channel(textbook),
            Self::Receiver(textbook) => Moment::Arrival(textbook),
            Self::Why(textbook) => Moment::ErrorAlone(textbook),
            Self::Plain(plain) => Moment::Divisor(plain.division.key()),
            Self::Standard(computation) => Moment::Overview(computation),
            Self::FrameChannel(frame) => Moment::FrameInChannel(frame),
            Self::FrameReceiver(frame) => Moment::Split(frame),
        }
    }

    /// The steps after the opening, other than rows, in order.
    pub fn later_moments(self) -> Vec<(Step, Moment<'a>)> {
        match self {
            Self::Channel(_) | Self::FrameChannel(_) => Vec::new(),
            Self::Sender(encoding) => vec![
                (Step::AppendZeros, Moment::AppendZeros(encoding.division().key())),
                (Step::Remainder, Moment::Remainder(encoding.division())),
                (Step::Outcome, Moment::Codeword(encoding)),
            ],
            Self::Receiver(textbook) => vec![
                (Step::Remainder, Moment::ReceiversRemainder(textbook)),
                (Step::Outcome, Moment::Verdict(textbook)),
            ],
            Self::Why(textbook) => vec![
                (Step::Remainder, Moment::ErrorsRemainder(textbook)),
                (Step::Outcome, Moment::Conclusion(textbook)),
            ],
            Self::Plain(plain) => vec![(Step::Remainder, Moment::Quotient(&plain.division))],
            Self::Standard(computation) => of_a_standard(computation, Moment::Value(computation)),
            Self::FrameReceiver(frame) => {
                of_a_standard(&frame.check().computation, Moment::Comparison(frame))
            }
        }
    }
}

/// What a standard adds is a step only where it applies.
fn of_a_standard<'a>(work: &'a Computation, outcome: Moment<'a>) -> Vec<(Step, Moment<'a>)> {
    let standard = work.standard;
    let all = [
        (work.has_bytes(), Step::Bytes, Moment::Bytes(work)),
        (work.reflects_bytes(), Step::ReflectBytes, Moment::ReflectBytes(work)),
        (true, Step::AppendZeros, Moment::Padding(work)),
        (!standard.initial().is_zero(), Step::InitialValue, Moment::InitialValue(work)),
        (true, Step::Remainder, Moment::Remainder(&work.division)),
        (standard.reflects_remainder, Step::ReflectRemainder, Moment::ReflectRemainder(work)),
        (!standard.final_xor().is_zero(), Step::FinalXor, Moment::FinalXor(work)),
        (true, Step::Outcome, outcome),
    ];
    all.into_iter()
        .filter_map(|(applies, step, moment)| applies.then_some((step, moment)))
        .collect()
}

//! A real frame at its receiver, and the flips on its way there.

use std::sync::OnceLock;

use super::{HasChannel, Problem, Side, StandardProblem};
use crate::board::WordInChannel;
use crate::crc::{Bits, Flips, FrameCheck, NoFrame, Packing, Standard, Verdict};
use crate::notation::{GivenBits, Presenter, Spelling, Wanted};

/// A frame that ends in a standard's CRC.
#[derive(Clone, Debug)]
pub struct FrameProblem {
    pub spelling: Spelling,
    pub bits: Bits,
    flips: Flips,
    as_given: FrameCheck,
    as_flipped: OnceLock<Option<FrameCheck>>,
}

impl FrameProblem {
    pub fn new(standard: Standard, frame: GivenBits, packing: Packing) -> Result<Self, NoFrame> {
        Ok(Self {
            as_given: FrameCheck::new(standard, &frame.bits, packing, None)?,
            spelling: frame.spelling,
            bits: frame.bits,
            flips: Flips::default(),
            as_flipped: OnceLock::new(),
        })
    }

    /// The check of what arrives. A frame that was good has shown which byte order is in use.
    pub fn check(&self) -> &FrameCheck {
        let flipped = || {
            let arrived = self.bits.inverted_at(self.flips.indices().iter().copied());
            let FrameCheck { computation, found_order, .. } = &self.as_given;
            FrameCheck::new(computation.standard, &arrived, computation.packing, *found_order).ok()
        };
        let flipped =
            (!self.flips.is_empty()).then(|| self.as_flipped.get_or_init(flipped).as_ref());
        flipped.flatten().unwrap_or(&self.as_given)
    }

    pub fn verdict(&self) -> Verdict {
        match self.check().is_accepted {
            false => Verdict::ErrorDetected,
            true if self.as_given.is_accepted && !self.flips.is_empty() => Verdict::ErrorMissed,
            true => Verdict::NoErrorDetected,
        }
    }
}

impl HasChannel for FrameProblem {
    fn word(&self) -> WordInChannel<'_> {
        WordInChannel {
            bits: &self.bits,
            label: "Given",
            key: self.as_given.computation.standard.key(),
            flips: &self.flips,
            free_bits: self.bits.len(),
            has_powers: false,
            presenter: Presenter::BOARD,
        }
    }

    fn set_flips(&mut self, flips: Flips) {
        self.flips = flips;
        self.as_flipped.take();
    }
}

impl Side {
    /// What a standard takes on this side: data, or a frame.
    pub fn wants(self, standard: &Standard, packing: Packing) -> Wanted {
        match self {
            Self::Sender => Wanted::data(standard, packing),
            Self::Receiver => Wanted::frame(standard, packing),
        }
    }
}

/// A standard's CRC of a sender's data, or its check of a receiver's frame.
pub fn real_problem(
    standard: Standard,
    given: GivenBits,
    side: Side,
    packing: Packing,
) -> Result<Problem, NoFrame> {
    Ok(match side {
        Side::Receiver => Problem::Frame(Box::new(FrameProblem::new(standard, given, packing)?)),
        Side::Sender => StandardProblem::new(standard, given, packing)?.into(),
    })
}

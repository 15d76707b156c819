//! A frame: data followed by a standard's CRC, whose bytes may stand in either order.

use super::{Bits, Computation, NotWholeBytes, Packing, Standard, Word};

/// Which byte of a CRC is sent first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    LowFirst,
    HighFirst,
}

impl ByteOrder {
    pub const BOTH: [Self; 2] = [Self::LowFirst, Self::HighFirst];

    pub fn name(self) -> &'static str {
        match self {
            Self::LowFirst => "low-first",
            Self::HighFirst => "high-first",
        }
    }

    /// The value's whole bytes as they are sent.
    pub fn bytes(self, value: Word) -> Vec<u8> {
        let mut bytes = value.value().to_le_bytes()[..value.width().div_ceil(8)].to_vec();
        if self == Self::HighFirst {
            bytes.reverse();
        }
        bytes
    }

    /// A value of whole bytes, with its bytes in this order.
    fn arranged(self, value: Word) -> Word {
        let swapped = value.value().swap_bytes() >> (128 - value.width());
        if self == Self::LowFirst { value.with_value(swapped) } else { value }
    }
}

/// Why some bits are no frame of a standard.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoFrame {
    #[error("the frame has {bits} bits, and needs some data before its CRC of {width}")]
    TooShort { bits: usize, width: usize },
    #[error(transparent)]
    NotWholeBytes(#[from] NotWholeBytes),
    #[error(
        "a CRC of {0} bits fills no whole bytes, and protocols pack it differently; give the frame as bits in the order sent, with --low-first or a form's \"as sent\""
    )]
    PackedCrc(usize),
}

/// The receiver's work: the CRC of the frame's data, beside the one that the frame carries.
#[derive(Clone, Debug)]
pub struct FrameCheck {
    pub computation: Computation,
    /// The frame's last bits, as they stand.
    pub carried: Word,
    /// The CRC of the data, laid out as a frame that is accepted would carry it.
    pub as_sent: Word,
    /// The byte order in which the frame's last bits equal the CRC. It is given only if the order
    /// makes a difference or the protocol fixes it.
    pub found_order: Option<ByteOrder>,
    pub is_accepted: bool,
}

impl FrameCheck {
    /// Either byte order is accepted, unless the protocol fixes the order or an order is `agreed`.
    pub fn new(
        standard: Standard,
        frame: &Bits,
        packing: Packing,
        agreed: Option<ByteOrder>,
    ) -> Result<Self, NoFrame> {
        let (bits, width) = (frame.len(), standard.width);
        if bits <= width {
            return Err(NoFrame::TooShort { bits, width });
        }
        if packing == Packing::InBytes && !width.is_multiple_of(8) {
            return Err(NoFrame::PackedCrc(width));
        }
        let (data, tail) = frame.as_slice().split_at(bits - width);
        let computation = Computation::new(standard, data.iter().copied().collect(), packing)?;
        let (carried, value) = (Word::from_slice(tail), computation.value());
        let required = standard.fixed_byte_order().or(agreed);
        let found_order = match ByteOrder::BOTH.map(|order| order.arranged(value) == carried) {
            _ if packing == Packing::AsSent || width == 8 => None,
            [true, false] => Some(ByteOrder::LowFirst),
            [false, true] => Some(ByteOrder::HighFirst),
            [true, true] => required,
            [false, false] => None,
        };
        let order = required.or(found_order).unwrap_or(ByteOrder::HighFirst);
        let as_sent = match packing {
            Packing::InBytes => order.arranged(value),
            Packing::AsSent if standard.sends_the_lowest_bit_first() => value.reflected(),
            Packing::AsSent => value,
        };
        Ok(Self { computation, carried, as_sent, found_order, is_accepted: carried == as_sent })
    }
}

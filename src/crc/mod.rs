//! The arithmetic: modulo-2 long division, and the sender and receiver that use it.

pub(crate) mod analysis;
mod bits;
mod catalogue;
mod channel;
mod division;
mod frame;
mod key;
mod register;
mod sender;
mod standard;
#[cfg(test)]
mod tests;
mod usage;
mod word;

pub use bits::Bits;
pub use channel::{Transmission, Verdict};
pub use division::{Division, Row};
pub use key::Key;
pub use sender::Encoding;

pub(crate) use bits::ones;
pub(crate) use catalogue::CATALOGUE;
pub(crate) use channel::Flips;
pub(crate) use frame::{ByteOrder, FrameCheck, NoFrame};
pub(crate) use register::{Circuit, Tick};
pub(crate) use standard::{Computation, NotWholeBytes, Packing, Standard};
pub(crate) use word::Word;

/// Why a key or a transmission cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    #[error("a key has at least 2 bits")]
    KeyTooShort,
    #[error("the key is past the limit of {} bits", Key::MAX_BITS)]
    KeyTooLong,
    #[error("a key starts with 1")]
    KeyStartsWithZero,
    #[error("the received word is shorter than the key: it has {word} of the {key} bits needed")]
    WordShorterThanKey { word: usize, key: usize },
    #[error("there is no bit {position} to flip: positions run from 1 to {len}")]
    FlipOutsideWord { position: usize, len: usize },
    #[error("bit {position} is listed twice, and flipping it twice would undo the flip")]
    FlipRepeated { position: usize },
}

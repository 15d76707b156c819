//! What a textbook word and a real frame share: their bits can be flipped on the way.

use crate::board::WordInChannel;
use crate::crc::{self, Flips};
use crate::notation::{self, read_error_pattern};

/// A problem whose word travels through the channel.
pub trait HasChannel {
    fn word(&self) -> WordInChannel<'_>;

    fn set_flips(&mut self, flips: Flips);

    /// The flips at `positions`, counted from 1 as the question writes the word.
    fn flips_at(&self, positions: &[usize]) -> Result<Flips, crc::Error> {
        let word = self.word();
        let columns = Flips::at_positions(positions, word.len())?;
        Ok(columns.indices().iter().map(|column| word.column(*column)).collect())
    }

    /// What to know before taking a pattern for the division's E(x).
    fn caveat_on_patterns(&self) -> Option<&'static str> {
        let caveat = "The pattern is laid over the frame as it is written, which need not be the order divided.";
        (!self.word().has_powers).then_some(caveat)
    }

    /// The flips that a mask, hex or E(x) stands for.
    fn flips_of_pattern(&self, text: &str) -> Result<Flips, notation::Error> {
        let word = self.word();
        read_error_pattern(text, word.presenter.order(), word.key, word.len())
    }
}

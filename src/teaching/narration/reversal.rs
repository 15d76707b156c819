//! From a question that has the lowest power first to the board, which has the highest first.

use super::{Narration, Slide};
use crate::board::{Figure, Strip};
use crate::crc::{Bits, Key};
use crate::notation::Presenter;
use crate::text::Role;

pub const WHY_REVERSE: &str = "The question writes the lowest power at the left. Long division starts from the highest, so turn the bits round.";

pub(super) fn slide(given: &Bits, key: Key, presenter: Presenter) -> Slide<'_> {
    let after = "Only the board is turned. Results and positions stay as the question writes them, so bit 1 is at the board's right.";
    let brief = "Turn the bits round for the board. Results and positions stay as written, so bit 1 is at the board's right.";
    Narration::new("Lowest power first", vec![WHY_REVERSE.into(), after.into()], brief.into())
        .with_figure(Figure::Strips(vec![
            Strip::of("As written", Role::Plain, presenter.bits(given)),
            Strip::of("Reversed", Role::Strong, Presenter::BOARD.bits(given)),
            Strip::of("Key as written", Role::Plain, presenter.key(key)),
            Strip::of("Reversed", Role::Strong, Presenter::BOARD.key(key)),
        ]))
}

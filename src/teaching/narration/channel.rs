//! The channel: what has been flipped so far.

use super::{Narration, Slide};
use crate::teaching::Message;
use crate::text::{Role, positions, prose};

pub(super) fn slide(message: &Message) -> Slide<'_> {
    let flips = message.channel().flips();
    let narration = if flips.is_empty() {
        let story = match message.sender() {
            Some(_) => {
                "The codeword travels to the receiver. Noise may flip any of its bits, in the data or in the remainder."
            }
            None => {
                "This word was given as received. Flip bits to see what the receiver would make of another."
            }
        };
        let brief = prose!["Noise may flip any bit on the way."];
        Narration::new("No bit is flipped", vec![story.into()], brief)
    } else {
        let changed = |most: usize| {
            prose!["The channel flips ", Role::Flipped.on(positions(flips.indices(), most)), "."]
        };
        let story = prose![
            changed(8),
            " The receiver sees only the received word, and is not told what changed."
        ];
        Narration::new(crate::text::count(flips.len(), "flip"), vec![story], changed(3))
    };
    Slide { narration, ..Slide::default() }
}

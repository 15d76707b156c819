//! The cursor that flips bits in the channel.

use super::{Outcome, Shared};
use crate::board::ChannelPicture;
use crate::crc::Flips;
use crate::teaching::Message;
use crate::tui::action::{Action, Input, Offer};
use crate::tui::layout::Display;

pub struct Cursor {
    /// The bit that the view keeps in sight, also while the cursor is down.
    pub column: usize,
    mode: Mode,
}

#[derive(PartialEq)]
enum Mode {
    Down,
    Up,
}

impl Cursor {
    pub(super) fn resting(message: Option<&Message>) -> Self {
        let first_flip = message.and_then(|message| message.channel().flips().indices().first());
        Self { column: first_flip.copied().unwrap_or(0), mode: Mode::Down }
    }

    pub(super) fn on_first_bit() -> Self {
        Self { column: 0, mode: Mode::Up }
    }

    pub fn is_up(&self) -> bool {
        self.mode != Mode::Down
    }

    pub(super) fn put_down(&mut self) {
        self.mode = Mode::Down;
    }

    pub fn picture<'a>(&self, message: &'a Message, display: Display) -> ChannelPicture<'a> {
        ChannelPicture::new(message.channel(), self.column, display.body().width)
    }

    pub(super) fn offers(&self, message: &Message) -> Vec<Offer> {
        use Action::*;
        let mut offers =
            Vec::from([CursorLeft, CursorRight, FlipHere, ToReceiver].map(Action::always));
        let (flips, len) = (message.channel().flips().len(), message.channel().sent().len());
        offers.extend([FlipRandom.when(flips < len), ClearFlips.when(flips > 0)]);
        offers.extend(
            [CursorFirst, CursorLast, CursorPageLeft, CursorPageRight, Close].map(Action::always),
        );
        offers
    }

    pub(super) fn update(
        &mut self,
        input: Input,
        message: &mut Message,
        shared: &mut Shared,
    ) -> Outcome {
        use Action::*;
        let (flips, len) = (message.channel().flips(), message.channel().sent().len());
        let picture = self.picture(message, shared.display);
        let (body, page) = (shared.display.body(), picture.page());
        let (column, flip) = match input {
            Input::Click { x, y }
                if self.is_up() && (body.y..body.y + ChannelPicture::HEIGHT).contains(&y) =>
            {
                let Some(column) = x.checked_sub(body.x).and_then(|x| picture.column_at(x)) else {
                    return Outcome::Nothing;
                };
                (column, true)
            }
            Input::Action(CursorLeft) => (self.column.saturating_sub(1), false),
            Input::Action(CursorRight) => (self.column + 1, false),
            Input::Action(CursorFirst) => (0, false),
            Input::Action(CursorLast) => (len, false),
            Input::Action(CursorPageLeft) => (self.column.saturating_sub(page), false),
            Input::Action(CursorPageRight) => (self.column + page, false),
            Input::Action(FlipHere) => (self.column, true),
            Input::Action(FlipRandom) => {
                (nth_unflipped(flips, shared.random_below(len - flips.len())), true)
            }
            Input::Action(ClearFlips) => {
                message.set_flips(Flips::default());
                return Outcome::Nothing;
            }
            Input::Action(Close) => {
                self.put_down();
                return Outcome::Nothing;
            }
            _ => return Outcome::Nothing,
        };
        self.column = column.min(len - 1);
        if flip {
            message.toggle(self.column);
        }
        Outcome::Nothing
    }
}

fn nth_unflipped(flips: &Flips, nth: usize) -> usize {
    flips.indices().iter().fold(nth, |column, flipped| column + usize::from(*flipped <= column))
}

//! Turns a click, a tap or the wheel into the input that keys would give.

use ratatui::buffer::Buffer;

use super::app::App;
use super::draw::draw;
use crate::text::Theme;
use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::canvas::Canvas;
use crate::tui::event::{KeyCode, KeyPress};
use crate::tui::screen::Effect;

impl App {
    /// The screen is drawn again to find out, since keys may have changed it since it was shown.
    pub(super) fn press_at(&self, x: usize, y: usize) -> Option<Press> {
        let mut buffer = Buffer::empty(self.settings.display.rect());
        let mut canvas = Canvas::new(&mut buffer, Theme::Colour, self.settings.display);
        draw(&mut canvas, self);
        canvas.press_at(x, y)
    }

    /// `own` holds the offers of the screen on top.
    pub(super) fn input_of_press(&self, press: Press, own: &[Offer]) -> Option<Input> {
        match press {
            _ if !self.keymap_with(own.to_vec()).allows(press) => None,
            Press::Action(action) => Some(Input::Action(action)),
            _ => Some(Input::Point(press)),
        }
    }

    /// The wheel does what an arrow key does. A screen whose arrows go round from its end to its
    /// start offers the wheel an action that stops there.
    pub(super) fn input_of_wheel(
        &self,
        scroll: Action,
        key: KeyCode,
        own: &[Offer],
    ) -> Option<Input> {
        if own.iter().any(|offer| offer.action == scroll && !offer.has_keys) {
            return Some(Input::Action(scroll));
        }
        self.keymap_with(own.to_vec()).input(&KeyPress { key, ..KeyPress::default() })
    }

    /// Moves the screen's cursor to what was pressed, and then acts there.
    pub(super) fn point_at(&mut self, press: Press) -> Option<Effect> {
        self.settings.playing = false;
        let action = match press {
            Press::Below(action) => return self.forward(action),
            Press::Row(_) => Some(Action::Choose),
            Press::Answer(_) => Some(Action::Check),
            Press::Bit(_) => Some(Action::FlipHere),
            _ => None,
        };
        if action == Some(Action::FlipHere) && !self.keymap().is_live(Action::FlipHere) {
            self.act(Action::Flip);
        }
        self.pass_on(Input::Point(press));
        self.act(action?)
    }
}

//! Turns a host's events into input for the screen on top.

use tui_input::InputRequest;

use super::app::App;
use crate::tui::action::{Action, Input};
use crate::tui::event::{Event, KeyCode};
use crate::tui::keymap::Typing;
use crate::tui::layout::Display;
use crate::tui::screen::{Effect, Request};
use crate::tui::typed_command::TypedCommand;

impl App {
    pub fn handle(&mut self, event: Event) -> Option<Effect> {
        // A screen may lay itself out to find its offers, so they are asked for only once.
        let own = self.screen().offers(&self.settings);
        let input = match event {
            Event::Resize(width, height) => {
                self.settings.display = self.settings.display.resized(width, height);
                return None;
            }
            Event::RoomForAPicture(columns, rows) => {
                self.settings.display =
                    Display::flowing(columns, rows, self.settings.display.charset);
                return None;
            }
            Event::Controls(controls) => {
                self.settings.controls = controls;
                return None;
            }
            Event::Focus(press) => return self.pass_on(Input::Point(press)),
            // The key that brings the screen back does nothing else, unless it is Ctrl-C.
            Event::Key(key) if self.is_blank && !key.ctrl => {
                self.is_blank = false;
                return None;
            }
            Event::Click { .. } | Event::Press(_) if self.is_blank => {
                self.is_blank = false;
                return None;
            }
            Event::Paste(text) => Input::Paste(text),
            Event::Text(text) => Input::Text(text),
            Event::Click { x, y } => self.input_of_press(self.press_at(x, y)?, &own)?,
            Event::Press(press) => self.input_of_press(press, &own)?,
            Event::WheelUp => self.input_of_wheel(Action::ScrollUp, KeyCode::Up, &own)?,
            Event::WheelDown => self.input_of_wheel(Action::ScrollDown, KeyCode::Down, &own)?,
            Event::Key(key) => {
                let key = self.keyboard.latin(key, self.screens.top().typing());
                self.keymap_with(own.clone()).input(&key)?
            }
        };
        self.notice = None;
        let input = self.take_typed_command(&input).map_or(input, Input::Action);
        let was_blank = std::mem::take(&mut self.is_blank);
        match input {
            Input::Action(Action::Quit) => Some(Request::Quit.into()),
            Input::Action(Action::Suspend) => Some(Request::Suspend.into()),
            // Nothing may change unseen.
            _ if was_blank || self.settings.display.is_too_small() => None,
            Input::Action(action) => self.act_among(own, action),
            Input::Point(press) => self.point_at(press),
            Input::Paste(_)
                if matches!(self.screen().typing(), Typing::Nothing | Typing::Digits) =>
            {
                self.notice = Some(match self.keymap().is_live(Action::Edit) {
                    true => self
                        .settings
                        .naming("To paste, first open the editor ({}).", &[Action::Edit]),
                    false => "Pasted text is not read here.".into(),
                });
                None
            }
            input => self.pass_on(input),
        }
    }

    /// Takes the command's word out of the answer, if Enter follows such a word.
    fn take_typed_command(&mut self, input: &Input) -> Option<Action> {
        if input.action() != Some(Action::Check) || self.settings.display.is_too_small() {
            return None;
        }
        let (typed, keymap) = (self.screen().typed(), self.keymap());
        let command = TypedCommand::at_the_end_of(&typed, &keymap, &mut self.keyboard)?;
        for _ in 0..command.characters {
            self.pass_on(Input::Type(InputRequest::DeletePrevChar));
        }
        Some(command.action)
    }

    /// One step of autoplay.
    pub fn tick(&mut self) {
        if !self.settings.display.is_too_small() {
            self.notice = None;
            self.pass_on(Input::Action(Action::Next));
            self.settings.playing = self.keymap().is_live(Action::Pause);
        }
    }
}

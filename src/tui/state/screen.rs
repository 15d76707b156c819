//! The screens, and the questions that each of them answers.

use super::menu::Menu;
use super::report::Report;
use super::{Form, Outcome, Page, Shared, Tutor};
use crate::teaching::{Message, Tour};
use crate::tui::action::{Input, Offer};
use crate::tui::keymap::Typing;
use crate::tui::layout::Display;

pub enum Screen {
    Tutor(Box<Tutor>),
    Form(Form),
    Menu(Box<Menu>),
    Help(Page),
    Report(Report),
}

impl Screen {
    pub fn tutor(tour: Tour) -> Self {
        Self::Tutor(Box::new(Tutor::new(tour)))
    }

    pub(super) fn offers(&self, shared: &Shared) -> Vec<Offer> {
        match self {
            Self::Tutor(tutor) => tutor.offers(shared),
            Self::Form(form) => form.offers(),
            Self::Menu(menu) => menu.list.offers(),
            Self::Help(page) => page.offers(shared.display),
            Self::Report(report) => report.offers(shared.display),
        }
    }

    pub(super) fn typing(&self) -> Typing {
        match self {
            Self::Form(_) => Typing::Text,
            _ if self.stepping().is_some_and(|tutor| tutor.cursor.is_choosing_a_burst()) => {
                Typing::Digits
            }
            _ => Typing::Nothing,
        }
    }

    /// Whether it waits for work in the background.
    pub fn is_working(&self) -> bool {
        match self {
            Self::Report(report) => report.is_working(),
            _ => self.stepping().is_some_and(|tutor| tutor.cursor.is_searching()),
        }
    }

    pub(super) fn catch_up(&mut self, display: Display) {
        match self {
            Self::Report(report) => report.catch_up(display),
            Self::Tutor(tutor) => tutor.catch_up(),
            _ => {}
        }
    }

    pub(super) fn update(&mut self, input: Input, shared: &mut Shared) -> Outcome {
        match self {
            Self::Tutor(tutor) => tutor.update(input, shared),
            Self::Form(form) => form.update(input),
            Self::Report(report) => report.update(&input, shared.display),
            Self::Menu(menu) => menu.update(input, shared.display),
            Self::Help(page) => {
                page.scroll(&input, shared.display);
                Outcome::Nothing
            }
        }
    }

    /// The stepping that this screen shows, if any.
    pub fn stepping(&self) -> Option<&Tutor> {
        match self {
            Self::Tutor(tutor) => Some(tutor),
            _ => None,
        }
    }

    /// The problem that this screen is about, if any.
    pub(super) fn message(&self) -> Option<Message> {
        self.stepping()?.tour.message().cloned()
    }
}

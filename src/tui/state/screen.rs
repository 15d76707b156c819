//! The screens, and the questions that each of them answers.

use super::menu::Menu;
use super::{Form, Outcome, Page, Shared, Tutor};
use crate::teaching::{Message, Tour};
use crate::tui::action::{Input, Offer};

pub enum Screen {
    Tutor(Box<Tutor>),
    Form(Form),
    Menu(Box<Menu>),
    Help(Page),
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
        }
    }

    pub(super) fn is_typing(&self) -> bool {
        matches!(self, Self::Form(_))
    }

    pub(super) fn update(&mut self, input: Input, shared: &mut Shared) -> Outcome {
        match self {
            Self::Tutor(tutor) => tutor.update(input, shared),
            Self::Form(form) => form.update(input),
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

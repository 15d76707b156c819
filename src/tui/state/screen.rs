//! The screens, and the questions that each of them answers.

use super::course::Course;
use super::explanation::Explanation;
use super::menu::Menu;
use super::report::Report;
use super::tutor::Setting;
use super::{Form, Outcome, Page, Picker, Practice, Shared, Tutor};
use super::{Part, Player};
use crate::board::View;
use crate::teaching::lesson::Lesson;
use crate::teaching::{Exercises, Message, Tour};
use crate::tui::action::{Input, Offer};
use crate::tui::keymap::Typing;
use crate::tui::layout::Display;

pub enum Screen {
    Tutor(Box<Tutor>),
    Form(Form),
    Menu(Box<Menu>),
    Help(Page),
    Course(Course),
    Lesson(Box<Player>),
    Picker(Picker),
    Report(Report),
    Practice(Box<Practice>),
    Explanation(Box<Explanation>),
}

impl Screen {
    pub fn tutor(tour: Tour) -> Self {
        Self::Tutor(Box::new(Tutor::new(tour, View::Bits)))
    }

    /// The tutor as it opens with no arguments.
    pub fn welcome(tour: Tour) -> Self {
        let mut tutor = Tutor::new(tour, View::Bits);
        tutor.setting = Setting::Welcome;
        Self::Tutor(Box::new(tutor))
    }

    pub fn lesson(lesson: Lesson, in_course: Option<usize>) -> Self {
        Self::Lesson(Box::new(Player::new(lesson, in_course)))
    }

    pub fn practice(own_problem: Option<Message>, exercises: Exercises) -> Self {
        Self::Practice(Box::new(Practice::new(own_problem, exercises)))
    }

    pub(super) fn offers(&self, shared: &Shared) -> Vec<Offer> {
        match self {
            Self::Tutor(tutor) => tutor.offers(shared),
            Self::Form(form) => form.offers(),
            Self::Course(course) => course.0.offers(),
            Self::Lesson(player) => player.offers(shared),
            Self::Picker(picker) => picker.offers(),
            Self::Practice(practice) => practice.offers(shared.display),
            Self::Explanation(explanation) => explanation.offers(shared.display),
            Self::Menu(menu) => menu.list.offers(),
            Self::Help(page) => page.offers(shared.display),
            Self::Report(report) => report.offers(shared.display),
        }
    }

    pub(super) fn typing(&self) -> Typing {
        match self {
            Self::Form(_) | Self::Picker(_) => Typing::Text,
            Self::Practice(practice) => practice.typing(),
            Self::Lesson(player) => player.work().map_or(Typing::Nothing, Self::typing),
            _ if self.stepping().is_some_and(|tutor| tutor.cursor.is_choosing_a_burst()) => {
                Typing::Number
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
            Self::Lesson(player) => {
                if let Part::Work(screen) = &mut player.part {
                    screen.catch_up(display);
                }
            }
            _ => {}
        }
    }

    pub(super) fn update(&mut self, input: Input, shared: &mut Shared) -> Outcome {
        match self {
            Self::Tutor(tutor) => tutor.update(input, shared),
            Self::Form(form) => form.update(input),
            Self::Course(course) => course.update(&input, shared.display),
            Self::Lesson(player) => player.update(input, shared),
            Self::Picker(picker) => picker.update(input, shared.display),
            Self::Practice(practice) => {
                practice.update(&input, shared.display);
                Outcome::Nothing
            }
            Self::Explanation(explanation) => explanation.update(&input, shared),
            Self::Report(report) => report.update(&input, shared.display),
            Self::Menu(menu) => menu.update(input, shared),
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
            Self::Lesson(player) => player.work()?.stepping(),
            _ => None,
        }
    }

    /// The problem that this screen is about, if any.
    pub(super) fn problem(&self) -> Option<Tour> {
        Some(match (self, self.stepping()) {
            (Self::Practice(practice), _) => practice.attempt.problem.clone().into(),
            (Self::Explanation(explanation), _) => explanation.problem.clone().into(),
            (Self::Lesson(player), None) => player.scene().tour.clone(),
            (_, tutor) => tutor?.tour.clone(),
        })
    }

    /// Whether it holds a person's place, which closing it by accident should not lose.
    pub(super) fn is_worth_resuming(&self) -> bool {
        matches!(self, Self::Tutor(_) | Self::Practice(_) | Self::Lesson(_))
    }
}

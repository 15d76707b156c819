//! Carries out the actions that work on every screen, such as opening the menu.

use super::app::App;
use crate::tui::action::{Action, Input, Offer};
use crate::tui::address::Address;
use crate::tui::forms;
use crate::tui::screen::{Effect, Request, Screen};
use crate::tui::screens::lesson::LessonScreen;
use crate::tui::screens::practice::Practice;
use crate::tui::screens::share::Shared;
use crate::tui::screens::tutor::{Context, Tutor};
use crate::tui::screens::{help, menu, report};

impl App {
    pub(super) fn act(&mut self, action: Action) -> Option<Effect> {
        self.act_among(self.screen().offers(&self.settings), action)
    }

    /// `own` holds the offers of the screen on top.
    pub(super) fn act_among(&mut self, own: Vec<Offer>, action: Action) -> Option<Effect> {
        use Action::*;
        let is_own = own.iter().any(|offer| offer.action == action);
        let keymap = self.keymap_with(own);
        self.settings.playing &=
            matches!(action, Faster | Slower | FinerSteps | SkipZeroRows | ChangeView);
        match (action, self.toggled_by()) {
            (_, Some(toggle)) if toggle == action => self.screens.close(),
            (Help | Menu, Some(_)) => return self.forward(action),
            _ if !keymap.is_live(action) => {}
            (Edit, None) => self.screens.open(Box::new(forms::editor(&self.screens.problem()?))),
            (Report, None) => return self.open_report(),
            _ if is_own => return self.pass_on(Input::Action(action)),
            (Menu, _) => self.screens.open(Box::new(self.menu())),
            (Help, _) => {
                let help = help::Help::new(self.tutor(), &keymap, &self.host, &self.settings);
                self.screens.open(Box::new(help));
            }
            (Blank, _) => self.is_blank = true,
            (Close, _) => self.screens.close(),
            _ => {}
        }
        None
    }

    pub(super) fn menu(&self) -> menu::Menu {
        let (screen, tutor, settings) = (self.screen(), self.tutor(), &self.settings);
        let lesson = screen.find::<LessonScreen>();
        let practice = screen.find::<Practice>().map(|practice| practice.slide(settings));
        let slide = tutor.map(|tutor| tutor.slide(settings)).or(practice);
        let below = menu::ScreenBelow {
            keymap: self.keymap(),
            shared: self.shared(),
            problem: self
                .screens
                .problem()
                .filter(|_| !lesson.is_some_and(LessonScreen::is_testing)),
            style: tutor.map(|tutor| tutor.style(settings)).unwrap_or_default(),
            lesson: lesson.map(|screen| screen.lesson.clone()),
            exercise: lesson.and_then(LessonScreen::working_to_mark),
            own_working: screen.own_working(),
            can_close: self.screens.can_close(),
            drawn_up_to: slide.and_then(|slide| slide.board).map(|board| board.drawn_up_to),
            shows_the_example: tutor.is_some_and(|tutor| tutor.context == Context::Welcome),
            stage: tutor.map(|tutor| tutor.place(settings).stage),
        };
        menu::Menu::new(below, settings.progress())
    }

    fn shared(&self) -> Shared {
        let (screen, address) = self.addressed().unzip();
        Shared {
            address: address.unwrap_or(Address::of_command("explain")),
            page: self.host.page.clone(),
            is_a_lesson_file: self.lesson_file().is_some(),
            has_a_working: screen.and_then(Screen::own_working).is_some(),
        }
    }

    /// Closes the top screen, and acts on the one under it.
    pub(super) fn forward(&mut self, action: Action) -> Option<Effect> {
        self.screens.close();
        // A screen with no channel of its own hands its problem to a new tutor.
        if action.needs_a_channel() && !self.keymap().is_live(action) {
            self.screens.open(Box::new(Tutor::new(self.screens.problem()?)));
        }
        match action {
            Action::Quit => Some(Request::Quit.into()),
            Action::Suspend => Some(Request::Suspend.into()),
            Action::Report => self.open_report(),
            _ => self.act(action),
        }
    }

    fn open_report(&mut self) -> Option<Effect> {
        let (report, request) = report::Report::start(&self.screens.problem()?);
        self.screens.open(Box::new(report));
        Some(request.into())
    }
}

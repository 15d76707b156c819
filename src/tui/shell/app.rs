//! The whole state of the program, and what can be read from it.

use super::stack::Stack;
use crate::text::Prose;
use crate::tui::action::{Action, Offer};
use crate::tui::address::Address;
use crate::tui::host::Host;
use crate::tui::keyboard::Keyboard;
use crate::tui::keymap::Keymap;
use crate::tui::screen::Screen;
use crate::tui::screens::lesson::LessonScreen;
use crate::tui::screens::tutor::Tutor;
use crate::tui::screens::{help, menu};
use crate::tui::settings::Settings;

/// The whole state of the program.
pub struct App {
    pub(super) screens: Stack,
    pub settings: Settings,
    /// A line that shows until the next key press.
    pub notice: Option<Prose>,
    /// A presenter has blanked the screen.
    pub is_blank: bool,
    pub keyboard: Keyboard,
    pub host: Host,
}

impl App {
    pub fn new(base: Box<dyn Screen>, settings: Settings) -> Self {
        Self {
            screens: Stack::new(base),
            settings,
            notice: None,
            is_blank: false,
            keyboard: Keyboard::default(),
            host: Host::default(),
        }
    }

    /// Opens a screen in the place of the menu.
    pub fn replace(&mut self, screen: impl Screen) {
        self.screens.replace(Box::new(screen));
    }

    pub fn screen(&self) -> &dyn Screen {
        self.screens.top()
    }

    /// The tutor on screen, alone or in a lesson.
    pub fn tutor(&self) -> Option<&Tutor> {
        self.screen().find()
    }

    /// The screen under any menu, form or help, and the words that open it. There is none if the
    /// tutor started on the homework form.
    pub fn addressed(&self) -> Option<(&dyn Screen, Address)> {
        self.screens.top_down().find_map(|screen| Some((screen, screen.address(&self.settings)?)))
    }

    /// The file that the address names, if it names a lesson file.
    pub fn lesson_file(&self) -> Option<&str> {
        self.addressed()?.0.find::<LessonScreen>()?.file.as_deref()
    }

    /// The action that opened the top screen, if pressing its key again closes that screen.
    pub(super) fn toggled_by(&self) -> Option<Action> {
        let menu = self.screen().find::<menu::Menu>().map(|_| Action::Menu);
        menu.or(self.screen().find::<help::Help>().map(|_| Action::Help))
    }

    pub fn keymap(&self) -> Keymap {
        self.keymap_with(self.screen().offers(&self.settings))
    }

    /// The screen's own `offers`, and those of every screen.
    pub(super) fn keymap_with(&self, mut offers: Vec<Offer>) -> Keymap {
        let screen = self.screen();
        let is_passing = self.toggled_by().is_some();
        // A form that cannot be closed leaves Esc to the menu, since the menu's letter is text there.
        let leaves_esc = !self.screens.can_close()
            && screen.typing().takes_every_letter()
            && !screen.typing().takes_words();
        if leaves_esc {
            offers.retain(|offer| offer.action != Action::Close);
        } else if !offers.iter().any(|offer| offer.action == Action::Close) {
            offers.push(Action::Close.when(self.screens.can_close()));
        }
        offers.extend([Action::Menu.when(!is_passing), Action::Help.when(!is_passing)]);
        offers.push(Action::Blank.always());
        offers.extend(self.host.actions.iter().map(|action| action.always()));
        Keymap { offers, typing: screen.typing(), kept: self.host.kept_keys }
    }

    /// Does the long divisions now, while the person reads, so that a later key need not wait for
    /// them.
    pub fn work_ahead(&self) {
        if let Some(textbook) = self.tutor().and_then(|tutor| tutor.problem.textbook()) {
            textbook.channel().division();
            if textbook.channel().changes_a_codeword() {
                textbook.channel().error_division();
            }
        }
    }

    /// Takes in what work in the background has found so far.
    pub fn catch_up(&mut self) {
        self.screens.top_mut().catch_up(&mut self.settings);
    }
}

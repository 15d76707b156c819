//! The stack of open screens, and the actions that work on all of them.

use std::path::{Path, PathBuf};

use crossterm::event::{Event, MouseButton, MouseEventKind};

use super::pending::Job;
use super::purpose::Purpose;
use super::report::Report as ReportScreen;
use super::{Outcome, Screen, Shared, Tutor, help, menu};
use crate::print::{Paper, Printer};
use crate::teaching::lesson::Lesson;
use crate::teaching::{Message, Tour};
use crate::text::{Prose, harmless, prose, shortened};
use crate::tui::action::{Action, Input};
use crate::tui::keymap::{Keymap, Typing, key_name};

/// What the state cannot do by itself.
pub enum Effect {
    Start(Job),
    Save(Save),
    ReadLesson(PathBuf),
    Quit,
    Suspend,
}

/// A file to write.
pub struct Save {
    pub path: PathBuf,
    pub paper: Paper,
    pub content: Content,
}

type Content = Box<dyn FnOnce(&mut dyn Printer) -> std::io::Result<()>>;

pub struct App {
    /// The screen that the program started on. Esc never closes it.
    base: Screen,
    opened: Vec<Screen>,
    /// The work that Esc closed last. Clickers send Esc, so the menu can bring it back.
    parked: Option<Screen>,
    pub shared: Shared,
    pub notice: Option<Prose>,
}

impl App {
    pub fn new(base: Screen, shared: Shared) -> Self {
        Self { base, opened: Vec::new(), parked: None, shared, notice: None }
    }

    pub fn screen(&self) -> &Screen {
        self.opened.last().unwrap_or(&self.base)
    }

    pub fn keymap(&self) -> Keymap {
        let screen = self.screen();
        let mut offers = screen.offers(&self.shared);
        let is_passing = matches!(screen, Screen::Menu(_) | Screen::Help(_));
        if !offers.iter().any(|offer| offer.action == Action::Close) {
            offers.push(Action::Close.when(!self.opened.is_empty()));
        }
        if screen.stepping().is_some() {
            offers.extend([Action::Edit.always(), Action::Report.always()]);
        }
        offers.extend([Action::Menu.when(!is_passing), Action::Help.when(!is_passing)]);
        offers.extend([Action::Suspend.when(cfg!(unix)), Action::Quit.always()]);
        Keymap { offers, typing: screen.typing() }
    }

    /// Capturing the mouse stops people selecting text, so it lasts only while clicks flip bits.
    pub fn wants_mouse(&self) -> bool {
        self.screen().stepping().is_some_and(Tutor::is_flipping)
    }

    /// Does now, while the person reads, the long divisions that a later key would wait for.
    pub fn work_ahead(&self) {
        if let Some(message) = self.screen().stepping().and_then(|tutor| tutor.tour.message()) {
            message.channel().division();
            if message.channel().changes_a_codeword() {
                message.channel().error_division();
            }
        }
    }

    /// Takes in what work in the background has found so far.
    pub fn catch_up(&mut self) {
        self.opened.last_mut().unwrap_or(&mut self.base).catch_up(self.shared.display);
    }

    pub fn handle(&mut self, event: Event) -> Option<Effect> {
        let input = match event {
            Event::Resize(width, height) => {
                (self.shared.display.width, self.shared.display.height) =
                    (width.into(), height.into());
                return None;
            }
            Event::Paste(text) => Input::Paste(text),
            Event::Mouse(mouse) if mouse.kind == MouseEventKind::Down(MouseButton::Left) => {
                Input::Click { x: mouse.column.into(), y: mouse.row.into() }
            }
            event => self.keymap().input(event.as_key_press_event()?)?,
        };
        self.notice = None;
        match input {
            Input::Action(Action::Quit) => Some(Effect::Quit),
            Input::Action(Action::Suspend) => Some(Effect::Suspend),
            // Nothing may change unseen.
            _ if self.shared.display.is_too_small() => None,
            Input::Action(action) => self.act(action),
            Input::Paste(_) if self.screen().typing() != Typing::Text => {
                let edit = key_name(Action::Edit, self.shared.display.charset);
                self.notice = Some(prose![format!("To paste, first open the editor ({edit}).")]);
                None
            }
            input => self.pass_on(input),
        }
    }

    /// One step of autoplay.
    pub fn tick(&mut self) {
        if !self.shared.display.is_too_small() {
            self.notice = None;
            self.pass_on(Input::Action(Action::Next));
            self.shared.playing = self.keymap().is_live(Action::Pause);
        }
    }

    fn act(&mut self, action: Action) -> Option<Effect> {
        use Action::*;
        let keymap = self.keymap();
        let own = self.screen().offers(&self.shared);
        let is_own = own.iter().any(|offer| offer.action == action);
        self.shared.playing &=
            matches!(action, Faster | Slower | FinerSteps | SkipZeroRows | ChangeView);
        match (action, self.screen()) {
            (Menu, Screen::Menu(_)) | (Help, Screen::Help(_)) => self.close(),
            (Help, Screen::Menu(_)) | (Menu, Screen::Help(_)) => {
                return self.carry_out(Outcome::Forward(action));
            }
            _ if !keymap.is_live(action) => {}
            (_, Screen::Menu(_)) if is_own => return self.pass_on(Input::Action(action)),
            (Menu, _) => self.opened.push(Screen::Menu(Box::new(menu::Menu::new(
                self.message(),
                &keymap,
                self.parked.is_some(),
            )))),
            (Help, screen) => self.opened.push(Screen::Help(help::of(
                screen,
                &keymap,
                self.shared.display.charset,
            ))),
            (Edit, screen) => {
                let form = match screen.stepping().map(|tutor| &tutor.tour) {
                    Some(Tour::Standard(computation)) => Purpose::editing_standard(computation),
                    _ => Purpose::editing(&self.message()),
                };
                self.opened.push(Screen::Form(form));
            }
            (Report, _) => return self.open_report(),
            (Close, screen) if !is_own && screen.is_worth_resuming() => {
                self.parked = self.opened.pop();
                self.notice = Some("Closed. The menu can resume it.".into());
            }
            (Close, _) if !is_own => self.close(),
            _ => return self.pass_on(Input::Action(action)),
        }
        None
    }

    fn pass_on(&mut self, input: Input) -> Option<Effect> {
        let screen = self.opened.last_mut().unwrap_or(&mut self.base);
        let outcome = screen.update(input, &mut self.shared);
        self.carry_out(outcome)
    }

    fn carry_out(&mut self, outcome: Outcome) -> Option<Effect> {
        match outcome {
            Outcome::Nothing => {}
            Outcome::Notice(notice) => self.notice = Some(notice),
            Outcome::Forward(Action::Quit) => return Some(Effect::Quit),
            Outcome::Resume => {
                self.close();
                self.opened.extend(self.parked.take());
            }
            Outcome::Effect(effect) => return Some(effect),
            Outcome::Forward(action) => {
                self.close();
                // From a screen with no channel of its own, the problem's data is sent afresh.
                if action.needs_a_channel() && !self.keymap().is_live(action) {
                    let message = self.message();
                    self.opened.push(Screen::tutor(
                        Message::sent(message.data(), message.code().key).into(),
                    ));
                }
                return if action == Action::Report {
                    self.open_report()
                } else {
                    self.act(action)
                };
            }
            Outcome::Load(tour) => {
                self.close();
                self.load(tour);
            }
            Outcome::Replace(screen) => {
                self.close();
                self.opened.push(*screen);
            }
        }
        None
    }

    fn open_report(&mut self) -> Option<Effect> {
        let (report, job) = ReportScreen::start(self.message().code());
        self.opened.push(Screen::Report(report));
        Some(Effect::Start(job))
    }

    fn close(&mut self) {
        self.opened.pop();
    }

    /// A new problem takes the old one's place where it is the same kind of work.
    fn load(&mut self, tour: Tour) {
        match self.opened.last_mut().unwrap_or(&mut self.base) {
            Screen::Tutor(tutor) if tutor.tour.message().is_some() == tour.message().is_some() => {
                **tutor = Tutor::new(tour, tutor.view)
            }
            _ => self.opened.push(Screen::tutor(tour)),
        }
    }

    /// The problem nearest the top of the stack, or else the opening example.
    fn message(&self) -> Message {
        let nearest = self.opened.iter().rev().chain([&self.base]).find_map(Screen::message);
        nearest.unwrap_or_else(Message::example)
    }

    pub fn lesson_read(&mut self, result: Result<Lesson, String>) {
        match (result, self.opened.last_mut()) {
            (Ok(lesson), Some(form)) => *form = Screen::lesson(lesson, None),
            (Err(why), Some(Screen::Form(form))) => form.refuse_file(why),
            _ => {}
        }
    }

    /// Hears how a [`Save`] went.
    pub fn saved(&mut self, path: &Path, result: Result<(), String>) {
        match (result, self.opened.last_mut()) {
            (Err(why), Some(Screen::Form(form))) => form.refuse_file(why),
            _ => {
                let name = harmless(&path.file_name().unwrap_or_default().to_string_lossy());
                self.notice = Some(format!("Saved {}.", shortened(&name, 14)).into());
                self.close();
            }
        }
    }
}

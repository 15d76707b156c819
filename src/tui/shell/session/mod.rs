//! One run of the tutor, with all that the terminal and the browser do alike: the start, saving
//! progress and workings, and the timing of autoplay.

#[cfg(any(target_family = "wasm", test))]
#[cfg_attr(test, allow(dead_code, reason = "the tests in a browser use the rest"))]
mod for_a_page;
#[cfg(not(target_family = "wasm"))]
mod for_a_terminal;

use std::time::Duration;

use super::app::App;
use crate::files::{Kept, Record, Store};
use crate::text::{Charset, Prose, Theme};
use crate::tui::event::Event;
use crate::tui::host::Host;
use crate::tui::keyboard::Keyboard;
use crate::tui::layout::Display;
use crate::tui::screen::{Request, Screen};
use crate::tui::settings::Settings;

/// How often a search's progress is drawn.
const PROGRESS_EVERY: Duration = Duration::from_millis(100);

/// What a command line or a link asks the tutor to open with.
pub struct Opening {
    pub screen: Box<dyn Screen>,
    pub notice: Option<Prose>,
    pub theme: Theme,
    pub charset: Charset,
    pub keyboard: Keyboard,
    /// Whether a terminal gives its clicks and its wheel to the tutor.
    #[cfg_attr(target_family = "wasm", expect(dead_code))]
    pub takes_the_mouse: bool,
    /// The source of all that is random, such as fresh problems.
    pub seed: u64,
}

/// All that a host sees of the tutor. Each time that a host gives or gets is counted from the start
/// of the session.
pub struct Session {
    app: App,
    theme: Theme,
    store: Box<dyn Store>,
    /// The student has been told that quitting loses the working as it now stands.
    has_warned: bool,
    /// When autoplay last stepped, or was last seen to be off.
    last_step: Duration,
}

impl Session {
    pub fn new(opening: Opening, host: Host, store: impl Store + 'static) -> Self {
        let Opening { screen, notice, theme, charset, keyboard, seed, .. } = opening;
        let mut settings = Settings::new(Display::usual(charset), seed);
        (settings.progress, settings.workings) =
            (Record::read_from(&store), Record::read_from(&store));
        let mut app = App::new(screen, settings);
        (app.keyboard, app.host) = (keyboard, host);
        app.notice = notice;
        Self { app, theme, store: Box::new(store), has_warned: false, last_step: Duration::ZERO }
    }

    /// Another tab or terminal may have saved since the last event.
    pub fn read_again(&mut self) {
        drop(self.app.settings.progress.read_again(&*self.store));
        drop(self.app.settings.workings.read_again(&*self.store));
    }

    pub fn take(&mut self, event: Event) -> Option<Request> {
        self.read_again();
        let request =
            self.app.handle(event).and_then(|effect| self.app.carry_out(effect, &*self.store));
        if matches!(request, Some(Request::Quit)) {
            self.settle();
            if self.would_lose_a_working() && !std::mem::replace(&mut self.has_warned, true) {
                self.app.notice = Some("Quit again to discard your working.".into());
                return None;
            }
        }
        request
    }

    pub fn would_lose_a_working(&self) -> bool {
        let workings = &self.app.settings.workings;
        workings.has_failed && !workings.get().is_empty()
    }

    /// The host calls this once a drawing is on the screen.
    pub fn work_ahead(&self) {
        self.app.work_ahead();
    }

    /// Tests read the state, and change it only through events.
    #[cfg(test)]
    pub fn app(&self) -> &App {
        &self.app
    }

    #[cfg(test)]
    pub fn draw_in_ascii(&mut self) {
        self.app.settings.display.charset = Charset::Ascii;
    }

    /// Takes in what searches have found, and saves what has changed. This comes before drawing or quitting.
    pub fn settle(&mut self) {
        self.app.catch_up();
        let Settings { progress, workings, .. } = &mut self.app.settings;
        self.has_warned &= !workings.is_due;
        let notices =
            [save(progress, &*self.store, "Progress"), save(workings, &*self.store, "Workings")];
        self.app.notice =
            notices.into_iter().flatten().next().map(Prose::from).or(self.app.notice.take());
    }

    pub fn is_searching(&self) -> bool {
        self.app.screen().is_working()
    }

    /// How long the host may sleep if no event comes. `None` means for ever.
    pub fn time_to_sleep(&self, now: Duration) -> Option<Duration> {
        let until_a_step = self.next_step().map(|due| due.saturating_sub(now));
        until_a_step.or(self.is_searching().then_some(PROGRESS_EVERY))
    }

    /// Takes a step of autoplay if one is due. The host calls this on waking, before any event.
    pub fn wake(&mut self, now: Duration) {
        match self.next_step() {
            Some(due) if due > now => return,
            Some(_) => self.app.tick(),
            None => {}
        }
        self.last_step = now;
    }

    fn next_step(&self) -> Option<Duration> {
        self.app.settings.playing.then(|| self.last_step + self.app.settings.delay())
    }
}

/// Saves any new changes, and gives what the person must be told. A failure is told only once.
fn save<T: Kept>(record: &mut Record<T>, store: &dyn Store, what: &str) -> Option<String> {
    let had_failed = record.has_failed;
    match record.is_due.then(|| record.save(store))? {
        Ok(set_aside) => set_aside
            .map(|name| format!("A saved file was damaged or newer. It is kept as {name}.")),
        Err(_) => (!had_failed).then(|| format!("{what} cannot be saved here.")),
    }
}

//! A session that a page's script drives.

use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::time::Duration;

use wasm_bindgen::prelude::wasm_bindgen;

use super::keys::{self, Taker};
use super::search;
use crate::cli::{self, Finding};
use crate::files::{UsersStore, host};
use crate::tui::action::{Action, Press};
use crate::tui::event::{Controls, Event, KeyPress};
use crate::tui::{Host, Request, Session};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = chooseFile)]
    fn choose_file();
    #[wasm_bindgen(js_name = scrollOrEdit)]
    fn scroll_or_edit(action: &str);
}

#[wasm_bindgen]
struct Page {
    session: Session,
}

#[wasm_bindgen]
impl Page {
    /// Obeys the words of a link. There is no page if they only print something, such as an error.
    pub fn open(link: &str) -> Option<Page> {
        std::panic::set_hook(Box::new(|panic| print_error(&panic.to_string())));
        let words = shell_words::split(link)
            .inspect_err(|why| print_error(&format!("the link cannot be read: {why}")))
            .ok()?;
        let words = std::iter::once("crc-tutor".to_owned()).chain(words).map(OsString::from);
        let Finding::Opens(opening) = cli::obey(&Vec::from_iter(words))? else { return None };
        let host = Host { kept_keys: keys::KEPT, ..Host::default() };
        Some(Self { session: Session::new(opening, host, UsersStore::find()) })
    }

    /// Says whether the key was taken. The browser keeps the others, such as its key for zoom.
    pub fn key(
        &mut self,
        name: &str,
        ctrl: bool,
        alt: bool,
        shift: bool,
        is_in_a_field: bool,
    ) -> bool {
        let Some(key) = keys::key_named(name) else { return false };
        let press = KeyPress { key, ctrl, alt, shift };
        let taker = match self.session.read_key(press.clone()) {
            Some((keymap, press)) => keys::taker(&press, &keymap, is_in_a_field),
            None if ctrl || alt => Taker::Browser,
            None => Taker::Tutor,
        };
        match taker {
            Taker::Tutor => self.take(Event::Key(press)),
            Taker::Script(action) => leave_to_the_script(action),
            Taker::Browser => return false,
        }
        true
    }

    /// `press` is an element's `data-press`.
    pub fn press(&mut self, press: &str) {
        match serde_json::from_str(press) {
            Ok(Press::Action(action)) if keys::edits(action) => leave_to_the_script(action),
            Ok(press) => self.take(Event::Press(press)),
            Err(_) => {}
        }
    }

    pub fn focus(&mut self, press: &str) {
        if let Ok(press) = serde_json::from_str(press) {
            self.take(Event::Focus(press));
        }
    }

    /// The whole text of the field that has the focus.
    pub fn text(&mut self, text: String) {
        self.take(Event::Text(text));
    }

    pub fn paste(&mut self, text: String) {
        self.take(Event::Paste(text));
    }

    /// The cells that a picture has in the smallest type.
    #[wasm_bindgen(js_name = setRoom)]
    pub fn set_room(&mut self, columns: usize, rows: usize) {
        self.take(Event::RoomForAPicture(columns, rows));
    }

    #[wasm_bindgen(js_name = setKeyboard)]
    pub fn set_keyboard(&mut self, has_one: bool) {
        self.take(Event::Controls(if has_one { Controls::Keyboard } else { Controls::Touch }));
    }

    /// Opens a file that was given to the page, or prints why it cannot be used.
    #[wasm_bindgen(js_name = openFile)]
    pub fn open_file(&mut self, name: &str) {
        if let Err(flaws) = self.session.open_file(Path::new(name)) {
            print_error(&flaws);
        }
    }

    /// Another tab has saved something.
    #[wasm_bindgen(js_name = readAgain)]
    pub fn read_again(&mut self) {
        self.session.read_again();
    }

    pub fn html(&mut self) -> String {
        self.session.settle();
        self.session.html()
    }

    #[wasm_bindgen(js_name = isSearching)]
    pub fn is_searching(&self) -> bool {
        self.session.is_searching()
    }

    #[wasm_bindgen(js_name = wouldLoseAWorking)]
    pub fn would_lose_a_working(&self) -> bool {
        self.session.would_lose_a_working()
    }

    /// The script calls this once a drawing is on the screen.
    #[wasm_bindgen(js_name = workAhead)]
    pub fn work_ahead(&self) {
        self.session.work_ahead();
    }

    /// The script calls this before each event. Every time here is in milliseconds.
    pub fn wake(&mut self, now: f64) {
        self.session.wake(Duration::from_millis(now as u64));
    }

    #[wasm_bindgen(js_name = timeToSleep)]
    pub fn time_to_sleep(&self, now: f64) -> Option<u32> {
        let time = self.session.time_to_sleep(Duration::from_millis(now as u64));
        time.map(|time| time.as_millis() as u32)
    }

    fn take(&mut self, event: Event) {
        match self.session.take(event) {
            Some(Request::Start(job)) => search::start(job),
            Some(Request::ChooseLesson) => choose_file(),
            // A page offers neither.
            Some(Request::Quit | Request::Suspend) | None => {}
        }
    }
}

fn leave_to_the_script(action: Action) {
    scroll_or_edit(&format!("{action:?}"));
}

fn print_error(report: &str) {
    let _ = writeln!(host::standard_error(), "error: {report}");
}

//! A session that a page's script drives.

use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::time::Duration;

use percent_encoding::percent_decode_str;
use wasm_bindgen::prelude::wasm_bindgen;

use super::keys::{self, Taker};
use super::search;
use crate::cli::{self, Finding};
use crate::files::{UsersStore, host};
use crate::tui::action::{Action, Press};
use crate::tui::event::{Controls, Event, KeyPress};
use crate::tui::{Host, Request, Session, address};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = chooseFile)]
    fn choose_file();
    #[wasm_bindgen(js_name = scrollOrEdit)]
    fn scroll_or_edit(action: &str);
    #[wasm_bindgen(js_name = copyLink)]
    fn copy_link(link: &str);
    #[wasm_bindgen(js_name = saveCopy)]
    fn save_copy();
}

/// Stands in an address in the place of words that are too long for it.
const TOO_LONG: &str = "too-long-for-a-link";

#[wasm_bindgen]
struct Page {
    session: Session,
}

#[wasm_bindgen]
impl Page {
    /// Obeys what stands after the # of a link. There is no page if those words only print
    /// something, such as an error.
    pub fn open(fragment: &str, page_address: String) -> Option<Page> {
        std::panic::set_hook(Box::new(|panic| print_error(&panic.to_string())));
        let words = match fragment {
            TOO_LONG => Err("this problem was too long for a link. Ask for a saved copy of the page, which Share in the menu makes".to_owned()),
            _ => shell_words::split(&percent_decode_str(fragment).decode_utf8_lossy())
                .map_err(|why| format!("the link cannot be read: {why}")),
        };
        let words = words.inspect_err(|why| print_error(why)).ok()?;
        let words = std::iter::once("crc-tutor".to_owned()).chain(words).map(OsString::from);
        let finding = cli::obey(&Vec::from_iter(words), Ok(()), UsersStore::find())?;
        let Finding::Opens(opening) = finding else { return None };
        let host = Host { kept_keys: keys::KEPT, page: Some(page_address), ..Host::default() };
        Some(Self { session: Session::new(opening, host, UsersStore::find()) })
    }

    pub fn fragment(&self) -> Option<String> {
        self.session.fragment()
    }

    /// What the browser's address shows of a fragment.
    pub fn shown(fragment: &str) -> String {
        if fragment.len() > address::LONGEST { TOO_LONG } else { fragment }.to_owned()
    }

    #[wasm_bindgen(js_name = lessonFile)]
    pub fn lesson_file(&self) -> Option<String> {
        self.session.lesson_file().map(str::to_owned)
    }

    pub fn depth(&self) -> usize {
        self.session.depth()
    }

    #[wasm_bindgen(js_name = goBack)]
    pub fn go_back(&mut self) {
        self.session.go_back();
    }

    pub fn tell(&mut self, notice: &str) {
        self.session.tell(notice);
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
            Some(Request::CopyLink(link)) => copy_link(&link),
            Some(Request::SaveCopy) => save_copy(),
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

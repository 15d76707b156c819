//! A session that a page's script drives.

use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::time::Duration;

use ratatui::buffer::Buffer;
use wasm_bindgen::prelude::wasm_bindgen;

use super::keys::key_named;
use super::search;
use crate::cli::{self, Finding};
use crate::files::{self, UsersStore, host};
use crate::text::in_escapes;
use crate::tui::event::{Event, KeyPress};
use crate::tui::{Host, LessonScreen, Request, Session};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = chooseLesson)]
    fn choose_lesson();
}

#[wasm_bindgen]
struct Page {
    session: Session,
    shown: Buffer,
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
        Some(Self {
            session: Session::new(opening, Host::default(), UsersStore::find()),
            shown: Buffer::default(),
        })
    }

    /// Says whether the tutor took the key. The browser keeps the others, such as its key for zoom.
    pub fn press(&mut self, name: &str, ctrl: bool, alt: bool, shift: bool) -> bool {
        let press = key_named(name).map(|key| KeyPress { key, ctrl, alt, shift });
        let is_ours = |press: &KeyPress| !ctrl || self.session.takes(press);
        press.filter(is_ours).map(|press| self.take(Event::Key(press))).is_some()
    }

    pub fn paste(&mut self, text: String) {
        self.take(Event::Paste(text));
    }

    pub fn click(&mut self, x: usize, y: usize) -> bool {
        self.take(Event::Click { x, y });
        false
    }

    pub fn resize(&mut self, width: u16, height: u16) {
        self.shown = Buffer::default();
        self.take(Event::Resize(width, height));
    }

    /// Opens a file that was given to the page, or prints its flaws.
    #[wasm_bindgen(js_name = openLesson)]
    pub fn open_lesson(&mut self, name: &str) {
        match files::read_lesson(Path::new(name)) {
            Ok(lesson) => self.session.open(LessonScreen::of_file(lesson)),
            Err(flaws) => print_error(&flaws),
        }
    }

    /// The escape sequences that bring the page's terminal up to date.
    pub fn draw(&mut self) -> String {
        self.session.settle();
        let (mut next, mut output) = (Buffer::empty(self.session.area()), String::new());
        if self.shown.area != next.area {
            (self.shown, output) = (next.clone(), "\x1b[2J".to_owned());
        }
        self.session.draw(&mut next);
        for (x, y, cell) in self.shown.diff_iter(&next) {
            output += &format!("\x1b[{};{}H", y + 1, x + 1);
            output += &in_escapes(cell.symbol(), cell.style());
        }
        self.shown = next;
        output
    }

    #[wasm_bindgen(js_name = holdsAWorking)]
    pub fn holds_a_working(&self) -> bool {
        self.session.holds_a_working()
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
            Some(Request::ChooseLesson) => choose_lesson(),
            // A page offers neither.
            Some(Request::Quit | Request::Suspend) | None => {}
        }
    }
}

fn print_error(report: &str) {
    let _ = writeln!(host::standard_error(), "error: {report}");
}

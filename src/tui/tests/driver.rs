//! The tests' hands and eyes: keys go in, and the drawn screen is read back.

use ratatui::buffer::Buffer;
use unicode_width::UnicodeWidthStr;

pub use super::memory::Memory;
pub(crate) use crate::crc::Packing;
use crate::notation::{Quantity, read_given_bits, read_standard};
use crate::teaching::StandardProblem;
pub use crate::teaching::{Side, TextbookProblem};
pub use crate::tests::support::{bits, key};
pub use crate::text::{Charset, Role, Theme};
use crate::tui::background::Job;
use crate::tui::canvas::Canvas;
pub use crate::tui::event::Event;
use crate::tui::event::{KeyCode, KeyPress};
use crate::tui::screens::menu::entries::{Entry, Item, TOP};
use crate::tui::shell::app::App;
use crate::tui::{Host, Opening, Request, Session, terminal};
pub use crate::tui::{LessonScreen, Practice, Screen, Tutor};

pub struct Driver {
    pub session: Session,
    pub store: Memory,
    pub theme: Theme,
    pub quit: bool,
    /// Whether background work is done at once, or left in `jobs`.
    pub patient: bool,
    pub jobs: Vec<std::sync::Arc<Job>>,
}

pub fn example() -> Driver {
    sending("100100", "1101", &[])
}

pub fn sending(data: &str, generator: &str, flips: &[usize]) -> Driver {
    Driver::new(Tutor::new(
        TextbookProblem::sent(bits(data), key(generator)).flipped_at(flips).unwrap().into(),
    ))
}

pub fn receiving(word: &str, generator: &str) -> Driver {
    Driver::new(Tutor::new(TextbookProblem::received(bits(word), key(generator)).unwrap().into()))
}

pub const CRC_32: &str = "100000100110000010001110110110111";

/// Bits with no short period.
pub fn long_data(len: usize) -> String {
    (0..len)
        .map(|index| if (index * index / 7).count_ones() % 2 == 0 { '1' } else { '0' })
        .collect()
}

impl Driver {
    pub fn new(screen: impl Screen) -> Self {
        Self::in_store(screen, Memory::default())
    }

    pub fn in_store(screen: impl Screen, store: Memory) -> Self {
        Self::hosted(Box::new(screen), store, None)
    }

    /// Without another host, the host is a terminal.
    pub fn hosted(screen: Box<dyn Screen>, store: Memory, host: Option<Host>) -> Self {
        let (theme, charset, keyboard) = Default::default();
        let opening = Opening {
            screen,
            notice: None,
            theme,
            charset,
            keyboard,
            takes_the_mouse: true,
            seed: 7,
        };
        let host = host.unwrap_or_else(|| terminal::host(&opening));
        let mut session = Session::new(opening, host, store.clone());
        session.settle();
        Self { session, store, theme, quit: false, patient: true, jobs: Vec::new() }
    }

    pub fn app(&self) -> &App {
        self.session.app()
    }

    pub fn sized(mut self, width: u16, height: u16) -> Self {
        self.send(Event::Resize(width, height));
        self
    }

    pub fn ascii(mut self) -> Self {
        self.session.draw_in_ascii();
        self
    }

    pub fn send(&mut self, event: Event) -> &mut Self {
        match self.session.take(event) {
            Some(Request::Quit) => self.quit = true,
            Some(Request::Start(job)) if self.patient => job.run(),
            Some(Request::Start(job)) => self.jobs.push(job),
            Some(Request::ChooseLesson) => self.session.ask_for_a_file(),
            _ => {}
        }
        self.session.settle();
        self
    }

    /// Key names or text, with spaces between; `Right*3` repeats.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for word in keys.split_whitespace() {
            let repeated =
                word.rsplit_once('*').and_then(|(name, times)| Some((name, times.parse().ok()?)));
            let (name, times) = repeated.unwrap_or((word, 1));
            for event in std::iter::repeat_n(key_events(name), times).flatten() {
                self.send(event);
            }
        }
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.to_owned()))
    }

    pub fn click(&mut self, column: u16, row: u16) -> &mut Self {
        self.send(Event::Click { x: column.into(), y: row.into() })
    }

    /// Clicks on the last place where the screen has this text.
    #[track_caller]
    pub fn click_on(&mut self, text: &str) -> &mut Self {
        let screen = self.text();
        let place = |(row, line): (usize, &str)| Some((line[..line.rfind(text)?].width(), row));
        let found = screen.lines().enumerate().filter_map(place).last();
        let (column, row) = found.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"));
        self.click(column as u16, row as u16)
    }

    /// Opens the menu and chooses the entry with this label, in whichever group it is.
    pub fn choose(&mut self, label: &str) -> &mut Self {
        let has_it = |items: &[Item]| items.iter().any(|(own, ..)| own.starts_with(label));
        let group =
            TOP.iter().find(|(.., entry)| matches!(entry, Entry::Group(items) if has_it(items)));
        self.command("m");
        if let Some((group, ..)) = group {
            self.pick(group);
        }
        self.pick(label)
    }

    /// Gives a command by its letter, with Enter where an answer can be typed.
    pub fn command(&mut self, letter: &str) -> &mut Self {
        let needs_enter = self.app().screen().typing().takes_words();
        self.press(letter).press(if needs_enter { "Enter" } else { "" })
    }

    pub fn pick(&mut self, label: &str) -> &mut Self {
        for _ in 0..40 {
            if self.text().contains(&format!("▸ {label}")) {
                return self.press("Enter");
            }
            self.press("Down");
        }
        panic!("no entry {label} in\n{}", self.text());
    }

    /// The words of the tutor's step, in whichever form fits the screen.
    pub fn narration(&self) -> Vec<String> {
        let (tutor, display) = (self.app().tutor().unwrap(), self.app().settings.display);
        let slide = tutor.slide(&self.app().settings);
        let arrangement = match (slide.board, tutor.problem.word()) {
            (None, Some(word)) if slide.figure.is_none() => {
                display.arrange_channel(word, &slide.narration)
            }
            _ => display.arrange(&slide, &slide.narration),
        };
        arrangement.narration.iter().map(ToString::to_string).collect()
    }

    /// Every screen that any test draws is checked for clipping, and against its contents.
    pub fn buffer(&self) -> Buffer {
        let display = self.app().settings.display;
        let mut buffer = Buffer::empty(self.session.area());
        let mut canvas = Canvas::new(&mut buffer, self.theme, display);
        canvas.contents = Some(Default::default());
        self.session.draw_on(&mut canvas);
        let Canvas { clipped, contents, targets, .. } = canvas;
        if display.is_too_small() || self.app().is_blank {
            return buffer;
        }
        let (screen, contents) = (text_of(&buffer), contents.unwrap());
        assert!(!clipped, "clipped at {display:?}:\n{screen}");
        super::contents::assert_complete(self, &screen, &contents);
        super::contents::assert_reachable(&self.app().keymap(), &contents, &targets, &screen);
        buffer
    }

    pub fn text(&self) -> String {
        text_of(&self.buffer())
    }

    /// The screen's words on one line, for phrases that wrap. Narration must be below the board.
    pub fn words(&self) -> String {
        self.text().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    pub fn shows(&mut self, phrase: &str) -> &mut Self {
        assert!(
            self.text().contains(phrase) || self.words().contains(phrase),
            "no {phrase:?} in\n{}",
            self.text()
        );
        self
    }

    #[track_caller]
    pub fn lacks(&mut self, phrase: &str) -> &mut Self {
        // Words beside a board wrap in a column of their own, wherever that starts.
        let text = self.text();
        for column in 0..self.app().settings.display.width {
            let right = text.lines().flat_map(|line| line.chars().skip(column).chain([' ']));
            let words =
                Vec::from_iter(right.collect::<String>().split_whitespace().map(str::to_owned));
            assert!(!words.join(" ").contains(phrase), "{phrase:?} in\n{text}");
        }
        self
    }

    /// The characters drawn in `role`'s look within `columns`, one string for each line that has any.
    pub fn in_role(&self, role: Role, columns: std::ops::Range<u16>) -> Vec<String> {
        let (buffer, style) = (self.buffer(), self.theme.style(role));
        let line = |y| {
            let cells = columns.clone().map(|x| &buffer[(x, y)]);
            let matching = cells.filter(|cell| {
                cell.modifier == style.add_modifier && cell.fg == style.fg.unwrap_or_default()
            });
            matching.map(|cell| cell.symbol().trim()).collect::<String>()
        };
        (1..buffer.area.height - 1).map(line).filter(|line| !line.is_empty()).collect()
    }
}

pub fn text_of(buffer: &Buffer) -> String {
    let line = |y| {
        let (mut line, mut x) = (String::new(), 0);
        while x < buffer.area.width {
            line += buffer[(x, y)].symbol();
            x += buffer[(x, y)].symbol().width().max(1) as u16;
        }
        line.trim_end().to_owned()
    };
    (0..buffer.area.height).map(line).collect::<Vec<_>>().join("\n")
}

fn key_events(name: &str) -> Vec<Event> {
    use KeyCode::*;
    let named =
        [Left, Right, Up, Down, Home, End, PageUp, PageDown, Tab, Enter, Backspace, Delete, Esc];
    let held = |key, ctrl, shift| vec![Event::Key(KeyPress { key, ctrl, shift, alt: false })];
    match (name, named.into_iter().find(|code| format!("{code:?}") == name)) {
        (_, Some(code)) => vec![code.into()],
        ("Space", _) => vec![Char(' ').into()],
        ("BackTab", _) => held(Tab, false, true),
        ("F1" | "F2" | "F5", _) => vec![F(name[1..].parse().unwrap()).into()],
        _ if name.len() == 3 && name.starts_with("C-") => {
            held(Char(name.as_bytes()[2].into()), true, false)
        }
        _ => name.chars().map(|c| Char(c).into()).collect(),
    }
}

pub fn lesson(index: usize) -> Driver {
    Driver::new(LessonScreen::in_course(index, &Default::default(), 7).unwrap())
}

pub fn standard(name: &str, data: &str) -> Driver {
    let data = read_given_bits(data, Quantity::Data).unwrap();
    Driver::new(Tutor::new(
        StandardProblem::new(read_standard(name).unwrap(), data, Packing::InBytes).unwrap().into(),
    ))
}

pub const SIZES: [(u16, u16); 9] =
    [(40, 12), (41, 30), (50, 15), (60, 13), (71, 20), (72, 12), (80, 24), (120, 40), (250, 14)];

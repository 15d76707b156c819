//! The real terminal: taking it over, drawing on it, and giving it back whatever happens.

mod event_loop;
#[cfg(any(windows, test))]
mod strokes;
#[cfg(unix)]
mod unix;
mod wake;
#[cfg(windows)]
mod windows;

pub use event_loop::run;
#[cfg(unix)]
use unix::{catch_signals, listen};
use wake::Wake;
#[cfg(windows)]
use windows::listen;

use std::io::{self, Write};
use std::sync::Once;

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::style::{Attribute, SetAttribute};
use crossterm::terminal::{self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate};
use crossterm::{cursor, execute, queue};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::action::Action;
use super::event::Event;
use super::{Host, Opening};
use crate::text::Charset;

const ON_SYMBOLS: &str =
    "If the columns do not line up, or symbols are missing, quit and start again with --ascii.";
const ON_SELECTING: &str = "You can click on a key, a stage, a row or a bit. To select text, hold Shift while you drag. If your terminal ignores Shift, quit and start again with --no-mouse.";

pub fn host(opening: &Opening) -> Host {
    let advice = [
        (opening.charset == Charset::Unicode).then_some(ON_SYMBOLS),
        opening.takes_the_mouse.then_some(ON_SELECTING),
    ];
    Host {
        actions: if cfg!(unix) { &[Action::Suspend, Action::Quit] } else { &[Action::Quit] },
        kept_keys: &[],
        page: None,
        advice: advice.into_iter().flatten().collect(),
    }
}

/// Stands in for ratatui's `Terminal`, which asks for the cursor's position when it clears (that
/// times out beside a reader thread) and prints when dropped (that aborts on a closed terminal).
pub struct Terminal {
    shown: Buffer,
    next: Buffer,
    takes_the_mouse: bool,
}

impl Terminal {
    pub fn open(takes_the_mouse: bool) -> io::Result<Self> {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = std::panic::take_hook();
            std::panic::set_hook(Box::new(move |panic| {
                give_back();
                report(panic);
                // A panic on another thread must not leave the program running unseen.
                std::process::exit(101);
            }));
        });
        // Otherwise crossterm heeds NO_COLOR by itself, even against --color always.
        crossterm::style::force_color_output(true);
        let mut terminal =
            Self { shown: Buffer::default(), next: Buffer::default(), takes_the_mouse };
        terminal.take_over()?;
        Ok(terminal)
    }

    /// Starts afresh after a stop, when a shell may have changed any mode.
    #[cfg(unix)]
    pub fn resume(&mut self) -> io::Result<()> {
        give_back();
        self.take_over()
    }

    fn take_over(&mut self) -> io::Result<()> {
        terminal::enable_raw_mode()?;
        execute!(io::stdout(), terminal::EnterAlternateScreen, cursor::Hide)?;
        if cfg!(unix) {
            execute!(io::stdout(), EnableBracketedPaste)?;
        }
        if self.takes_the_mouse {
            execute!(io::stdout(), EnableMouseCapture)?;
        }
        self.repaint();
        Ok(())
    }

    /// Makes the next drawing a whole one.
    pub fn repaint(&mut self) {
        self.shown = Buffer::default();
    }

    /// Sends what `draw` changed since it was last called, in one write.
    pub fn draw(&mut self, area: Rect, draw: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let mut output = Vec::with_capacity(1 << 14);
        queue!(output, BeginSynchronizedUpdate)?;
        if self.shown.area != area {
            queue!(output, Clear(ClearType::All))?;
            (self.shown, self.next) = (Buffer::empty(area), Buffer::empty(area));
        }
        draw(&mut self.next);
        CrosstermBackend::new(&mut output).draw(self.shown.diff_iter(&self.next))?;
        queue!(output, EndSynchronizedUpdate)?;
        let mut out = io::stdout().lock();
        out.write_all(&output).and_then(|()| out.flush())?;
        std::mem::swap(&mut self.shown, &mut self.next);
        self.next.reset();
        Ok(())
    }

    /// Ctrl-Z: stops the process until the shell continues it.
    pub fn suspend(&mut self) -> io::Result<()> {
        give_back();
        #[cfg(unix)]
        return unix::stop(|| self.take_over());
        #[cfg(not(unix))]
        self.take_over()
    }

    /// Ends the process as `signal` would have, had the terminal not needed restoring.
    #[cfg(unix)]
    pub fn die_of(self, signal: i32) -> io::Result<()> {
        drop(self);
        signal_hook::low_level::emulate_default_handler(signal)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        give_back();
    }
}

/// Asked for at the start, and after a stop: a stopped process hears of no resizes.
pub fn current_size() -> io::Result<Event> {
    terminal::size().map(|(width, height)| Event::Resize(width, height))
}

/// Errors are ignored: the terminal may be gone, and each step is worth trying alone.
fn give_back() {
    let mut out = io::stdout();
    let _ = execute!(out, DisableMouseCapture);
    let _ = execute!(out, DisableBracketedPaste);
    let _ =
        execute!(out, SetAttribute(Attribute::Reset), terminal::LeaveAlternateScreen, cursor::Show);
    let _ = terminal::disable_raw_mode();
}

#[cfg(all(test, unix))]
#[path = "../../../tests/support/pty.rs"]
mod pty;

#[cfg(all(test, unix))]
mod tests {
    use super::{Terminal, pty};

    /// No input makes the program panic, so this test runs itself in a terminal and panics there.
    #[test]
    fn a_panic_restores_the_terminal() {
        if std::env::var_os("PANIC_IN_TERMINAL").is_some() {
            let mut terminal = Terminal::open(true).unwrap();
            terminal.draw(super::Rect::new(0, 0, 80, 24), |_| panic!("on purpose")).unwrap();
        }
        let mut command =
            pty::command(std::env::current_exe().unwrap(), &["a_panic_restores", "--nocapture"]);
        command.env("PANIC_IN_TERMINAL", "1");
        command.env("RUST_BACKTRACE", "0");
        let mut child = pty::Pty::spawn(command, 80, 24);
        assert_eq!(child.exit().exit_code(), 101);
        child.expect("on purpose").assert_restored();
    }
}

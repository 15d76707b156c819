//! Input, signals and job control on Unix.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

use crossterm::event::{self, MouseButton, MouseEventKind};
use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::process::{Signal, getpgrp, kill_current_process_group};
use rustix::termios::tcgetpgrp;
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::{flag, low_level};

use super::Wake;
use crate::tui::event::Event;

const ENDING: [i32; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];
/// How long the main loop gets to restore the terminal. It is stuck if nobody reads its output.
const GRACE: Duration = Duration::from_secs(3);
const ASK_EVERY: Duration = Duration::from_millis(500);

/// While suspended there is nothing to restore, so a signal ends the process at once.
static SUSPENDED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

pub fn catch_signals(wakes: Sender<Wake>) -> io::Result<()> {
    for signal in ENDING {
        flag::register_conditional_default(signal, Arc::clone(&SUSPENDED))?;
    }
    let mut signals = Signals::new(ENDING.into_iter().chain([SIGCONT]))?;
    thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            if signal == SIGCONT {
                let _ = wakes.send(Wake::Continued);
                continue;
            }
            let _ = wakes.send(Wake::Terminate(signal));
            thread::sleep(GRACE);
            let _ = crossterm::terminal::disable_raw_mode();
            let _ = low_level::emulate_default_handler(signal);
        }
    })?;
    Ok(())
}

pub fn listen(wakes: &Sender<Wake>) -> io::Result<()> {
    watch_hangup(wakes.clone())?;
    // This first call makes crossterm watch for resizes, before the size is read.
    event::poll(Duration::ZERO)?;
    let wakes = wakes.clone();
    thread::Builder::new().spawn(move || {
        while let Ok(event) = event::read() {
            if tutors_event(event).is_some_and(|event| wakes.send(Wake::Input(event)).is_err()) {
                return;
            }
        }
        let _ = wakes.send(Wake::Gone);
    })?;
    Ok(())
}

fn tutors_event(event: event::Event) -> Option<Event> {
    Some(match event {
        event::Event::Key(key) => Event::Key(key.into()),
        event::Event::Paste(text) => Event::Paste(text),
        event::Event::Resize(width, height) => Event::Resize(width, height),
        event::Event::Mouse(mouse) => match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => {
                Event::Click { x: mouse.column.into(), y: mouse.row.into() }
            }
            MouseEventKind::ScrollUp => Event::WheelUp,
            MouseEventKind::ScrollDown => Event::WheelDown,
            _ => return None,
        },
        _ => return None,
    })
}

/// A closing terminal does not always send SIGHUP, and crossterm's reader would retry for ever.
fn watch_hangup(wakes: Sender<Wake>) -> io::Result<()> {
    thread::Builder::new().spawn(move || {
        let out = io::stdout();
        // On macOS this would sleep through the hangup, so there the terminal is asked in turns.
        if !cfg!(target_os = "macos") {
            while poll(&mut [PollFd::new(&out, PollFlags::empty())], None) == Err(Errno::INTR) {}
        }
        while !matches!(rustix::io::write(&out, b""), Err(Errno::IO | Errno::NXIO | Errno::BADF)) {
            thread::sleep(ASK_EVERY);
        }
        let _ = wakes.send(Wake::Gone);
    })?;
    Ok(())
}

/// Stops the whole job, as the terminal itself would outside raw mode, and then runs `resume`.
pub fn stop(resume: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    SUSPENDED.store(true, Ordering::SeqCst);
    kill_current_process_group(Signal::TSTP)?;
    // Touching the terminal from the background would stop the process again, perhaps before a
    // signal that came with the wake-up has ended it. No signal tells of reaching the foreground.
    while tcgetpgrp(io::stdout()).is_ok_and(|foreground| foreground != getpgrp()) {
        thread::sleep(Duration::from_millis(100));
    }
    let resumed = resume();
    SUSPENDED.store(false, Ordering::SeqCst);
    resumed
}

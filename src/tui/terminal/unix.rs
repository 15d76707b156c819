//! Signals and job control.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::process::{Signal, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;

use super::Wake;

pub fn catch_signals(wakes: Sender<Wake>) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGCONT])?;
    let wake =
        |signal: i32| if signal == SIGCONT { Wake::Continued } else { Wake::Terminate(signal) };
    thread::Builder::new()
        .spawn(move || signals.forever().try_for_each(|signal| wakes.send(wake(signal))))?;
    Ok(())
}

/// A closing terminal does not always send SIGHUP, and crossterm's reader would retry for ever.
pub fn watch_hangup(wakes: Sender<Wake>) -> io::Result<()> {
    thread::Builder::new().spawn(move || {
        let out = io::stdout();
        let mut watched = [PollFd::new(&out, PollFlags::empty())];
        while poll(&mut watched, None) == Err(Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            let _ = wakes.send(Wake::Gone);
        }
    })?;
    Ok(())
}

/// Signals the whole job, as the terminal itself would outside raw mode.
pub fn stop() -> io::Result<()> {
    Ok(kill_current_process_group(Signal::TSTP)?)
}

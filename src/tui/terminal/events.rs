//! Everything that can wake the program feeds one channel, so that it sleeps in between.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;

use crossterm::event::{self, Event, MouseEventKind};

pub enum Wake {
    Input(Event),
    /// Work in the background has finished.
    Worked,
    /// The terminal has closed.
    Gone,
    #[cfg(unix)]
    Terminate(i32),
    /// The process was stopped and goes on; a shell may have had the terminal meanwhile.
    #[cfg(unix)]
    Continued,
}

pub fn listen(wakes: &Sender<Wake>) -> io::Result<()> {
    #[cfg(unix)]
    super::unix::watch_hangup(wakes.clone())?;
    // This first call makes crossterm watch for resizes, before the size is read.
    event::poll(std::time::Duration::ZERO)?;
    let wakes = wakes.clone();
    thread::Builder::new().spawn(move || {
        while let Ok(event) = event::read() {
            let is_idle = matches!(&event, Event::Mouse(mouse) if !matches!(mouse.kind, MouseEventKind::Down(_)));
            if !is_idle && wakes.send(Wake::Input(event)).is_err() {
                return;
            }
        }
        let _ = wakes.send(Wake::Gone);
    })?;
    Ok(())
}

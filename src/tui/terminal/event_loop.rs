//! Draw, sleep until something happens, change the state, and draw again.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::time::{Duration, Instant};

use super::{Terminal, Wake, current_size, host};
use crate::files::UsersStore;
use crate::tui::event::Event;
use crate::tui::{Job, Opening, Request, Session};

/// Input that has piled up is handled before drawing, but not for longer than this.
const LONGEST_BATCH: Duration = Duration::from_millis(30);
/// Work that is done this soon is shown at once, with no flash of its progress.
const QUICK_WORK: Duration = Duration::from_millis(10);

pub fn run(opening: Opening) -> io::Result<()> {
    let (sender, wakes) = mpsc::channel();
    // Signals are caught from before the terminal is changed.
    #[cfg(unix)]
    super::catch_signals(sender.clone())?;
    let mut terminal = Terminal::open(opening.takes_the_mouse)?;
    super::listen(&sender)?;
    let host = host(&opening);
    let (mut session, start) = (Session::new(opening, host, UsersStore::find()), Instant::now());
    session.take(current_size()?);
    loop {
        session.settle();
        if terminal.draw(session.area(), |buffer| session.draw(buffer)).is_err() {
            // The terminal has closed, so there is nobody left to tell.
            return Ok(());
        }
        session.work_ahead();

        let first = match session.time_to_sleep(start.elapsed()) {
            Some(time) => wakes.recv_timeout(time).ok(),
            None => wakes.recv().ok(),
        };
        let woken = Instant::now();
        session.wake(woken - start);
        let waiting = std::iter::from_fn(|| {
            (woken.elapsed() < LONGEST_BATCH).then(|| wakes.try_recv().ok())?
        });
        for wake in first.into_iter().chain(waiting) {
            let request = match wake {
                Wake::Input(event) => {
                    if matches!(event, Event::Resize(..)) {
                        terminal.repaint();
                    }
                    session.take(event)
                }
                Wake::Worked => None,
                Wake::Gone => Some(Request::Quit),
                #[cfg(unix)]
                Wake::Terminate(signal) => return terminal.die_of(signal),
                #[cfg(unix)]
                Wake::Continued => {
                    terminal.resume()?;
                    session.take(current_size()?)
                }
            };
            match request {
                None | Some(Request::CopyLink(_) | Request::SaveCopy) => {}
                Some(Request::Quit) => {
                    session.settle();
                    return Ok(());
                }
                Some(Request::Start(job)) => start_a_thread(job, sender.clone())?,
                Some(Request::ChooseLesson) => session.ask_for_a_file(),
                Some(Request::Suspend) => {
                    terminal.suspend()?;
                    session.take(current_size()?);
                }
            }
        }
    }
}

fn start_a_thread(job: Arc<Job>, wakes: Sender<Wake>) -> io::Result<()> {
    let (done, finished) = mpsc::channel();
    std::thread::Builder::new().spawn(move || {
        job.run();
        if done.send(()).is_err() {
            let _ = wakes.send(Wake::Worked);
        }
    })?;
    let _ = finished.recv_timeout(QUICK_WORK);
    Ok(())
}

//! Input from a Windows console.

use std::io;
use std::sync::mpsc::{self, Sender};
use std::thread;

use crossterm::event::KeyModifiers;
use crossterm_winapi::{Console, EventFlags, Handle, InputRecord, ScreenBuffer};

use super::Wake;
use super::strokes::{KeyRecord, Stroke, gather};
use crate::tui::event::Event;

pub fn listen(wakes: &Sender<Wake>) -> io::Result<()> {
    let console = Console::from(Handle::current_in_handle()?);
    let (sender, strokes) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        while let Ok(record) = console.read_single_input_event() {
            for stroke in strokes_of(record) {
                let _ = sender.send(stroke);
            }
        }
    })?;
    let wakes = wakes.clone();
    thread::Builder::new().spawn(move || {
        for first in &strokes {
            for event in gather(first, |patience| strokes.recv_timeout(patience).ok()) {
                let _ = wakes.send(Wake::Input(event));
            }
        }
        let _ = wakes.send(Wake::Gone);
    })?;
    Ok(())
}

fn strokes_of(record: InputRecord) -> Vec<Stroke> {
    let event = match record {
        InputRecord::KeyEvent(key) => {
            let record = KeyRecord {
                is_down: key.key_down,
                virtual_key: key.virtual_key_code,
                unit: key.u_char,
                modifiers: KeyModifiers::from(&key.control_key_state),
            };
            let times = key.repeat_count.max(1).into();
            return record.stroke().map_or_else(Vec::new, |stroke| vec![stroke; times]);
        }
        InputRecord::MouseEvent(mouse) => of_the_mouse(&mouse),
        InputRecord::WindowBufferSizeEvent(_) => super::current_size().ok(),
        _ => None,
    };
    event.map(Stroke::from).into_iter().collect()
}

fn of_the_mouse(mouse: &crossterm_winapi::MouseEvent) -> Option<Event> {
    if matches!(mouse.event_flags, EventFlags::MouseWheeled) {
        return Some(if mouse.button_state.scroll_up() {
            Event::WheelUp
        } else {
            Event::WheelDown
        });
    }
    let is_press =
        matches!(mouse.event_flags, EventFlags::PressOrRelease | EventFlags::DoubleClick);
    if !is_press || !mouse.button_state.left_button() {
        return None;
    }
    // The console counts rows from the top of its scrollback.
    let top = ScreenBuffer::current().ok()?.info().ok()?.terminal_window().top;
    Some(Event::Click {
        x: mouse.mouse_position.x.try_into().ok()?,
        y: mouse.mouse_position.y.checked_sub(top)?.try_into().ok()?,
    })
}

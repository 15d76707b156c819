//! A program in a pseudo-terminal, with its screen read back.

// Each test program that includes this file uses its own part of it.
#![allow(dead_code)]

use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::time::{Duration, Instant};

use filedescriptor::{POLLIN, poll, pollfd};
use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};

pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";
pub const HOME: &str = "\x1b[H";
pub const END: &str = "\x1b[F";
/// No folder can be made here, so a test neither reads nor writes anyone's progress.
pub const NO_STATE: &str = "/dev/null/state";
const FRAME_END: &[u8] = b"\x1b[?2026l";
/// Only ever reached by a test that is failing.
const PATIENCE: Duration = Duration::from_secs(30);

struct Master {
    pty: Box<dyn MasterPty + Send>,
    reader: Box<dyn Read + Send>,
    writer: Box<dyn Write + Send>,
}

pub struct Pty {
    master: Option<Master>,
    child: Box<dyn Child + Send + Sync>,
    parser: vt100::Parser,
    unparsed: Vec<u8>,
    pub started: Instant,
}

pub fn command(program: impl AsRef<std::ffi::OsStr>, args: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(args);
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    command.env_remove("NO_COLOR");
    command.env("XDG_STATE_HOME", NO_STATE);
    command
}

impl Pty {
    pub fn spawn(command: CommandBuilder, cols: u16, rows: u16) -> Self {
        let pair =
            native_pty_system().openpty(PtySize { cols, rows, ..PtySize::default() }).unwrap();
        let (reader, writer) =
            (pair.master.try_clone_reader().unwrap(), pair.master.take_writer().unwrap());
        let parser =
            vt100::Parser::new(NonZeroU16::new(rows).unwrap(), NonZeroU16::new(cols).unwrap(), 0);
        let started = Instant::now();
        let child = pair.slave.spawn_command(command).unwrap();
        Self {
            master: Some(Master { pty: pair.master, reader, writer }),
            child,
            parser,
            unparsed: Vec::new(),
            started,
        }
    }

    pub fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn send(&mut self, text: &str) -> &mut Self {
        self.master.as_mut().unwrap().writer.write_all(text.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.screen();
        self.parser.set_size(NonZeroU16::new(rows).unwrap(), NonZeroU16::new(cols).unwrap());
        self.master
            .as_ref()
            .unwrap()
            .pty
            .resize(PtySize { cols, rows, ..PtySize::default() })
            .unwrap();
        self
    }

    pub fn screen(&mut self) -> &vt100::Screen {
        self.parser.process(&std::mem::take(&mut self.unparsed));
        self.parser.screen()
    }

    /// Reads some output; false once the program has closed the terminal.
    fn read(&mut self) -> bool {
        let Master { pty, reader, .. } = self.master.as_mut().unwrap();
        let mut watched = [pollfd { fd: pty.as_raw_fd().unwrap(), events: POLLIN, revents: 0 }];
        if poll(&mut watched, Some(PATIENCE)).is_ok_and(|ready| ready == 0) {
            panic!("nothing more is drawn after\n{}", self.screen().contents());
        }
        let mut chunk = [0; 1 << 14];
        let len = reader.read(&mut chunk).unwrap_or(0);
        self.unparsed.extend(&chunk[..len]);
        len > 0
    }

    /// Reads to the end of the next redraw, without spending time on parsing it.
    pub fn redraw(&mut self) -> &mut Self {
        while self.read() && !self.unparsed.ends_with(FRAME_END) {}
        self
    }

    pub fn until(&mut self, wanted: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        while !wanted(self.screen()) {
            assert!(self.read(), "ended on\n{}", self.screen().contents());
        }
        self
    }

    /// Reads until `wanted` holds of all the output that no screen has been made of yet.
    pub fn until_output(&mut self, wanted: impl Fn(&[u8]) -> bool) {
        while !wanted(&self.unparsed) {
            assert!(self.read(), "ended on\n{}", self.screen().contents());
        }
    }

    pub fn expect(&mut self, phrase: &str) -> &mut Self {
        self.until(|screen| screen.contents().contains(phrase))
    }

    pub fn exit(&mut self) -> ExitStatus {
        while self.master.is_some() && self.read() {}
        let deadline = Instant::now() + PATIENCE;
        while self.child.try_wait().unwrap().is_none() {
            assert!(Instant::now() < deadline, "the program is still running");
            std::thread::sleep(Duration::from_millis(5));
        }
        self.child.wait().unwrap()
    }

    pub fn close(&mut self) -> &mut Self {
        self.master = None;
        self
    }

    #[track_caller]
    pub fn assert_restored(&mut self) {
        let modes =
            format!("{:?}", self.master.as_ref().unwrap().pty.get_termios().unwrap().local_flags);
        assert!(modes.contains("ICANON") && modes.contains("ISIG"), "{modes}");
        let screen = self.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            let _ = self.child.kill();
            // On macOS, a program cannot end until its output has been read or its terminal has closed.
            self.close();
            let _ = self.child.wait();
        }
    }
}

//! Drives the downloads as a student would. `.ci/try-downloads` unpacks them, and names each folder
//! in an environment variable.

#[path = "../support/pty.rs"]
mod pty;

use std::num::NonZeroU16;
use std::path::{Path, PathBuf};

use pty::{Pty, RIGHT};

const COLUMNS: u16 = 80;
const ROWS: u16 = 24;
const F2: &str = "\x1bOQ";
/// The seventh line should be 1010.
const WORKING: &str = "1101 ) 100100000\r⊕ 1101\r────\r1000\r⊕ 1101\r────\r1110";

#[derive(Clone, Copy, PartialEq)]
enum System {
    Linux,
    WindowsUnderWine,
}

struct Tutor {
    system: System,
    terminal: Pty,
}

fn folder(variable: &str) -> PathBuf {
    std::env::var_os(variable).expect("run .ci/try-downloads").into()
}

/// Wine's console takes escape sequences for text. It wraps that text at the right edge, erases in
/// place of writing blanks there, and may send its last line again. This undoes all three.
fn as_written_to_wine(output: &[u8]) -> String {
    let text = String::from_utf8_lossy(output).replace("\x1b[?25l", "").replace("\x1b[?25h", "");
    let line = |line: &str| {
        let latest = line.trim_end_matches('\r').rsplit('\r').next().unwrap();
        match latest.strip_suffix("\x1b[K") {
            Some(start) => format!("{start:0$}", usize::from(COLUMNS)),
            None => latest.to_owned(),
        }
    };
    text.split('\n').map(line).collect()
}

impl Tutor {
    fn start(system: System, args: &[&str]) -> Self {
        let mut command = match system {
            System::Linux => pty::command(folder("LINUX_DOWNLOAD").join("crc-tutor"), &[]),
            System::WindowsUnderWine => {
                let program = folder("WINDOWS_DOWNLOAD").join("crc-tutor.exe");
                pty::command("wine", &[program.to_str().unwrap()])
            }
        };
        command.args(args);
        // Progress then goes where it would go for a student.
        command.env_remove("XDG_STATE_HOME");
        command.env("HOME", folder("STUDENTS_HOME"));
        command.cwd(folder("STUDENTS_HOME"));
        Self { system, terminal: Pty::spawn(command, COLUMNS, ROWS) }
    }

    fn shows(&mut self, phrase: &str) -> &mut Self {
        println!("waiting for {phrase:?}");
        let is_under_wine = self.system == System::WindowsUnderWine;
        self.terminal.until_output(|output| {
            let [rows, columns] = [ROWS, COLUMNS].map(|size| NonZeroU16::new(size).unwrap());
            let mut parser = vt100::Parser::new(rows, columns, 0);
            match is_under_wine {
                true => parser.process(as_written_to_wine(output).as_bytes()),
                false => parser.process(output),
            }
            parser.screen().contents().contains(phrase)
        });
        self
    }

    /// Each key waits for its screen, because Windows takes keys that come together for a paste.
    fn press(&mut self, key: &str, phrase: &str) -> &mut Self {
        self.terminal.send(key);
        self.shows(phrase)
    }

    fn paste(&mut self, text: &str, phrase: &str) -> &mut Self {
        match self.system {
            System::Linux => self.press(&format!("\x1b[200~{text}\x1b[201~"), phrase),
            System::WindowsUnderWine => self.press(text, phrase),
        }
    }

    /// Wine never hands Ctrl-C to a program as a key.
    fn quit(&mut self) {
        assert!(self.terminal.send("q").exit().success());
    }
}

fn a_students_first_day(system: System, progress_folder: &Path) {
    let mut tutor = Tutor::start(system, &[]);
    tutor.shows("x³ + x² + 1").press(RIGHT, "Append 3 zeros");
    for row in 1..=6 {
        tutor.press(RIGHT, &format!("Row {row} of 6"));
    }
    tutor.press(RIGHT, "Remainder  001");
    tutor.press("f", "[Channel]").press(RIGHT, "bit 2").press(" ", "1 flip");
    tutor.press("\r", "[Receiver]").press(pty::END, "Error detected").quit();

    let mut tutor = Tutor::start(system, &["lesson", "xor"]);
    tutor.shows("scene 1/").press(RIGHT, "scene 2/").quit();
    assert!(progress_folder.join("crc-tutor/progress.json").is_file());
    Tutor::start(system, &["lesson", "xor"]).shows("scene 2/").quit();

    let mut tutor = Tutor::start(system, &["explain", "100100", "1101"]);
    tutor.shows("Given").press("\r", "[Your working]").paste(WORKING, "1110");
    tutor.press(F2, "The first wrong line is line 7").shows("should be 1010").quit();
    let mut tutor = Tutor::start(system, &["explain", "100100", "1101", "--editor"]);
    tutor.shows("1110").press(F2, "The first wrong line is line 7").quit();
}

#[test]
fn the_linux_download_works() {
    a_students_first_day(System::Linux, &folder("STUDENTS_HOME").join(".local/state"));
}

#[test]
fn the_windows_download_works_under_wine() {
    let mut users = std::fs::read_dir(folder("WINEPREFIX").join("drive_c/users")).unwrap();
    let user = users.find_map(|user| user.ok().filter(|user| user.file_name() != "Public"));
    a_students_first_day(System::WindowsUnderWine, &user.unwrap().path().join("AppData/Local"));
}

#[test]
fn the_manual_names_every_download_and_no_other() {
    let sums = std::fs::read_to_string(folder("DOWNLOADS").join("SHA256SUMS")).unwrap();
    let mut built = Vec::from_iter(sums.lines().filter_map(|line| line.split(' ').next_back()));
    let manual = include_str!("../../assets/manual/systems.md");
    let table = manual.split("\n\n").find(|part| part.starts_with("| A student with")).unwrap();
    let mut named = Vec::from_iter(table.split('`').skip(1).step_by(2));
    built.sort_unstable();
    named.sort_unstable();
    assert_eq!(built, named);
}

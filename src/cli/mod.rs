//! The command line: arguments in, results on standard output, notes and errors on standard error.

mod analyze;
mod args;
mod check;
mod completions;
mod console;
mod divide;
mod encode;
mod explain;
mod failure;
mod identify;
mod input;
mod json;
mod lesson;
mod options;
mod practice;
mod standard;
mod surroundings;
mod tutor;
mod worksheet;

use std::ffi::OsString;

use args::{Args, Command};
use clap::CommandFactory;
use console::Console;
use failure::Failure;
use surroundings::NoScreen;

use crate::files::Store;
use crate::tui::Opening;

/// How a command that understood its input ended.
pub enum Finding {
    Fine,
    /// A remainder that is not zero, a wrong answer, a value that no standard gives, or a student's
    /// file that cannot be read.
    Wrong,
    /// The command is interactive, so the host is to open the tutor.
    Opens(Opening),
}

/// Runs the program on the process's arguments.
#[cfg(not(target_family = "wasm"))]
pub fn run() -> std::process::ExitCode {
    let words = Vec::from_iter(std::env::args_os());
    let status = match obey(&words, surroundings::screen(), crate::files::UsersStore::find()) {
        Some(Finding::Fine) => 0,
        Some(Finding::Wrong) => 1,
        Some(Finding::Opens(opening)) => crate::tui::terminal::run(opening)
            .inspect_err(|error| console::error(&format!("cannot use the terminal: {error}")))
            .map_or(2, |()| 0),
        None => 2,
    };
    status.into()
}

/// Obeys a command line, which starts with the program's name. After an error has been printed,
/// there is no finding.
pub fn obey(
    words: &[OsString],
    screen: Result<(), NoScreen>,
    store: impl Store + 'static,
) -> Option<Finding> {
    let args = match Args::read(words) {
        Ok(args) => args,
        Err(finding) => return finding,
    };
    let console = Console::new(&args.global, screen, Box::new(store));
    let has_command = args.command.is_some();
    let report = |failure: Failure| {
        let hint = args::slip_of_the_hand(words, has_command);
        console::error(&hint.map_or(failure, Failure::from).report(console.charset));
    };
    dispatch(args, &console).map_err(report).ok()
}

fn dispatch(args: Args, console: &Console) -> Result<Finding, Failure> {
    let Some(command) = args.command else {
        return tutor::run(&args.tutor, console);
    };
    if args.tutor.is_given() {
        return Err(
            "the command comes first, as in: crc-tutor check 100100001 1101 --flip 4".into()
        );
    }
    match command {
        Command::Encode(args) => encode::run(&args, console),
        Command::Divide(args) => divide::run(&args, console),
        Command::Analyze(args) => analyze::run(&args, console),
        Command::Practice(args) => practice::run(&args, console),
        Command::Explain(args) => explain::run(&args, console),
        Command::Worksheet(args) => worksheet::run(&args, console),
        Command::Standard(args) => standard::run(&args, console),
        Command::Identify(args) => identify::run(&args, console),
        Command::Lesson(args) => lesson::run(&args, console),
        Command::Completions(args) => completions::run(&args, &Args::command(), console),
        Command::Check(args) => check::run(&args, console),
    }
}

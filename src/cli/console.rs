//! The output and standard error, with the look that the global options ask for.

use std::cell::Cell;
use std::ffi::OsStr;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::ColorChoice;
use serde::Serialize;

use super::options::{Format, GlobalOptions, PlainFormat};
use super::surroundings::{self, NoScreen, variable};
use super::{Failure, Finding};
use crate::files;
use crate::print::{self, Paper, Printer};
use crate::text::{Charset, Passage, Theme, harmless};
use crate::tui::{self, Replay, Screen, Subject};

pub struct Console {
    pub charset: Charset,
    coloured: bool,
    screen: Result<(), NoScreen>,
    /// Stands in for standard output.
    file: Option<PathBuf>,
    /// The tutor hides standard error, so a note that it must not lose is kept for its first frame.
    pub opening_notice: Cell<Option<&'static str>>,
}

impl Console {
    pub fn new(options: &GlobalOptions) -> Self {
        let file = options.output.clone().filter(|path| path != Path::new("-"));
        let screen =
            if options.output.is_some() { Err(NoScreen::ToFile) } else { surroundings::screen() };
        let coloured = match options.color {
            ColorChoice::Auto => screen.is_ok() && variable("NO_COLOR").is_none(),
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        };
        // Otherwise crossterm heeds NO_COLOR by itself, even against --color always.
        crossterm::style::force_color_output(true);
        // A Windows console takes Unicode whatever the locale.
        let heeds_locale = cfg!(unix) && file.is_none() && io::stdout().is_terminal();
        let charset = match (options.ascii, options.unicode) {
            (true, _) => Charset::Ascii,
            (_, false) if heeds_locale => surroundings::charset_of_locale(variable),
            _ => Charset::Unicode,
        };
        Self { charset, coloured, screen, file, opening_notice: Cell::default() }
    }

    /// Whether a command that can also print is to open its screen instead.
    pub fn shows_screens(&self) -> bool {
        if let Err(dumb @ NoScreen::Dumb) = self.screen {
            self.note(&dumb.to_string());
        }
        self.screen.is_ok()
    }

    pub fn note(&self, text: &str) {
        let _ = writeln!(io::stderr(), "note: {}", self.charset.spell(text));
    }

    pub fn error(&self, failure: &Failure) {
        let _ = writeln!(io::stderr(), "error: {}", failure.report(self.charset));
    }

    /// Streams to the output. A reader that has gone away is no error.
    pub fn write(
        &self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        if let Some(path) = &self.file {
            let name = harmless(&path.to_string_lossy());
            return files::create(path, content).map_err(|why| format!("{name}: {why}").into());
        }
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        match content(&mut out).and_then(|()| out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(format!("cannot write the output: {error}").into())
            }
            _ => Ok(()),
        }
    }

    /// A file named `sheet.tex` that holds plain text was hardly meant.
    fn note_a_promising_name(&self) {
        let ending = self.file.as_deref().and_then(Path::extension).and_then(OsStr::to_str);
        if ending.is_some_and(|ending| ["tex", "md", "json", "html", "gift"].contains(&ending)) {
            self.note(
                "the output is plain text, whatever the file's name; --format chooses another",
            );
        }
    }

    fn json(&self, value: &impl Serialize) -> Result<(), Failure> {
        self.write(|out| {
            serde_json::to_writer(&mut *out, value)?;
            writeln!(out)
        })
    }

    /// Prints `json` or `document`, whichever `format` asks for.
    pub fn print(
        &self,
        format: Format,
        json: &impl Serialize,
        document: impl FnOnce(&mut dyn Printer) -> io::Result<()>,
    ) -> Result<(), Failure> {
        if format == Format::Text {
            self.note_a_promising_name();
        }
        let paper = match format {
            Format::Json => return self.json(json),
            Format::Text if self.coloured => Paper::ColouredText,
            Format::Text => Paper::Text,
            Format::Markdown => Paper::Markdown,
            Format::Latex => Paper::Latex,
            Format::Python => Paper::Python,
        };
        self.write(|out| paper.print(out, self.charset, document))
    }

    pub fn page(
        &self,
        format: PlainFormat,
        json: &impl Serialize,
        page: &[Passage],
    ) -> Result<(), Failure> {
        match format {
            PlainFormat::Json => self.json(json),
            PlainFormat::Text => {
                self.note_a_promising_name();
                self.write(|out| print::Text::new(out, self.charset, self.coloured).page(page))
            }
        }
    }

    pub fn replay(&self, subject: &Subject) -> Result<Finding, Failure> {
        let replay =
            Replay::record(subject, self.charset).map_err(|too_long| too_long.to_string())?;
        self.write(|out| replay.write(out))?;
        Ok(Finding::Fine)
    }

    pub fn open(&self, screen: impl Screen) -> Result<Finding, Failure> {
        self.screen.map_err(|why| why.to_string())?;
        let theme = if self.coloured { Theme::Colour } else { Theme::Monochrome };
        tui::run(Box::new(screen), self.opening_notice.get(), theme, self.charset)
            .map_err(|error| format!("cannot use the terminal: {error}"))?;
        Ok(Finding::Fine)
    }
}

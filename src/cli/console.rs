//! The output and standard error, with the look that the global options ask for.

use std::cell::Cell;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ColorChoice;
use serde::Serialize;

use super::options::GlobalOptions;
use super::surroundings::{self, NoScreen, variable};
use super::{Failure, Finding};
use crate::files::{self, Kept, Record, Store, host};
use crate::notation::Presenter;
use crate::print::{self, Format, Paper, Printer};
use crate::teaching::{StageContent, Style};
use crate::text::{Action, Charset, Passage, Prose, Theme, harmless};
use crate::tui::keymap::naming_keys;
use crate::tui::{Keyboard, Opening, Replay, Screen, Subject};

pub struct Console {
    pub charset: Charset,
    coloured: bool,
    screen: Result<(), NoScreen>,
    /// Stands in for standard output.
    file: Option<PathBuf>,
    may_replace: bool,
    takes_the_mouse: bool,
    pub store: Box<dyn Store>,
    /// The tutor hides standard error, so a note that it must not lose is kept for its first screen.
    opening_notice: Cell<Option<Prose>>,
}

pub fn error(report: &str) {
    let _ = writeln!(host::standard_error(), "error: {report}");
}

impl Console {
    pub fn new(
        options: &GlobalOptions,
        terminal: Result<(), NoScreen>,
        store: Box<dyn Store>,
    ) -> Self {
        let file = options.output.clone().filter(|path| path != Path::new("-"));
        let screen = if options.output.is_some() { Err(NoScreen::ToFile) } else { terminal };
        let coloured = match options.color {
            ColorChoice::Auto => screen.is_ok() && variable("NO_COLOR").is_none(),
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        };
        // This also asks a Windows console to obey escape sequences, if it can.
        #[cfg(windows)]
        let coloured = coloured
            && (crossterm::ansi_support::supports_ansi() || options.color == ColorChoice::Always);
        // A Windows console takes Unicode whatever the locale.
        let heeds_locale = cfg!(unix) && file.is_none() && terminal != Err(NoScreen::Redirected);
        let charset = match (options.ascii, options.unicode) {
            (true, _) => Charset::Ascii,
            (_, false) if heeds_locale => surroundings::charset(variable),
            _ => Charset::Unicode,
        };
        Self {
            charset,
            coloured,
            screen,
            file,
            may_replace: options.force,
            takes_the_mouse: !options.no_mouse,
            store,
            opening_notice: Cell::default(),
        }
    }

    /// The format that was `given`. Without that, the format among `offered` that the output file's
    /// ending asks for.
    pub fn format(&self, given: Option<Format>, offered: &[Format]) -> Result<Format, Failure> {
        let Some(path) = &self.file else {
            return Ok(given.unwrap_or(Format::Text));
        };
        let name = harmless(&path.to_string_lossy());
        match (given, Format::of_file(path, offered)) {
            (None, Ok(asked)) => Ok(asked.unwrap_or(Format::Text)),
            (None, Err(unwritable)) => Err(format!("{name}: {unwritable}").into()),
            (Some(format), Ok(_)) => Ok(format),
            (Some(format), Err(_)) => {
                self.note(&format!("{name} will hold {}, whatever its name", format.description()));
                Ok(format)
            }
        }
    }

    pub fn saved<T: Kept>(&self) -> Record<T> {
        Record::read_from(&*self.store)
    }

    /// Whether to open the interactive screen rather than print.
    pub fn shows_screens(&self) -> bool {
        if let Err(dumb @ NoScreen::Dumb) = self.screen {
            self.note(&dumb.to_string());
        }
        self.screen.is_ok()
    }

    pub fn note(&self, text: &str) {
        let _ = writeln!(host::standard_error(), "note: {}", self.charset.spell(text));
    }

    /// A notice for the tutor's first screen. A `{}` in it stands for the key that opens the editor.
    pub fn open_with_notice(&self, sentence: &str) {
        self.opening_notice.set(Some(naming_keys(sentence, &[Action::Edit], self.charset)));
    }

    /// Streams to the output. A reader that has gone away is no error.
    pub fn write(
        &self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        if let Some(path) = &self.file {
            let name = harmless(&path.to_string_lossy());
            let written = host::write_output(path, self.may_replace, content);
            let why =
                |error: io::Error| files::unwritten(&error, "choose another name, or add --force");
            return written.map_err(|error| format!("{name}: {}", why(error)).into());
        }
        let mut out = BufWriter::with_capacity(1 << 16, host::standard_output());
        match content(&mut out).and_then(|()| out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(format!("cannot write the output: {error}").into())
            }
            _ => Ok(()),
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
        let paper = match format {
            Format::Json => return self.json(json),
            Format::Text if self.coloured => Paper::ColouredText,
            _ => format.paper(),
        };
        self.write(|out| paper.print(out, self.charset, document))
    }

    pub fn page(
        &self,
        format: Format,
        json: &impl Serialize,
        page: &[Passage],
    ) -> Result<(), Failure> {
        match format {
            Format::Json => self.json(json),
            _ => self.write(|out| print::Text::new(out, self.charset, self.coloured).page(page)),
        }
    }

    /// Writes the finished division of one stage as a picture.
    pub fn picture(
        &self,
        stage_content: StageContent<'_>,
        style: Option<Style>,
        presenter: Presenter,
    ) -> Result<(), Failure> {
        let board = stage_content.board().ok_or("there is no division to draw")?;
        let svg = print::picture(board, style.unwrap_or_default(), presenter)?;
        self.write(|out| out.write_all(svg.as_bytes()))
    }

    pub fn replay(&self, subject: &Subject) -> Result<Finding, Failure> {
        let replay = Replay::record(subject, self.charset)?;
        self.write(|out| replay.write(out))?;
        Ok(Finding::Fine)
    }

    pub fn open(&self, screen: impl Screen) -> Result<Finding, Failure> {
        self.screen?;
        Ok(Finding::Opens(Opening {
            screen: Box::new(screen),
            notice: self.opening_notice.take(),
            theme: if self.coloured { Theme::Colour } else { Theme::Monochrome },
            charset: self.charset,
            keyboard: Keyboard::of_locale(&surroundings::locale(variable).unwrap_or_default()),
            takes_the_mouse: self.takes_the_mouse,
            seed: files::entropy(),
        }))
    }
}

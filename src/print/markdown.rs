//! Markdown: results in lists, and the board in code blocks so that its columns hold.

use std::io::{self, Write};

use super::Printer;
use crate::text::{Charset, Prose};

pub struct Markdown<'a> {
    pub out: &'a mut dyn Write,
    pub charset: Charset,
}

impl Markdown<'_> {
    fn escaped(&self, text: &str) -> String {
        let escape = |c: char| "\\`*_[]<>|#&~^$".contains(c).then_some('\\').into_iter().chain([c]);
        self.charset.spell(text).chars().flat_map(escape).collect()
    }
}

impl Printer for Markdown<'_> {
    fn heading(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out, "## {}\n", self.escaped(text))
    }

    fn paragraph(&mut self, text: &Prose) -> io::Result<()> {
        writeln!(self.out, "{}\n", self.escaped(&text.to_string()))
    }

    fn results(&mut self, results: &[(&str, Prose)]) -> io::Result<()> {
        for (label, value) in results {
            writeln!(self.out, "- {label}: `{}`", self.charset.spell(&value.to_string()))?;
        }
        writeln!(self.out)
    }

    fn grid(
        &mut self,
        caption: Option<String>,
        lines: &mut dyn Iterator<Item = Prose>,
    ) -> io::Result<()> {
        if let Some(caption) = caption {
            writeln!(self.out, "{caption}\n")?;
        }
        writeln!(self.out, "```text")?;
        for line in lines {
            writeln!(self.out, "{}", line.trimmed().spelled(self.charset))?;
        }
        writeln!(self.out, "```\n")
    }

    fn program(&mut self, lines: &[String]) -> io::Result<()> {
        writeln!(self.out, "```python\n{}\n```\n", lines.join("\n"))
    }

    fn charset(&self) -> Charset {
        self.charset
    }
}

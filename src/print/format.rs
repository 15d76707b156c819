//! The formats that can be written, and the endings of file names that ask for them.

use std::path::Path;

use super::Paper;
use crate::text::listed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Markdown,
    Latex,
    Html,
    Gift,
    Python,
    Svg,
    Csv,
}

/// The ending of a file's name asks for a format that is not on offer.
#[derive(Debug, thiserror::Error)]
#[error("this cannot be written as .{ending}; {way}")]
pub struct Unwritable {
    ending: String,
    way: String,
}

/// Endings of formats that the tutor never writes. Each has the format to write instead, and how to
/// convert that.
const BEYOND_REACH: [(&[&str], Format, &str); 6] = [
    (&["pdf", "ps", "dvi"], Format::Latex, "run pdflatex on it for a PDF"),
    (&["pdf"], Format::Html, "print it from a browser"),
    (
        &["doc", "docx", "odt", "rtf", "ppt", "pptx", "odp"],
        Format::Markdown,
        "convert it with pandoc",
    ),
    (&["xls", "xlsx", "ods"], Format::Csv, "open that in a spreadsheet"),
    (&["xls", "xlsx", "ods", "csv", "xml"], Format::Json, "convert that"),
    (&["png", "jpg", "jpeg", "gif"], Format::Svg, "put that picture on your slide or convert it"),
];

impl Format {
    const ALL: [Self; 9] = [
        Self::Text,
        Self::Json,
        Self::Markdown,
        Self::Latex,
        Self::Html,
        Self::Gift,
        Self::Python,
        Self::Svg,
        Self::Csv,
    ];

    /// The format's name as an option, its endings with the usual ending first, and its name in a
    /// sentence.
    fn words(self) -> (&'static str, &'static [&'static str], &'static str) {
        match self {
            Self::Text => ("text", &["txt"], "text"),
            Self::Json => ("json", &["json"], "JSON"),
            Self::Markdown => ("markdown", &["md", "markdown"], "Markdown"),
            Self::Latex => ("latex", &["tex", "latex"], "LaTeX"),
            Self::Html => ("html", &["html", "htm"], "a web page"),
            Self::Gift => ("gift", &["gift"], "a question bank for Moodle"),
            Self::Svg => ("svg", &["svg"], "a picture"),
            Self::Csv => ("csv", &["csv"], "a table for a spreadsheet"),
            Self::Python => ("python", &["py"], "a Python program"),
        }
    }

    pub fn name(self) -> &'static str {
        self.words().0
    }

    pub fn ending(self) -> &'static str {
        self.words().1[0]
    }

    pub fn description(self) -> &'static str {
        self.words().2
    }

    pub fn endings(formats: &[Self]) -> String {
        listed(&Vec::from_iter(formats.iter().map(|format| format!(".{}", format.ending()))), "or")
    }

    /// The format among `offered` that the file's ending asks for. An ending such as `.log` asks
    /// for no format.
    pub fn of_file(path: &Path, offered: &[Self]) -> Result<Option<Self>, Unwritable> {
        let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let asked = Self::ALL.into_iter().find(|format| format.words().1.contains(&&*ending));
        let mut ways =
            BEYOND_REACH.iter().filter(|(endings, ..)| endings.contains(&&*ending)).peekable();
        if asked.map_or(ways.peek().is_none(), |format| offered.contains(&format)) {
            return Ok(asked);
        }
        let way = match ways.find(|(_, format, _)| offered.contains(format)) {
            Some((_, format, then)) => format!("end the name in .{}, and {then}", format.ending()),
            None => format!("end the name in {}", Self::endings(offered)),
        };
        Err(Unwritable { ending, way })
    }

    /// The kind of document that this format is. Formats such as JSON are not documents, and have
    /// their own writers.
    pub fn paper(self) -> Paper {
        match self {
            Self::Markdown => Paper::Markdown,
            Self::Latex => Paper::Latex,
            Self::Python => Paper::Python,
            Self::Text | Self::Json | Self::Html | Self::Gift | Self::Svg | Self::Csv => {
                Paper::Text
            }
        }
    }
}

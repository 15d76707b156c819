//! Text whose pieces each carry a role.

use std::fmt::{self, Display};

use textwrap::{Options, WordSeparator, WordSplitter};
use unicode_width::UnicodeWidthStr;

use super::line_breaks::unbreakable_pieces;
use super::{Charset, Press};

/// What a piece of text is. Each role has one look, on the board and in sentences alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    Strong,
    /// Earlier rows, labels and rulers.
    Faint,
    Window,
    Lead,
    ZeroDivisor,
    Appended,
    /// The leading 0 that a row cancels.
    Dropped,
    PulledDown,
    /// The pulled-down bit's way from the dividend to its place.
    Path,
    Flipped,
    Remainder,
    Cursor,
    Good,
    Bad,
    /// A wrong column, or a verdict that must not be overlooked.
    Alarm,
}

impl Role {
    pub fn on(self, text: impl Display) -> Span {
        Span { text: text.to_string(), role: self, press: None }
    }
}

/// A piece of text in one role.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    pub role: Role,
    pub press: Option<Press>,
}

impl Span {
    pub fn pressing(self, press: impl Into<Press>) -> Self {
        Self { press: Some(press.into()), ..self }
    }

    fn with_text(&self, text: impl Into<String>) -> Self {
        Self { text: text.into(), ..*self }
    }
}

/// A paragraph, or one line of a drawing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prose(Vec<Span>);

/// Joins strings, spans and other prose.
macro_rules! prose {
    ($($piece:expr),* $(,)?) => {
        $crate::text::Prose::default()$(.and($piece))*
    };
}
pub(crate) use prose;

impl Prose {
    pub fn push(&mut self, role: Role, text: &str) {
        match self.0.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.role == role && last.press.is_none() => last.text.push_str(text),
            _ => self.0.push(role.on(text)),
        }
    }

    pub fn append(&mut self, more: impl Into<Self>) {
        for span in more.into().0 {
            match self.0.last_mut() {
                Some(last) if (last.role, last.press) == (span.role, span.press) => {
                    last.text.push_str(&span.text)
                }
                _ => self.0.push(span),
            }
        }
    }

    pub fn and(mut self, more: impl Into<Self>) -> Self {
        self.append(more);
        self
    }

    /// The whole text does this when it is pressed.
    pub fn pressing(self, press: impl Into<Press> + Copy) -> Self {
        Self(self.0.into_iter().map(|span| span.pressing(press)).collect())
    }

    /// The first `word` in the text does this when it is pressed.
    pub fn pressing_on(self, word: &str, press: impl Into<Press> + Copy) -> Self {
        let Some(start) = self.to_string().find(word) else { return self };
        let end = start + word.len();
        prose![self.slice(0, start), self.slice(start, end).pressing(press), self.after(end)]
    }

    pub fn in_role(self, role: Role) -> Self {
        Self(self.0.into_iter().map(|span| Span { role, ..span }).collect())
    }

    /// The parts that are not empty, with a space between them.
    pub fn joined(parts: impl IntoIterator<Item = Self>) -> Self {
        let parts = parts.into_iter().filter(|part| !part.is_empty());
        parts.reduce(|text, part| text.and(" ").and(part)).unwrap_or_default()
    }

    pub fn pad_to(&mut self, width: usize) {
        let missing = width.saturating_sub(self.width());
        self.push(Role::Plain, &" ".repeat(missing));
    }

    pub fn padded(mut self, width: usize) -> Self {
        self.pad_to(width);
        self
    }

    /// Takes off the blanks at the end, unless they are part of a highlight.
    pub fn trimmed(mut self) -> Self {
        while let Some(last) = self
            .0
            .last_mut()
            .filter(|last| matches!(last.role, Role::Plain | Role::Faint | Role::Strong))
        {
            last.text.truncate(last.text.trim_end_matches(' ').len());
            if !last.text.is_empty() {
                break;
            }
            self.0.pop();
        }
        self
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn width(&self) -> usize {
        self.0.iter().map(|span| span.text.width()).sum()
    }

    pub fn spelled(&self, charset: Charset) -> Self {
        let spell = |span: &Span| span.with_text(charset.spell(&span.text));
        Self(self.0.iter().map(spell).collect())
    }

    /// Lines of at most `width` terminal cells. A line break in the text starts a new one.
    pub fn wrap(&self, width: usize, charset: Charset) -> Vec<Self> {
        let spelled = self.spelled(charset);
        let plain = spelled.to_string();
        let options = Options::new(width.max(2))
            .word_separator(WordSeparator::Custom(unbreakable_pieces))
            .word_splitter(WordSplitter::NoHyphenation);
        let mut end = 0;
        let cut = |line: std::borrow::Cow<'_, str>| {
            let start = end + plain[end..].find(line.as_ref()).unwrap_or(0);
            end = start + line.len();
            spelled.slice(start, end)
        };
        textwrap::wrap(&plain, options).into_iter().map(cut).collect()
    }

    /// Like [`Self::wrap`], after `label` and with later lines indented to match it.
    pub fn hang(&self, label: Self, width: usize, charset: Charset) -> Vec<Self> {
        let mut label = label.spelled(charset);
        let indent = label.width();
        let lines = self.wrap(width.saturating_sub(indent), charset);
        let line_up = |line: Self| std::mem::take(&mut label).padded(indent).and(line);
        lines.into_iter().map(line_up).collect()
    }

    /// The pieces between the separators.
    pub fn split(&self, separator: &str) -> Vec<Self> {
        let mut start = 0;
        let cut = |piece: &str| {
            let own = start;
            start = own + piece.len() + separator.len();
            self.slice(own, own + piece.len())
        };
        self.to_string().split(separator).map(cut).collect()
    }

    /// What follows the first `bytes` bytes.
    pub fn after(&self, bytes: usize) -> Self {
        self.slice(bytes, usize::MAX)
    }

    fn slice(&self, start: usize, end: usize) -> Self {
        let mut slice = Self::default();
        let mut offset = 0;
        for span in &self.0 {
            let inside = |at: usize| at.saturating_sub(offset).min(span.text.len());
            let text = span.text.get(inside(start)..inside(end));
            slice.append(span.with_text(text.unwrap_or_default()));
            offset += span.text.len();
        }
        slice
    }
}

impl Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| f.write_str(&span.text))
    }
}

impl From<Span> for Prose {
    fn from(span: Span) -> Self {
        Self(Vec::from_iter((!span.text.is_empty()).then_some(span)))
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        Role::Plain.on(text).into()
    }
}

impl From<String> for Prose {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl<T: Into<Self>> From<Option<T>> for Prose {
    fn from(piece: Option<T>) -> Self {
        piece.map(Into::into).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_keeps_roles_and_counts_wide_characters_twice() {
        let lines = prose!["巡回冗長 is ", Role::Window.on("10 01")].wrap(6, Charset::Unicode);
        let expected = [prose!["巡回冗"], prose!["長 is"], prose![Role::Window.on("10 01")]];
        assert_eq!(lines, expected);
    }
}

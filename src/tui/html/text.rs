//! Running text, in which a key's name is a button.

use html_escape::{encode_double_quoted_attribute, encode_text};
use ratatui::style::Modifier;

use super::Html;
use crate::text::{Press, Prose, Role, Span, colour_name, spoken};
use crate::tui::keymap::button_name;
use crate::tui::settings::Controls;

/// The style sheet's class for each shape.
const SHAPES: [(Modifier, &str); 5] = [
    (Modifier::BOLD, "b"),
    (Modifier::ITALIC, "i"),
    (Modifier::UNDERLINED, "u"),
    (Modifier::CROSSED_OUT, "s"),
    (Modifier::REVERSED, "r"),
];

impl Html {
    pub fn plain(&self, text: &str) -> String {
        encode_text(&self.charset.spell(text)).into_owned()
    }

    /// From the first word that a screen reader would misread to the last such word, it gets other words.
    pub fn readable(&self, text: &str) -> String {
        let said = spoken(text);
        if said == text {
            return self.plain(text);
        }
        let start = bytes_alike(text.chars(), said.chars());
        // The x of x³ goes with its power, or a browser may join the two words.
        let start = text[..start].trim_end_matches(char::is_alphabetic).len();
        let end = bytes_alike(text[start..].chars().rev(), said[start..].chars().rev());
        let middle =
            said_as(&said[start..said.len() - end], &self.plain(&text[start..text.len() - end]));
        [self.plain(&text[..start]), middle, self.plain(&text[text.len() - end..])].concat()
    }

    pub(super) fn running(&self, text: &Prose) -> String {
        let runs = text.spans().chunk_by(|one, other| one.press == other.press);
        runs.map(|spans| self.run(spans)).collect()
    }

    /// Bits with several looks, such as an answer with its wrong bit marked, are said as a whole.
    fn joined(&self, parts: &[Span]) -> String {
        if let [span] = parts {
            return self.styled(span.role, &self.readable(&span.text));
        }
        let text = String::from_iter(parts.iter().map(|span| &*span.text));
        let shown = parts.iter().map(|span| self.styled(span.role, &self.plain(&span.text)));
        said_as(&spoken(&text), &String::from_iter(shown))
    }

    /// Spans that all do the same when they are pressed.
    fn run(&self, spans: &[Span]) -> String {
        let is_one_number = |one: &Span, other: &Span| {
            one.text.ends_with(['0', '1']) && other.text.starts_with(['0', '1'])
        };
        let text: String = spans.chunk_by(is_one_number).map(|parts| self.joined(parts)).collect();
        let Some(press) = spans[0].press else { return text };
        let works = self.keymap.allows(press);
        let (Press::Action(action) | Press::Below(action)) = press else {
            return match works {
                // A screen reader pauses at the colon after the choice's number.
                true => {
                    let text = text.replacen("</span>", "</span><span data-said=\":\"></span>", 1);
                    format!("<button class=\"choice\"{}>{text}</button>", pressing(press))
                }
                false => text,
            };
        };
        let name = button_name(action);
        // A screen reader keeps most keys for itself, so it says the button's name first.
        let key = String::from_iter(spans.iter().map(|span| &*span.text));
        let said = if name.contains(&key) && key.len() > 1 {
            name.to_owned()
        } else {
            format!("{name} or {key}")
        };
        let button = |label: &str, html: &str| {
            format!(
                "<button class=\"key\"{}{}>{html}</button>",
                attribute("aria-label", label),
                pressing(press)
            )
        };
        match (self.controls, works) {
            (Controls::Keyboard, true) => button(&said, &said_as(&said, &text)),
            (Controls::Keyboard, false) => said_as(&said, &text),
            (_, true) => button(name, name),
            (_, false) => format!("<b>{name}</b>"),
        }
    }

    /// The name of a button's key, for a person who has keys.
    pub(super) fn key(&self, name: &str) -> String {
        match self.controls {
            Controls::Keyboard => format!("<kbd aria-hidden=\"true\">{}</kbd> ", self.plain(name)),
            Controls::Touch | Controls::NextAndBack => String::new(),
        }
    }

    pub(super) fn styled(&self, role: Role, html: &str) -> String {
        let style = self.theme.style(role);
        let shapes = SHAPES.iter().filter(|(shape, _)| style.add_modifier.contains(*shape));
        match Vec::from_iter(shapes.map(|(_, class)| *class).chain(colour_name(style))).join(" ") {
            classes if classes.is_empty() => html.to_owned(),
            classes => format!("<span class=\"{classes}\">{html}</span>"),
        }
    }
}

/// The attribute that the page's script gives back when the element is pressed.
pub(super) fn pressing(press: impl Into<Press>) -> String {
    attribute("data-press", &serde_json::to_string(&press.into()).unwrap_or_default())
}

pub(super) fn attribute(name: &str, value: &str) -> String {
    format!(" {name}=\"{}\"", encode_double_quoted_attribute(value))
}

/// The style sheet gives a screen reader the attribute's words in place of the text.
fn said_as(words: &str, html: &str) -> String {
    format!(
        "<span{}><span aria-hidden=\"true\">{html}</span></span>",
        attribute("data-said", words)
    )
}

fn bytes_alike(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|(c, _)| c.len_utf8()).sum()
}

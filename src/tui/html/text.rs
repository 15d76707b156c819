//! Running text, in which a key's name is a button.

use html_escape::{encode_double_quoted_attribute, encode_text};
use ratatui::style::Modifier;

use super::Html;
use crate::text::{Press, Prose, Role, Span, colour_name};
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

    pub(super) fn running(&self, text: &Prose) -> String {
        let runs = text.spans().chunk_by(|one, other| one.press == other.press);
        runs.map(|spans| self.run(spans)).collect()
    }

    /// Spans that all do the same when they are pressed.
    fn run(&self, spans: &[Span]) -> String {
        let written = |span: &Span| self.styled(span.role, &self.plain(&span.text));
        let text: String = spans.iter().map(written).collect();
        let Some(press) = spans[0].press else { return text };
        let works = self.keymap.allows(press);
        let (Press::Action(action) | Press::Below(action)) = press else {
            return match works {
                true => format!("<button class=\"choice\"{}>{text}</button>", pressing(press)),
                false => text,
            };
        };
        let name = button_name(action);
        let (open, close) = (format!("<button class=\"key\"{}>", pressing(press)), "</button>");
        match (self.controls, works) {
            (Controls::Keyboard, true) if text.contains(name) => format!("{open}{text}{close}"),
            (Controls::Keyboard, true) => {
                format!("{open}{text}<span data-said=\" {name}\"></span>{close}")
            }
            (Controls::Keyboard, false) => text,
            (_, true) => format!("{open}{name}{close}"),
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

//! Places to type and to choose, as the browser's own fields.

use html_escape::encode_text;

use super::text::{attribute, pressing};
use super::{Html, when};
use crate::text::Press;
use crate::tui::contents::{Entry, EntryKind};

/// A phone must not correct or complete bits.
const AS_TYPED: &str =
    " autocomplete=\"off\" autocapitalize=\"off\" autocorrect=\"off\" spellcheck=\"false\"";
/// A field of a form grows with its text up to this many lines.
const MOST_FIELD_ROWS: usize = 5;
const LEAST_WORKING_ROWS: usize = 10;

impl Html {
    pub(super) fn answer(&self, entry: &Entry, check: &str) -> String {
        let mode = if matches!(entry.kind, EntryKind::Digits) { "numeric" } else { "text" };
        format!(
            "{}<div id=\"answering\"><label for=\"answer\">{}</label> <input{} inputmode=\"{mode}\" enterkeyhint=\"go\"{}>{check}</div>",
            self.echo("answer", entry),
            entry.label,
            typed_into("answer", entry),
            attribute("value", &entry.text)
        )
    }

    pub(super) fn field(&self, index: usize, entry: &Entry) -> String {
        let (id, label) = (format!("field-{index}"), entry.label);
        let lines = entry.text.split('\n').count();
        // A dump or a working may be pasted, and only a text area keeps its lines.
        let text_area = |more: String| {
            let (attributes, focus) = (typed_into(&id, entry), pressing(Press::Field(index)));
            format!("<textarea{attributes}{focus}{more}>\n{}</textarea>", encode_text(&entry.text))
        };
        let control = match &entry.kind {
            EntryKind::Choice(names) => return self.choice(index, entry, names),
            EntryKind::Digits | EntryKind::Text => {
                let rows = lines.max(entry.text.len().div_ceil(self.columns)).min(MOST_FIELD_ROWS);
                text_area(format!(" rows=\"{rows}\" enterkeyhint=\"go\""))
            }
            EntryKind::Lines(line) => {
                let rows = (lines + 1).max(LEAST_WORKING_ROWS);
                format!(
                    "<div class=\"working\"><pre aria-hidden=\"true\">{}</pre>{}</div>",
                    (1..=lines).map(|number| format!("{number}\n")).collect::<String>(),
                    text_area(format!(" rows=\"{rows}\" wrap=\"off\" data-line=\"{line}\""))
                )
            }
        };
        let echo = self.echo(&id, entry);
        format!("<div class=\"field\"><label for=\"{id}\">{label}</label>{control}{echo}</div>")
    }

    fn choice(&self, field: usize, entry: &Entry, names: &[&str]) -> String {
        let id = format!("field-{field}");
        let radio = |(index, name): (usize, &&str)| {
            let is_chosen = *name == entry.text;
            format!(
                "<label><input type=\"radio\" id=\"{id}-{index}\" name=\"{id}\"{}{}{}> {name}</label>",
                when(is_chosen, " checked"),
                when(is_chosen && entry.is_current, " class=\"current\""),
                pressing(Press::Choice { field, index })
            )
        };
        format!(
            "<fieldset class=\"field\" aria-describedby=\"{id}-echo\"><legend>{}</legend>{}{}</fieldset>",
            entry.label,
            names.iter().enumerate().map(radio).collect::<String>(),
            self.echo(&id, entry)
        )
    }

    fn echo(&self, id: &str, entry: &Entry) -> String {
        let (Ok(text) | Err(text)) = &entry.echo;
        format!("<p id=\"{id}-echo\" class=\"echo\">{}</p>", self.running(text))
    }
}

fn typed_into(id: &str, entry: &Entry) -> String {
    format!(
        " id=\"{id}\" aria-describedby=\"{id}-echo\"{AS_TYPED}{}{}{}",
        when(entry.is_current, " class=\"current\""),
        when(entry.is_selected, " data-selected"),
        when(entry.echo.is_err(), " aria-invalid=\"true\"")
    )
}

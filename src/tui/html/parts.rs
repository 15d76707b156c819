//! Words, facts, passages and lists.

use super::text::{attribute, pressing};
use super::{Html, when};
use crate::text::{Bar, Passage, Press, Prose, lay_out, spoken};
use crate::tui::contents::{Part, Picture};
use crate::tui::keymap::key_name;
use crate::tui::widgets::list::Row;

/// On a phone, a table's entry of more characters than this stands under its name, and not beside it.
const WORDY: usize = 90;

impl Html {
    /// `check` is the button that stands beside an answer.
    pub fn parts(&self, parts: &[Part], check: &str) -> String {
        let part = |part: &Part| match part {
            Part::Heading(text) => format!("<h2>{}</h2>", self.running(text)),
            Part::Paragraph(text) => self.paragraphs(text),
            Part::Remark(text) => format!("<div class=\"remark\">{}</div>", self.paragraphs(text)),
            Part::Passage(passage) => self.passage(passage),
            Part::Figure(picture) => self.figure("aside", picture),
            Part::Description(items) => items.iter().map(|item| description(item)).collect(),
            Part::Facts(facts) => self.facts(facts),
            Part::List { rows, selected } => self.list(rows, *selected),
            Part::Answer(entry) => self.answer(entry, check),
            Part::Field(index, entry) => self.field(*index, entry),
        };
        let join = |is_wanted: fn(&Part) -> bool| {
            Vec::from_iter(parts.iter().filter(|part| is_wanted(part)).map(part)).join("\n")
        };
        // The answer keeps its place among the elements, or a phone would put its keyboard away.
        format!(
            "<div>{}</div>{}{}",
            join(|part| !matches!(part, Part::Answer(_) | Part::Facts(_))),
            join(|part| matches!(part, Part::Answer(_))),
            join(|part| matches!(part, Part::Facts(_)))
        )
    }

    fn paragraphs(&self, text: &Prose) -> String {
        let paragraph = |text: &Prose| {
            let lines = text.split("\n");
            let line = |line: &Prose| format!("<span class=\"line\">{}</span>", self.running(line));
            match lines.len() {
                1 => format!("<p>{}</p>", self.running(text)),
                _ => format!("<p>{}</p>", Vec::from_iter(lines.iter().map(line)).join("\n")),
            }
        };
        text.split("\n\n").iter().filter(|text| !text.is_empty()).map(paragraph).collect()
    }

    fn passage(&self, passage: &Passage) -> String {
        match passage {
            Passage::Heading(text) => format!("<h2>{}</h2>", self.readable(text)),
            Passage::Paragraph(text) => self.paragraphs(text),
            Passage::Table(rows) => {
                let pair = |(term, meaning): &(Prose, Prose)| {
                    format!("<dt>{}</dt><dd>{}</dd>", self.running(term), self.running(meaning))
                };
                let is_wordy = rows.iter().any(|(_, meaning)| meaning.width() > WORDY);
                let (class, pairs) =
                    (when(is_wordy, " class=\"wordy\""), rows.iter().map(pair).collect::<String>());
                when(!rows.is_empty(), &format!("<dl{class}>{pairs}</dl>")).to_owned()
            }
            Passage::Chart(bars) => {
                let rows: String = bars.iter().map(|bar| self.bar(bar)).collect();
                format!("<table class=\"chart\">{rows}</table>")
            }
            Passage::Listing(listing) => {
                let lines = lay_out(std::slice::from_ref(passage), self.columns, self.charset);
                self.figure("aside", &Picture::of(lines)) + &description(&listing.description())
            }
        }
    }

    fn facts(&self, facts: &[[Prose; 3]]) -> String {
        let row = |fact: &[Prose; 3]| {
            let [label, value, note] = fact.each_ref().map(|text| self.running(text));
            let tag = if label.is_empty() { "td" } else { "th" };
            format!("<tr><{tag}>{label}</{tag}><td>{value}</td><td>{note}</td></tr>")
        };
        format!("<table class=\"facts\">{}</table>", facts.iter().map(row).collect::<String>())
    }

    fn bar(&self, bar: &Bar) -> String {
        let track = bar.share.map(|share| {
            let filled = format!("<div style=\"width: {:.2}%\"></div>", 100.0 * share);
            format!("<div class=\"track\">{}</div>", when(share > 0.0, &filled))
        });
        let [label, part, whole, note] =
            [&bar.label, &bar.part, &bar.whole, &bar.note].map(|text| self.plain(text));
        format!(
            "<tr><td>{label}</td><td>{part} of {whole}</td><td>{}</td><td class=\"grey\">{note}</td></tr>",
            track.unwrap_or_default()
        )
    }

    fn list(&self, rows: &[Row], selected: usize) -> String {
        let item = |(index, row): (usize, &Row)| {
            let key = row.shortcut.map(|action| self.key(&key_name(action, self.charset)));
            format!(
                "<li><button id=\"row-{index}\" class=\"row{}\"{}><span class=\"label\">{}</span> {}<small>{}</small></button></li>",
                when(index == selected, " current"),
                pressing(Press::Row(index)),
                self.plain(&row.label),
                key.unwrap_or_default(),
                self.readable(&row.detail)
            )
        };
        format!("<ul>{}</ul>", rows.iter().enumerate().map(item).collect::<String>())
    }
}

/// A paragraph that is heard and not seen.
fn description(text: &str) -> String {
    when(
        !text.is_empty(),
        &format!("<p class=\"unseen\"{}></p>", attribute("data-said", &spoken(text))),
    )
    .to_owned()
}

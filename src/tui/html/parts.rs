//! Words, facts, passages and lists.

use super::text::pressing;
use super::{Html, when};
use crate::text::{Bar, Passage, Press, Prose, lay_out};
use crate::tui::contents::{Part, Picture};
use crate::tui::keymap::key_name;
use crate::tui::widgets::list::Row;

impl Html {
    /// `check` is the button that stands beside an answer.
    pub fn parts(&self, parts: &[Part], check: &str) -> String {
        let part = |part: &Part| match part {
            Part::Heading(text) => format!("<h2>{}</h2>", self.running(text)),
            Part::Paragraph(text) => self.paragraphs(text),
            Part::Remark(text) => format!("<div class=\"remark\">{}</div>", self.paragraphs(text)),
            Part::Passage(passage) => self.passage(passage),
            Part::Figure(picture) => self.figure("aside", picture),
            Part::Facts(facts) => self.table("facts", facts.iter().map(|fact| &fact[..])),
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
            Passage::Heading(text) => format!("<h2>{}</h2>", self.plain(text)),
            Passage::Paragraph(text) => self.paragraphs(text),
            Passage::Table(rows) => {
                let rows = Vec::from_iter(rows.iter().cloned().map(<[Prose; 2]>::from));
                self.table("pairs", rows.iter().map(|row| &row[..]))
            }
            Passage::Chart(bars) => {
                let rows: String = bars.iter().map(|bar| self.bar(bar)).collect();
                format!("<table class=\"chart\">{rows}</table>")
            }
            Passage::Listing(_) => {
                let lines = lay_out(std::slice::from_ref(passage), self.columns, self.charset);
                self.figure("aside", &Picture::of(lines))
            }
        }
    }

    /// The first cell of each row is its label.
    fn table<'a>(&self, class: &str, rows: impl Iterator<Item = &'a [Prose]>) -> String {
        let cell = |(index, text): (usize, &Prose)| match index {
            0 if !text.is_empty() => format!("<th scope=\"row\">{}</th>", self.running(text)),
            _ => format!("<td>{}</td>", self.running(text)),
        };
        let row = |cells: &[Prose]| {
            format!("<tr>{}</tr>", cells.iter().enumerate().map(cell).collect::<String>())
        };
        match rows.map(row).collect::<String>() {
            rows if rows.is_empty() => rows,
            rows => format!("<table class=\"{class}\">{rows}</table>"),
        }
    }

    fn bar(&self, bar: &Bar) -> String {
        let track = bar.share.map(|share| {
            let filled = format!("<div style=\"width: {:.2}%\"></div>", 100.0 * share);
            format!("<div class=\"track\">{}</div>", when(share > 0.0, &filled))
        });
        let [label, part, whole, note] =
            [&bar.label, &bar.part, &bar.whole, &bar.note].map(|text| self.plain(text));
        format!(
            "<tr><th scope=\"row\">{label}</th><td>{part} of {whole}</td><td>{}</td><td class=\"grey\">{note}</td></tr>",
            track.unwrap_or_default()
        )
    }

    fn list(&self, rows: &[Row], selected: usize) -> String {
        let item = |(index, row): &(usize, &Row)| {
            let key = row.shortcut.map(|action| self.key(&key_name(action, self.charset)));
            format!(
                "<li><button id=\"row-{index}\" class=\"row{}\"{}><span class=\"label\">{}</span> {}<small>{}</small></button></li>",
                when(*index == selected, " current"),
                pressing(Press::Row(*index)),
                self.plain(&row.label),
                key.unwrap_or_default(),
                self.plain(&row.detail)
            )
        };
        let group = |rows: &[(usize, &Row)]| {
            let heading = format!("<h2>{}</h2>", rows[0].1.group);
            let items: String = rows.iter().map(item).collect();
            format!("{}<ul>{items}</ul>", when(!rows[0].1.group.is_empty(), &heading))
        };
        let rows = Vec::from_iter(rows.iter().enumerate());
        rows.chunk_by(|(_, one), (_, other)| one.group == other.group).map(group).collect()
    }
}

//! A lesson's own text, made harmless: paragraphs, lists, stressed words and drawings.

use unicode_width::UnicodeWidthChar;

use crate::text::{Prose, Role, harmless};

/// The widest and tallest drawing that leaves room for words on the smallest screen.
const LARGEST_DRAWING: (usize, usize) = (38, 6);

pub(super) fn one_line(text: &str) -> String {
    harmless(&text.split_ascii_whitespace().collect::<Vec<&str>>().join(" "))
}

/// Running text in which `**stressed**` words stand out.
pub(super) fn running_text(text: &str) -> Prose {
    marked(&reflowed(text), Role::Strong)
}

/// The `**` of `x**3` follows a letter, so it opens nothing.
fn marked(mut text: &str, role: Role) -> Prose {
    let mut prose = Prose::default();
    while let Some((before, after)) = text.split_once("**") {
        let opens = !before.ends_with(|c: char| c.is_ascii_alphabetic()) && !after.starts_with(' ');
        prose.push(Role::Plain, before);
        let (role, piece, rest) = match after.split_once("**").filter(|_| opens) {
            Some((inside, rest)) => (role, inside, rest),
            None => (Role::Plain, "**", after),
        };
        prose.push(role, piece);
        text = rest;
    }
    prose.and(text)
}

/// Lines run together, as in Markdown: a blank line starts a paragraph, and `- ` or `1. ` a line of a list.
pub(super) fn reflowed(text: &str) -> String {
    let is_wide = |c: Option<char>| c.and_then(UnicodeWidthChar::width) == Some(2);
    let mut flowed = String::new();
    let (mut after_blank, mut items) = (false, 0);
    let lines: Vec<&str> = text.trim().lines().map(str::trim).collect();
    for (index, line) in lines.iter().enumerate() {
        // A sentence may wrap just before a number, so a list must count up from 1.
        let starts_a_list =
            is_item(line, 1) && lines[index..].iter().any(|later| is_item(later, 2));
        let is_numbered = starts_a_list || items > 0 && is_item(line, items + 1);
        items = if starts_a_list { 1 } else { items + usize::from(is_numbered) };
        if !line.is_empty() {
            flowed += match flowed.chars().last() {
                None => "",
                Some(_) if after_blank => "\n\n",
                Some(_) if line.starts_with("- ") || is_numbered => "\n",
                last if is_wide(last) && is_wide(line.chars().next()) => "",
                Some(_) => " ",
            };
            flowed += &harmless(&line.replace('\t', " "));
        }
        after_blank = line.is_empty();
    }
    flowed
}

fn is_item(line: &str, number: usize) -> bool {
    line.strip_prefix(&number.to_string())
        .is_some_and(|rest| rest.starts_with(". ") || rest.starts_with(") "))
}

/// Lines that are shown as they were typed. Each `_` is a place for one bit of an answer.
#[derive(Clone, Debug)]
pub struct Drawing {
    lines: Vec<Prose>,
    /// What a screen reader says in place of the lines.
    pub description: String,
}

impl Drawing {
    pub(super) fn read(text: &str, description: Option<&str>) -> Result<Self, String> {
        let line =
            |line: &str| marked(&harmless(&line.trim_end().replace('\t', " ")), Role::Cursor);
        let lines: Vec<Prose> =
            text.trim_end().trim_start_matches('\n').lines().map(line).collect();
        let (width, height) = LARGEST_DRAWING;
        if lines.len() > height || lines.iter().any(|line| line.width() > width) {
            return Err(format!(
                "a picture is past the limit of {height} lines of {width} columns"
            ));
        }
        Ok(Self { description: description.map_or_else(|| read_aloud(&lines), one_line), lines })
    }

    /// With `bits` in the first places.
    pub fn filled(&self, bits: &str) -> Vec<Prose> {
        let mut bits = bits.chars().filter(|c| *c != ' ');
        let fill = |line: &Prose| {
            let mut filled = Prose::default();
            for span in line.spans() {
                for c in span.text.chars() {
                    let bit = (c == '_').then(|| bits.next()).flatten();
                    filled.append(bit.map_or(span.role.on(c), |bit| Role::Strong.on(bit)));
                }
            }
            filled
        };
        self.lines.iter().map(fill).collect()
    }
}

/// The lines one after another, without their rules and wires.
fn read_aloud(lines: &[Prose]) -> String {
    let is_drawn = |c: char| ('\u{2500}'..='\u{257f}').contains(&c);
    let line =
        |line: &Prose| one_line(&line.to_string().replace(is_drawn, " ").replace('_', " blank "));
    let lines = Vec::from_iter(lines.iter().map(line).filter(|line| !line.is_empty()));
    format!("The picture reads: {}", lines.join("; "))
}

//! A scene's own words, fitted to the room beside its picture and paged where they must be.

use crate::text::{Charset, Prose, Role, prose};
use crate::tui::action::Action;
use crate::tui::contents::{Entry, Part};
use crate::tui::layout::Area;
use crate::tui::settings::Settings;

#[derive(Clone)]
pub struct Words {
    heading: Prose,
    text: Prose,
    choices: Option<Prose>,
    /// The tutor's feedback or hint. If the text and the remark do not both fit, the remark
    /// replaces the text.
    pub remark: Option<Prose>,
    /// A last line that is always in view, such as the answer being typed.
    pub pinned: Option<Prose>,
    /// The place to type, which a web page has in place of the pinned line.
    pub entry: Option<Entry>,
}

/// The words as lines, and which of them are in view.
pub struct Pages {
    lines: Vec<Prose>,
    pinned: Vec<Prose>,
    top: usize,
    room: usize,
}

impl Words {
    pub fn new(heading: &str, text: Prose) -> Self {
        Self {
            heading: Role::Strong.on(heading).into(),
            text,
            choices: None,
            remark: None,
            pinned: None,
            entry: None,
        }
    }

    /// With another paragraph.
    pub fn and(&self, more: impl Into<Prose>) -> Self {
        Self { text: prose![self.text.clone(), "\n\n", more], ..self.clone() }
    }

    /// With a paragraph on which keys to press, unless there are none to press.
    pub fn and_how(&self, how: Option<impl Into<Prose>>, settings: &Settings) -> Self {
        how.filter(|_| settings.can_answer()).map_or_else(|| self.clone(), |how| self.and(how))
    }

    pub fn with_choices(&self, choices: Option<Prose>) -> Self {
        Self { choices, ..self.clone() }
    }

    pub fn as_reminder(&self) -> Prose {
        prose![self.heading.clone(), "\n", self.text.to_string().replace("\n\n", "\n")]
    }

    pub fn parts(self) -> impl Iterator<Item = Part> {
        let parts = [
            Some(Part::Heading(self.heading)),
            Some(Part::Paragraph(self.text)),
            self.choices.map(Part::Paragraph),
            self.remark.map(Part::Remark),
            self.entry.map(Part::Answer).or(self.pinned.map(Part::Paragraph)),
        ];
        parts.into_iter().flatten()
    }

    pub fn in_pages(&self, area: Area, charset: Charset, top: usize) -> Pages {
        let pinned =
            self.pinned.as_ref().map_or_else(Vec::new, |line| line.wrap(area.width, charset));
        let room = area.height.saturating_sub(pinned.len()).max(1);
        let airy = |parts: &[Option<&Prose>]| {
            let blocks: Vec<Vec<Prose>> =
                parts.iter().flatten().map(|part| part.wrap(area.width, charset)).collect();
            let mut lines = blocks.join(&Prose::default());
            lines.extend((!pinned.is_empty()).then(Prose::default));
            lines
        };
        let tight = |mut lines: Vec<Prose>| {
            lines.retain(|line| !line.is_empty());
            lines
        };
        let (heading, remark) = (Some(&self.heading), self.remark.as_ref());
        let choices = self.choices.as_ref();
        let whole = airy(&[heading, Some(&self.text), choices, remark]);
        let lines = match remark {
            _ if whole.len() <= room => whole,
            Some(_) if tight(whole.clone()).len() > room => {
                let alone = airy(&[heading, remark, choices]);
                if alone.len() <= room { alone } else { tight(airy(&[remark, choices])) }
            }
            _ => tight(whole),
        };
        let top = top.min(lines.len().saturating_sub(room));
        Pages { lines, pinned, top, room }
    }
}

impl Pages {
    pub fn in_view(&self) -> Vec<Prose> {
        self.lines.iter().skip(self.top).take(self.room).chain(&self.pinned).cloned().collect()
    }

    pub fn last_top(&self) -> usize {
        self.lines.len().saturating_sub(self.room)
    }

    pub fn has_more_above(&self) -> bool {
        self.top > 0
    }

    pub fn has_more_below(&self) -> bool {
        self.top + self.room < self.lines.len()
    }

    /// The first line in view once `action` has turned the page, if it does.
    pub fn top_after(&self, action: Action) -> Option<usize> {
        match action {
            Action::Next if self.has_more_below() => Some(self.top + self.room),
            Action::Down if self.has_more_below() => Some(self.top + 1),
            Action::Back if self.has_more_above() => Some(self.top.saturating_sub(self.room)),
            Action::Up if self.has_more_above() => Some(self.top - 1),
            _ => None,
        }
    }
}

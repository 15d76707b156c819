//! A list to choose from.

pub mod draw;

use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::layout::Display;

/// Lines kept for the selection's detail when it cannot stand beside each row.
const DETAIL_LINES: usize = 2;

/// One choice, as it is shown.
#[derive(Clone)]
pub struct Row {
    pub label: String,
    /// The action whose key does the same.
    pub shortcut: Option<Action>,
    pub detail: String,
}

impl Row {
    pub fn new(label: impl Into<String>, detail: impl Into<String>) -> Self {
        Self { label: label.into(), shortcut: None, detail: detail.into() }
    }
}

/// Rows, the value that each stands for, and which one is selected.
pub struct List<T> {
    pub title: String,
    pub rows: Vec<Row>,
    values: Vec<T>,
    pub selected: usize,
}

impl<T> List<T> {
    pub fn new(title: &str, items: impl IntoIterator<Item = (Row, T)>) -> Self {
        let (rows, values) = items.into_iter().unzip();
        Self { title: title.to_owned(), rows, values, selected: 0 }
    }

    pub fn chosen(&self) -> Option<&T> {
        self.values.get(self.selected)
    }

    pub fn offers(&self) -> Vec<Offer> {
        use Action::*;
        let moves = [Up, Down, PageUp, PageDown, Top, Bottom]
            .map(|action| action.when(self.rows.len() > 1));
        let shortcuts = self
            .rows
            .iter()
            .filter_map(|row| row.shortcut)
            .filter(|action| !matches!(action, Help | Quit));
        moves
            .into_iter()
            .chain(Offer::for_the_wheel(self.selected, self.rows.len()))
            .chain([Choose.when(!self.rows.is_empty())])
            .chain(shortcuts.map(|action| action.always().unlisted()))
            .collect()
    }

    /// Moves the selection, and gives its value if the input chooses it.
    pub fn update(&mut self, input: &Input, display: Display) -> Option<&T> {
        match *input {
            Input::Action(action) => self.move_by(action, display),
            Input::Point(Press::Row(index)) if index < self.rows.len() => self.selected = index,
            _ => {}
        }
        self.chosen().filter(|_| input.action() == Some(Action::Choose))
    }

    fn move_by(&mut self, action: Action, display: Display) {
        let (len, page) = (self.rows.len().max(1), display.body().height.min(display.height) / 2);
        self.selected = match action {
            Action::Up | Action::ScrollUp => (self.selected + len - 1) % len,
            Action::Down | Action::ScrollDown => (self.selected + 1) % len,
            Action::PageUp => self.selected.saturating_sub(page),
            Action::PageDown => (self.selected + page).min(len - 1),
            Action::Top => 0,
            Action::Bottom => len - 1,
            _ => self.selected,
        };
    }
}

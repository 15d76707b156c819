//! The text area in which a student types or pastes a working.

#[cfg(test)]
mod tests;

use ratatui::style::Style;
use ratatui_textarea::{CursorMove, TextArea};

use super::findings::Findings;
use crate::teaching::working::saved::{Change, InBits, Saved};
use crate::teaching::working::{self, Ending, MarkedWorking};
use crate::teaching::{Draft, Problem, TextbookProblem};
use crate::text::{Prose, Role, TAB_STOP, Theme, harmless, prose, with_line_feeds};
use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::address::Address;
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Entry, EntryKind, Part, Title};
use crate::tui::event::{KeyCode, KeyPress};
use crate::tui::keymap::{Keymap, Typing, naming_keys};
use crate::tui::layout::Area;
use crate::tui::screen::{Draw, Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::header::{self, Status};

/// The text area counts columns in 16 bits.
const LONGEST_LINE: usize = 30_000;
const MOST_UNDONE: usize = 10_000;
/// The most bits of the data and of the key that the instructions repeat.
const MOST_BITS: usize = 24;
const KEPT: &str = "Your working is kept. To go back to it, choose Resume in the menu.";

pub struct WorkingEditor {
    problem: TextbookProblem,
    in_bits: InBits,
    text: TextArea<'static>,
    /// The saved text, as the editor last saw it.
    saved: String,
    is_changed: bool,
    /// Why the last change or the last try at marking failed. It shows until the next key.
    complaint: Option<String>,
    /// A terminal that does not mark a paste may send a line feed after each Enter.
    follows_enter: bool,
}

impl WorkingEditor {
    /// The problem's saved working comes in before the first drawing.
    pub fn new(problem: TextbookProblem) -> Self {
        Self {
            in_bits: InBits::of(&problem),
            problem,
            text: text_area(""),
            saved: String::new(),
            is_changed: false,
            complaint: None,
            follows_enter: false,
        }
    }

    /// Undo brings the earlier working back.
    pub fn replace_the_text(&mut self, text: &str) {
        self.insert(text, |text| _ = text.clear());
    }

    fn paste(&mut self, pasted: &str) {
        self.insert(pasted, |_| {});
    }

    fn insert(&mut self, pasted: &str, make_room: fn(&mut TextArea<'static>)) {
        let pasted = editable(pasted);
        self.complaint = too_large(pasted.split('\n')).map(|why| format!("Not pasted: {why}."));
        if self.complaint.is_none() {
            make_room(&mut self.text);
            self.is_changed = true;
            self.change(|text| text.insert_str(pasted));
        }
    }

    /// A change that makes the text too large is undone.
    fn change(&mut self, change: impl FnOnce(&mut TextArea<'static>) -> bool) {
        let text = &mut self.text;
        let is_changed = change(text);
        self.is_changed |= is_changed;
        let why = is_changed.then(|| too_large(text.lines().iter().map(String::as_str)));
        self.complaint = why.flatten().map(|why| format!("Not changed: {why}."));
        if self.complaint.is_some() {
            text.undo();
        }
    }

    fn press(&mut self, press: KeyPress) {
        let followed_enter =
            std::mem::replace(&mut self.follows_enter, press.key == KeyCode::Enter);
        match (press.key, press.ctrl && !press.alt) {
            (KeyCode::Char('j'), true) if followed_enter => {}
            (KeyCode::Char('j'), true) => self.paste("\n"),
            (KeyCode::Char(c), false) => self.paste(&c.to_string()),
            _ => self.change(|text| text.input(press)),
        }
    }

    fn mark(&mut self) -> Outcome {
        let text = &mut self.text;
        let marked = MarkedWorking::new(&self.problem, &text.lines().join("\n"), None);
        let line = match &marked {
            Ok(MarkedWorking { blame: Some(blame), .. }) => Some(blame.line()),
            Ok(MarkedWorking { ending: Ending::Unfinished { line, .. }, .. }) => Some(*line),
            Ok(_) => None,
            Err(unreadable) => unreadable.line,
        };
        if let Some(line) = line.and_then(|line| u16::try_from(line).ok()) {
            text.cancel_selection();
            text.move_cursor(CursorMove::Jump(line, u16::MAX));
        }
        self.complaint = marked.as_ref().err().map(|why| format!("Not marked: {why}."));
        marked.map_or(Outcome::Nothing, |marked| {
            Outcome::Open(Box::new(Findings::of_a_working(marked)))
        })
    }

    fn instructions(&self, settings: &Settings) -> Prose {
        let (presenter, label) = (self.problem.presenter(), self.problem.given_label());
        let [given, key] =
            [presenter.bits(self.problem.given()), presenter.key(self.problem.key())]
                .map(|bits| Role::Strong.on(bits.abridged(MOST_BITS)));
        let how = match settings.display.is_tall() {
            true => {
                "Type or paste your division: the dividend first, then each divisor and each result on a line of its own. The columns need not line up. Then press {}."
            }
            false => "Type or paste your division, dividend first. Then press {}.",
        };
        prose![
            label,
            " ",
            given,
            ", key ",
            key,
            ". ",
            naming_keys(how, &[Action::MarkWorking], settings.display.charset)
        ]
    }
}

fn text_area(text: &str) -> TextArea<'static> {
    let mut area = TextArea::from(text.split('\n'));
    area.set_tab_length(TAB_STOP as u8);
    area.set_hard_tab_indent(true);
    area.set_cursor_line_style(Style::new());
    area.set_line_number_style(Theme::Monochrome.style(Role::Faint));
    area.set_max_histories(MOST_UNDONE);
    area.move_cursor(CursorMove::Bottom);
    area.move_cursor(CursorMove::End);
    area
}

/// Control characters are spelled out, so that the text area never sends them to the terminal.
fn editable(text: &str) -> String {
    let spelled =
        |c: char| if matches!(c, '\n' | '\t') { c.to_string() } else { harmless(&c.to_string()) };
    with_line_feeds(text).chars().map(spelled).collect()
}

fn too_large<'a>(lines: impl Iterator<Item = &'a str> + Clone) -> Option<String> {
    let columns = |line: &str| line.len() + (TAB_STOP - 1) * line.matches('\t').count();
    let size = working::check_size(lines.clone().map(str::len).sum(), lines.clone().count());
    let too_long = "a line is too long to edit here".to_owned();
    size.err()
        .map(|why| why.to_string())
        .or((lines.map(columns).max()? > LONGEST_LINE).then_some(too_long))
}

fn clear_line(text: &mut TextArea<'_>) -> bool {
    text.cancel_selection();
    text.move_cursor(CursorMove::End);
    // In an empty line, this would join two lines.
    text.cursor().1 > 0 && text.delete_line_by_head()
}

fn move_to_cell(text: &mut TextArea<'_>, x: usize, y: usize) {
    let (top, left) = text.scroll_offset();
    let column = (usize::from(left) + x).saturating_sub(text.line_number_width().into());
    let place = text.screen_to_data(usize::from(top) + y, column);
    text.cancel_selection();
    text.move_cursor(CursorMove::Jump(place.0 as u16, place.1 as u16));
}

impl Screen for WorkingEditor {
    fn offers(&self, _: &Settings) -> Vec<Offer> {
        use Action::*;
        let clearing = [ClearLine, ClearAll].map(|action| action.when(!self.text.is_empty()));
        [MarkWorking, Close, Undo, Redo].map(Action::always).into_iter().chain(clearing).collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        self.catch_up(settings);
        match input {
            Input::Action(Action::MarkWorking) => return self.mark(),
            Input::Action(Action::Close) => {
                return Outcome::CloseWith((!self.text.is_empty()).then(|| KEPT.into()));
            }
            Input::Action(Action::ClearLine) => self.change(clear_line),
            Input::Action(Action::ClearAll) => self.change(TextArea::clear),
            Input::Action(Action::Undo) => self.change(TextArea::undo),
            Input::Action(Action::Redo) => self.change(TextArea::redo),
            Input::Point(Press::Cell { x, y }) => move_to_cell(&mut self.text, x, y),
            Input::Key(press) => self.press(press),
            Input::Paste(text) => self.paste(&text),
            Input::Text(text) => {
                self.replace_the_text(&text);
                // The host has its own undo, and whole copies of the text would pile up here.
                self.text.set_max_histories(MOST_UNDONE);
            }
            _ => {}
        }
        // Fast keys may close the editor before the next drawing.
        self.catch_up(settings);
        Outcome::Nothing
    }

    /// Saves a change, or else takes in a change that was made elsewhere.
    fn catch_up(&mut self, settings: &mut Settings) {
        if std::mem::take(&mut self.is_changed) {
            self.saved = self.text.lines().join("\n");
            let (problem, text) = (self.in_bits.clone(), self.saved.clone());
            settings.workings.change(Change::Wrote(Saved { problem, text }));
            settings.has_written = true;
        }
        let saved = settings.workings.get().text_for(&self.in_bits);
        if saved != self.saved {
            let text = editable(saved);
            let why = too_large(text.split('\n'));
            self.text = text_area(if why.is_none() { &text } else { "" });
            self.complaint = why.map(|why| format!("The saved working is not opened: {why}."));
            saved.clone_into(&mut self.saved);
        }
    }

    fn typing(&self) -> Typing {
        Typing::Lines
    }

    fn problem(&self) -> Option<Problem> {
        Some(self.problem.clone().into())
    }

    fn address(&self, _: &Settings) -> Option<Address> {
        let draft = Draft::of_textbook(&self.problem);
        Some(Address::of_command("explain").draft(&draft).flag("--editor", true))
    }

    fn own_working(&self) -> Option<String> {
        Some(self.text.lines().join("\n"))
    }

    fn is_worth_resuming(&self) -> bool {
        !self.text.is_empty()
    }
}

impl Draw for WorkingEditor {
    fn draw(&self, canvas: &mut Canvas<'_>, settings: &Settings, _: &Keymap) {
        header::draw(canvas, Title::named("Your working"), Status::Words(String::new()));
        let (body, charset) = (canvas.display.body(), canvas.display.charset);
        let words = self
            .complaint
            .as_ref()
            .map_or_else(|| self.instructions(settings), |why| Role::Bad.on(why).into());
        canvas.note_parts(|| {
            let text = &self.text;
            let entry =
                Entry::alone("Working", EntryKind::Lines(text.cursor().0), text.lines().join("\n"));
            [Part::Remark(words.clone()), Part::Field(0, entry)]
        });
        let words = words.wrap(body.for_reading().width, charset);
        canvas.lines(body, &words);
        let area = body.below(words.len() + usize::from(canvas.display.is_tall()));
        let area = Area { height: area.height - usize::from(canvas.display.is_tall()), ..area };
        canvas.widget(area, &self.text);
        canvas.targets.push((area, Press::Cell { x: 0, y: 0 }));
    }
}

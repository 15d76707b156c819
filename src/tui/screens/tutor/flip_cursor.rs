//! The cursor that damages the word in the channel.

use std::ops::Range;

use super::burst::Burst;
use crate::board::{ChannelPicture, WordInChannel};
use crate::crc::Flips;
use crate::crc::analysis::{Found, Search};
use crate::teaching::narration::Narration;
use crate::teaching::{Cause, HasChannel, TextbookProblem};
use crate::text::{Charset, prose};
use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::background::Pending;
use crate::tui::contents::Entry;
use crate::tui::keymap::naming_keys;
use crate::tui::layout::Display;
use crate::tui::screen::{Outcome, Request};
use crate::tui::settings::Settings;

/// The bit that the next flip is at, and what is being done there.
pub struct FlipCursor {
    /// The column of the written word that the view keeps in sight, also while the cursor is down.
    column: usize,
    mode: Mode,
}

enum Mode {
    Down,
    Up,
    Burst(Burst),
    Searching(Pending, Afterwards),
}

/// What follows a search.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Afterwards {
    Stay,
    /// The word was sent while the search was running.
    Send,
}

impl FlipCursor {
    pub fn resting(word: Option<WordInChannel<'_>>) -> Self {
        let first_flip = |word: WordInChannel<'_>| {
            word.presenter.numbers(word.flips.indices(), word.len()).next()
        };
        Self {
            column: word.and_then(first_flip).map_or(0, |position| position - 1),
            mode: Mode::Down,
        }
    }

    pub fn on_first_bit() -> Self {
        Self { column: 0, mode: Mode::Up }
    }

    pub fn is_up(&self) -> bool {
        !matches!(self.mode, Mode::Down)
    }

    pub fn is_choosing_a_burst(&self) -> bool {
        matches!(self.mode, Mode::Burst(_))
    }

    pub fn is_searching(&self) -> bool {
        matches!(self.mode, Mode::Searching(..))
    }

    pub fn put_down(&mut self) {
        self.mode = Mode::Down;
    }

    /// The bits under the cursor.
    pub fn columns(&self) -> Range<usize> {
        let here = self.column..self.column + 1;
        match &self.mode {
            Mode::Down => 0..0,
            Mode::Burst(burst) => burst.columns().unwrap_or(here),
            Mode::Up | Mode::Searching(..) => here,
        }
    }

    pub fn picture<'a>(&self, word: WordInChannel<'a>, display: Display) -> ChannelPicture<'a> {
        display.channel(word, self.column)
    }

    pub fn entry(&self) -> Option<Entry> {
        if let Mode::Burst(burst) = &self.mode { Some(burst.entry()) } else { None }
    }

    /// What is said in place of the channel's own narration, if anything.
    pub fn narration(&self, settings: &Settings) -> Option<Narration> {
        match &self.mode {
            Mode::Burst(burst) => Some(burst.narration(settings)),
            Mode::Searching(pending, afterwards) => {
                let text = prose![
                    pending.progress(),
                    (*afterwards == Afterwards::Send)
                        .then_some(" The word is sent when the search ends."),
                    naming_keys(" {} cancels.", &[Action::Close], Charset::Ascii)
                ];
                Some(Narration::new("Searching for a missed error…", vec![text.clone()], text))
            }
            Mode::Down | Mode::Up => None,
        }
    }

    pub fn offers(&self, word: WordInChannel<'_>) -> Vec<Offer> {
        use Action::*;
        if let Mode::Burst(burst) = &self.mode {
            return burst.offers();
        }
        let mut offers =
            Vec::from([CursorLeft, CursorRight, FlipHere, ToReceiver].map(Action::always));
        offers.extend([
            FlipRandom.when(unflipped(word) > 0),
            ClearFlips.when(!word.flips.is_empty()),
        ]);
        offers.extend(
            [CursorFirst, CursorLast, CursorPageLeft, CursorPageRight, Close].map(Action::always),
        );
        offers
    }

    /// Loads the missed error once the search has found it.
    pub fn catch_up(&mut self, textbook: &mut TextbookProblem) -> Option<Afterwards> {
        let Mode::Searching(ref pending, afterwards) = self.mode else { return None };
        let Found::Distance(distance) = pending.found()? else { return None };
        textbook.load_missed_error(distance);
        *self = Self::on_first_bit();
        Some(afterwards)
    }

    pub fn send_afterwards(&mut self) {
        if let Mode::Searching(_, afterwards) = &mut self.mode {
            *afterwards = Afterwards::Send;
        }
    }

    pub fn toggle_tampering(&mut self, textbook: &mut TextbookProblem) -> Outcome {
        self.mode = Mode::Up;
        if textbook.cause() == Cause::Tampering {
            textbook.stop_tampering();
            return Outcome::Notice("Tampering has stopped.".into());
        }
        textbook.tamper(textbook.word().column(self.column));
        Outcome::Nothing
    }

    pub fn search(&mut self, textbook: &TextbookProblem) -> Outcome {
        let (pending, job) = Pending::start(Search::Distance(textbook.code()));
        self.mode = Mode::Searching(pending, Afterwards::Stay);
        Outcome::Effect(Request::Start(job).into())
    }

    pub fn update(
        &mut self,
        input: Input,
        channel: &mut dyn HasChannel,
        settings: &mut Settings,
    ) -> Outcome {
        use Action::*;
        let word = channel.word();
        let free = word.presenter.columns(0..word.free_bits, word.len());
        match (&mut self.mode, input) {
            (Mode::Down, _) => {}
            (Mode::Up, Input::Action(Close)) => self.put_down(),
            (_, Input::Action(Close)) => self.mode = Mode::Up,
            (Mode::Burst(burst), Input::Action(Apply)) => {
                let indices =
                    word.presenter.columns(burst.columns().unwrap_or_default(), word.len());
                channel.set_flips(word.flips.with_burst(indices));
                self.mode = Mode::Up;
            }
            (Mode::Burst(burst), input) => burst.edit(&input),
            (_, Input::Point(Press::Bit(column))) => self.column = column.min(word.len() - 1),
            (_, Input::Action(FlipHere)) => return self.flip(self.column, channel),
            (_, Input::Action(FlipRandom)) => {
                let index = nth_unflipped(word.flips, settings.random_below(unflipped(word)));
                return self.flip(word.column(index), channel);
            }
            (_, Input::Action(ClearFlips)) => {
                channel.set_flips(Flips::default());
                self.mode = Mode::Up;
            }
            (_, Input::Action(AddBurst)) if !free.contains(&self.column) => return not_by_hand(),
            (_, Input::Action(AddBurst)) => {
                self.mode = Mode::Burst(Burst::new(self.column, free.end))
            }
            (_, Input::Action(action)) => {
                self.step(action, self.picture(word, settings.display).page(), word.len())
            }
            _ => {}
        }
        Outcome::Nothing
    }

    fn flip(&mut self, column: usize, channel: &mut dyn HasChannel) -> Outcome {
        *self = Self { column, mode: Mode::Up };
        let word = channel.word();
        if word.column(column) >= word.free_bits {
            return not_by_hand();
        }
        channel.set_flips(word.flips.toggled(word.column(column)));
        Outcome::Nothing
    }

    fn step(&mut self, action: Action, page: usize, len: usize) {
        let column = match action {
            Action::CursorLeft => self.column.saturating_sub(1),
            Action::CursorRight => self.column + 1,
            Action::CursorFirst => 0,
            Action::CursorLast => len,
            Action::CursorPageLeft => self.column.saturating_sub(page),
            Action::CursorPageRight => self.column + page,
            _ => self.column,
        };
        self.column = column.min(len - 1);
    }
}

fn not_by_hand() -> Outcome {
    let why = "While tampering, the check bits follow the data. Press {} to stop.";
    Outcome::Notice(naming_keys(why, &[Action::Tamper], Charset::Ascii))
}

fn unflipped(word: WordInChannel<'_>) -> usize {
    word.free_bits - word.flips.within(0..word.free_bits).len()
}

fn nth_unflipped(flips: &Flips, nth: usize) -> usize {
    flips.indices().iter().fold(nth, |column, flipped| column + usize::from(*flipped <= column))
}

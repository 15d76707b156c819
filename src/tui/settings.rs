//! The settings that hold on every screen.

use std::time::Duration;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

use crate::files::Record;
use crate::print::Format;
use crate::teaching::lessons::progress::{Move, Progress};
use crate::teaching::working::saved::Workings;
use crate::teaching::{Exercises, Level, Pace, Seed};
use crate::text::{Action, Prose, Role, prose};
use crate::tui::keymap::naming_keys;
use crate::tui::layout::Display;

/// Milliseconds to a step, from slowest to fastest.
const DELAYS: [u64; 7] = [5000, 3000, 2000, 1000, 500, 200, 50];

/// What a person has to press things with. Sentences name only what the person has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Controls {
    Keyboard,
    #[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "only a page is touched"))]
    Touch,
    /// The two buttons of a replay.
    NextAndBack,
}

/// The settings and the progress, which outlast any screen.
pub struct Settings {
    pub display: Display,
    pub pace: Pace,
    pub playing: bool,
    pub controls: Controls,
    pub progress: Record<Progress>,
    pub workings: Record<Workings>,
    /// What the worksheet form last held, so that a key is saved for the same problems.
    pub sheet_terms: Vec<String>,
    /// What the homework form last held.
    pub homework: Vec<String>,
    /// The student has written in the editor since the tutor started.
    pub has_written: bool,
    /// The format that a document was last saved in.
    pub format: Format,
    speed: usize,
    random: ChaCha8Rng,
}

impl Settings {
    pub fn new(display: Display, seed: u64) -> Self {
        Self {
            display,
            pace: Pace::default(),
            playing: false,
            controls: Controls::Keyboard,
            progress: Record::default(),
            workings: Record::default(),
            sheet_terms: Vec::new(),
            homework: Vec::new(),
            has_written: false,
            format: Format::Text,
            speed: 3,
            random: ChaCha8Rng::seed_from_u64(seed),
        }
    }

    pub fn can_answer(&self) -> bool {
        self.controls != Controls::NextAndBack
    }

    /// The sentence with each `{}` in it replaced by the key of one of the actions.
    pub fn naming(&self, sentence: &str, actions: &[Action]) -> Prose {
        naming_keys(sentence, actions, self.display.charset)
    }

    /// Of two sentences that say how to do something, the sentence for this person.
    pub fn by_keys_or_touch<'a>(&self, by_keys: &'a str, by_touch: &'a str) -> &'a str {
        if self.controls == Controls::Keyboard { by_keys } else { by_touch }
    }

    /// How to give a command where an answer can be typed, as in "type show".
    pub fn command(&self, word: &str, action: Action) -> Prose {
        prose![self.by_keys_or_touch("type ", "press "), Role::Plain.on(word).pressing(action)]
    }

    pub fn progress(&self) -> &Progress {
        self.progress.get()
    }

    pub fn record(&mut self, step: Move) {
        self.progress.change(step);
    }

    pub fn delay(&self) -> Duration {
        Duration::from_millis(DELAYS[self.speed])
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(DELAYS.len() - 1);
    }

    pub fn random(&mut self) -> u64 {
        self.random.next_u64()
    }

    pub fn fresh_seed(&mut self) -> Seed {
        Seed::fresh(self.random())
    }

    pub fn exercises(&mut self, level: Level) -> Exercises {
        Exercises::new(self.fresh_seed(), level)
    }

    pub fn random_below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound.max(1)
    }
}

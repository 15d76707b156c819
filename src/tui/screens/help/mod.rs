//! The help page, made from the keys in force on the screen under it.

mod glossary;
#[cfg(test)]
mod tests;

use super::tutor::{FlipCursor, Tutor};
use crate::text::{Passage, Prose, Role, prose};
use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::canvas::Canvas;
use crate::tui::host::Host;
use crate::tui::keymap::{Keymap, Typing, binding, is_for_a_cursor};
use crate::tui::screen::{Draw, Outcome, Screen};
use crate::tui::settings::{Controls, Settings};
use crate::tui::widgets::page::Page;

/// The keys of the screen under it, and what each look means.
pub struct Help(Page);

impl Help {
    pub fn new(tutor: Option<&Tutor>, keymap: &Keymap, host: &Host, settings: &Settings) -> Self {
        let mut passages = vec![
            Passage::Heading("What to press (the glossary is at the end)".to_owned()),
            keys(keymap, settings, |action| keymap.is_live(action)),
        ];
        let tutor = tutor.filter(|tutor| !tutor.is_flipping());
        if let Some(word) = tutor.and_then(|tutor| tutor.problem.word()) {
            let offers =
                [FlipCursor::on_first_bit().offers(word), vec![Action::AddBurst.always()]].concat();
            let is_a_task = matches!(keymap.typing, Typing::Task { .. });
            let typing = if is_a_task { keymap.typing } else { Typing::Nothing };
            let flipping = Keymap { offers, typing, ..*keymap };
            passages.extend([
                Passage::Heading("While flipping bits".to_owned()),
                keys(&flipping, settings, |_| false),
            ]);
        }
        passages.extend([Passage::Heading("On the board".to_owned()), legend()]);
        passages.extend(host.advice.iter().copied().map(Passage::paragraph));
        passages.extend([Passage::Heading("Glossary".to_owned()), glossary::glossary()]);
        Self(Page::new("Help", passages))
    }
}

impl Screen for Help {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        self.0.offers(settings.display)
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        self.0.scroll(&input, settings.display);
        Outcome::Nothing
    }
}

impl Draw for Help {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        self.0.draw(canvas);
    }
}

/// A click on the key of an action that `works` closes the help, and carries the action out.
fn keys(keymap: &Keymap, settings: &Settings, works: impl Fn(Action) -> bool) -> Passage {
    let (charset, has_keys) = (settings.display.charset, settings.controls == Controls::Keyboard);
    let offers = keymap.offers.iter().filter(|offer| has_keys || !is_for_a_cursor(offer.action));
    let rows = offers.filter_map(|offer| {
        let word = keymap.word(offer.action).map(|word| format!("{word}, then Enter"));
        let keys = keymap.keys(offer.action).map(|key| key.name(charset));
        let names = Vec::from_iter(word.into_iter().chain(keys));
        let (first, others) = names.split_first()?;
        let also = (has_keys && !others.is_empty())
            .then(|| Role::Faint.on(format!(" (also\u{a0}{})", others.join("\u{a0}"))));
        let press = if works(offer.action) { Press::Below } else { Press::Action }(offer.action);
        Some((
            prose![Role::Strong.on(first).pressing(press)],
            prose![binding(offer.action).help, also],
        ))
    });
    Passage::Table(rows.collect())
}

fn legend() -> Passage {
    let row = |sample: Prose, meaning: &str| (sample, Prose::from(meaning));
    Passage::Table(vec![
        row(prose![Role::Lead.on("1"), Role::Window.on("001")], "the window, with its lead bit"),
        row(prose!["⊕ 1101"], "XOR with the key"),
        row(prose!["⊕ ", Role::ZeroDivisor.on("0000")], "the all-zeros divisor"),
        row(prose![Role::Appended.on("000")], "the appended zeros"),
        row(prose![Role::Dropped.on("0")], "the leading 0, dropped after the XOR"),
        row(prose![Role::Path.on("↓ "), Role::PulledDown.on("0")], "the pulled-down bit"),
        row(prose![Role::Bad.on("▼ "), Role::Flipped.on("1")], "a flipped bit"),
        row(prose![Role::Remainder.on("001")], "the remainder"),
        row(prose![Role::Faint.on("…")], "bits that are out of view"),
    ])
}

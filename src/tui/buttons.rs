//! A screen's offers as buttons: which buttons there are, and where each stands.

use super::action::Action::{self, *};
use super::action::Offer;
use super::contents::{Contents, Part};
use super::keymap::{Keymap, binding, is_for_a_cursor};

/// Buttons stand in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slot {
    /// A way out, at the top of the screen.
    Corner,
    /// Beside the place for an answer.
    Answer,
    Back,
    /// The way on.
    Main,
    /// Shown if there is room, the lowest rank first.
    Tool(u8),
    /// Shown on request.
    Spare,
}

/// Among steps, a button that would do nothing just now keeps its place, so that no button moves.
pub fn of(keymap: &Keymap, contents: &Contents) -> Vec<(Slot, Action)> {
    let has_an_answer = contents.parts.iter().any(|part| matches!(part, Part::Answer(_)));
    let is_a_row = |action: Action| {
        let has_it = |part: &Part| matches!(part, Part::List { rows, .. } if rows.iter().any(|row| row.shortcut == Some(action)));
        contents.parts.iter().any(has_it)
    };
    let leads_on = |offer: &&Offer| {
        let is_a_way_on = matches!(offer.action, Apply | MarkWorking | ToReceiver)
            || matches!(offer.action, Practise | StepThrough | ShowBoard | CopyLink);
        is_a_way_on && offer.is_listed
    };
    let main = keymap.offers.iter().find(leads_on).map_or(Next, |offer| offer.action);
    let has_steps = keymap.offers.iter().any(|offer| offer.action == Back);
    let slot = |offer: &Offer| match offer.action {
        action if is_for_a_cursor(action) || is_a_row(action) => None,
        ScrollUp | ScrollDown if !offer.has_keys => None,
        // A lesson only answers Esc with advice.
        Close | Return | Menu => (offer.live && offer.is_listed).then_some(Slot::Corner),
        Check if has_an_answer => None,
        Back => Some(Slot::Back),
        action if action == main => Some(Slot::Main),
        ScrollUp | ScrollDown => offer.live.then_some(Slot::Spare),
        Help => offer.live.then_some(Slot::Tool(u8::MAX)),
        action => match binding(action).footer.filter(|_| offer.is_listed) {
            Some((_, rank)) => (offer.live || has_steps).then_some(Slot::Tool(rank)),
            None => offer.live.then_some(Slot::Spare),
        },
    };
    let mut buttons =
        Vec::from_iter((has_an_answer && main != Apply).then_some((Slot::Answer, Check)));
    for offer in &keymap.offers {
        if buttons.iter().all(|(_, action)| *action != offer.action) {
            buttons.extend(slot(offer).map(|slot| (slot, offer.action)));
        }
    }
    buttons.sort_by_key(|(slot, _)| *slot);
    buttons
}

//! The bottom line: the keys that work now, as many as fit.

use crate::text::{Charset, Prose, Role, Span, listed, prose};
use crate::tui::action::Action;
use crate::tui::keymap::{Keymap, binding, key_in_text};

/// In fewer columns, only the words that are needed most are named.
const WIDTH_FOR_EVERY_WORD: usize = 72;

pub fn line(keymap: &Keymap, width: usize, charset: Charset) -> Prose {
    use Action::*;
    if !keymap.typing.takes_words() {
        return keys(keymap, width, charset);
    }
    let wanted: &[Action] = match width {
        WIDTH_FOR_EVERY_WORD.. => &[Hint, ShowAnswer, NextScene, Menu, Quit],
        _ => &[Hint, ShowAnswer, Menu],
    };
    let words = wanted.iter().filter(|action| keymap.is_live(**action));
    let (actions, words): (Vec<Action>, Vec<&str>) =
        words.filter_map(|action| Some((*action, keymap.word(*action)?))).unzip();
    let mut rule = prose![
        "Type ",
        Role::Strong.on(listed(&words, "or")),
        ", then ",
        key_in_text(Check, charset)
    ];
    for (action, word) in actions.into_iter().zip(words) {
        rule = rule.pressing_on(word, action);
    }
    let keys = keys(keymap, width.saturating_sub(rule.width() + 2), charset);
    prose![rule, (!keys.is_empty()).then_some("  "), keys]
}

fn keys(keymap: &Keymap, width: usize, charset: Charset) -> Prose {
    let live = keymap.offers.iter().filter(|offer| offer.live && offer.is_listed);
    let mut items: Vec<(Prose, Span, u8)> = Vec::new();
    for offer in live {
        let Some(((label, rank), key)) =
            binding(offer.action).footer.zip(keymap.key_to_show(offer.action))
        else {
            continue;
        };
        let key = Role::Strong.on(key.name(charset)).pressing(offer.action);
        match items.last_mut() {
            // Two keys with one word share an entry, as in "← → move".
            Some((keys, last, _)) if last.text[1..] == *label => {
                keys.append(prose![Role::Strong.on(" "), key]);
                last.press = Some(offer.action.into());
            }
            _ => items.push((
                key.into(),
                Role::Plain.on(format!(" {label}")).pressing(offer.action),
                rank,
            )),
        }
    }
    let up_to = |last_rank: u8, last_index: usize| {
        let kept = items
            .iter()
            .enumerate()
            .filter(|(index, item)| (item.2, *index) <= (last_rank, last_index));
        kept.fold(Prose::default(), |line, (_, (keys, label, _))| {
            let gap = (!line.is_empty()).then_some("  ");
            prose![line, gap, keys.clone(), label.clone()]
        })
    };
    let mut cuts: Vec<(u8, usize)> =
        items.iter().enumerate().map(|(index, item)| (item.2, index)).collect();
    cuts.sort_unstable();
    let fitting = cuts.partition_point(|(rank, index)| up_to(*rank, *index).width() <= width);
    cuts[..fitting].last().map(|(rank, index)| up_to(*rank, *index)).unwrap_or_default()
}

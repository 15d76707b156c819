//! The channel: the words above, then the narration, then the ways to damage the word.

use std::ops::Range;

use super::Tutor;
use crate::board::{ChannelPicture, WordInChannel};
use crate::teaching::narration::Slide;
use crate::text::{Passage, Prose, Role, lay_out, prose};
use crate::tui::action::Action;
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Bit, Part, Picture};
use crate::tui::keymap::{Keymap, binding};
use crate::tui::layout::Area;
use crate::tui::widgets::footer;
use crate::tui::widgets::slide::PanelText;

const TOOLS: [Action; 5] =
    [Action::FlipRandom, Action::AddBurst, Action::MissedError, Action::Tamper, Action::Report];

pub fn draw(
    canvas: &mut Canvas<'_>,
    word: WordInChannel<'_>,
    tutor: &Tutor,
    slide: &Slide<'_>,
    keymap: &Keymap,
    beside: PanelText<'_>,
) {
    let cursor = &tutor.cursor;
    let (display, charset) = (canvas.display, canvas.display.charset);
    let arrangement =
        beside.arrange(&slide.narration, |narration| display.arrange_channel(word, narration));
    let roomy = arrangement.picture.height >= ChannelPicture::HEIGHT;
    let bits = cursor.picture(word, display);
    let height = ChannelPicture::HEIGHT - 1 - usize::from(!roomy);
    let bit = |(column, y, across): (usize, usize, Range<usize>)| Bit {
        column,
        place: Area { x: across.start, y, width: across.len(), height },
        is_flipped: word.flips.contains(word.column(column)),
        sent: word.presenter.bits(word.bits).bit(column),
    };
    let lines = bits.show(cursor.columns(), roomy, charset);
    let picture = Picture { bits: bits.places().map(bit).collect(), ..Picture::of(lines) };
    canvas.picture(arrangement.picture, picture);
    beside.note(&slide.narration, canvas);
    canvas.describe(|| {
        let at =
            cursor.columns().next().map(|column| format!("The cursor is at bit {}.", column + 1));
        [word.description()].into_iter().chain(at).collect()
    });
    canvas.note_parts(|| cursor.entry().map(Part::Answer));
    canvas.lines(arrangement.panel, &arrangement.narration);

    let (PanelText::Narration(reminder), false) = (beside, cursor.is_choosing_a_burst()) else {
        return;
    };
    let works = |action: Action| {
        let needs_a_codeword = matches!(action, Action::MissedError | Action::Tamper);
        keymap.is_live(action) && (!needs_a_codeword || tutor.problem.has_codeword())
    };
    let row = |action: Action| {
        let key = keymap.keys(action).next().filter(|_| works(action))?;
        let key = Role::Strong.on(key.name(charset)).pressing(action);
        Some((prose![key], Prose::from(binding(action).help)))
    };
    let table = Passage::Table(TOOLS.into_iter().filter_map(row).collect());
    canvas.note_parts(|| [Part::Passage(table.clone())]);
    let area = arrangement.panel.below(arrangement.narration.len());
    let reminder = reminder.map(|text| text.wrap(area.width, charset));
    if let Some(lines) = reminder.filter(|lines| lines.len() < area.height) {
        return canvas.lines(area.below(1), &lines);
    }
    let mut tools = lay_out(&[table], area.width, charset);
    if tools.len() + 2 > area.height {
        let offers = keymap.offers.iter().filter(|offer| TOOLS[1..].contains(&offer.action));
        tools = vec![footer::line(
            &Keymap {
                offers: offers
                    .map(|offer| offer.action.when(works(offer.action)).with_keys(offer.has_keys))
                    .collect(),
                ..*keymap
            },
            area.width,
            charset,
        )];
    }
    if let Some(spare) = area.height.checked_sub(tools.len()) {
        canvas.lines(area.below(if spare > 1 { (spare - 1).min(7) } else { spare }), &tools);
    }
}

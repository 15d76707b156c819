//! What must hold of every screen that any test draws: its contents say all that the terminal
//! shows, and a pointer reaches every action.

use super::driver::Driver;
use crate::text::{Action, Passage, Press, Prose, harmless, lay_out};
use crate::tui::buttons;
use crate::tui::contents::{Contents, Entry, EntryKind, Part, Title};
use crate::tui::keymap::{Keymap, Typing, button_name, is_for_a_cursor, key_name};
use crate::tui::layout::Area;
use crate::tui::widgets::list::Row;
use crate::tui::{Practice, Tutor};

/// The words that only a terminal needs, because it cuts, folds and pages.
const OF_THE_TERMINAL: &str = "crc-tutor more v cut short Answer then Enter";

/// `screen` is the drawn text.
pub fn assert_complete(driver: &Driver, screen: &str, contents: &Contents) {
    let (app, charset) = (driver.app(), driver.app().settings.display.charset);
    // A web page always has room for the full narration.
    let slide = (app.screen().find::<Tutor>().map(|tutor| tutor.slide(&app.settings)))
        .or_else(|| Some(app.screen().find::<Practice>()?.slide(&app.settings)));
    let brief = slide.map(|slide| slide.narration.brief.to_string()).unwrap_or_default();
    let tools = Vec::from_iter(app.keymap().offers.iter().map(|offer| button_name(offer.action)));
    let said = [
        text_of(contents, app.settings.display.page(0)),
        brief,
        tools.concat(),
        OF_THE_TERMINAL.to_owned(),
    ]
    .concat();
    let said = charset.spell(&said).replace(char::is_whitespace, "").to_lowercase();
    let above_the_footer = screen.rsplit_once('\n').map_or("", |(above, _)| above).to_lowercase();
    for word in above_the_footer.split(|c: char| !c.is_alphanumeric()) {
        assert!(said.contains(word), "the contents lack {word:?} of\n{screen}");
    }
}

fn text_of(contents: &Contents, page: Area) -> String {
    let lines = |lines: &[Prose]| String::from_iter(lines.iter().map(Prose::to_string));
    let entry = |Entry { label, kind, text, echo: Ok(echo) | Err(echo), .. }: &Entry| {
        let more = match kind {
            EntryKind::Choice(names) => names.concat(),
            EntryKind::Lines(_) => (1..=text.lines().count() + 1).map(|n| n.to_string()).collect(),
            EntryKind::Digits | EntryKind::Text => String::new(),
        };
        format!("{label}{}{echo}{more}", harmless(text))
    };
    let part = |part: &Part| match part {
        Part::Heading(text) | Part::Paragraph(text) | Part::Remark(text) => text.to_string(),
        Part::Passage(Passage::Paragraph(text)) => text.to_string(),
        Part::Passage(passage) => lines(&lay_out(
            std::slice::from_ref(passage),
            page.for_reading().width,
            Default::default(),
        )),
        Part::Figure(picture) => lines(&picture.lines),
        Part::Description(_) => String::new(),
        Part::Facts(facts) => lines(facts.as_flattened()),
        Part::List { rows, .. } => {
            let key = |action| key_name(action, Default::default());
            let row = |row: &Row| {
                [&*row.label, &row.detail, &row.shortcut.map(key).unwrap_or_default()].concat()
            };
            rows.iter().map(row).collect()
        }
        Part::Answer(shown) | Part::Field(_, shown) => entry(shown),
    };
    let title = match &contents.title {
        Title::Name(name, more) => format!("{name}{more}"),
        Title::Stages { names, .. } => names.concat(),
    };
    let picture = contents.picture.iter().map(|picture| lines(&picture.lines));
    let notice = contents.notice.iter().map(Prose::to_string);
    let parts = contents.parts.iter().map(part);
    [title, contents.status.clone()].into_iter().chain(picture).chain(notice).chain(parts).collect()
}

/// `targets` holds what can be clicked in the terminal.
pub fn assert_reachable(
    keymap: &Keymap,
    contents: &Contents,
    targets: &[(Area, Press)],
    screen: &str,
) {
    use Action::*;
    let buttons = buttons::of(keymap, contents);
    let is_a_target = |action: Action| targets.iter().any(|(_, press)| *press == action.into());
    let has_a_cursor = contents.picture.iter().any(|picture| !picture.bits.is_empty())
        || contents.parts.iter().any(|part| matches!(part, Part::List { .. } | Part::Field(..)));
    for offer in keymap.offers.iter().filter(|offer| offer.live) {
        let action = offer.action;
        let is_a_row = contents.parts.iter().any(|part| {
            matches!(part, Part::List { rows, .. } if rows.iter().any(|row| row.shortcut == Some(action)))
        });
        // The wheel and a drag scroll. A lesson only answers Esc with advice.
        let needs_no_button = matches!(action, Up | Down | PageUp | PageDown | Top | Bottom)
            || matches!(action, ScrollUp | ScrollDown) && !offer.has_keys
            || action == Close && !offer.is_listed
            || is_for_a_cursor(action) && has_a_cursor
            || is_a_row;
        let has_a_button = buttons.iter().any(|(_, own)| *own == action);
        assert!(needs_no_button || has_a_button, "no button for {action:?} on\n{screen}");

        // A click reaches whatever a key reaches. The menu has the help, which has every key.
        let has_a_key = keymap.keys(action).next().is_some() || keymap.word(action).is_some();
        let is_in_the_help = is_a_target(Help) || is_a_target(Menu);
        // The menu and the help are closed first. A notice may cover the footer for one press.
        let is_behind = !keymap.is_live(Help) && is_a_target(Close) || contents.notice.is_some();
        // The narrowest form has room only to be applied or closed.
        let is_for_typists =
            is_a_target(Close) && matches!(keymap.typing, Typing::Text | Typing::Choice);
        let can_be_clicked = is_a_target(action) || is_in_the_help || is_behind || is_for_typists;
        assert!(
            needs_no_button || !has_a_key || can_be_clicked,
            "no click reaches {action:?} on\n{screen}"
        );
    }
}

//! A whole screen of the web page: the header, the picture and its words, and the buttons.

use super::text::{attribute, pressing};
use super::{Html, when};
use crate::text::{Action, Press};
use crate::tui::buttons::{self, Slot};
use crate::tui::contents::{Contents, Title};
use crate::tui::keymap::button_name;

impl Html {
    /// `depth` is the number of screens that this screen covers.
    pub fn screen(&self, contents: &Contents, depth: usize) -> String {
        let buttons = buttons::of(&self.keymap, contents);
        let in_slots = |is_wanted: fn(Slot) -> bool| -> String {
            let wanted = buttons.iter().filter(|(slot, _)| is_wanted(*slot));
            wanted.map(|(slot, action)| self.button(*slot, *action)).collect()
        };
        let name = match &contents.title {
            Title::Name(name, _) => name,
            Title::Stages { .. } => "",
        };
        format!(
            r#"<div id="screen" data-depth="{depth}"{}>
<header><div class="title">{} <small>{}</small></div>{}</header>
<main tabindex="0"><div class="scene{}"><div id="words" class="words">{}</div>{}</div></main>
<footer>{}<nav class="bar{}" aria-label="Actions">{}<div id="tools">{}</div><button id="more">more</button></nav></footer>
</div>"#,
            attribute("data-name", name),
            self.title(&contents.title),
            self.plain(&contents.status),
            in_slots(|slot| slot == Slot::Corner),
            when(contents.picture.is_some(), " pictured"),
            self.parts(&contents.parts, &in_slots(|slot| slot == Slot::Answer)),
            contents
                .picture
                .iter()
                .map(|picture| self.figure("picture", picture))
                .collect::<String>(),
            self.notice(contents),
            // The menu needs the room, and has no use for the bar.
            when(
                buttons
                    .iter()
                    .all(|(slot, action)| *slot == Slot::Corner || *action == Action::Blank),
                " idle"
            ),
            in_slots(|slot| matches!(slot, Slot::Back | Slot::Main)),
            in_slots(|slot| slot > Slot::Main),
        )
    }

    /// One button, which brings the screen back.
    pub fn blank(&self, contents: &Contents) -> String {
        let words = contents.notice.iter().map(|text| self.running(text)).collect::<String>();
        let (button, press) = ("button id=\"unblank\"", pressing(Action::Blank));
        format!(
            "<div id=\"screen\"><main tabindex=\"-1\"><{button}{press}>{words}</button></main></div>"
        )
    }

    fn notice(&self, contents: &Contents) -> String {
        let notice = contents.notice.as_ref();
        notice
            .map(|text| format!("<p id=\"notice\">{}</p>", self.running(text)))
            .unwrap_or_default()
    }

    fn title(&self, title: &Title) -> String {
        let (names, current) = match title {
            Title::Name(name, more) => {
                return format!(
                    "<h1>{} <small>{}</small></h1>",
                    self.plain(name),
                    self.plain(more)
                );
            }
            Title::Stages { names, current } => (names, *current),
        };
        let tab = |(index, name): (usize, &&str)| {
            let is_current = when(index == current, " aria-current=\"step\"");
            let press = pressing(Press::Stage(index));
            format!("<button id=\"stage-{index}\"{is_current}{press}>{name}</button>")
        };
        let tabs: String = names.iter().enumerate().map(tab).collect();
        format!(
            "<h1 class=\"unseen\">CRC tutor</h1><nav class=\"stages\" aria-label=\"Stages\">{tabs}</nav>"
        )
    }

    /// A button keeps its `id` from step to step, and so keeps the focus.
    fn button(&self, slot: Slot, action: Action) -> String {
        let id = match (slot, action) {
            (Slot::Main, _) => "onward".to_owned(),
            (_, Action::Pause) => "do-Play".to_owned(),
            _ => format!("do-{action:?}"),
        };
        let is_listed =
            self.keymap.offers.iter().any(|offer| offer.action == action && offer.is_listed);
        let class = match slot {
            Slot::Answer => "main",
            Slot::Main if is_listed => "main",
            Slot::Spare => "spare",
            _ => "",
        };
        let key = self.keymap.key_to_show(action).map(|key| self.key(&key.name(self.charset)));
        format!(
            "<button id=\"{id}\" class=\"{class}\"{}{}>{}{}</button>",
            when(!self.keymap.is_live(action), " aria-disabled=\"true\""),
            pressing(action),
            key.unwrap_or_default(),
            button_name(action)
        )
    }
}

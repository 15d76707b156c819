//! The link or the command that opens what is on screen.

#[cfg(test)]
mod tests;

use crate::text::{Charset, Passage, Role, harmless};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::address::{self, Address};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::{Keymap, naming_keys};
use crate::tui::screen::{Draw, Outcome, Request, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::page::Page;

/// What is on screen, as far as it can be shared.
pub struct Shared {
    pub address: Address,
    /// The web page that opens the address. Without a page, the address is a command.
    pub page: Option<String>,
    pub is_a_lesson_file: bool,
    pub has_a_working: bool,
}

pub struct Share {
    page: Page,
    link: Option<String>,
    can_save_a_copy: bool,
}

impl Share {
    pub fn new(Shared { address, page, is_a_lesson_file, has_a_working }: &Shared) -> Self {
        let (noun, start, words) = match page {
            Some(page) => ("link", format!("{page}#"), address.fragment()),
            None => ("command", "crc-tutor ".to_owned(), address.line()),
        };
        let whole = format!("{start}{words}").trim_end_matches([' ', '#']).to_owned();
        let whole = Some(whole).filter(|_| words.len() <= address::LONGEST);
        let mut passages = Vec::new();
        match &whole {
            None => {
                passages.push(Passage::paragraph(format!("This problem is too long for a {noun}.")))
            }
            Some(whole) => {
                let is_local = start.starts_with("file:");
                let limits = [
                    is_local.then_some(
                        "It works only on this computer, because the page is a file here.",
                    ),
                    is_a_lesson_file
                        .then_some("It holds the lesson file's name, and not the lesson."),
                    has_a_working.then_some("It holds the problem, and not your working."),
                ];
                passages.push(Passage::paragraph(format!(
                    "This {noun} opens the tutor where you are now:"
                )));
                passages.push(Passage::paragraph(Role::Strong.on(harmless(whole))));
                let limits = Vec::from_iter(limits.into_iter().flatten()).join(" ");
                passages.extend((!limits.is_empty()).then(|| Passage::paragraph(limits)));
            }
        }
        passages.extend(page.is_some().then(|| on_a_copy(*is_a_lesson_file)));
        let link = whole.filter(|_| page.is_some());
        Self { page: Page::new("Share", passages), link, can_save_a_copy: page.is_some() }
    }
}

fn on_a_copy(is_a_lesson_file: bool) -> Passage {
    let inside = if is_a_lesson_file { ", with this lesson inside" } else { "" };
    let sentences = format!(
        "For a course site, press {{}} and upload that file. The file is the whole tutor{inside}, and it opens where you are now."
    );
    Passage::Paragraph(naming_keys(&sentences, &[Action::SaveCopy], Charset::Ascii))
}

impl Screen for Share {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        let own =
            [(Action::CopyLink, self.link.is_some()), (Action::SaveCopy, self.can_save_a_copy)];
        let own = own.into_iter().filter(|(_, has_it)| *has_it).map(|(action, _)| action.always());
        own.chain(self.page.offers(settings.display)).collect()
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        self.page.scroll(&input, settings.display);
        match (input.action(), &self.link) {
            (Some(Action::CopyLink), Some(link)) => {
                Outcome::Effect(Request::CopyLink(link.clone()).into())
            }
            (Some(Action::SaveCopy), _) => Outcome::Effect(Request::SaveCopy.into()),
            _ => Outcome::Nothing,
        }
    }
}

impl Draw for Share {
    fn draw(&self, canvas: &mut Canvas<'_>, _: &Settings, _: &Keymap) {
        self.page.draw(canvas);
    }
}

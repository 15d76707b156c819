//! A replay as one HTML page that needs nothing else.

use std::io::{self, Write};

use super::{Replay, SIZES, Step};
use crate::text::Theme;
use crate::tui::contents::Title;
use crate::tui::html::Html;
use crate::tui::keymap::Keymap;
use crate::tui::settings::Controls;

const HEAD: &str = include_str!("../../../assets/replay/head.html");
const CONTROLS: &str = include_str!("../../../assets/replay/controls.html");
const STYLE: &str = include_str!("../../../assets/page/style.css");
const SWIPE: &str = include_str!("../../../assets/page/swipe.js");
const ANNOUNCE: &str = include_str!("../../../assets/page/announce.js");
const STEPS: &str = include_str!("../../../assets/replay/steps.js");

impl Replay {
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let html = Html {
            theme: Theme::Colour,
            charset: self.charset,
            controls: Controls::NextAndBack,
            keymap: Keymap::default(),
            columns: SIZES[0].1.0,
        };
        let (title, heading) = (html_escape::encode_text(&self.title), html.readable(&self.title));
        writeln!(
            out,
            "{HEAD}<title>{title} - crc-tutor</title>\n<style>\n{STYLE}</style>\n</head>"
        )?;
        writeln!(
            out,
            "<body class=\"replay\">\n<main tabindex=\"0\">\n<h1>Replay: {heading}</h1>"
        )?;
        for (number, step) in (1..).zip(&self.steps) {
            step.write(out, &html, number, self.steps.len())?;
        }
        writeln!(
            out,
            "</main>\n{CONTROLS}<script>\n\"use strict\";\n{SWIPE}{ANNOUNCE}{STEPS}</script>\n</body>\n</html>"
        )
    }
}

impl Step {
    /// The words come before the picture, which is the order to hear them in.
    fn write(
        &self,
        out: &mut dyn Write,
        html: &Html,
        number: usize,
        steps: usize,
    ) -> io::Result<()> {
        let (contents, figures) = (&self.contents[0], self.figures(html));
        let classes =
            [self.is_a_question.then_some("question"), (!self.is_printed).then_some("unprinted")];
        let class = Vec::from_iter(classes.into_iter().flatten()).join(" ");
        let title = match &contents.title {
            Title::Name(name, _) => name,
            Title::Stages { names, current } => names[*current],
        };
        writeln!(out, "<section id=\"step-{number}\" class=\"{class}\">")?;
        writeln!(
            out,
            "<header><b>{}</b> <small>{}</small> <a href=\"#step-{number}\">Step {number} of {steps}</a></header>",
            html.plain(title),
            html.plain(&contents.status)
        )?;
        let pictured = if figures.is_empty() { "" } else { " pictured" };
        writeln!(out, "<div class=\"scene{pictured}\"><div class=\"words\">")?;
        writeln!(out, "{}", html.parts(&contents.parts, ""))?;
        if self.is_a_question {
            writeln!(out, "<p><span class=\"r\">Work it out: Next shows the answer.</span></p>")?;
        }
        writeln!(out, "</div>\n{figures}</div>\n</section>")
    }

    /// Each picture once, with the classes of the sizes that have it.
    fn figures(&self, html: &Html) -> String {
        if let Some(board) = &self.whole_board {
            return html.figure("picture whole", board);
        }
        let mut pictures: Vec<(String, _)> = Vec::new();
        for (contents, (class, _)) in self.contents.iter().zip(SIZES) {
            let Some(picture) = &contents.picture else { continue };
            match pictures.iter_mut().find(|(_, other)| *other == picture) {
                Some((classes, _)) => *classes += &format!(" {class}"),
                None => pictures.push((format!("picture {class}"), picture)),
            }
        }
        pictures.iter().map(|(classes, picture)| html.figure(classes, picture) + "\n").collect()
    }
}

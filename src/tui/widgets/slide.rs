//! A board with its narration, figure and facts.

use crate::board::{Board, Figure};
use crate::teaching::narration::{Narration, Slide};
use crate::text::Prose;
use crate::tui::canvas::Canvas;
use crate::tui::contents::{Contents, Part, Picture};
use crate::tui::layout::{Area, Arrangement, Display};

/// The facts start this far down the panel, so that they hold still as the narration changes.
const FACTS_OFFSET: usize = 13;

/// The words that go with a picture.
#[derive(Clone, Copy)]
pub enum PanelText<'a> {
    /// The step's narration. A lesson's reminder replaces the facts, if the reminder fits.
    Narration(Option<&'a Prose>),
    /// A lesson's lines, and the [`panel`] that they were cut to fit.
    Lines(&'a [Prose], Area),
}

impl PanelText<'_> {
    /// A lesson notes its own words, since its lines are cut to fit.
    pub fn note(self, narration: &Narration, canvas: &mut Canvas<'_>) {
        if let Self::Narration(reminder) = self {
            let Narration { preface, heading, paragraphs, .. } = narration;
            canvas.note(|Contents { parts, .. }| {
                parts.extend(preface.clone().map(Part::Paragraph));
                parts.push(Part::Heading(heading.clone()));
                parts.extend(paragraphs.iter().chain(reminder).cloned().map(Part::Paragraph));
            });
        }
    }

    pub fn arrange(
        self,
        narration: &Narration,
        arrange: impl Fn(&Narration) -> Arrangement,
    ) -> Arrangement {
        match self {
            Self::Narration(_) => arrange(narration),
            Self::Lines(lines, panel) => {
                Arrangement { narration: lines.to_vec(), panel, ..arrange(&Narration::none()) }
            }
        }
    }
}

/// The room for words that take the narration's place.
pub fn panel(slide: Slide<'_>, display: Display) -> Area {
    let arrangement = display.arrange(&slide, &Narration::none());
    let (Some(board), None, false) = (slide.board, &slide.figure, arrangement.is_beside) else {
        return arrangement.panel;
    };
    // These words go with only one step, so they can use the room that later rows would take.
    let Arrangement { picture, panel, .. } = arrangement;
    let y = panel.y.min(picture.y + arrangement.viewport(None).show(board).len() + 1);
    Area { y, height: panel.y + panel.height - y, ..panel }
}

pub fn draw(
    canvas: &mut Canvas<'_>,
    slide: &Slide<'_>,
    scrolled_to: Option<usize>,
    beside: PanelText<'_>,
) {
    let (display, charset) = (canvas.display, canvas.display.charset);
    let arrangement =
        beside.arrange(&slide.narration, |narration| display.arrange(slide, narration));
    let viewport = arrangement.viewport(scrolled_to);
    let mut picture = match (slide.board, &slide.figure) {
        (Some(board), Some(Figure::UnderTheDividend(strips))) => viewport.show_over(board, strips),
        (board, _) => board.map(|board| viewport.show(board)).unwrap_or_default(),
    };
    let mut panel = arrangement.narration;
    beside.note(&slide.narration, canvas);
    canvas.describe(|| {
        let board = slide.board.iter().flat_map(Board::description);
        board.chain(slide.figure.iter().map(Figure::description)).collect()
    });

    if let Some(figure) = &slide.figure {
        let under = |lines: &[Prose], area: Area| {
            let gap = Vec::from_iter((!lines.is_empty()).then(Prose::default));
            let room = area.below(lines.len() + gap.len());
            Some([lines.to_vec(), gap, figure.show(room.width, room.height, charset)?].concat())
        };
        let is_finished = slide.board.is_some_and(|board| board.newest_row().is_some());
        let in_panel =
            under(&panel, arrangement.panel).filter(|_| is_finished && arrangement.is_beside);
        let alone =
            || under(&[], arrangement.picture).filter(|_| is_finished && scrolled_to.is_none());
        match in_panel {
            Some(lines) => {
                let drawn = lines[panel.len()..].iter().skip_while(|line| line.is_empty());
                canvas.note_parts(|| [Part::Figure(Picture::of(drawn.cloned().collect()))]);
                panel = lines;
            }
            None => {
                picture = under(&picture, arrangement.picture).or_else(alone).unwrap_or(picture)
            }
        }
    }
    canvas.picture(arrangement.picture, Picture::of(picture));
    canvas.lines(arrangement.panel, &panel);

    let PanelText::Narration(reminder) = beside else {
        return;
    };
    let area = arrangement.panel;
    let facts: Vec<Prose> =
        slide.facts.iter().flat_map(|fact| fact.lines(area.width, charset)).collect();
    canvas.note_parts(|| {
        let parts = slide.facts.iter().map(|fact| fact.parts(area.width, charset));
        (!slide.facts.is_empty()).then(|| Part::Facts(parts.collect()))
    });
    let mut asides = reminder.map(|text| text.wrap(area.width, charset)).into_iter().chain([facts]);
    if let Some(lines) = asides.find(|lines| panel.len() + lines.len() < area.height) {
        let offset = FACTS_OFFSET.min(area.height - lines.len()).max(panel.len() + 1);
        canvas.lines(area.below(offset), &lines);
    }
}

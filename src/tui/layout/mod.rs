//! Where things go at each size. Drawing and the state (for clicks and scrolling) both ask here.

mod flowing;

use ratatui::layout::Rect;

use crate::board::{Board, ChannelPicture, Spacing, Viewport, WordInChannel};
use crate::teaching::narration::{Narration, Slide};
use crate::text::{Charset, Prose, prose};

pub const SMALLEST: (usize, usize) = (40, 12);
/// Narrower screens put the narration below the board.
const WIDTH_FOR_PANEL: usize = 72;
const PANEL_WIDTHS: (usize, usize) = (31, 56);
const PANEL_GAP: usize = 3;
/// Running text is hard to read any wider.
const READING_WIDTH: usize = 78;
/// The height of the body at 80x24. Smaller work is centred as if it had this height, so that it
/// does not move between steps.
const USUAL_HEIGHT: usize = 21;

/// Lines for the words under a picture.
const LEAST_NARRATION: usize = 4;
const USUAL_NARRATION: usize = 8;

/// A rectangle of the screen, in cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Area {
    const fn of_size(width: usize, height: usize) -> Self {
        Self { x: 0, y: 0, width, height }
    }

    /// What is left under the first `lines`.
    pub fn below(self, lines: usize) -> Self {
        let lines = lines.min(self.height);
        Self { y: self.y + lines, height: self.height - lines, ..self }
    }

    pub fn contains(self, x: usize, y: usize) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.y + self.height).contains(&y)
    }

    pub fn for_reading(self) -> Self {
        Self { width: self.width.min(READING_WIDTH), ..self }
    }
}

/// The room that a screen has.
#[derive(Clone, Copy, Debug)]
pub struct Display {
    /// The words have endless room of their own, so the width and the height are a picture's alone.
    is_flowing: bool,
    pub width: usize,
    pub height: usize,
    pub charset: Charset,
}

/// A slide, laid out.
pub struct Arrangement {
    pub picture: Area,
    pub panel: Area,
    pub is_beside: bool,
    pub narration: Vec<Prose>,
}

impl Display {
    pub fn usual(charset: Charset) -> Self {
        Self { is_flowing: false, width: 80, height: 24, charset }
    }

    /// Some containers and serial lines report no size at all.
    pub fn resized(self, width: u16, height: u16) -> Self {
        match (width.into(), height.into()) {
            (0, _) | (_, 0) => Self::usual(self.charset),
            (width, height) => Self { width, height, ..self },
        }
    }

    pub fn rect(self) -> Rect {
        Rect::new(0, 0, self.width as u16, self.height as u16)
    }

    pub fn is_too_small(self) -> bool {
        !self.is_flowing && (self.width < SMALLEST.0 || self.height < SMALLEST.1)
    }

    /// Whether there is a blank line under the header.
    pub fn is_tall(self) -> bool {
        self.is_flowing || self.height >= 20
    }

    /// Between the header and the footer, with a margin at each side.
    pub fn body(self) -> Area {
        if self.is_flowing {
            return flowing::ENDLESS;
        }
        let (width, height) = (self.width.saturating_sub(2), self.height.saturating_sub(1));
        Area { x: 1, y: 0, width, height }.below(1 + usize::from(self.is_tall()))
    }

    /// The body with room for work of this size in its middle. The work may run on below.
    pub fn centred(self, width: usize, height: usize) -> Area {
        let body = self.body();
        let width = width.max(READING_WIDTH).min(body.width);
        let above = body.height.saturating_sub(height.max(USUAL_HEIGHT)) / 2;
        Area { x: body.x + (body.width - width) / 2, width, ..body.below(above) }
    }

    /// The centred area for this many lines of running text.
    pub fn page(self, lines: usize) -> Area {
        self.centred(READING_WIDTH, lines)
    }

    /// The slide's picture, with these words.
    pub fn arrange(self, slide: &Slide<'_>, narration: &Narration) -> Arrangement {
        if self.is_flowing {
            return self.flow_slide(slide);
        }
        let body = self.body();
        let Some(board) = &slide.board else {
            return self.stacked(
                narration,
                self.figure_size(slide, body.width, body.height / 2 + 1),
                USUAL_NARRATION,
            );
        };
        if let Some((width, height)) = board.own_size() {
            // The polynomial and code views must be seen whole, so the words get less room.
            let lines = body.height.saturating_sub(height.saturating_add(1)).clamp(
                LEAST_NARRATION + usize::from(self.is_tall() || self.width < 60),
                USUAL_NARRATION,
            );
            let size = (width.min(body.width), height.min(body.height));
            let is_narrow =
                self.width >= WIDTH_FOR_PANEL && size.0 + PANEL_GAP + PANEL_WIDTHS.0 <= body.width;
            return if is_narrow {
                self.side_by_side(narration, size)
            } else {
                self.stacked(narration, size, lines)
            };
        }
        let lines = body.height.saturating_sub(board.register_height() + 1);
        let lines = lines.clamp(LEAST_NARRATION, USUAL_NARRATION);
        let stacked = || self.stacked(narration, (self.width, full_height(board)), lines);
        self.beside(board, narration).unwrap_or_else(stacked)
    }

    /// The channel's picture, with the narration below it.
    pub fn arrange_channel(self, word: WordInChannel<'_>, narration: &Narration) -> Arrangement {
        if self.is_flowing {
            return self.flow_channel(word);
        }
        self.stacked(
            narration,
            (ChannelPicture::full_width(word), ChannelPicture::HEIGHT),
            USUAL_NARRATION,
        )
    }

    /// The part of the word that is in view while the cursor is at the column `focus`.
    pub fn channel(self, word: WordInChannel<'_>, focus: usize) -> ChannelPicture<'_> {
        if self.is_flowing {
            return self.channel_in_bands(word, focus);
        }
        ChannelPicture::new(
            word,
            focus,
            self.arrange_channel(word, &Narration::none()).picture.width,
        )
    }

    /// The places of a lesson's own drawing and of its words.
    pub fn arrange_drawing(self, drawing: &[Prose]) -> [Area; 2] {
        let page = self.page(0);
        let widest = drawing.iter().map(|line| line.spelled(self.charset).width()).max();
        if self.is_flowing {
            return [Area::of_size(widest.unwrap_or(0), drawing.len()), page];
        }
        let words = match widest.map(|widest| widest.max(PANEL_WIDTHS.0) + 2 * PANEL_GAP) {
            None => page,
            Some(left) if self.width >= WIDTH_FOR_PANEL && left + PANEL_WIDTHS.0 <= page.width => {
                Area { x: page.x + left, width: page.width - left, ..page }
            }
            Some(_) => page.below(drawing.len() + usize::from(page.height > drawing.len() + 5)),
        };
        [page, words]
    }

    fn figure_size(self, slide: &Slide<'_>, width: usize, height: usize) -> (usize, usize) {
        let lines =
            slide.figure.as_ref().and_then(|figure| figure.show(width, height, self.charset));
        // One more cell, for the mark of bits that are cut off.
        lines.map_or((0, 0), |lines| {
            (lines.iter().map(Prose::width).max().unwrap_or(0) + 1, lines.len())
        })
    }

    fn beside(self, board: &Board<'_>, narration: &Narration) -> Option<Arrangement> {
        let body = self.body();
        let room = body.width.saturating_sub(PANEL_WIDTHS.0 + PANEL_GAP);
        let [tight, boxed] = board.register_widths();
        let spacing = Spacing::comfortable(board, room)
            .filter(|_| self.width >= WIDTH_FOR_PANEL && tight <= room)?;
        let generous = body.width.saturating_sub(PANEL_WIDTHS.1 * 3 / 4 + PANEL_GAP);
        let width = match spacing.full_width(board) {
            whole if whole <= room => whole.max((whole + 8).min(generous)),
            _ if Spacing::comfortable(board, generous).is_some_and(Spacing::is_airy) => generous,
            _ => room,
        }
        .max(if boxed <= room { boxed } else { tight });
        Some(self.side_by_side(narration, (width, full_height(board))))
    }

    fn side_by_side(self, narration: &Narration, (width, height): (usize, usize)) -> Arrangement {
        let body = self.centred(width + PANEL_GAP + PANEL_WIDTHS.1, height);
        let panel = Area {
            x: body.x + width + PANEL_GAP,
            width: (body.width - width - PANEL_GAP).min(PANEL_WIDTHS.1),
            ..body
        };
        let narration = self.fit(narration, panel);
        Arrangement { picture: Area { width, ..body }, panel, is_beside: true, narration }
    }

    /// The narration keeps its place from step to step, unless even its brief form needs more.
    fn stacked(
        self,
        narration: &Narration,
        (widest, tallest_picture): (usize, usize),
        lines: usize,
    ) -> Arrangement {
        let body = self.centred(widest, tallest_picture + USUAL_HEIGHT / 2);
        let gap = usize::from(body.height >= 15 || tallest_picture + 8 <= body.height);
        let usual = (body.height.saturating_sub(1) / 2).clamp(LEAST_NARRATION, lines);
        let share = usual.max(body.height.saturating_sub(tallest_picture + gap));
        let narration = self.fit(narration, Area { height: share, ..body.for_reading() });
        let height = body.height.saturating_sub(share.max(narration.len()) + gap);
        let panel = body.below(height + gap).for_reading();
        Arrangement { picture: Area { height, ..body }, panel, is_beside: false, narration }
    }

    /// The fullest form that fits: with blank lines, without them, run together, or brief.
    fn fit(self, narration: &Narration, area: Area) -> Vec<Prose> {
        let form = |paragraphs: &[Prose], (after_heading, between): (&str, &str)| {
            let gap = if self.is_tall() { "\n\n" } else { "\n" };
            let preface = narration.preface.clone().map(|preface| preface.and(gap));
            let mut text = prose![preface, narration.heading.clone(), after_heading];
            for (index, paragraph) in paragraphs.iter().enumerate() {
                text.append(prose![(index > 0).then_some(between), paragraph.clone()]);
            }
            text.wrap(area.width, self.charset)
        };
        let paragraphs = [&narration.paragraphs, narration.answer_line.as_slice()].concat();
        [("\n\n", "\n\n"), ("\n", "\n"), ("\n", " ")]
            .into_iter()
            .map(|joints| form(&paragraphs, joints))
            .find(|lines| lines.len() <= area.height)
            .unwrap_or_else(|| form(std::slice::from_ref(&narration.brief), ("\n", "")))
    }
}

/// A rule, a divisor and a result to each row, and the lines above them.
fn full_height(board: &Board<'_>) -> usize {
    3 * board.division.row_count() + if board.register_widths()[0] > 0 { 11 } else { 5 }
}

impl Arrangement {
    pub fn viewport(&self, scrolled_to: Option<usize>) -> Viewport {
        let Area { width, height, .. } = self.picture;
        Viewport { width, height, scrolled_to }
    }
}

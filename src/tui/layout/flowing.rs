//! The layout for a host whose words flow and scroll. Only a picture has to fit.
//!
//! The width and the height of such a display are the cells that a picture has in the smallest
//! type. A picture that needs fewer cells is shown in larger type.

use super::{Area, Arrangement, Display, READING_WIDTH, full_height};
use crate::board::{Board, ChannelPicture, Spacing, WordInChannel};
use crate::teaching::narration::Slide;
use crate::text::Charset;

/// Room for the longest lesson.
pub(super) const ENDLESS: Area = Area::of_size(READING_WIDTH, 1 << 24);
/// A lesson's widest drawing, and a board with one row.
const LEAST_ROOM: (usize, usize) = (38, 6);
/// The width of the facts and of a figure among the words. It suits a phone.
const ASIDE_WIDTH: usize = 40;
/// Room beside a board for a tag such as "all zeros".
const TAG_WIDTH: usize = 6;
/// A narrow board of more lines scrolls, so that its type stays large.
const TALL_BOARD: usize = 29;
/// A figure may be taller than the room, since the host scrolls.
const TALLEST_FIGURE: usize = 13;

impl Display {
    pub fn flowing(columns: usize, rows: usize, charset: Charset) -> Self {
        let (width, height) = (columns.max(LEAST_ROOM.0), rows.max(LEAST_ROOM.1));
        Self { is_flowing: true, width, height, charset }
    }

    pub(super) fn flow_slide(self, slide: &Slide<'_>) -> Arrangement {
        let (width, height) = match &slide.board {
            Some(board) => self.board_size(board),
            None => self.figure_size(slide, self.width, TALLEST_FIGURE),
        };
        beside((width.min(self.width), height))
    }

    pub(super) fn flow_channel(self, word: WordInChannel<'_>) -> Arrangement {
        beside(self.channel_in_bands(word, 0).size())
    }

    pub(super) fn channel_in_bands(
        self,
        word: WordInChannel<'_>,
        focus: usize,
    ) -> ChannelPicture<'_> {
        let width = ChannelPicture::full_width(word).clamp(LEAST_ROOM.0, self.width);
        let bands = (self.height / ChannelPicture::HEIGHT).max(2);
        ChannelPicture::in_bands(word, focus, width, bands)
    }

    /// The size is the same at every step of the board.
    fn board_size(self, board: &Board<'_>) -> (usize, usize) {
        let (width, height) = board.own_size().unwrap_or_else(|| {
            let spacing = Spacing::comfortable(board, self.width);
            let width = spacing.map_or(self.width, |spacing| spacing.full_width(board) + TAG_WIDTH);
            (width.max(board.register_widths()[1]), full_height(board))
        });
        if width > self.width {
            // What cannot stand side by side takes more lines.
            let height = if board.own_size().is_some() { self.height } else { height };
            return (self.width, height.min(self.height));
        }
        let in_proportion = self.height * width / self.width;
        (width, height.min(in_proportion.max(TALL_BOARD)).min(self.height))
    }
}

fn beside((width, height): (usize, usize)) -> Arrangement {
    let (picture, panel) = (Area::of_size(width, height), Area { width: ASIDE_WIDTH, ..ENDLESS });
    Arrangement { picture, panel, is_beside: true, narration: Vec::new() }
}

//! The channel: the words above, the narration below.

use crate::board::ChannelPicture;
use crate::teaching::Message;
use crate::teaching::narration::Slide;
use crate::tui::canvas::Canvas;
use crate::tui::state::Cursor;

pub fn draw(canvas: &mut Canvas<'_>, message: &Message, cursor: &Cursor, slide: &Slide<'_>) {
    let arrangement = canvas.display.stacked(&slide.narration, ChannelPicture::HEIGHT);
    let roomy = arrangement.picture.height >= ChannelPicture::HEIGHT;
    let column = cursor.is_up().then_some(cursor.column);
    let picture = cursor.picture(message, canvas.display).show(message.sent_label(), column, roomy);
    canvas.lines(arrangement.picture, &picture);
    canvas.lines(arrangement.panel, &arrangement.narration);
}

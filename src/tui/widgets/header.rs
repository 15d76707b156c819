//! The top line: the stage or the title at the left, and the settings or the program's name at the right.

use crate::text::{Press, Prose, Role, prose};
use crate::tui::canvas::Canvas;
use crate::tui::contents::Title;

/// What stands at the right.
pub enum Status {
    Words(String),
    /// Whether anything is out of view.
    More {
        above: bool,
        below: bool,
    },
}

pub fn draw(canvas: &mut Canvas<'_>, title: Title, status: Status) {
    let (row, charset) = (canvas.row(0), canvas.display.charset);
    let mut left = in_brackets(&title, canvas.display.width).spelled(charset);
    canvas.note(|contents| {
        contents.title = title;
        if let Status::Words(words) = &status {
            contents.status.clone_from(words);
        }
    });
    // A note that there is more to read matters more than the end of a title.
    let (status, kept) = match status {
        Status::Words(words) => (words, 0),
        Status::More { above: false, below: false } => (String::new(), 0),
        Status::More { above, below } => {
            let arrows = [above.then_some(" ↑"), below.then_some(" ↓")];
            (
                arrows.into_iter().flatten().fold("more".to_owned(), |text, arrow| text + arrow),
                "more ^ v".len() + 2,
            )
        }
    };
    let room = row.width - kept;
    if left.width() > room {
        left = left.wrap(room - 2, charset).swap_remove(0).and(Role::Strong.on("…]"));
    }
    let choices = [format!("{status}   crc-tutor"), status];
    let mut choices =
        choices.iter().map(|text| prose![Role::Faint.on(text.trim_start())].spelled(charset));
    let right =
        choices.find(|right| left.width() + right.width() + 2 <= row.width).unwrap_or_default();
    canvas.line(row, &left.padded(row.width - right.width()).and(right));
}

fn in_brackets(title: &Title, width: usize) -> Prose {
    let bracketed = |name: &str| prose![Role::Strong.on(format!("[{name}]"))];
    let (names, current) = match title {
        Title::Name(name, more) => return prose![bracketed(name), " ", more.as_str()].trimmed(),
        Title::Stages { names, current } => (names, *current),
    };
    let mut tabs = Prose::default();
    for (index, name) in names.iter().enumerate() {
        let tab = match index == current {
            true => bracketed(name),
            false => prose![" ", Role::Faint.on(name), " "],
        };
        tabs.append(prose![tab.pressing(Press::Stage(index)), (width >= 50).then_some(" ")]);
    }
    tabs.trimmed()
}

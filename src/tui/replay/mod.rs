//! A replay: the frames that a clicker would step through, recorded with no terminal.

mod page;
#[cfg(test)]
mod tests;

use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::action::Action;
use super::canvas::Canvas;
use super::layout::Display;
use super::screen::Screen;
use super::settings::Settings;
use super::shell::app::App;
use super::{LessonScreen, Tutor};
use crate::board::Style;
use crate::teaching::lessons::Lesson;
use crate::teaching::{Draft, Problem};
use crate::text::{Charset, Theme, harmless, shortened};

const MOST_STEPS: usize = 500;
/// A terminal's size for a projector, and one for an upright phone.
const SIZES: [(u16, u16); 2] = [(80, 24), (40, 31)];
/// A frame grows to hold a scene's words, since the two sizes would page them differently.
const TALLEST: u16 = 1024;

/// What a replay can be made of.
pub enum Subject {
    Problem(Problem, Style),
    Lesson(Lesson),
}

/// Why there is no replay.
#[derive(Debug, thiserror::Error)]
pub enum TooLong {
    #[error(
        "a replay holds at most {MOST_STEPS} steps, and this has more; use less data, skip the all-zeros rows, or split the lesson"
    )]
    Steps,
    #[error("the words of step {0} are too many for one step of a replay; split their scene")]
    Words(usize),
}

/// Every step, drawn at each of the sizes.
pub struct Replay {
    title: String,
    steps: Vec<Step>,
}

struct Step {
    frames: [Buffer; 2],
    is_a_question: bool,
}

impl Subject {
    fn title(&self) -> String {
        match self {
            Self::Lesson(lesson) => lesson.title.clone(),
            Self::Problem(problem, _) => {
                let draft = Draft::of(problem);
                let [given, key] =
                    [draft.given(), &draft.key].map(|text| harmless(&shortened(text, 24)));
                let with = if problem.computation().is_some() { "under" } else { "with the key" };
                format!("{given} {with} {key}")
            }
        }
    }

    /// Calls `at_each` with every step on show, and its number.
    fn walk(
        &self,
        charset: Charset,
        mut at_each: impl FnMut(&mut App, usize) -> Result<(), TooLong>,
    ) -> Result<(), TooLong> {
        let screen: Box<dyn Screen> = match self {
            Self::Problem(problem, style) => Box::new(Tutor::new(problem.clone()).in_style(*style)),
            Self::Lesson(lesson) => Box::new(LessonScreen::of_file(lesson.clone())),
        };
        let mut app =
            App::new(screen, Settings::new(Display::usual(charset), Default::default(), 0));
        app.settings.has_keyboard = false;
        for step in 1..=MOST_STEPS {
            at_each(&mut app, step)?;
            fit(&mut app, SIZES[0], step)?;
            if !app.keymap().is_live(Action::Next) {
                return Ok(());
            }
            app.handle(Event::Key(KeyCode::PageDown.into()));
        }
        Err(TooLong::Steps)
    }
}

impl Replay {
    pub fn record(subject: &Subject, charset: Charset) -> Result<Self, TooLong> {
        // Counting draws nothing, so a refusal comes at once.
        subject.walk(charset, |_, _| Ok(()))?;
        let mut steps = Vec::new();
        subject.walk(charset, |app, step| {
            let [wide, narrow] =
                SIZES.map(|size| fit(app, size, step).map(|area| frame(app, area)));
            steps.push(Step {
                frames: [wide?, narrow?],
                is_a_question: app.keymap().is_live(Action::ShowAnswer),
            });
            Ok(())
        })?;
        Ok(Self { title: subject.title(), steps })
    }
}

fn fit(app: &mut App, (width, least_height): (u16, u16), step: usize) -> Result<Rect, TooLong> {
    let heights = std::iter::successors(Some(least_height), |height| Some(height + height / 12));
    for height in heights.take_while(|height| *height <= TALLEST) {
        app.handle(Event::Resize(width, height));
        if ![Action::Up, Action::Down].into_iter().any(|page| app.keymap().is_live(page)) {
            return Ok(Rect::new(0, 0, width, height));
        }
    }
    Err(TooLong::Words(step))
}

/// It has no footer, whose keys do nothing on a page.
fn frame(app: &App, area: Rect) -> Buffer {
    let mut buffer = Buffer::empty(area);
    let mut canvas = Canvas::new(&mut buffer, Theme::Colour, app.settings.display);
    app.screen().draw(&mut canvas, &app.settings, &app.keymap());
    buffer
}

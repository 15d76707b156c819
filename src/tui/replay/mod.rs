//! A replay: the pictures and words that a clicker would step through, recorded with no terminal.

mod page;
#[cfg(test)]
mod tests;

use super::action::Action;
use super::contents::{Contents, Picture};
use super::event::{Controls, Event, KeyCode};
use super::layout::Display;
use super::screen::Screen;
use super::settings::Settings;
use super::shell::app::App;
use super::shell::draw;
use super::{LessonScreen, Practice, Subject, Tutor};
use crate::board::{Board, DrawnUpTo, on_a_page};
use crate::teaching;
use crate::text::Charset;

const MOST_STEPS: usize = 500;
/// Each picture is drawn for a room of each of these sizes, in cells. The style sheet chooses
/// among them by class.
const SIZES: [(&str, (usize, usize)); 4] =
    [("wide", (78, 26)), ("wide-short", (78, 14)), ("narrow", (40, 17)), ("narrow-short", (38, 8))];

#[derive(Debug, thiserror::Error)]
#[error(
    "a replay holds at most {MOST_STEPS} steps, and this has more; use less data, skip the all-zeros rows, or split the lesson"
)]
pub struct TooLong;

/// Every step, drawn at each of the sizes.
pub struct Replay {
    title: String,
    charset: Charset,
    steps: Vec<Step>,
}

struct Step {
    contents: [Contents; SIZES.len()],
    is_a_question: bool,
    /// The whole finished division, if this is the last step of its stage that has a board.
    whole_board: Option<Picture>,
    /// Paper has the finished boards, and leaves out the steps that lead to them.
    is_printed: bool,
}

impl Subject {
    /// Calls `at_each` with every step on show.
    fn walk(&self, charset: Charset, mut at_each: impl FnMut(&mut App)) -> Result<(), TooLong> {
        let screen: Box<dyn Screen> = match self {
            Self::Problem(problem, style) => Box::new(Tutor::new(problem.clone()).in_style(*style)),
            Self::Lesson(lesson) => Box::new(LessonScreen::of_file(lesson.clone())),
        };
        let mut app = App::new(screen, Settings::new(Display::flowing(0, 0, charset), 0));
        app.handle(Event::Controls(Controls::NextAndBack));
        for _ in 0..MOST_STEPS {
            at_each(&mut app);
            if !app.keymap().is_live(Action::Next) {
                return Ok(());
            }
            app.handle(KeyCode::PageDown.into());
        }
        Err(TooLong)
    }
}

impl Replay {
    pub fn record(subject: &Subject, charset: Charset) -> Result<Self, TooLong> {
        // Counting draws nothing, so a refusal comes at once.
        subject.walk(charset, |_| ())?;
        let mut steps = Vec::new();
        subject.walk(charset, |app| {
            let contents = SIZES.map(|(_, size)| contents(app, size));
            let has_own_words = app
                .screen()
                .find::<LessonScreen>()
                .is_some_and(|lesson| lesson.shows_its_own_words(&app.settings));
            let tutor = app.tutor().filter(|_| !has_own_words);
            let whole_board = tutor.and_then(|tutor| whole_board(tutor, &app.settings));
            let has_a_board = tutor.is_some_and(|tutor| tutor.slide(&app.settings).board.is_some());
            let is_practising =
                app.screen().find::<Practice>().is_some_and(|practice| !practice.is_at_summary());
            let is_printed =
                has_own_words || whole_board.is_some() || !has_a_board && !is_practising;
            steps.push(Step {
                contents,
                is_a_question: app.keymap().is_live(Action::ShowAnswer),
                whole_board,
                is_printed,
            });
        })?;
        Ok(Self { title: subject.title(), charset, steps })
    }
}

fn whole_board(tutor: &Tutor, settings: &Settings) -> Option<Picture> {
    let (place, board) = (tutor.place(settings), tutor.slide(settings).board?);
    // A standard's steps after its remainder have figures in place of the board.
    let is_the_last = match tutor.problem.computation() {
        Some(_) => place.step == teaching::Step::Remainder,
        None => place == tutor.problem.end_of(place.stage),
    };
    is_the_last
        .then(|| Picture::of(on_a_page(Board { drawn_up_to: DrawnUpTo::EndOnPaper, ..board })))
}

fn contents(app: &mut App, (columns, rows): (usize, usize)) -> Contents {
    app.handle(Event::RoomForAPicture(columns, rows));
    draw::contents(app)
}

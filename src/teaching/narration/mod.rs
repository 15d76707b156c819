//! What is said at each step. Every sentence is built from the actual bits.

mod channel;
mod facts;
pub mod frame;
mod locating;
mod plain;
mod receiver;
pub mod report;
mod reversal;
mod row;
mod sender;
pub mod standard;
mod views;
mod why;

pub use facts::Fact;
pub use locating::{Locating, assumed_length};
pub use receiver::{full_standard, verdict};
pub use reversal::WHY_REVERSE;
pub use sender::{codeword_in_parts, key_note};

use super::{Pace, Place, Problem, Step, StepContent, Style};
use crate::board::{Board, Figure, Strip, View};
use crate::crc::{Circuit, Word};
use crate::notation::{HasBits, Presenter};
use crate::text::{Charset, Prose, Role, prose};

/// The words of one step.
#[derive(Clone, Debug, Default)]
pub struct Narration {
    /// A word to a newcomer, above the heading.
    pub preface: Option<Prose>,
    pub heading: Prose,
    pub paragraphs: Vec<Prose>,
    /// The answer that is being typed, under the paragraphs. A web page has a field in its place.
    pub answer_line: Option<Prose>,
    /// A short form of about three lines, for the smallest screens.
    pub brief: Prose,
}

impl Narration {
    pub fn new(heading: impl std::fmt::Display, paragraphs: Vec<Prose>, brief: Prose) -> Self {
        Self::headed(Role::Strong.on(heading).into(), paragraphs, brief)
    }

    /// With a heading that has its own roles.
    pub fn headed(heading: Prose, paragraphs: Vec<Prose>, brief: Prose) -> Self {
        Self { heading, paragraphs, brief, ..Self::default() }
    }

    /// For finding how much room words would have.
    pub fn none() -> Self {
        Self::default()
    }

    /// One sentence, built with its bit strings in full and again cut short for the brief form.
    fn of_one(heading: &str, sentence: impl Fn(usize) -> Prose) -> Self {
        Self::new(heading, vec![sentence(IN_FULL)], sentence(IN_BRIEF))
    }

    /// With a paragraph that the brief form can do without.
    fn and(mut self, paragraph: impl Into<Prose>) -> Self {
        self.paragraphs.extend(Some(paragraph.into()).filter(|paragraph| !paragraph.is_empty()));
        self
    }

    fn with_figure(self, figure: Figure<'_>) -> Slide<'_> {
        Slide { figure: Some(figure), ..self.into() }
    }

    pub fn in_one_paragraph(&self) -> Prose {
        Prose::joined(self.paragraphs.clone())
    }

    /// Adds a paragraph, and a few words of it to the brief form.
    pub fn add(&mut self, paragraph: Prose, brief: Prose) {
        self.paragraphs.push(paragraph);
        if !brief.is_empty() {
            self.brief.append(Prose::from(" ").and(brief));
        }
    }
}

/// Everything that one step shows.
#[derive(Clone, Debug)]
pub struct Slide<'a> {
    pub narration: Narration,
    pub board: Option<Board<'a>>,
    pub figure: Option<Figure<'a>>,
    pub facts: Vec<Fact<'a>>,
}

impl From<Narration> for Slide<'_> {
    fn from(narration: Narration) -> Self {
        Self { narration, board: None, figure: None, facts: Vec::new() }
    }
}

pub fn slide(
    problem: &Problem,
    place: Place,
    Style { view, pace }: Style,
    charset: Charset,
) -> Slide<'_> {
    let (stage_content, presenter) =
        (problem.content_of(place.stage), view.presenting(problem.presenter()));
    let step_content = match problem.step_content(place, pace) {
        StepContent::Row(board, block, row_step) => {
            StepContent::Row(Board { view, charset, ..board }, block, row_step)
        }
        step_content => step_content,
    };
    let mut slide = tell(step_content, presenter, pace);
    // The reversal and a standard's own steps have a figure in place of the board.
    let has_board = match place.step {
        Step::Reverse => return slide,
        Step::Row(..) | Step::Remainder => true,
        _ => problem.computation().is_none(),
    };
    if has_board {
        slide.board = problem.board(place, pace).map(|board| Board { view, charset, ..board });
        slide.facts = facts::of(stage_content, place.step, presenter);
    }
    if let Some(board) = &slide.board {
        views::add_to(&mut slide.narration, board, stage_content, place.step);
        // The polynomial and code views need all of their room, so they get no figure.
        slide.figure = slide.figure.filter(|_| board.own_size().is_none());
    }
    if (place.step, view) == (Step::InitialValue, View::Register(Circuit::NoZeros)) {
        slide.narration =
            slide.narration.and("The register that needs no zeros simply starts from this value.");
    }
    slide
}

/// The words and the figure of one step.
pub fn tell(step_content: StepContent<'_>, presenter: Presenter, pace: Pace) -> Slide<'_> {
    match step_content {
        StepContent::Reversal(given, key) => reversal::slide(given, key, presenter),
        StepContent::Row(board, block, row_step) => {
            row::narrate(&board, block, pace.fine.then_some(row_step), presenter).into()
        }
        StepContent::Key(key) => sender::the_key(key, presenter),
        StepContent::AppendZeros(key) => sender::append_zeros(key).and(sender::NOW_DIVIDE).into(),
        StepContent::Remainder(division) => {
            sender::remainder(division.remainder_word(), presenter).into()
        }
        StepContent::Codeword(encoding) => sender::codeword(encoding, presenter),
        StepContent::Channel(textbook) => channel::of_textbook(textbook).into(),
        StepContent::Arrival(textbook) => receiver::arrival(textbook).into(),
        StepContent::ReceiversRemainder(textbook) => {
            receiver::remainder(textbook, presenter).into()
        }
        StepContent::Verdict(textbook) => receiver::verdict_on_screen(textbook, presenter).into(),
        StepContent::ErrorAlone(textbook) => why::opening(textbook),
        StepContent::ErrorsRemainder(textbook) => why::remainder(textbook, presenter).into(),
        StepContent::Conclusion(textbook) => why::conclusion(textbook).into(),
        StepContent::Divisor(key) => plain::opening(key, presenter).into(),
        StepContent::Quotient(division) => plain::outcome(division, presenter).into(),
        StepContent::Overview(computation) => standard::overview(computation),
        StepContent::Bytes(computation) => standard::bytes(computation),
        StepContent::ReflectBytes(computation) => standard::reflect_bytes(computation),
        StepContent::Padding(computation) => standard::padding(computation),
        StepContent::InitialValue(computation) => standard::initial_value(computation),
        StepContent::ReflectRemainder(computation) => standard::reflect_remainder(computation),
        StepContent::FinalXor(computation) => standard::final_xor(computation),
        StepContent::Value(computation) => standard::value(computation),
        StepContent::FrameInChannel(frame) => channel::of_frame(frame).into(),
        StepContent::Split(frame) => frame::split(frame),
        StepContent::Comparison(frame) => frame::comparison(frame),
    }
}

/// The most bits that a sentence spells out, and that its brief form does.
const IN_FULL: usize = 33;
const IN_BRIEF: usize = 9;

/// Bits as they stand on the board.
fn on_board(word: Word, most: usize) -> String {
    Presenter::BOARD.bits(word).abridged(most)
}

/// A line of a figure, with its bits in the board's order.
fn strip<'a>(label: &'static str, role: Role, bits: impl HasBits<'a>) -> Strip<'a> {
    Strip::of(label, role, Presenter::BOARD.bits(bits))
}

/// The end of a division: the board's last bits, and the remainder that they are.
fn what_is_left(name: &str, remainder: Word, presenter: Presenter) -> Narration {
    Narration::of_one("The remainder", |most| {
        let start = match presenter.is_turned() {
            true => format!(
                "What is left is {}. {} is ",
                on_board(remainder, most),
                presenter.about_a_result(name)
            ),
            false => format!("What is left is {name}: "),
        };
        prose![start, presenter.remainder(remainder).said(Role::Remainder, most), "."]
    })
}

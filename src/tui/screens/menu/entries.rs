//! What the menu lists, and what each entry opens.

use crate::crc::Packing;
use crate::teaching::{Draft, Level, Side, TextbookProblem};
use crate::tui::action::Action::{self, *};
use crate::tui::forms::{self, worksheet::Handout};
use crate::tui::screen::Outcome;
use crate::tui::screens::forgetting::Forgetting;
use crate::tui::screens::practice::Practice;
use crate::tui::screens::standards::Standards;
use crate::tui::settings::Settings;
use Entry::*;

#[derive(Clone, Copy)]
pub enum Entry {
    Do(Action),
    /// More entries, one level down.
    Group(&'static [Item]),
    Resume,
    Course,
    LessonFile,
    LeaveLesson,
    Share,
    SaveWorking,
    SavePicture,
    SaveReplay,
    PractiseThis,
    Explain,
    ErrorPattern,
    RealFrame,
    /// Opens a screen, given the problem that was in view.
    Open(fn(&Draft, &mut Settings) -> Outcome),
}

/// A label, its detail, and what it does.
pub type Item = (&'static str, &'static str, Entry);

#[rustfmt::skip]
pub const TOP: &[Item] = &[
    ("The course", "Short lessons from nothing, and a test.", Course),
    ("Your own problem", "Send other data, with your own key.", Open(|problem, _| Outcome::replace_with(forms::send::form(problem)))),
    ("Practice", "You divide, and each mistake is named.", Group(PRACTICE)),
    ("Why is my answer wrong?", "Check your homework, line by line.", Explain),
    ("Check a received word", "Start at the receiver.", Open(|problem, _| Outcome::replace_with(forms::receive::form(problem)))),
    ("Errors", "Flips, bursts and what a key misses.", Group(ERRORS)),
    ("Real CRCs", "CRC-32, MODBUS and devices' frames.", Group(REAL_CRCS)),
    ("Save", "A working, a worksheet or progress.", Group(SAVE)),
    ("Share", "Let others open the tutor here.", Share),
    ("Other tools", "Views, plain division and lesson files.", Group(OTHER_TOOLS)),
    ("Resume", "Go back to what was closed last.", Resume),
    ("Leave the lesson", "Resume brings it back.", LeaveLesson),
    ("Help", "What to press, and a glossary.", Do(Help)),
    ("Quit", "Leave the tutor.", Do(Quit)),
];

#[rustfmt::skip]
const PRACTICE: &[Item] = &[
    ("Easy problems", "You divide, with a 4-bit key.", Open(|_, settings| practise(None, Level::Easy, settings))),
    ("Medium problems", "You divide, with a 5-bit key.", Open(|_, settings| practise(None, Level::Medium, settings))),
    ("Hard problems", "You divide, with up to 9 bits.", Open(|_, settings| practise(None, Level::Hard, settings))),
    ("From a seed", "The problem that the class has.", Open(|_, settings| Outcome::replace_with(forms::seed::form(settings.fresh_seed())))),
    ("This problem", "You do the division on screen.", PractiseThis),
];

const ERRORS: &[Item] = &[
    ("Flip bits", "Damage the word on its way.", Do(Flip)),
    ("Enter an error pattern", "A mask, hex or E(x).", ErrorPattern),
    ("Add a burst", "Flip a run of bits.", Do(AddBurst)),
    ("Find a missed error", "The fewest flips that get through.", Do(MissedError)),
    ("Tamper with the data", "Recompute the remainder, and pass.", Do(Tamper)),
    ("Report on this key", "What it catches and misses, and why.", Do(Report)),
];

#[rustfmt::skip]
const REAL_CRCS: &[Item] = &[
    ("Choose a standard", "CRC-32, MODBUS and 111 more.", Open(|_, _| Outcome::replace_with(Standards::new()))),
    ("Check a real frame", "Paste one that ends in its CRC.", RealFrame),
    ("A datasheet's CRC", "Give its own parameters.", Open(|_, _| real_crc("width=8 poly=0x31 init=0xff", "BE EF", Side::Sender))),
    ("Which CRC is it?", "From a frame, or data and its value.", Open(|_, _| Outcome::replace_with(forms::identify::form()))),
];

#[rustfmt::skip]
const SAVE: &[Item] = &[
    ("The working", "The working on screen, as a file.", SaveWorking),
    ("A picture", "This step of the division, for a slide.", SavePicture),
    ("A replay", "A web page of this problem or lesson.", SaveReplay),
    ("My progress", "For another device, or an instructor.", Open(|_, _| Outcome::replace_with(forms::save_progress::form()))),
    ("A worksheet", "Problems, with room to work.", Open(|_, settings| Outcome::replace_with(forms::worksheet::form(Handout::Problems, settings)))),
    ("An answer key", "For the worksheet, with each working.", Open(|_, settings| Outcome::replace_with(forms::worksheet::form(Handout::Key, settings)))),
    ("A question bank", "For Moodle, with feedback on mistakes.", Open(|_, settings| Outcome::replace_with(forms::worksheet::form(Handout::Bank, settings)))),
];

#[rustfmt::skip]
const OTHER_TOOLS: &[Item] = &[
    ("Plain division", "No zeros appended, and no verdict.", Open(|problem, _| Outcome::replace_with(forms::divide::form(problem)))),
    ("Open a lesson file", "An instructor's, or a progress file.", LessonFile),
    ("Start the course over", "Forget which lessons are done.", Open(|_, _| Outcome::replace_with(Forgetting::of_progress()))),
    ("Forget my workings", "Before you leave a shared computer.", Open(|_, _| Outcome::replace_with(Forgetting::of_workings()))),
    ("Another view", "Bits, polynomials, registers, code.", Do(ChangeView)),
    ("Play", "Step by itself, at your speed.", Do(Play)),
    ("Finer steps", "Three steps to a row, or one.", Do(FinerSteps)),
    ("Skip all-zeros rows", "As some textbooks do, or not.", Do(SkipZeroRows)),
];

pub fn real_crc(standard: &str, data: &str, side: Side) -> Outcome {
    Outcome::replace_with(forms::standard::form(standard, data, side, Packing::InBytes))
}

pub fn practise(own: Option<TextbookProblem>, level: Level, settings: &mut Settings) -> Outcome {
    Outcome::replace_with(Practice::new(own, settings.exercises(level)))
}

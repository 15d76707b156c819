//! What is printed of the sender's, the receiver's and a plain division.

use std::io;

use super::Printer;
use super::working::{how_to_read, working};
use crate::board::Board;
use crate::crc::{Division, Encoding};
use crate::notation::{Presenter, Written};
use crate::teaching::Style;
use crate::teaching::narration::{self, Locating, WHY_REVERSE};
use crate::teaching::{HasChannel, PlainDivision, TextbookProblem};
use crate::text::{Prose, Role, count, prose};

/// A key has no more terms than this, so it is always whole.
const MOST_TERMS: usize = 128;

type Line = (&'static str, Prose);

/// The sender's working, and the receiver's too if it has anything to find.
pub fn both_sides(
    printer: &mut dyn Printer,
    textbook: &TextbookProblem,
    style: Style,
) -> io::Result<()> {
    if let Some(encoding) = textbook.sender() {
        printer.heading("Sender")?;
        encode(printer, encoding, textbook.presenter(), Some(style))?;
        if textbook.channel().flips().is_empty() {
            return Ok(());
        }
    }
    printer.heading("Receiver")?;
    check(printer, textbook, Some(style))
}

/// With a `style`, the steps are printed too.
pub fn encode(
    printer: &mut dyn Printer,
    encoding: &Encoding,
    presenter: Presenter,
    style: Option<Style>,
) -> io::Result<()> {
    let (division, key, presenter) =
        (encoding.division(), encoding.division().key(), beside(style, presenter));
    let given =
        vec![line("Data", &presenter.bits(encoding.data())), line("Key", &presenter.key(key))];
    let task =
        format!("Append k-1 = {} and divide by the key, modulo 2.", count(key.degree(), "zero"));
    let steps =
        style.map(|style| Steps { task, board: Board::with_appended_zeros(division), style });
    let codeword = narration::codeword_in_parts(encoding, presenter, usize::MAX)
        .and(notation(&presenter.bits(encoding.codeword())));
    let mut found = outcome(division, presenter);
    found.push(("Codeword", codeword));
    around(printer, given, steps, presenter, found)
}

/// The receiver's check, and what its remainder says about where the error lies.
pub fn check(
    printer: &mut dyn Printer,
    textbook: &TextbookProblem,
    style: Option<Style>,
) -> io::Result<()> {
    receiver(printer, textbook, style, Locating::of(textbook))
}

/// The working of the side that the problem asks about. A receiver only accepts or
/// rejects, so no corrected word is given.
pub fn model_answer(
    printer: &mut dyn Printer,
    problem: &TextbookProblem,
    style: Style,
) -> io::Result<()> {
    match problem.sender() {
        Some(encoding) => encode(printer, encoding, problem.presenter(), Some(style)),
        None => receiver(printer, problem, Some(style), None),
    }
}

fn receiver(
    printer: &mut dyn Printer,
    textbook: &TextbookProblem,
    style: Option<Style>,
    locating: Option<Locating<'_>>,
) -> io::Result<()> {
    let (word, presenter) = (textbook.word(), beside(style, textbook.presenter()));
    let division = textbook.channel().division();
    let mut given = Vec::new();
    if !word.flips.is_empty() {
        let flipped =
            prose![word.named_flips(usize::MAX), format!("  (E(x) = {})", word.error_terms(16))];
        given.extend([line(word.label, &presenter.bits(word.bits)), ("Flipped", flipped)]);
    }
    given.extend([
        line("Received", &presenter.bits(division.dividend())),
        line("Key", &presenter.key(word.key)),
    ]);
    let task = "Divide the word as it is, modulo 2, with no zeros appended.".to_owned();
    let steps =
        style.map(|style| Steps { task, board: Board::with_flips(division, word.flips), style });

    let verdict = narration::verdict(textbook, presenter);
    let (data, check_bits) = textbook.channel().received_parts();
    let mut found =
        vec![line("Data", &presenter.bits(data)), line("Check bits", &presenter.bits(check_bits))];
    found.extend(outcome(division, presenter));
    found.push(("Verdict", verdict.heading.clone()));
    found.extend(locating.as_ref().and_then(Locating::corrected).map(|corrected| {
        let (label, corrected) = line("Corrected", &presenter.bits(corrected));
        (label, corrected.and("  (if only one bit is wrong)"))
    }));
    around(printer, given, steps, presenter, found)?;
    let located = locating.map(|locating| locating.in_words());
    let command = narration::full_standard(textbook).map(|command| Role::Strong.on(command).into());
    let offer = command.is_some().then_some("To check it that way, run:");
    printer.paragraph(&Prose::joined([
        verdict.in_one_paragraph(),
        located.into(),
        offer.into(),
    ]))?;
    // A command must stay on one line, however long.
    command.map_or(Ok(()), |command| printer.grid(None, &mut std::iter::once(command)))
}

pub fn divide(
    printer: &mut dyn Printer,
    plain: &PlainDivision,
    style: Option<Style>,
) -> io::Result<()> {
    let (division, presenter) = (&plain.division, beside(style, plain.presenter()));
    let given = vec![
        line("Dividend", &presenter.bits(&plain.dividend)),
        line("Divisor", &presenter.key(division.key())),
    ];
    let task = "Divide modulo 2, with the divisor as the key and no zeros appended.".to_owned();
    let steps = style.map(|style| Steps { task, board: Board::new(division), style });
    around(printer, given, steps, presenter, outcome(division, presenter))
}

fn beside(style: Option<Style>, presenter: Presenter) -> Presenter {
    style.unwrap_or_default().view.presenting(presenter)
}

struct Steps<'a> {
    task: String,
    board: Board<'a>,
    style: Style,
}

/// What was given and what was found, with any steps between them.
fn around(
    printer: &mut dyn Printer,
    mut lines: Vec<Line>,
    steps: Option<Steps<'_>>,
    presenter: Presenter,
    found: Vec<Line>,
) -> io::Result<()> {
    if let Some(Steps { task, board, style }) = steps {
        printer.results(&std::mem::take(&mut lines))?;
        if presenter.is_turned() {
            let given = &board.division.dividend().as_slice()[..board.columns() - board.appended];
            printer.paragraph(&WHY_REVERSE.into())?;
            printer.results(&[
                ("Reversed", Presenter::BOARD.bits(given).digits().into()),
                ("Key reversed", Presenter::BOARD.key(board.division.key()).digits().into()),
            ])?;
        }
        printer.instructions(format!("{task} {}", how_to_read(&board, style)))?;
        working(printer, board, style, presenter)?;
    }
    lines.extend(found);
    lines.extend(presenter.is_turned().then(|| ("Order", "lowest power first".into())));
    printer.results(&lines)
}

fn notation(value: &Written<'_>) -> Option<String> {
    value.in_its_notation(MOST_TERMS).map(|notation| format!("  {notation}"))
}

pub(super) fn line(label: &'static str, value: &Written<'_>) -> Line {
    (label, prose![value.digits(), notation(value)])
}

fn outcome(division: &Division, presenter: Presenter) -> Vec<Line> {
    let remainder = presenter.remainder(division.remainder_word());
    vec![
        line("Quotient", &presenter.bits(division.quotient())),
        ("Remainder", prose![Role::Remainder.on(remainder.digits()), notation(&remainder)]),
    ]
}

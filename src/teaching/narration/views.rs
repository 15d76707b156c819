//! The same steps, told of polynomials or of a shift register.

use super::{IN_BRIEF, Narration, on_board};
use crate::board::{Block, Board, Phase, View};
use crate::crc::{Bits, Circuit, Word};
use crate::notation::Presenter;
use crate::teaching::{Part, Step};
use crate::text::{Prose, Role, count, polynomial, power, prose};

/// The most terms that a sentence spells out.
const TERMS: usize = 6;

/// A row's three sentences, one for each phase, in full and in brief.
pub(super) struct RowWords {
    pub full: [Prose; 3],
    pub brief: [Prose; 3],
}

pub(super) fn row_words(board: &Board<'_>, block: Block, presenter: Presenter) -> Option<RowWords> {
    match board.look.view {
        View::Bits => None,
        View::Polynomials => Some(of_terms(board, block)),
        View::Register(circuit) => Some(of_register(board, block, circuit, presenter)),
    }
}

fn of_terms(board: &Board<'_>, Block { row, .. }: Block) -> RowWords {
    let lowest = board.division.row_count() - 1 - row.index;
    let terms = |role: Role, word: Word, most: usize| {
        role.on(polynomial(word.bits().as_slice(), lowest, most))
    };
    let (top, factor) = (power(lowest + row.window.width() - 1), power(lowest));
    let window = prose!["The window ", terms(Role::Window, row.window, TERMS)];
    let (choose, chosen) = match row.quotient_bit() {
        true => (
            prose![
                window,
                " has the term ",
                Role::Lead.on(&top),
                format!(". Write {factor} in the quotient and XOR with {factor}·key = "),
                terms(Role::Strong, row.divisor, TERMS),
                "."
            ],
            prose![Role::Lead.on(&top), format!(" is there: XOR with {factor}·key.")],
        ),
        false => (
            prose![
                window,
                format!(" has no {top} term. The quotient gains no term: XOR with "),
                Role::ZeroDivisor.on("0"),
                "."
            ],
            prose![format!("No {top} term: XOR with "), Role::ZeroDivisor.on("0"), "."],
        ),
    };
    let leaves = if row.quotient_bit() { "Equal terms cancel, leaving " } else { "That leaves " };
    let pull = match row.pulled_down() {
        None => prose!["Nothing is left to pull down."],
        Some(true) => prose!["Pull down ", Role::PulledDown.on(power(lowest - 1)), "."],
        Some(false) if lowest == 1 => prose!["There is no constant term to pull down."],
        Some(false) => prose![format!("There is no {} term to pull down.", power(lowest - 1))],
    };
    RowWords {
        full: [choose, prose![leaves, terms(Role::Strong, row.xor(), TERMS), "."], pull.clone()],
        brief: [chosen, Prose::default(), pull],
    }
}

fn of_register(
    board: &Board<'_>,
    Block { row, .. }: Block,
    circuit: Circuit,
    presenter: Presenter,
) -> RowWords {
    let tick = circuit.tick(board.division, board.initial, row);
    let named = |index: usize| presenter.positions(&[index], board.columns(), 1);
    let (width, bit) = (tick.after.width(), named(tick.index));
    let feedback = || Role::Lead.on(u8::from(tick.feedback));
    let taps = match (board.division.key().weight(), tick.feedback) {
        (1, _) => ", the quotient bit. This key has no taps, so nothing is XORed in.",
        (_, true) => ", the quotient bit. The taps XOR in the key's lower terms.",
        (_, false) => ", the quotient bit. The taps change nothing.",
    };
    let remainder = |most: usize| Role::Remainder.on(on_board(row.running_remainder(), most));
    let next = match (row.pulled_down(), tick.ahead) {
        (None, Some(ahead)) if board.appended > 0 && ahead.is_zero() => {
            prose!["Nothing is left to pull down, and no appended zero was shifted in."]
        }
        (None, _) => prose!["Nothing is left to pull down."],
        (Some(_), None) => {
            prose!["Pulled-down ", Role::PulledDown.on(named(tick.index + 1)), " comes in next."]
        }
        (Some(_), Some(_)) => {
            prose!["The board pulls down ", Role::PulledDown.on(named(tick.index + width + 1)), "."]
        }
    };
    let (choose, shift, shifted) = match tick.ahead {
        None => {
            let filled = (row.index == 0).then(|| {
                format!(
                    "The cells start with {}. ",
                    presenter.neighbours(0..width, board.columns())
                )
            });
            (
                prose![filled, "The left cell feeds back ", feedback(), taps],
                prose![
                    format!("The cells shift left and {bit} comes in. They hold "),
                    remainder(2 * IN_BRIEF),
                    ", the running remainder on the board."
                ],
                prose!["The cells hold the running remainder ", remainder(IN_BRIEF), "."],
            )
        }
        Some(ahead) => {
            let [cells, ahead] = [tick.after, ahead]
                .map(|word| move |most: usize| Role::Strong.on(on_board(word, most)));
            let started = (row.index == 0 && !board.initial.is_zero()).then(|| {
                format!(
                    "The cells start from the initial value {}, and the data comes in unchanged. ",
                    board.initial.hex()
                )
            });
            let waiting = format!(". The board is {} ahead: XOR with ", count(width, "bit"));
            (
                prose![
                    started,
                    format!("Incoming {bit} XOR the left cell feeds back "),
                    feedback(),
                    taps
                ],
                prose![
                    "The cells shift and hold ",
                    cells(2 * IN_BRIEF),
                    waiting,
                    ahead(2 * IN_BRIEF),
                    " gives its running remainder ",
                    remainder(2 * IN_BRIEF),
                    "."
                ],
                prose!["Cells XOR next bits = ", remainder(IN_BRIEF), ", as on the board."],
            )
        }
    };
    RowWords {
        full: [choose, shift, next],
        brief: [prose!["Feedback ", feedback(), "."], shifted, Prose::default()],
    }
}

impl RowWords {
    /// The paragraphs and the brief form: of one phase, or of the whole row.
    pub fn at(self, phase: Option<Phase>) -> (Vec<Prose>, Prose) {
        let [choose, xor, pull] = self.full;
        let index = match phase {
            None => {
                return (vec![choose, prose![xor, " ", pull]], Prose::joined(self.brief));
            }
            Some(phase) => phase as usize,
        };
        let full = [choose, xor, pull][index].clone();
        let brief =
            if self.brief[index].is_empty() { full.clone() } else { self.brief[index].clone() };
        (vec![full], brief)
    }
}

/// Adds what the view has to say before the first row and after the last.
pub(super) fn add_to(narration: &mut Narration, board: &Board<'_>, part: Part<'_>, step: Step) {
    let degree = board.division.key().degree();
    let is_end = matches!(step, Step::Remainder | Step::Outcome);
    let (full, brief) = match (board.look.view, step) {
        (View::Polynomials, Step::AppendZeros) => (
            prose![format!("For polynomials, that is multiplying the data by {}.", power(degree))],
            None,
        ),
        (View::Polynomials, _) if is_end => {
            let [rule, terms] = identity(board, part);
            (prose![rule.clone(), "\n", terms], Some(rule))
        }
        (View::Register(_), Step::Opening) => {
            let parts = format!(
                "In hardware, a register of k-1 = {} shifts left, with a tap (⊕) for each lower term of the key.",
                count(degree, "cell")
            );
            let none = (board.division.key().weight() == 1).then_some(" This key has none.");
            (prose![parts, none], None)
        }
        (View::Register(Circuit::ZerosShiftedIn), Step::AppendZeros) => {
            ("This circuit shifts them in after the data.".into(), None)
        }
        (View::Register(Circuit::NoZeros), Step::AppendZeros) => {
            let why = format!(
                "This circuit needs none: each bit enters at the left, where {} would have carried it.",
                count(degree, "more shift")
            );
            (why.into(), Some("This circuit needs no zeros: bits enter at the left, where the zeros would have pushed them.".into()))
        }
        (View::Register(Circuit::ZerosShiftedIn), _) if is_end => {
            ("Every bit has been shifted in, and the cells hold the remainder.".into(), None)
        }
        (View::Register(Circuit::NoZeros), _) if is_end && board.appended == degree => {
            let why = "The cells hold the remainder. They differ from the board by its next k-1 bits, and at the end those are the appended zeros.";
            (
                why.into(),
                Some(
                    "The cells hold the remainder: the bits that they lack are the appended zeros."
                        .into(),
                ),
            )
        }
        (View::Register(Circuit::NoZeros), Step::Remainder) => (
            "The board's last k-1 bits never enter this circuit: they are XORed with its cells."
                .into(),
            None,
        ),
        _ => return,
    };
    if matches!(part, Part::Sender(_)) && step != Step::Opening {
        narration.paragraphs.truncate(1);
    }
    narration.paragraphs.push(full);
    if let Some(brief) = brief.filter(|_| step != Step::Outcome) {
        narration.brief = brief;
    }
}

/// What the division has shown, in words and in terms.
fn identity(board: &Board<'_>, part: Part<'_>) -> [Prose; 2] {
    let division = board.division;
    let (shift, dividend) = (power(division.key().degree()), division.dividend().as_slice());
    let terms = |bits: &Bits| polynomial(bits.as_slice(), 0, TERMS);
    let (name, left) = match part {
        Part::Sender(_) => (
            format!("data·{shift}"),
            format!("({})·{shift}", polynomial(&dividend[..division.row_count()], 0, TERMS)),
        ),
        Part::Receiver(_) => ("received".to_owned(), polynomial(dividend, 0, TERMS)),
        Part::Why(_) => ("error".to_owned(), polynomial(dividend, 0, TERMS)),
        _ => ("dividend".to_owned(), polynomial(dividend, 0, TERMS)),
    };
    let product =
        format!("{left} = ({})·({}) + ", terms(division.quotient()), terms(&division.key().bits()));
    [
        Role::Strong.on(format!("{name} = quotient·key + remainder")).into(),
        prose![product, Role::Remainder.on(terms(&division.remainder()))],
    ]
}

//! "Why is my remainder wrong?": a diagnosis in words.

use super::diagnosis::{Diagnosis, Possibility, Slip, Wrong, diagnose};
use super::{Mistake, wrong_division};
use crate::crc::Bits;
use crate::notation::{GivenBits, Notation, Order, Presenter};
use crate::teaching::TextbookProblem;
use crate::teaching::narration::{assumed_length, report};
use crate::text::{Passage, Prose, Role, Span, count, listed, prose};

const MOST_BITS: usize = 128;
const IF_PADDED: &str = "If the zeros are there already";

/// An answer, and what is known about it.
pub struct Explanation {
    pub problem: TextbookProblem,
    pub answer: GivenBits,
    pub diagnosis: Diagnosis,
    /// The problem and the diagnosis if the data has its zeros appended already.
    pub if_padded: Option<(TextbookProblem, Diagnosis)>,
}

impl Explanation {
    pub fn new(problem: TextbookProblem, answer: GivenBits) -> Self {
        let if_padded = problem.if_padded().map(|shorter| {
            let diagnosis = diagnose(&shorter, &answer);
            (shorter, diagnosis)
        });
        Self { diagnosis: diagnose(&problem, &answer), if_padded, problem, answer }
    }

    /// The reading in which the data has its zeros already, if that reading makes the answer right
    /// or explains it. Data seldom ends in k-1 zeros by chance, so this reading is ruled out only
    /// by an answer that has the bits of the usual reading.
    pub fn likelier_if_padded(&self) -> Option<&(TextbookProblem, Diagnosis)> {
        let Diagnosis::Wrong(as_given) = &self.diagnosis else { return None };
        self.if_padded.as_ref().filter(|(_, diagnosis)| match diagnosis {
            Diagnosis::Wrong(wrong) => wrong.by_hand().is_some() && !as_given.has_the_right_rows(),
            _ => true,
        })
    }

    /// `offer` says how to go on: with the padded reading if that is likelier, or else row by row.
    pub fn in_words(&self, offer: Prose) -> Vec<Passage> {
        let Self { problem, answer, diagnosis, .. } = self;
        let Some((shorter, if_padded)) = self.likelier_if_padded() else {
            let mut passages =
                vec![the_problem(problem), Passage::Paragraph(verdict(diagnosis, problem, answer))];
            if let Diagnosis::Wrong(wrong) = diagnosis {
                let padded = self.if_padded.as_ref().filter(|_| !wrong.has_the_right_rows());
                if let Some((shorter, _)) = padded {
                    let then = prose![" The remainder is then ", the_remainder(shorter), "."];
                    passages.push(Passage::Paragraph(prose![may_be_padded(problem), then]));
                }
                passages.extend(causes(wrong, problem, offer));
                if let Some((shorter, Diagnosis::Wrong(wrong))) = &self.if_padded
                    && wrong.by_hand().is_some()
                {
                    passages.push(Passage::Heading(IF_PADDED.to_owned()));
                    passages.push(Passage::Paragraph(prose![
                        the_data_alone(shorter),
                        " The remainder is then ",
                        the_remainder(shorter),
                        "."
                    ]));
                    passages.extend(causes(wrong, shorter, Prose::default()));
                }
            }
            return passages;
        };
        let verdict_if_padded =
            [verdict(if_padded, shorter, answer), the_data_alone(shorter), offer];
        let mut passages = vec![
            the_problem(problem),
            Passage::paragraph(may_be_padded(problem)),
            Passage::Heading(IF_PADDED.to_owned()),
            Passage::Paragraph(Prose::joined(verdict_if_padded)),
        ];
        if let Diagnosis::Wrong(wrong) = if_padded {
            passages.extend(causes(wrong, shorter, Prose::default()));
        }
        let zeros = count(problem.key().degree(), "zero");
        passages.push(Passage::Heading(format!("If another {zeros} must be appended")));
        passages.push(Passage::Paragraph(verdict(diagnosis, problem, answer)));
        passages
    }
}

fn the_data_alone(shorter: &TextbookProblem) -> Prose {
    prose!["The data itself is ", shown(shorter.given(), shorter), "."]
}

fn may_be_padded(problem: &TextbookProblem) -> String {
    let (zeros, ends_in) = (count(problem.key().degree(), "zero"), problem.presenter().ends_in());
    format!("Your data {ends_in} {zeros}, so it may already have its appended zeros.")
}

pub fn the_problem(problem: &TextbookProblem) -> Passage {
    let (key, label) =
        (report::key(problem.key(), problem.presenter()), problem.given_label().to_lowercase());
    Passage::Paragraph(prose![key, format!(", {label} "), shown(problem.given(), problem), "."])
}

fn shown(bits: &Bits, problem: &TextbookProblem) -> Span {
    Role::Strong.on(problem.presenter().bits(bits).abridged(MOST_BITS))
}

fn the_remainder(problem: &TextbookProblem) -> Prose {
    let remainder = problem.first_division().remainder_word();
    problem.presenter().remainder(remainder).said(Role::Remainder, MOST_BITS)
}

fn verdict(diagnosis: &Diagnosis, problem: &TextbookProblem, answer: &GivenBits) -> Prose {
    let remainder = the_remainder(problem);
    let (codeword, answer) = (problem.channel().sent(), at_its_length(answer, problem));
    let (correct, not_correct) = (Role::Good.on("Correct."), Role::Bad.on("Not correct."));
    let yours = prose![", and your answer is ", shown(&answer, problem), "."];
    match diagnosis {
        Diagnosis::RightRemainder => prose![correct, " The remainder is ", remainder, "."],
        Diagnosis::RightCodeword => {
            let parts = prose![". It is made of the data and the remainder ", remainder, "."];
            prose![correct, " The codeword is ", shown(codeword, problem), parts]
        }
        Diagnosis::Wrong(_) if problem.sender().is_some() && answer.len() == codeword.len() => {
            prose![not_correct, " The codeword is ", shown(codeword, problem), yours]
        }
        Diagnosis::Wrong(_) => prose![not_correct, " The remainder is ", remainder, yours],
    }
}

/// Hex, octal and polynomials do not say how long an answer is. Such an answer is shown at the length
/// of a remainder if it fits, and at the length of a codeword if it starts with the data.
pub fn at_its_length(answer: &GivenBits, problem: &TextbookProblem) -> Bits {
    if answer.spelling.notation == Notation::Bits {
        return answer.bits.clone();
    }
    let padded = |len: usize| Some(answer.clone().of_length(len).ok()?.bits);
    let starts_with_the_data =
        |word: &Bits| word.as_slice().starts_with(problem.given().as_slice());
    padded(problem.key().degree())
        .or_else(|| padded(problem.channel().sent().len()).filter(starts_with_the_data))
        .unwrap_or_else(|| answer.bits.without_leading_zeros())
}

fn causes(wrong: &Wrong, problem: &TextbookProblem, offer: Prose) -> Vec<Passage> {
    let guesses: Vec<&Possibility> = wrong.worth_naming().collect();
    let opening = match (wrong.slip, guesses.as_slice()) {
        (Some(_), []) => None,
        (Some(_), [_]) => Some("If it was no slip, this mistake gives the same answer."),
        (Some(_), _) => Some("If it was no slip, each of these mistakes gives the same answer."),
        (None, []) => {
            Some("No known mistake gives this answer, so the tutor cannot say what went wrong.")
        }
        (None, [first, ..]) if first.and_then.is_some() => Some(
            "No single known mistake gives this answer, but two together do. That is only a guess.",
        ),
        (None, [_]) => {
            Some("One known mistake gives this answer. It is a possibility, not a certainty.")
        }
        (None, _) => Some(
            "Each of these mistakes gives this answer, the surest first. They are possibilities, not certainties.",
        ),
    };
    let names_a_row = guesses.iter().any(|guess| guess.row.is_some());
    let turned = (problem.presenter().is_turned() && names_a_row)
        .then_some("Rows are the board's, which has the highest power first.");
    let assumed = assumed_length(problem).filter(|_| names_a_row);
    let opening =
        opening.map(|opening| Prose::joined([opening.into(), turned.into(), assumed.into()]));
    let mistakes = guesses.into_iter().flat_map(|guess| one_mistake(guess, problem));
    let mistakes = opening.map(Passage::Paragraph).into_iter().chain(mistakes);
    match wrong.slip {
        Some(slip) => {
            let first = Passage::Paragraph(Prose::joined([mere_slip(slip).into(), offer]));
            std::iter::once(first).chain(mistakes).collect()
        }
        None => mistakes.chain((!offer.is_empty()).then_some(Passage::Paragraph(offer))).collect(),
    }
}

fn mere_slip(slip: Slip) -> String {
    match slip {
        Slip::AmongFew { remainders } => {
            format!("It may be only a slip, as this key has only {remainders} remainders.")
        }
        Slip::OfOneBit => {
            "It may be only a slip: one bit miscopied in the working gives this answer.".to_owned()
        }
    }
}

fn one_mistake(guess: &Possibility, problem: &TextbookProblem) -> [Passage; 2] {
    let order = problem.presenter().order();
    let mistakes = [guess.mistake].into_iter().chain(guess.and_then);
    let described = mistakes.map(|mistake| mistake.description_in(order));
    let (names, rules): (Vec<&str>, Vec<Prose>) =
        described.map(|mistake| (mistake.name, mistake.rule.into())).unzip();
    let advice = guess.has(Mistake::OtherOrder).then_some(match order {
        Order::HighFirst => {
            "If yours has it at the right, use --low-first, or a form's Order field."
        }
        Order::LowFirst => {
            "If yours has it at the left, leave out --low-first, or change the form's Order field."
        }
    });
    let words = Prose::joined([place(guess, problem).into(), Prose::joined(rules), advice.into()]);
    [Passage::Heading(names.join("; ")), Passage::Paragraph(words)]
}

/// The surest cause alone, if there is any that working by hand could have.
pub fn in_brief(wrong: &Wrong, problem: &TextbookProblem) -> Option<String> {
    let slip = wrong.slip.map(|_| "This may be only a slip.".to_owned());
    wrong.by_hand().map(|mistake| feedback(mistake, wrong.slip, problem)).or(slip)
}

/// Two sentences: what probably went wrong, and what to do. Where a mere slip gives the same answer,
/// the first sentence claims less.
pub fn feedback(mistake: Mistake, slip: Option<Slip>, problem: &TextbookProblem) -> String {
    let description = mistake.description_in(problem.presenter().order());
    let how_sure = if slip.is_some() { "may have" } else { "probably" };
    format!("You {how_sure} {}. {}", description.deed, description.rule_for(problem.key()))
}

fn place(guess: &Possibility, problem: &TextbookProblem) -> String {
    let division = problem.first_division();
    let (rows, needed) = (count(division.row_count(), "row"), problem.key().degree());
    let first = if problem.presenter().is_turned() { "highest" } else { "lowest" };
    let Some(index) = guess.row else {
        return match guess.mistake {
            Mistake::OtherOrder => {
                format!("Your answer would be right if the bits were read {first} power first.")
            }
            Mistake::NoZerosAppended => format!(
                "You get this answer if you read the bits {first} power first and append no zeros."
            ),
            Mistake::RealStandard => {
                let names = listed(&guess.standards, "or");
                format!("It is what {names} gives for this data, with the same polynomial.")
            }
            Mistake::OrdinaryQuotient => {
                "It is the dividend divided by the key, both taken as numbers.".to_owned()
            }
            _ => "The rows would all be right.".to_owned(),
        };
    };
    let start = format!("It goes astray at row {}", index + 1);
    match (guess.mistake, division.row(index)) {
        (Mistake::ZeroBytesAppended, _) => {
            let zeros =
                problem.sender().and_then(wrong_division::zeros_in_whole_bytes).unwrap_or(0);
            format!("You get this answer if you append {zeros} zeros, and this key needs {needed}.")
        }
        (Mistake::NoZerosAppended | Mistake::TooFewZeros | Mistake::StoppedEarly, _) => {
            format!("{start}, which it never reaches: it does {index} of the {rows}.")
        }
        (_, Some(row)) => {
            let [window, divisor, result] = [row.window, row.divisor, row.xor()]
                .map(|word| Presenter::BOARD.bits(word).digits());
            format!("{start}, which should read {window} XOR {divisor} = {result}.")
        }
        (_, None) => {
            format!("{start}, which should not be there: the division has {rows}.")
        }
    }
}

//! What the tutor says about a marked working.

use super::facts::same_number;
use super::{Blame, Cause, Ending, Later, MarkedWorking, Unchecked, WrongLine, heading};
use crate::crc::{Bits, Word};
use crate::notation::Presenter;
use crate::teaching::Mistake;
use crate::teaching::mistakes::explain::{at_its_length, the_problem};
use crate::text::{Listing, Passage, Prose, Role, count, in_columns, listed, prose};

const MOST_BITS: usize = 48;

fn on_the_board(bits: &Bits) -> String {
    Presenter::BOARD.bits(bits).abridged(MOST_BITS)
}

impl MarkedWorking {
    /// `offer` says how to see the tutor's own division. It is left out if the working is right.
    pub fn in_words(&self, offer: Prose) -> Vec<Passage> {
        let mut passages = vec![the_problem(&self.problem)];
        passages.extend(self.takes_data_as_padded.then(|| self.about_the_zeros()));
        passages.push(Passage::Paragraph(self.verdict()));
        match (&self.blame, &self.ending) {
            (Some(blame @ Blame { wrong, .. }), _) => {
                passages.push(Passage::Listing(self.listing(wrong)));
                let name = wrong.mistakes.first().map(|mistake| mistake.description().name);
                passages.extend(name.map(|name| Passage::Heading(name.to_owned())));
                passages.extend(self.cause(wrong).map(Passage::paragraph));
                passages.push(Passage::Paragraph(self.credit(blame)));
            }
            (None, Ending::Unfinished { line, .. }) => {
                let stopped = Mistake::StoppedEarly.description();
                let (rule, right) = (stopped.rule_for(self.problem.key()), self.right_remainder());
                let note = "the working stops here".into();
                passages.extend([
                    Passage::Listing(Listing::around(&self.text, *line, &[], note)),
                    Passage::Heading(stopped.name.to_owned()),
                    Passage::Paragraph(prose![rule, " The remainder is then ", right, "."]),
                ]);
            }
            (None, Ending::Remainder(_)) => {}
        }
        let reminder = (self.lacks_leading_zeros && self.is_correct()).then(|| {
            prose![Mistake::LeadingZerosDropped.description().rule_for(self.problem.key())]
        });
        let receiver = self.receivers_line.as_ref().map(|(line, word)| {
            let is_another = word != self.problem.channel().sent();
            let other =
                format!(" The word that it divides, {}, is not the codeword.", on_the_board(word));
            let right = format!("The receiver's division from line {} on is right too.", line + 1);
            prose![right, is_another.then_some(other)]
        });
        let remarks = [
            self.not_checked(Unchecked::NotRead, "Such a line has a sentence, which the tutor does not read, or bits that the tutor did not compare with the division."),
            self.not_checked(Unchecked::LaidOutOtherwise, "Those bits are right only if you wrote that row in another way than your other rows, so compare them with the tutor's board."),
            reminder,
            receiver,
            self.next_problem.map(|line| format!("The marking ends before line {}, where another problem starts. Give each problem a working of its own.", line + 1).into()),
            self.about_the_quotient(),
            self.about_the_answer(),
            (!self.is_correct()).then_some(offer),
        ];
        passages.extend(remarks.into_iter().flatten().map(Passage::Paragraph));
        passages
    }

    fn about_the_zeros(&self) -> Passage {
        let zeros = count(self.problem.key().degree(), "zero");
        Passage::paragraph(format!(
            "You gave this data with {zeros} after it, and your working divides those bits as they are. So it is marked as data that already has its appended zeros. If those zeros are part of the data, your dividend needs another {zeros}."
        ))
    }

    fn right_remainder(&self) -> Prose {
        self.remainder(self.problem.first_division().remainder_word())
    }

    fn remainder(&self, remainder: Word) -> Prose {
        let presenter = self.problem.presenter();
        let order = presenter.is_turned().then_some(" (lowest power first)");
        prose![presenter.remainder(remainder).said(Role::Remainder, MOST_BITS), order]
    }

    fn not_checked(&self, why: Unchecked, reason: &str) -> Option<Prose> {
        let lines = self.unchecked.iter().filter(|(_, own)| **own == why);
        let lines = Vec::from_iter(lines.map(|(line, _)| format!("line\u{a0}{}", line + 1)));
        let list = format!(" {}. {reason}", listed(&lines, "and"));
        (!lines.is_empty()).then(|| prose![Role::Strong.on("Not checked:"), list])
    }

    fn verdict(&self) -> Prose {
        if let Some(blame) = &self.blame {
            let line = blame.line() + 1;
            let which = match blame.rival.map(|rival| rival + 1) {
                Some(rival) => format!(
                    " The first wrong line may be line {line} or line {rival}. The tutor found no mistake before them."
                ),
                None => format!(" The first wrong line is line {line}."),
            };
            return prose![Role::Bad.on("Not correct."), which];
        }
        if !self.is_finished() {
            let why = " The tutor found no wrong row, but the working stops before the remainder.";
            return prose![Role::Bad.on("Not finished."), why];
        }
        let checked = " The rows that the tutor checked are right";
        let (verdict, rows) = match (self.is_correct(), self.unchecked.is_empty()) {
            (true, true) => (Role::Good.on("Correct."), " Every row is right"),
            (true, false) => (Role::Good.on("Correct, as far as checked."), checked),
            (false, _) => (Role::Bad.on("Not all correct."), checked),
        };
        let decision = match self.problem.first_division().remainder_word().is_zero() {
            _ if self.problem.sender().is_some() => ".",
            true => ". It is zero, so the receiver accepts the word.",
            false => ". It is not zero, so the receiver rejects the word.",
        };
        prose![verdict, rows, ", and the remainder is ", self.right_remainder(), decision]
    }

    /// Points out the bits that differ, or every bit if the right line stands in other columns.
    fn listing(&self, WrongLine { entry, right, ends_elsewhere, .. }: &WrongLine) -> Listing {
        let as_long =
            right.as_ref().filter(|right| right.len() == entry.bits().len() && !ends_elsewhere);
        let differs = |index: usize| {
            as_long.is_none_or(|right| right.as_slice()[index] != entry.bits().as_slice()[index])
        };
        let places = entry.run.places.iter().enumerate().filter(|(index, _)| differs(*index));
        // If more bits follow on the line, the note names the bits that it is about.
        let line = in_columns(self.text.lines().nth(entry.line).unwrap_or_default().chars());
        let end = entry.run.places.last().copied().unwrap_or(usize::MAX);
        let is_followed = line.filter(|(at, c)| *at > end && matches!(c, '0' | '1')).count() > 2;
        let culprit = is_followed.then(|| format!("{} ", on_the_board(entry.bits())));
        let note = right.as_ref().map_or("the first wrong line".into(), |right| {
            prose![culprit, "should be ", Role::Good.on(on_the_board(right))]
        });
        Listing::around(&self.text, entry.line, &Vec::from_iter(places.map(|(_, at)| *at)), note)
    }

    fn cause(&self, wrong: &WrongLine) -> Option<String> {
        let (problem, key, written) = (&self.problem, self.problem.key(), wrong.entry.bits());
        let (key_bits, zeros) = (on_the_board(&key.bits()), count(key.degree(), "zero"));
        let first = wrong.mistakes.first();
        let rule = first.map(|first| first.description().rule_for(key)).unwrap_or_default();
        let dividend = problem.first_division().dividend();
        Some(match &wrong.cause {
            Cause::NotShown => return None,
            Cause::OrdinaryDivision => format!("Ordinary long division, which subtracts with borrows, gives every line of your working. A CRC divides modulo 2. {rule}"),
            Cause::NoValue => format!("The bits {} are not the remainder, the codeword or any other value of this problem. The tutor does not read sentences, so leave out any result that is not your own.", on_the_board(written)),
            Cause::Dividend => match (heading::zeros_after(problem.given(), written), problem.sender()) {
                (Some(_), None) => rule,
                (Some(written), Some(_)) => format!("The key has {} bits, so the sender appends {zeros}. Your dividend has {} after the data.", key.len(), count(written, "zero")),
                (None, Some(_)) => format!("The dividend is the data {}, followed by {zeros}.", on_the_board(problem.given())),
                (None, None) => "The dividend is the received word, exactly as it is.".to_owned(),
            },
            Cause::Key => format!("The key of this problem is {key_bits}."),
            Cause::Divisor { window, is_the_key } => {
                let (starts_with_one, window) = (window.as_slice()[0], on_the_board(window));
                let divisor = match (starts_with_one, is_the_key) {
                    (true, true) => format!("The window {window} starts with 1, so the key goes under these bits. Your key stands further right."),
                    (true, false) => format!("The window {window} starts with 1, so the divisor is the key, {key_bits}."),
                    (false, _) => format!("The window {window} starts with 0, so the key does not go in. XOR with all zeros, and pull down the next bit if there is one."),
                };
                let sizes = wrong.mistakes.contains(&Mistake::ComparedSizes).then_some(" It does not matter that the key is the larger number.");
                divisor + sizes.unwrap_or_default()
            }
            Cause::Xor { window, divisor, written } => {
                let own = wrong.ends_elsewhere.then(|| format!(" Your line goes on from {}, so it has another number of bits pulled down than the right line.", on_the_board(&written.bits())));
                wrong_xor(*window, *divisor, *written, &wrong.mistakes) + &own.unwrap_or_default()
            }
            Cause::PullDown { end } => {
                let index = dividend.len() - 1 - *end as usize;
                let bit = u8::from(dividend.as_slice()[index]);
                format!("Bit {} of the dividend, counted from the left, is {bit}. Your line has {} in its place.", index + 1, 1 - bit)
            }
            Cause::Copy => "No XOR comes before these bits, so they should be copied from the lines above.".to_owned(),
            Cause::ExtraBit => "Every bit of the dividend has been pulled down already, and this line pulls down one more zero.".to_owned(),
            Cause::ExtraRow => "Every row has been done, and what is left is shorter than the key. That is the remainder, so this line should not be there.".to_owned(),
            Cause::Remainder => format!("The remainder is the last {} of the last result.", count(key.degree(), "bit")),
            Cause::Codeword if wrong.right.as_ref().is_some_and(|right| same_number(right, written)) => format!("A codeword is the whole data, with any leading zeros, and then the remainder. Here it has {}.", count(dividend.len(), "bit")),
            Cause::Codeword | Cause::Verdict => rule,
        })
    }

    /// What follows from the wrong line is no new mistake.
    fn credit(&self, blame: &Blame) -> Prose {
        let (number, right) = (blame.line() + 1, self.right_remainder());
        let is_checked = |(line, text): (usize, &str)| {
            text.contains(['0', '1']) && !self.unchecked.contains_key(&line)
        };
        let is_the_last = !self.text.lines().enumerate().skip(number).any(is_checked);
        let later = match (&blame.wrong.cause, blame.later) {
            (Cause::Remainder | Cause::Codeword | Cause::Verdict | Cause::NoValue, _) => {
                return prose!["The tutor found no wrong row, and the remainder is ", right, "."];
            }
            _ if is_the_last || blame.rival.is_some() => None,
            (_, Later::FollowFromIt) => Some(format!(
                "The later lines follow correctly from your line {number}, so they have no new mistake. "
            )),
            (_, Later::FollowFromTheRightLine) => Some(format!(
                "The later lines are right, so you may only have mistyped line {number}. "
            )),
            (Cause::NotShown | Cause::OrdinaryDivision, _) => None,
            (_, Later::WrongAgain { line }) => {
                let other = line.map(|line| line + 1).filter(|other| *other != number);
                other.map(|other| {
                    format!(
                        "Line {other} has another mistake, which line {number} does not explain. "
                    )
                })
            }
        };
        let remainder = self.problem.first_division().remainder();
        let ending = match &self.ending {
            _ if !blame.is_followed() || is_the_last && blame.later != Later::FollowFromIt => {
                prose!["The right remainder is ", right, "."]
            }
            Ending::Unfinished { .. } => {
                prose!["The working also stops before the remainder, which is ", right, "."]
            }
            Ending::Remainder(own) if same_number(own, &remainder) => {
                prose!["Your remainder, ", right, ", is still right."]
            }
            Ending::Remainder(own) => {
                let own = self.remainder(Word::from_slice(own.as_slice()));
                prose!["Your working ends at ", own, ", and the right remainder is ", right, "."]
            }
        };
        prose![later, ending]
    }

    fn about_the_quotient(&self) -> Option<Prose> {
        let quotient = self.quotient.as_ref()?;
        let right = Role::Strong.on(on_the_board(self.problem.first_division().quotient()));
        let rule = Mistake::WrongQuotient.description().rule;
        let judgement = match (quotient.is_right, quotient.follows_from_the_rows) {
            (true, _) if self.is_finished() => prose!["is right."],
            (true, _) => prose!["is right as far as it goes."],
            (false, true) => prose!["follows from your rows. The right quotient is ", right, "."],
            (false, false) => prose!["is wrong. It should be ", right, ". ", rule],
        };
        Some(prose![format!("The quotient on line {} ", quotient.line + 1), judgement])
    }

    fn about_the_answer(&self) -> Option<Prose> {
        let (answer, diagnosis) = self.answer.as_ref()?;
        let presenter = self.problem.presenter();
        let shown = Role::Strong
            .on(presenter.bits(at_its_length(answer, &self.problem)).abridged(MOST_BITS));
        let rule = self.mistake_in_the_answer().map(|mistake| {
            format!(" {}", mistake.description_in(presenter.order()).rule_for(self.problem.key()))
        });
        let judgement = if diagnosis.is_correct() { ", is right." } else { ", is wrong." };
        Some(prose!["Your answer, ", shown, judgement, rule])
    }
}

fn wrong_xor(window: Word, divisor: Word, written: Word, mistakes: &[Mistake]) -> String {
    let right = window ^ divisor;
    let columns: Vec<usize> =
        (0..right.width()).filter(|column| written.bit(*column) != right.bit(*column)).collect();
    let [above, below, sum] = [window, divisor, right].map(|word| on_the_board(&word.bits()));
    let [top, bottom, bit, own] =
        [window, divisor, right, written].map(|word| u8::from(word.bit(columns[0])));
    let others = match columns.len() - 1 {
        0 => String::new(),
        1 => " One more column is wrong too.".to_owned(),
        more => format!(" Another {more} columns are wrong too."),
    };
    let known = mistakes.iter().find(|mistake| **mistake != Mistake::XorSlip);
    let known = known.map(|mistake| mistake.description()).map_or(String::new(), |known| {
        format!(" You may have {}, which gives exactly your line. {}", known.deed, known.rule)
    });
    format!(
        "In this row, {above} XOR {below} = {sum}. Your line has {own} in a column where {top} XOR {bottom} gives {bit}.{others}{known}"
    )
}

//! The figures of the problem, kept beside the narration.

use crate::board::WordInChannel;
use crate::crc::{Key, Word};
use crate::notation::{Presenter, Written};
use crate::teaching::{HasChannel, StageContent, Step, TextbookProblem};
use crate::text::{Charset, Prose, Role, count, grouped, prose, sum_within};

const LABEL_WIDTH: usize = 11;
const VALUE_WIDTH: usize = 12;

#[derive(Clone, Debug)]
enum Value<'a> {
    Bits(Role, Written<'a>),
    /// So many bits, each still a question mark.
    Hidden(usize),
    Terms(Key),
    Words(Prose),
}

/// One labelled figure of the problem.
#[derive(Clone, Debug)]
pub struct Fact<'a> {
    label: &'static str,
    value: Value<'a>,
    note: String,
}

/// What is known of a stage once it has reached `step`.
pub(super) fn of(
    stage_content: StageContent<'_>,
    step: Step,
    presenter: Presenter,
) -> Vec<Fact<'_>> {
    let Some(division) = stage_content.board().map(|board| board.division) else {
        return Vec::new();
    };
    let (key, dividend) = (division.key(), division.dividend());
    let plain = |label: &'static str, bits| Fact::bits(label, Role::Plain, bits);
    let (given, flipped) = match stage_content {
        StageContent::Sender(encoding) => {
            let size = format!("n = {}", grouped(encoding.data().len()));
            (Some(plain("Data", presenter.bits(encoding.data())).noting(size)), None)
        }
        StageContent::Receiver(textbook) => {
            let received = plain("Received", presenter.bits(dividend));
            (Some(received.noting(count(dividend.len(), "bit"))), Fact::flipped(textbook.word()))
        }
        StageContent::Why(textbook) => {
            (Some(plain("Error", presenter.bits(dividend))), Fact::flipped(textbook.word()))
        }
        StageContent::Plain(problem) => {
            (Some(plain("Dividend", presenter.bits(&problem.dividend))), None)
        }
        StageContent::Channel(_)
        | StageContent::FrameChannel(_)
        | StageContent::Standard(_)
        | StageContent::FrameReceiver(_) => (None, None),
    };
    let mut facts: Vec<Fact<'_>> =
        given.into_iter().chain(Fact::key(key, presenter)).chain(flipped).collect();
    let sends = matches!(stage_content, StageContent::Sender(_));
    if sends && step >= Step::AppendZeros {
        let zeros = presenter.bits(Word::new(0, key.degree()));
        facts.push(Fact::bits("Appended", Role::Appended, zeros).noting("k-1 zeros"));
    }
    if step >= Step::Remainder {
        let remainder = presenter.bits(division.remainder_word());
        facts.push(Fact::bits("Remainder", Role::Remainder, remainder));
    } else if !sends || step >= Step::AppendZeros {
        facts.push(Fact::new("Remainder", Value::Hidden(key.degree())));
    }
    facts.extend(Fact::order(presenter));
    facts
}

impl<'a> Fact<'a> {
    fn new(label: &'static str, value: Value<'a>) -> Self {
        Self { label, value, note: String::new() }
    }

    fn bits(label: &'static str, role: Role, bits: Written<'a>) -> Self {
        Self::new(label, Value::Bits(role, bits))
    }

    /// What a problem states.
    pub fn given(textbook: &'a TextbookProblem) -> Vec<Self> {
        let presenter = textbook.presenter();
        let given =
            Self::bits(textbook.given_label(), Role::Plain, presenter.bits(textbook.given()));
        let key = Self::key(textbook.key(), presenter);
        [given].into_iter().chain(key).chain(Self::order(presenter)).collect()
    }

    fn order(presenter: Presenter) -> Option<Self> {
        presenter.is_turned().then(|| Self::new("Order", Value::Words("lowest power first".into())))
    }

    fn key(key: Key, presenter: Presenter) -> [Self; 2] {
        let bits = Self::bits("Key", Role::Plain, presenter.key(key));
        [bits.noting(format!("k = {}", key.len())), Self::new("", Value::Terms(key))]
    }

    fn flipped(word: WordInChannel<'_>) -> Option<Self> {
        let named = word.named(word.flips.indices(), 3);
        let named = if named.len() > 20 { count(word.flips.len(), "bit") } else { named };
        (!word.flips.is_empty())
            .then(|| Self::new("Flipped", Value::Words(Role::Flipped.on(named).into())))
    }

    fn noting(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    /// Lines of at most `width` cells.
    pub fn lines(&self, width: usize, charset: Charset) -> Vec<Prose> {
        let [_, value, _] = self.parts(width, charset);
        if self.needs_a_whole_line(width) {
            return vec![self.line(Prose::default(), width), value];
        }
        vec![self.line(value, width)]
    }

    /// The label, the value and the note.
    pub fn parts(&self, width: usize, charset: Charset) -> [Prose; 3] {
        let label = if self.needs_a_whole_line(width) { 0 } else { LABEL_WIDTH };
        let value = self.value(width.saturating_sub(label), charset);
        [Role::Faint.on(self.label).into(), value, Role::Faint.on(&self.note).into()]
    }

    /// A long word goes under its label if it fits there, and else loses its middle.
    fn needs_a_whole_line(&self, width: usize) -> bool {
        let len = match &self.value {
            Value::Bits(_, bits) => bits.len(),
            Value::Hidden(len) => *len,
            _ => 0,
        };
        len > width.saturating_sub(LABEL_WIDTH) && len <= width
    }

    fn value(&self, room: usize, charset: Charset) -> Prose {
        match &self.value {
            Value::Bits(role, bits) => {
                let beside_note = room.saturating_sub(self.note.len() + 2).max(VALUE_WIDTH);
                role.on(bits.in_groups(if bits.len() <= room { room } else { beside_note })).into()
            }
            Value::Hidden(len) => {
                let zeros = Presenter::BOARD.bits(Word::new(0, *len));
                Role::Faint.on(zeros.in_groups(room).replace('0', "?")).into()
            }
            Value::Terms(key) => sum_within(key.powers(), room, charset).into(),
            Value::Words(words) => words.spelled(charset).wrap(room, charset).swap_remove(0),
        }
    }

    fn line(&self, value: Prose, width: usize) -> Prose {
        let line = prose![Role::Faint.on(self.label)].padded(LABEL_WIDTH).and(value);
        let note_at = (line.width() + 2)
            .max((LABEL_WIDTH + VALUE_WIDTH).min(width.saturating_sub(self.note.len())));
        if self.note.is_empty() || note_at + self.note.len() > width {
            return line;
        }
        line.padded(note_at).and(Role::Faint.on(&self.note))
    }
}

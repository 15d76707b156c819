//! The names of steps, by which a scene says where it starts and stops, and a command where it opens.

use super::{Pace, Place, Problem, Stage, Step};
use crate::board::RowStep;

const NAMES: &str = "sender, key, zeros, row N, row N choose, row N xor, row N pull down, remainder, codeword, channel, receiver, receiver row N, verdict, why, why remainder, reflect, initial value or result";

/// The stages whose names may stand before the name of a step.
const STAGES: [Stage; 4] = [Stage::Sender, Stage::Channel, Stage::Receiver, Stage::Why];
const ROW_STEPS: [(&str, RowStep); 3] =
    [("choose", RowStep::Choose), ("xor", RowStep::Xor), ("pull down", RowStep::PullDown)];
const STEPS: [(&str, Step); 9] = [
    ("key", Step::Opening),
    ("bytes", Step::Bytes),
    ("reflect", Step::ReflectBytes),
    ("zeros", Step::AppendZeros),
    ("initial value", Step::InitialValue),
    ("remainder", Step::Remainder),
    ("reflect remainder", Step::ReflectRemainder),
    ("final xor", Step::FinalXor),
    ("result", Step::Outcome),
];

impl Problem {
    /// The first and the last place that `name` covers.
    pub fn steps_named(&self, name: &str) -> Result<[Place; 2], String> {
        let name = name.to_lowercase();
        let words = Vec::from_iter(name.split([' ', '-', '_']).filter(|word| !word.is_empty()));
        let named =
            |word: &str| STAGES.into_iter().find(|stage| stage.name().eq_ignore_ascii_case(word));
        let (stage, words) = match words.as_slice() {
            ["codeword"] => (Stage::Sender, &["result"][..]),
            ["verdict"] => (Stage::Receiver, &["result"][..]),
            [] => return Err(unknown()),
            all @ [first, rest @ ..] => {
                named(first).map_or((self.start().stage, all), |stage| (stage, rest))
            }
        };
        if !self.stages().contains(&stage) {
            let needs = if stage == Stage::Why { ", which needs flips in a codeword" } else { "" };
            return Err(format!("this problem has no {} stage{needs}", stage.name()));
        }
        let steps = match words {
            [] => [self.start_of(stage).step, self.end_of(stage).step],
            ["start"] => [self.start_of(stage).step; 2],
            ["result"] => [self.end_of(stage).step; 2],
            ["row", number, part @ ..] => {
                let index = self.row_index(number, stage)?;
                let row_steps = match part {
                    [] => [RowStep::Choose, RowStep::PullDown],
                    _ => [look_up(&ROW_STEPS, part).ok_or_else(unknown)?; 2],
                };
                row_steps.map(|row_step| Step::Row(index, row_step))
            }
            _ => {
                let step = look_up(&STEPS, words).ok_or_else(unknown)?;
                // Lessons may name the key and the remainder of any stage.
                let is_always_named = matches!(step, Step::Opening | Step::Remainder);
                if !is_always_named && !self.has_step(stage, step) {
                    return Err(format!("this problem has no such step; write {NAMES}"));
                }
                [step; 2]
            }
        };
        Ok(steps.map(|step| Place { stage, step }))
    }

    /// A name whose first place, at this pace, is `place`.
    pub fn name_of(&self, place: Place, pace: Pace) -> String {
        let stage = (place.stage != self.start().stage).then(|| place.stage.name().to_lowercase());
        let step = match (place.stage, place.step) {
            _ if place == self.start_of(place.stage) => return stage.unwrap_or("start".to_owned()),
            (Stage::Sender, Step::Outcome) => return "codeword".to_owned(),
            (Stage::Receiver, Step::Outcome) => return "verdict".to_owned(),
            (_, Step::Row(index, row_step)) if pace.fine => {
                format!("row {} {}", index + 1, name_in(&ROW_STEPS, row_step))
            }
            (_, Step::Row(index, _)) => format!("row {}", index + 1),
            (_, step) => name_in(&STEPS, step).to_owned(),
        };
        stage.map_or(step.clone(), |stage| format!("{stage} {step}"))
    }

    fn row_index(&self, number: &str, stage: Stage) -> Result<usize, String> {
        let board = self.board(stage.opening(), Pace::default());
        let rows = board.map_or(0, |board| board.division.row_count());
        let index = number.parse::<usize>().ok().filter(|number| (1..=rows).contains(number));
        Ok(index.ok_or_else(|| format!("the rows run from 1 to {rows}"))? - 1)
    }
}

fn unknown() -> String {
    format!("no step has this name; write {NAMES}")
}

fn look_up<T: Copy>(table: &[(&str, T)], words: &[&str]) -> Option<T> {
    table.iter().find(|(name, _)| *name == words.join(" ")).map(|(_, value)| *value)
}

fn name_in<T: PartialEq>(table: &[(&'static str, T)], value: T) -> &'static str {
    table.iter().find(|(_, own)| *own == value).map_or("", |(name, _)| name)
}

//! The seed and level of a class's practice problem.

use crate::teaching::{Exercises, Level, Seed};
use crate::text::Role;
use crate::tui::screen::Outcome;
use crate::tui::screens::practice::Practice;
use crate::tui::widgets::form::{Choices, Complaint, Field, Form};

const LEVELS: &Choices<Level> =
    &[("easy", Level::Easy), ("medium", Level::Medium), ("hard", Level::Hard)];

pub fn form(suggested_seed: Seed) -> Form {
    let advice = "The same level and seed give everyone the same first problem.";
    let fields = [Field::new("Seed", suggested_seed), level_field()];
    Form::new("Practice from a seed", advice, fields, |[seed, level]| {
        let exercises = exercises(seed, level)?;
        Some(Box::new(move |_| Outcome::replace_with(Practice::new(None, exercises))))
    })
}

pub(super) fn level_field() -> Field {
    Field::choice("Level", LEVELS, Level::Easy)
}

pub(super) fn exercises(seed: &mut Field, level: &Field) -> Option<Exercises> {
    let echo = || Role::Faint.on("a number or any text").into();
    let seed =
        seed.read(|text| Ok((Seed::read(text).map_err(|why| Complaint::new(why, ""))?, echo())));
    Some(Exercises::new(seed?, level.chosen(LEVELS)))
}

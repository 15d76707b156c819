//! A worksheet, its answer key or a question bank to save.

use super::seed::{exercises, level_field};
use crate::notation::Order;
use crate::print::{Format, Worksheet};
use crate::teaching::{MOST_DATA_BITS, Side};
use crate::tui::screen::Outcome;
use crate::tui::settings::Settings;
use crate::tui::widgets::form::{Choices, Field, Form};

const SIDES: &Choices<Option<Side>> =
    &[("both", None), ("send", Some(Side::Sender)), ("receive", Some(Side::Receiver))];
const SKIPPING: &Choices<bool> = &[("shown", false), ("skipped", true)];
const SEED: usize = 3;
const DOCUMENTS: &[Format] = &[Format::Text, Format::Markdown, Format::Latex];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Handout {
    Problems,
    Key,
    Bank,
}

pub fn form(handout: Handout, settings: &mut Settings) -> Form {
    let (title, name, advice) = match handout {
        Handout::Problems => (
            "Save a worksheet",
            "worksheet",
            "End the name in .txt, .md or .tex. The menu then saves its answer key.",
        ),
        Handout::Key => (
            "Save an answer key",
            "answer-key",
            "Give the seed and the settings that stand at the top of the worksheet. End the name in .txt, .md or .tex.",
        ),
        Handout::Bank => (
            "Save a question bank",
            "bank",
            "A quiz of senders is hardest to guess: half the receivers get all zeros.",
        ),
    };
    let is_a_bank = handout == Handout::Bank;
    let (formats, format, count, side) = match is_a_bank {
        true => (&[Format::Gift][..], Format::Gift, "200", Some(Side::Sender)),
        false => (DOCUMENTS, settings.format, Worksheet::USUAL_COUNT, None),
    };
    // A fresh seed would give the key to other problems.
    let seed =
        if handout == Handout::Key { String::new() } else { settings.fresh_seed().to_string() };
    let mut fields = [
        Field::file_named(name, format),
        Field::new("Problems", count),
        level_field(),
        Field::new("Seed", seed),
        Field::choice("Side", SIDES, side),
        Field::new("Key", ""),
        Field::new("Data bits", ""),
        Field::choice("Zero rows", SKIPPING, false),
    ];
    if !is_a_bank {
        fields[1..]
            .iter_mut()
            .zip(&settings.sheet_terms)
            .for_each(|(field, text)| field.recall(text));
    }
    let focus = if fields[SEED].text().is_empty() { SEED } else { 0 };
    Form::new(title, advice, fields, move |fields| {
        let terms = Vec::from_iter(fields[1..].iter().map(|field| field.text().to_owned()));
        let [file, count, level, seed, side, key, data_bits, zero_rows] = fields;
        let file = file.file_to_write(formats);
        let count = count.number("the number of problems", Worksheet::counts(format));
        let exercises = exercises(seed, level);
        let key = key.unless_empty("left to the level", |key| key.key(Order::HighFirst));
        let data_bits = data_bits.unless_empty("left to the level", |bits| {
            bits.number("the number of data bits", 1..=MOST_DATA_BITS)
        });
        let ((path, format), mut exercises, count) = (file?, exercises?, count?);
        exercises.key = key?.map(|given| given.key);
        exercises.data_bits = data_bits?.map(|bits| bits as usize);
        exercises.side = side.chosen(SIDES);
        let skip_zero_rows = zero_rows.chosen(SKIPPING);
        Some(Box::new(move |settings| {
            let mut sheet = match Worksheet::new(exercises, count as usize) {
                Ok(sheet) => sheet,
                Err(too_few) => return Outcome::Refuse { field: 1, why: too_few.to_string() },
            };
            (sheet.has_answers, sheet.style.pace.skip_zero_rows) =
                (handout == Handout::Key, skip_zero_rows);
            if !is_a_bank {
                (settings.sheet_terms, settings.format) = (terms, format);
            }
            Outcome::save(path, move |out, charset| sheet.write(out, format, charset))
        }))
    })
    .leading_with(4)
    .focused_on(focus)
}

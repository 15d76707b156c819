//! Arguments into bits, keys and positions.

use std::path::Path;

use super::options::{Damage, Writing};
use super::{Console, Failure};
use crate::files;
use crate::notation::{self, GivenBits, GivenKey, Order, Quantity, Wanted};
use crate::teaching::narration::{assumed_length, key_note};
use crate::teaching::{Exercises, HasChannel, Level, Seed, Side, TextbookProblem};
use crate::text::{harmless, listed};

/// Reads the argument called `name`, which may also be `@FILE` or `-`.
pub fn bits(
    argument: &str,
    name: &str,
    quantity: Quantity,
    order: Order,
) -> Result<GivenBits, Failure> {
    let (source, text) = text_of(argument, name, quantity)?;
    notation::read_bits_in(order, &text, quantity).map_err(Failure::in_argument(&source))
}

/// Reads a standard's data, which may also be a dump or `file:PATH`.
pub fn bytes(argument: &str, wanted: Wanted, console: &Console) -> Result<GivenBits, Failure> {
    if let Some(path) = files::raw_path(argument) {
        return Ok(files::read_raw(Path::new(path), argument, wanted)?);
    }
    let (source, text) = text_of(argument, "DATA", wanted.quantity)?;
    let given = notation::read_bytes(&text, wanted).map_err(Failure::in_argument(&source))?;
    if let Some(note) = &given.spelling.note {
        console.note(&format!("{source}: {note}"));
        console.open_with_notice("Press {} for a note on the data.");
    }
    Ok(given)
}

/// Where the text is from, and the text.
fn text_of(argument: &str, name: &str, quantity: Quantity) -> Result<(String, String), Failure> {
    Ok(match argument.strip_prefix('@') {
        Some("") => return Err(format!("{name}: a file name must follow the @").into()),
        Some(path) => (harmless(path), files::read_data_text(Some(Path::new(path)), quantity)?),
        None if argument == "-" => {
            ("standard input".to_owned(), files::read_data_text(None, quantity)?)
        }
        None => (name.to_owned(), argument.to_owned()),
    })
}

pub fn data(argument: &str, order: Order) -> Result<GivenBits, Failure> {
    bits(argument, "DATA", Quantity::Data, order)
}

/// Reads the key, and prints what there is to note about it.
pub fn key(argument: &str, order: Order, console: &Console) -> Result<GivenKey, Failure> {
    let given = notation::read_key_in(order, argument).map_err(Failure::in_argument("KEY"))?;
    if let Some(note) = key_note(&given) {
        console.note(&note);
    }
    if !given.standards.is_empty() {
        console.open_with_notice("Key: the standard's polynomial alone.");
    }
    Ok(given)
}

/// Makes the flips that `--flip` or `--error` ask for.
pub fn damage(
    channel: &mut dyn HasChannel,
    damage: &Damage,
    console: &Console,
) -> Result<(), Failure> {
    if let Some(pattern) = &damage.error {
        channel
            .set_flips(channel.flips_of_pattern(pattern).map_err(Failure::in_argument("--error"))?);
        if let Some(caveat) = channel.caveat_on_patterns() {
            console.note(caveat);
        }
        return Ok(());
    }
    let mut positions = Vec::new();
    for text in &damage.flip {
        let list = notation::read_flip_positions(text, channel.word().len())
            .map_err(Failure::in_argument("--flip"))?;
        if list.look_like_a_mask {
            let (typed, read) = (harmless(text), listed(&list.positions, "and"));
            console.note(&format!(
                "--flip {typed} is read as position {read}. For an error pattern, use --error."
            ));
        }
        positions.extend(list.positions);
    }
    channel.set_flips(channel.flips_at(&positions)?);
    Ok(())
}

/// A sender's data or a receiver's word, with its key.
pub fn textbook(
    given: &str,
    key: &str,
    side: Side,
    writing: &Writing,
    console: &Console,
) -> Result<TextbookProblem, Failure> {
    let order = writing.order.order();
    let key = self::key(key, order, console)?;
    let given = match (side, &writing.word_bits) {
        (Side::Sender, None) => data(given, order)?,
        (Side::Sender, Some(_)) => {
            return Err("--word-bits is the length of a received word: add --received".into());
        }
        (Side::Receiver, None) => bits(given, "WORD", Quantity::Word(key.key), order)?,
        (Side::Receiver, Some(len)) => {
            let len = notation::read_word_length(len, key.key)
                .map_err(Failure::in_argument("--word-bits"))?;
            let word = bits(given, "WORD", Quantity::Word(key.key), order)?;
            word.of_length(len).map_err(|beyond| format!("--word-bits: {beyond}"))?
        }
    };
    let problem = TextbookProblem::as_given(given, key, side)
        .map_err(|short| format!("{short}; --word-bits adds zeros at the high end"))?;
    if let Some(assumed) = assumed_length(&problem) {
        console.note(&format!("{assumed} To state it, use --word-bits."));
    }
    Ok(problem)
}

pub fn exercises(seed: Option<&str>, level: Level) -> Result<Exercises, Failure> {
    let seed = match seed {
        Some(seed) => Seed::read(seed).map_err(|why| format!("--seed: {why}"))?,
        None => Seed::fresh(files::entropy()),
    };
    Ok(Exercises::new(seed, level))
}

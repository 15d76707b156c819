use serde::Serialize;

use super::options::{FORMAT_HELP, PLAIN_FORMATS, formats};
use super::{Console, Failure, Finding, input};
use crate::notation::{Wanted, read_value};
use crate::print::Format;
use crate::teaching::identify::{Identification, Match, WholeFrame};

#[derive(clap::Args)]
pub struct Args {
    /// The bytes that the CRC covers, or a whole frame: text:123456789, a dump, file:PATH, "@FILE" or -
    data: String,
    /// The CRC in hex, or its bytes as they stand in the frame; without it, the CRC is the last bytes of DATA
    value: Option<String>,
    #[arg(long, value_parser = formats(PLAIN_FORMATS), help = FORMAT_HELP)]
    format: Option<Format>,
}

#[derive(Serialize)]
struct Json {
    matches: Vec<Found>,
    /// The matches that appear if hex is read as text, or text as hex.
    other_reading: Vec<Found>,
}

#[derive(Serialize)]
struct Found {
    name: &'static str,
    swapped: bool,
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let format = console.format(args.format, PLAIN_FORMATS)?;
    let data = input::bytes(&args.data, Wanted::ANY_BYTES, console)?;
    let listed = |matches: &[Match]| {
        let found = |found: &Match| Found { name: found.standard.name, swapped: found.swapped };
        Vec::from_iter(matches.iter().map(found))
    };
    let (json, words) = match &args.value {
        Some(value) => {
            let found = Identification::new(
                data,
                read_value(value).map_err(Failure::in_argument("VALUE"))?,
            );
            let other = found.other_reading.as_ref().map(|(_, matches)| listed(matches));
            (
                Json { matches: listed(&found.matches), other_reading: other.unwrap_or_default() },
                found.in_words(),
            )
        }
        None => {
            let found = WholeFrame::new(data);
            (Json { matches: listed(&found.matches), other_reading: Vec::new() }, found.in_words())
        }
    };
    console.page(format, &json, &words)?;
    Ok(if json.matches.is_empty() { Finding::Wrong } else { Finding::Fine })
}

use serde::Serialize;

use super::args::Format;
use super::json::{DivisionFields, Text};
use super::{Console, Failure, Finding, input};
use crate::crc::{Bits, Encoding};
use crate::print;

#[derive(clap::Args)]
pub struct Args {
    /// The data to send: bits, hex, a polynomial, text:Hi, @FILE or -
    data: String,
    /// The key, as in 1101, 'x^3 + x^2 + 1' or 0x1021/16
    key: String,
    /// Print every row of the division
    #[arg(long)]
    steps: bool,
    /// How to print it
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Serialize)]
struct Json<'a> {
    data: Text<&'a Bits>,
    #[serde(flatten)]
    division: DivisionFields<'a>,
    codeword: Text<Bits>,
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let key = input::key(&args.key, console)?;
    let encoding = Encoding::new(input::data(&args.data)?, key);
    let json = Json {
        data: Text(encoding.data()),
        division: DivisionFields::new(encoding.division(), args.steps),
        codeword: Text(encoding.codeword()),
    };
    console.print(args.format, &json, |printer| print::encode(printer, &encoding, args.steps))?;
    Ok(Finding::Fine)
}

use serde::Serialize;

use super::json::OutcomeFields;
use super::options::{OrderOption, Output, Start};
use super::{Console, Failure, Finding, input};
use crate::notation::{self, Quantity, Written};
use crate::print::{self, Format};
use crate::teaching::{PlainDivision, StageContent};

#[derive(clap::Args)]
pub struct Args {
    /// What is divided: bits, hex, a polynomial, "@FILE" or -
    dividend: String,
    /// What it is divided by, written as a key is
    divisor: String,
    #[command(flatten)]
    order: OrderOption,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    start: Start,
}

#[derive(Serialize)]
struct Json<'a> {
    dividend: Written<'a>,
    divisor: Written<'a>,
    #[serde(flatten)]
    outcome: OutcomeFields<'a>,
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let (order, (format, working)) = (args.order.order(), args.output.read(console)?);
    let divisor =
        notation::read_key_in(order, &args.divisor).map_err(Failure::in_argument("DIVISOR"))?;
    let plain = PlainDivision::new(
        input::bits(&args.dividend, "DIVIDEND", Quantity::Word(divisor.key), order)?,
        divisor,
    );
    if args.start.is_given() {
        return console.open(args.start.tutor(plain.into(), working.unwrap_or_default())?);
    }
    let presenter = plain.presenter();
    let json = Json {
        dividend: presenter.bits(&plain.dividend),
        divisor: presenter.key(plain.division.key()),
        outcome: OutcomeFields::new(&plain.division, presenter, args.output.steps),
    };
    match format {
        Format::Svg => console.picture(StageContent::Plain(&plain), working, presenter)?,
        _ => console.print(format, &json, |printer| print::divide(printer, &plain, working))?,
    }
    Ok(Finding::Fine)
}

use serde::Serialize;

use super::json::{self, DivisionFields};
use super::options::{Damage, FORMAT_HELP, Start, StyleOptions, formats};
use super::{Console, Failure, Finding, input};
use crate::crc::{ByteOrder, CATALOGUE, Packing, Standard};
use crate::notation::{self, Presenter, Wanted, Written};
use crate::print::{self, Format};
use crate::teaching::narration::standard::{as_typed, caveat, each_value, parameters};
use crate::teaching::{Problem, Side, real_problem};
use crate::text::prose;

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown, Format::Latex];

#[derive(clap::Args)]
pub struct Args {
    /// A name such as CRC-32, or parameters such as "width=8 poly=0x31"; leave it out for the list
    name: Option<String>,
    /// The data: text:123456789, a dump such as "01 03 FF", bits, file:PATH, "@FILE" or -
    data: Option<String>,
    /// DATA is a frame that ends in its CRC: check it
    #[arg(long, requires = "data")]
    received: bool,
    #[command(flatten)]
    damage: Damage,
    /// DATA is bits in the order sent, and need not be whole bytes
    #[arg(long, requires = "data")]
    low_first: bool,
    #[command(flatten)]
    style: StyleOptions,
    #[command(flatten)]
    start: Start,
    /// Print the result instead of stepping through it
    #[arg(long)]
    print: bool,
    /// Print the whole working
    #[arg(long)]
    steps: bool,
    #[arg(long, value_parser = formats(FORMATS), help = FORMAT_HELP)]
    format: Option<Format>,
}

#[derive(Serialize)]
struct Json<'a> {
    name: &'static str,
    width: usize,
    crc: String,
    data: Written<'a>,
    textbook_remainder: String,
    #[serde(flatten)]
    division: Option<DivisionFields<'a>>,
    #[serde(flatten)]
    frame: Option<FrameFields>,
}

#[derive(Serialize)]
struct FrameFields {
    verdict: &'static str,
    byte_order: Option<&'static str>,
}

#[derive(Serialize)]
struct List {
    standards: Vec<Listed>,
}

#[derive(Serialize)]
struct Listed {
    name: &'static str,
    width: usize,
    check: String,
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let format = console.format(args.format, FORMATS)?;
    let Some(name) = &args.name else {
        return list(format, console);
    };
    let problem = problem(name, args, console)?;
    if !args.print && !args.steps && args.format.is_none() && console.shows_screens() {
        return console.open(args.start.tutor(problem, args.style.in_format(format).1)?);
    }
    args.start.refuse()?;
    let frame = if let Problem::Frame(frame) = &problem { Some(frame) } else { None };
    let computation = problem.computation().ok_or("this is no standard")?;
    let (verdict, finding) = frame.map(|frame| json::verdict(frame.verdict())).unzip();
    let json = Json {
        name: computation.standard.name,
        width: computation.standard.width,
        crc: computation.value().hex(),
        data: Presenter::BOARD.bits(&computation.data),
        textbook_remainder: computation.textbook_remainder().hex(),
        division: args
            .steps
            .then(|| DivisionFields::new(&computation.division, Presenter::BOARD, args.steps)),
        frame: frame.zip(verdict).map(|(frame, verdict)| FrameFields {
            verdict,
            byte_order: frame.check().found_order.map(ByteOrder::name),
        }),
    };
    let style = (args.steps || args.style.is_given()).then(|| args.style.in_format(format).1);
    console.print(format, &json, |printer| match frame {
        Some(frame) => print::frame(printer, frame, style),
        None => print::standard(printer, computation, style),
    })?;
    Ok(finding.unwrap_or(Finding::Fine))
}

fn problem(name: &str, args: &Args, console: &Console) -> Result<Problem, Failure> {
    let standard = notation::read_standard(name).map_err(|error| {
        shared_name(name, args, console).unwrap_or(Failure::Notation("NAME".to_owned(), error))
    })?;
    let Some(data) = &args.data else {
        let name = if standard.is_custom() {
            format!("\"{}\"", as_typed(&standard))
        } else {
            as_typed(&standard)
        };
        return Err(format!(
            "DATA is missing, as in: crc-tutor standard {name} {}",
            Standard::CHECK_DATA
        )
        .into());
    };
    if let Some(note) = caveat(&standard) {
        console.note(&note);
        console.open_with_notice("Press {} for a note on the standard.");
    }
    let (side, packing) = (Side::receiver_if(args.received), Packing::as_sent_if(args.low_first));
    let given = input::bytes(data, side.wants(&standard, packing), console)?;
    let mut problem = real_problem(standard, given, side, packing)?;
    match problem.channel_mut() {
        Some(channel) => input::damage(channel, &args.damage, console)?,
        None if args.damage.is_given() => {
            return Err("bits are flipped in a frame: add --received".into());
        }
        None => {}
    }
    Ok(problem)
}

/// The values themselves show which of several standards is meant.
fn shared_name(name: &str, args: &Args, console: &Console) -> Option<Failure> {
    let standards =
        Some(notation::meanings(name)).filter(|standards| standards.len() > 1 && !args.received)?;
    let data = input::bytes(args.data.as_ref()?, Wanted::ANY_BYTES, console).ok()?;
    Some(
        format!(
            "NAME: {}\nhelp: write the name that you mean, such as {}",
            each_value(&standards, &data.bits),
            standards[0].name
        )
        .into(),
    )
}

fn list(format: Format, console: &Console) -> Result<Finding, Failure> {
    let listed = |standard: &Standard| Listed {
        name: standard.name,
        width: standard.width,
        check: standard.check().hex(),
    };
    let indent = CATALOGUE.iter().map(|standard| standard.name.len() + 2).max().unwrap_or(0);
    let line = |standard: &Standard| prose![standard.name].padded(indent).and(parameters(standard));
    if format == Format::Latex {
        return Err("the list of standards prints as text, json or markdown".into());
    }
    console.print(
        format,
        &List { standards: CATALOGUE.iter().map(listed).collect() },
        |printer| printer.grid(None, &mut CATALOGUE.iter().map(line)),
    )?;
    Ok(Finding::Fine)
}

use super::options::{Damage, Start, StyleOptions, Tampering, Writing, formats};
use super::{Console, Failure, Finding, input};
use crate::print::{self, Format};
use crate::teaching::{Problem, Side, StageContent, TextbookProblem};
use crate::tui::Subject;

const FORMATS: &[Format] =
    &[Format::Text, Format::Markdown, Format::Latex, Format::Html, Format::Python, Format::Svg];

#[derive(clap::Args)]
pub struct Args {
    /// The data to send [default: 100100]
    data: Option<String>,
    /// The key to divide by [default: 1101]
    key: Option<String>,
    #[command(flatten)]
    damage: Damage,
    #[command(flatten)]
    tampering: Tampering,
    /// DATA is a received word: open at the receiver
    #[arg(long)]
    received: bool,
    #[command(flatten)]
    writing: Writing,
    #[command(flatten)]
    style: StyleOptions,
    #[command(flatten)]
    start: Start,
    /// Print the working in place of stepping; html is a page that steps in a browser
    #[arg(long, value_parser = formats(FORMATS))]
    format: Option<Format>,
}

impl Args {
    pub fn is_given(&self) -> bool {
        self.data.is_some()
            || self.damage.is_given()
            || self.received
            || self.writing.is_given()
            || self.style.is_given()
            || self.start.is_given()
            || self.format.is_some()
    }
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let mut textbook = match (&args.data, &args.key) {
        (Some(data), Some(key)) => {
            input::textbook(data, key, Side::receiver_if(args.received), &args.writing, console)?
        }
        (Some(_), None) => {
            return Err(
                "KEY is missing: give the data and then the key, as in: crc-tutor 100100 1101"
                    .into(),
            );
        }
        (None, _) if args.received || args.writing.word_bits.is_some() => {
            return Err(
                "--received needs a word and a key, as in: crc-tutor 100100001 1101 --received"
                    .into(),
            );
        }
        (None, _) if args.writing.order.low_first => {
            return Err(
                "--low-first needs data and a key, as in: crc-tutor 001001 1011 --low-first".into(),
            );
        }
        (None, _) => TextbookProblem::example(),
    };
    input::damage(&mut textbook, &args.damage, console)?;
    let mut problem = Problem::from(textbook);
    args.tampering.apply(&mut problem)?;
    let (format, style) = args.style.in_format(console.format(args.format, FORMATS)?);
    if args.format.is_none() && console.shows_screens() {
        let mut tutor = args.start.tutor(problem, style)?;
        if args.data.is_none() {
            tutor = tutor.welcoming();
        }
        return console.open(tutor);
    }
    args.start.refuse()?;
    if let (Format::Svg, Some(textbook)) = (format, problem.textbook()) {
        // Flips are made to be seen at the receiver.
        let sender = textbook.sender().filter(|_| textbook.channel().flips().is_empty());
        let stage = sender.map_or(StageContent::Receiver(textbook), StageContent::Sender);
        console.picture(stage, Some(style), textbook.presenter())?;
        return Ok(Finding::Fine);
    }
    if format == Format::Html {
        return console.replay(&Subject::Problem(problem, style));
    }
    console.print(format, &(), |printer| print::problem(printer, &problem, style))?;
    Ok(Finding::Fine)
}

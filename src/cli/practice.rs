use super::options::{Writing, in_the_step};
use super::{Console, Failure, Finding, input};
use crate::notation;
use crate::teaching::practice::MOST_PROBLEMS;
use crate::teaching::{Level, Side};
use crate::tui::Practice;

#[derive(clap::Args)]
pub struct Args {
    /// Your own data; without it, problems come from the seed
    #[arg(requires = "key")]
    data: Option<String>,
    /// Your own key
    key: Option<String>,
    /// DATA is a received word
    #[arg(long, requires = "data")]
    received: bool,
    #[command(flatten)]
    writing: Writing,
    /// The same seed and level give the same first problem
    #[arg(long, value_name = "TEXT")]
    seed: Option<String>,
    /// How long the data and key are
    #[arg(long, value_enum, default_value_t)]
    level: Level,
    /// Start at this problem of the seed; with DATA, that is the problem with this number
    #[arg(long, value_name = "N", requires = "seed", allow_negative_numbers = true)]
    problem: Option<String>,
    /// Start at the question on this step, as in "row 3", "row 3 xor" or remainder
    #[arg(long, value_name = "STEP")]
    at: Option<String>,
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let mut exercises = input::exercises(args.seed.as_deref(), args.level)?;
    let own = args.data.as_ref().zip(args.key.as_ref());
    if own.is_none() && args.writing.is_given() {
        return Err(
            "--low-first and --word-bits are about a problem of your own: give it and its key"
                .into(),
        );
    }
    let problem = own
        .map(|(data, key)| {
            input::textbook(data, key, Side::receiver_if(args.received), &args.writing, console)
        })
        .transpose()?;
    let number = args.problem.as_ref().map(|number| {
        let number = notation::read_number(number, "a problem", 1..=MOST_PROBLEMS as u64);
        number.map_err(Failure::in_argument("--problem"))
    });
    let numbered = (0..number.transpose()?.unwrap_or(0)).map(|_| exercises.next(None)).last();
    let mut practice = Practice::new(problem.or(numbered), exercises);
    if let Some(name) = &args.at {
        practice.attempt.go_on_at(name).map_err(in_the_step)?;
    }
    console.open(practice)
}

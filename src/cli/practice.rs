use super::options::Writing;
use super::{Console, Failure, Finding, input};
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
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let exercises = input::exercises(args.seed.as_deref(), args.level)?;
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
    console.open(Practice::new(problem, exercises))
}

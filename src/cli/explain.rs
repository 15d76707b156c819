use std::path::{Path, PathBuf};

use clap::ValueHint;
use serde::Serialize;

use super::options::{FORMAT_HELP, PLAIN_FORMATS, Writing, formats};
use super::{Console, Failure, Finding, input};
use crate::files;
use crate::notation::{GivenBits, Quantity, Written};
use crate::print::Format;
use crate::teaching::mistakes::diagnosis::{Diagnosis, Possibility, diagnose};
use crate::teaching::mistakes::explain::Explanation;
use crate::teaching::working::saved::Workings;
use crate::teaching::working::{Later, MarkedWorking};
use crate::teaching::{Draft, Mistake, Side, Step, TextbookProblem};
use crate::text::{Prose, Role, argument, harmless, prose, shortened};
use crate::tui::WorkingEditor;
use crate::tui::homework::{self, Start};

/// A longer command would be broken over two lines.
const LONGEST_COMMAND: usize = 80;
const NOTHING_TO_MARK: &str = "give <DATA> <KEY> <ANSWER>, or <DATA> <KEY> --working FILE; only a terminal can ask for them in a form";

#[derive(clap::Args)]
pub struct Args {
    /// The data of the problem, or its received word
    #[arg(requires = "key")]
    data: Option<String>,
    /// Its key
    key: Option<String>,
    /// Your remainder or codeword. With no answer and no working, a form opens
    answer: Option<String>,
    /// Mark your own working, line by line: a text file, or - for standard input
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, requires = "data")]
    working: Option<PathBuf>,
    /// Open the editor of workings at once, with any working that is saved for this problem
    #[arg(long, requires = "data", conflicts_with_all = ["answer", "working", "format"])]
    editor: bool,
    /// DATA is a received word, and ANSWER the receiver's remainder
    #[arg(long)]
    received: bool,
    #[command(flatten)]
    writing: Writing,
    #[arg(long, value_parser = formats(PLAIN_FORMATS), help = FORMAT_HELP)]
    format: Option<Format>,
}

#[derive(Serialize)]
struct Json<'a> {
    correct: bool,
    remainder: Written<'static>,
    mistakes: Vec<&'static str>,
    /// Pairs of mistakes. This is present only if no single mistake gives the answer.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    together: Vec<[&'static str; 2]>,
    if_padded: Option<IfPadded<'a>>,
    #[serde(flatten)]
    working: Option<WorkingFields>,
}

#[derive(Serialize)]
struct WorkingFields {
    first_wrong_line: Option<usize>,
    followed_through: Option<bool>,
    finished: bool,
    quotient_correct: Option<bool>,
    unchecked_lines: Vec<usize>,
}

/// The same question, if the data has its zeros appended already.
#[derive(Serialize)]
struct IfPadded<'a> {
    data: Written<'a>,
    remainder: Written<'static>,
    correct: bool,
    /// The mistakes that give the answer for that data. This is present only for a wrong answer.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    mistakes: Vec<&'static str>,
}

pub fn run(args: &Args, console: &Console) -> Result<Finding, Failure> {
    let format = console.format(args.format, PLAIN_FORMATS)?;
    if args.working.as_deref() == Some(Path::new("-"))
        && [&args.data, &args.answer].into_iter().flatten().any(|text| text == "-")
    {
        return Err(
            "standard input can give only one thing: the working, the data or the answer".into()
        );
    }
    let side = Side::receiver_if(args.received);
    let open_the_form = |start: Start<'_>| match args.format.is_none() && console.shows_screens() {
        true => console.open(homework::form(start)),
        false => Err(NOTHING_TO_MARK.into()),
    };
    let Some((data, key)) = args.data.as_ref().zip(args.key.as_ref()) else {
        let empty = Draft { side, order: args.writing.order.order(), ..Draft::empty() };
        let saved = console.saved::<Workings>();
        let newest =
            saved.get().newest_problem().filter(|_| !args.received && !args.writing.is_given());
        return open_the_form(Start::Guess(newest.unwrap_or(empty)));
    };
    let problem = input::textbook(data, key, side, &args.writing, console)?;
    let (key, order) = (problem.key(), problem.presenter().order());
    let answer = args
        .answer
        .as_ref()
        .map(|answer| input::bits(answer, "ANSWER", Quantity::Word(key), order))
        .transpose()?;
    match (&args.working, answer) {
        (Some(path), answer) => mark(&problem, path, answer, format, console),
        (None, Some(answer)) => explain(Explanation::new(problem, answer), format, console),
        (None, None) if args.editor => console.open(WorkingEditor::new(problem)),
        (None, None) => open_the_form(Start::Problem(Draft::of_textbook(&problem))),
    }
}

fn mark(
    problem: &TextbookProblem,
    path: &Path,
    answer: Option<GivenBits>,
    format: Format,
    console: &Console,
) -> Result<Finding, Failure> {
    let path = Some(path).filter(|path| *path != Path::new("-"));
    let (text, source) =
        (files::read_working(path)?, path.map_or("standard input".into(), Path::to_string_lossy));
    let marked = MarkedWorking::new(problem, &text, answer).map_err(|unreadable| {
        let line = unreadable
            .line
            .and_then(|line| text.lines().nth(line))
            .map(str::trim)
            .filter(|line| !line.is_empty());
        let line = line.map(|line| format!("\n  {}", harmless(&shortened(line, 72))));
        format!("{}: {unreadable}{}", harmless(&source), line.unwrap_or_default())
    })?;
    let shorter = problem.if_padded();
    let is_right_if_padded = |shorter: &TextbookProblem| match &marked.answer {
        Some((answer, _)) => diagnose(shorter, answer).is_correct(),
        None => marked.takes_data_as_padded && marked.is_correct(),
    };
    let json = Json {
        correct: marked.is_correct(),
        remainder: remainder(problem),
        mistakes: marked.mistakes().iter().map(|mistake| mistake.description().id).collect(),
        together: Vec::new(),
        if_padded: shorter
            .as_ref()
            .map(|shorter| IfPadded::new(shorter, is_right_if_padded(shorter))),
        working: Some(WorkingFields {
            first_wrong_line: marked.blame.as_ref().map(|blame| blame.line() + 1),
            followed_through: marked.blame.as_ref().map(|blame| blame.later == Later::FollowFromIt),
            finished: marked.is_finished(),
            quotient_correct: marked.quotient.as_ref().map(|quotient| quotient.is_right),
            unchecked_lines: marked.unchecked.keys().map(|line| line + 1).collect(),
        }),
    };
    let purpose = match marked.step_to_show() {
        Step::Row(row, _) => {
            format!("This is row {} on the tutor's board. To step through it", row + 1)
        }
        _ => "To step through the tutor's own division".to_owned(),
    };
    console.page(
        format,
        &json,
        &marked.in_words(offer(&purpose, "crc-tutor", &marked.problem, None)),
    )?;
    Ok(if json.correct { Finding::Fine } else { Finding::Wrong })
}

fn explain(
    explanation: Explanation,
    format: Format,
    console: &Console,
) -> Result<Finding, Failure> {
    let Explanation { problem, answer, diagnosis, if_padded } = &explanation;
    let pair = |found: &Possibility| Some([found.mistake, found.and_then?].map(id));
    let json = Json {
        correct: diagnosis.is_correct(),
        remainder: remainder(problem),
        mistakes: mistakes_in(diagnosis),
        together: diagnosis.possibilities().iter().filter_map(pair).collect(),
        if_padded: if_padded.as_ref().map(|(shorter, diagnosis)| IfPadded {
            mistakes: mistakes_in(diagnosis),
            ..IfPadded::new(shorter, diagnosis.is_correct())
        }),
        working: None,
    };
    let offer = match explanation.likelier_if_padded() {
        Some((shorter, _)) => {
            let answer = argument(&answer.spelling.text)
                .unwrap_or_else(|| shorter.presenter().bits(&answer.bits).digits());
            offer(
                "To have your answer marked for that data",
                "crc-tutor explain",
                shorter,
                Some(&answer),
            )
        }
        None => {
            offer("To work it row by row and find the place", "crc-tutor practice", problem, None)
        }
    };
    console.page(format, &json, &explanation.in_words(offer))?;
    Ok(if json.correct { Finding::Fine } else { Finding::Wrong })
}

fn id(mistake: Mistake) -> &'static str {
    mistake.description().id
}

/// Each mistake once, the likeliest first.
fn mistakes_in(diagnosis: &Diagnosis) -> Vec<&'static str> {
    let mut ids = Vec::new();
    for found in diagnosis.possibilities() {
        for id in [found.mistake].into_iter().chain(found.and_then).map(id) {
            if !ids.contains(&id) {
                ids.push(id);
            }
        }
    }
    ids
}

impl<'a> IfPadded<'a> {
    fn new(shorter: &'a TextbookProblem, correct: bool) -> Self {
        Self {
            data: shorter.presenter().bits(shorter.given()),
            remainder: remainder(shorter),
            correct,
            mistakes: Vec::new(),
        }
    }
}

fn remainder(problem: &TextbookProblem) -> Written<'static> {
    problem.presenter().remainder(problem.first_division().remainder_word())
}

/// A sentence that ends in `command` for this problem, ready to paste.
fn offer(purpose: &str, command: &str, problem: &TextbookProblem, answer: Option<&str>) -> Prose {
    let presenter = problem.presenter();
    let (given, key) =
        (presenter.bits(problem.given()).digits(), presenter.key(problem.key()).digits());
    let side = (problem.side() == Side::Receiver).then_some("--received");
    let order = presenter.is_turned().then_some("--low-first");
    let words = [Some(command), Some(&given), Some(&key), answer, side, order];
    let line = Vec::from_iter(words.into_iter().flatten()).join(" ");
    match line.len() {
        ..=LONGEST_COMMAND => prose![purpose, ", run:\n", Role::Strong.on(line)],
        _ => prose![purpose, ", give that problem to ", Role::Strong.on(command), "."],
    }
}

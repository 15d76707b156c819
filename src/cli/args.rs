use std::ffi::OsString;
use std::io::Write;

use clap::{CommandFactory, Parser, Subcommand};

use super::options::GlobalOptions;
use super::{
    Finding, analyze, check, completions, divide, encode, explain, identify, lesson, practice,
    standard, tutor, worksheet,
};
use crate::files::host;
use crate::text::{argument, harmless, harmless_lines, shortened};

const EXAMPLES: &str = r#"Examples:
  crc-tutor                               step through 100100 with key 1101
  crc-tutor lesson xor                    learn it from nothing
  crc-tutor 1101011011 "x^4 + x + 1"      step through your own division
  crc-tutor 10111101100 1001 --received   check a word from a homework problem
  crc-tutor encode 100100 1101 --steps    print the whole working
  crc-tutor practice --level medium       do the division yourself

DATA and KEY are bits, hex or polynomials. DATA may also be text:Hi, "@FILE",
or - for standard input.

Exit status: 0; 1 for a non-zero remainder or a wrong answer; 2 for bad input."#;

/// Learn the cyclic redundancy check, one XOR row at a time
#[derive(Parser)]
#[command(name = "crc-tutor", version, after_help = EXAMPLES)]
#[command(override_usage = "crc-tutor [DATA KEY] [OPTIONS]\n       crc-tutor <COMMAND> [OPTIONS]")]
#[group(skip)]
pub struct Args {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub tutor: tutor::Args,
    #[command(flatten)]
    pub global: GlobalOptions,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the remainder and the codeword
    #[command(after_help = "Example:\n  crc-tutor encode 100100 1101 --steps")]
    Encode(encode::Args),
    /// Check a received word
    #[command(after_help = "Example:\n  crc-tutor check 100100001 1101 --flip 4")]
    Check(check::Args),
    /// Divide modulo 2, with no zeros appended and no verdict
    #[command(after_help = "Example:\n  crc-tutor divide \"x^7 + x^5 + 1\" \"x^3 + 1\" --steps")]
    Divide(divide::Args),
    /// Report which errors a key catches, and which it misses
    #[command(
        after_help = "Examples:\n  crc-tutor analyze 1101 --data-bits 6\n  crc-tutor analyze 0x104C11DB7"
    )]
    Analyze(analyze::Args),
    /// Do the division yourself, and be told each mistake
    #[command(
        after_help = "Examples:\n  crc-tutor practice --level medium --seed 7\n  crc-tutor practice 1101011011 10011"
    )]
    Practice(practice::Args),
    /// Find the first wrong line of your working, or why a remainder is wrong
    #[command(
        after_help = "Examples:\n  crc-tutor explain\n  crc-tutor explain 1101011011 10011 --working homework.txt\n  crc-tutor explain 1101011011 10011 1011"
    )]
    Explain(explain::Args),
    /// Print problems for a class, their answer key, or a question bank
    #[command(
        after_help = "Examples:\n  crc-tutor worksheet --seed 7 --output sheet.tex\n  crc-tutor worksheet --seed 7 --answers --output key.tex\n  crc-tutor worksheet --side send --level medium --count 200 --output bank.gift"
    )]
    Worksheet(worksheet::Args),
    /// Step through a real CRC, check a frame, or list the standards
    #[command(
        after_help = "Examples:\n  crc-tutor standard CRC-32 text:123456789\n  crc-tutor standard MODBUS \"01 03 02 01 84\" --print\n  crc-tutor standard MODBUS \"01 03 02 01 84 B9 B7\" --received\n  crc-tutor standard \"width=8 poly=0x31 init=0xff\" 0xBEEF"
    )]
    Standard(standard::Args),
    /// Find the standards that give a value, or under which a frame is valid
    #[command(
        after_help = "Examples:\n  crc-tutor identify \"01 03 02 01 84 B9 B7\"\n  crc-tutor identify \"01 03 02 01 84\" \"B9 B7\""
    )]
    Identify(identify::Args),
    /// Take the built-in course, or play a lesson file
    #[command(
        after_help = "Examples:\n  crc-tutor lesson xor\n  crc-tutor lesson monday.toml --check\n  crc-tutor lesson xor --output xor.html\n  crc-tutor lesson --progress s1001.json s1002.json"
    )]
    Lesson(lesson::Args),
    /// Print a shell's completion script
    #[command(
        after_help = "In bash:        eval \"$(crc-tutor completions bash)\"\nIn fish:        crc-tutor completions fish | source\nIn PowerShell:  crc-tutor completions powershell | Out-String | Invoke-Expression"
    )]
    Completions(completions::Args),
}

impl Args {
    /// The arguments, or how the command ended once help or a usage error has been printed.
    pub fn read(words: &[OsString]) -> Result<Self, Option<Finding>> {
        // A polynomial may start with a minus. With the sign −, clap does not take it for an option.
        let options = words.iter().position(|word| word == "--").unwrap_or(words.len());
        let spelled = words.iter().enumerate().map(|(at, word)| match word.to_str() {
            Some(text)
                if at < options
                    && ["-x", "- "].iter().any(|start| text.to_lowercase().starts_with(start)) =>
            {
                text.replacen('-', "−", 1).into()
            }
            _ => word.clone(),
        });
        Self::try_parse_from(spelled).map_err(|error| {
            // Printed by hand, since clap would pass control characters in an argument through.
            let has_command = false;
            let text = match slip_of_the_hand(words, has_command).filter(|_| error.use_stderr()) {
                Some(hint) => format!("error: {hint}"),
                None => harmless_lines(&error.render().to_string()),
            };
            if error.use_stderr() {
                let _ = writeln!(host::standard_error(), "{text}");
                return None;
            }
            let _ = writeln!(host::standard_output(), "{text}");
            Some(Finding::Fine)
        })
    }
}

/// A hint about quoting, if that explains a failure better than the error itself does.
pub fn slip_of_the_hand(words: &[OsString], has_command: bool) -> Option<String> {
    let words = Vec::from_iter(words.iter().skip(1).filter_map(|word| word.to_str()));
    let misspelled = || misspelled_command(&words).filter(|_| !has_command);
    split_at_single_quotes(&words).or_else(|| split_at_signs(&words)).or_else(misspelled)
}

/// A polynomial with no quotes around it arrives as several words.
fn split_at_signs(words: &[&str]) -> Option<String> {
    let joins = |left: &&str, right: &&str| {
        let is_an_option = |word: &str| word.starts_with("--");
        (left.ends_with(['+', '=']) || right.starts_with(['+', '=']))
            && !is_an_option(left)
            && !is_an_option(right)
    };
    let values = Vec::from_iter(words.chunk_by(joins).map(|value| value.join(" ")));
    let quoted =
        |value: &String| argument(value).unwrap_or_else(|| harmless(&shortened(value, 72)));
    let written =
        |value: &String| if value.starts_with("--") { harmless(value) } else { quoted(value) };
    (values.len() < words.len()).then(|| {
        let program = [env!("CARGO_PKG_NAME").to_owned()];
        let help = match Args::try_parse_from(program.iter().chain(&values)) {
            Ok(_) => format!("crc-tutor {}", Vec::from_iter(values.iter().map(written)).join(" ")),
            Err(_) => {
                "give only the values, each in its own quotes, as in \"1101 0110\" \"x^3 + 1\""
                    .to_owned()
            }
        };
        format!("a polynomial with spaces needs double quotes around it\nhelp: {help}")
    })
}

/// cmd.exe takes single quotes for letters, and splits what they were to hold together.
fn split_at_single_quotes(words: &[&str]) -> Option<String> {
    let opening =
        words.iter().position(|word| word.starts_with('\'') && !word[1..].ends_with('\''))?;
    words[opening + 1..].iter().any(|word| word.ends_with('\'')).then(|| {
        "single quotes came through as part of the arguments, as they do in cmd; use double quotes, as in \"x^3 + x + 1\"".to_owned()
    })
}

fn misspelled_command(words: &[&str]) -> Option<String> {
    let word = *words.iter().find(|word| !word.starts_with('-'))?;
    let (program, typed) = (Args::command(), word.to_lowercase());
    let apart = |name: &str| {
        if typed.len() > 2 && name.starts_with(&typed) {
            1
        } else {
            strsim::damerau_levenshtein(name, &typed)
        }
    };
    let names = program
        .get_subcommands()
        .map(clap::Command::get_name)
        .chain(["help"])
        .filter(|_| word.len() < 16);
    let name = names
        .min_by_key(|name| (*name != word, apart(name)))
        .filter(|name| *name != word && apart(name) <= 2)?;
    Some(format!("there is no command '{}'; did you mean '{name}'?", harmless(word)))
}

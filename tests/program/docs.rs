//! The README and the manual, held against the program.

use super::pty::{Pty, RIGHT, command};
use super::*;

const README: &str = include_str!("../../README.md");
const NOTATION: &str = include_str!("../../assets/manual/notation.md");
const TEACHING: &str = include_str!("../../assets/manual/teaching.md");
const LESSONS: &str = include_str!("../../assets/manual/lessons.md");
const REAL_CRCS: &str = include_str!("../../assets/manual/real-crcs.md");
const WORKINGS: &str = include_str!("../../assets/manual/workings.md");
const HOW_TO: &str = include_str!("../../assets/manual/how-to.md");
const COMMANDS: &str = include_str!("../../assets/manual/commands.md");
const PAGES: [&str; 7] = [README, HOW_TO, COMMANDS, WORKINGS, NOTATION, REAL_CRCS, TEACHING];

fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// The arguments of every example, and the output that is shown under it.
pub fn examples() -> Vec<(&'static str, &'static str)> {
    let blocks = PAGES.into_iter().flat_map(|page| blocks(page, "console"));
    let in_blocks = blocks
        .flat_map(|block| block.split("$ crc-tutor ").skip(1))
        .map(|example| example.split_once('\n').unwrap());
    let in_table = README
        .lines()
        .filter_map(|row| Some((row.split_once("| `crc-tutor ")?.1.strip_suffix("` |")?, "")));
    in_blocks.chain(in_table).collect()
}

#[test]
fn every_example_runs_and_prints_what_is_shown() {
    let examples = examples();
    assert!(examples.len() >= 10);
    for (line, shown) in examples {
        let words = shell_words::split(line).unwrap();
        let args: Vec<&str> = words.iter().map(String::as_str).collect();
        let folder = tempfile::tempdir().unwrap();
        for (name, page) in [("homework.txt", WORKINGS), ("division.txt", HOW_TO)] {
            std::fs::write(folder.path().join(name), blocks(page, "text").next().unwrap()).unwrap();
        }
        if !shown.is_empty() {
            let output = fed(Command::new(PROGRAM).args(&args).current_dir(&folder), b"");
            let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert_eq!(printed, shown);
            continue;
        }
        let mut program = command(PROGRAM, &args);
        program.cwd(folder.path());
        let mut terminal = Pty::spawn(program, 80, 24);
        let is_a_screen = terminal.redraw().screen().alternate_screen();
        if is_a_screen {
            terminal.expect("help").send("\x03");
        }
        assert_eq!(
            terminal.exit().exit_code(),
            u32::from(args[0] == "explain" && !is_a_screen),
            "{line}"
        );
    }
}

#[test]
fn the_sample_working_passes_once_it_is_mended_as_the_tutor_says() {
    let mut lines =
        Vec::from_iter(blocks(WORKINGS, "text").next().unwrap().lines().map(String::from));
    let file = tempfile::NamedTempFile::new().unwrap();
    let mark = |lines: &[String]| {
        std::fs::write(&file, lines.join("\n")).unwrap();
        run(&["explain", "100100", "1101", "--working", file.path().to_str().unwrap()]).out
    };
    for (number, right) in [(7, "1010"), (10, "1110"), (13, "0110")] {
        let said = mark(&lines);
        let advice = said.lines().find(|line| line.starts_with('▸')).unwrap();
        let words = Vec::from_iter(advice.split_whitespace());
        assert_eq!((words[1], words[words.len() - 1]), (&*number.to_string(), right), "{said}");
        assert!(number != 10 || !said.contains("borrow"), "{said}");
        lines[number - 1] = lines[number - 1].replace(words[2], right);
    }
    assert!(mark(&lines).contains("Not finished."));
    lines.extend(["0000", "1100", "1101", "001"].map(String::from));
    assert!(mark(&lines).contains("Correct. Every row is right"));
}

#[test]
fn the_choices_shown_are_those_of_the_question_bank() {
    let (line, _) =
        examples().into_iter().find(|(line, _)| line.ends_with("question.gift")).unwrap();
    let line = line.replace("--output question.gift", "--format gift");
    let bank = run(&Vec::from_iter(line.split(' '))).out;
    let choices: String = bank.split_inclusive('\n').filter(|line| line.starts_with('=')).collect();
    assert_eq!(choices, blocks(HOW_TO, "gift").next().unwrap());
}

#[test]
fn the_capture_is_the_real_screen() {
    let mut tutor = Pty::spawn(command(PROGRAM, &[]), 80, 24);
    tutor.redraw();
    for _ in 0..6 {
        tutor.send(RIGHT).redraw();
    }
    let screen: String =
        tutor.screen().rows(0, 80).map(|row| format!("{}\n", row.trim_end())).collect();
    assert_eq!(blocks(README, "text").next().unwrap(), screen);
}

#[test]
fn every_spelling_in_the_manual_reads_as_the_bits_beside_it() {
    let table = NOTATION.split("\n\n").find(|part| part.starts_with("| Kind")).unwrap();
    for row in table.lines().skip(2) {
        let (examples, bits) = row.trim_end_matches(" |").rsplit_once(" | ").unwrap();
        assert!(examples.contains('`'));
        for spelling in examples.split('`').skip(1).step_by(2) {
            let read = match row.contains("keys only") {
                true => json(&["encode", "1", spelling])["key"].take(),
                false => json(&["encode", spelling, "11"])["data"].take(),
            };
            assert_eq!(read, bits, "{spelling}");
        }
    }
}

#[test]
fn every_way_to_paste_bytes_gives_the_same_ones() {
    let table = REAL_CRCS.split("\n\n").find(|part| part.starts_with("| Kind")).unwrap();
    for spelling in table.split('`').skip(1).step_by(2) {
        assert!(
            run(&["standard", "MODBUS", spelling]).out.contains("01 03 9C  (3 bytes)"),
            "{spelling}"
        );
    }
}

#[test]
fn the_sample_lesson_has_no_mistakes() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, blocks(LESSONS, "toml").next().unwrap()).unwrap();
    assert!(run(&["lesson", file.path().to_str().unwrap(), "--check"]).out.contains("3 scenes"));
    std::fs::write(&file, format!("```toml\n{}```\n", blocks(LESSONS, "toml").next().unwrap()))
        .unwrap();
    assert_refused(&["lesson", file.path().to_str().unwrap(), "--check"], "Markdown code fence");
}

#[test]
#[cfg(unix)]
#[ignore = "needs python3; .ci/run runs it"]
fn the_scripts_set_and_mark_a_classs_sheets() {
    let (folder, block) =
        (tempfile::tempdir().unwrap(), |kind| blocks(HOW_TO, kind).next().unwrap());
    let programs = std::path::Path::new(PROGRAM).parent().unwrap().display();
    let path = format!("{programs}:{}", std::env::var("PATH").unwrap());
    let script = |interpreter: &str, kind| {
        let mut command = Command::new(interpreter);
        let output =
            fed(command.args(["-c", block(kind)]).env("PATH", &path).current_dir(&folder), b"");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    script("sh", "sh");
    assert!(std::fs::read_to_string(folder.path().join("s1002.txt")).unwrap().contains("111010"));
    std::fs::create_dir(folder.path().join("workings")).unwrap();
    for student in ["s1001", "s1002", "s1003", "s1004"] {
        let problem = json(&["worksheet", "--seed", student, "--count", "1"])["problems"][0].take();
        let [data, key] = ["bits", "key"].map(|field| problem[field].as_str().unwrap());
        let steps = json(&["encode", data, key, "--steps"]);
        let rows = steps["steps"].as_array().unwrap().iter().map(|row| {
            let [window, divisor, result] =
                ["window", "divisor", "result"].map(|part| row[part].as_str().unwrap());
            format!("{window} XOR {divisor} = {result}")
        });
        let mut lines = Vec::from_iter([format!("{data}000")].into_iter().chain(rows));
        match student {
            "s1002" => lines[2..4].iter_mut().for_each(|line| *line += " (1111111?)"),
            "s1003" => {
                let last = if lines[2].pop() == Some('0') { '1' } else { '0' };
                lines[2].push(last);
            }
            "s1004" => lines[2] = "...".to_owned(),
            _ => {}
        }
        std::fs::write(folder.path().join(format!("workings/{student}.txt")), lines.join("\n"))
            .unwrap();
    }
    std::fs::write(folder.path().join("workings/s1005.docx"), b"PK\x03\x04\0\xff").unwrap();
    script("python3", "python");
    let marks = std::fs::read_to_string(folder.path().join("marks.csv")).unwrap();
    assert_eq!(marks.replace("\r\n", "\n"), block("csv"));
}

#[test]
fn every_link_in_the_manual_leads_to_a_heading_or_a_file() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let manual = std::fs::read_dir(root.join("assets/manual")).unwrap();
    for page in manual.map(|entry| entry.unwrap().path()).chain([root.join("README.md")]) {
        let text = std::fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.starts_with("https:")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{link}");
            let target = std::fs::read_to_string(target).unwrap_or_default();
            let mut anchors =
                target.lines().filter_map(|line| line.strip_prefix('#')).map(|heading| {
                    heading
                        .trim_matches(['#', ' '])
                        .to_lowercase()
                        .replace(' ', "-")
                        .replace('\'', "")
                });
            assert!(anchor.is_empty() || anchors.any(|own| own == anchor), "{link}");
        }
    }
}

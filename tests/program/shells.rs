//! Completion, and examples that every shell reads alike.

use super::pty::{Pty, command};
use super::*;

#[test]
fn tab_completes_in_a_real_bash() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("monday.toml"), "").unwrap();
    let help = run(&["completions", "--help"]).out;
    let as_told = help.lines().find_map(|line| line.strip_prefix("In bash:")).unwrap().trim();
    assert!(include_str!("../../assets/manual/systems.md").contains(as_told));
    let mut bash = command("bash", &["--norc", "--noprofile", "-i"]);
    bash.cwd(folder.path());
    let programs = std::path::Path::new(PROGRAM).parent().unwrap().display();
    bash.env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
    for (name, value) in [("PS1", "ready> "), ("HISTFILE", ""), ("INPUTRC", "/dev/null")] {
        bash.env(name, value);
    }
    let mut shell = Pty::spawn(bash, 80, 24);
    shell.expect("ready>").send(&format!("{as_told}; echo $((6 * 7))\n")).expect("42");
    for (typed, completed) in [
        ("enc", "encode"),
        ("encode 1 11 --ste", "encode 1 11 --steps"),
        ("check 11 11 --format la", "check 11 11 --format latex"),
        ("practice --level m", "practice --level medium"),
        ("lesson xo", "lesson xor"),
        ("lesson mond", "lesson monday.toml"),
        ("standard CRC-16/MODB", "standard CRC-16/MODBUS"),
        ("standard XMO", "standard XMODEM"),
    ] {
        shell.send(&format!("\x15crc-tutor {typed}\t")).expect(&format!("crc-tutor {completed}"));
    }
}

/// Outside double quotes, these mean something else in bash, PowerShell or cmd.
const UNSAFE_BARE: &str = "'^<>|&;,()[]{}@#*?";
/// These do so inside them too.
const UNSAFE_ANYWHERE: &str = "$`%!\\";

#[test]
fn every_example_pastes_into_bash_powershell_and_cmd() {
    let commands =
        "encode check divide analyze practice explain worksheet standard identify lesson";
    let helps =
        commands.split(' ').map(|name| run(&[name, "--help"]).out).chain([run(&["--help"]).out]);
    let helps: Vec<String> =
        helps.map(|help| help.split_once("\nExample").unwrap().1.to_owned()).collect();
    let in_help = helps
        .iter()
        .flat_map(|help| help.lines())
        .filter_map(|line| line.strip_prefix("  crc-tutor")?.split("  ").next());
    let in_docs = docs::examples().into_iter().map(|(line, _)| line);
    let examples: Vec<&str> = in_help.chain(in_docs).collect();
    assert!(examples.len() > 30);
    for example in examples {
        let bare: String = example.split('"').step_by(2).collect();
        assert!(
            !bare.contains(|c| UNSAFE_BARE.contains(c))
                && !example.contains(|c| UNSAFE_ANYWHERE.contains(c)),
            "{example}"
        );
    }
}

#[test]
fn single_quotes_that_cmd_let_through_are_named() {
    assert_refused(&["1101011011", "'x4", "+", "x", "+", "1'"], "use double quotes");
    assert_refused(&["encode", "'1101", "011'"], "use double quotes");
    assert_refused(&["encode", "'1101'", "'2'"], "not a bit");
}

use rustix::process::{Pid, Signal, kill_process};

use super::PROGRAM;
use super::pty::{END, Pty, RIGHT, command};

fn tutor(args: &[&str]) -> Pty {
    let mut tutor = Pty::spawn(command(PROGRAM, args), 80, 24);
    tutor.expect("q quit");
    tutor
}

#[test]
fn from_the_first_step_to_error_detected() {
    let mut tutor = tutor(&[]);
    tutor.expect("The key").send(RIGHT).expect("Append 3 zeros");
    for row in 1..=6 {
        tutor.send(RIGHT).expect(&format!("Row {row} of 6"));
    }
    tutor
        .send(" ")
        .expect("The remainder")
        .send(" ")
        .expect("100100001")
        .send(" ")
        .expect("[Channel]");
    tutor.send("\x1b[<0;21;6M").expect("flips bit 4").send("\r").expect("[Receiver]");
    tutor.send(&RIGHT.repeat(8)).expect("Error detected").expect("Remainder  011");
    assert!(tutor.send("q").exit().success());
    tutor.assert_restored();
}

#[test]
fn the_mouse_works_unless_it_is_left_to_the_terminal() {
    let (click_on_help, wheel_down) = ("\x1b[<0;58;24M", "\x1b[<65;9;9M");
    let mut pointed = tutor(&[]);
    assert_ne!(pointed.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    pointed.send(click_on_help).expect("[Help]").send(&wheel_down.repeat(40)).expect("--no-mouse");
    let mut selecting = tutor(&["--no-mouse"]);
    selecting.send("f").expect("bit 1");
    assert_eq!(selecting.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
}

#[test]
fn a_problem_opens_at_the_step_that_is_named() {
    for (command, shown) in [
        (&["100100", "1101", "--at", "row 5"][..], "Row 5 of 6: all-zeros"),
        (&["--at", "row 2 xor"], "Column by column"),
        (&["100100", "1101", "--flip", "4", "--at", "receiver row 2"], "[Receiver]"),
        (&["standard", "CRC-32", "text:A", "--at", "final xor"], "inal XOR"),
        (&["divide", "100100", "1101", "--at", "remainder"], "[Division]"),
    ] {
        tutor(command).expect(shown);
    }
    let mut refused = Pty::spawn(command(PROGRAM, &["--at", "row 7"]), 80, 24);
    assert_eq!(refused.expect("the rows run from 1 to 6").exit().exit_code(), 2);
}

#[test]
fn ctrl_c_and_signals_restore_the_terminal() {
    for signal in [None, Some(Signal::TERM), Some(Signal::HUP), Some(Signal::INT)] {
        let mut tutor = tutor(&[]);
        tutor.send("f").expect("bit 1");
        match signal {
            Some(signal) => {
                kill_process(Pid::from_raw(tutor.pid() as i32).unwrap(), signal).unwrap()
            }
            None => drop(tutor.send("\x03")),
        }
        assert_eq!(tutor.exit().signal().is_some(), signal.is_some());
        tutor.assert_restored();
    }
}

/// A shell in which the tutor has been suspended on row 3.
fn suspended() -> Pty {
    let mut bash = command("bash", &["--norc", "--noprofile", "--noediting", "-i", "-b"]);
    bash.env("PS1", "ready> ");
    bash.env("HISTFILE", "");
    bash.env("LC_ALL", "C");
    let mut shell = Pty::spawn(bash, 80, 24);
    shell.expect("ready>").send(&format!("'{PROGRAM}'\n")).expect("q quit");
    shell.send(&RIGHT.repeat(4)).expect("Row 3 of 6");
    shell.send("\x1a").expect("Stopped").assert_restored();
    shell
}

#[test]
fn a_suspended_tutor_can_be_killed() {
    // bash may not notice the job's end until it runs another command.
    let kill = "kill %1; while kill -0 %1 2>/dev/null; do sleep 0.05; done\n";
    suspended().send(kill).expect("Terminated").assert_restored();
}

#[test]
fn bg_leaves_the_terminal_alone_until_fg() {
    let mut shell = suspended();
    shell.send("bg; echo still $((6 * 7)); sleep 0.2; fg; echo status $?\n").expect("Row 3 of 6");
    shell
        .send(RIGHT)
        .expect("Row 4 of 6")
        .send("q")
        .expect("status 0")
        .expect("still 42")
        .assert_restored();
}

#[test]
fn ctrl_z_and_fg_keep_the_place() {
    let mut shell = suspended();
    shell.send("fg; echo status $?\n").expect("Row 3 of 6").send(RIGHT).expect("Row 4 of 6");
    shell.send("q").expect("status 0").assert_restored();
}

#[test]
fn closing_the_terminal_ends_the_process_with_or_without_sighup() {
    for controlling in [true, false] {
        let mut command = command(PROGRAM, &[]);
        command.set_controlling_tty(controlling);
        let status = Pty::spawn(command, 80, 24).expect("q quit").close().exit();
        assert!(
            status.success() || status.signal().is_some_and(|name| name.contains("Hangup")),
            "{status}"
        );
    }
}

#[test]
fn resizing_keeps_the_place() {
    let mut tutor = tutor(&[]);
    tutor.send(&RIGHT.repeat(6)).expect("Remainder").expect("Row 5 of 6");
    tutor.resize(30, 8).expect("too small").resize(40, 12).expect("Row 5 of 6");
}

#[test]
fn a_pasted_q_does_not_quit() {
    tutor(&[]).send("\x1b[200~q\x1b[201~").expect("To paste").send(END).expect("The codeword");
}

#[test]
fn data_from_a_pipe_leaves_the_keys_working() {
    let mut shell =
        Pty::spawn(command("sh", &["-c", "echo 1101011011 | \"$0\" - 10011", PROGRAM]), 80, 24);
    shell.expect("q quit").send(END).expect("11010110111110");
}

#[test]
fn no_color_keeps_the_highlights_and_sets_no_colour() {
    let mut command = command(PROGRAM, &[]);
    command.env("NO_COLOR", "1");
    let mut tutor = Pty::spawn(command, 80, 24);
    let screen =
        tutor.expect("q quit").send(&RIGHT.repeat(2)).expect("???").expect("bit 5").screen();
    let cells: Vec<_> =
        (0..24).flat_map(|row| (0..80).map(move |col| screen.cell(row, col).unwrap())).collect();
    assert!(cells.iter().all(|cell| cell.fgcolor() == vt100::Color::Default));
    assert!(screen.cell(4, 13).unwrap().inverse());
}

#[test]
fn the_locale_chooses_the_symbols_and_a_flag_overrides_it() {
    for (locale, args, footer) in [
        ("C", &[][..], "Right next"),
        ("de_DE.ISO-8859-1", &[], "Right next"),
        ("C", &["--unicode"], "→ next"),
        ("", &[], "→ next"),
    ] {
        let mut command = command(PROGRAM, args);
        ["LC_ALL", "LC_CTYPE"].into_iter().for_each(|name| command.env_remove(name));
        command.env("LANG", locale);
        assert!(
            Pty::spawn(command, 80, 24).expect("q quit").screen().contents().contains(footer),
            "{locale}"
        );
    }
    let redirected = std::process::Command::new(PROGRAM).env("LC_ALL", "C").output().unwrap();
    assert!(String::from_utf8(redirected.stdout).unwrap().contains('⊕'));
}

#[test]
fn the_cure_that_help_names_leaves_only_ascii() {
    tutor(&[]).send("?").send("  ").expect("--ascii");
    let mut cured = tutor(&["--ascii"]);
    assert!(cured.send(&RIGHT.repeat(6)).expect("Row 5 of 6").screen().contents().is_ascii());
}

#[test]
fn a_terminal_with_no_size_is_taken_as_80_by_24() {
    let script = "stty rows 0 cols 0; exec \"$0\"";
    let mut sizeless = Pty::spawn(command("sh", &["-c", script, PROGRAM]), 80, 24);
    assert_eq!(sizeless.expect("q quit").screen().contents(), tutor(&[]).screen().contents());
}

#[test]
fn a_dumb_terminal_is_named_as_the_cause() {
    for (args, status) in [(&["practice"][..], 2), (&[], 0)] {
        let mut command = command(PROGRAM, args);
        command.env("TERM", "dumb");
        let mut dumb = Pty::spawn(command, 80, 200);
        assert_eq!(dumb.expect("TERM=dumb").exit().exit_code(), status);
    }
}

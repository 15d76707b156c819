use insta::assert_snapshot;

use super::*;

const SAMPLE: &str = include_str!("../lessons/version-1.toml");

fn checked(bytes: &[u8]) -> Run {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    run(&["lesson", file.path().to_str().unwrap(), "--check"])
}

#[test]
fn the_course_is_listed() {
    assert_snapshot!(run(&["lesson"]).out, @"
    xor          Check bits and XOR
    key          The key and its polynomial
    sender       The sender
    zeros        When the window starts with 0
    receiver     The receiver
    missed       Bursts and missed errors
    tampering    No defence against tampering
    test         The test
    polynomials  Optional: Dividing polynomials
    register     Optional: The shift register
    code         Optional: The division as a program
    crc32        Optional: From the board to CRC-32

    Each lesson leads on to the next. Start with: crc-tutor lesson xor
    ");
    assert_refused(&["lesson", "xro"], "the lessons are xor");
}

#[test]
fn files_open_as_notepad_and_a_mac_save_them() {
    let windows = format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n"));
    let utf16 =
        |unit: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    for bytes in [
        windows.clone().into_bytes(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        SAMPLE.replace('\n', "\r").into_bytes(),
    ] {
        assert_eq!(
            checked(&bytes).out,
            "No mistakes in \"Contrôle de redondance 巡回冗長検査\": 5 scenes.\n"
        );
    }
}

#[test]
fn every_faulty_scene_is_reported_with_its_line() {
    let run = checked(SAMPLE.replace("[4]", "[40]").replace("MODBUS", "MODBUSS").as_bytes());
    assert!(
        run.status == 2
            && run.err.contains("line 23: flips")
            && run.err.contains("line 51: standard"),
        "{}",
        run.err
    );
}

#[test]
fn the_size_limits_are_named() {
    assert!(checked(&[b' '; (1 << 20) + 1]).err.contains("limit of 1 MiB"));
    let scenes = "[[scene]]\nheading = ''\ntext = ''\ndata = 1\nkey = 11\n".repeat(201);
    assert!(
        checked(format!("version = 1\ntitle = ''\n{scenes}").as_bytes())
            .err
            .contains("limit of 200 scenes")
    );
}

#[test]
fn completions_name_the_commands_in_every_shell() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let run = run(&["completions", shell]);
        assert!(
            run.status == 0 && run.out.contains("worksheet") && run.out.contains("data-bits"),
            "{shell}"
        );
    }
}

#[test]
fn an_answer_that_differs_from_the_board_is_a_warning_and_no_failure() {
    let asking = |answer: &str| {
        let scene = "[[scene]]\nheading = 'H'\ntext = 'X'\ndata = '100100'\nkey = '1101'";
        checked(format!("version = 2\ntitle = 'T'\n{scene}\nquestion = {{ kind = 'bits', answer = '{answer}' }}").as_bytes())
    };
    let run = asking("011");
    assert!(run.status == 0 && run.out.contains("1 warning"), "{}", run.out);
    assert!(
        run.err.contains("line 8: the answer is 011, but the board ends in the remainder 001"),
        "{}",
        run.err
    );
    assert_eq!([asking("001").err, asking("111101").err], ["", ""]);
}

#[test]
fn the_numbers_keep_their_lessons() {
    assert_eq!(
        json(&["lesson", "8", "--check"])["title"],
        json(&["lesson", "crc32", "--check"])["title"]
    );
}

#[cfg(unix)]
#[test]
fn a_lesson_opens_at_a_scene() {
    pty::Pty::spawn(pty::command(PROGRAM, &["lesson", "key", "--scene", "3"]), 80, 24)
        .expect("How books write a key");
    assert_refused(&["lesson", "key", "--scene", "8"], "from 1 to the limit of 7");
}

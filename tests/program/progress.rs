//! Progress in the course, kept from one run to the next.

use std::fs;
use std::path::Path;

use serde_json::json;

use super::pty::{NO_STATE, Pty, RIGHT, command};
use super::*;

/// From the first question of the first lesson to its end.
const THE_ANSWERS: &str = "0\r]2\r]]]0101\r]1110\r]";

fn tutor(state: impl AsRef<Path>, args: &[&str]) -> Pty {
    let mut command = command(PROGRAM, args);
    command.env("XDG_STATE_HOME", state.as_ref());
    let mut tutor = Pty::spawn(command, 80, 24);
    tutor.expect("quit");
    tutor
}

fn quit(tutor: &mut Pty) {
    assert!(tutor.send("\x03").exit().success());
}

fn marks(state: &Path) -> Vec<String> {
    let listed = std::process::Command::new(PROGRAM)
        .env("XDG_STATE_HOME", state)
        .args(["lesson", "--format", "json"])
        .output()
        .unwrap();
    let list: serde_json::Value = serde_json::from_slice(&listed.stdout).unwrap();
    list["lessons"].as_array().unwrap()[..3]
        .iter()
        .map(|lesson| lesson["progress"].as_str().unwrap().to_owned())
        .collect()
}

fn holding(content: &[u8]) -> tempfile::TempDir {
    let state = tempfile::tempdir().unwrap();
    fs::create_dir(state.path().join("crc-tutor")).unwrap();
    fs::write(state.path().join("crc-tutor/progress.json"), content).unwrap();
    state
}

#[test]
fn nothing_is_written_until_the_course_is_opened_and_then_it_resumes() {
    let state = tempfile::tempdir().unwrap();
    quit(tutor(&state, &[]).send("m\r").expect("[The course]"));
    assert_eq!(marks(state.path()), ["new"; 3]);
    assert_eq!(fs::read_dir(&state).unwrap().count(), 0);

    // Dropping it kills it, so it has no chance to save on the way out.
    tutor(&state, &["lesson", "xor"]).send(RIGHT).expect("scene 2/8");
    assert_eq!(marks(state.path()), ["started", "new", "new"]);
    quit(
        tutor(&state, &["lesson", "xor"])
            .expect("Resumed")
            .expect("One extra bit")
            .send(&format!("]{THE_ANSWERS}")),
    );
    assert_eq!(marks(state.path()), ["finished", "new", "new"]);
    assert_eq!(fs::read_dir(state.path().join("crc-tutor")).unwrap().count(), 1);
}

/// Students keep this file: it must open the same way in every release.
#[test]
fn version_1_keeps_its_meaning() {
    let state = holding(br#"{"version": 1, "lessons": {"xor": {"scene": 8, "finished": true}, "key": {"scene": 3, "finished": false}}}"#);
    assert_eq!(marks(state.path()), ["finished", "started", "new"]);
    tutor(&state, &["lesson", "key"]).expect("scene 3/");
    tutor(&state, &["lesson", "xor"]).expect("scene 1/");
}

#[test]
fn answers_from_before_they_were_recorded_still_count_and_shown_ones_do_not() {
    for (last_answer, status) in [("1110\r", "finished"), ("s\r", "started")] {
        let state =
            holding(br#"{"version": 1, "lessons": {"xor": {"scene": 8, "finished": false}}}"#);
        quit(
            tutor(&state, &["lesson", "xor"])
                .send(last_answer)
                .send("]")
                .expect("End of the lesson"),
        );
        assert_eq!(marks(state.path())[0], status);
    }
}

#[test]
fn a_damaged_or_newer_file_is_set_aside_whole() {
    let state = holding(b"");
    let folder = state.path().join("crc-tutor");
    let contents: [&[u8]; 3] =
        [b"{\"version\": 1, \"less", br#"{"version": 2, "lessons": {}}"#, b"\xff\x00\xfe\xfd\xfc"];
    for content in contents {
        fs::write(folder.join("progress.json"), content).unwrap();
        assert_eq!(marks(state.path()), ["new"; 3]);
        let mut list = std::process::Command::new(PROGRAM);
        let notes = list.env("XDG_STATE_HOME", state.path()).arg("lesson").output().unwrap().stderr;
        assert!(String::from_utf8(notes).unwrap().contains("the progress file is damaged"));
        quit(tutor(&state, &["lesson", "xor"]).expect("It is kept as progress.set-aside-"));
    }
    for (number, content) in (1..).zip(contents) {
        assert_eq!(
            fs::read(folder.join(format!("progress.set-aside-{number}.json"))).unwrap(),
            content
        );
    }
}

#[test]
fn two_tutors_keep_each_others_progress() {
    let state = tempfile::tempdir().unwrap();
    let [mut one, mut other] = ["xor", "sender"].map(|name| tutor(&state, &["lesson", name]));
    one.send(&format!("]]{THE_ANSWERS}")).expect("End of the lesson");
    other.send(RIGHT).expect("scene 2/");
    assert_eq!(marks(state.path()), ["finished", "new", "started"]);
}

#[test]
fn with_nowhere_to_save_the_course_still_plays() {
    quit(
        tutor(NO_STATE, &["lesson", "xor"])
            .expect("cannot be saved")
            .send(RIGHT)
            .expect("One extra bit"),
    );
}

#[test]
fn the_folders_that_it_makes_are_the_users_alone() {
    use std::os::unix::fs::PermissionsExt;
    let home = tempfile::tempdir().unwrap();
    let state = home.path().join("state");
    quit(&mut tutor(&state, &["lesson", "xor"]));
    for folder in [state.join("crc-tutor"), state] {
        assert_eq!(fs::metadata(folder).unwrap().permissions().mode() & 0o777, 0o700);
    }
}

#[test]
fn the_list_has_the_last_result_and_says_which_answers_were_only_shown() {
    let state = holding(br#"{"version": 1, "lessons": {"xor": {"scene": 1, "finished": false, "shown": true}, "test": {"scene": 9, "finished": true}}}"#);
    let list = |format: &str| {
        let mut command = std::process::Command::new(PROGRAM);
        let output =
            command.env("XDG_STATE_HOME", state.path()).args(["lesson", "--format", format]);
        String::from_utf8(output.output().unwrap().stdout).unwrap()
    };
    let lessons =
        || serde_json::from_str::<serde_json::Value>(&list("json")).unwrap()["lessons"].clone();
    assert_eq!([&lessons()[0]["shown"], &lessons()[1]["shown"]], [true, false]);
    assert_eq!(
        (lessons()[7].get("result"), lessons()[0].get("result")),
        (Some(&json!(null)), None)
    );

    // The result is saved as soon as the last question is passed.
    quit(tutor(&state, &["lesson", "test"]).send("]s\r]]]]]]]]").expect("Checking your homework"));
    let revisit = ["key", "sender", "receiver", "missed"];
    assert_eq!(lessons()[7]["result"], json!({"questions": 8, "unaided": 0, "revisit": revisit}));
    assert_eq!(lessons()[7]["progress"], "finished");
    assert!(list("text").contains("0 of 8 unaided") && list("text").contains("lesson key\n"));
}

#[test]
fn tutors_that_save_at_the_same_instant_lose_no_move() {
    let state = tempfile::tempdir().unwrap();
    let names = ["xor", "key", "sender", "zeros", "receiver", "missed"];
    let mut tutors = names.map(|name| tutor(&state, &["lesson", name]));
    for scene in 2..=4 {
        tutors.iter_mut().for_each(|tutor| _ = tutor.send("]"));
        tutors.iter_mut().for_each(|tutor| _ = tutor.expect(&format!("scene {scene}/")));
        let file = fs::read(state.path().join("crc-tutor/progress.json")).unwrap();
        let saved: serde_json::Value = serde_json::from_slice(&file).unwrap();
        assert_eq!(names.map(|name| saved["lessons"][name]["scene"].clone()), [scene; 6]);
    }
}

#[test]
fn a_save_removes_the_drafts_of_a_tutor_that_was_killed() {
    let state = holding(br#"{"version": 1, "lessons": {}}"#);
    let draft = state.path().join("crc-tutor/.crc-tutor-1f2e");
    fs::write(&draft, "{").unwrap();
    quit(&mut tutor(&state, &["lesson", "xor"]));
    assert!(!draft.exists());
}

const TESTED: &str = r#"{"version": 1, "lessons": {
    "xor": {"scene": 8, "finished": true, "shown": false, "solved": [3, 4, 7, 8]},
    "test": {"scene": 4, "finished": false, "shown": false, "solved": [2],
        "result": {"questions": 8, "unaided": 6, "revisit": ["key", "receiver"]},
        "visit": {"seed": 3, "scene": 2, "is_over": false, "marks": {"2": {"credit": "helped",
            "evidence": {"suspected": "other-bit-order"}, "was_stuck": false, "is_answered": true}}}}}}"#;

/// Students keep this file, and links hold the seed.
#[test]
fn a_saved_visit_to_the_test_keeps_its_problems() {
    let state = holding(TESTED.as_bytes());
    tutor(&state, &["lesson", "test"])
        .expect("scene 3/")
        .expect("Right.")
        .expect("message is 1101111");
}

#[test]
fn a_progress_file_is_added_from_the_command_line() {
    let state =
        holding(br#"{"version": 1, "lessons": {"sender": {"scene": 3, "finished": true}}}"#);
    let file = state.path().join("from-home.json");
    fs::write(&file, TESTED).unwrap();
    let mut program = std::process::Command::new(PROGRAM);
    program.env("XDG_STATE_HOME", state.path()).arg("lesson").arg(file);
    assert!(program.output().unwrap().status.success());
    assert_eq!(marks(state.path()), ["finished", "new", "finished"]);
}

#[test]
fn a_class_has_a_row_for_each_file_and_a_count_for_each_advised_lesson() {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("=1+1.json", TESTED.to_owned()),
        ("b,c.json", TESTED.replace(r#""key", "#, "")),
        ("new.json", r#"{"version": 1, "lessons": {}}"#.to_owned()),
        ("@cut.json", TESTED[..40].to_owned()),
    ];
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    let report = |format: &str, students: usize| {
        let mut program = std::process::Command::new(PROGRAM);
        program.current_dir(&folder).args(["lesson", "--format", format, "--progress"]);
        let output = program.args(files[..students].iter().map(|(name, _)| name)).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
    };
    let (status, text) = report("text", 3);
    assert_eq!(status, 0);
    assert!(
        text.contains("1 of 8 finished; test 6 of 8 unaided; revisit key and receiver"),
        "{text}"
    );
    assert!(text.ends_with("key       1 student\nreceiver  2 students\n"), "{text}");

    let (status, json) = report("json", 4);
    let students = serde_json::from_str::<serde_json::Value>(&json).unwrap()["students"].clone();
    assert_eq!((status, &students[0]["file"]), (1, &json!("=1+1.json")));
    assert_eq!(students[0]["lessons"][7]["result"]["unaided"], 6);
    assert!(students[3]["error"].is_string() && students[3].get("lessons").is_none());

    let table = report("csv", 4).1;
    let rows = Vec::from_iter(
        csv::Reader::from_reader(table.as_bytes()).into_records().map(Result::unwrap),
    );
    assert_eq!(rows[0], vec!["'=1+1.json", "1", "xor", "6", "8", "key receiver", ""]);
    assert_eq!((&rows[1][0], &rows[3][0]), ("b,c.json", "'@cut.json"));
    assert!(rows[3][6].starts_with("'@cut.json: this is not a progress file"));
}

//! The replay in a browser, and the question bank in an outside parser.

use std::path::Path;
use std::process::Command;

use super::*;

/// Runs a script of `tests/exports`, which finds `input` on its standard input.
pub fn assert_passes(script: &str, input: &str) {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/exports").join(script);
    let output = fed(Command::new("node").arg(script).env("CRC_TUTOR", PROGRAM), input.as_bytes());
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
    );
}

#[test]
#[ignore = "needs Chromium and playwright-core; .ci/run runs it"]
fn the_replay_works_in_chromium() {
    assert_passes("replay.mjs", "");
}

#[test]
#[ignore = "needs Chromium and the page that .ci/release builds; .ci/run runs it"]
fn every_job_can_be_done_in_the_page_by_touch() {
    assert_passes("touch.mjs", "");
}

#[test]
#[ignore = "needs Chromium and the page that .ci/release builds; .ci/run runs it"]
fn the_page_keeps_each_persons_place_and_work() {
    assert_passes("place.mjs", "");
}

#[test]
#[ignore = "needs Chromium, axe-core and the page that .ci/release builds; .ci/run runs it"]
fn the_page_and_replays_serve_a_screen_reader() {
    assert_passes("access.mjs", "");
}

#[test]
#[ignore = "needs Node.js and gift-pegjs; .ci/run runs it"]
fn an_outside_parser_reads_the_bank_and_every_answer_holds() {
    assert_passes("bank.mjs", "");
}

#[test]
#[ignore = "works at a limit, which is slow unoptimised; .ci/run runs it"]
fn a_replay_is_small_or_refused() {
    assert!((10_000..200_000).contains(&run(&["--format", "html"]).out.len()));
    assert_refused(&["x^99999", "1101", "--format", "html"], "at most 500 steps");
    assert_refused(&["x^300", "1101", "--format", "html"], "skip the all-zeros rows");
    assert_eq!(run(&["x^300", "1101", "--format", "html", "--skip-zero-rows"]).status, 0);
    assert_refused(&["lesson", "--format", "html"], "one lesson");
}

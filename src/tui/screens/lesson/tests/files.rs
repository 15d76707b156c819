//! Instructors' own lessons.

use insta::assert_snapshot;

use super::*;

#[test]
fn a_file_opens_from_the_menu_with_wide_text_and_no_escapes() {
    let mut tutor = example().sized(40, 12);
    tutor
        .choose("Open a lesson file")
        .press("nothing.toml Enter")
        .shows("cannot read nothing.toml")
        .press("C-u");
    tutor
        .paste(concat!("'", env!("CARGO_MANIFEST_DIR"), "/tests/lessons/version-1.toml' "))
        .press("Enter");
    tutor.shows("- 巡回冗長検査").shows("no \\x1b[2J escape");
    assert!((0..200).any(|_| tutor.press("PageDown").text().contains("End of the lesson")));
}

#[test]
fn long_wide_text_is_paged_with_nothing_lost() {
    let (title, text) = ("題".repeat(60), format!("{}終", "長い文章e\u{301}👩‍🏫".repeat(80)));
    let source = format!(
        "version = 1\ntitle = '{title}'\n[[scene]]\nheading = '{title}'\ntext = '{text}'\ndata = '1'\nkey = '11'"
    );
    let mut driver = of_file(&source).sized(41, 12);
    assert!((0..9).any(|_| driver.press("Right").text().contains('終')));
    driver.press("Right").shows("The key");
}

fn version_1(fields: &str) -> Driver {
    of_file(&format!(
        "version = 1\ntitle = 'T'\n[[scene]]\nheading = 'Watch'\ntext = 'It is accepted.'\ndata = '100100'\nkey = '1101'\n{fields}"
    ))
}

#[test]
fn version_1_has_a_page_of_words_and_then_keeps_them_beside_the_steps() {
    let mut driver = version_1("start = 'row 4'\nstop = 'row 6'");
    let words = driver.shows("It is accepted.").lacks("1 1 0 1").text();
    assert_snapshot!("version_1_work", driver.press("Right*2").text());
    driver.press("End").shows("Row 6 of 6").press("Home").shows("Row 4 of 6");
    assert_eq!(driver.press("Left").text(), words);
    driver.press("Right*4").shows("End of the lesson").press("Left").shows("Row 6 of 6");
}

#[test]
fn a_scenes_words_leave_once_the_flips_are_not_its_own() {
    version_1("start = 'verdict'")
        .press("Right")
        .shows("It is accepted.")
        .press("f Space Enter End")
        .shows("Error detected")
        .lacks("It is accepted.");
    scene(5, 3).shows("It ends in 111").press("f Space Enter End").lacks("It ends in 111");
}

#[test]
fn a_scene_promises_no_step_beyond_its_stop() {
    version_1("flips = [4]\nstart = 'verdict'")
        .press("Right")
        .shows("Error detected")
        .lacks("see why");
    version_1("flips = [4]\nstart = 'verdict'\nstop = 'why'").press("Right").shows("see why");
}

#[test]
fn every_kind_of_scene_plays_on_the_smallest_screen() {
    let mut driver =
        of_file(include_str!("../../../../../tests/lessons/version-2.toml")).sized(40, 12);
    assert!((0..99).any(|_| driver.press("PageDown").text().contains("End of the lesson")));
}

fn version_2(fields: &str) -> Driver {
    of_file(&format!("version = 2\ntitle = 'T'\n[[scene]]\nheading = 'H'\n{fields}")).sized(70, 44)
}

#[test]
fn a_question_with_no_stop_shows_the_working_once_answered() {
    let mut student = version_2(
        "text = 'X'\ndata = '100100'\nkey = '1101'\nquestion = { kind = 'bits', answer = '001' }",
    );
    student.lacks("⊕").press("001 Enter").shows("Right.").shows("remainder 0 0 1");
}

#[test]
fn a_question_takes_its_answer_from_the_division_as_the_scene_writes_it() {
    let asking = |kind: &str| {
        version_2(&format!(
            "text = 'X'\ndata = '1011'\nkey = '1101'\nlow_first = true\nquestion = {{ kind = '{kind}' }}"
        ))
    };
    asking("remainder")
        .press("001 Enter")
        .shows("turn its result round")
        .press("100 Enter")
        .shows("Right.");
    asking("codeword")
        .press("100 Enter")
        .shows("the right remainder")
        .press("1001011 Enter")
        .shows("Right.");
}

#[test]
fn a_numbered_list_stays_a_list_and_a_wrapped_sentence_a_sentence() {
    version_2("text = '''Steps:\n1. Append\nzeros.\n2. Divide.\n3) Send'''")
        .shows("Steps:\n 1. Append zeros.\n 2. Divide.\n 3) Send");
    version_2("text = '''The lead bit is\n1. So it goes in.'''").shows("is 1. So it goes in.\n");
}

#[test]
fn the_menu_opens_a_file_at_a_scene() {
    let mut tutor = example();
    tutor
        .choose("Open a lesson file")
        .paste(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/lessons/version-2.toml"));
    tutor
        .press("Tab 15 Enter")
        .shows("from 1 to the limit of 14")
        .press("C-u 6 Enter")
        .shows("scene 6/14");
}

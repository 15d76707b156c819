//! The test that ends the course, taken by students who read only the screen.

use crate::tests::support::sample;
use std::collections::HashSet;

use super::*;
use crate::teaching::lessons::progress::Status;
use crate::tests::support::{oracle_check_bits, oracle_remainder};

fn visit(seed: u64) -> Driver {
    let mut student =
        Driver::new(LessonScreen::in_course(TEST, &Default::default(), seed).unwrap())
            .sized(70, 60);
    student.press("Right");
    student
}

/// The bit strings of the question, and then any G(x) as bits.
fn figures(student: &Driver) -> Vec<String> {
    let words = student.words();
    let question = words.rsplit_once("Error ").map_or(words.as_str(), |(_, rest)| rest);
    let bits = question
        .split([' ', ',', '.'])
        .filter(|word| word.len() > 3 && word.chars().all(|c| "01".contains(c)));
    let key = question.split_once("G(x) = ").map(|(_, terms)| {
        let terms = terms.split('.').next().unwrap();
        ["x⁴", "x³", "x²", "x +", "1"]
            .map(|term| if terms.contains(term) { "1" } else { "0" })
            .concat()
    });
    bits.map(str::to_owned).chain(key).collect()
}

/// Answers every question. Before the one with this number, `first` is pressed.
fn take(student: &mut Driver, (slip_at, first): (usize, &str)) -> Vec<String> {
    take_with(
        student,
        |number, _, _| if number == slip_at { first.to_owned() } else { String::new() },
    )
}

fn take_with(
    student: &mut Driver,
    first: impl Fn(usize, &[String], &str) -> String,
) -> Vec<String> {
    let answers = answer_the_marked_questions(student, first);
    student.press("3 Enter Right");
    answers
}

/// Before each answer, the student presses the keys that `first` gives for the question's number,
/// its figures and its answer.
fn answer_the_marked_questions(
    student: &mut Driver,
    first: impl Fn(usize, &[String], &str) -> String,
) -> Vec<String> {
    let mut answers: Vec<String> = Vec::new();
    for number in 1..=8 {
        let (given, answer) = question(student, number, &answers);
        let keys = first(number, &given, &answer);
        student.press(&keys);
        if !keys.ends_with("PageDown") && !student.words().contains("Right.") {
            student.press(&answer).press("Enter").shows("Right.");
        }
        student.press("Right");
        answers.push(answer);
    }
    answers
}

/// The figures of the question on screen, and the keys that answer it.
fn question(student: &Driver, number: usize, answers: &[String]) -> (Vec<String>, String) {
    let given = figures(student);
    let answer = match number {
        1 => given[0].clone(),
        2 => oracle_check_bits(&given[0], &given[1]),
        3 => given[0].clone() + &oracle_check_bits(&given[0], &given[1]),
        4 | 6 => oracle_remainder(&given[0], &given[1]),
        5 | 7 => if answers[number - 2].contains('1') { "2" } else { "1" }.to_owned(),
        _ => format!("f {}", given[0].replace('1', "Space Right ").replace('0', "Right ")),
    };
    (given, answer)
}

fn status(student: &Driver) -> Status {
    student.app().settings.progress().status(TEST)
}

#[test]
fn each_visit_has_new_problems_with_different_answers() {
    let (mut visits, mut verdicts) = (HashSet::new(), HashSet::new());
    for seed in 0..12 {
        let mut student = visit(seed);
        let answers = take(&mut student, (0, ""));
        student
            .shows("Done unaided (8 of 8)")
            .lacks("Revisit")
            .shows("The course ends with this test");
        assert_eq!(status(&student), Status::Finished);
        assert!(answers[1] != answers[3] && (answers[4] == "2" || answers[6] == "2"));
        verdicts.extend([(1, answers[4].clone()), (2, answers[6].clone())]);
        visits.insert(answers);
    }
    assert_eq!((visits.len(), verdicts.len()), (12, 4));
}

#[test]
fn the_end_says_what_needed_help_and_which_lesson_to_revisit() {
    for (number, first, lesson) in [
        (1, "hint Enter", "The key and its polynomial"),
        (2, "hint Enter", "The sender"),
        (3, "0 Enter", "The sender"),
        (5, "hint Enter", "The receiver"),
        (8, "f Space Enter", "Bursts and missed errors"),
    ] {
        let mut student = visit(3);
        take(&mut student, (number, first));
        student
            .shows("Done unaided (7 of 8)")
            .shows("With help, at a later try, or after looking ahead (1 of 8)")
            .shows(&format!("Press r to revisit \"{lesson}\""))
            .press("r")
            .shows(&format!("[{lesson}]"));
    }
    let mut student = visit(3);
    take(&mut student, (2, "PageDown"));
    student.shows("Shown to you (1 of 8): The FCS.").shows("not yet done");
    assert_eq!(status(&student), Status::Shown);
    let before =
        student.shows("For a new test, press m, choose The course").press("Left*20 Right").text();
    assert_ne!(student.choose("The course").pick("The test").press("Right").text(), before);
}

#[test]
fn a_wrong_verdict_is_told_the_rule() {
    let mut student = visit(3);
    student.press("]*4");
    let wrong = if student.words().contains("remainder 0 0 0") { "2" } else { "1" };
    student
        .press(wrong)
        .press("Enter")
        .shows("Not yet.")
        .shows("A codeword leaves a remainder of zero");
}

#[test]
fn a_course_that_was_only_shown_is_not_finished() {
    let mut student = lesson(0);
    while !student.words().contains("The course ends with this test") {
        student.press("PageDown");
    }
    student
        .press("m")
        .shows("The course (0/8 done)")
        .press("Enter")
        .shows("shown, not yet done")
        .lacks("finished");
    student
        .press("Home Enter Right*2 0 Enter Right 2 Enter Right*3 0101 Enter Right 1110 Enter Right")
        .lacks("not yet done");
    student.press("m").shows("(1/8 done)");
}

#[test]
fn the_menu_has_no_way_to_the_working_of_an_open_question() {
    let mut tutor = lesson(crate::teaching::lessons::TEST).sized(80, 60);
    tutor.press("]]]] menu Enter").lacks("Errors").pick("Save").lacks("The working").press("Esc");
    tutor.pick("Practice").lacks("This problem");
    tutor.press("Esc Esc show Enter m").pick("Practice").shows("This problem");
}

#[test]
fn an_answer_given_after_a_look_ahead_is_not_unaided() {
    let file = "version = 2\ntitle = 'T'\n[[scene]]\nheading = 'H'\ntext = 'Q'\nrevisit = 'R'\nquestion = { kind = 'bits', answer = '1' }";
    let open = || {
        Driver::new(LessonScreen::of_file(crate::teaching::lessons::Lesson::read(file).unwrap()))
    };
    open().press("1 Enter Right").shows("Done unaided");
    open()
        .press("] Left 1 Enter Right")
        .shows("With help, at a later try, or after looking ahead")
        .lacks("unaided");
}

#[test]
fn page_up_hides_an_answer_that_was_just_shown_and_the_result_keeps_it() {
    let mut student = visit(3);
    let open = student.text();
    assert_eq!(student.press("PageDown").shows("The answer is").press("PageUp").text(), open);
    assert_eq!(student.press("PageDown*2 PageUp*2").text(), open);
    take(&mut student, (0, ""));
    student.shows("Shown to you (1 of 8)");
}

fn to_revisit(student: &Driver) -> Vec<String> {
    student.app().settings.progress().test_result().unwrap().revisit.clone()
}

#[test]
fn two_slips_point_to_no_lesson_and_four_point_to_only_one() {
    for seed in sample(0..20) {
        for (slips, lessons) in [(&[2, 6][..], 0), (&[2, 3, 4, 6], 1)] {
            let mut student = visit(seed);
            take_with(&mut student, |number, _, answer| {
                let last = if answer.ends_with('0') { '1' } else { '0' };
                let slipped = format!("{}{last} Enter", &answer[..answer.len() - 1]);
                if slips.contains(&number) { slipped } else { String::new() }
            });
            student.shows(&format!("Done unaided ({} of 8)", 8 - slips.len()));
            assert_eq!(to_revisit(&student).len(), lessons);
        }
    }
}

#[test]
fn zeros_appended_at_the_receiver_point_to_its_lesson() {
    for seed in 0..8 {
        let mut student = visit(seed);
        take_with(&mut student, |number, given, _| match number {
            4 | 6 => oracle_check_bits(&given[0], &given[1]) + " Enter",
            _ => String::new(),
        });
        assert_eq!(to_revisit(&student), ["receiver"], "{seed}");
    }
}

#[test]
fn the_advice_follows_the_mistake_and_not_the_topic() {
    // A receiver's question is worked row by row, with the key under a leading 0 or not under a 1.
    let mut student = visit(3);
    take_with(&mut student, |number, given, _| match number {
        4 => {
            let (wrong, questions) =
                (u8::from(given[0].starts_with('0')), 3 * (given[0].len() - 3));
            format!("i Enter Enter {wrong} PageDown*{} PageDown", questions - 1)
        }
        _ => String::new(),
    });
    assert_eq!(to_revisit(&student), ["zeros"]);
    student.shows("An answer in \"First word's remainder\" fits this mistake").lacks("every row");

    for seed in 0..8 {
        let mut student = visit(seed);
        take_with(&mut student, |number, given, _| match number {
            2 => oracle_remainder(&given[0], &given[1]) + " Enter",
            3 => given[0].clone() + &oracle_remainder(&given[0], &given[1]) + " Enter",
            _ => String::new(),
        });
        student.shows("Revisit \"The sender\". You may have appended no zeros");
    }
}

#[test]
fn the_result_is_kept_and_leads_through_the_lessons_to_revisit() {
    let mut student = visit(3);
    take_with(&mut student, |number, _, _| {
        if matches!(number, 1 | 5) { "hint Enter" } else { "" }.to_owned()
    });
    assert_eq!(to_revisit(&student), ["key", "receiver"]);
    student
        .choose("The course")
        .shows("The test (6/8) last result: 6 of 8 unaided")
        .lacks("finished");
    student.shows("The receiver (revisit)").shows("r as advised");
    // A lesson counts as revisited once its questions have been answered.
    student.press("r").shows("[The key and its polynomial]");
    student.press("]*3 10011 Enter ] x^3+x+1 Enter ]*2 9 Enter ]");
    student.shows("Press r to revisit \"The receiver\"").press("r").shows("[The receiver]");
    assert_eq!(to_revisit(&student), ["receiver"]);
    student.press("]*3 f Right*5 Space Enter ] 1 0101 0 1 0001 1 0 0011 011 no Enter ]");
    student
        .shows("Press r to take the test again")
        .lacks("to revisit")
        .press("r")
        .shows("[The test]");
    // Looking through the test again, with no answer, is no new result. The homework is not set twice.
    student.press("]*9").shows("End of the test");
    student.choose("The course").shows("6 of 8 unaided").lacks("(revisit)");
    student.shows("▸ The test (6/8, take it again)").press("r").shows("On your own");
}

#[test]
fn the_course_ends_with_a_wrong_working_that_is_marked() {
    for (width, height) in [(60, 18), (80, 24)] {
        let mut student = visit(3).sized(width, height);
        student
            .press("]*8")
            .shows("Checking your homework")
            .lacks("more ↓")
            .choose("Why is my answer wrong?");
        student
            .press("10 Tab 1101 Enter")
            .shows("1110")
            .press("C-d")
            .shows("The first wrong line is line 3");
        student.press("Esc Esc 3 Enter").shows("Right.");
    }
}

#[test]
fn different_mistakes_that_each_fit_one_answer_are_not_named() {
    let mut student = visit(3);
    take_with(&mut student, |number, given, _| match number {
        2 => oracle_remainder(&given[0], &given[1]) + " Enter",
        3 => {
            given[0].clone() + &oracle_remainder(&(given[0].clone() + "000"), &given[1]) + " Enter"
        }
        _ => String::new(),
    });
    student.shows("Done unaided (6 of 8)").shows("No lesson is advised");
}

#[test]
fn one_wrong_remainder_that_fits_a_mistake_may_be_a_slip_and_points_to_no_lesson() {
    let mut student = visit(3);
    take_with(&mut student, |number, given, _| match number {
        2 => oracle_remainder(&given[0], &given[1]) + " Enter",
        _ => String::new(),
    });
    student.shows("may be only a slip").lacks("Press r");
}

#[test]
fn a_test_goes_on_after_a_restart_with_the_same_problems_and_marks() {
    let slips = |number: usize, given: &[String], _: &str| match number {
        1 => "hint Enter".to_owned(),
        2 => oracle_remainder(&given[0], &given[1]) + " Enter",
        3 => given[0].clone() + &oracle_remainder(&given[0], &given[1]) + " Enter",
        5 => "PageDown".to_owned(),
        _ => String::new(),
    };
    let mut unbroken = visit(3);
    take_with(&mut unbroken, slips);
    let mut restarted = visit(3);
    let mut answers = Vec::new();
    for number in 1..=8 {
        let (given, answer) = question(&restarted, number, &answers);
        restarted.press(&slips(number, &given, &answer));
        restarted = after_a_restart(&restarted);
        if number != 5 {
            restarted.press(&answer).press("Enter").shows("Right.");
        }
        restarted = after_a_restart(&restarted);
        restarted.press("Right");
        answers.push(answer);
    }
    assert_eq!(restarted.press("3 Enter Right").text(), unbroken.text());
    // The visit is over, so the next one has other problems.
    assert_ne!(figures(after_a_restart(&restarted).press("Right")), figures(&visit(3)));
}

fn after_a_restart(student: &Driver) -> Driver {
    let saved = crate::files::Record::read_from(&student.store);
    let screen = LessonScreen::in_course(TEST, saved.get(), 99).unwrap();
    Driver::in_store(screen, student.store.clone()).sized(70, 60)
}

#[test]
fn forty_visits_ask_for_the_fcs_of_at_least_thirty_problems() {
    let problems = (0..40).map(|seed| figures(visit(seed).press("]")));
    assert!(problems.collect::<HashSet<_>>().len() >= 30);
}

#[test]
fn a_test_that_is_not_yet_done_names_what_is_open() {
    visit(3).press("]*9").shows("You have not answered scene 2, \"A generator\", yourself.");
}

#[test]
fn a_verdict_can_be_given_in_the_words_that_practice_takes() {
    let headings = ["No Space error Space detected", "Error Space detected"];
    for words in
        [["yes", "no"], ["accepted", "rejected"], ["accept", "reject"], ["Y", "N"], headings]
    {
        let mut student = visit(3);
        let is_rejected = !student.press("]*4").words().contains("remainder 0 0 0");
        student.press(words[usize::from(!is_rejected)]).press("Enter").shows("Not yet.");
        student.press(words[usize::from(is_rejected)]).press("Enter").shows("Right.");
    }
}

#[test]
fn an_advised_lesson_opens_at_its_start_and_its_end_leads_to_the_open_question() {
    let mut student = lesson(1);
    student.press("]*3 10011 Enter ]").choose("The course").pick("The test").press("Right");
    take_with(&mut student, |number, _, _| if number == 1 { "hint Enter" } else { "" }.to_owned());
    student.press("r").shows("scene 1/7").press("]*3 10011 Enter ] show Enter ]*2 9 Enter ]");
    student.shows("You have not answered scene 5").shows("Press r to go there.");
    student.press("r").shows("scene 5/7").press("x^3+x+1 Enter Right*3").shows("End of the lesson");
    student.lacks("not yet done");
}

#[test]
fn a_slip_in_the_rows_does_not_take_away_the_advice_that_a_hint_earned() {
    let mut student = visit(3);
    take_with(&mut student, |number, given, _| match number {
        // The number of zeros and the first quotient bit are right, and then one bit of the XOR is not.
        2 => {
            let xor = |(a, b): (char, char)| if a == b { '0' } else { '1' };
            let mut result = String::from_iter(given[0].chars().zip(given[1].chars()).map(xor));
            let last = if result.pop() == Some('0') { '1' } else { '0' };
            let questions = 3 * given[0].len() - 1;
            format!(
                "i Enter Enter {} 1 {result}{last} PageDown*{} PageDown",
                given[1].len() - 1,
                questions - 1
            )
        }
        _ => String::new(),
    });
    assert_eq!(to_revisit(&student), ["sender"]);
}

#[test]
fn the_end_of_the_test_leads_back_to_a_homework_scene_that_was_passed_over() {
    let mut student = visit(3);
    answer_the_marked_questions(&mut student, |_, _, _| String::new());
    student.press("]").shows("Press r to go there.").press("r 3 Enter Right").lacks("not yet done");
}

#[test]
fn a_hint_or_a_second_wrong_answer_is_more_than_a_slip() {
    for tries in ["hint Enter WRONG", "WRONG hint Enter", "WRONG WRONG"] {
        let mut student = visit(3);
        take_with(&mut student, |number, given, _| match number {
            2 => tries.replace("WRONG", &(oracle_remainder(&given[0], &given[1]) + " Enter")),
            _ => String::new(),
        });
        assert_eq!(to_revisit(&student), ["sender"], "{tries}");
    }
}

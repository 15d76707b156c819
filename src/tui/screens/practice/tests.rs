//! Simulated students. They work each answer out themselves, on strings, and only press keys.

use crate::tests::support::sample;
use insta::assert_snapshot;

use crate::teaching::{Exercises, Level, Mistake};
use crate::tui::tests::driver::*;

fn practising(seed: u64, level: Level) -> Driver {
    Driver::new(Practice::new(None, Exercises::new(crate::teaching::Seed::Number(seed), level)))
        .sized(70, 30)
}

fn homework(data: &str, generator: &str) -> Driver {
    let problem = TextbookProblem::sent(bits(data), key(generator));
    Driver::new(Practice::new(
        Some(problem),
        Exercises::new(crate::teaching::Seed::Number(1), Level::Easy),
    ))
}

fn problem(driver: &Driver) -> TextbookProblem {
    driver.app().screen().find::<Practice>().unwrap().attempt.problem.clone()
}

/// Each question's right answer, with what a student with this habit would type instead.
fn answers(problem: &TextbookProblem, habit: Option<Mistake>) -> Vec<(String, Option<String>)> {
    use Mistake::*;
    let (given, generator) = (problem.given().to_string(), problem.key().to_string());
    let (k, sends) = (generator.len(), problem.sender().is_some());
    let number = |bits: &str| u32::from_str_radix(bits, 2).unwrap();
    let written = |number: u32| format!("{number:0k$b}");
    let mut answers = Vec::new();
    let mut ask = |right: String, wrong: &[(Mistake, String)]| {
        let wrong =
            wrong.iter().find(|(mistake, answer)| Some(*mistake) == habit && *answer != right);
        answers.push((right, wrong.map(|(_, answer)| answer.clone())));
    };
    let dividend = if sends { format!("{given}{}", "0".repeat(k - 1)) } else { given.clone() };
    if sends {
        ask(
            (k - 1).to_string(),
            &[
                (NoZerosAppended, "0".into()),
                (TooFewZeros, (k - 2).to_string()),
                (TooManyZeros, k.to_string()),
            ],
        );
    }
    let (mut left, mut quotient) = (dividend[..k - 1].to_owned(), String::new());
    for at in k - 1..dividend.len() {
        let window = format!("{left}{}", &dividend[at..=at]);
        let (value, lead) = (number(&window), &window[..1]);
        let divisor = number(&generator) * number(lead);
        let fits = u8::from(value >= number(&generator)).to_string();
        let always_zero = if fits == "1" { "0" } else { lead };
        ask(
            lead.into(),
            &[
                (ComparedSizes, fits.clone()),
                (KeyUnderLeadingZero, "1".into()),
                (ZerosUnderLeadingOne, always_zero.into()),
            ],
        );
        ask(
            written(value ^ divisor),
            &[
                (OrdinarySubtraction, written(value.wrapping_sub(divisor) % (1 << k))),
                (OrForXor, written(value | divisor)),
                (AndForXor, written(value & divisor)),
                (KeyUnderLeadingZero, written(value ^ number(&generator))),
            ],
        );
        if at + 1 < dividend.len() {
            ask(dividend[at + 1..=at + 1].into(), &[(WrongBitPulled, dividend[at..=at].into())]);
        }
        left = written(value ^ divisor)[1..].to_owned();
        quotient += lead;
    }
    // A wrong answer that starts with the right one is taken as right before it is finished.
    let longer = |answer: String| if answer.starts_with(&left) { left.clone() } else { answer };
    let short = format!("{:b}", number(&left));
    ask(
        left.clone(),
        &[
            (LeadingZerosDropped, short.clone()),
            (ExtraLeadingZero, longer(format!("0{left}"))),
            (QuotientGiven, longer(quotient)),
        ],
    );
    if sends {
        ask(
            format!("{given}{left}"),
            &[
                (LeadingZerosDropped, format!("{given}{short}")),
                (ZerosLeftIn, format!("{dividend}{left}")),
            ],
        );
    } else {
        let (right, wrong) =
            if number(&left) == 0 { ("yes Enter", "n") } else { ("no Enter", "y") };
        ask(right.into(), &[(WrongVerdict, wrong.into())]);
    }
    answers
}

/// Works one problem, and gives the number of wrong answers.
fn work(driver: &mut Driver, habit: Option<Mistake>) -> usize {
    let mut wrong_answers = 0;
    for (right, wrong) in answers(&problem(driver), habit) {
        if let Some((wrong, habit)) = wrong.zip(habit) {
            driver.press(&wrong).press("Enter").shows(habit.description().name);
            wrong_answers += 1;
        }
        driver.press(&right);
        assert!(habit.is_some() || driver.in_role(Role::Alarm, 0..70).is_empty());
    }
    wrong_answers
}

const LEVELS: [Level; 3] = [Level::Easy, Level::Medium, Level::Hard];

#[test]
fn a_perfect_student_is_never_corrected_and_needs_no_extra_key() {
    for (seed, level) in sample((0..25).flat_map(|seed| LEVELS.map(|level| (seed, level)))) {
        let mut driver = practising(seed, level);
        for _ in 0..2 {
            driver.shows(&format!("seed {seed}"));
            work(&mut driver, None);
            driver.shows("Solved with no mistakes").press("Right");
        }
    }
}

#[test]
fn each_student_is_told_their_own_mistake_and_meets_it_again() {
    use Mistake::*;
    #[rustfmt::skip]
    let habits = [
        NoZerosAppended, TooFewZeros, TooManyZeros, ComparedSizes, KeyUnderLeadingZero, ZerosUnderLeadingOne, OrdinarySubtraction,
        OrForXor, AndForXor, WrongBitPulled, LeadingZerosDropped, ExtraLeadingZero, QuotientGiven, ZerosLeftIn, WrongVerdict,
    ];
    for habit in sample(habits) {
        let mut caught = 0;
        for (seed, level) in (0..8).flat_map(|seed| LEVELS.map(|level| (seed, level))) {
            let mut driver = practising(seed, level);
            // The first problem is a sender's and the second a receiver's.
            if work(&mut driver, Some(habit)) > 0 || work(driver.press("Right"), Some(habit)) > 0 {
                caught += 1;
                driver
                    .shows(&format!("weakest point: {}", habit.description().name))
                    .press("Right");
                assert!(work(&mut driver, Some(habit)) > 0, "{habit:?} {seed} {level:?}");
            }
        }
        assert!(caught >= 12, "{habit:?} was caught in {caught} runs");
    }
}

#[test]
fn a_wrong_result_marks_its_column_and_can_be_mended() {
    let mut driver = homework("100100", "1101");
    assert_snapshot!("practice_correction", driver.press("3 1 1101").text());
    assert_eq!(driver.in_role(Role::Alarm, 0..36), ["11"]);
    driver
        .press("Backspace*4 01 7")
        .shows("A bit is 0 or 1")
        .press("Enter")
        .shows("Fill every column");
    driver.press("Space 00").shows("Row 1 of 6: pull down");
}

#[test]
fn the_board_gives_no_answer_away() {
    let mut driver = homework("100100", "1101");
    driver
        .shows("┌────────────\n")
        .press("3")
        .lacks("⊕")
        .press("1")
        .shows("_ _ _ _")
        .press("0100")
        .shows("1 0 0 _")
        .lacks("┊");
    driver.press("Enter Space").shows("Row 1 of 6: pull down");
}

#[test]
fn hints_go_from_a_nudge_to_the_answer() {
    let mut driver = homework("100100", "1101").sized(70, 30);
    driver
        .press("3 1 hint Enter")
        .shows("equal bits give 0")
        .press("i Enter")
        .shows("1 XOR 1 is 0")
        .lacks("0100.");
    driver
        .press("i Enter")
        .shows("the answer is 0100.")
        .press("show Enter PageDown*17")
        .shows("3 hints and 18 answers filled in");
}

#[test]
fn every_correction_fits_the_smallest_screen() {
    for habit in [
        Mistake::ComparedSizes,
        Mistake::OrdinarySubtraction,
        Mistake::QuotientGiven,
        Mistake::ZerosLeftIn,
    ] {
        assert!(
            (0..4)
                .map(|seed| work(&mut practising(seed, Level::Hard).sized(40, 12), Some(habit)))
                .sum::<usize>()
                > 0
        );
    }
}

#[test]
fn a_remainder_that_fits_two_mistakes_gets_a_rule_about_remainders() {
    // The remainder is 001 and the quotient is 1.
    let mut driver = homework("1", "1001").sized(70, 30);
    driver.press("3 1 0001 1 Enter").shows("Leading zeros dropped, or Quotient given");
    driver.shows("Write all k-1 bits of the remainder").lacks("In XOR");
}

#[test]
fn only_show_and_page_down_give_an_answer_away() {
    let mut driver = homework("110", "1011");
    driver
        .press("Right")
        .shows("Type your answer, or type show")
        .press("Space Enter l Enter")
        .shows("How many zeros");
    driver
        .press("show Enter")
        .shows("The number of zeros was 3.")
        .press("PageDown")
        .shows("Row 1 of 3: XOR");
}

#[test]
fn looking_back_is_free_and_the_finished_division_stays() {
    let mut driver = homework("110", "1011").sized(70, 30);
    let half_typed = driver.press("3 1 0111 0 1 01").text();
    driver
        .press("Left*2")
        .shows("Row 1 of 3: pull down")
        .shows("Answered: 0.")
        .press("1")
        .shows("answered already");
    assert_eq!(driver.press("Left*9 Right*5").text(), half_typed);
    driver
        .press("01 0 1 0001 001 110001 Enter")
        .shows("Solved with no mistakes")
        .shows("remainder 0 0 1");
    driver
        .press("Left*3 PageDown*3")
        .shows("Solved with no mistakes")
        .press("Enter")
        .shows("problem 1");
}

#[test]
fn zeros_written_out_are_counted_and_a_repeated_slip_counts_once() {
    let start = || homework("110", "1011").sized(70, 30);
    start().press("000").shows("then Enter").press("Enter").shows("Right.").shows("Row 1 of 3");
    start()
        .press("0000 Enter")
        .shows("That is k zeros")
        .press("0 Enter")
        .shows("No zeros appended");
    start().press("3 000 1 PageDown*9").shows("Done, with 1 wrong answer and");
}

#[test]
fn page_up_hides_an_answer_that_was_just_shown_and_the_record_keeps_it() {
    let mut driver = homework("110", "1011");
    driver.press("PageDown").shows("zeros was 3").press("PageUp").shows("How many zeros");
    driver.press("PageDown*3 PageUp*3").shows("How many zeros");
    driver.lacks("zeros was 3").press("3 1 0111 0 1 0101 0 1 0001 001 110001");
    driver.shows("3 answers filled in for you");
}

/// A student at each kind of question: a number, a row, a verdict, bits, a choice and a polynomial.
fn at_every_kind_of_question() -> [Driver; 6] {
    let pressed = |mut student: Driver, keys: &str| {
        student.press(keys);
        student
    };
    [
        homework("110", "1011"),
        pressed(homework("110", "1011"), "3 1"),
        pressed(lesson(4), "]*4 PageDown*9"),
        pressed(lesson(0), "]*6"),
        pressed(lesson(0), "]*3"),
        pressed(lesson(1), "]*4"),
    ]
}

#[test]
fn every_letter_is_shown_and_does_nothing_else_while_an_answer_can_be_typed() {
    for mut student in at_every_kind_of_question() {
        let question = student.text();
        for letter in ('a'..='z').chain('A'..='Z') {
            student.press(&format!("{letter}idk")).shows(&format!("Answer: {letter}idk_"));
            assert_eq!(student.press("Backspace*4").text(), question, "{letter}");
            assert!(!student.quit);
        }
    }
}

#[test]
fn the_footers_words_are_commands_once_enter_follows() {
    for (word, effect) in [("hint", "Hint"), ("help", "[Help]"), ("menu", "[Menu]")] {
        for mut student in at_every_kind_of_question() {
            student.shows("then Enter").press(word).lacks(effect).press("Enter").shows(effect);
        }
    }
    for (mut typist, mut clicker) in
        at_every_kind_of_question().into_iter().zip(at_every_kind_of_question())
    {
        assert_eq!(typist.press("show Enter").text(), clicker.press("PageDown").text());
    }
    for mut student in at_every_kind_of_question() {
        let question = student.text();
        assert_ne!(student.press("skip Enter").lacks("skip_").text(), question);
    }
    for mut student in at_every_kind_of_question() {
        assert!(!student.press("quit").quit && student.press("Enter").quit);
    }
}

#[test]
fn another_word_is_refused_and_gives_nothing_away() {
    for word in ["sorry", "dismiss", "please Space show", "qq"] {
        for mut student in at_every_kind_of_question() {
            student
                .press(word)
                .press("Enter")
                .lacks("Hint")
                .lacks("The answer is")
                .shows("then Enter");
            assert!(!student.press("zz").shows("Answer: zz_").quit);
        }
    }
}

//! Right and wrong workings in many layouts, from the student in `student.rs`.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::student::{Layout, Slip, divide, layouts};
use super::{mark, sent};
use crate::teaching::Mistake;
use crate::teaching::working::{Ending, Later};
use crate::tests::support::{bit_strings, key_strings, one_in, oracle_check_bits, seeded};

pub fn keys() -> impl Strategy<Value = String> {
    prop_oneof![6 => key_strings(3..6), 1 => key_strings(6..34)].prop_map(|key| key + "1")
}

pub fn slips() -> impl Strategy<Value = (Slip, Mistake)> {
    prop::sample::select(vec![
        (Slip::XorColumn, Mistake::XorSlip),
        (Slip::Borrow, Mistake::OrdinarySubtraction),
        (Slip::WrongBitPulled, Mistake::WrongBitPulled),
        (Slip::KeyMiscopied, Mistake::KeyMiscopied),
        (Slip::KeyUnderZero, Mistake::KeyUnderLeadingZero),
        (Slip::ZerosUnderOne, Mistake::ZerosUnderLeadingOne),
    ])
}

pub fn data() -> impl Strategy<Value = String> {
    bit_strings(3..14).prop_map(|data| data + "1")
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_right_working_is_never_blamed(data in data(), key in keys(), layout in layouts()) {
        let text = divide(&data, &key, &layout, None, 0).text;
        let marked = mark(&sent(&data, &key), &text).unwrap();
        prop_assert!(marked.is_correct(), "{text}");
        prop_assert!(matches!(marked.ending, Ending::Remainder(found) if found.to_string() == oracle_check_bits(&data, &key)));
    }

    #[test]
    fn a_working_that_stops_early_has_no_wrong_line(data in data(), key in keys(), layout in layouts(), kept in 3..9_usize) {
        let text = divide(&data, &key, &Layout { has_quotient: false, ..layout }, None, 0).text;
        let text = Vec::from_iter(text.lines().take(kept)).join("\n");
        prop_assert_eq!(mark(&sent(&data, &key), &text).unwrap().wrong_line_number(), None, "{}", text);
    }

    #[test]
    fn the_wrong_number_of_zeros_makes_the_dividend_the_wrong_line(data in data(), key in keys(), layout in layouts(), place in 0..3_usize) {
        let data = format!("10{data}");
        prop_assume!(data != key);
        let working = divide(&data, &key, &layout, Some(Slip::WrongZeros), place);
        let marked = mark(&sent(&data, &key), &working.text).unwrap();
        let mistake = [Mistake::NoZerosAppended, Mistake::TooFewZeros, Mistake::TooManyZeros][place];
        prop_assert_eq!((marked.wrong_line_number(), marked.mistakes()[0]), (working.wrong_line, mistake), "{}", working.text);
    }

    #[test]
    fn no_text_makes_the_marker_panic(data in data(), key in keys(), text in "([01 ]{0,9}[-|)=⊕(.…\t]?(xor|R|Q|CRC|row|code)? ?[01]{0,9}\n){0,9}") {
        for text in [format!("{data}{}\n{text}", "0".repeat(key.len() - 1)), text] {
            prop_assert!(mark(&sent(&data, &key), &text).map_or_else(|why| why.to_string(), |marked| marked.words()).len() > 20);
        }
    }
}

/// A slip can give a line that is right in another layout. Then only later lines can show that
/// something is wrong, so a few slips are found late.
#[test]
fn a_slip_never_passes_and_nearly_always_has_its_line_its_name_and_its_credit() {
    let mut runner = TestRunner::new(seeded(1));
    let cases = (data(), keys(), layouts(), slips(), 0..1000_usize);
    let (mut wrong, mut exact) = (0, 0);
    while wrong < 2000 / one_in() {
        let (data, key, layout, (slip, mistake), place) =
            cases.new_tree(&mut runner).unwrap().current();
        let working = divide(&data, &key, &layout, Some(slip), place);
        let Some(line) = working.wrong_line else { continue };
        let marked = mark(&sent(&data, &key), &working.text).unwrap();
        assert!(
            !marked.is_correct() && marked.wrong_line_number().is_none_or(|found| found >= line),
            "{}",
            working.text
        );
        let follows = marked.blame.as_ref().is_some_and(|blame| blame.later == Later::FollowFromIt);
        let has_its_remainder = matches!(&marked.ending, Ending::Remainder(own) if own.to_string().ends_with(&working.remainder));
        wrong += 1;
        exact += usize::from(
            marked.wrong_line_number() == Some(line)
                && marked.mistakes().contains(&mistake)
                && follows
                && has_its_remainder,
        );
    }
    println!("{exact} of {wrong} are exact");
    assert!(exact * 100 >= wrong * if one_in() == 1 { 98 } else { 97 }, "{exact} of {wrong}");
}

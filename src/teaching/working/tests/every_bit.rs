//! Each bit of a right working is changed in turn, and the working must not pass in silence.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::generated::{data, keys};
use super::student::{hands, padded};
use super::{mark, sent};
use crate::tests::support::{one_in, oracle_check_bits, seeded};

const CLOSINGS: [&str; 4] = ["", "\nRemainder: @", "\nCRC = @\nCodeword: #@", "\n\n#@"];

fn right_workings() -> impl Strategy<Value = (String, String, String)> {
    (data(), keys(), hands(), select(&CLOSINGS[..])).prop_map(|(data, key, hand, closing)| {
        let closing = closing.replace('@', &oracle_check_bits(&data, &key)).replace('#', &data);
        let text = hand.divide(&padded(&data, &key), &key) + &closing;
        (data, key, text)
    })
}

#[test]
fn at_most_one_changed_bit_in_200_passes_in_silence() {
    let (mut runner, workings) = (TestRunner::new(seeded(1)), right_workings());
    let (mut changed, mut unchecked, mut silent) = (0, 0, Vec::new());
    for _ in 0..400 / one_in() {
        let (data, key, text) = workings.new_tree(&mut runner).unwrap().current();
        let problem = sent(&data, &key);
        let bits = Vec::from_iter(text.match_indices(['0', '1']));
        // A long key gives thousands of bits that are all alike.
        for (at, bit) in bits.iter().step_by(bits.len() / 200 + 1) {
            let wrong = format!("{}{}{}", &text[..*at], u8::from(*bit == "0"), &text[at + 1..]);
            changed += 1;
            match mark(&problem, &wrong).ok().filter(|marked| marked.is_correct()) {
                Some(marked) if marked.unchecked.is_empty() => silent
                    .push(format!("{data} {key}, line {}:\n{wrong}", text[..=*at].lines().count())),
                passed => unchecked += usize::from(passed.is_some()),
            }
        }
    }
    println!("{changed} bits changed, {unchecked} not checked, {} passed in silence", silent.len());
    assert!(silent.len() * 200 <= changed, "{}", silent.join("\n\n"));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_plain_right_working_passes_with_every_line_checked((data, key, text) in right_workings()) {
        let marked = mark(&sent(&data, &key), &text).unwrap();
        prop_assert!(marked.words().contains("Correct. Every row is right"), "{text}\n{}", marked.words());
    }

    #[test]
    fn after_the_last_row_only_value_and_length_count(
        (data, key, text) in right_workings(),
        words in "(verdict|should|if|book says|not|maybe|receiver|check|send)? ?(be|has|gives|then)",
        flip in any::<prop::sample::Index>(),
        is_a_codeword in any::<bool>(),
    ) {
        let right = format!("{}{}", if is_a_codeword { &data[..] } else { "" }, oracle_check_bits(&data, &key));
        let (line, with) = (text.lines().count() + 1, |bits: &str| mark(&sent(&data, &key), &format!("{text}\n{words} {bits}")).unwrap());
        prop_assert!(with(&right).is_correct() && with(&right).unchecked_numbers().contains(&line));
        let named = format!("Not checked: line {line}.");
        prop_assert!(with(&right).words().contains(&named));

        let mut wrong = right.into_bytes();
        *flip.get_mut(&mut wrong) ^= 1;
        let marked = with(std::str::from_utf8(&wrong).unwrap());
        let is_a_value = super::super::facts::Facts::new(&marked.problem).is_true(&wrong.iter().map(|bit| *bit == b'1').collect());
        prop_assert_eq!(marked.wrong_line_number(), (!is_a_value).then_some(line));
    }

    #[test]
    fn ordinary_long_division_is_named(data in data(), key in keys(), writes_zeros in any::<bool>()) {
        let (number, mut left) = (u128::from_str_radix(&key, 2).unwrap(), 0);
        let dividend = format!("1{data}{}", "0".repeat(key.len() - 1));
        let mut lines = vec![format!("{key} ) {dividend}")];
        for digit in dividend.bytes() {
            left = 2 * left + u128::from(digit - b'0');
            let has_started = lines.len() > 1;
            if left >= number || writes_zeros && has_started {
                lines.extend(has_started.then(|| format!("{left:b}")));
                lines.push(if left >= number { key.clone() } else { "0".repeat(key.len()) });
                left %= number;
            }
        }
        let remainder = format!("{left:00$b}", key.len() - 1);
        prop_assume!(lines.len() > 1 && remainder != oracle_check_bits(&format!("1{data}"), &key));
        let text = format!("{}\n{remainder}", lines.join("\n"));
        let marked = mark(&sent(&format!("1{data}"), &key), &text).unwrap();
        // By chance, its lines may be the start of a right working.
        prop_assume!(marked.blame.is_some() || marked.is_finished());
        let words = marked.words();
        prop_assert!(words.contains("Ordinary long division"), "{text}\n{words}");
    }
}

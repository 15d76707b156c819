//! The marker never blames a right line, and gives no verdict on what it could not follow.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::generated::{data, keys, slips};
use super::student::{Hand, Layout, Results, divide, hands, layouts, padded};
use super::{mark, sent};
use crate::tests::support::{oracle_check_bits, oracle_remainder, seeded};

/// In these, D is the data, K the key, P the dividend, R the remainder, C the codeword and Z the
/// number of zeros.
const OPENINGS: &[&str] = &[
    "",
    "Data: <D>\nKey: <K>\n",
    "M = <D>\nG = <K>\n\n",
    "<D>\n<K>\n\n",
    "Append <Z> zeros: <P>\n",
    "Dividend: <P>\n\n",
    "<P>\n\n",
    "Message: <D>\nGenerator: <K>\nDividend: <P>\nDivisor: <K>\n",
    "Find the CRC of <D> with the generator <K>.\nWith its zeros, the message is <P>.\n",
];
const CLOSINGS: &[&str] = &[
    "",
    "\nRemainder: <R>",
    "\n\nCRC = <R>\nCodeword: <C>",
    "\n<C>",
    "\nSo the remainder is <R>, and we send <C>.",
];
const RECEIVERS: &[&str] = &["\n", "\n\n", "\nReceiver:\n", "\n\nCheck\nReceived: <C>\n"];
const VERDICTS: &[&str] =
    &["", "\nRemainder: <R>", "\nThe remainder is <R>, so that is the verdict."];
const SECOND_PROBLEMS: &[&str] = &["\n\n", "\nProblem 2\n", "\n\n2.\n", "\n\n----------\n\n(b)\n"];

fn filled(text: &str, data: &str, key: &str) -> String {
    let remainder = oracle_check_bits(data, key);
    let values = [
        ("<D>", data.to_owned()),
        ("<K>", key.to_owned()),
        ("<P>", padded(data, key)),
        ("<C>", format!("{data}{remainder}")),
        ("<R>", remainder),
        ("<Z>", (key.len() - 1).to_string()),
    ];
    values.iter().fold(text.to_owned(), |text, (name, value)| text.replace(name, value))
}

#[derive(Clone, Debug)]
pub struct Homework {
    pub data: String,
    pub key: String,
    pub text: String,
    /// The first line of a second problem, counted from 1.
    second_problem: Option<usize>,
}

pub fn homeworks() -> impl Strategy<Value = Homework> {
    let around = (select(OPENINGS), select(CLOSINGS));
    let receiver =
        (select(RECEIVERS), prop::option::weighted(0.3, any::<Index>()), select(VERDICTS));
    let second = (select(SECOND_PROBLEMS), data(), prop::option::of(keys()));
    let parts =
        (data(), keys(), hands(), around, prop::option::of(receiver), prop::option::of(second));
    parts.prop_map(|(data, key, hand, (opening, closing), receiver, second)| {
        let problem = |data: &str, key: &str| {
            filled(
                &format!("{opening}{}{closing}", hand.divide(&padded(data, key), key)),
                data,
                key,
            )
        };
        let mut text = problem(&data, &key);
        if let Some((title, flip, verdict)) = receiver {
            text +=
                &receivers_part(&hand, filled("<C>", &data, &key), &key, (title, flip, verdict));
        }
        let second_problem = second.map(|(title, data, other_key)| {
            let line = text.lines().count() + 1;
            text += &format!("{title}{}", problem(&data, other_key.as_ref().unwrap_or(&key)));
            line
        });
        Homework { data, key, text, second_problem }
    })
}

fn receivers_part(
    hand: &Hand,
    codeword: String,
    key: &str,
    (title, flip, verdict): (&str, Option<Index>, &str),
) -> String {
    let mut word = codeword.into_bytes();
    flip.into_iter().for_each(|flip| *flip.get_mut(&mut word) ^= 1);
    let word = String::from_utf8(word).unwrap();
    let verdict = verdict.replace("<R>", &oracle_remainder(&word, key));
    format!("{}{}{verdict}", title.replace("<C>", &word), hand.divide(&word, key))
}

/// What may follow right lines: the right lines with some bits changed, or any bits at all.
pub fn spoiled(lines: &[&str], changes: &[Index], ending: &str) -> String {
    let mut text = lines.join("\n").into_bytes();
    let bits = Vec::from_iter((0..text.len()).filter(|at| b"01".contains(&text[*at])));
    for change in changes.iter().filter(|_| !bits.is_empty()) {
        text[*change.get(&bits)] ^= 1;
    }
    String::from_utf8(text).unwrap() + ending
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_right_homework_passes_whatever_surrounds_it(homework in homeworks()) {
        let Homework { data, key, text, second_problem } = homework;
        let marked = mark(&sent(&data, &key), &text);
        // Another problem's first lines can look like a receiver's division with a slip.
        prop_assume!(second_problem.is_none() || !marked.as_ref().is_err_and(|why| why.to_string().contains("a second division")));
        let marked = marked.map_err(|why| TestCaseError::fail(format!("{why}\n{text}")))?;
        let words = marked.words();
        prop_assert!(marked.is_correct(), "{text}\n{words}\n{}", marked.readings());
        prop_assert!(second_problem.is_none() || words.contains("The marking ends") || words.contains("right too"), "{text}\n{words}");
    }

    #[test]
    fn right_lines_are_not_blamed_whatever_follows(
        data in data(), key in keys(), hand in hands(), kept in any::<Index>(), dropped in 0..4_usize,
        changes in prop::collection::vec(any::<Index>(), 0..4), ending in "(\n *[01]{2,6}){0,3}",
    ) {
        let right = hand.divide(&padded(&data, &key), &key);
        let lines = Vec::from_iter(right.lines());
        let kept = lines.len().min(4 + kept.index(lines.len()));
        let rest = &lines[kept..lines.len().saturating_sub(dropped).max(kept)];
        let text = format!("{}\n{}", lines[..kept].join("\n"), spoiled(rest, &changes, &ending));
        if let Ok(marked) = mark(&sent(&data, &key), &text) && let Some(blame) = &marked.blame {
            let first = blame.line().min(blame.rival.unwrap_or(usize::MAX));
            prop_assert!(first >= kept, "{text}\n{}\n{}", marked.words(), marked.readings());
        }
    }

    #[test]
    fn what_follows_an_unfinished_division_is_no_wrong_row(
        data in data(), key in keys(), layout in layouts(), kept in any::<Index>(), answer in "[01]{40}",
        second in prop::option::of((select(SECOND_PROBLEMS), "1[01]{9}")),
    ) {
        let layout = Layout { results: Results::Window, skips_zero_rows: false, rule: "", comment: "", has_quotient: false, ..layout };
        let hand = Hand::InColumns(layout);
        let right = hand.divide(&padded(&data, &key), &key);
        // Each of these lines is a window that starts with 1, so a row with the key is due after it.
        let is_due = |(index, line): &(usize, &str)| index % 2 == 0 && line.trim().starts_with('1');
        let stops = Vec::from_iter(right.lines().enumerate().take(2 * data.len()).skip(2).filter(is_due));
        if stops.is_empty() { return Ok(()) }
        let mut text = Vec::from_iter(right.lines().take(kept.get(&stops).0 + 1)).join("\n");
        text += &format!("\nRemainder: {}", &answer[..key.len() - 1]);
        text.extend(second.map(|(title, data)| format!("{title}{}", hand.divide(&padded(&data, &key), &key))));
        if let Ok(marked) = mark(&sent(&data, &key), &text) {
            prop_assert!(marked.blame.is_none(), "{text}\n{}\n{}", marked.words(), marked.readings());
        }
    }

    #[test]
    fn the_advice_is_in_the_students_layout_and_is_accepted(
        data in data(), key in keys(), layout in layouts(), (slip, _) in slips(), place in 0..1000_usize,
    ) {
        let (problem, working) = (sent(&data, &key), divide(&data, &key, &layout, Some(slip), place));
        let Some(blame) = mark(&problem, &working.text).ok().and_then(|marked| marked.blame) else { return Ok(()) };
        let Some(advice) = blame.wrong.right.as_ref().map(ToString::to_string) else { return Ok(()) };
        let right = divide(&data, &key, &layout, None, 0).text;
        let (at, places) = (blame.line(), &blame.wrong.entry.run.places);
        let mut lines = Vec::from_iter(working.text.lines().take(at + 1).map(str::to_owned));
        let typed = Vec::from_iter(lines[at].chars());
        lines[at] = String::from_iter(&typed[..places[0]]) + &advice + &String::from_iter(&typed[places[places.len() - 1] + 1..]);
        let mended = mark(&problem, &lines.join("\n"));
        let is_accepted = |marked: &super::MarkedWorking| marked.blame.is_none() && !marked.unchecked.contains_key(&at);
        prop_assert!(mended.as_ref().is_ok_and(is_accepted), "{advice} for line {}:\n{}", at + 1, working.text);
        // Two rows show a layout, and a row of zeros shows whether such rows are written.
        let shows_zero_rows = right.lines().take(at).any(|line| line.replace(' ', "").contains(&"0".repeat(key.len())));
        if working.wrong_line == Some(at + 1) && at > 12 && shows_zero_rows && !layout.skips_zero_rows {
            let own = right.lines().nth(at).unwrap().split(['<', '(', '/']).next().unwrap().replace(|c| !"01".contains(c), "");
            prop_assert_eq!(advice.trim_start_matches('0'), own.trim_start_matches('0'), "{}", working.text);
        }
    }

    #[test]
    fn rows_that_cannot_be_followed_get_no_verdict(
        data in data(), key in keys(), has_the_dividend in any::<bool>(), slip in prop::option::of(any::<Index>()),
        row in select(&["<W> XOR G = <S>\ndata: 0<N>", "<W> -> too small, bring down -> <N>", "<W> gives <S> then <N>", "(<W>, <S>) next <N>"][..]),
    ) {
        let right = Hand::InLines(row).divide(&padded(&data, &key), &key);
        let rows = Vec::from_iter(right.lines().skip(usize::from(!has_the_dividend)));
        match mark(&sent(&data, &key), &spoiled(&rows, slip.as_slice(), "")) {
            Err(why) => prop_assert!(why.to_string().len() > 20),
            Ok(marked) => {
                let (words, rows) = (marked.words(), marked.text.lines().count() - usize::from(has_the_dividend));
                prop_assert!(slip.is_some() || marked.blame.is_none(), "{}\n{words}", marked.text);
                prop_assert!((marked.blame.is_some() || marked.unchecked.len() < rows) && !words.contains("line 0"), "{}\n{words}", marked.text);
            }
        }
    }
}

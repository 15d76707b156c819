//! Questions as textbooks and exams set them. The kinds are model-labelled.

use insta::assert_snapshot;
use serde_json::json;

use super::*;

#[test]
fn questions_are_answered_as_they_are_written() {
    #[rustfmt::skip]
    assert_cases(&[
        (&["check", "100100110111100", "x^4 + x + 1", "--error", "100110000000000"], 0, json!({"remainder": "0000", "verdict": "error-missed"}), ""),
        (&["check", "100100110111100", "10011", "--error", "x^14 + x^10"], 1, json!({"remainder": "1110", "verdict": "error-detected"}), ""),
        (&["check", "100100110111100", "10011", "--flip", "000000000000010"], 2, json!({}), "--error"),
        (&["encode", "101100011011", "(X+1)(X3+X2+1)"], 0, json!({"key": "10111", "codeword": "1011000110111101"}), ""),
        (&["encode", "10011011100", "X4 + X3 + 1", "--low-first"], 0, json!({"codeword": "001010011011100", "remainder": "0010"}), ""),
        (&["divide", "x^7 + x^5 + 1", "x^3 + 1"], 0, json!({"quotient": "10110", "remainder": "111"}), "x² + x + 1"),
        (&["analyze", "1001"], 0, json!({"factors": ["11", "111"], "period": 3}), "x + 1"),
        (&["analyze", "1011", "--data-bits", "4"], 0, json!({"syndromes": ["101", "111", "110", "011", "100", "010", "001"]}), ""),
        (&["check", "1100001", "1011"], 1, json!({"located": 4}), ""),
        (&["check", "000100001", "1101"], 1, json!({"located": null}), ""),
        (&["explain", "11110101 11110101", "X4 + x2 + 1", "111", "--received"], 1, json!({"remainder": "0111", "mistakes": ["leading-zeros-dropped"]}), ""),
        (&["explain", "0x40, 0x00, 0x00, 0x00, 0x00", "X^7 + X^3 + 1", "0x4A"], 0, json!({"correct": true}), ""),
        (&["explain", "100100", "1101", "100100000001"], 1, json!({}), "zeros left in"),
        (&["explain", "0x313234", "0x131", "1010001"], 1, json!({}), "Ordinary subtraction, never ordinary-subtraction"),
        (&["encode", "Data word to be sent - 100100", "Key - 1101"], 0, json!({"codeword": "100100001"}), ""),
        (&["encode", "%10010011", "$131"], 0, json!({"codeword": "1001001101101010"}), ""),
        (&["encode", "1011011", "0o721"], 0, json!({"key": "111010001"}), ""),
        (&["check", "100100001", "1101", "--error", "0x102"], 0, json!({"received": "000100011", "located": null}), "E(x) = x⁸ + x"),
        (&["check", "100100001", "1101", "--error", "0001000000000"], 2, json!({}), "beyond the word of 9 bits"),
        (&["100100", "1101", "--error", "11"], 0, json!({}), "bits 8 and 9"),
        (&["encode", "x^5 + x^2", "1101"], 0, json!({"data": "100100"}), "100100001 (x⁸ + x⁵ + 1)"),
        (&["encode", "0x57", "0x107"], 0, json!({"remainder": "10100010"}), "(0xa2) Codeword 0101011110100010 (0x57a2)"),
        (&["divide", "11", "1011"], 0, json!({"dividend": "11", "divisor": "1011", "quotient": "0", "remainder": "011"}), ""),
        // The (7, 4) code of 1 + x + x³ sends the message 1011 as 1001011.
        (&["encode", "1011", "1101", "--low-first", "--steps"], 0, json!({"key": "1101", "codeword": "1001011"}), "Reversed 1101 Key reversed 1011"),
        (&["check", "1001011", "1101", "--low-first", "--flip", "3"], 1, json!({"received": "1011011", "remainder": "001", "located": 3}), "it is bit 3"),
        (&["check", "1001011", "1101", "--low-first", "--error", "001"], 1, json!({"received": "1011011"}), "E(x) = x²"),
        (&["explain", "1011", "1101", "1001011", "--low-first"], 0, json!({"remainder": "100"}), "Correct"),
        (&["explain", "1011", "1101", "1001011"], 1, json!({"mistakes": ["other-bit-order"]}), "--low-first"),
        (&["analyze", "0x107"], 0, json!({"factors": ["11", "11111101"], "period": 127}), "1/128 are missed: only the key's own pattern. Of longer ones, 1/256"),
        (&["analyze", "101000"], 0, json!({"factors": ["10", "10", "10", "11", "11"], "period": null}), "x³ (x + 1)²"),
        (&["analyze", "0x104C11DB7"], 0, json!({"period": 4_294_967_295_u64}), "irreducible"),
        (&["analyze", "1011", "--data-bits", "254"], 0, json!({"syndromes": null}), ""),
        (&["explian", "1", "11", "1"], 2, json!({}), "did you mean 'explain'"),
        (&["devide", "1", "11", "--steps"], 2, json!({}), "did you mean 'divide'"),
        (&["Encode", "1", "11"], 2, json!({}), "did you mean 'encode'"),
        (&["encode", "1"], 2, json!({}), "required arguments"),
    ]);
}

#[test]
fn every_view_prints() {
    let printed = |options: &[&str]| run(&[&["encode", "100100", "1101"], options].concat()).out;
    assert_snapshot!("polynomials", printed(&["--view", "polynomials", "--skip-zero-rows"]));
    assert_snapshot!("register", printed(&["--view", "register"]));
    assert_snapshot!(
        "register_no_zeros",
        run(&["check", "1100001", "1011", "--view", "register-no-zeros"]).out
    );
    let in_ascii = printed(&["--view", "polynomials", "--ascii"]);
    let in_markdown = printed(&["--view", "polynomials", "--ascii", "--format", "markdown"]);
    assert!(
        in_ascii.is_ascii() && in_markdown.contains(in_ascii.split("\n\n").nth(2).unwrap()),
        "{in_markdown}"
    );
}

#[test]
fn a_textbooks_polynomials_fit_the_page_in_one_piece() {
    for (data, key) in [("1101011111", "10011"), ("1111111111", "111111"), ("11111111111111", "11")]
    {
        for charset in ["--unicode", "--ascii"] {
            let out = run(&["encode", data, key, "--view", "polynomials", charset]).out;
            assert!(
                out.lines().all(|line| line.chars().count() <= 80 && !line.contains(['…', '~'])),
                "{out}"
            );
            assert_eq!(out.matches(['│', '|']).count(), 1, "{out}");
        }
    }
}

#[test]
fn long_workings_fit_the_page_in_every_view() {
    for (view, key) in ["bits", "polynomials", "register"]
        .into_iter()
        .flat_map(|view| [(view, "1011"), (view, "0x104C11DB7")])
    {
        let out =
            run(&["encode", "x^200 + x^198 + x^7", key, "--view", view, "--skip-zero-rows"]).out;
        let is_result = |line: &&str| {
            ["Data", "Key", "Quotient", "Remainder", "Codeword"]
                .iter()
                .any(|label| line.starts_with(label))
        };
        assert!(
            out.lines().filter(|line| !is_result(line)).all(|line| line.chars().count() <= 80),
            "{out}"
        );
    }
}

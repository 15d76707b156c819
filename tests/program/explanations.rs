//! What `explain` says of an answer alone. The kinds are model-labelled.

use serde_json::json;

use super::*;

#[test]
fn each_sentence_about_an_answer_is_true() {
    #[rustfmt::skip]
    assert_cases(&[
        (&["explain", "100100", "1101", "100100001"], 0, json!({"correct": true}), "The codeword is 100100001. It is made of the data and the remainder 001, never its remainder"),
        (&["explain", "0x9", "1101", "0x4b"], 0, json!({"correct": true}), "is 1001011., never 01001011"),
        (&["explain", "0x9", "1101", "0x4c"], 1, json!({}), "The codeword is 1001011, and your answer is 1001100."),
        (&["explain", "0x9", "1101", "0x06"], 1, json!({}), "your answer is 110."),
        (&["explain", "1011", "1101", "10", "--low-first"], 1, json!({"remainder": "100"}), "Zeros dropped, never leading zeros"),
        (&["explain", "1011", "1101", "1000", "--low-first"], 1, json!({"mistakes": ["extra-leading-zero"]}), "Too many zeros written, never leading"),
        (&["explain", "100100", "1101", "1100"], 1, json!({"mistakes": ["stopped-early"]}), "it does 5 of the 6 rows, never sizes"),
        (&["explain", "0x1fff30040534a7", "0x633/10", "0x3b1"], 1, json!({"mistakes": ["zero-bytes-appended"]}), "append 16 zeros, and this key needs 10"),
        // Turned round, this data leaves 01000110 under x⁸ + x⁷ + x⁶ + 1.
        (&["explain", "11010011100111011", "100000111", "01100010"], 1, json!({"together": [["no-zeros-appended", "other-bit-order"]]}), "lowest power first and append no zeros"),
        (&["explain", "text:Hi", "CRC-32", "707916420"], 2, json!({}), "write 0x2a31f284 for the decimal number, never 0x707916420"),
        (&["explain", "x^5+x^2", "x^3+x^2+1", "1"], 0, json!({"correct": true}), "Correct."),
        (&["explain", "1001", "1101", "1+x", "--low-first"], 1, json!({}), "Not correct., never Zeros dropped"),
        (&["encode", "25", "1101"], 2, json!({}), "0x19 for the decimal number, or 0x25 for hex"),
    ]);
}

#[test]
fn a_key_may_be_spelled_twice_if_both_spellings_agree() {
    for key in
        ["x3+x+1 => 1011", "1011 -> x^3+x+1", "1011 (= x^3 + x + 1)", "G(x) = x^3+x+1 (= 1011)"]
    {
        assert_eq!(json(&["encode", "1", key])["key"], "1011");
        assert_refused(&["encode", "1", &key.replace("1011", "1111")], "the two sides differ");
    }
}

#[test]
fn data_that_has_its_zeros_already_is_marked_on_that_reading_first() {
    let padded = |data, remainder, correct| json!({"data": data, "remainder": remainder, "correct": correct});
    #[rustfmt::skip]
    assert_cases(&[
        (&["explain", "11010110110000", "10011", "1110"], 1, json!({"correct": false, "mistakes": ["no-zeros-appended"], "if_padded": padded("1101011011", "1110", true)}), "there already Correct. The remainder is 1110. The data itself is 1101011011., never No zeros appended"),
        (&["explain", "1110010000", "11001", "1100"], 1, json!({}), "Ordinary subtraction used instead of XOR"),
        (&["explain", "000001001", "1011", "100", "--low-first"], 1, json!({"if_padded": padded("001001", "100", true)}), "starts with 3 zeros"),
        (&["explain", "100100000", "1101", "101"], 0, json!({"correct": true}), "Correct., never already"),
        (&["explain", "100100000", "1101", "0101"], 1, json!({}), "Too many leading zeros, never already"),
        (&["explain", "000", "1101", "000"], 0, json!({"if_padded": null}), ""),
        (&["explain", "100100000", "1101", "001", "--received"], 0, json!({"if_padded": null}), ""),
    ]);
    let out = run(&["explain", "11010110110000", "10011", "x^3 + x^2 + x"]).out;
    let offered =
        shell_words::split(out.lines().find_map(|line| line.strip_prefix("crc-tutor ")).unwrap())
            .unwrap();
    assert_eq!(run(&Vec::from_iter(offered.iter().map(String::as_str))).status, 0);
}

#[test]
fn data_that_ends_in_zeros_may_be_padded_even_if_the_answer_fits_neither_reading() {
    let said = run(&["explain", "100100000", "1101", "10"]).out.replace('\n', " ");
    assert!(
        said.contains("may already have its appended zeros. The remainder is then 001."),
        "{said}"
    );
}

#[test]
fn a_polynomial_may_start_with_a_minus() {
    assert_eq!(json(&["explain", "10", "1011", "-x^2-x"])["correct"], true);
    assert_eq!(json(&["encode", "-x", "-X^3 - X - 1"])["remainder"], "110");
}

#[test]
fn a_number_after_a_minus_is_not_a_term_with_the_coefficient_0() {
    for answer in ["- 0x5", "-0x5", "- 0b011", "-(0x5)", "− 0X5", "- 0o5", "remainder = -0o5"] {
        assert_eq!(run(&["explain", "1011", "1011", answer]).status, 2, "{answer}");
    }
}

#[test]
fn a_letter_is_taken_for_a_digit_only_among_bits() {
    assert_refused(&["analyze", "1O1l"], "write the digit 0");
    assert!(!run(&["analyze", "IEEE 802"]).err.contains("write the digit"));
}

#[test]
fn padded_data_gets_every_cause_that_the_data_alone_would_get() {
    // The answers are the remainder and the quotient of ordinary division.
    for (data, key) in
        [("10", "1101"), ("111001", "11001"), ("1101011011", "10011"), ("1010", "1011")]
    {
        let padded = format!("{data}{}", "0".repeat(key.len() - 1));
        let [dividend, divisor] = [&padded, key].map(|bits| u32::from_str_radix(bits, 2).unwrap());
        let width = key.len() - 1;
        for answer in
            [format!("{:0width$b}", dividend % divisor), format!("{:b}", dividend / divisor)]
        {
            let (alone, whole) =
                (["explain", data, key, &answer], ["explain", &padded, key, &answer]);
            assert_eq!(
                json(&whole)["if_padded"].get("mistakes").cloned().unwrap_or(serde_json::json!([])),
                json(&alone)["mistakes"],
                "{whole:?}"
            );
            for heading in run(&alone)
                .out
                .lines()
                .filter(|line| line.contains("rdinary") && !line.contains('.'))
            {
                assert!(run(&whole).out.contains(heading), "{whole:?}");
            }
        }
    }
}

#[test]
fn a_polynomial_with_no_quotes_is_shown_in_quotes() {
    let refusal = run(&["encode", "1101011011", "x^4", "+", "x", "+1", "--steps"]).err;
    let offered = shell_words::split(refusal.split_once("crc-tutor ").unwrap().1).unwrap();
    assert!(
        run(&Vec::from_iter(offered.iter().map(String::as_str))).out.contains("11010110111110")
    );
    let no_command = run(&["divide", "x^7", "+", "1", "/", "x^3", "+", "1"]).err;
    assert!(no_command.contains("its own quotes") && !no_command.contains("crc-tutor"));
    assert_eq!(json(&["explain", "110101", "1101", "- X^2 - 1"])["correct"], true);
}

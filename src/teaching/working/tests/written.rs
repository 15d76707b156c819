//! Workings as people write them out. The layouts and the verdicts are model-labelled.

use super::{mark, sent};
use crate::teaching::TextbookProblem;
use crate::teaching::working::MarkedWorking;
use crate::tests::support::{bits, key};

/// The rows of 100100 with the key 1101, up to the last window. A `/` ends a line.
const ROWS: &str = "1101/1000/1101/1010/1101/1110/1101/0110/0000/1100";

fn lines(text: &str) -> String {
    text.replace("ROWS", ROWS).replace('/', "\n").replace('÷', "/")
}

fn marked(text: &str) -> MarkedWorking {
    mark(&sent("100100", "1101"), &lines(text)).unwrap_or_else(|why| panic!("{text}: {why}"))
}

#[test]
fn right_workings_are_right_however_they_are_written() {
    for text in [
        "Data: 100100/G(x) = x^3 + x^2 + 1 = 1101/Append 3 zeros: 100100 + 000 = 100100000//1101 ) 100100000/ROWS/1101/001/So the CRC is 001, and the codeword is 100100001.",
        "100100 ÷ 1101//     111101/    _________/1101)100100000/ROWS/1101/0001/Remainder = 001/100100001",
        "1101)100100000(111101/ROWS/1101/1",
        "100100000 : 1101 = 111101 R 001/ROWS/1101/001",
        "100100000 | 1101/1101      |------/ 1000     | 111101/1101/1010/1101/1110/1101/1100/1101/001",
        "100100 000 <--- data, padded by 3 bits/1101 <--- divisor/010000 000/ 1101/001010 000/  1101/000111 000/   110 1/000001 100/     1 101/000000 001 <--- remainder (3 bits)",
        "100100|000/ROWS/1101/001/Sent: 100100|001",
        "Step 1: 1001 XOR 1101 = 0100, bring down 0 -> 1000/Step 2: 1000 XOR 1101 = 0101/3. 1010 ^ 1101 = 0111/10) 1110 ⊕ 1101 = 0011/0110 xor 0000 = 0110/1100xor1101=0001/Remainder 001",
        "100100000/1000/1010/1110/0110/1100/001",
        "100100000/1101/ 1101/  1101/   1101/     1101/---------/000000001",
        "1101 ) 100100000/1101/0100/1000/1101/0101/1010/1101/0111/1110/1101/0011/(110 is too short for 1101, so bring down again)/1100/1101/0001",
        "１１０１ ） １００１０００００/ROWS/1̲1̲0̲1̲/\t0 0 1",
        "100100000/ROWS/1101/001/Receiver:/  111101/1101 ) 100100001/1101/1000/1101/1010/1101/1110/1101/1101/1101/000/Remainder = 000",
        "100100000/ROWS/1101/001/Check: 100100001 ÷ 1101 gives remainder 0./If the remainder is 000 the data is accepted.",
        "If the codeword 100000001 is received, is there an error?/M(x) = x^5 + x^2 = 100100/G(x) = x^3 + x^2 + 1 = 1101/CRC = 1101/D * 2^r = 100100000/100100000/ROWS/1101/001/R(x) = 1/T(x) = x^8 + x^5 + 1",
        "100100000 | 1101/1101      |------/----      | 111101/ 1000/1101/1010/1101/1110/1101/1100/1101/001",
        "Step\tWindow\tXOR\tResult/1\t1001\t1101\t100/2\t1000\t1101\t101/| 3 | 1010 | 1101 | 0111 |/4,1110,1101,0011,1/0110  0000  0110/1100  1101  0001",
        "100100000/ROWS/1101/001/Answer: 111101 remainder 001/Receiver side/Remainder = 000",
        "100100000/1101/X1000/1101/x1010/1101/xx1110/1101/X0110/0000/X1100/1101/X001",
        "```/1101 ) 100100000/ROWS/1101/001/```/If the remainder is 0 then nothing is added. Is this right? Thanks!",
    ] {
        let marked = marked(text);
        assert!(marked.is_correct(), "{text}: {}", marked.words());
    }
}

#[test]
fn a_wrong_line_is_named_with_its_own_mistake_and_its_own_right_line() {
    #[rustfmt::skip]
    let cases = [
        ("1101 ) 100100/1101/1000/1101/1010/1101/111", Some(1), "no-zeros-appended", "should be 100100000"),
        ("1101 ) 1001000000/ROWS/1101/0010/0000/010", Some(1), "too-many-zeros", "Your dividend has 4 zeros after the data"),
        ("101 ) 10010000/101/110/101/110/101/110/101/110/101/11", Some(1), "key-miscopied", "should be 1101"),
        ("1101 ) 100100/ROWS/1101/001", Some(1), "no-zeros-appended", "The later lines are right"),
        ("1101 ) 101100000/1101/1100/1101/1000/1101/101", Some(1), "miscopied", "The later lines follow correctly"),
        ("1011 ) 100100000/1011/1000/1011/1100/1011/1110/1011/101", Some(1), "key-miscopied", "The later lines follow correctly"),
        ("100100000/1101/1000/1101/1010/1101/1110/1101/0010/0000/0100/0000/100", Some(9), "xor-slip", "subtracted with borrows, which gives exactly your line"),
        ("100100000/1101/1000/1101/1010/1101/1110/1101/0110/1101/0110/0000/110", Some(10), "key-under-leading-zero", "should be 0000"),
        ("100100000/0000/0010/0000/0100/0000/1000", Some(2), "zeros-under-leading-one", "the key is the larger number"),
        ("100100000/1101/1001/1101/1000/1101/1010/1101/1110/1101/0110/0000/110", Some(3), "wrong-bit-pulled", "Bit 5 of the dividend, counted from the left, is 0"),
        ("100100000/1101/1000/1101/1110/1101/0110/0000/1100/1101/0010/0000/011", Some(5), "xor-slip", "Line 13 has another mistake"),
        ("100100000/ROWS/1101/0010", Some(13), "too-many-zeros", "pulls down one more zero"),
        ("100100000/ROWS/1101/001/1101/100", Some(14), "key-under-leading-zero", "should not be there"),
        ("100100000/ROWS/1101/001/CRC = 100", Some(14), "miscopied", "found no wrong row"),
        ("100100000/ROWS/1101/001/Remainder: 111101", Some(14), "quotient-given", "should be 001"),
        ("100100000/ROWS/1101/001/Codeword: 1001001", Some(14), "leading-zeros-dropped", "should be 100100001"),
        ("100100000/ROWS/1101/001/100100000001", Some(14), "zeros-left-in", "should be 100100001"),
        ("100100000/ROWS/1101/001/R(x) = x^2 + 1", Some(14), "miscopied", "should be 001"),
        ("100100000/ROWS/1101/001/CRC = 0x3", Some(14), "miscopied", "should be 001"),
        ("100100000/ROWS/1101/001/So the remainder is 000.", Some(14), "miscopied", "should be 001"),
        ("100100000/ROWS/1101/001/Codeword: 100100001/R = 000", Some(15), "miscopied", "should be 001"),
        ("100100000/ROWS/1101/001/So the CRC is 111101", Some(14), "quotient-given", "should be 001"),
        ("100100000/ROWS/1101/001/Verdict: ok/Remainder: 011", Some(15), "miscopied", "should be 001"),
        ("Codeword: 100100011/100100000/ROWS/1101/001", Some(1), "not-the-codeword", "should be 100100001"),
        ("100100000/1101/and then I got 1100/1101/0010/0000/0100/0000/1000/1101/1010/1101/111", Some(3), "xor-slip", "should be 1000"),
        ("100100000/ROWS/1101/001/So we send 100100011", Some(14), "not-the-codeword", "should be 100100001"),
        ("100100000/1011/1000/1011/1100/1011/1110/1011/101", Some(2), "key-miscopied", "The later lines follow correctly"),
        ("100100000/ROWS <- remainder", None, "stopped-early", "1100 <- remainder ← the working stops here"),
        ("11111/1101 ) 100100000/ROWS/1101/001", None, "wrong-quotient", "It should be 111101"),
    ];
    for (text, line, mistake, phrase) in cases {
        let marked = marked(text);
        let found = (
            marked.wrong_line_number(),
            marked.mistakes().first().map(|first| first.description().id),
        );
        assert_eq!(found, (line, Some(mistake)), "{text}: {}", marked.words());
        assert!(
            marked.words().contains(phrase) && !marked.is_correct(),
            "{text}: {}",
            marked.words()
        );
    }
}

#[test]
fn what_cannot_be_read_is_refused_with_its_line() {
    for (text, line, cause) in [
        ("", 1, "no division in bits"),
        ("x^8 + x^5/x^8 + x^7 + x^5/x^7", 1, "rows are polynomials"),
        (
            "| 1 | 1001 | 1101 | 0100 | 010000000 |/| 2 | 1000 | 1101 | 0101 | 001010000 |",
            2,
            "a step number",
        ),
        ("100100000/1101 1/1000/1101 1/1010", 2, "cannot tell which bits"),
        ("100100000/1101/1O00", 3, "'O' in 1O00 is not a bit"),
        ("100100000/1101/1 0 2 0", 3, "'2' in 2 is not a bit"),
        ("1101 ) 100100000/Remainder: 001", 1, "could not follow the rows"),
        ("100100000/1101/.../001", 3, "rows are left out"),
        ("100100000/1101   1/1000/1101/1010", 2, "cannot tell which bits"),
        ("Key: 1011/100100000/ROWS/1101/001", 1, "not the data, the key"),
        ("100100000/ROWS/1101/001/1101 ) 100100001/1101/1000", 14, "a second division"),
        ("100100000/1101\u{1b}[0m", 2, "control character \\x1b"),
    ] {
        let refusal = mark(&sent("100100", "1101"), &lines(text)).err().map(|why| why.to_string());
        let refusal = refusal.unwrap_or_else(|| panic!("{text} was marked"));
        assert!(
            refusal.contains(&format!("line {line}:")) && refusal.contains(cause),
            "{text}: {refusal}"
        );
    }
}

#[test]
fn a_receiver_appends_no_zeros() {
    let problem = TextbookProblem::received(bits("1001011"), key("1101")).unwrap();
    assert!(
        mark(&problem, &lines("1001011/1101/1000/1101/1011/1101/1101/1101/000"))
            .unwrap()
            .is_correct()
    );
    let marked =
        mark(&problem, &lines("1001011000/1101/1000/1101/1011/1101/1101/1101/000")).unwrap();
    assert!(marked.words().contains("Zeros wrongly appended at the receiver"));
}

#[test]
fn a_dividend_that_was_given_as_the_data_is_marked_on_that_reading() {
    let marked = mark(&sent("100100000", "1101"), &lines("100100000/ROWS/1101/001")).unwrap();
    assert!(marked.is_correct() && marked.words().contains("already has its appended zeros"));
    let in_full = lines("100100000000/ROWS/1101/1000/1101/101");
    assert!(
        mark(&sent("100100000", "1101"), &in_full)
            .is_ok_and(|marked| marked.is_correct() && !marked.takes_data_as_padded)
    );
}

#[test]
fn data_as_long_as_the_key_may_be_the_first_window_or_a_dividend_with_no_zeros() {
    let wrong_line =
        |text: &str| mark(&sent("1001", "1011"), &lines(text)).unwrap().wrong_line_number();
    assert_eq!(wrong_line("1001/1011/0010/1000/1011/0011/Remainder = 110"), None);
    assert_eq!(wrong_line("1001/1011/010"), Some(1));
}

#[test]
fn rows_written_as_equations_are_held_to_what_they_say() {
    let right = "1010 XOR 1011 = 0001/1000 XOR 1011 = 0011";
    for (text, line, is_correct) in [
        ("(1) 1011 XOR 1010 = 0001/(2) 1011 XOR 1000 = 0011", None, true),
        ("Find the CRC. (10 marks)/The first bit is 1, so use 1011. RIGHT", None, true),
        (
            "1010 XOR 1011 = 0001, remainder 001/Bring down 0: 0010/1000₂ ⊕ 1011₂ = 0011₂",
            None,
            true,
        ),
        ("1010 XOR 1011 = 0001/Bring down 0: 0010/How do I get to 011?", None, false),
        ("1010 XOR 1011 = 0010/1000 XOR 1011 = 0011", Some(1), false),
        ("1010 XOR 1011 = 0001/Bring down 0: 0011/1000 XOR 1011 = 0011", Some(2), false),
        ("RIGHT/Append 011 to 1010 -> 1010110", Some(3), false),
        ("RIGHT/Transmitted data: 1010000", Some(3), false),
        ("RIGHT/Ans: 110", Some(3), false),
    ] {
        let marked = mark(&sent("1010", "1011"), &lines(&text.replace("RIGHT", right)));
        let marked = marked.unwrap_or_else(|why| panic!("{text}: {why}"));
        assert_eq!(
            (marked.wrong_line_number(), marked.is_correct()),
            (line, is_correct),
            "{text}: {}",
            marked.words()
        );
    }
}

#[test]
fn equations_may_all_end_in_the_next_window() {
    let start = "100100000/1001 xor 1101 -> 1000/1000 xor 1101 -> 1010/1010 xor 1101 -> 1110";
    let rest = "1110 xor 1101 -> 0110/0110 xor 0000 -> 1100/1100 xor 1101 -> 001";
    assert!(marked(&format!("{start}/{rest}")).is_correct());
    let slipped = "1110 xor 1101 -> 0100/0100 xor 0000 -> 1000/1000 xor 1101 -> 101";
    assert_eq!(marked(&format!("{start}/{slipped}")).wrong_line_number(), Some(5));
}

#[test]
fn a_wrong_result_stops_a_pass_whoever_is_said_to_have_it() {
    let after_the_rows = |line: &str| {
        mark(&sent("100100", "1101"), &lines(&format!("100100000/ROWS/1101/001/{line}")))
    };
    for line in [
        "Hence 011 is the CRC.",
        "Textbook answer: 011",
        "An online calculator gives CRC = 011",
        "My program prints CRC = 0x3",
        "The correct answer is 011",
        "Shouldn't the CRC be 011?",
        "Remainder: 011 according to the slides",
        "100100000 mod 1101 = 011",
    ] {
        assert_eq!(after_the_rows(line).unwrap().wrong_line_number(), Some(14), "{line}");
        let right = line.replace("011", "001").replace("0x3", "0x1");
        assert!(after_the_rows(&right).is_ok_and(|marked| marked.is_correct()), "{right}");
    }
    for line in ["So my final remainder is 011.", "Therefore the CRC bits are 011", "CRC = 0x3"] {
        assert_eq!(after_the_rows(line).unwrap().wrong_line_number(), Some(14), "{line}");
    }
}

#[test]
fn the_window_after_an_arrow_is_checked() {
    let rest = "1000 xor 1101 = 0101/1010 xor 1101 = 0111/1110 xor 1101 = 0011/1100 xor 1101 = 001";
    for first in ["1001 xor 1101 = 0100 -> NEXT", "1001 xor 1101 = 0100, bring down 0 -> NEXT"] {
        let text = |next: &str| format!("100100000/{}/{rest}", first.replace("NEXT", next));
        assert!(marked(&text("1000")).is_correct(), "{first}");
        assert_eq!(marked(&text("1001")).wrong_line_number(), Some(2), "{first}");
    }
}

#[test]
fn a_line_that_follows_only_with_an_unwritten_divisor_gets_no_credit() {
    for text in [
        "10000/100 xor 111 = 011/010 xor 000 = 010/100 xor 101 = 001",
        "10000/101/ 010/ 101/ 111/  100/  101/   01",
    ] {
        let words = mark(&sent("100", "101"), &lines(text)).unwrap().words();
        assert!(!words.contains("later lines follow correctly"), "{text}: {words}");
        assert!(!words.contains("another problem"), "{text}: {words}");
    }
}

#[test]
fn the_appended_zeros_may_be_set_off_from_the_data() {
    for dividend in ["100100|000", "100100(000)", "100100 [000]", "100100.000", "100100+000"] {
        assert!(marked(&format!("1101 ) {dividend}/ROWS/1101/001")).is_correct(), "{dividend}");
    }
    let too_few = marked("1101 ) 100100|00/1101/1000/1101/1010/1101/1110/1101/110");
    assert!(too_few.wrong_line_number() == Some(1) && too_few.quotient.is_none());
}

#[test]
fn a_codeword_is_checked_under_each_of_its_names_and_may_end_the_working() {
    for name in ["Codeword:", "Transmitted frame:", "The transmitted message is"] {
        let wrong = marked(&format!("100100000/ROWS/1101/001/{name} 100100000"));
        assert_eq!(wrong.wrong_line_number(), Some(14), "{name}");
    }
    let rows = "110010000/1100 XOR 1101 = 0001/1100 XOR 1101 = 0001";
    for (ending, line) in [
        ("Codeword: 110010100", None),
        ("So the codeword is 110010 + 100 = 110010100", None),
        ("Codeword: 110010110", Some(4)),
    ] {
        let marked = mark(&sent("110010", "1101"), &lines(&format!("{rows}/{ending}"))).unwrap();
        assert_eq!((marked.wrong_line_number(), marked.is_finished()), (line, true), "{ending}");
    }
    for too_early in ["CRC: 001/Codeword: 110010001", "Codeword: 110010001"] {
        let marked = mark(&sent("110010", "1101"), &lines(&format!("{rows}/{too_early}"))).unwrap();
        assert!(marked.words().contains("Not finished"), "{too_early}");
    }
}

#[test]
fn a_key_that_is_miscopied_in_a_table_is_named() {
    let marked = marked("100100000/| 1001 | 1101 | 0100 |/| 1000 | 1011 | 0011 |");
    assert!(marked.wrong_line_number() == Some(3) && marked.words().contains("miscopied"));
}

#[test]
fn a_line_that_is_right_in_its_columns_is_not_blamed_for_a_later_slip() {
    let one_zero_too_many = "100110000/1011/  1010/  1011/     1000/     1011/       110";
    let one_bit_twice = "1011101000/1101/ 1101/ 1101/  0000/  0000/   0001/   0000/    0011/    0000/     0110/     0000/      1100/      1101/       0010/       0000/        010";
    for (data, key, text, line) in
        [("100110", "1011", one_zero_too_many, 7), ("1011101", "1101", one_bit_twice, 9)]
    {
        assert_eq!(mark(&sent(data, key), &lines(text)).unwrap().wrong_line_number(), Some(line));
    }
}

#[test]
fn rows_may_be_written_as_small_divisions() {
    let rest = "1000 ÷ 1101 = 0101/1010 ÷ 1101 = 0111/1110 ÷ 1101 = 0011/1100 ÷ 1101 = 0001";
    assert!(marked(&format!("100100000/1001 ÷ 1101 = 0100/{rest}")).is_correct());
    let slipped = marked(&format!("100100000/1001 ÷ 1101 = 0110/{rest}"));
    assert_eq!(slipped.wrong_line_number(), Some(2));
}

#[test]
fn bits_that_are_pulled_down_together_are_no_row() {
    for text in [
        "1100101000/Bits | Divisor | Result | Bring down/1100 | 1101 | 0001 | 101/1101 | 1101 | 0000 | 000/Remainder: 000",
        "Exercise 10.11/2^3 M = 1100101000/1100 XOR 1101 = 0001/Bring down 101 to get 1101/1101 XOR 1101 = 0000/Remainder: 000",
    ] {
        let marked = mark(&sent("1100101", "1101"), &lines(text)).unwrap();
        assert!(marked.is_correct(), "{text}: {}", marked.words());
    }
    let slipped =
        "100110000/1001 XOR 1101 = 0001/Bring down 100: 1100/1100 XOR 1101 = 0001/Remainder: 100";
    let words = mark(&sent("100110", "1101"), &lines(slipped)).unwrap().words();
    assert!(words.contains("follow correctly from your line 2"), "{words}");
}

#[test]
fn a_slip_in_a_closing_sentence_is_named_as_what_it_is() {
    let rows = "110011000/1100 XOR 1101 = 0001/1110 XOR 1101 = 0011/1100 XOR 1101 = 0001";
    let ending = |line: &str| mark(&sent("110011", "1101"), &lines(&format!("{rows}/{line}")));
    for (line, right) in [
        ("Remainder = 010, codeword = 110011010", "010 should be 001"),
        ("Codeword = data + CRC = 100011001", "should be 110011001"),
    ] {
        let words = ending(line).unwrap().words();
        assert!(words.contains("line is line 5") && words.contains(right), "{words}");
    }
    let unclear = ending("Replace the 3 zeros with 010 to get 110011010.");
    assert!(unclear.unwrap().words().contains("The bits 010 are not the remainder"));
}

#[test]
fn data_plus_zeros_is_no_xor() {
    let text = "101000 + 00 = 10100000/1011 ) 10100000/1011/1000/1011/110";
    let marked = mark(&sent("101000", "1011"), &lines(text)).unwrap();
    assert!(!marked.takes_data_as_padded && marked.words().contains("Too few zeros"));
}

#[test]
fn a_line_is_held_to_the_rule_beside_it_and_its_cause_is_named_only_if_it_shows() {
    #[rustfmt::skip]
    let cases = [
        ("1100", "1011", "1011 ) 1100000/1011/--/1110/1011/--/1010/1011/--/0010/0010/--/010", 11, "should be 0000", "Not checked"),
        ("1001", "1101", "1001000/1001/--/1000/1101/--/1010/1101/--/1110/1101/--/011", 2, "should be 1101", "Not checked"),
        ("11100", "1101", "11100000/1101/--/001100000/1101/--/0001000/1101/--/0101", 4, "should be 00110000", "XOR"),
        ("1111", "1101", "1101 ) 1111000/1101/--/010110/1101/--/01011/1101/--/01100/1101/--/0001", 4, "right remainder is 111", "wrong too"),
        ("11011", "1101", "11011000/-1101/0011000/-1101000/1100000/-1101000/01000/CRC: 010", 3, "should be 0001000", "stops before"),
        ("001011", "1101", "001011000/1101/1100/1101/100/Codeword: 1011100", 6, "with any leading zeros", "Not checked"),
    ];
    for (data, key, text, line, said, unsaid) in cases {
        let marked = mark(&sent(data, key), &lines(text)).unwrap();
        let words = marked.words();
        assert_eq!(marked.wrong_line_number(), Some(line), "{words}");
        assert!(words.contains(said) && !words.contains(unsaid), "{words}");
    }
}

#[test]
fn what_was_compared_with_nothing_is_named() {
    for (text, unchecked) in [
        ("100100000/ROWS/1101/001/Remainder: 001/Final codeword = 100100001", &[][..]),
        ("Find the CRC of 100100./100100000/ROWS <- starts with 1/1101/001", &[]),
        ("100100000/ROWS/1101/001/The CRC should be 000/Thanks", &[14, 15]),
        ("100100000/ROWS/1101/001/Sent: 100100001/Check: 000", &[15]),
        ("Sheet 11/100100000/ROWS -> pull -> 1110/1101/001", &[1, 12]),
        ("100100000/1101/1000/1101/1010/1101/1110/1101/0110/0110/1100/1101/001", &[10]),
        ("100100000/1001/1000/1101/1010/1101/1110/1101/0110/0000/1100/1101/001", &[2]),
        (
            "100100000/ROWS/1101/001/Receiver/100100001/1101/1000/1101/1010/1101/1110/1101/1101/1101/000/Fine",
            &[26],
        ),
    ] {
        let marked = marked(text);
        assert_eq!(
            (marked.is_correct(), &marked.unchecked_numbers()[..]),
            (true, unchecked),
            "{text}"
        );
        assert_eq!(marked.words().contains("Every row is right"), unchecked.is_empty());
        assert!(unchecked.iter().all(|line| marked.words().contains(&format!("line {line}"))));
    }
}

#[test]
fn a_verdict_is_checked_and_a_short_remainder_gets_a_reminder() {
    let problem = TextbookProblem::received(bits("1001001"), key("1101")).unwrap();
    let rows = "1001001/1101/1000/1101/1010/1101/1111/1101/010";
    for (closing, wrong_line, unchecked) in [
        ("Verdict: reject", None, &[][..]),
        ("Remainder: 010   Verdict: Rejected", None, &[]),
        ("Verdict: accept", Some(10), &[]),
        ("Remainder: 010   Verdict: accept", Some(10), &[]),
        ("Verdict: do not accept", None, &[10]),
    ] {
        let marked = mark(&problem, &lines(&format!("{rows}/{closing}"))).unwrap();
        assert_eq!(
            (marked.wrong_line_number(), &marked.unchecked_numbers()[..]),
            (wrong_line, unchecked),
            "{closing}"
        );
    }
    for (ending, reminds) in
        [("1", true), ("001/CRC: 1", true), ("1/CRC: 001", false), ("001/CRC: 0x1", false)]
    {
        let marked = marked(&format!("100100000/ROWS/1101/{ending}"));
        assert_eq!(
            (marked.is_correct(), marked.words().contains("Write all 3 bits")),
            (true, reminds),
            "{ending}"
        );
    }
}

#[test]
fn a_tab_reaches_as_far_as_it_does_on_screen() {
    let with_blanks = "        100110000/        1011/          1010/          1011/             1000/             1011/               110";
    let words = |text: &str| mark(&sent("100110", "1011"), &lines(text)).unwrap().words();
    assert_eq!(words(&with_blanks.replace("/        ", "/\t")), words(with_blanks));
    assert!(words(&with_blanks.replace("/        ", "/\t")).contains("line is line 7"));
}

#[test]
fn a_huge_text_is_refused_before_it_is_read() {
    for text in ["1 ".repeat(200_000), format!("{}\n", "101,1111,".repeat(100)).repeat(300)] {
        let refusal = mark(&sent("100100", "1101"), &text).err().unwrap().to_string();
        assert!(refusal.contains("250,000 characters"), "{refusal}");
    }
}

#[test]
fn the_first_line_and_a_tables_first_key_can_be_the_wrong_line() {
    const TABLE: &str = "1100 | 1011 | 0111/1110 | 1011 | 0101/1010 | 1011 | 0001";
    for (text, line, mistake) in [
        ("1001000/1011000/-------/0110000/101100/11100/10110/1010/1011/001", 1, Some("miscopied")),
        (&format!("1111000/1101 | 1011 | 0110/{TABLE}"), 1, Some("miscopied")),
        (&format!("1101000/1101 | 1001 | 0110/{TABLE}"), 2, Some("key-miscopied")),
        // A digit too many or too few, with right lines after it, shows no cause.
        ("1101000/1011/11001/1011/1110/1011/1010/1011/001", 3, None),
        ("1101000/1011/100/1011/1110/1011/1010/1011/001", 3, None),
    ] {
        let marked = mark(&sent("1101", "1011"), &lines(text)).unwrap();
        let named = marked.mistakes().first().map(|first| first.description().id);
        assert_eq!((marked.wrong_line_number(), named), (Some(line), mistake), "{text}");
    }
}

#[test]
fn no_cause_and_no_credit_is_given_that_the_lines_do_not_show() {
    const EQUATIONS: &str =
        "1100000/1100 XOR 1011 = 0111/1110 XOR 1011 = 0101/1010 XOR 1011 = 0001";
    for (data, key, text, unsaid) in [
        (
            "10101",
            "111",
            "1010100/111/100/111/111/111/0/CRC: 00/Add 00 and send 1000100/R = 00",
            "Correct",
        ),
        ("111", "101", "11100/101/ 100/ 101/  011/  000/   11", "Ordinary"),
        ("1100", "1011", &format!("{EQUATIONS}/Remainder: 100/Codeword: 1100100"), "are right"),
        ("1100", "1011", &format!("{EQUATIONS}/Remainder: 100"), "still right"),
        ("1100", "1011", "1100000/1011/1110/1011/1010/1011/001/Quotient: 111", "8 is right."),
        ("1100", "1011", "1100000/101100/011100/10110/001010/1011/000001", "further right"),
        ("10111", "1101", "10111000/1011 ^ 1101 = 0110/1101 ^ 1001 = 0100", "should repeat"),
    ] {
        let marked =
            mark(&sent(data, key), &lines(text)).unwrap_or_else(|why| panic!("{text}: {why}"));
        assert!(!marked.is_correct() && !marked.words().contains(unsaid), "{}", marked.words());
    }
}

#[test]
fn a_wrong_line_of_zeros_does_not_pass_in_silence() {
    let received = |word, divisor| TextbookProblem::received(bits(word), key(divisor)).unwrap();
    for (problem, text) in [
        (sent("1100", "1101"), "1100000/1101/0000/1101/101"),
        (sent("111001", "101"), "11100100/111 | 101 | 010/100 | 101 | 001/101 | 000 | 000/R: 00"),
        (
            received("111110011110", "10011"),
            "111110011110/10011/11000/10011/10110/10011/10111/00000/10011/10011/0000",
        ),
    ] {
        let marked = mark(&problem, &lines(text)).unwrap();
        assert!(!marked.words().contains("Every row is right"), "{text}");
    }
}

#[test]
fn short_lines_are_read_as_the_student_meant_them() {
    let borrow = "10001011000000000/100000111/100010000/100000111/10010000";
    for (data, key, text, said) in [
        // A codeword with leading zeros is a short number, and is still no remainder.
        ("000001", "101", "00000100/101/01/Answer: 00000101", "Every row is right"),
        // A known mistake is likelier than two slips.
        ("100010110", "100000111", borrow, "Ordinary subtraction"),
    ] {
        let words = mark(&sent(data, key), &lines(text)).unwrap().words();
        assert!(words.contains(said), "{words}");
    }
}

#[test]
fn a_wrong_answer_on_top_is_no_second_mistake() {
    let words = marked("Remainder: 111/100100000/1101/1000/1101/1110/1101/1100/1101/010").words();
    assert!(words.contains("line is line 6") && words.contains("follow correctly"), "{words}");
}

#[test]
fn a_name_is_not_given_to_bits_that_it_does_not_mean() {
    for text in [
        "100100000/ROWS/1101/001/Codeword: 100100000 -> 100100001",
        "100100000/ROWS/1101/001/Remainder: 11 minus 10 is left",
        "D * 2^r = 100100000/ROWS/1101/001",
    ] {
        let marked = marked(text);
        assert!(marked.is_correct(), "{text}: {}", marked.words());
    }
    let after_a_power = marked("D * 2^r = 100100000/100100000/ROWS/1101/001");
    assert!(after_a_power.unchecked.is_empty(), "{}", after_a_power.words());
}

#[test]
fn a_key_of_two_bits_before_a_bracket_is_not_the_number_of_a_line() {
    let words = mark(&sent("101", "11"), &lines("11) 1010 (110/11/11/11/00/00/0")).unwrap().words();
    assert!(
        words.contains("Every row is right") && words.contains("quotient on line 1"),
        "{words}"
    );
}

#[test]
fn a_known_wrong_xor_is_named_although_its_leading_bit_is_dropped() {
    // 1001 OR 1101 is 1101. The student drops its first bit, and pulls down a 0.
    let words = marked("100100000/1101/ 1010/ 1101/  1110/  1101/   0110").words();
    assert!(words.contains("line is line 3") && words.contains("OR"), "{words}");
    assert!(words.contains("gives exactly your line"), "{words}");
    // With its leading 0 written, the same line is not what OR gives.
    let words = marked("100100000/1101/01010/ 1101/ 01110/  1101/  00110").words();
    assert!(words.contains("line is line 3") && !words.contains("exactly your line"), "{words}");
}

/// What the tutor says of a working: its first wrong line, `right`, `unchecked` or `refused`.
fn outcome(data: &str, generator: &str, text: &str) -> String {
    match mark(&sent(data, generator), &lines(text)) {
        Err(_) => "refused".to_owned(),
        Ok(marked) if marked.is_correct() && marked.unchecked.is_empty() => "right".to_owned(),
        Ok(marked) if marked.is_correct() => format!("unchecked {:?}", marked.unchecked_numbers()),
        Ok(marked) => format!("line {:?}", marked.wrong_line_number()),
    }
}

#[test]
fn only_the_students_own_layout_decides_which_line_is_wrong() {
    for (data, key, text, expected) in [
        (
            "101",
            "1101",
            "Append 3 zeros: 101000/   110/______/101000/1101/ 1110/ 1101/  0110/  0000/   110",
            "right",
        ),
        // Line 5 is right, although a slip there would explain the later lines too.
        (
            "1000",
            "1011",
            "1000000/1011/ 0110/ 0000/ 1100/ 1011/  1110/  1011/   1010/   1011/    001",
            "line Some(9)",
        ),
        // Line 7 would be right if the rows of zeros were left out, and the other rows write them.
        (
            "110101",
            "1101",
            "110101000/1101/0000/0000/0001/0000/0100/0000/0100/0000/1000/1101/101",
            "unchecked [7]",
        ),
        // The last window is written once more, where the other rows have their divisor.
        ("100", "1001", "100000 : 1001/1001/0010/0000/0100/0100/100", "unchecked [6]"),
        (
            "1011",
            "111",
            "101100 : 111/101 | 111 | 10/101 | 111 | 10/100 | 111 | 11/110 | 111 | 01",
            "right",
        ),
        (
            "1010",
            "1011",
            "1010000/1010 | 1011 | 1/0010 | 0000 | 10/0100 | 0000 | 100/1000 | 1011 | 11",
            "right",
        ),
        // Line 5 starts another problem, so the working is not finished and has no wrong line.
        ("1101", "1011", "1101000/1011/0110000/Question 2/1001000/1011/0010000", "line None"),
        // The last result is part of the working, and not the quotient of the next problem.
        (
            "1001",
            "1011",
            "1001000/1011/----/0100/0000/----/1000/1011/----/0110/0110/----/000//Question 2/11111000/101/---/101",
            "line Some(11)",
        ),
        // The quotient is wrong, because it follows from the slip.
        (
            "1110",
            "1111",
            "Dividend: 1110000/1000/1111 ) 1110000/1111/0010/0000/0000/0000/0000/0000/000",
            "line Some(7)",
        ),
        ("111100000", "10011", "10011 ) 1111000000000/Remainder: 0100", "refused"),
        (
            "100100",
            "1101",
            "1101 ) 100100000/Remainder: 001//Question 2/1101 ) 1011000/1101/1100/1101/001",
            "refused",
        ),
        ("10", "1101", "1000 XOR G = 0101/data: 01010/1010 XOR G = 0111/data: 00111", "refused"),
    ] {
        assert_eq!(outcome(data, key, text), expected, "{text}");
    }
}

#[test]
fn a_cause_that_fits_only_by_chance_is_not_named() {
    let text = lines("110100/111/001100/000/001100/111/000010/001/000011");
    let words = mark(&sent("1101", "111"), &text).unwrap().words();
    assert!(words.contains("line is line 8") && !words.contains("Ordinary"), "{words}");
    let rows =
        "110 XOR 101 = 011/".repeat(3) + "110 XOR 101 = 001" + &"/110 XOR 101 = 011".repeat(2);
    let words =
        mark(&sent("1100001", "101"), &lines(&format!("110000100/{rows}"))).unwrap().words();
    assert!(words.contains("line is line 5") && !words.contains("gives every line"), "{words}");
    let text = lines("111000/111 XOR 111 = 000/000 XOR 010 = 000");
    let words = mark(&sent("1110", "111"), &text).unwrap().words();
    assert!(words.contains("010 should be 000") && words.contains("Divisor miscopied"), "{words}");
}

#[test]
fn a_term_after_the_xor_sign_is_mended_as_a_divisor() {
    let words =
        mark(&sent("1011", "1011"), &lines("1011000/1011 XOR 0000 = 1011")).unwrap().words();
    assert!(words.contains("0000 should be 1011"), "{words}");
    let text =
        "100011000 : 101/100 XOR 101 = 001/101 XOR 101 = 000/100 XOR 101 = 001/010 XOR 101 = 111";
    let words = mark(&sent("1000110", "101"), &lines(text)).unwrap().words();
    assert!(words.contains("line is line 5") && words.contains("101 should be 000"), "{words}");
}

#[test]
fn a_refusal_shows_a_row_that_is_read() {
    for text in ["", "1001 XOR G = 0100/data: 01000/1000 XOR G = 0101", "100100000/1101 1/1000"] {
        let refusal = mark(&sent("100100", "1101"), &lines(text)).err().unwrap().to_string();
        let (row, _) = refusal.split_once("as in ").unwrap().1.split_once('.').unwrap();
        let as_told = marked(&format!("100100000/{row} <- the first row"));
        assert!(as_told.blame.is_none() && as_told.unchecked.is_empty(), "{}", as_told.words());
    }
}

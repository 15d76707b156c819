//! The expected readings are model-labelled.

use proptest::prelude::*;

use super::*;
use crate::tests::support::{bit_strings, key_strings, seeded};
use crate::text::{Charset, polynomial};

fn assert_keys(expected: &str, spellings: &[&str]) {
    for typed in spellings {
        let read = read_key(typed).map(|key| key.to_string());
        assert_eq!(read.as_deref(), Ok(expected), "{typed}");
    }
}

fn assert_data(expected: &str, spellings: &[&str]) {
    for typed in spellings {
        let read = read_data(typed).map(|bits| bits.to_string());
        assert_eq!(read.as_deref(), Ok(expected), "{typed}");
    }
}

/// Each case is what was typed, what the caret is under, and words of the message.
fn assert_refused<T: std::fmt::Debug>(
    read: fn(&str) -> Result<T, Error>,
    cases: &[(&str, &str, &str)],
) {
    for (typed, culprit, words) in cases {
        let error = read(typed).expect_err(typed);
        assert!(error.to_string().contains(words), "{typed}: {error}");
        assert_eq!(&typed[error.place()], *culprit, "{typed}: {error}");
    }
}

#[test]
fn polynomials() {
    #[rustfmt::skip]
    assert_keys("1011", &[
        "x3 + x + 1", "x^3+x+1", "1 + D + D^3", "x**3 + x + 1", "x^3 ⊕ x ⊕ 1", "X^3 + x + 1",
        "1·x^3 + 0·x^2 + 1·x + 1·x^0", "1x3 + 0x2 + 1x + 1", "1*z^3 + 0 × z² + 1⋅z¹ + 1·1",
        "ｘ＾３＋ｘ＋１", "𝑥³ + 𝑥 + 𝟏", "α^3+α+1", "x^(3) + x + 1", "x 3 + x + 1", "x^3 − x − 1",
        "x\u{a0}^\u{2009}3\u{3000}+\tx\u{200b}+\n1",
    ]);
    assert_keys("101", &["x2 + 1"]);
    assert_keys("10011", &["X^4+X+1"]);
    assert_keys("1101", &["x³ + x² + 1"]);
    assert_keys("1000", &["x3", "x^3"]);
    assert_keys("10001000000100001", &["x¹⁶ + x¹² + x⁵ + 1"]);
    assert_data("100100", &["x^5 + x^2"]);
    assert_data("0101", &["0x^3 + x^2 + 1", "x^2 + 1 = 0101"]);
}

#[test]
fn products_and_powers_are_multiplied_out() {
    assert_keys(
        "10111",
        &[
            "(x+1)(x^3+x^2+1)",
            "(X+1)(X3+X2+1)",
            "(1 + D) · (1 + D² + D³)",
            "x(x^3+x+1) + 1",
            "[x+1]*(x^3+x^2+1)",
        ],
    );
    assert_keys(
        "10001",
        &["(x+1)^4", "(x+1)⁴", "((x+1)^2)**2", r"\left(x+1\right)^{4}", "(x^2+1)(x+1)(x+1)"],
    );
    assert_data("1010000", &["x^4(x^2+1)", "(x^2+1)x^4", "(x^2+1)*x^4", "x^2*(x+1)^2 x^2"]);
    assert_data("1", &["(x+1)(x+1) + x^2", "(x+1)^0"]);
    assert!(read_data("(x+1)^99999").unwrap_err().cause().contains("1,024 bits"));
    assert!(read_data(&"(x+1)".repeat(65)).unwrap_err().cause().contains("64 brackets"));
}

#[test]
fn octal_assembler_prefixes_and_dashes() {
    assert_keys("111010001", &["0o721", "(721)₈", "721_8", "0o0721"]);
    assert_keys(
        "1011",
        &[
            "0o13",
            "%1011",
            "Key - 1011",
            "G(x) – x^3 + x + 1",
            "Key :- 1011",
            "G - 1011",
            "Generator- 1011",
        ],
    );
    assert_keys("100110001", &["$131"]);
    assert_keys("11", &["x - 1", "D - 1"]);
    assert_data("001011", &["0o13", "Data word to be sent - 001011", "%001 %011"]);
    assert_data("0000000100000001", &["$01 $01", "$01, $01", "$0101"]);
    assert_eq!(read_key("CRC-10/ATM"), read_key("0x233/10"));
    assert!(read_key("CRC - 10").is_err() && read_data("AB - 01").is_err());
}

#[test]
fn lowest_power_first_reverses_bits_but_not_polynomials() {
    for typed in ["1101", "1 + x + x^3", "1 + x + x^3 = 1101", "0xB/3", "0o13"] {
        assert_eq!(read_key_in(Order::LowFirst, typed).unwrap().key.to_string(), "1011", "{typed}");
    }
    assert_eq!(
        read_bits_in(Order::LowFirst, "1100", Quantity::Data).unwrap().bits.to_string(),
        "0011"
    );
    assert!(read_key_in(Order::LowFirst, "1010").unwrap_err().cause().contains("ends in 1"));
}

#[test]
fn a_mask_is_no_position() {
    let read = |text, len| {
        read_flip_positions(text, len).map(|list| (list.positions, list.look_like_a_mask))
    };
    for mask in
        ["000000000000010", "100110000000000", "0000 0010", "[0, 1, 0]", "0110", "x^3", "0x40"]
    {
        assert!(read(mask, 15).unwrap_err().fix().contains("--error"), "{mask}");
    }
    assert_eq!(read("1,10,11", 15), Ok((vec![1, 10, 11], false)));
    assert_eq!(read("01, 1011", 2000), Ok((vec![1, 1011], false)));
    assert_eq!(read("011", 18), Ok((vec![11], true)));
    assert_eq!(read("0010", 15), Ok((vec![10], true)));
}

#[test]
fn the_tutors_own_spellings_read_back() {
    assert_keys(
        "1011",
        &["1011 (x³ + x + 1)", "Key: 1011  (x^3 + x + 1)", "х³ + x + 1", "Х3 + Х + 1"],
    );
    assert_data("001", &["001  (the polynomial 1)", "001 (0x1)"]);
    assert_data("00011111", &["0х1F", "0001 1111 (0x1f)"]);
    assert_data("11", &["1 (x + 1)"]);
    assert_eq!(read_key_in(Order::LowFirst, "1101 (x³ + x + 1)").unwrap().key.to_string(), "1011");
    assert!(read_key("1101 (x³ + x + 1)").unwrap_err().cause().contains("1101 and 1011"));
    assert!(
        read_key_in(Order::LowFirst, "1011 (x³ + x + 1)")
            .unwrap_err()
            .cause()
            .contains("1011 and 1101")
    );
    assert!(read_data("хорошо").unwrap_err().fix().contains("text:хорошо"));
}

#[test]
fn latex() {
    #[rustfmt::skip]
    assert_keys("1001", &[
        "$x^3 + 1$", r"\(x^{3} \oplus 1\)", r"\[ G(x) &= 1 \cdot x^3\,+\,1 \]", "$$x^3+1$$",
        r"\texttt{1001}", r"\mathtt{10\,01}_{2}", r"\left( x^3 + 1 \right)", "x$^3$ + 1",
        r"\text{key} = \mathbf{1001}",
    ]);
}

#[test]
fn labels_quotes_and_brackets() {
    #[rustfmt::skip]
    assert_keys("10011", &[
        "G(x) = x^{4} + x + 1", "x^4 + x + 1 = 10011", "Generator polynomial: x^4+x+1.",
        "G₁(x) := (x^4 + x + 1)", "CRC-4 key: “10011”,", "G = x^4+x+1 = 0x13", "'G = 10011'",
    ]);
    assert_data("101110", &["D = 101110", "plaintext: 101110", "数据：101110。"]);
    assert_data("1011", &["[1, 0, 1, 1]", "['1', '0', '1', '1']", "<1011>", "«1011»", "`1011`"]);
    assert_data("100100", &["\"100100\""]);
}

#[test]
fn groups_prefixes_and_suffixes() {
    assert_keys("100000111", &["1 0000 0111"]);
    assert_keys("1010", &["1010"]);
    #[rustfmt::skip]
    assert_data("00100100", &[
        "0010 0100", "0b0010_0100", "0B0010 0b0100", "0010'0100", "0010-0100", "0010.0100",
        "0010\u{202f}0100", "\u{feff}0010\u{ad}0100", "00100100b", "00100100_2", "(00100100)2",
        "24H", "24h", "(24)₁₆", "24_{16}", "0X24", r"\x24", "0x2_4",
    ]);
    assert_data("1011", &["(1011)₂", "1011₂", "𝟙𝟘𝟙𝟙"]);
    assert_data("1001", &["１００１"]);
    assert_data("0000", &["0000"]);
}

#[test]
fn hex_and_text_keep_their_leading_zeros() {
    assert_data("00001111", &["0x0F"]);
    assert_data("110000100011", &["0xC23", "C23H"]);
    assert_data(
        "0000000100000010",
        &["0x01 0x02", "{0x01, 0x02}", "0x01 02", "01h 02h", r"\x01\x02"],
    );
    assert_data("0100100001101001", &["text:Hi", "TEXT:Hi", "\"text:Hi\"", "M = text:Hi"]);
    assert_data("1100001110101001", &["text:é"]);
    assert_data("0010000000111101", &["text: ="]);
}

#[test]
fn hex_keys_that_leave_no_doubt() {
    assert_keys("100000111", &["0x107", "0x07/8", "0x7 / 8", "107H", "0x07 = x^8+x^2+x+1"]);
    assert_keys("10001000000100001", &["0x11021", "0x1021/16", "0x11021/16", "1021h/16"]);
    assert_keys("1000000100001", &["0x1021/12"]);
    assert_keys("10011", &["0x13/4", "0x3/4"]);
    assert_keys("100000100110000010001110110110111", &["0x104C11DB7", "0x04C11DB7/32"]);
}

#[test]
fn doubtful_keys_are_refused() {
    #[rustfmt::skip]
    assert_refused(read_key, &[
        ("0x1021", "0x1021", "0x1021/12 for 13 bits as written"),
        ("0x1021", "0x1021", "0x1021/16 for 17 bits with the top bit implied"),
        ("0x07", "0x07", "top bit written or implied"),
        ("0x0107", "0x0107", "0x0107/8"),
        ("0xA001", "0xA001", "help: write 0x8005/16 for CRC-16/ARC, whose polynomial this is in reverse"),
        ("0xEDB88320", "0xEDB88320", "0x04c11db7/32"),
        ("0x82608EDB", "0x82608EDB", "Koopman"),
        ("0x4599", "0x4599", "0x4599/15 for CRC-15/CAN"),
        ("0x207", "0x207", "0x207/9"),
        ("0x11021/8", "0x11021/8", "too many for degree 8"),
        ("0x1/128", "0x1/128", "limit of 128 bits"),
        ("0x1/0", "0x1/0", "at least 2 bits"),
        ("01011", "0", "a key starts with 1"),
        ("01011", "0", "write 1011"),
        ("1", "1", "at least 2 bits"),
        ("", "", "the key is empty"),
        ("x^4 + x + x", "x", "x appears twice"),
        ("x^4 + x + 2", "2", "coefficients are 0 or 1"),
        ("x^3 + x + 1 = 1101", "1101", "the two sides differ"),
        ("x3 = 1011", "1011", "the two sides differ"),
        ("x^99999999999 + 1", "99999999999", "past the limit of 128 bits"),
        ("x^128 + 1", "128", "x^127"),
        ("x^3 + y + 1", "y", "two letters"),
        ("x^3 + x + l", "l", "letter l, not one"),
        ("x³2 + 1", "2", "a + between"),
        ("x^-3 + 1", "-", "0 or more"),
        ("x^3 +", "", "breaks off"),
        ("(x+1)(x^2+1", "", "breaks off"),
        ("(x+1)2", "2", "a + between"),
        ("(x^64+1)^2", "(x^64+1)^2", "past the limit of 128 bits"),
        ("x(x(x(x(x(x(x(x(x(x+1)))))))))", "(", "8 deep"),
        ("0o18", "8", "not an octal digit"),
        ("text:Hi", "Hi", "cannot be text"),
    ]);
}

#[test]
fn doubtful_data_is_refused() {
    #[rustfmt::skip]
    assert_refused(read_data, &[
        ("10x100", "x", "'x' is not a bit"),
        ("1x100", "x", "'x' is not a bit"),
        ("x101", "x", "x^101"),
        ("1O01", "O", "letter O, not zero"),
        ("10201", "2", "'2' is not a bit"),
        ("C23", "C", "0xC23 for hex, or text:C23"),
        ("hello", "h", "text:hello"),
        ("0x1 0x2", "0x1", "two digits"),
        ("0x01 + 0x02", "0x0", "a number or a term"),
        ("0b101 + 1", "0b1", "a number or a term"),
        ("0b1011-1", "-", "not a bit"),
        ("10:10", ":", "not a bit"),
        ("0x01:0x01", ":", "not a hex digit"),
        ("0x1G", "G", "not a hex digit"),
        ("0x", "0x", "no hex digits"),
        ("0b", "0b", "no bits"),
        ("1011...", ".", "not a bit"),
        ("10.1", ".", "not a bit"),
        ("-1011", "-", "not a bit"),
        ("10%1", "%", "not a bit"),
        ("1011₁₀", "₁", "2, 8 and 16"),
        ("[1011", "[", "bracket"),
        ("M = 1011, G = 1101", "G", "not a bit"),
        ("data 1011 and key: 1101", "data 1011 and key: 1101", "a sentence"),
        ("data word: 11O101", "O", "letter O, not zero"),
        ("M =", "", "the data is empty"),
        ("text:", "", "nothing follows"),
    ]);
}

#[test]
fn the_caret_stands_under_the_place() {
    let report = |text| read_data(text).unwrap_err().to_string();
    assert!(report("１０２１").contains("\n  １０２１\n      ^^\n"));
    assert!(report("10\x1b[2J").contains("\n  10\\x1b[2J\n    ^^^^\n"));
    assert!(report("1011\n1021\n").contains("(line 2)\n  1021\n    ^\n"));
    let long = read_data(&format!("{}2", "1".repeat(500))).unwrap_err();
    let expected = format!("\n  ~{}2\n  {}^\n", "1".repeat(24), " ".repeat(25));
    assert!(long.report(Charset::Ascii).contains(&expected));
}

#[test]
fn limits_hold_in_every_notation() {
    let ones = |count| "1".repeat(count);
    for (at_limit, past) in [
        (ones(100_000), ones(100_001)),
        (format!("0x{}", ones(25_000)), format!("0x{}", ones(25_001))),
        (format!("text:{}", ones(12_500)), format!("text:{}", ones(12_501))),
        ("x^99999".to_owned(), "x^100000".to_owned()),
    ] {
        assert_eq!(read_data(&at_limit).unwrap().len(), 100_000);
        assert!(read_data(&past).unwrap_err().cause().contains("limit of 100,000 bits"));
    }
    let key = read_key(&ones(128)).unwrap();
    assert!(read_key(&ones(129)).unwrap_err().cause().contains("limit of 128 bits"));
    assert!(read_given_bits(&ones(100_127), Quantity::Word(key)).is_ok());
    assert!(read_given_bits(&ones(100_128), Quantity::Word(key)).is_err());
}

#[test]
fn positions_are_whole_numbers() {
    assert_eq!(read_positions("[1, 8]"), Ok(vec![1, 8]));
    assert_refused(read_positions, &[("1,x", "x", "not a bit position"), ("", "", "no position")]);
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn printed_data_reads_back(typed in bit_strings(1..200)) {
        let bits = read_data(&typed).unwrap();
        prop_assert_eq!(bits.to_string(), typed);
    }

    #[test]
    fn a_product_divides_back_exactly(one in key_strings(2..60), other in key_strings(2..60)) {
        let terms = |text: &str| polynomial(crate::tests::support::bits(text).as_slice(), 0, usize::MAX);
        let product = read_data(&format!("({})({})", terms(&one), terms(&other))).unwrap();
        let division = crate::crc::Division::new(product, crate::tests::support::key(&one));
        prop_assert_eq!((division.quotient().to_string(), division.remainder_word().is_zero()), (other, true));
    }

    #[test]
    fn printed_keys_read_back(typed in key_strings(2..129)) {
        let key = read_key(&typed).unwrap();
        let terms = polynomial(key.bits().as_slice(), 0, usize::MAX);
        let hex = format!("{}/{}", key.word().hex(), key.degree());
        let implied = format!("{}/{}", key.word().without_lead().hex(), key.degree());
        for printed in [key.to_string(), Charset::Ascii.spell(&terms).into(), terms, hex, implied] {
            prop_assert_eq!(read_key(&printed), Ok(key), "{}", printed);
        }
    }

    #[test]
    fn any_text_is_read_or_refused_harmlessly(
        typed in prop_oneof![any::<String>(), r#"([01xXbhH2/^+=_ .,(){}\[\]"$\\²₂１é\n\x1b-]|0x|0o|%|\*|\(x\+1\)|text:|\\text\{|16){0,12}"#]
    ) {
        let errors = [read_data(&typed).err(), read_key(&typed).err(), read_positions(&typed).err()];
        for error in errors.into_iter().flatten() {
            prop_assert!(error.to_string().chars().all(|c| c == '\n' || !c.is_control()));
            prop_assert!(typed.get(error.place()).is_some() && !error.fix().is_empty());
        }
    }
}

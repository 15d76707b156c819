use insta::assert_snapshot;
use serde_json::json;

use super::*;

#[test]
fn the_report_as_text() {
    assert_snapshot!(run(&["analyze", "1101", "--data-bits", "6"]).out);
    assert_snapshot!(run(&["analyze", "10010", "--data-bits", "2", "--ascii"]).out);
    assert_snapshot!(run(&["analyze", "0x107"]).out, @"
    Key 100000111 (x⁸ + x² + x + 1).

    Longest data for each Hamming distance
    Distance 3  up to 119 data bits
    Distance 4  up to 119 data bits
    Distance 5  at no length
    Distance 6  at no length

    At distance d or more, every error of fewer than d flips is caught.
    ");
}

#[test]
fn the_report_as_json() {
    let report = json(&["analyze", "0x11021", "--data-bits", "48"]);
    assert_eq!((&report["hamming_distance"], &report["exact"]), (&json!(4), &json!(true)));
    assert_eq!(report["witness"], json!([1, 5, 12, 17]));
    assert_eq!(report["by_flips"][3], json!({"flips": 4, "patterns": "635376", "missed": "84"}));
    let limits = json!({"3": 4_294_967_263_u64, "4": 91_607, "5": 2974, "6": 268});
    assert_eq!(json(&["analyze", "0x104C11DB7"])["longest_data_bits"], limits);
}

#[test]
fn what_is_not_settled_is_null() {
    let limits = &json(&["analyze", "x^127 + x + 1"])["longest_data_bits"];
    assert_eq!(*limits, json!({"3": null, "4": 0, "5": 0, "6": 0}));
}

#[test]
fn impossible_lengths_are_refused() {
    assert_refused(&["analyze", "1101", "--data-bits", "0"], "from 1");
    assert_refused(&["analyze", "1101", "--data-bits", "100001"], "limit of 100,000");
}

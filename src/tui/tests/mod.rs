//! What the tests of every screen share.

mod contents;
mod descriptions;
pub mod driver;
mod keeping;
pub mod memory;
mod page;
mod pointing;

#[test]
#[should_panic(expected = "go in\" in")]
fn the_driver_sees_a_phrase_that_wraps_beside_the_board() {
    let mut tutor = driver::example();
    assert!(!tutor.press("Right*6").words().contains("the key does not go in"));
    tutor.lacks("the key does not go in");
}

//! What the tests of every screen share.

pub mod driver;

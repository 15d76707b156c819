//! The arithmetic behind the `crc-tutor` program: a cyclic redundancy check as long division.
//!
//! ```
//! use crc_tutor::crc::{Encoding, Transmission, Verdict};
//! use crc_tutor::notation::{read_data, read_key};
//!
//! let key = read_key("x^3 + x^2 + 1")?;
//! let codeword = Encoding::new(read_data("100100")?, key).codeword();
//! assert_eq!(codeword.to_string(), "100100001");
//!
//! let damaged = Transmission::new(codeword, key, &[4])?;
//! assert_eq!(damaged.division().remainder().to_string(), "011");
//! assert_eq!(damaged.verdict(), Verdict::ErrorDetected);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod crc;
pub mod notation;

mod board;
#[cfg(any(target_family = "wasm", test))]
mod browser;
mod cli;
mod files;
mod print;
mod teaching;
#[cfg(test)]
mod tests;
mod text;
mod tui;

// The program's entry point, for `main` alone.
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use cli::run;

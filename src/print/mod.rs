//! Divisions and results on paper.

mod division;
mod text;

pub use division::{check, encode, message};
pub use text::Text;

use std::io;

use crate::board::Board;
use crate::text::Prose;

/// Writes each part as it comes, so that a long working is never held in memory.
pub trait Printer {
    fn heading(&mut self, text: &str) -> io::Result<()>;
    fn paragraph(&mut self, text: &Prose) -> io::Result<()>;
    /// Labelled results. The values are bits, and are printed whole.
    fn results(&mut self, results: &[(&str, Prose)]) -> io::Result<()>;
    fn working(&mut self, board: Board<'_>) -> io::Result<()>;
}

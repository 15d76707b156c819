//! An error as a book gives it.

use crate::teaching::Problem;
use crate::text::prose;
use crate::tui::screen::Outcome;
use crate::tui::widgets::form::{Complaint, Field, Form};

pub fn form(problem: Problem) -> Form {
    let advice = "Write a mask (100000010), hex (0x102) or E(x) (x^8 + x). Its lowest power is the word's lowest. It takes the place of any flips so far.";
    Form::new("Error pattern", advice, [Field::new("Error", "")], move |[error]| {
        let flips = error.read(|text| {
            let channel =
                problem.channel().ok_or_else(|| Complaint::new("nothing is sent here", ""))?;
            let (flips, word) = (channel.flips_of_pattern(text)?, channel.word());
            let named =
                if flips.is_empty() { "no bit".to_owned() } else { word.named(flips.indices(), 8) };
            let caveat = channel.caveat_on_patterns().map(|caveat| format!("\n{caveat}"));
            Ok((flips, prose![format!("flips {named} of {}", word.len()), caveat]))
        })?;
        Some(Box::new(move |_| Outcome::Flip(flips)))
    })
}

//! Where a line may break. textwrap's own Unicode rules would bring in ICU, which is slow to build.

use std::ops::Range;

use textwrap::core::Word;
use unicode_width::UnicodeWidthStr;

/// The widest phrase that is kept whole. It fits the narrowest panel.
const WIDEST_PHRASE: usize = 28;
const NUMBERED: [&str; 7] = ["bit", "bits", "row", "rows", "column", "distance", "position"];

/// The pieces of `line` that stay whole: by the Unicode rules, but never parted at a hyphen, a slash or
/// the `…` in a bit string, in a short polynomial, or between "bit" and its number.
pub(super) fn unbreakable_pieces(line: &str) -> Box<dyn Iterator<Item = Word<'_>> + '_> {
    let ends = unicode_linebreak::linebreaks(line)
        .map(|(end, _)| end)
        .filter(|end| *end == line.len() || !line[..*end].ends_with(['-', '/', '\u{ad}', '…']));
    let mut start = 0;
    let words: Vec<Range<usize>> =
        ends.map(|end| std::mem::replace(&mut start, end)..end).collect();
    let mut pieces = Vec::with_capacity(words.len());
    for phrase in
        words.chunk_by(|one, next| belong_together(&line[one.clone()], &line[next.clone()]))
    {
        let whole = &line[phrase[0].start..phrase[phrase.len() - 1].end];
        match phrase.len() > 1 && whole.trim_end().width() > WIDEST_PHRASE {
            true => pieces.extend(phrase.iter().map(|word| Word::from(&line[word.clone()]))),
            false => pieces.push(Word::from(whole)),
        }
    }
    Box::new(pieces.into_iter())
}

fn belong_together(word: &str, next: &str) -> bool {
    let word = word.trim_end();
    let is_numbered = NUMBERED.iter().any(|noun| word.eq_ignore_ascii_case(noun));
    word == "+"
        || next.trim_end() == "+"
        || is_numbered && next.starts_with(|c: char| c.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use crate::text::{Charset, Prose};

    #[test]
    fn no_width_parts_a_bit_from_its_number_or_a_short_polynomial() {
        let text =
            Prose::from("Pull down bit 4, as in row 12: the key is (x⁸ + x² + x + 1), or so.");
        for (width, charset) in
            (22..70).flat_map(|width| [(width, Charset::Unicode), (width, Charset::Ascii)])
        {
            let lines = text.wrap(width, charset);
            for phrase in ["bit 4", "row 12", "x⁸ + x² + x + 1"] {
                assert!(
                    lines.iter().any(|line| line.to_string().contains(&*charset.spell(phrase))),
                    "{lines:?}"
                );
            }
        }
    }

    #[test]
    fn a_long_polynomial_breaks_between_its_terms() {
        let lines = Prose::from(["x¹⁰"; 20].join(" + ")).wrap(31, Charset::Unicode);
        assert!(
            lines
                .iter()
                .all(|line| line.to_string().split(' ').all(|word| ["x¹⁰", "+"].contains(&word)))
        );
    }
}

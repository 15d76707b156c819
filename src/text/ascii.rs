//! The ASCII stand-ins for the symbols that the tutor draws.

use std::borrow::Cow;

use super::polynomial::SUPERSCRIPTS;

/// Which characters the terminal or the file may be given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    Ascii,
}

impl Charset {
    /// Only superscripts change width, so a drawing keeps its shape. Users' own letters stay.
    pub fn spell(self, text: &str) -> Cow<'_, str> {
        if self == Self::Unicode || text.is_ascii() {
            return Cow::Borrowed(text);
        }
        let mut spelled = String::with_capacity(text.len());
        let mut raised = false;
        for c in text.chars() {
            let digit = SUPERSCRIPTS.iter().position(|other| *other == c);
            if digit.is_some() && !raised {
                spelled.push('^');
            }
            raised = digit.is_some();
            spelled.push(digit.map_or_else(|| stand_in(c), |digit| char::from(b'0' + digit as u8)));
        }
        Cow::Owned(spelled)
    }
}

fn stand_in(c: char) -> char {
    match c {
        '─' => '-',
        '╌' => '.',
        '│' | '▏' => '|',
        '┌' | '┐' | '└' | '┘' | '┬' | '⊕' => '+',
        '┊' | '⋮' => ':',
        '↓' => 'v',
        '↑' | '▲' => '^',
        '←' => '<',
        '→' | '▸' => '>',
        '▼' | '·' | '×' => '*',
        '…' | '≈' => '~',
        '▇' => '#',
        '÷' => '/',
        '\u{a0}' => ' ',
        _ => c,
    }
}

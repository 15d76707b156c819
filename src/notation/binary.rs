//! Bits, in groups or not.

use super::Quantity;
use super::error::Fault;
use super::suggestions::{self, Suggestion};
use super::symbols::{self, Symbol, strip_prefix};
use crate::crc::Bits;

pub(super) fn is_separator(c: char) -> bool {
    matches!(c, ' ' | '_' | ',' | ';' | '"' | '|')
}

/// Reads `digits`, which are `whole` without its base suffix.
pub(super) fn read(digits: &[Symbol], whole: &[Symbol], quantity: Quantity) -> Result<Bits, Fault> {
    let mut bits = Vec::new();
    for group in digits.split(|symbol| is_separator(symbol.c)) {
        let group = strip_prefix(group, "0b").unwrap_or(group);
        for (index, symbol) in group.iter().enumerate() {
            match symbol.c {
                '0' | '1' if bits.len() == quantity.max_bits() => {
                    return Err(quantity.too_long(symbol.place()));
                }
                '0' | '1' => bits.push(symbol.c == '1'),
                '.' | '-' if index > 0 && starts_with_group(&group[index + 1..]) => {}
                _ => return Err(stray(*symbol, whole, quantity)),
            }
        }
    }
    if bits.is_empty() {
        let place = symbols::place(whole);
        return Err(Fault::new(place, "there are no bits here", "write bits such as 1011"));
    }
    Ok(bits.into_iter().collect())
}

/// A dot or hyphen might be a fraction or a minus, so it may only set off 4 or 8 bits.
fn starts_with_group(rest: &[Symbol]) -> bool {
    let bits = rest.iter().take_while(|symbol| matches!(symbol.c, '0' | '1'));
    matches!(bits.count(), 4 | 8)
}

/// The digit that a letter is easily mistaken for.
pub(super) fn lookalike(symbol: Symbol) -> Option<Fault> {
    let (name, digit) = match symbol.c {
        'O' | 'o' | 'О' | 'о' | 'Ο' | 'ο' => ("zero", 0),
        'l' | 'I' => ("one", 1),
        _ => return None,
    };
    let cause = format!("this is the letter {}, not {name}", symbol.c);
    Some(Fault::new(symbol.place(), cause, format!("write the digit {digit}")))
}

fn stray(symbol: Symbol, whole: &[Symbol], quantity: Quantity) -> Fault {
    let is_a_bit = |other: &Symbol| matches!(other.c, '0' | '1');
    let would_be_bits = whole
        .iter()
        .all(|other| is_a_bit(other) || !other.c.is_alphanumeric() || lookalike(*other).is_some());
    if let Some(fault) = lookalike(symbol).filter(|_| would_be_bits && whole.iter().any(is_a_bit)) {
        return fault;
    }
    let cause = match symbol.c {
        '_' | '{' => "the only bases are 2, 8 and 16".to_owned(),
        '\\' => "this is no LaTeX command that the tutor reads".to_owned(),
        '^' => "a power needs a letter before it".to_owned(),
        '(' | ')' | '[' | ']' | '}' | '<' | '>' => {
            "this bracket does not enclose the whole value".to_owned()
        }
        c => format!("'{c}' is not a bit"),
    };
    let fix = other_readings(whole, quantity);
    let is_words = whole.first().is_some_and(|first| first.c.is_alphabetic());
    Fault { is_in_another_notation: true, is_words, ..Fault::new(symbol.place(), cause, fix) }
}

/// What the writer may have meant, ready to paste.
fn other_readings(whole: &[Symbol], quantity: Quantity) -> String {
    let written = symbols::spelling(whole);
    let digits = written.replace(' ', "");
    let is_hex =
        digits.chars().all(|c| c.is_ascii_hexdigit()) && 4 * digits.len() <= quantity.max_bits();
    let power = written.strip_prefix(['x', 'X']).filter(|rest| {
        rest.parse().is_ok_and(|power: usize| (1..quantity.max_bits()).contains(&power))
    });
    let is_text = written.starts_with(char::is_alphabetic)
        && quantity != Quantity::Key
        && 8 * written.len() <= quantity.max_bits();
    // A hex key states its degree, and is taken here as it is written.
    let hex = match u128::from_str_radix(&digits, 16) {
        _ if quantity != Quantity::Key => Some(digits.clone()),
        Ok(key @ 2..) => Some(format!("{digits}/{}", key.ilog2())),
        _ => None,
    };
    // Plain digits are more often decimal than hex, above all where only the decimal is a remainder.
    let decimal = digits.parse::<u128>().ok().filter(|_| {
        quantity != Quantity::Key
            && written == digits
            && digits.len() > 1
            && !digits.starts_with(['0', '+'])
    });
    let is_only_decimal = match (quantity, decimal) {
        (Quantity::Word(key), Some(number)) => {
            number >> key.degree() == 0 && digits.len() > key.degree().div_ceil(4)
        }
        _ => false,
    };
    let hex = hex.filter(|_| is_hex && !is_only_decimal);
    let readings = [
        decimal.map(|number| Suggestion::new("", format!("0x{number:x}"), "the decimal number")),
        power.map(|power| Suggestion::new("x^", power.to_owned(), "a power")),
        hex.map(|digits| Suggestion::new("0x", digits, "hex")),
        is_text.then(|| Suggestion::new("text:", written.clone(), "text")),
    ];
    match suggestions::in_words(readings.into_iter().flatten()) {
        Some(offers) => format!("bits are 0 and 1; {offers}"),
        None => "write only 0 and 1, or a polynomial such as \"x^3 + x + 1\"".to_owned(),
    }
}

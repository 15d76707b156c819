//! Polynomials in any one letter: sums with the terms in any order, products and powers.

use num_bigint::BigUint;

use super::Quantity;
use super::binary::lookalike;
use super::error::Fault;
use super::symbols::{self, Symbol, trim};
use crate::crc::Bits;
use crate::text::grouped;

/// These bound the work of multiplying out, far past what any book asks.
const MOST_BRACKETS: usize = 64;
const DEEPEST: usize = 8;
const MOST_PRODUCT_BITS: usize = 1024;

/// A sum or a written power is a polynomial. So are `x` and `x3`, but `x101` may be a slip in bits.
pub(super) fn is_meant(side: &[Symbol]) -> bool {
    let has = |wanted: &str| side.iter().any(|symbol| wanted.contains(symbol.c));
    let is_x = |symbol: &Symbol| matches!(symbol.c, 'x' | 'X');
    let has_letter = || side.iter().any(|symbol| symbol.c.is_alphabetic());
    match side {
        [letter] => is_x(letter),
        [letter, digit] if is_x(letter) => matches!(digit.c, '2'..='9'),
        _ => {
            has("+")
                || has("^*-")
                    && has_letter()
                    && !has_base_prefix(side)
                    && !is_a_negative_number(side)
        }
    }
}

/// `-0x3` has a sign before a number. It is not the term 0x³.
fn is_a_negative_number(side: &[Symbol]) -> bool {
    let signs = side.iter().take_while(|symbol| "- ([".contains(symbol.c)).count();
    has_base_prefix(&side[signs..]) && side[signs..].iter().all(|symbol| symbol.c != '-')
}

/// `0x12-34` and `0b1011-1` are slips in a number, where `0x^2` is a term.
fn has_base_prefix(side: &[Symbol]) -> bool {
    let digits = ["0x", "0b", "0o"].iter().find_map(|base| symbols::strip_prefix(side, base));
    digits.and_then(<[Symbol]>::first).is_some_and(|digit| digit.c.is_ascii_hexdigit())
}

pub(super) fn read(side: &[Symbol], quantity: Quantity) -> Result<Bits, Fault> {
    let mut reader =
        Reader { rest: side, end: symbols::place(side).end, letter: None, quantity, brackets: 0 };
    if has_base_prefix(side) {
        let fix = "write one number, or powers with a caret as in 0x^3";
        let cause = "this could be a number or a term";
        return Err(Fault::new(symbols::place(&side[..3]), cause, fix));
    }
    let sum = reader.sum(0)?;
    if !trim(reader.rest).is_empty() {
        return Err(reader.unexpected("a + between the terms"));
    }
    Ok(sum.into_iter().rev().collect())
}

/// Coefficients, lowest power first. Zeros at the high end were written out, and are kept.
type Coefficients = Vec<bool>;

/// What stands between two plus signs.
enum Summand {
    Term { coefficient: bool, degree: usize },
    Product(BigUint),
}

fn times(left: &BigUint, right: &BigUint) -> BigUint {
    (0..right.bits())
        .filter(|bit| right.bit(*bit))
        .fold(BigUint::ZERO, |sum, bit| sum ^ (left << bit))
}

struct Reader<'a> {
    rest: &'a [Symbol],
    end: usize,
    letter: Option<char>,
    quantity: Quantity,
    /// How many have been opened so far.
    brackets: usize,
}

impl<'a> Reader<'a> {
    fn sum(&mut self, depth: usize) -> Result<Coefficients, Fault> {
        let (mut terms, mut products): (Vec<Option<bool>>, _) = (Vec::new(), BigUint::ZERO);
        // Modulo 2, minus is the same as plus.
        self.take("-");
        loop {
            let start = trim(self.rest);
            match self.summand(depth)? {
                Summand::Product(product) => products ^= product,
                Summand::Term { coefficient, degree } => {
                    terms.resize(terms.len().max(degree + 1), None);
                    if terms[degree].replace(coefficient).is_some() {
                        let cause = format!("{} appears twice", self.name(degree));
                        let fix = "write each power once; modulo 2, two equal terms would cancel";
                        return Err(Fault::new(self.place_since(start), cause, fix));
                    }
                }
            }
            if self.take("+-").is_none() {
                break;
            }
        }
        terms.resize(terms.len().max(products.bits() as usize).max(1), None);
        let coefficient = |(degree, term): (usize, Option<bool>)| {
            (term == Some(true)) ^ products.bit(degree as u64)
        };
        let mut sum: Coefficients = terms.into_iter().enumerate().map(coefficient).collect();
        while products != BigUint::ZERO && sum.len() > 1 && sum.last() == Some(&false) {
            sum.pop();
        }
        Ok(sum)
    }

    /// Two terms side by side are a missing plus, so a term is a factor only beside a bracket.
    fn summand(&mut self, depth: usize) -> Result<Summand, Fault> {
        let start = trim(self.rest);
        let mut product = BigUint::from(1_u8);
        if !self.is_at_bracket() {
            let (coefficient, degree) = self.term()?;
            if !self.is_at_bracket() {
                return Ok(Summand::Term { coefficient, degree });
            }
            product = BigUint::from(coefficient) << degree;
        }
        while self.is_at_bracket() {
            self.take("*");
            let (factor, power) = self.bracket(depth)?;
            for _ in 0..power {
                product = self.bounded(&product, &factor, start)?;
            }
            let is_term = |symbol: &Symbol| symbol.c.is_alphabetic() || symbol.c == '*';
            if !self.is_at_bracket() && trim(self.rest).first().is_some_and(is_term) {
                self.take("*");
                let (coefficient, degree) = self.term()?;
                let term = BigUint::from(coefficient) << degree;
                product = self.bounded(&product, &term, start)?;
            }
        }
        Ok(Summand::Product(product))
    }

    fn is_at_bracket(&self) -> bool {
        let rest = trim(self.rest);
        let rest = symbols::strip_prefix(rest, "*").map_or(rest, trim);
        rest.first().is_some_and(|symbol| matches!(symbol.c, '(' | '['))
    }

    /// Reads what is inside the brackets, and the power that they are raised to.
    fn bracket(&mut self, depth: usize) -> Result<(BigUint, usize), Fault> {
        let open = self.take("([").ok_or_else(|| self.unexpected("("))?;
        self.brackets += 1;
        if depth == DEEPEST || self.brackets > MOST_BRACKETS {
            let cause =
                format!("this is past the limit of {MOST_BRACKETS} brackets, {DEEPEST} deep");
            return Err(Fault::new(open.place(), cause, "multiply some of them out"));
        }
        let inside = self.sum(depth + 1)?;
        let close = if open.c == '(' { ")" } else { "]" };
        self.take(close).ok_or_else(|| self.unexpected(close))?;
        let is_raised =
            ["^", "**"].iter().any(|sign| symbols::strip_prefix(trim(self.rest), sign).is_some());
        let power = if is_raised { self.exponent()? } else { 1 };
        let mut value = BigUint::ZERO;
        inside.iter().enumerate().for_each(|(degree, bit)| value.set_bit(degree as u64, *bit));
        // A power of 0 or of 1 is itself, however high.
        Ok((value, power.min(MOST_PRODUCT_BITS)))
    }

    fn bounded(&self, left: &BigUint, right: &BigUint, start: &[Symbol]) -> Result<BigUint, Fault> {
        let most = self.quantity.max_bits().min(MOST_PRODUCT_BITS);
        if (left.bits() + right.bits()) as usize > most + 1 {
            let cause = format!("multiplied out, this is past the limit of {} bits", grouped(most));
            return Err(Fault::new(self.place_since(start), cause, "use lower powers"));
        }
        Ok(times(left, right))
    }

    fn place_since(&self, start: &[Symbol]) -> std::ops::Range<usize> {
        symbols::place(trim(&start[..start.len() - trim(self.rest).len()]))
    }

    fn term(&mut self) -> Result<(bool, usize), Fault> {
        let written = self.number();
        let coefficient = match written {
            [] => None,
            [digit] if matches!(digit.c, '0' | '1') => Some(digit.c == '1'),
            _ => {
                let fix = "write 1 for a power that is there, and 0 for one that is not";
                return Err(Fault::new(symbols::place(written), "coefficients are 0 or 1", fix));
            }
        };
        let times = coefficient.filter(|_| !self.is_at_bracket()).and_then(|_| self.take("*"));
        match (self.take_if(char::is_alphabetic), coefficient) {
            (Some(letter), _) => {
                self.keep_to_one_letter(letter)?;
                Ok((coefficient.unwrap_or(true), self.exponent()?))
            }
            (None, Some(constant)) if times.is_none() || self.take("1").is_some() => {
                Ok((constant, 0))
            }
            (None, _) => Err(self.unexpected("a term such as x^2, x or 1")),
        }
    }

    fn keep_to_one_letter(&mut self, letter: Symbol) -> Result<(), Fault> {
        let first = *self.letter.get_or_insert(letter.c);
        if first.to_lowercase().eq(letter.c.to_lowercase()) {
            return Ok(());
        }
        let cause = format!("the polynomial has two letters, {first} and {}", letter.c);
        let fix = format!("use {first} in every term");
        Err(lookalike(letter).unwrap_or_else(|| Fault::new(letter.place(), cause, fix)))
    }

    fn exponent(&mut self) -> Result<usize, Fault> {
        let raised = self.take("^").is_some() || self.take_double_star();
        let open = if raised { self.take("{(") } else { None };
        let digits = self.number();
        if digits.is_empty() {
            return if raised { Err(self.unexpected("a power of 0 or more")) } else { Ok(1) };
        }
        if let Some(open) = open {
            let close = if open.c == '{' { "}" } else { ")" };
            self.take(close).ok_or_else(|| self.unexpected(close))?;
        }
        let degree = symbols::spelling(digits).parse::<usize>().ok();
        degree.filter(|degree| *degree < self.quantity.max_bits()).ok_or_else(|| {
            let fix = format!("the highest power is {}", self.name(self.quantity.max_bits() - 1));
            Fault::new(symbols::place(digits), self.quantity.past_limit(), fix)
        })
    }

    fn name(&self, degree: usize) -> String {
        match (degree, self.letter.unwrap_or('x')) {
            (0, _) => "the constant term".to_owned(),
            (1, letter) => letter.to_string(),
            (_, letter) => format!("{letter}^{degree}"),
        }
    }

    fn number(&mut self) -> &'a [Symbol] {
        let rest = trim(self.rest);
        let digits = rest.iter().take_while(|symbol| symbol.c.is_ascii_digit());
        let (number, rest) = rest.split_at(digits.count());
        self.rest = rest;
        number
    }

    fn take_double_star(&mut self) -> bool {
        let after = symbols::strip_prefix(trim(self.rest), "**");
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn take(&mut self, any_of: &str) -> Option<Symbol> {
        self.take_if(|c| any_of.contains(c))
    }

    fn take_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<Symbol> {
        let (next, rest) = trim(self.rest).split_first()?;
        wanted(next.c).then(|| {
            self.rest = rest;
            *next
        })
    }

    fn unexpected(&self, wanted: &str) -> Fault {
        let fix = format!("write {wanted} here");
        match trim(self.rest).first() {
            None => Fault::new(self.end..self.end, "the polynomial breaks off", fix),
            Some(symbol) => lookalike(*symbol).unwrap_or_else(|| {
                let cause = format!("'{}' does not belong here in a polynomial", symbol.c);
                Fault::new(symbol.place(), cause, fix)
            }),
        }
    }
}

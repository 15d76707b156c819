//! What a key asks beyond other bits: a leading 1, and no doubt about a hex key's top bit.

use super::error::{Error, Fault};
use super::known_keys::known_keys;
use super::sentence::or_a_sentence;
use super::value::{self, Notation, Value};
use super::{Order, Presenter, Quantity, Spelling, equation, names};
use crate::crc::{self, Bits, Key, Standard, Word};
use crate::text::count;

/// A key, with what its spelling says about it.
#[derive(Clone, Debug)]
pub(crate) struct GivenKey {
    pub key: Key,
    pub spelling: Spelling,
    /// The standards that were named, which all have this polynomial.
    pub standards: Vec<&'static Standard>,
}

pub(crate) fn read_key_in(order: Order, text: &str) -> Result<GivenKey, Error> {
    let given = spelled_out(text, order).map(|(key, notation)| GivenKey {
        key,
        spelling: Spelling::new(text, notation, order),
        standards: Vec::new(),
    });
    given.or_else(|fault| named(text, order, fault)).map_err(|fault| Error::new(text, fault))
}

/// Tries the text as a standard's name, after it has failed as a key with this `fault`.
fn named(text: &str, order: Order, fault: Fault) -> Result<GivenKey, Fault> {
    let name = text.trim();
    // x25 is far more likely a power than the protocol X.25.
    let standards =
        if name.eq_ignore_ascii_case("x25") { Vec::new() } else { names::meanings(name) };
    let looks_like_a_name = name.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("crc"))
        && !name.contains(['=', ':']);
    match standards.first().map(|standard| standard.key()) {
        Some(key) if standards.iter().all(|other| other.key() == key) => {
            Ok(GivenKey { key, spelling: Spelling::new(text, Notation::Bits, order), standards })
        }
        None if !looks_like_a_name => Err(fault),
        _ => Err(names::unsettled(text, &standards)),
    }
}

fn spelled_out(text: &str, order: Order) -> Result<(Key, Notation), Fault> {
    if let Some(place) = equation::literal_text(text) {
        let fix = "write bits such as 1011, or a polynomial such as \"x^3 + x + 1\"";
        return Err(Fault::new(place, "a key cannot be text", fix));
    }
    let sides = equation::values(text, Quantity::Key)
        .map_err(|fault| or_a_sentence(fault, text, Quantity::Key))?;
    let values = Vec::from_iter(sides.into_iter().map(|value| order.read(value, Quantity::Key)));
    let settled = values.iter().map(|value| {
        let bits = match value.notation {
            Notation::Hex(Some(degree)) => of_degree(value, degree)?,
            Notation::Hex(None) => bare_hex(value, &values, order)?,
            _ => value.bits.clone(),
        };
        Ok(Value { bits, ..value.clone() })
    });
    let value = value::agreed(settled.collect::<Result<_, _>>()?, order)?;
    let key = Key::new(&value.bits).map_err(|error| no_key(error, &value, order))?;
    Ok((key, value.notation))
}

fn no_key(error: crc::Error, Value { bits, place, notation }: &Value, order: Order) -> Fault {
    let significant = bits.without_leading_zeros();
    match error {
        crc::Error::KeyStartsWithZero
            if order == Order::LowFirst && *notation == Notation::Bits =>
        {
            let cause = "written lowest power first, a key ends in 1";
            Fault::new(place.clone(), cause, "leave out the zeros at its end")
        }
        crc::Error::KeyStartsWithZero if significant.len() > 1 => {
            let digits = |bits: Bits| Presenter::in_order(order).bits(bits).digits();
            let mut fix = format!("write {}", digits(significant));
            if bits.len() < Key::MAX_BITS {
                let whole = digits(Bits::from_iter([true]).followed_by(bits));
                fix += &format!(", or {whole} if the top bit was left out");
            }
            Fault::new(place.start..place.start + 1, error.to_string(), fix)
        }
        _ => Fault::new(place.clone(), error.to_string(), "write a key such as 11 or 1011"),
    }
}

fn of_degree(value: &Value, degree: usize) -> Result<Bits, Fault> {
    let written = value.bits.without_leading_zeros();
    let fault = |cause: String, fix: String| Fault::new(value.place.clone(), cause, fix);
    if degree >= Key::MAX_BITS {
        let fix = format!("the highest degree is {}", Key::MAX_BITS - 1);
        return Err(fault(Quantity::Key.past_limit(), fix));
    }
    if written.len() > degree + 1 {
        let cause = format!("the number has {} bits, too many for degree {degree}", written.len());
        return Err(fault(cause, format!("state a degree of {} or more", written.len() - 1)));
    }
    Ok(Key::with_top_bit(Word::from_slice(written.as_slice()).value(), degree).bits())
}

fn bare_hex(value: &Value, sides: &[Value], order: Order) -> Result<Bits, Fault> {
    let written = value.bits.without_leading_zeros();
    let digits = value.bits.len() / 4;
    let number = Word::from_slice(value.bits.as_slice());
    if matches!(digits - 1, 2 | 4 | 6 | 8 | 16) && written.len() == value.bits.len() - 3 {
        return Ok(written);
    }
    // Another side of the equation may say which is meant.
    let spelled = sides.iter().find(|side| !matches!(side.notation, Notation::Hex(_)));
    if let Some(side) = spelled {
        let is_longer = side.bits.len() > written.len();
        let with_top_bit = || Key::with_top_bit(number.value(), side.bits.len() - 1).bits();
        return Ok(is_longer.then(with_top_bit).filter(|key| *key == side.bits).unwrap_or(written));
    }
    let implied = Bits::from_iter([true]).followed_by(&value.bits);
    let offer = |bits: &Bits, how: &str| {
        let (size, shown) =
            (count(bits.len(), "bit"), Presenter::in_order(order).bits(bits).abridged(33));
        let fits = (2..=Key::MAX_BITS).contains(&bits.len());
        fits.then(|| format!("{}/{} for {size} {how} ({shown})", number.hex(), bits.len() - 1))
    };
    let offers = [offer(&written, "as written"), offer(&implied, "with the top bit implied")];
    let known = known_keys(number);
    // A long number is not a known polynomial by chance, so its other readings would only mislead.
    let general = offers.into_iter().flatten().filter(|_| known.is_empty() || digits < 4);
    let known = known
        .iter()
        .map(|known| format!("{} for {}, {}", known.spelling(), known.standard.name, known.how));
    let offers: Vec<String> = known.chain(general).collect();
    let fix = match offers.as_slice() {
        [] => "state the degree, as in 0x1021/16".to_owned(),
        offers => format!("write {}", offers.join(", or ")),
    };
    let cause = "a hex key may have its top bit written or implied";
    Err(Fault::new(value.place.clone(), cause, fix))
}

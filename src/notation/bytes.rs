//! A standard's data as people paste it: dumps, C arrays and Python's bytes.

use super::brackets::unwrapped;
use super::error::{Error, Fault};
use super::readings::{Reading, offer};
use super::symbols::{self, Symbol};
use super::{
    Field, Form, GivenBits, MAX_TEXT_BYTES, Order, Presenter, Spelling, equation, python,
    read_given_bits,
};
use crate::crc::{Bits, Packing, Standard};

/// What a standard can take. A reading that it could not is no reading, and is never offered.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wanted {
    pub field: Field,
    packing: Packing,
    whole_bytes: bool,
    least_bits: usize,
}

impl Wanted {
    pub const ANY_BYTES: Self =
        Self { field: Field::Data, packing: Packing::InBytes, whole_bytes: true, least_bits: 1 };

    /// Data, or a `frame` that ends in its CRC.
    pub fn by(standard: &Standard, frame: bool, packing: Packing) -> Self {
        Self {
            field: if frame { Field::Word(standard.key()) } else { Field::Data },
            packing,
            whole_bytes: standard.reflects_bytes && packing == Packing::InBytes,
            least_bits: if frame { standard.width + 1 } else { 1 },
        }
    }

    /// Bytes have an order of their own, wherever they come from.
    pub fn in_its_order(self, given: GivenBits, text: &str) -> Result<GivenBits, Error> {
        if self.packing == Packing::AsSent && given.spelling.form != Form::Bits {
            let fault = Fault::new(
                0..text.len(),
                "--low-first is for bits in the order sent",
                "leave it out: the standard knows the order of a byte's bits",
            );
            return Err(Error::new(text, fault));
        }
        Ok(given)
    }

    fn takes(self, bits: usize) -> bool {
        (self.least_bits..=self.field.max_bits()).contains(&bits)
            && (!self.whole_bytes || bits.is_multiple_of(8))
    }
}

pub(crate) fn read_bytes(text: &str, wanted: Wanted) -> Result<GivenBits, Error> {
    let is_literal = equation::literal_text(text).is_some() || text.len() > MAX_TEXT_BYTES;
    let pasted = if is_literal { None } else { python::read(text).or_else(|| dump(text, wanted)) };
    let given = match pasted.transpose().map_err(|fault| Error::new(text, fault))? {
        Some(bytes) => given_bytes(&bytes, text, wanted.field)?,
        None => read_given_bits(text, wanted.field)
            .map_err(|error| without_unusable_hints(error, text, wanted))?,
    };
    wanted.in_its_order(given, text)
}

/// The general reader offers readings, such as a power of x, that need not be whole bytes.
fn without_unusable_hints(error: Error, text: &str, wanted: Wanted) -> Error {
    if !error.fix().starts_with("bits are 0 and 1") {
        return error;
    }
    let as_text = wanted.takes(8 * text.len()).then(|| Reading {
        prefix: "text:",
        rest: text.to_owned(),
        means: "text",
    });
    let fix = offer(as_text).unwrap_or_else(|| "write bytes as in 01 03 FF".to_owned());
    Error::new(text, Fault::new(error.place(), error.cause(), fix))
}

/// Bytes that `text` stood for.
pub(crate) fn given_bytes(bytes: &[u8], text: &str, field: Field) -> Result<GivenBits, Error> {
    match 8 * bytes.len() {
        0 => Err(Error::new(
            text,
            Fault::new(0..text.len(), "there are no bytes here", "give at least one"),
        )),
        bits if bits > field.max_bits() => Err(Error::new(text, field.too_long(0..text.len()))),
        _ => Ok(GivenBits {
            bits: Bits::from_bytes(bytes),
            spelling: Spelling::new(text, Form::Hex(None), Order::HighFirst),
        }),
    }
}

/// One item of a dump: its hex digits, and whether they were marked as hex.
struct Item {
    digits: String,
    is_marked: bool,
}

impl Item {
    fn read(run: &[Symbol]) -> Option<Self> {
        let marked = symbols::strip_prefix(run, "0x").or_else(|| symbols::strip_suffix(run, "h"));
        let digits = symbols::spelling(marked.unwrap_or(run));
        let is_hex = !digits.is_empty() && digits.chars().all(|c| c.is_ascii_hexdigit());
        is_hex.then_some(Self { digits, is_marked: marked.is_some() })
    }

    fn has_only(&self, digits: &str) -> bool {
        !self.is_marked && self.digits.chars().all(|c| digits.contains(c))
    }

    /// A lone digit is a byte.
    fn whole(&self) -> String {
        format!("{}{}", "0".repeat(self.digits.len() % 2), self.digits)
    }
}

const DECIMAL: &str = "0123456789";

/// Nothing if the text is no dump, or is one that the general reader takes in the same way.
fn dump(text: &str, wanted: Wanted) -> Option<Result<Vec<u8>, Fault>> {
    let symbols = symbols::fold(text);
    let whole = unwrapped(&symbols);
    let initializer = whole
        .iter()
        .position(|symbol| symbol.c == '{')
        .filter(|at| *at > 0 && !matches!(whole[at - 1].c, '_' | '^'));
    let items_of = |run: &[Symbol]| -> Option<Vec<Item>> {
        let runs = unwrapped(run)
            .split(|symbol| " ,;:-|".contains(symbol.c))
            .filter(|run| !run.is_empty());
        runs.map(|run| Item::read(symbols::strip_prefix(run, "(byte)").unwrap_or(run))).collect()
    };
    let items = items_of(whole)
        .or_else(|| items_of(equation::without_labels(whole)))
        .or_else(|| items_of(&whole[initializer?..]))?;
    let hex: String = items.iter().map(Item::whole).collect();
    // Where the hint is too long to spell out, its prefix alone must do.
    let prefix = if items.len() == 1 && items[0].digits.len() % 2 == 1 { "0x0" } else { "0x" };
    let as_hex = wanted.takes(4 * hex.len()).then(|| Reading {
        prefix,
        rest: hex[prefix.len() - 2..].to_owned(),
        means: "hex",
    });
    let doubtful = |cause: &str, other: Option<Reading>| {
        let fix = offer(as_hex.into_iter().chain(other))
            .unwrap_or_else(|| "write each byte as in 0x1F".to_owned());
        Some(Err(Fault::new(symbols::place(whole), cause, fix)))
    };
    let (has, digits) = (
        |c: char| text.contains(c),
        items.iter().map(|item| item.digits.as_str()).collect::<String>(),
    );
    let (only_bits, longest) = (
        items.iter().all(|item| item.has_only("01")),
        items.iter().map(|item| item.digits.len()).max()?,
    );
    let as_bits = |bits: String| {
        wanted.takes(bits.len()).then_some(Reading { prefix: "0b", rest: bits, means: "bits" })
    };
    match &items[..] {
        [item] if item.is_marked && !has('{') => return None,
        _ if only_bits
            && (longest != 2 || items.len() == 1 || wanted.packing == Packing::AsSent) =>
        {
            return None;
        }
        _ if items.iter().any(|item| item.digits.len() > 2 && item.digits.starts_with("0b"))
            && read_given_bits(text, wanted.field).is_ok() =>
        {
            return None;
        }
        _ if only_bits
            && !has('-')
            && !(has(':') && items_of(whole).is_some())
            && as_bits(digits.clone()).is_some() =>
        {
            return doubtful("this could be bits, or bytes in hex", as_bits(digits));
        }
        [item] if item.has_only("01bB") && read_given_bits(text, wanted.field).is_ok() => {
            let bits =
                Presenter::BOARD.bits(read_given_bits(text, wanted.field).ok()?.bits).digits();
            if item.digits.len() % 2 == 1 {
                return None;
            }
            if let Some(bits) = as_bits(bits) {
                return doubtful("this could be bits marked with a b, or bytes in hex", Some(bits));
            }
        }
        [item] if item.has_only(DECIMAL) || item.digits.len() % 2 == 1 => {
            let as_text = wanted.takes(8 * digits.len()).then_some(Reading {
                prefix: "text:",
                rest: digits,
                means: "text",
            });
            return doubtful("this could be text, or bytes in hex", as_text);
        }
        _ if (has('{') || has('['))
            && has(',')
            && items.iter().any(|item| {
                item.has_only(DECIMAL) && item.digits.len() > 1 && !item.digits.starts_with('0')
            }) =>
        {
            let decimal = |item: &Item| {
                if item.is_marked {
                    Some(item.whole())
                } else {
                    Some(format!("{:02x}", item.digits.parse::<u8>().ok()?))
                }
            };
            let as_decimal = items
                .iter()
                .map(decimal)
                .collect::<Option<String>>()
                .filter(|hex| wanted.takes(4 * hex.len()) && hex.len() < 64);
            return doubtful(
                "in an array, a number without 0x could be decimal or hex",
                as_decimal.map(|rest| Reading { prefix: "0x", rest, means: "decimal" }),
            );
        }
        _ if items.iter().any(|item| item.digits.len() > 1 && item.digits.len() % 2 == 1) => {
            return None;
        }
        _ => {}
    }
    let byte = |pair: &[u8]| u8::from_str_radix(std::str::from_utf8(pair).ok()?, 16).ok();
    hex.as_bytes().chunks(2).map(byte).collect::<Option<Vec<u8>>>().map(Ok)
}

/// A CRC's value: a number in hex, or its bytes from the left.
pub(crate) fn read_value(text: &str) -> Result<Bits, Error> {
    let digits = text.trim();
    if let (Ok(number), true) = (digits.parse::<u128>(), digits.len() > 1 && digits.len() < 33) {
        let readings = [(digits.to_owned(), "hex"), (format!("{number:x}"), "decimal")];
        let fix = offer(readings.map(|(rest, means)| Reading { prefix: "0x", rest, means }))
            .unwrap_or_default();
        return Err(Error::new(
            text,
            Fault::new(0..text.len(), "this could be hex or decimal", fix),
        ));
    }
    let is_bare_hex = !digits.starts_with("0b") && digits.chars().all(|c| c.is_ascii_hexdigit());
    let marked = format!("0x{digits}");
    let bits = read_bytes(
        if is_bare_hex && !digits.is_empty() { &marked } else { text },
        Wanted::ANY_BYTES,
    )?
    .bits;
    if bits.len() > 128 {
        return Err(Error::new(
            text,
            Fault::new(
                0..text.len(),
                "a CRC has at most 128 bits",
                "give the data first, and then the CRC",
            ),
        ));
    }
    Ok(bits)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::crc::Computation;
    use crate::notation::{read_data, read_key, read_standard};
    use crate::testing::{Digits, seeded};

    fn modbus() -> Wanted {
        Wanted::by(&read_standard("MODBUS").unwrap(), false, Packing::InBytes)
    }

    #[test]
    fn bytes_are_read_as_they_are_pasted() {
        #[rustfmt::skip]
        let spellings = [
            "01 0B 9C 41", "01-0b-9c-41", "01:0B:9C:41", "1 B 9C 41", "010B9C41", "010B 9C41", "Tx: 01 0B 9C 41", "01 0B\n9C 41\n", "$01 $0B $9C $41",
            "{0x1, 0xB, 0x9C, 0x41}", "uint8_t frame[4] = { 0x01, 0x0b, 0x9c, 0x41, };", "new byte[] {1, 0x0B, (byte)0x9C, 0x41}", "[01, 0B, 9C, 0x41]",
            r"b'\x01\x0b\x9cA'", r#"bytearray(b"\1\v\234A")"#, r"frame = b'\x01\v\x9cA'", "0x010B9C41",
        ];
        for typed in spellings {
            assert_eq!(
                read_bytes(typed, modbus()).map(|given| given.bits.bytes()),
                Ok(Some(vec![1, 0x0b, 0x9c, 0x41])),
                "{typed}"
            );
        }
        for (typed, bytes) in [
            ("01 1B", [1, 0x1b]),
            ("0B 01", [0x0b, 1]),
            ("AB:01", [0xab, 1]),
            ("01-01", [1, 1]),
            ("01 00", [1, 0]),
        ] {
            assert_eq!(
                read_bytes(typed, modbus()).unwrap().bits.bytes().unwrap(),
                bytes,
                "{typed}"
            );
        }
    }

    #[test]
    fn plain_bits_stay_bits() {
        for typed in [
            "00110001",
            "0011 0001",
            "0b0011_0001",
            "0b00110001",
            "[0, 0, 1, 1, 0, 0, 0, 1]",
            "00110001b",
            "0011-0001",
            "text:1",
        ] {
            assert_eq!(read_bytes(typed, modbus()).unwrap().bits.digits(), "00110001", "{typed}");
        }
        assert_eq!(read_data("11 00 11").unwrap().digits(), "110011");
    }

    #[test]
    fn doubtful_bytes_are_refused_with_both_readings() {
        for (typed, fix) in [
            ("01 01 01 00", "write 0x01010100 for hex, or 0b01010100 for bits"),
            ("123456789", "write 0x0123456789 for hex, or text:123456789 for text"),
            ("{1, 16}", "write 0x0116 for hex, or 0x0110 for decimal"),
            (&"12".repeat(99), "put 0x before it for hex, or put text: before it for text"),
        ] {
            assert_eq!(read_bytes(typed, modbus()).unwrap_err().fix(), fix);
        }
    }

    /// What someone would type after reading the hint.
    fn following(fix: &str, typed: &str) -> Vec<String> {
        let offers = fix
            .rsplit("; ")
            .next()
            .unwrap()
            .split(", or ")
            .filter_map(|offer| Some(offer.rsplit_once(" for ")?.0));
        let follow = |offer: &str| match offer.strip_prefix("put ") {
            Some(rest) => format!("{}{typed}", rest.trim_end_matches(" before it")),
            None => shell_words::split(offer.trim_start_matches("write ")).unwrap().concat(),
        };
        offers.map(follow).collect()
    }

    proptest! {
        #![proptest_config(seeded(600))]

        #[test]
        fn every_hint_works_when_it_is_followed(
            typed in prop_oneof!["[0-9]{1,200}", "[0-9A-F]{1,201}", "[01]{2}( [01]{1,2}){1,90}", "[g-z][a-z ]{0,120}[a-z]", "x[01]{2,7}", "[01]{1,15}[bB]"],
            index in 0..113_usize,
        ) {
            let standard = crate::crc::CATALOGUE[index];
            let of_standard = |text: &str| read_bytes(text, Wanted::by(&standard, false, Packing::InBytes));
            for hint in of_standard(&typed).err().iter().flat_map(|error| following(error.fix(), &typed)) {
                prop_assert!(of_standard(&hint).is_ok_and(|given| Computation::new(standard, given.bits, Packing::InBytes).is_ok()), "{} {}", standard.name, hint);
            }
            for hint in read_data(&typed).err().iter().flat_map(|error| following(error.fix(), &typed)) {
                prop_assert!(read_data(&hint).is_ok(), "{}", hint);
            }
            for hint in read_key(&typed).err().iter().flat_map(|error| following(error.fix(), &typed)) {
                prop_assert!(read_key(&hint).is_ok(), "{}", hint);
            }
        }

        #[test]
        fn any_text_is_read_or_refused(typed in r#"([01bBxh9Af ,:{}\[\]'"\\=$é-]|0x|b'|\\x|width=|poly=|8){0,14}"#) {
            for error in [read_bytes(&typed, modbus()).err(), read_value(&typed).err(), read_standard(&typed).err()].into_iter().flatten() {
                prop_assert!(!error.to_string().is_empty() && !error.fix().is_empty());
            }
        }
    }
}

//! One number as source code writes it, and the widths of types.

const ONE_BYTE: [&str; 10] = [
    "char",
    "uchar",
    "byte",
    "sbyte",
    "ubyte",
    "bytes",
    "bytearray",
    "bytearrayof",
    "Buffer",
    "QByteArray",
];

pub struct Item {
    pub value: i128,
    /// In bytes, where a suffix or a cast gives it.
    pub width: Option<usize>,
    /// Nothing but code writes a number so.
    pub is_plainly_code: bool,
    pub could_be_bits: bool,
}

pub fn item(word: &str) -> Option<Item> {
    let (cast, word) =
        word.strip_prefix('(').and_then(|word| word.split_once(')')).unwrap_or(("", word));
    let word = word.trim().trim_end_matches(".toByte()");
    if let [b'\'', letter @ b' '..=b'~', b'\''] = word.as_bytes() {
        // On its own this may be a hex digit in quotes, which is for a list to weigh.
        let could_be_bits = matches!(letter, b'0' | b'1');
        return Some(Item {
            value: (*letter).into(),
            width: None,
            is_plainly_code: !letter.is_ascii_hexdigit(),
            could_be_bits,
        });
    }
    let number = word.trim_start_matches(['-', '+']).to_lowercase().replace('_', "");
    let (radix, rest) = [("0x", 16), ("0o", 8), ("0b", 2)]
        .into_iter()
        .find_map(|(prefix, radix)| Some((radix, number.strip_prefix(prefix)?)))
        .unwrap_or((10, &number));
    let (digits, suffix) =
        rest.split_at(rest.find(|c: char| !c.is_digit(radix)).unwrap_or(rest.len()));
    let value = i128::from_str_radix(digits, radix).ok()?;
    let width = sized(suffix).or(width_of_type(cast));
    let could_be_octal = radix == 10 && digits.starts_with('0') && value > 7;
    (!could_be_octal && (sized(suffix).is_some() || suffix.chars().all(|c| "ul".contains(c)))).then(
        || Item {
            value: if word.starts_with('-') { -value } else { value },
            width,
            is_plainly_code: radix == 16 || !suffix.is_empty(),
            could_be_bits: radix != 16
                && !word.starts_with('-')
                && digits.chars().all(|c| "01".contains(c)),
        },
    )
}

pub fn identifiers(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// In bytes. A name with its size in it counts first, since a variable may be called `byte`.
pub fn width_of_type(code: &str) -> Option<usize> {
    let named = |word: &str| match word {
        "short" | "ushort" | "WORD" => Some(2),
        "DWORD" => Some(4),
        _ => [word, &word.to_lowercase()].iter().any(|word| ONE_BYTE.contains(word)).then_some(1),
    };
    identifiers(code).find_map(sized).or_else(|| identifiers(code).find_map(named))
}

/// `uint16_t`, `u16`, `Int16Array` and their kin.
fn sized(word: &str) -> Option<usize> {
    let word = word.to_lowercase();
    let word = word.trim_start_matches('_').trim_end_matches("_t").trim_end_matches("array");
    let (kind, bits) = word.split_at(word.find(|c: char| c.is_ascii_digit())?);
    let width = ["8", "16", "32", "64"].iter().position(|size| *size == bits)?;
    ["u", "i", "s", "int", "uint", "sint", "quint", "guint"].contains(&kind).then_some(1 << width)
}

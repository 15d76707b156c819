//! The names of standard CRCs, in any case and punctuation.

use super::error::{Error, Fault};
use super::symbols;
use crate::crc::{CATALOGUE, Standard};
use crate::text::listed;

const MOST_NEAR_MISSES: usize = 8;

/// Other names of one algorithm, most of them from Greg Cook's catalogue.
#[rustfmt::skip]
const ALIASES: &[(&str, &[&str])] = &[
    ("CRC-4/G-704", &["CRC-4/ITU"]),
    ("CRC-5/EPC-C1G2", &["CRC-5/EPC"]),
    ("CRC-5/G-704", &["CRC-5/ITU"]),
    ("CRC-6/G-704", &["CRC-6/ITU"]),
    ("CRC-8/I-432-1", &["CRC-8/ITU"]),
    ("CRC-8/MAXIM-DOW", &["CRC-8/MAXIM", "DOW-CRC"]),
    ("CRC-8/TECH-3250", &["CRC-8/AES", "CRC-8/EBU"]),
    ("CRC-12/UMTS", &["CRC-12/3GPP"]),
    ("CRC-16/ARC", &["CRC-16/LHA"]),
    ("CRC-16/GENIBUS", &["CRC-16/DARC", "CRC-16/EPC", "CRC-16/I-CODE"]),
    ("CRC-16/IBM-3740", &["CRC-16/CCITT-FALSE", "CRC-16/AUTOSAR"]),
    ("CRC-16/IBM-SDLC", &["CRC-16/X-25", "CRC-16/ISO-HDLC", "CRC-B"]),
    ("CRC-16/ISO-IEC-14443-3-A", &["CRC-A"]),
    ("CRC-16/KERMIT", &["CRC-16/CCITT-TRUE", "CRC-16/BLUETOOTH"]),
    ("CRC-16/MAXIM-DOW", &["CRC-16/MAXIM"]),
    ("CRC-16/SPI-FUJITSU", &["CRC-16/AUG-CCITT"]),
    ("CRC-16/UMTS", &["CRC-16/BUYPASS", "CRC-16/VERIFONE"]),
    ("CRC-16/XMODEM", &["CRC-16/ZMODEM", "CRC-16/ACORN", "CRC-16/LTE"]),
    ("CRC-32/AIXM", &["CRC-32Q"]),
    ("CRC-32/BASE91-D", &["CRC-32D"]),
    ("CRC-32/BZIP2", &["CRC-32/AAL5", "CRC-32/DECT-B"]),
    ("CRC-32/CKSUM", &["CRC-32/POSIX"]),
    ("CRC-32/ISCSI", &["CRC-32C", "CRC-32/CASTAGNOLI"]),
    ("CRC-32/ISO-HDLC", &["CRC-32", "CRC-32/IEEE", "CRC-32/ADCCP", "CRC-32/XZ", "PKZIP", "Ethernet", "zlib"]),
    ("CRC-64/XZ", &["CRC-64/GO-ECMA"]),
];

/// Names that people use for several algorithms.
#[rustfmt::skip]
const SHARED: &[(&[&str], &[&str])] = &[
    (&["CRC-16/CCITT", "CRC-CCITT"], &["CRC-16/IBM-3740", "CRC-16/IBM-SDLC", "CRC-16/KERMIT", "CRC-16/SPI-FUJITSU", "CRC-16/XMODEM"]),
    (&["CRC-16/IBM", "CRC-16/ANSI", "CRC-IBM"], &["CRC-16/ARC", "CRC-16/MODBUS", "CRC-16/UMTS"]),
];

/// The catalogue's name first, then every other name that may mean this standard.
fn names(standard: &'static Standard) -> impl Iterator<Item = &'static str> {
    let own =
        ALIASES.iter().filter(|(name, _)| *name == standard.name).flat_map(|(_, aliases)| *aliases);
    let shared = SHARED
        .iter()
        .filter(|(_, meanings)| meanings.contains(&standard.name))
        .flat_map(|(names, _)| *names);
    std::iter::once(standard.name).chain(own.chain(shared).copied())
}

fn plain(name: &str) -> String {
    let letters = symbols::fold(name).into_iter().map(|symbol| symbol.c);
    letters
        .filter(|c| c.is_alphanumeric() || "+^".contains(*c))
        .flat_map(char::to_lowercase)
        .collect()
}

fn having(fits: impl Fn(&str) -> bool) -> Vec<&'static Standard> {
    CATALOGUE.iter().filter(|standard| names(standard).any(&fits)).collect()
}

/// Everything that `text` names: in full, or by what stands before or after the slash.
pub(super) fn meanings(text: &str) -> Vec<&'static Standard> {
    if text.len() > 200 {
        return Vec::new();
    }
    let wanted = plain(text);
    let in_full = having(|name| plain(name) == wanted);
    if !in_full.is_empty() {
        return in_full;
    }
    having(|name| name.split('/').any(|part| plain(part) == wanted))
}

/// The standards with `text` in a name or in their polynomial, those that it names first.
pub(crate) fn search_standards(text: &str) -> Vec<&'static Standard> {
    let (wanted, named) = (plain(text), meanings(text));
    let has_it = |standard: &&'static Standard| {
        let polynomial = standard.polynomial().hex();
        names(standard).any(|name| plain(name).contains(&wanted))
            || wanted.starts_with("0x") && polynomial.starts_with(&wanted)
    };
    let others = CATALOGUE.iter().filter(has_it).filter(|standard| !named.contains(standard));
    named.iter().copied().chain(others).collect()
}

pub(crate) fn read_standard(text: &str) -> Result<&'static Standard, Error> {
    match meanings(text).as_slice() {
        [standard] => Ok(standard),
        several => Err(Error::new(text, unsettled(text, several))),
    }
}

pub(super) fn unsettled(text: &str, meanings: &[&'static Standard]) -> Fault {
    let list = |standards: &[&Standard]| {
        listed(&standards.iter().map(|standard| standard.name).collect::<Vec<&str>>(), "or")
    };
    let (cause, fix) = match (meanings, near_misses(text).as_slice()) {
        ([], []) => {
            ("no standard has this name", "run 'crc-tutor standard' for the list".to_owned())
        }
        ([], near) => ("no standard has this name", format!("did you mean {}?", list(near))),
        (several, _) => {
            ("this name is used for several standards", format!("write {}", list(several)))
        }
    };
    Fault::new(0..text.len(), cause, fix)
}

fn near_misses(text: &str) -> Vec<&'static Standard> {
    let wanted = plain(&crate::text::shortened(text, 40));
    let distance = |standard: &'static Standard| {
        let spellings = names(standard)
            .flat_map(|name| [name, name.rsplit('/').next().unwrap_or(name)])
            .map(plain);
        let apart = |name: String| {
            if wanted.len() > 2 && name.contains(&wanted) {
                1
            } else {
                strsim::damerau_levenshtein(&name, &wanted)
            }
        };
        spellings.map(apart).min().unwrap_or(usize::MAX)
    };
    let nearest = CATALOGUE.iter().map(distance).min().unwrap_or(0).min(wanted.len() / 3);
    CATALOGUE
        .iter()
        .filter(|standard| distance(standard) <= nearest)
        .take(MOST_NEAR_MISSES)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::read_key;

    #[test]
    fn every_name_and_alias_is_read_in_any_case_and_punctuation() {
        let own_names = CATALOGUE.iter().map(|standard| (standard.name, standard.name));
        let aliases =
            ALIASES.iter().flat_map(|(name, aliases)| aliases.iter().map(|alias| (*alias, *name)));
        let short = [
            ("MODBUS", "CRC-16/MODBUS"),
            ("XMODEM", "CRC-16/XMODEM"),
            ("X.25", "CRC-16/IBM-SDLC"),
            ("ＣＲＣ–３２", "CRC-32/ISO-HDLC"),
        ];
        for (typed, name) in own_names.chain(aliases).chain(short) {
            for typed in [typed.to_owned(), typed.to_lowercase().replace(['-', '/'], "_")] {
                assert_eq!(
                    read_standard(&typed).map(|standard| standard.name),
                    Ok(name),
                    "{typed}"
                );
            }
        }
    }

    #[test]
    fn doubtful_names_list_their_candidates() {
        for (typed, candidates) in [
            ("CRC-16-CCITT", &["CRC-16/KERMIT", "CRC-16/XMODEM", "CRC-16/IBM-3740"][..]),
            ("CRC-16", &["CRC-16/ARC", "CRC-16/MODBUS"]),
            ("usb", &["CRC-5/USB", "CRC-16/USB"]),
            ("modbsu", &["CRC-16/MODBUS"]),
            ("CRC-32/MPEG", &["CRC-32/MPEG-2"]),
            ("nonsense", &["crc-tutor standard"]),
        ] {
            let error = read_standard(typed).unwrap_err();
            assert!(candidates.iter().all(|name| error.fix().contains(name)), "{error}");
        }
    }

    #[test]
    fn a_name_as_a_key_is_its_polynomial() {
        assert_eq!(read_key("crc32"), read_key("0x104C11DB7"));
        assert_eq!(read_key("CRC-16-CCITT"), read_key("0x11021"));
        assert!(read_key("CRC-8").unwrap_err().fix().contains("CRC-8/SMBUS"));
        assert!(read_key("CRC-32/MPEG").unwrap_err().fix().contains("CRC-32/MPEG-2"));
        assert!(read_key("x25").unwrap_err().fix().contains("x^25"));
    }
}

//! The names of standard CRCs, in any case and punctuation.

use std::collections::BTreeSet;

use super::aliases::{ALIASES, RARE_ALIASES, SHARED};
use super::error::{Error, Fault};
use super::{parameters, symbols};
use crate::crc::{CATALOGUE, Standard, Word};
use crate::text::listed;

const UNKNOWN: &str = "no standard has this name";

const MOST_NEAR_MISSES: usize = 8;

/// The catalogue's name first, then every other name that may mean this standard.
fn names(standard: &'static Standard) -> impl Iterator<Item = &'static str> {
    let own = ALIASES.iter().chain(RARE_ALIASES).filter(|(name, _)| *name == standard.name);
    let shared = SHARED.iter().filter(|(_, meanings)| meanings.contains(&standard.name));
    let others = own.flat_map(|(_, aliases)| *aliases).chain(shared.flat_map(|(names, _)| *names));
    std::iter::once(standard.name).chain(others.copied())
}

/// What people call a standard when they do not use the catalogue's name.
pub(crate) fn everyday_name(standard: &Standard) -> Option<&'static str> {
    let (_, aliases) = ALIASES.iter().find(|(name, _)| *name == standard.name)?;
    aliases.first().copied()
}

/// The names that a shell may offer: each means one standard, and needs no quotes.
pub(crate) fn names_to_complete() -> Vec<&'static str> {
    let short = CATALOGUE.iter().filter_map(|standard| standard.name.rsplit('/').next());
    let short = short.filter(|name| name.starts_with(char::is_alphabetic));
    let all = CATALOGUE.iter().flat_map(names).chain(short);
    let fit: BTreeSet<&str> =
        all.filter(|name| !name.contains(' ') && meanings(name).len() == 1).collect();
    fit.into_iter().collect()
}

/// One of the tutor's own names, without its case and its punctuation.
fn plain(name: &str) -> String {
    let kept = name.chars().filter(|c| c.is_alphanumeric() || "+^".contains(*c));
    kept.flat_map(char::to_lowercase).collect()
}

/// The same for a name that a person wrote, perhaps in LaTeX or with Unicode signs.
fn plain_typed(text: &str) -> String {
    plain(&symbols::spelling(&symbols::fold(text)))
}

fn having(fits: impl Fn(&str) -> bool) -> Vec<&'static Standard> {
    CATALOGUE.iter().filter(|standard| names(standard).any(&fits)).collect()
}

/// Everything that `text` names: in full, or by what stands before or after the slash.
pub(crate) fn meanings(text: &str) -> Vec<&'static Standard> {
    if text.len() > 200 {
        return Vec::new();
    }
    let wanted = plain_typed(text);
    let in_full = having(|name| plain(name) == wanted);
    if !in_full.is_empty() {
        return in_full;
    }
    let has_part = |name: &str| name.split('/').any(|part| plain(part) == wanted);
    let is_rare = |name: &str| RARE_ALIASES.iter().any(|(_, aliases)| aliases.contains(&name));
    let common = having(|name| has_part(name) && !is_rare(name));
    if common.is_empty() { having(has_part) } else { common }
}

/// The standards that have `text` in a name, or as their polynomial in either direction. Exact
/// names come first.
pub(crate) fn search_standards(text: &str) -> Vec<&'static Standard> {
    let (wanted, named) = (plain_typed(text), meanings(text));
    let has_it = |standard: &&'static Standard| {
        let forms = [standard.polynomial(), standard.polynomial().reflected()].map(Word::hex);
        names(standard).any(|name| plain(name).contains(&wanted))
            || wanted.starts_with("0x") && forms[0].starts_with(&wanted)
            || forms.iter().any(|form| {
                wanted.len() > 3 && form.trim_start_matches("0x") == wanted.trim_start_matches("0x")
            })
    };
    let others = CATALOGUE.iter().filter(has_it).filter(|standard| !named.contains(standard));
    named.iter().copied().chain(others).collect()
}

/// A standard's name, or a CRC's own parameters.
pub(crate) fn read_standard(text: &str) -> Result<Standard, Error> {
    let standard = match meanings(text).as_slice() {
        _ if text.contains('=') => parameters::read(text),
        [] if text.contains(':') => parameters::read(text),
        [standard] => Ok(standard.under_the_name(|name| plain(name) == plain_typed(text))),
        several => Err(unsettled(text, several)),
    };
    standard.map_err(|fault| Error::new(text, fault))
}

pub(super) fn unsettled(text: &str, meanings: &[&'static Standard]) -> Fault {
    let has_hex = text.to_lowercase().contains("0x") && !text.contains('(');
    let (cause, fix) = if !meanings.is_empty() {
        let each = |standard: &&Standard| {
            format!("{} (poly {})", standard.name, standard.polynomial().hex())
        };
        let choices = listed(&Vec::from_iter(meanings.iter().map(each)), "or");
        ("this name is used for several standards", format!("write {choices}"))
    } else if text.contains('+') || has_hex {
        let example = "width=16 poly=0x8005 init=0xffff refin=true refout=true";
        ("a polynomial is not yet a standard", format!("give its parameters, as in \"{example}\""))
    } else {
        let fix = match near_misses(text).as_slice() {
            [] => {
                let fault =
                    Fault::new(0..text.len(), UNKNOWN, "for the list, run: crc-tutor standard");
                return fault.or_in_a_form("for the list, choose Real CRCs in the menu");
            }
            near => format!("did you mean {}?", listed(near, "or")),
        };
        (UNKNOWN, fix)
    };
    Fault::new(0..text.len(), cause, fix)
}

fn near_misses(text: &str) -> Vec<&'static str> {
    let wanted = plain_typed(&crate::text::shortened(text, 40));
    let apart = |name: String| {
        let is_a_part = wanted.len() > 2 && name.contains(&wanted);
        if is_a_part { 1 } else { strsim::damerau_levenshtein(&name, &wanted) }
    };
    let distance = |standard: &'static Standard| {
        let spellings =
            names(standard).flat_map(|name| [name, name.rsplit('/').next().unwrap_or(name)]);
        spellings.map(plain).map(apart).min().unwrap_or(usize::MAX)
    };
    let nearest = CATALOGUE.iter().map(distance).min().unwrap_or(0).min(wanted.len() / 3);
    let near = CATALOGUE.iter().filter(|standard| distance(standard) <= nearest);
    near.map(|standard| standard.name).take(MOST_NEAR_MISSES).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::read_key;

    #[test]
    fn every_name_and_alias_is_read_in_any_case_and_punctuation() {
        let own_names = CATALOGUE.iter().map(|standard| (standard.name, standard.name));
        let aliases = ALIASES
            .iter()
            .chain(RARE_ALIASES)
            .flat_map(|(name, aliases)| aliases.iter().map(|alias| (*alias, *name)));
        let short = [
            ("MODBUS", "CRC-16/MODBUS"),
            ("XMODEM", "CRC-16/XMODEM"),
            ("NVME", "CRC-64/NVME"),
            ("EPC-C1G2", "CRC-5/EPC-C1G2"),
            ("V-42", "CRC-32/ISO-HDLC"),
            ("X.25", "CRC-16/IBM-SDLC"),
            ("ＣＲＣ–３２", "CRC-32/ISO-HDLC"),
            (r"\text{CRC-32}", "CRC-32/ISO-HDLC"),
            (r"$\mathrm{CRC}$-32", "CRC-32/ISO-HDLC"),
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
            ("CRC-8, polynomial 0x31, initialisation 0xFF", &["width=16 poly="]),
        ] {
            let error = read_standard(typed).unwrap_err();
            assert!(candidates.iter().all(|name| error.fix().contains(name)), "{error}");
        }
    }

    #[test]
    fn a_search_finds_a_reversed_polynomial() {
        for typed in ["a001", "0xA001", "8005"] {
            assert!(
                search_standards(typed).iter().any(|standard| standard.name == "CRC-16/MODBUS"),
                "{typed}"
            );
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

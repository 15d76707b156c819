//! What the environment says about the terminal.

use crate::text::Charset;

/// Why standard output cannot show the tutor, if it cannot.
#[derive(Clone, Copy, PartialEq, Eq, Debug, thiserror::Error)]
#[cfg_attr(target_family = "wasm", expect(dead_code, reason = "a page always has a screen"))]
pub enum NoScreen {
    #[error("this command is interactive, and its output is not a terminal")]
    Redirected,
    #[error("this command is interactive as it stands, so it has nothing for --output")]
    ToFile,
    #[error(
        "TERM=dumb says that this terminal cannot move its cursor; to step through, use another terminal or set TERM to xterm"
    )]
    Dumb,
}

#[cfg(not(target_family = "wasm"))]
pub fn screen() -> Result<(), NoScreen> {
    match std::io::IsTerminal::is_terminal(&std::io::stdout()) {
        false => Err(NoScreen::Redirected),
        true if variable("TERM").is_some_and(|name| name == "dumb") => Err(NoScreen::Dumb),
        true => Ok(()),
    }
}

/// An empty variable counts as unset.
pub fn variable(name: &str) -> Option<String> {
    let value = std::env::var_os(name).filter(|value| !value.is_empty())?;
    Some(value.to_string_lossy().into_owned())
}

/// The first variable that is set decides, as in POSIX.
pub fn locale(variable: impl Fn(&str) -> Option<String>) -> Option<String> {
    ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable)
}

/// Unicode symbols are used unless the terminal or the locale is known to lack them. A locale that
/// names no character set is no such sign.
pub fn charset(variable: impl Fn(&str) -> Option<String>) -> Charset {
    let locale = locale(&variable).unwrap_or_default().to_lowercase().replace('-', "");
    let is_older = ["c", "posix"].contains(&&*locale) || locale.ends_with("@euro");
    let is_another = !locale.contains("utf8") && (is_older || locale.contains('.'));
    // The Linux console speaks UTF-8, but its fonts lack ⊕ and most of the raised digits.
    let lacks_symbols =
        variable("TERM").is_some_and(|name| name.split('-').next() == Some("linux"));
    if is_another || lacks_symbols { Charset::Ascii } else { Charset::Unicode }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn symbols_are_used_unless_the_locale_or_the_console_speaks_against_them() {
        use Charset::*;
        for (set, expected) in [
            ("", Unicode),
            ("LANG=C", Ascii),
            ("LANG=POSIX", Ascii),
            ("LANG=ru_RU.KOI8-R", Ascii),
            ("LANG=de_DE@euro", Ascii),
            ("LANG=C.UTF-8", Unicode),
            ("LANG=en_IN", Unicode),
            ("LANG=sr_RS@latin", Unicode),
            ("LANG=de_DE.UTF-8@euro", Unicode),
            ("LANG=C.UTF-8 TERM=linux", Ascii),
            ("TERM=linux-16color", Ascii),
            ("LANG=sr_RS.utf8@latin", Unicode),
            ("LANG=C LC_CTYPE=UTF-8", Unicode),
            ("LANG=en_US.UTF-8 LC_CTYPE=en_US.UTF-8 LC_ALL=C", Ascii),
        ] {
            let variable = |name: &str| {
                set.split(' ')
                    .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            };
            assert_eq!(charset(variable), expected, "{set}");
        }
    }
}

use crate::text::Charset;
use crate::{crc, notation};

/// Why a command could not do its work.
#[derive(Debug)]
pub enum Failure {
    /// Which argument or file, and what is wrong with its text.
    Notation(String, notation::Error),
    Other(String),
}

impl Failure {
    pub fn report(&self, charset: Charset) -> String {
        match self {
            Self::Notation(source, error) => format!("{source}: {}", error.report(charset)),
            Self::Other(message) => charset.spell(message).into_owned(),
        }
    }

    pub fn in_argument(name: &str) -> impl FnOnce(notation::Error) -> Self {
        move |error| Self::Notation(name.to_owned(), error)
    }
}

impl From<crc::Error> for Failure {
    fn from(error: crc::Error) -> Self {
        Self::Other(error.to_string())
    }
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Other(message)
    }
}

impl From<&str> for Failure {
    fn from(message: &str) -> Self {
        Self::Other(message.to_owned())
    }
}

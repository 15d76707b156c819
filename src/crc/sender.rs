use super::{Bits, Division, Key};

/// The sender's work: append k-1 zeros, divide, and put the remainder in their place.
#[derive(Clone, Debug)]
pub struct Encoding {
    data: Bits,
    division: Division,
    codeword: Bits,
}

impl Encoding {
    /// Encodes `data` with `key`.
    pub fn new(data: Bits, key: Key) -> Self {
        let division = Division::new(data.followed_by(&Bits::zeros(key.degree())), key);
        let codeword = data.followed_by(&division.remainder());
        Self { data, division, codeword }
    }

    /// The data, as given.
    pub fn data(&self) -> &Bits {
        &self.data
    }

    /// The division of the data and its appended zeros.
    pub fn division(&self) -> &Division {
        &self.division
    }

    /// The data followed by the remainder.
    pub fn codeword(&self) -> Bits {
        self.codeword.clone()
    }
}

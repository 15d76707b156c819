//! Which end of a bit string stands for the highest power.

use super::Quantity;
use super::value::{Notation, Value};

/// How a question writes its bits. The arithmetic always has the highest power first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Order {
    #[default]
    HighFirst,
    LowFirst,
}

impl Order {
    pub fn low_first_if(is_low_first: bool) -> Self {
        if is_low_first { Self::LowFirst } else { Self::HighFirst }
    }

    pub fn other(self) -> Self {
        Self::low_first_if(self == Self::HighFirst)
    }

    /// A polynomial names its powers and a hex or octal key is a number, so those have no order.
    pub(super) fn read(self, value: Value, quantity: Quantity) -> Value {
        match value.notation {
            Notation::Polynomial => value,
            Notation::Hex(_) | Notation::Octal if quantity == Quantity::Key => value,
            _ if self == Self::HighFirst => value,
            _ => Value { bits: value.bits.iter().rev().collect(), ..value },
        }
    }
}

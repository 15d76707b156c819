//! The mistakes that the tutor can name.

pub mod diagnosis;
pub mod explain;
pub(super) mod reading_off;
#[cfg(test)]
mod tests;
pub(super) mod wrong_division;

use crate::crc::Key;
use crate::notation::Order;
use crate::text::count;

/// A misunderstanding or a slip that gives a wrong answer. Progress files hold these names.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub enum Mistake {
    NoZerosAppended,
    TooFewZeros,
    TooManyZeros,
    ZeroBytesAppended,
    ComparedSizes,
    KeyUnderLeadingZero,
    ZerosUnderLeadingOne,
    KeyMiscopied,
    OrdinarySubtraction,
    OrForXor,
    AndForXor,
    XorSlip,
    WrongBitPulled,
    StoppedEarly,
    LeadingZerosDropped,
    ExtraLeadingZero,
    QuotientGiven,
    WrongQuotient,
    Miscopied,
    NotTheCodeword,
    ZerosLeftIn,
    WrongVerdict,
    ZerosAtTheReceiver,
    OrdinaryQuotient,
    #[serde(rename = "other-bit-order")]
    OtherOrder,
    NotTurnedBack,
    RealStandard,
}

/// How a mistake is named and put right.
pub struct Description {
    /// The name in JSON, which scripts rely on.
    pub id: &'static str,
    /// What went wrong. It must not read as advice.
    pub name: &'static str,
    /// What the student did, to follow "you" or "you may have".
    pub deed: &'static str,
    /// What to do instead, in a sentence.
    pub rule: &'static str,
}

impl Description {
    /// The rule with this key's own number in place of k-1.
    pub fn rule_for(&self, key: Key) -> String {
        let (bits, zeros) = (count(key.degree(), "bit"), count(key.degree(), "zero"));
        self.rule.replace("k-1 bits", &bits).replace("k-1 zeros", &zeros)
    }
}

impl Mistake {
    #[rustfmt::skip]
    pub fn description(self) -> Description {
        use Mistake::*;
        const ZEROS: &str = "Append k-1 zeros: one fewer than the key has bits.";
        const XOR: &str = "In XOR, equal bits give 0 and different bits give 1.";
        let (id, name, deed, rule) = match self {
            NoZerosAppended => ("no-zeros-appended", "No zeros appended", "appended no zeros", ZEROS),
            TooFewZeros => ("too-few-zeros", "Too few zeros appended", "appended one zero too few", ZEROS),
            TooManyZeros => ("too-many-zeros", "Too many zeros appended", "appended one zero too many", ZEROS),
            ZeroBytesAppended => ("zero-bytes-appended", "Whole bytes of zeros appended", "appended whole bytes of zeros", ZEROS),
            ComparedSizes => ("compared-sizes", "Sizes compared by mistake", "used the key only where the window was at least as large", "Use the key under every leading 1, even if the key is the larger number."),
            KeyUnderLeadingZero => ("key-under-leading-zero", "Key wrongly used under a leading 0", "used the key in every row", "Under a leading 0, write 0 and XOR with all zeros."),
            ZerosUnderLeadingOne => ("zeros-under-leading-one", "Key wrongly left out under a leading 1", "left the key out under a leading 1", "Under a leading 1, write 1 and XOR with the key."),
            KeyMiscopied => ("key-miscopied", "Divisor miscopied", "miscopied the key", "The divisor is always the whole key, or all zeros."),
            OrdinarySubtraction => ("ordinary-subtraction", "Ordinary subtraction used instead of XOR", "subtracted with borrows", "XOR each column by itself, with no borrow."),
            OrForXor => ("or-for-xor", "OR used instead of XOR", "used OR instead of XOR", "Use XOR, in which two 1s give 0."),
            AndForXor => ("and-for-xor", "AND used instead of XOR", "used AND instead of XOR", "Use XOR, in which equal bits give 0 and different bits give 1."),
            XorSlip => ("xor-slip", "A slip in the XOR", "slipped in an XOR", XOR),
            WrongBitPulled => ("wrong-bit-pulled", "Wrong bit pulled down", "pulled down the wrong bit", "Take the dividend's next bit, straight above the empty place."),
            StoppedEarly => ("stopped-early", "Stopped too early", "stopped before the last row", "Go on until the dividend's last bit has been pulled down, and finish that row too."),
            LeadingZerosDropped => ("leading-zeros-dropped", "Leading zeros dropped", "dropped the remainder's leading zeros", "Write all k-1 bits of the remainder, leading zeros included."),
            ExtraLeadingZero => ("extra-leading-zero", "Too many leading zeros", "kept too many leading zeros", "Keep only the last k-1 bits of the last result."),
            QuotientGiven => ("quotient-given", "Quotient given instead of the remainder", "answered with the quotient", "Give the remainder, which is at the bottom of the division."),
            WrongQuotient => ("wrong-quotient", "Quotient written wrongly", "miscopied the quotient", "The quotient has a 1 for each row that uses the key, and a 0 for each row that does not."),
            Miscopied => ("miscopied", "Bits miscopied", "miscopied the last result", "Copy the remainder from the last result again."),
            NotTheCodeword => ("not-the-codeword", "Codeword put together wrongly", "joined the wrong parts", "A codeword is the data, followed by the remainder."),
            ZerosLeftIn => ("zeros-left-in", "Appended zeros left in the codeword", "left the appended zeros in the codeword", "The remainder takes the place of the appended zeros."),
            ZerosAtTheReceiver => ("zeros-at-the-receiver", "Zeros wrongly appended at the receiver", "appended zeros to the received word", "Divide the received word as it is, because its check bits stand where the zeros stood."),
            OrdinaryQuotient => ("ordinary-quotient", "Quotient of ordinary division given", "divided as with whole numbers, and answered with the quotient", "Divide with XOR, and give the remainder."),
            OtherOrder => ("other-bit-order", "Bits read in the other order", "read the bits from their other end", "Books differ on which end is the highest power."),
            NotTurnedBack => ("not-turned-back", "Result not turned back", "copied the result straight from the board", "The board has the highest power first, so turn its result round."),
            RealStandard => ("real-standard", "A real standard's value given instead", "used a calculator or a library", "A standard adds steps to the plain division; Real CRCs in the tutor's menu shows them."),
            WrongVerdict => ("wrong-verdict", "Accept and reject mixed up", "mixed up the two verdicts", "Accept if the remainder is zero, and reject if it is not."),
        };
        Description { id, name, deed, rule }
    }

    /// The description for an answer that is written in `order`. With the lowest power first, the
    /// board's leading zeros stand at the end.
    pub fn description_in(self, order: Order) -> Description {
        let usual = self.description();
        let rule = "The remainder has exactly k-1 bits, even if it starts or ends with 0.";
        match (self, order) {
            (Self::LeadingZerosDropped, Order::LowFirst) => Description {
                name: "Zeros dropped",
                deed: "dropped some of the remainder's zeros",
                rule,
                ..usual
            },
            (Self::ExtraLeadingZero, Order::LowFirst) => Description {
                name: "Too many zeros written",
                deed: "kept too many zeros",
                rule,
                ..usual
            },
            _ => usual,
        }
    }
}

//! The mistakes that the tutor can name.

pub mod diagnosis;
pub mod explain;
#[cfg(test)]
mod tests;
pub(super) mod wrong_division;

/// A misunderstanding or a slip that gives a wrong answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mistake {
    NoZerosAppended,
    TooFewZeros,
    TooManyZeros,
    ComparedSizes,
    KeyUnderLeadingZero,
    ZerosUnderLeadingOne,
    OrdinarySubtraction,
    OrForXor,
    AndForXor,
    XorSlip,
    WrongBitPulled,
    LeadingZerosDropped,
    ExtraLeadingZero,
    QuotientGiven,
    Miscopied,
    NotTheCodeword,
    ZerosLeftIn,
    WrongVerdict,
    ZerosAtTheReceiver,
    OrdinaryQuotient,
    OtherOrder,
    NotTurnedBack,
    RealStandard,
}

/// How a mistake is named and put right.
pub struct Description {
    /// The name in JSON, which scripts rely on.
    pub id: &'static str,
    pub name: &'static str,
    /// What the student did, to follow "if you".
    pub deed: &'static str,
    /// What to do instead, in a sentence.
    pub rule: &'static str,
}

impl Mistake {
    #[rustfmt::skip]
    pub fn description(self) -> Description {
        use Mistake::*;
        const ZEROS: &str = "Append k-1 zeros: one fewer than the key has bits.";
        const XOR: &str = "In XOR, equal bits give 0 and different bits give 1.";
        let (id, name, deed, rule) = match self {
            NoZerosAppended => ("no-zeros-appended", "No zeros appended", "append no zeros", ZEROS),
            TooFewZeros => ("too-few-zeros", "Too few zeros appended", "append one zero too few", ZEROS),
            TooManyZeros => ("too-many-zeros", "Too many zeros appended", "append one zero too many", ZEROS),
            ComparedSizes => ("compared-sizes", "Sizes compared", "use the key only where the window is at least as large", "Only the lead bit decides: under a 1 the key goes in, even if it is the larger number."),
            KeyUnderLeadingZero => ("key-under-leading-zero", "XOR with the key under a leading 0", "use the key in every row", "Under a leading 0, write 0 and XOR with all zeros."),
            ZerosUnderLeadingOne => ("zeros-under-leading-one", "The key left out under a leading 1", "leave the key out under a leading 1", "Under a leading 1, write 1 and XOR with the key."),
            OrdinarySubtraction => ("ordinary-subtraction", "Ordinary subtraction", "subtract with borrows", "Modulo 2 there is no borrow: XOR each column by itself."),
            OrForXor => ("or-for-xor", "OR in place of XOR", "use OR in place of XOR", "Two 1s give 0 in XOR, where OR gives 1."),
            AndForXor => ("and-for-xor", "AND in place of XOR", "use AND in place of XOR", XOR),
            XorSlip => ("xor-slip", "A slip in the XOR", "slip in an XOR", XOR),
            WrongBitPulled => ("wrong-bit-pulled", "The wrong bit pulled down", "pull down the wrong bit", "Take the dividend's bit straight above the empty place."),
            LeadingZerosDropped => ("leading-zeros-dropped", "Leading zeros dropped", "drop the remainder's leading zeros", "The remainder always has k-1 bits, leading zeros included."),
            ExtraLeadingZero => ("extra-leading-zero", "An extra leading zero", "keep the whole of the last result", "Drop the last result's leading 0: the remainder has k-1 bits."),
            QuotientGiven => ("quotient-given", "The quotient given", "give the quotient", "A CRC uses the remainder, at the bottom, not the quotient at the top."),
            Miscopied => ("miscopied", "Bits miscopied", "miscopy the last result", "Read them off the last result again."),
            NotTheCodeword => ("not-the-codeword", "Not the codeword", "join the wrong parts", "A codeword is the data, followed by the remainder."),
            ZerosLeftIn => ("zeros-left-in", "The appended zeros left in", "leave the appended zeros in the codeword", "The remainder takes the place of the appended zeros."),
            ZerosAtTheReceiver => ("zeros-at-the-receiver", "Zeros appended at the receiver", "append zeros to the received word", "The receiver divides the word as it is: the check bits stand where the zeros stood."),
            OrdinaryQuotient => ("ordinary-quotient", "The quotient of ordinary division", "divide as whole numbers and give the quotient", "A CRC is the remainder of a division by XOR."),
            OtherOrder => ("other-bit-order", "The other bit order", "read the bits from their other end", "Books differ on which end is the highest power."),
            NotTurnedBack => ("not-turned-back", "Not turned back", "copy the result straight from the board", "The board has the highest power first, so turn its result round."),
            RealStandard => ("real-standard", "A real standard's value", "use a calculator or a library", "A standard adds steps to the plain division; the standard command shows them."),
            WrongVerdict => ("wrong-verdict", "The wrong verdict", "mix up the two verdicts", "Accept if the remainder is zero, and reject if it is not."),
        };
        Description { id, name, deed, rule }
    }
}

//! A real frame: split off its CRC, work the CRC out again, and compare.

use super::receiver::verdict_name;
use super::{Narration, Slide, on_board, strip};
use crate::board::{Figure, Run, Strip};
use crate::crc::{ByteOrder, Computation, Packing, Verdict};
use crate::teaching::{FrameProblem, HasChannel};
use crate::text::{Role, count, dump, prose};

/// The frame's last bits, as bytes unless it was given as it is sent.
pub fn carried(frame: &FrameProblem) -> String {
    let check = frame.check();
    match check.computation.packing {
        Packing::InBytes => dump(&ByteOrder::HighFirst.bytes(check.carried), 8),
        Packing::AsSent => on_board(check.carried, 33),
    }
}

pub(super) fn split(frame: &FrameProblem) -> Slide<'_> {
    let (computation, carried_bits) = (&frame.check().computation, frame.check().carried);
    let Computation { standard, data, .. } = computation;
    let crc = Role::Remainder.on(carried(frame));
    let split = prose!["The last ", count(standard.width, "bit"), " are the CRC: ", crc, "."];
    let plan = format!(
        "The receiver works out the CRC of the rest as the sender did, with {}, and compares.",
        standard.name
    );
    let strips = [
        computation.has_bytes().then(|| Strip("Byte", vec![Run::Hex(data.as_slice())])),
        Some(strip("Data", Role::Plain, data)),
        Some(strip("Its CRC", Role::Remainder, carried_bits)),
    ];
    let brief = prose![split.clone(), " Work it out again."];
    Narration::new("Split the frame", vec![split, plan.into()], brief)
        .with_figure(Figure::Bytes(strips.into_iter().flatten().collect()))
}

pub(super) fn comparison(frame: &FrameProblem) -> Slide<'_> {
    let (check, computed) = (frame.check(), frame.check().computation.value());
    let strips = [
        Some(strip("Computed", Role::Strong, computed)),
        (check.as_sent != computed).then(|| strip("Reordered", Role::Strong, check.as_sent)),
        Some(strip("In frame", Role::Remainder, check.carried)),
    ];
    verdict(frame).with_figure(Figure::Strips(strips.into_iter().flatten().collect()))
}

pub fn verdict(frame: &FrameProblem) -> Narration {
    let check = frame.check();
    let (standard, value) = (check.computation.standard, check.computation.value());
    // Bits in the order sent are compared with the CRC in that order.
    let (computed, in_its_order) = match check.computation.packing {
        Packing::InBytes => (value.hex(), None),
        Packing::AsSent => {
            (on_board(check.as_sent, 33), Some(format!("{}, which is sent as ", value.hex())))
        }
    };
    let (computed, carried) = (Role::Strong.on(computed), Role::Remainder.on(carried(frame)));
    let of_the_data = prose!["The data's CRC is ", in_its_order, computed.clone()];
    let both = prose![of_the_data, ", and the frame carries ", carried.clone(), "."];
    let order = |order: ByteOrder| {
        if order == ByteOrder::LowFirst { "low byte first" } else { "high byte first" }
    };
    let (finding, brief) = match (check.is_accepted, check.found_order.map(order)) {
        (true, Some(order)) => (format!("That is the same value, {order}"), order),
        (true, None) => ("That is the same value".to_owned(), "the same value"),
        (false, Some(order)) => {
            let rule = standard.fixed_byte_order().and(standard.byte_order_in_use());
            let rule = rule.unwrap_or("The frame as given had the other order");
            let finding =
                format!("That is the right value with its bytes swapped, {order}. {rule}");
            (finding, "its bytes are swapped")
        }
        (false, None) => ("They differ".to_owned(), "they differ"),
    };
    let fate = if check.is_accepted { "accepts" } else { "rejects" };
    let narration = Narration::headed(
        verdict_name(frame.verdict()).into(),
        vec![both, format!("{finding}, so the receiver {fate} the frame.").into()],
        prose!["CRC ", computed, ", carried ", carried, format!(": {brief}.")],
    );
    let is_missed = frame.verdict() == Verdict::ErrorMissed;
    let is_unexplained =
        !check.is_accepted && check.found_order.is_none() && frame.word().flips.is_empty();
    narration
        .and(is_unexplained.then(|| super::standard::coverage(&check.computation.data)))
        .and(is_missed.then(|| prose!["Yet it was changed at ", frame.word().named_flips(6), "."]))
}

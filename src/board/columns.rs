//! Which columns are in view when not all of them fit.

use std::ops::Range;

/// One place across the page: a column, or a mark for the columns left out there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Slot {
    Column(usize),
    Gap(Range<usize>),
}

/// The columns in `runs`, with a gap wherever any of the `len` columns are left out.
pub(super) fn showing(len: usize, runs: impl IntoIterator<Item = Range<usize>>) -> Vec<Slot> {
    let mut slots = Vec::new();
    let mut shown = 0;
    for run in runs.into_iter().chain(std::iter::once(len..len)) {
        if run.start > shown {
            slots.push(Slot::Gap(shown..run.start));
        }
        shown = run.end;
        slots.extend(run.map(Slot::Column));
    }
    slots
}

/// At most `capacity` slots around `focus`. A focus too wide keeps both ends and loses its middle.
pub(super) fn following(len: usize, focus: Range<usize>, capacity: usize) -> Vec<Slot> {
    let capacity = capacity.max(5);
    let gaps = usize::from(focus.start > 0) + usize::from(focus.end < len);
    let run = |run: Range<usize>| showing(len, [run]);
    if len <= capacity {
        return run(0..len);
    }
    let Some(spare) = capacity.checked_sub(focus.len() + gaps) else {
        let kept = capacity - gaps - 1;
        let head = focus.start..focus.start + kept.div_ceil(2);
        return showing(len, [head, focus.end - kept / 2..focus.end]);
    };
    // Earlier rows lie to the left, so most of the spare room goes there.
    match focus.end + (spare / 4).min(3) {
        end if end < capacity => run(0..capacity - 1),
        end if end + 1 >= len && len + 1 - capacity <= focus.start => run(len + 1 - capacity..len),
        end => run(end + 2 - capacity..end),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ends_of_the_focus_are_always_in_view_and_the_rest_if_it_fits() {
        for (len, capacity) in (1..30).flat_map(|len| (5..20).map(move |capacity| (len, capacity)))
        {
            for focus in (0..len).flat_map(|start| (start + 1..=len).map(move |end| start..end)) {
                let slots = following(len, focus.clone(), capacity);
                let shown = |column| slots.contains(&Slot::Column(column));
                let case = format!("{len} {capacity} {focus:?} {slots:?}");
                assert!(slots.len() <= capacity && !shown(len), "{case}");
                assert!(shown(focus.start) && shown(focus.end - 1), "{case}");
                assert!(focus.len() + 2 > capacity || focus.clone().all(shown), "{case}");
            }
        }
    }
}

//! A scene's problem, and the steps of it that the scene shows.

use toml::{Spanned, Value};

use super::fields::{SceneFields, if_set, place};
use super::source::{Flaw, Source};
use crate::board::View;
use crate::notation::{self, GivenKey, Quantity};
use crate::teaching::{
    HasChannel, Pace, Place, PlainDivision, Problem, Side, Stage, TextbookProblem, real_problem,
};
use crate::text::listed;

/// Some steps of a problem, in one view.
#[derive(Clone, Debug)]
pub struct Excerpt {
    pub problem: Problem,
    pub start: Place,
    pub stop: Place,
    pub view: View,
    pub pace: Pace,
    pub(super) has_named_key: bool,
}

impl Excerpt {
    pub(super) fn read(
        spanned: &Spanned<SceneFields>,
        data: &Spanned<Value>,
        source: Source<'_>,
    ) -> Result<Self, Flaw> {
        let fields = spanned.get_ref();
        let (problem, has_named_key) = match (&fields.key, &fields.standard) {
            (Some(key), None) => {
                let key =
                    source.read("key", key, |text| notation::read_key_in(fields.order(), text))?;
                let is_named = !key.standards.is_empty();
                match if_set(&fields.divide) {
                    Some(_) => (plain(fields, data, key, source)?.into(), false),
                    None => (textbook(fields, data, key, source)?.into(), is_named),
                }
            }
            (None, Some(name)) => (standard(fields, data, name, source)?, false),
            (Some(_), Some(name)) => {
                let why = "a standard has its own key; give key or standard, not both";
                return Err(source.flaw(name.span(), why));
            }
            (None, None) => {
                let why = "this scene has no key; add one, as in key = \"1101\"";
                return Err(source.flaw(spanned.span(), why));
            }
        };
        let [start, stop] = ends(fields, &problem, source)?;
        let view = view(fields, source)?;
        let pace = Pace {
            fine: if_set(&fields.finer).is_some(),
            skip_zero_rows: if_set(&fields.skip_zero_rows).is_some(),
        };
        Ok(Self { problem, start, stop, view, pace: pace.in_view(view), has_named_key })
    }

    /// The problem whose first division has these steps, if they are a textbook's.
    pub(super) fn practice_problem(&self) -> Option<TextbookProblem> {
        let whole = self.problem.textbook()?.clone();
        Some(if self.start.stage == Stage::Receiver { whole.without_sender() } else { whole })
    }
}

fn ends(fields: &SceneFields, problem: &Problem, source: Source<'_>) -> Result<[Place; 2], Flaw> {
    let span = |field: &Option<Spanned<String>>, name: &str| {
        let read = |text: &Spanned<String>| {
            problem
                .steps_named(text.get_ref())
                .map_err(|why| source.flaw(text.span(), format!("{name}: {why}")))
        };
        field.as_ref().map(read).transpose()
    };
    if let Some(other) = fields.at.as_ref().and(place(&fields.start).or(place(&fields.stop))) {
        return Err(source.flaw(other, "at is both start and stop; give it alone"));
    }
    let at = span(&fields.at, "at")?;
    let is_practice = if_set(&fields.practice).is_some();
    let has_flips = problem.word().is_some_and(|word| !word.flips.is_empty());
    let usual_start =
        if is_practice && has_flips { Stage::Receiver.opening() } else { problem.start() };
    let start = span(&fields.start, "start")?.or(at).map_or(usual_start, |[first, _]| first);
    let runs_on = !is_practice && has_flips || start.stage == Stage::Channel;
    let usual_stop =
        problem.end_of(if runs_on { start.stage.max(Stage::Receiver) } else { start.stage });
    let stop = span(&fields.stop, "stop")?.or(at).map_or(usual_stop, |[_, last]| last);
    if let Some(field) = fields.stop.as_ref().filter(|_| stop < start) {
        return Err(source.flaw(field.span(), "stop: this comes before the scene's start"));
    }
    let one_division =
        start.stage == stop.stage && matches!(start.stage, Stage::Sender | Stage::Receiver);
    if let Some(place) = if_set(&fields.practice).filter(|_| !one_division) {
        let why =
            "practice covers one division: it starts and stops in the sender, or in the receiver";
        return Err(source.flaw(place, why));
    }
    Ok([start, stop])
}

fn textbook(
    fields: &SceneFields,
    data: &Spanned<Value>,
    key: GivenKey,
    source: Source<'_>,
) -> Result<TextbookProblem, Flaw> {
    let is_received = if_set(&fields.received).is_some();
    let field = if is_received { Quantity::Word(key.key) } else { Quantity::Data };
    let bits =
        source.read("data", data, |text| notation::read_bits_in(fields.order(), text, field))?;
    let side = Side::receiver_if(is_received);
    let mut textbook = source.read("data", data, |_| TextbookProblem::as_given(bits, key, side))?;
    damage(&mut textbook, fields, source)?;
    if let Some(place) = if_set(&fields.tamper) {
        let (channel, flips) = (textbook.channel(), textbook.channel().flips());
        let are_in_the_data = flips.within(0..channel.data_len()).len() == flips.len();
        if !channel.changes_a_codeword() || !are_in_the_data {
            let why = "tamper needs a codeword, and flips that all lie in its data";
            return Err(source.flaw(place, why));
        }
        textbook.tamper(0);
    }
    Ok(textbook)
}

fn damage(
    channel: &mut dyn HasChannel,
    fields: &SceneFields,
    source: Source<'_>,
) -> Result<(), Flaw> {
    let is_empty = |flips: &Spanned<Value>| flips.get_ref().as_array().is_some_and(Vec::is_empty);
    if let Some(flips) = fields.flips.as_ref().filter(|flips| !is_empty(flips)) {
        let positions = source.read("flips", flips, notation::read_positions)?;
        channel.set_flips(source.read("flips", flips, |_| channel.flips_at(&positions))?);
    }
    if let Some(error) = &fields.error {
        if fields.flips.is_some() {
            return Err(source.flaw(error.span(), "give flips or error, not both"));
        }
        channel.set_flips(source.read("error", error, |text| channel.flips_of_pattern(text))?);
    }
    Ok(())
}

fn plain(
    fields: &SceneFields,
    data: &Spanned<Value>,
    key: GivenKey,
    source: Source<'_>,
) -> Result<PlainDivision, Flaw> {
    if let Some(place) = fields.needing_a_channel() {
        return Err(source
            .flaw(place, "a plain division has no flips, error, tamper, received or practice"));
    }
    let dividend = source.read("data", data, |text| {
        notation::read_bits_in(fields.order(), text, Quantity::Word(key.key))
    })?;
    Ok(PlainDivision::new(dividend, key))
}

fn standard(
    fields: &SceneFields,
    data: &Spanned<Value>,
    name: &Spanned<String>,
    source: Source<'_>,
) -> Result<Problem, Flaw> {
    let is_frame = if_set(&fields.received).is_some();
    let switch = [&fields.tamper, &fields.practice, &fields.divide].into_iter().find_map(if_set);
    if let Some(place) = switch.or(fields.needing_a_channel().filter(|_| !is_frame)) {
        let why =
            "a standard has no tamper, practice or divide, and has flips only in a received frame";
        return Err(source.flaw(place, why));
    }
    let standard = notation::read_standard(name.get_ref())
        .map_err(|error| source.flaw(name.span(), format!("standard: {error}")))?;
    let (side, packing) = (Side::receiver_if(is_frame), fields.packing());
    let bits = source
        .read("data", data, |text| notation::read_bytes(text, side.wants(&standard, packing)))?;
    let mut problem = source.read("data", data, |_| real_problem(standard, bits, side, packing))?;
    if let Some(channel) = problem.channel_mut() {
        damage(channel, fields, source)?;
    }
    Ok(problem)
}

fn view(fields: &SceneFields, source: Source<'_>) -> Result<View, Flaw> {
    let Some(name) = &fields.view else {
        return Ok(View::Bits);
    };
    let why = match View::named(name.get_ref()) {
        Some(view) if view == View::Bits || if_set(&fields.practice).is_none() => return Ok(view),
        Some(_) => "practice is done in bits".to_owned(),
        None => format!("write {}", listed(&View::ALL.map(View::name), "or")),
    };
    Err(source.flaw(name.span(), format!("view: {why}")))
}

//! What each input does to the tutor.

use super::{FlipCursor, Tutor};
use crate::board::View;
use crate::crc::Circuit;
use crate::teaching::{Pace, Problem, Stage, TextbookProblem};
use crate::text::prose;
use crate::tui::action::{Action, Input, Press};
use crate::tui::screen::Outcome;
use crate::tui::settings::Settings;

impl Tutor {
    pub(super) fn act(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        use Action::*;
        let (place, pace) = (self.place(settings), self.pace(settings));
        let action = match input {
            Input::Action(action) => action,
            Input::Point(Press::Stage(index)) => {
                self.go_to(self.problem.stages().get(index).map_or(place, |stage| stage.opening()));
                return Outcome::Nothing;
            }
            Input::Flips(flips) => {
                self.problem.textbook_mut().map(TextbookProblem::stop_tampering);
                if let Some(channel) = self.problem.channel_mut() {
                    channel.set_flips(flips);
                }
                return Outcome::Nothing;
            }
            _ => return self.in_channel(input, settings),
        };
        match action {
            Next => self.go_to(self.problem.after(place, pace).unwrap_or(place)),
            Back => self.go_to(self.problem.before(place, pace).unwrap_or(place)),
            First => self.go_to(self.problem.start_of(place.stage)),
            Last => self.go_to(self.problem.end_of(place.stage)),
            NextStage => self.change_stage(1),
            PreviousStage => self.change_stage(-1),
            ToReceiver if self.cursor.is_searching() => self.cursor.send_afterwards(),
            ToReceiver => self.go_to(Stage::Receiver.opening()),
            Return => {
                if let Some(before) = self.before_detour.take() {
                    *self = *before;
                }
            }
            ScrollUp => self.scrolled_to = self.row_above(settings).or(self.scrolled_to),
            ScrollDown => self.scrolled_to = self.row_below(settings),
            MissedError | Tamper if !self.problem.has_codeword() => {
                return Outcome::Notice(
                    "That needs a codeword to start from, and this word is not a codeword.".into(),
                );
            }
            _ if action == Flip || action.needs_a_channel() && !self.is_flipping() => {
                if self.before_detour.is_none() {
                    let (problem, cursor) =
                        (self.problem.clone(), FlipCursor::resting(self.problem.word()));
                    self.before_detour =
                        Some(Box::new(Self { problem, cursor, before_detour: None, ..*self }));
                }
                self.go_to(Stage::Channel.opening());
                self.cursor = FlipCursor::on_first_bit();
                return self.in_channel(input, settings);
            }
            Play => {
                self.go_to(place);
                settings.playing = true;
            }
            Pause => settings.playing = false,
            Faster | Slower => {
                settings.change_speed(if action == Faster { 1 } else { -1 });
                return Outcome::Notice(
                    format!("Play takes a step every {} s.", settings.delay().as_secs_f32()).into(),
                );
            }
            ChangeView => {
                (self.view, self.scrolled_to) = (self.view.next(), None);
                return Outcome::Notice(prose![match self.view {
                    View::Bits => "View: bits.",
                    View::Polynomials => "View: polynomials.",
                    View::Register(Circuit::ZerosShiftedIn) => "View: register, zeros shifted in.",
                    View::Register(Circuit::NoZeros) => "View: register that needs no zeros.",
                    View::Code => "View: code.",
                }]);
            }
            FinerSteps | SkipZeroRows => {
                self.scrolled_to = None;
                return change_pace(action, self.own_pace.as_mut().unwrap_or(&mut settings.pace));
            }
            _ => return self.in_channel(input, settings),
        }
        Outcome::Nothing
    }

    fn change_stage(&mut self, by: isize) {
        let stages = self.problem.stages();
        let index = stages.iter().position(|stage| *stage == self.place.stage).unwrap_or(0);
        self.go_to(
            stages[(index + stages.len()).saturating_add_signed(by) % stages.len()].opening(),
        );
    }

    fn in_channel(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        match (input.action(), &mut self.problem) {
            (Some(Action::Tamper), Problem::Textbook(textbook)) => {
                self.cursor.toggle_tampering(textbook)
            }
            (Some(Action::MissedError), Problem::Textbook(textbook)) => {
                self.cursor.search(textbook)
            }
            (_, problem) => problem
                .channel_mut()
                .map_or(Outcome::Nothing, |channel| self.cursor.update(input, channel, settings)),
        }
    }
}

fn change_pace(action: Action, pace: &mut Pace) -> Outcome {
    let (setting, on, off) = match action {
        Action::FinerSteps => {
            (&mut pace.fine, "Finer steps: three to a row.", "One step to a row.")
        }
        _ => (&mut pace.skip_zero_rows, "All-zeros rows are skipped.", "All-zeros rows are shown."),
    };
    *setting ^= true;
    Outcome::Notice(if *setting { on } else { off }.into())
}

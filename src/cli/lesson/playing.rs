//! Opens a lesson at a scene, and at a step of that scene.

use super::Args;
use crate::cli::options::{Damage, Start, StyleOptions, Tampering};
use crate::cli::{Console, Failure, Finding, input};
use crate::print::Format;
use crate::teaching::TextbookProblem;
use crate::teaching::lessons::progress::Progress;
use crate::tui::{LessonScreen, Steps};

#[derive(clap::Args)]
pub struct InTheScene {
    #[command(flatten)]
    start: Start,
    #[command(flatten)]
    style: StyleOptions,
    #[command(flatten)]
    damage: Damage,
    #[command(flatten)]
    tampering: Tampering,
}

impl InTheScene {
    pub fn is_given(&self) -> bool {
        self.start.is_given() || self.style.is_given() || self.damage.is_given()
    }

    fn apply(&self, screen: &mut LessonScreen, console: &Console) -> Result<(), Failure> {
        let tutor = match screen.steps() {
            Some(Steps::Watched(tutor)) => tutor,
            Some(Steps::Practised(attempt))
                if !self.style.is_given() && !self.damage.is_given() =>
            {
                return self.start.move_to_the_question(attempt);
            }
            _ => {
                return Err("this scene has no steps to open in that way; give only --scene".into());
            }
        };
        if self.damage.is_given() {
            tutor.problem.textbook_mut().map(TextbookProblem::stop_tampering);
            let channel = tutor.problem.channel_mut().ok_or("this scene has no bits to flip")?;
            input::damage(channel, &self.damage, console)?;
            self.tampering.apply(&mut tutor.problem)?;
        }
        tutor.view = self.style.view.unwrap_or(tutor.view);
        self.start.move_to_the_step(tutor, self.style.in_format(Format::Text).1.pace)
    }
}

pub fn play(
    mut screen: LessonScreen,
    args: &Args,
    progress: &Progress,
    console: &Console,
) -> Result<Finding, Failure> {
    // A step is a step of the first scene, unless another scene is given.
    match args.scene.as_deref().or(args.step.is_given().then_some("1")) {
        Some(number) => {
            screen = screen.at_scene(number, progress).map_err(Failure::in_argument("--scene"))?
        }
        None if screen.is_at_the_start() => {}
        None => console.open_with_notice("Resumed where you left off."),
    }
    if args.step.is_given() {
        screen = screen.at_its_steps();
        args.step.apply(&mut screen, console)?;
    }
    console.open(screen)
}

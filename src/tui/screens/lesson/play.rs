//! What the lesson asks of each kind of scene.

use super::words::Words;
use crate::teaching::Problem;
use crate::teaching::lessons::visit::Marks;
use crate::teaching::lessons::{Drawing, Excerpt};
use crate::teaching::practice::Attempt;
use crate::text::Prose;
use crate::tui::action::{Input, Offer};
use crate::tui::address::Address;
use crate::tui::keymap::Typing;
use crate::tui::layout::Area;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::practice::Practice;
use crate::tui::screens::tutor::{Context, Tutor};
use crate::tui::settings::Settings;
use crate::tui::widgets::slide;

/// A scene as it is being played.
pub trait ScenePlay {
    /// The scene's actions, which always include next and back. Back is live only if it stays
    /// within the scene.
    fn offers(&self, settings: &Settings) -> Vec<Offer>;

    fn update(&mut self, input: Input, settings: &mut Settings) -> SceneOutcome;

    fn picture(&self) -> ScenePicture<'_>;

    /// The lesson's own words, unless the picture's narration has their place.
    fn words(&self, settings: &Settings) -> Option<Words>;

    /// The words, if they stay beside every step.
    fn reminder(&self) -> Option<Prose> {
        None
    }

    fn typing(&self) -> Typing {
        self.picture().screen().map_or(Typing::Nothing, Screen::typing)
    }

    fn typed(&self) -> String {
        self.picture().screen().map(Screen::typed).unwrap_or_default()
    }

    /// The student arrives, from the scene before or from the one after.
    fn enter(&mut self, _is_from_before: bool) {}

    /// Goes back to the scene's words, and says whether it had left them.
    fn rewind(&mut self) -> bool {
        false
    }

    /// How the scene's question or task stands.
    fn marks(&self) -> Marks {
        Marks::default()
    }

    /// Takes up the marks of a test that was interrupted.
    fn restore(&mut self, _marks: Marks) {}

    /// Adds the options that open the scene at the step on screen.
    fn address(&self, scene: Address, _settings: &Settings) -> Address {
        scene
    }

    fn steps(&mut self) -> Option<Steps<'_>> {
        None
    }

    fn load(&mut self, problem: Problem) -> Option<Problem> {
        Some(problem)
    }

    fn catch_up(&mut self, _settings: &mut Settings) {}
}

/// What a command can open at a step.
pub enum Steps<'a> {
    Watched(&'a mut Tutor),
    Practised(&'a mut Attempt),
}

/// Where an input leads.
pub enum SceneOutcome {
    Stay(Outcome),
    /// Next was pressed, but there is something still to do here.
    Held(Outcome),
    Onward,
    Back,
}

/// What stands beside a scene's words.
pub enum ScenePicture<'a> {
    /// The lines and their description. A scene that has only text has an empty drawing.
    Drawing(Vec<Prose>, &'a str),
    Tutor(&'a Tutor),
    Practice(&'a Practice),
}

impl<'a> ScenePicture<'a> {
    /// The drawing, if there is one, with `bits` in its first blanks.
    pub fn of(drawing: Option<&'a Drawing>, bits: &str) -> Self {
        match drawing {
            Some(drawing) => Self::Drawing(drawing.filled(bits), &drawing.description),
            None => Self::Drawing(Vec::new(), ""),
        }
    }

    /// The room for the words.
    pub fn panel(&self, settings: &Settings) -> Area {
        let display = settings.display;
        match self {
            Self::Drawing(lines, _) => display.arrange_drawing(lines)[1],
            Self::Tutor(tutor) => tutor.panel(settings),
            Self::Practice(practice) => slide::panel(practice.slide(settings), display),
        }
    }

    pub fn screen(self) -> Option<&'a dyn Screen> {
        match self {
            Self::Drawing(..) => None,
            Self::Tutor(tutor) => Some(tutor),
            Self::Practice(practice) => Some(practice),
        }
    }

    pub fn is_flipping(&self) -> bool {
        matches!(self, Self::Tutor(tutor) if tutor.is_flipping())
    }
}

/// A tutor at the start of the excerpt, which leaves the talking to the lesson.
pub fn guided_tutor(excerpt: &Excerpt) -> Tutor {
    let mut tutor = Tutor::new(excerpt.problem.clone());
    (tutor.view, tutor.context, tutor.own_pace) =
        (excerpt.view, Context::Guided, Some(excerpt.pace));
    tutor.go_to(excerpt.start);
    tutor
}

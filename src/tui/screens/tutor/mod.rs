//! Stepping through a problem.

mod acting;
mod burst;
pub mod draw;
mod draw_channel;
mod flip_cursor;
mod pointer;
#[cfg(test)]
mod tests;

use flip_cursor::Afterwards;
pub use flip_cursor::FlipCursor;

use crate::board::{View, Viewport};
use crate::teaching::Style;
use crate::teaching::narration::{self, Narration, Slide};
use crate::teaching::{Pace, Place, Problem, Stage};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::address::Address;
use crate::tui::keymap::Typing;
use crate::tui::layout::Area;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::settings::Settings;
use crate::tui::widgets::slide;

/// A problem, and the place in it.
pub struct Tutor {
    pub problem: Problem,
    place: Place,
    /// What was on screen before bits were flipped.
    before_detour: Option<Box<Tutor>>,
    pub view: View,
    pub scrolled_to: Option<usize>,
    pub cursor: FlipCursor,
    pub context: Context,
    /// The pace that a scene or the command line set. It overrides the pace in the settings.
    pub own_pace: Option<Pace>,
}

/// Where the tutor is shown. This decides which keys its narration may suggest.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    Alone,
    /// Opened with no problem, so perhaps by a newcomer.
    Welcome,
    /// In a lesson, where the step after this place is the next scene.
    SceneUntil(Place),
    /// In a lesson whose own words say what to do.
    Guided,
    /// In a lesson, under an answered question. No figure may cover the working.
    Answered,
}

impl Tutor {
    pub fn new(problem: Problem) -> Self {
        let view = View::Bits;
        let cursor = FlipCursor::resting(problem.word());
        Self {
            place: problem.start(),
            before_detour: None,
            problem,
            view,
            scrolled_to: None,
            cursor,
            context: Context::Alone,
            own_pace: None,
        }
    }

    /// The tutor as it opens when it is given no problem.
    pub fn welcoming(self) -> Self {
        Self { context: Context::Welcome, ..self }
    }

    pub fn in_style(self, style: Style) -> Self {
        let own_pace = Some(style.pace).filter(|pace| *pace != Pace::default());
        Self { view: style.view, own_pace, ..self }
    }

    pub fn style(&self, settings: &Settings) -> Style {
        Style { view: self.view, pace: Pace { fine: false, ..self.chosen_pace(settings) } }
    }

    /// The pace may have changed on another screen, so the place is fitted to it on every use.
    pub fn place(&self, settings: &Settings) -> Place {
        self.problem.nearest(self.place, self.pace(settings))
    }

    pub fn pace(&self, settings: &Settings) -> Pace {
        self.chosen_pace(settings).in_view(self.view)
    }

    pub fn chosen_pace(&self, settings: &Settings) -> Pace {
        self.own_pace.unwrap_or(settings.pace)
    }

    pub fn name_of_the_step(&self, settings: &Settings) -> String {
        self.problem.name_of(self.place(settings), self.pace(settings))
    }

    pub fn has_left(&self, place: Place) -> bool {
        let pace = self.own_pace.unwrap_or_default().in_view(self.view);
        self.problem.nearest(self.place, pace) != self.problem.nearest(place, pace)
    }

    pub fn is_flipping(&self) -> bool {
        self.cursor.is_up()
    }

    /// The step's slide, with a pointer to the key that is most worth pressing there.
    pub fn slide(&self, settings: &Settings) -> Slide<'_> {
        let place = self.place(settings);
        let mut slide = narration::slide(
            &self.problem,
            place,
            Style { view: self.view, pace: self.pace(settings) },
            settings.display.charset,
        );
        if let Some(narration) = self.cursor.narration(settings) {
            return Slide { narration, ..slide };
        }
        match self.context {
            Context::Answered if slide.board.is_some() => {
                return Slide { facts: Vec::new(), figure: None, ..slide };
            }
            Context::Guided | Context::Answered => return Slide { facts: Vec::new(), ..slide },
            Context::Alone | Context::Welcome | Context::SceneUntil(_) => {}
        }
        self.point_to_a_key(&mut slide.narration, place, settings);
        slide
    }

    pub fn go_to(&mut self, place: Place) {
        self.place = place;
        self.scrolled_to = None;
        self.cursor.put_down();
    }

    /// Where a lesson's own words would stand.
    pub fn panel(&self, settings: &Settings) -> Area {
        match self.problem.word().filter(|_| self.place.stage == Stage::Channel) {
            Some(word) => settings.display.arrange_channel(word, &Narration::none()).panel,
            None => slide::panel(self.slide(settings), settings.display),
        }
    }

    fn row_above(&self, settings: &Settings) -> Option<usize> {
        let slide = self.slide(settings);
        let board = slide.board.filter(|board| board.newest_row().is_some())?;
        let viewport: Viewport =
            settings.display.arrange(&slide, &slide.narration).viewport(self.scrolled_to);
        viewport.row_above(board)
    }

    fn row_below(&self, settings: &Settings) -> Option<usize> {
        let board = self.problem.board(self.place(settings), self.pace(settings))?;
        board.row_from(self.scrolled_to? + 1).filter(|row| Some(*row) < board.newest_row())
    }
}

impl Screen for Tutor {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        use Action::*;
        let (place, pace) = (self.place(settings), self.pace(settings));
        let (has_next, has_back) =
            (self.problem.after(place, pace).is_some(), self.problem.before(place, pace).is_some());
        let mut offers = match self.problem.word() {
            Some(word) if self.is_flipping() => self.cursor.offers(word),
            _ => vec![Next.when(has_next)],
        };
        if self.cursor.is_choosing_a_burst() {
            offers.extend([ToReceiver.always().unlisted(), Back.when(has_back).unlisted()]);
            return offers;
        }
        if self.before_detour.is_some() {
            offers.retain(|offer| offer.action != Close);
            offers.push(Return.always());
        }
        let play = if settings.playing { Pause } else { Play };
        offers.extend([Back.when(has_back), First.always(), Last.always()]);
        offers.extend([
            ScrollUp.when(self.row_above(settings).is_some()),
            ScrollDown.when(self.scrolled_to.is_some()),
        ]);
        offers.extend([play.when(has_next), Faster.always(), Slower.always()]);
        offers.extend([
            FinerSteps.when(self.view != View::Code),
            SkipZeroRows.when(matches!(self.view, View::Bits | View::Register(_))),
            ChangeView.when(place.stage != Stage::Channel),
        ]);
        if self.problem.word().is_some() {
            offers.extend([NextStage, PreviousStage, Flip].map(Action::always));
            // The channel lists these keys under its narration, because the footer has no room.
            // Clickers send b to blank the screen, so b adds a burst only while the flip cursor is
            // up.
            let burst = AddBurst.always().with_keys(self.is_flipping());
            let is_textbook = self.problem.textbook().is_some();
            offers.extend(
                [burst, MissedError.when(is_textbook), Tamper.when(is_textbook)]
                    .map(Offer::unlisted),
            );
        }
        offers.extend([Edit.always(), Report.always().unlisted()]);
        offers
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> Outcome {
        let was_searching = self.cursor.is_searching();
        match self.act(input, settings) {
            Outcome::Nothing if was_searching && !self.cursor.is_searching() => {
                Outcome::Notice("The search was cancelled.".into())
            }
            outcome => outcome,
        }
    }

    fn typing(&self) -> Typing {
        if self.cursor.is_choosing_a_burst() { Typing::Number } else { Typing::Nothing }
    }

    fn problem(&self) -> Option<Problem> {
        Some(self.problem.clone())
    }

    fn address(&self, settings: &Settings) -> Option<Address> {
        let problem = match self.context {
            Context::Welcome => Address::default(),
            _ => Address::of_problem(&self.problem),
        };
        // With no step, the command for a plain division only prints.
        let needs_a_step = self.place(settings) != self.problem.start()
            || matches!(self.problem, Problem::Plain(_));
        let view = Some(self.view).filter(|view| *view != View::Bits);
        let address = problem.flips(&self.problem, None).style(view, self.chosen_pace(settings));
        Some(address.option("--at", needs_a_step.then(|| self.name_of_the_step(settings))))
    }

    fn load(&mut self, problem: Problem) -> Option<Problem> {
        if std::mem::discriminant(&self.problem) != std::mem::discriminant(&problem) {
            return Some(problem);
        }
        // An unchanged form keeps the row and the flips.
        if Address::of_problem(&self.problem) == Address::of_problem(&problem) {
            return None;
        }
        *self = Self { view: self.view, own_pace: self.own_pace, ..Self::new(problem) };
        None
    }

    fn is_working(&self) -> bool {
        self.cursor.is_searching()
    }

    fn catch_up(&mut self, _: &mut Settings) {
        if self.cursor.is_searching()
            && let Some(textbook) = self.problem.textbook_mut()
            && self.cursor.catch_up(textbook) == Some(Afterwards::Send)
        {
            self.go_to(Stage::Receiver.opening());
        }
    }

    fn is_worth_resuming(&self) -> bool {
        true
    }
}

//! A scene that sets a task, and checks what the student makes of it.

use tui_input::InputRequest;

use super::play::{SceneOutcome, ScenePicture, ScenePlay, guided_tutor};
use super::words::Words;
use crate::teaching::lessons::visit::Marks;
use crate::teaching::lessons::{Excerpt, Task};
use crate::teaching::practice::{Credit, hint, typed_line};
use crate::teaching::{Cause, Problem, Stage};
use crate::text::{Prose, Role, prose};
use crate::tui::action::{Action, Input, Offer};
use crate::tui::keymap::Typing;
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::tutor::Tutor;
use crate::tui::settings::{Controls, Settings};

pub struct Solving {
    words: Words,
    excerpt: Excerpt,
    task: Task,
    tutor: Tutor,
    state: State,
    /// What a solution now would earn.
    credit: Credit,
    /// The tutor has shown a solution, so going back hides it again.
    is_shown: bool,
    /// A command that is being typed.
    word: String,
}

enum State {
    Open {
        shows_hint: bool,
    },
    /// Why the last try was not the goal.
    Missed(Prose),
    /// What was achieved, and by whom.
    Solved(Prose),
}

impl Solving {
    pub fn new(words: Words, mut excerpt: Excerpt, task: Task) -> Self {
        if task.is_about_flips() {
            excerpt.start = Stage::Channel.opening();
        }
        Self {
            tutor: guided_tutor(&excerpt),
            words,
            excerpt,
            task,
            state: State::Open { shows_hint: false },
            credit: Credit::Unaided,
            is_shown: false,
            word: String::new(),
        }
    }

    /// The key that starts a try.
    fn opener(&self) -> Action {
        match (self.task.is_about_flips(), self.task.may_tamper) {
            (false, _) => Action::Edit,
            (true, false) => Action::Flip,
            (true, true) => Action::Tamper,
        }
    }

    fn judge(&mut self, problem: Problem, praise: Prose) {
        let stage = if self.task.is_about_flips() { Stage::Receiver } else { Stage::Standard };
        self.tutor.problem = problem;
        self.tutor.go_to(self.tutor.problem.end_of(stage));
        self.state = match self.task.judge(&self.tutor.problem) {
            Ok(outcome) => {
                State::Solved(Prose::joined([praise, outcome, self.task.right.clone().into()]))
            }
            Err(why) => {
                self.credit.lower_to(Credit::Helped);
                State::Missed(why)
            }
        };
    }

    fn start_again(&mut self) {
        if matches!(self.state, State::Missed(_)) {
            (self.tutor, self.state) =
                (guided_tutor(&self.excerpt), State::Open { shows_hint: false });
        }
    }
}

fn right() -> Prose {
    Role::Good.on("Right.").into()
}

impl ScenePlay for Solving {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        use Action::*;
        if matches!(self.state, State::Solved(_)) {
            return vec![Next.always(), Back.when(self.is_shown)];
        }
        // These come first, so that a clicker's PageDown shows a solution even while bits are being
        // flipped.
        let mut offers = vec![ShowAnswer.always(), Hint.when(self.task.hint.is_some())];
        offers.extend((!self.word.is_empty()).then(|| Check.always().unlisted()));
        let is_allowed = |offer: &Offer| match offer.action {
            Flip => self.task.is_about_flips(),
            Tamper => self.task.may_tamper,
            Edit => !self.task.is_about_flips(),
            CursorLeft | CursorRight | CursorFirst | CursorLast | CursorPageLeft
            | CursorPageRight => true,
            action => matches!(
                action,
                FlipHere | ClearFlips | ToReceiver | AddBurst | Shorter | Longer | Apply | Close
            ),
        };
        let tools = self.tutor.offers(settings).into_iter().filter(is_allowed);
        offers.extend(tools.map(|offer| match offer.action {
            Flip | Tamper | Edit => Offer {
                is_listed: offer.action == self.opener() && !self.tutor.is_flipping(),
                has_keys: offer.action != Flip || !self.tutor.is_flipping(),
                ..offer
            },
            _ => offer,
        }));
        offers.extend([Next.always().unlisted(), Back.when(false)]);
        offers
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> SceneOutcome {
        let mut word = std::mem::take(&mut self.word);
        if let (Input::Type(edit), Typing::Task { .. }) = (&input, self.typing()) {
            match edit {
                InputRequest::InsertChar(letter) => word.push(*letter),
                _ => drop(word.pop()),
            }
            self.word = word;
            return SceneOutcome::Stay(Outcome::Nothing);
        }
        match (input.action(), &self.state) {
            (Some(Action::Back), _) if std::mem::take(&mut self.is_shown) => {
                (self.tutor, self.state) =
                    (guided_tutor(&self.excerpt), State::Open { shows_hint: false });
            }
            (Some(Action::Back), _) => {
                self.tutor.cursor.put_down();
                return SceneOutcome::Back;
            }
            (Some(Action::Next), State::Solved(_)) => return SceneOutcome::Onward,
            (_, State::Solved(_)) => {}
            (Some(action @ (Action::Next | Action::Check)), _) => {
                let (advice, key) = match self.tutor.is_flipping() {
                    true => ("Press {} to send, or ", Action::ToReceiver),
                    false => ("Press {} to try, or ", self.opener()),
                };
                let show = settings.command("show", Action::ShowAnswer);
                let advice = prose![settings.naming(advice, &[key]), show, "."];
                let outcome =
                    if action == Action::Next { SceneOutcome::Held } else { SceneOutcome::Stay };
                return outcome(Outcome::Notice(advice));
            }
            (Some(Action::ShowAnswer), _) => {
                (self.credit, self.is_shown) = (Credit::Shown, true);
                self.judge(self.task.solution.clone(), "One solution:".into())
            }
            (Some(Action::Hint), _) => {
                self.start_again();
                self.credit.lower_to(Credit::Helped);
                self.state = State::Open { shows_hint: true };
            }
            (Some(Action::ToReceiver), _) => self.judge(self.tutor.problem.clone(), right()),
            (action, _) => {
                if action.is_some() {
                    self.start_again();
                }
                return SceneOutcome::Stay(self.tutor.update(input, settings));
            }
        }
        SceneOutcome::Stay(Outcome::Nothing)
    }

    fn picture(&self) -> ScenePicture<'_> {
        ScenePicture::Tutor(&self.tutor)
    }

    fn words(&self, settings: &Settings) -> Option<Words> {
        use Action::*;
        let naming = |sentence: &str, keys: &[Action]| settings.naming(sentence, keys);
        let has_keys = settings.controls == Controls::Keyboard;
        let how = match self.opener() {
            Edit if self.task.wants_text() => naming(
                "Press {}, type \"text:\" and then your own text, and press {}.",
                &[Edit, Apply],
            ),
            Edit => naming("Press {}, type other data, and press {}.", &[Edit, Apply]),
            Tamper => naming(
                "Press {} to tamper: it changes a data bit and redoes the check bits. {} sends.",
                &[Tamper, ToReceiver],
            ),
            _ if !has_keys => naming("Tap a bit to flip it, and then press {}.", &[ToReceiver]),
            _ => naming(
                "Press {}, move with the arrow keys, press {} to flip, and press {} to send.",
                &[Flip, FlipHere, ToReceiver],
            ),
        };
        let is_waiting = matches!(self.state, State::Open { .. }) && !self.tutor.is_flipping();
        let how = is_waiting.then_some(how);
        let mut words = self.words.and_how(how, settings);
        words.remark = match &self.state {
            _ if self.tutor.cursor.is_choosing_a_burst() => return None,
            State::Open { shows_hint: true } => Some(hint(self.task.hint.clone())),
            State::Open { .. } => self.tutor.is_flipping().then(|| {
                let is_tampering = self
                    .tutor
                    .problem
                    .textbook()
                    .is_some_and(|textbook| textbook.cause() == Cause::Tampering);
                let redone = is_tampering.then_some(" The check bits are redone for you.");
                let how = match has_keys {
                    true => naming(" Arrows move, {} flips and {} sends.", &[FlipHere, ToReceiver]),
                    false => naming(" Tap a bit to flip it, and then press {}.", &[ToReceiver]),
                };
                prose![self.task.goal(), how, redone]
            }),
            State::Missed(why) => {
                let again = naming("Press {} to try again.", &[self.opener()]);
                Some(Prose::joined([Role::Bad.on("Not yet.").into(), why.clone(), again]))
            }
            State::Solved(outcome) => Some(outcome.clone()),
        };
        let command = || typed_line("Command", &self.word, Role::Strong).and(Role::Cursor.on("_"));
        words.pinned = (!self.word.is_empty()).then(command);
        Some(words)
    }

    fn typing(&self) -> Typing {
        match self.state {
            State::Solved(_) => Typing::Nothing,
            _ if self.tutor.cursor.is_choosing_a_burst() => Typing::Choice,
            _ => Typing::Task { is_started: !self.word.is_empty() },
        }
    }

    fn typed(&self) -> String {
        self.word.clone()
    }

    fn marks(&self) -> Marks {
        let is_answered = matches!(self.state, State::Solved(_));
        Marks { credit: self.credit, is_answered, ..Marks::default() }
    }

    /// The student's own solution is not saved.
    fn restore(&mut self, marks: Marks) {
        (self.credit, self.is_shown) =
            (marks.credit, marks.credit == Credit::Shown && marks.is_answered);
        if marks.is_answered {
            let solved = (!self.is_shown).then_some("You have solved this task. ");
            self.judge(self.task.solution.clone(), prose![solved, "One solution:"]);
        }
    }

    fn load(&mut self, problem: Problem) -> Option<Problem> {
        let standard = |problem: &Problem| problem.standard().map(|real| real.computation.standard);
        if standard(&problem).is_none() || standard(&problem) != standard(&self.excerpt.problem) {
            return Some(problem);
        }
        self.judge(problem, right());
        None
    }
}

//! A scene that asks one question.

use tui_input::InputRequest;

use super::play::{SceneOutcome, ScenePicture, ScenePlay, guided_tutor};
use super::words::Words;
use crate::board::View;
use crate::teaching::Step;
use crate::teaching::lessons::advice::Evidence;
use crate::teaching::lessons::visit::Marks;
use crate::teaching::lessons::{AnswerKind, Excerpt, LONGEST_ANSWER, Mark, Picture, Question};
use crate::teaching::practice::{Attempt, Credit, hint, typed_line};
use crate::text::{Charset, Prose, Role, prose, shortened};
use crate::tui::action::{Action, Input, Offer, Press};
use crate::tui::contents::{Entry, EntryKind};
use crate::tui::keymap::{Typing, key_in_text};
use crate::tui::screen::{Outcome, Screen};
use crate::tui::screens::practice::{Practice, answer_first};
use crate::tui::screens::tutor::{Context, Tutor};
use crate::tui::settings::Settings;

/// Room for the longest answer with a label, or with a space after every bit.
const MOST_TYPED: usize = 4 * LONGEST_ANSWER;

pub struct Answering {
    words: Words,
    picture: Picture,
    tutor: Option<Tutor>,
    question: Question,
    typed: String,
    state: State,
    /// What the answer earns, or would now.
    credit: Credit,
    /// From the first wrong answer, unless the student has since worked row by row.
    evidence: Option<Evidence>,
    was_stuck: bool,
}

enum State {
    /// With a hint, or a word on an entry that could not be read.
    Open(Option<Prose>),
    /// The next character that is typed starts a new answer.
    Refused(Prose),
    /// The question's own division, row by row.
    Working(Box<Practice>),
    Answered(Answer),
}

/// How the answer came to be on screen.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Answer {
    Given,
    /// Going back hides the answer again, since a clicker's key may have shown it by accident.
    Shown,
}

impl Answering {
    pub fn new(words: Words, picture: Picture, question: Question) -> Self {
        let tutor = match &picture {
            Picture::Steps(excerpt) => Some(guided_tutor(excerpt)),
            _ => None,
        };
        let (state, credit) = (State::Open(None), Credit::Unaided);
        Self {
            words,
            picture,
            tutor,
            question,
            typed: String::new(),
            state,
            credit,
            evidence: None,
            was_stuck: false,
        }
    }

    fn type_in(&mut self, text: &str) {
        if matches!(self.state, State::Refused(_)) {
            self.typed.clear();
        }
        self.state = State::Open(None);
        let text = if self.typed.is_empty() { text.trim_start() } else { text };
        let room = MOST_TYPED.saturating_sub(self.typed.chars().count());
        self.typed += &shortened(&text.replace(['\r', '\n', '\t'], " "), room);
    }

    fn choices(&self) -> &[String] {
        if let AnswerKind::Choice(choices) = &self.question.kind { choices } else { &[] }
    }

    fn check(&mut self) {
        self.state = match self.question.mark(&self.typed) {
            Mark::Right => return self.close(Answer::Given),
            Mark::Unreadable(why) => {
                let remark = prose![Role::Bad.on("Not read: "), why, "."];
                // Only bits or a polynomial are worth correcting. Words are typed afresh.
                let is_worth_keeping =
                    self.choices().is_empty() && self.typed.contains(['0', '1', '^', '+']);
                if is_worth_keeping { State::Open(Some(remark)) } else { State::Refused(remark) }
            }
            Mark::OtherForm(advice) => State::Refused(advice.into()),
            Mark::Wrong(why, evidence) => {
                self.was_stuck |= self.evidence.is_some();
                self.evidence.get_or_insert(evidence);
                self.credit.lower_to(Credit::Helped);
                let view = self.excerpt().map(|excerpt| excerpt.view);
                let again = match self.question.kind.division() {
                    Some(_) => prose![
                        "Try again, or press ",
                        key_in_text(Action::Practise, Charset::Ascii),
                        " to work it row by row",
                        (view == Some(View::Polynomials)).then_some(", in bits"),
                        "."
                    ],
                    None => "Try again.".into(),
                };
                let chosen =
                    self.question.chosen(&self.typed).map(|choice| format!("You chose {choice}."));
                State::Refused(Prose::joined([
                    Role::Bad.on("Not yet.").into(),
                    chosen.into(),
                    why,
                    again,
                ]))
            }
        };
    }

    fn excerpt(&self) -> Option<&Excerpt> {
        match &self.picture {
            Picture::Steps(excerpt) | Picture::Working(excerpt) => Some(excerpt),
            _ => None,
        }
    }

    fn close(&mut self, answer: Answer) {
        (self.state, self.typed) = (State::Answered(answer), self.question.answer.clone());
        if answer != Answer::Given {
            self.credit = Credit::Shown;
        }
        self.tutor = self.excerpt().map(|excerpt| {
            let mut tutor = guided_tutor(excerpt);
            tutor.context = Context::Answered;
            tutor.go_to(excerpt.stop);
            tutor
        });
    }

    /// The rows are offered once the student has needed help.
    fn attempt(&self) -> Option<Attempt> {
        let problem = self.question.kind.division().filter(|_| self.credit > Credit::Unaided)?;
        let stop = if matches!(self.question.kind, AnswerKind::Codeword(_)) {
            Step::Outcome
        } else {
            Step::Remainder
        };
        Some(Attempt::between(problem.clone(), Step::Opening, stop))
    }

    fn is_answered(&self) -> bool {
        matches!(self.state, State::Answered(_))
    }

    fn is_under_way(&self) -> bool {
        !self.typed.is_empty() && matches!(self.state, State::Open(_))
    }

    fn work(&mut self, input: Input, settings: &mut Settings) -> SceneOutcome {
        let State::Working(practice) = &mut self.state else {
            return SceneOutcome::Stay(Outcome::Nothing);
        };
        if input.action() == Some(Action::Back) && !practice.attempt.can_go_back() {
            self.state = State::Open(None);
            return SceneOutcome::Stay(Outcome::Nothing);
        }
        let outcome = practice.update(input, settings);
        if practice.is_at_summary() {
            let record = &practice.attempt.record;
            let was_shown = record.credit == Credit::Shown;
            self.evidence = Evidence::after_rows(self.evidence, record.weak_point());
            self.close(if was_shown { Answer::Shown } else { Answer::Given });
        }
        SceneOutcome::Stay(outcome)
    }

    fn answer_line(&self) -> Prose {
        let role = if matches!(self.state, State::Refused(_)) { Role::Bad } else { Role::Strong };
        let cursor = matches!(self.state, State::Open(_)).then(|| Role::Cursor.on("_"));
        typed_line("Answer", &self.typed, role).and(cursor)
    }

    fn entry(&self) -> Entry {
        let is_a_polynomial = matches!(self.question.kind, AnswerKind::Polynomial);
        let kind = if is_a_polynomial { EntryKind::Text } else { EntryKind::Digits };
        let is_selected = matches!(self.state, State::Refused(_));
        Entry { is_selected, ..Entry::alone("Answer", kind, &self.typed) }
    }

    fn closing_remark(&self) -> Prose {
        let answer = &self.question.answer;
        let chosen = self.question.chosen(answer);
        let start = match self.state {
            State::Answered(Answer::Shown) => {
                prose!["The answer is ", Role::Strong.on(chosen.as_ref().unwrap_or(answer)), "."]
            }
            _ => prose![
                Role::Good.on("Right."),
                chosen.map(|choice| format!(" You chose {choice}."))
            ],
        };
        Prose::joined([start, self.question.right.clone().into()])
    }
}

impl ScenePlay for Answering {
    fn offers(&self, settings: &Settings) -> Vec<Offer> {
        use Action::*;
        let working = self.tutor.iter().flat_map(|tutor| tutor.offers(settings));
        let scrolling =
            working.filter(|offer| offer.live && matches!(offer.action, ScrollUp | ScrollDown));
        match &self.state {
            State::Answered(answer) => {
                return [Next.always(), Back.when(*answer == Answer::Shown)]
                    .into_iter()
                    .chain(scrolling)
                    .collect();
            }
            State::Working(practice) => {
                let back_to_the_question =
                    |offer: Offer| Offer { live: offer.live || offer.action == Back, ..offer };
                return practice.offers(settings).into_iter().map(back_to_the_question).collect();
            }
            State::Open(_) | State::Refused(_) => {}
        }
        let on_enter =
            if self.is_under_way() { Some(Check) } else { self.attempt().map(|_| Practise) };
        let mut offers = Vec::from_iter(on_enter.map(Action::always));
        offers.extend([
            Offer { is_listed: self.is_under_way(), ..ClearField.when(!self.typed.is_empty()) },
            Hint.when(self.question.hint.is_some()),
            ShowAnswer.always(),
            Next.always().unlisted(),
            Back.when(false),
        ]);
        offers.extend(scrolling);
        offers
    }

    fn update(&mut self, input: Input, settings: &mut Settings) -> SceneOutcome {
        match (&self.state, input) {
            (State::Working(_), input) => return self.work(input, settings),
            (State::Answered(Answer::Shown), Input::Action(Action::Back)) => {
                let reopened =
                    Self::new(self.words.clone(), self.picture.clone(), self.question.clone());
                *self = Self { credit: Credit::Shown, evidence: self.evidence, ..reopened };
            }
            (_, Input::Action(Action::Back)) => return SceneOutcome::Back,
            (State::Answered(_), Input::Action(Action::Next)) => {
                return SceneOutcome::Onward;
            }
            (State::Answered(_), input)
            | (_, input @ Input::Action(Action::ScrollUp | Action::ScrollDown)) => {
                if let Some(tutor) = &mut self.tutor {
                    tutor.update(input, settings);
                }
            }
            (_, Input::Action(Action::Next)) => {
                return SceneOutcome::Held(answer_first(settings));
            }
            (_, Input::Action(Action::Check)) => self.check(),
            (_, Input::Action(Action::Practise)) => {
                if let Some(attempt) = self.attempt() {
                    self.typed.clear();
                    self.state = State::Working(Box::new(Practice::in_a_lesson(attempt)));
                }
            }
            (_, Input::Action(Action::ShowAnswer)) => self.close(Answer::Shown),
            (_, Input::Action(Action::Hint)) => {
                self.type_in("");
                self.state = State::Open(Some(hint(self.question.hint.clone())));
                self.was_stuck = true;
                self.credit.lower_to(Credit::Helped);
            }
            (_, Input::Action(Action::ClearField)) => {
                (self.typed, self.state) = (String::new(), State::Open(None))
            }
            (_, Input::Point(Press::Answer(index))) => {
                (self.typed, self.state) = ((index + 1).to_string(), State::Open(None))
            }
            (_, Input::Text(text)) => {
                self.typed.clear();
                self.type_in(&text);
            }
            (_, Input::Paste(text)) => self.type_in(&text),
            (_, Input::Type(InputRequest::InsertChar(c))) => self.type_in(&c.to_string()),
            (_, Input::Type(InputRequest::DeletePrevChar)) => {
                self.typed.pop();
                self.state = State::Open(None);
            }
            _ => {}
        }
        SceneOutcome::Stay(Outcome::Nothing)
    }

    fn picture(&self) -> ScenePicture<'_> {
        match (&self.state, &self.tutor, &self.picture) {
            (State::Working(practice), ..) => ScenePicture::Practice(practice),
            (_, Some(tutor), _) => ScenePicture::Tutor(tutor),
            (.., Picture::Drawing(drawing)) => {
                let is_in_bits = matches!(self.question.kind, AnswerKind::Bits)
                    && self.typed.chars().all(|c| "01 ".contains(c));
                ScenePicture::of(Some(drawing), if is_in_bits { &self.typed } else { "" })
            }
            _ => ScenePicture::of(None, ""),
        }
    }

    fn words(&self, settings: &Settings) -> Option<Words> {
        let line = |(index, choice): (usize, &String)| {
            let choice = prose![Role::Strong.on(index + 1), "  ", choice.as_str()];
            prose![(index > 0).then_some("\n"), choice.pressing(Press::Answer(index))]
        };
        let choices = self.choices().iter().enumerate().map(line).reduce(Prose::and);
        let how = match self.question.kind {
            _ if self.is_answered() => None,
            _ if self.question.is_a_verdict => Some(settings.by_keys_or_touch(
                "Type yes if the word is accepted, or else no, and press {}.",
                "Tap your choice.",
            )),
            AnswerKind::Choice(_) => Some(settings.by_keys_or_touch(
                "Type your choice or its number, and press {}.",
                "Tap your choice.",
            )),
            AnswerKind::Polynomial => Some("Type it, with x^2 for x², and press {}."),
            _ => Some("Type it, and press {}."),
        };
        let how = how.map(|how| settings.naming(how, &[Action::Check]));
        let mut words = self.words.and_how(how, settings).with_choices(choices);
        words.remark = match &self.state {
            State::Working(_) => return None,
            State::Open(remark) => remark.clone(),
            State::Refused(remark) => Some(remark.clone()),
            State::Answered(_) => Some(self.closing_remark()),
        };
        // The closing remark names a choice, and an answer that was shown.
        let is_named = matches!(self.state, State::Answered(answer) if answer == Answer::Shown || !self.choices().is_empty());
        words.pinned = (settings.can_answer() && !is_named).then(|| self.answer_line());
        words.entry = (settings.can_answer() && !self.is_answered()).then(|| self.entry());
        Some(words)
    }

    fn typing(&self) -> Typing {
        match &self.state {
            State::Answered(_) => Typing::Nothing,
            State::Working(practice) => practice.typing(),
            _ => Typing::Answer { is_started: self.is_under_way() },
        }
    }

    fn typed(&self) -> String {
        match &self.state {
            State::Working(practice) => practice.typed(),
            State::Open(_) => self.typed.clone(),
            State::Refused(_) | State::Answered(_) => String::new(),
        }
    }

    /// A later scene may have shown the answer.
    fn enter(&mut self, is_from_before: bool) {
        if !is_from_before && !self.is_answered() {
            self.credit.lower_to(Credit::Helped);
        }
    }

    fn marks(&self) -> Marks {
        let Self { credit, evidence, was_stuck, .. } = *self;
        Marks { credit, evidence, was_stuck, is_answered: self.is_answered() }
    }

    fn restore(&mut self, marks: Marks) {
        (self.credit, self.evidence, self.was_stuck) =
            (marks.credit, marks.evidence, marks.was_stuck);
        if marks.is_answered {
            self.close(if marks.credit == Credit::Shown { Answer::Shown } else { Answer::Given });
        }
    }
}

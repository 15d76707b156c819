//! The one table of keys. Input, the footer, the menu and the help all read it.

use tui_input::InputRequest;

use super::action::{Action, Input, Offer, Press};
use super::event::{KeyCode, KeyPress};
use crate::text::{Charset, Prose, Role, Span};

/// A key of the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keystroke {
    Char(char),
    Ctrl(char),
    Named(KeyCode),
    ShiftTab,
}

/// An action's keys, and its words in the footer and the help.
pub struct Binding {
    pub keys: &'static [Keystroke],
    /// The action's word in the footer, and its rank. A narrow footer drops the highest ranks
    /// first.
    pub footer: Option<(&'static str, u8)>,
    pub help: &'static str,
}

const LEFT: Keystroke = Keystroke::Named(KeyCode::Left);
const RIGHT: Keystroke = Keystroke::Named(KeyCode::Right);
const UP: Keystroke = Keystroke::Named(KeyCode::Up);
const DOWN: Keystroke = Keystroke::Named(KeyCode::Down);
const HOME: Keystroke = Keystroke::Named(KeyCode::Home);
const END: Keystroke = Keystroke::Named(KeyCode::End);
const PAGE_UP: Keystroke = Keystroke::Named(KeyCode::PageUp);
const PAGE_DOWN: Keystroke = Keystroke::Named(KeyCode::PageDown);
const TAB: Keystroke = Keystroke::Named(KeyCode::Tab);
const ENTER: Keystroke = Keystroke::Named(KeyCode::Enter);
const BACKSPACE: Keystroke = Keystroke::Named(KeyCode::Backspace);
const ESC: Keystroke = Keystroke::Named(KeyCode::Esc);
const F1: Keystroke = Keystroke::Named(KeyCode::F(1));
const F2: Keystroke = Keystroke::Named(KeyCode::F(2));
const SPACE: Keystroke = Keystroke::Char(' ');
const NEXT: &[Keystroke] = &[RIGHT, SPACE, ENTER, PAGE_DOWN, Keystroke::Char('l')];

#[rustfmt::skip]
pub fn binding(action: Action) -> Binding {
    use Action::*;
    use Keystroke::{Char, Ctrl, ShiftTab};
    let (keys, footer, help): (&[Keystroke], _, _) = match action {
        Next => (NEXT, Some(("next", 1)), "next step"),
        Back => (&[LEFT, BACKSPACE, PAGE_UP, Char('h')], Some(("back", 3)), "back one step"),
        First => (&[HOME], None, "first step of this stage"),
        Last => (&[END], None, "last step of this stage"),
        NextStage => (&[TAB], None, "next stage"),
        PreviousStage => (&[ShiftTab], None, "previous stage"),
        ScrollUp => (&[UP], Some(("scroll", 8)), "scroll the working up"),
        ScrollDown => (&[DOWN], Some(("scroll", 8)), "scroll the working down"),
        Play => (&[Char('p')], Some(("play", 7)), "play or pause"),
        Pause => (&[Char('p')], Some(("pause", 1)), "play or pause"),
        Faster => (&[Char('+'), Char('=')], None, "play faster"),
        Slower => (&[Char('-')], None, "play slower"),
        FinerSteps => (&[Char('d')], None, "finer steps: divisor, XOR, pull down"),
        SkipZeroRows => (&[Char('z')], None, "skip the all-zeros rows, or show them"),
        ChangeView => (&[Char('v')], Some(("view", 7)), "view: bits, polynomials, two shift registers, code"),
        Flip => (&[Char('f')], Some(("flip a bit", 5)), "flip bits in the channel"),
        AddBurst => (&[Char('b')], Some(("burst", 9)), "add a burst of errors at the cursor"),
        MissedError => (&[Char('x')], Some(("missed", 3)), "find a smallest error that this key misses"),
        Tamper => (&[Char('t')], Some(("tamper", 9)), "tamper: alter the data and fix its CRC; again to stop"),
        Report => (&[Char('a')], Some(("analyze", 9)), "analyze what this key catches and misses"),
        Edit => (&[Char('e')], Some(("edit", 6)), "edit the data and key"),

        CursorLeft => (&[LEFT, Char('h')], Some(("move", 4)), "move the cursor left"),
        CursorRight => (&[RIGHT, Char('l')], Some(("move", 4)), "move the cursor right"),
        CursorFirst => (&[HOME], None, "go to the first bit"),
        CursorLast => (&[END], None, "go to the last bit"),
        CursorPageLeft => (&[UP], None, "go a screenful left"),
        CursorPageRight => (&[DOWN], None, "go a screenful right"),
        FlipHere => (&[SPACE], Some(("flip", 1)), "flip this bit; a click flips too"),
        FlipRandom => (&[Char('r')], Some(("random", 9)), "flip a random bit"),
        ClearFlips => (&[Char('c')], Some(("clear", 4)), "clear all flips"),
        ToReceiver => (&[ENTER, PAGE_DOWN], Some(("send", 1)), "go to the receiver"),
        Return => (&[ESC], Some(("return", 4)), "undo these flips, and return to the step that you left"),
        Shorter => (&[LEFT, DOWN], Some(("length", 3)), "shorten the burst"),
        Longer => (&[RIGHT, UP], Some(("length", 3)), "lengthen the burst; digits set the length too"),

        NextScene => (&[Char(']')], None, "skip to the next scene"),
        PreviousScene => (&[Char('[')], None, "back to the start of a scene"),
        Revisit => (&[Char('r')], Some(("as advised", 1)), "go to a question that is still open, to a lesson that your last test advised, or to the test again"),

        Check => (&[ENTER], Some(("check", 1)), "check the answer as it stands"),
        Accept => (&[Char('y')], Some(("yes", 0)), "answer yes"),
        Reject => (&[Char('n')], Some(("no", 0)), "answer no"),
        Hint => (&[Char('i')], Some(("hint", 1)), "a hint"),
        ShowAnswer => (&[Char('s'), PAGE_DOWN], Some(("show answer", 3)), "fill in the answer"),
        StepThrough => (&[ENTER], Some(("steps", 1)), "step through the first match"),
        Practise => (&[ENTER], Some(("row by row", 1)), "work this division row by row"),

        MarkWorking => (&[Ctrl('d'), F2], Some(("mark it", 0)), "mark the working"),
        Undo => (&[Ctrl('z')], Some(("undo", 3)), "undo the last change"),
        Redo => (&[Ctrl('r')], None, "make that change again"),
        ClearLine => (&[Ctrl('u')], Some(("clear line", 5)), "clear this line"),
        ClearAll => (&[Ctrl('l')], Some(("clear all", 4)), "clear the whole working"),
        ShowBoard => (&[ENTER], Some(("tutor's board", 1)), "open the tutor's own division at this place"),
        CopyLink => (&[ENTER], Some(("copy link", 1)), "copy the link"),
        SaveCopy => (&[Char('s')], Some(("save a copy", 1)), "save a copy of the page that opens here"),
        Up => (&[UP, Char('k')], Some(("move", 3)), "up"),
        Down => (&[DOWN, Char('j')], Some(("move", 3)), "down"),
        PageUp => (&[PAGE_UP, LEFT], None, "a page up"),
        PageDown => (&[PAGE_DOWN, RIGHT, SPACE], None, "a page down"),
        Top => (&[HOME], None, "to the top"),
        Bottom => (&[END], None, "to the bottom"),
        Choose => (&[ENTER], Some(("choose", 1)), "choose"),

        NextField => (&[TAB, DOWN], Some(("field", 2)), "next field"),
        PreviousField => (&[ShiftTab, UP], None, "previous field"),
        ClearField => (&[Ctrl('u')], Some(("clear", 3)), "clear the field"),
        PreviousChoice => (&[LEFT], Some(("choose", 1)), "the choice to the left"),
        NextChoice => (&[RIGHT], Some(("choose", 1)), "the choice to the right"),
        Apply => (&[ENTER], Some(("apply", 1)), "apply"),

        Blank => (&[Char('.'), Char('b')], None, "blank the screen until you press something"),
        Menu => (&[Char('m'), ESC], Some(("menu", 4)), "menu of everything the tutor offers"),
        Help => (&[Char('?'), F1], Some(("help", 2)), "this help"),
        Close => (&[ESC], Some(("close", 0)), "close what is open; it never quits"),
        Suspend => (&[Ctrl('z')], None, "suspend; fg resumes"),
        Quit => (&[Char('q'), Ctrl('c')], Some(("quit", 4)), "quit"),
    };
    Binding { keys, footer, help }
}

/// The name of an action's button. It contains the footer's word, if the footer has its own word
/// for the action.
pub fn button_name(action: Action) -> &'static str {
    use Action::*;
    match action {
        First => "first step",
        Last => "last step",
        NextStage => "later stage",
        PreviousStage => "earlier stage",
        ScrollUp => "earlier rows",
        ScrollDown => "later rows",
        Faster => "faster",
        Slower => "slower",
        FinerSteps => "finer steps",
        SkipZeroRows => "skip zero rows",
        Flip => "flip",
        MissedError => "missed error",
        CursorPageLeft => "earlier bits",
        CursorPageRight => "later bits",
        FlipHere => "flip here",
        Shorter => "shorter",
        Longer => "longer",
        NextScene => "skip scene",
        PreviousScene => "earlier scene",
        Revisit => "revisit",
        Redo => "redo",
        Blank => "blank",
        _ => binding(action).footer.map_or(binding(action).help, |(word, _)| word),
    }
}

/// Whether the action only moves a cursor, or acts at a cursor, where a pointer goes directly.
pub fn is_for_a_cursor(action: Action) -> bool {
    use Action::*;
    matches!(action, Up | Down | PageUp | PageDown | Top | Bottom | Choose)
        || matches!(action, NextField | PreviousField | PreviousChoice | NextChoice)
        || matches!(action, CursorLeft | CursorRight | CursorFirst | CursorLast)
}

/// The words that are commands where an answer is typed. If two actions share a word, the first
/// action that is live has the word.
pub const WORDS: [(&str, Action); 15] = [
    ("hint", Action::Hint),
    ("show", Action::ShowAnswer),
    ("skip", Action::NextScene),
    ("skip", Action::ShowAnswer),
    ("burst", Action::AddBurst),
    ("clear", Action::ClearFlips),
    ("help", Action::Help),
    ("menu", Action::Menu),
    ("quit", Action::Quit),
    ("yes", Action::Accept),
    ("no", Action::Reject),
    ("accept", Action::Accept),
    ("reject", Action::Reject),
    ("accepted", Action::Accept),
    ("rejected", Action::Reject),
];

#[cfg(test)]
pub fn every_keystroke() -> impl Iterator<Item = Keystroke> {
    <Action as strum::IntoEnumIterator>::iter().flat_map(|action| binding(action).keys).copied()
}

impl Keystroke {
    pub fn of(press: &KeyPress) -> Option<Self> {
        match (press.key, press.ctrl, press.alt) {
            (KeyCode::Char('h'), true, false) => Some(BACKSPACE),
            (KeyCode::Char(c), true, false) => Some(Self::Ctrl(c)),
            (KeyCode::Char(_), false, true) => None,
            // The Linux console sends Shift-Tab as Alt-Tab.
            (KeyCode::Tab, ..) if press.shift || press.alt => Some(Self::ShiftTab),
            // Letters work with Caps Lock on. Control with Alt is how Windows reports AltGr.
            (KeyCode::Char(c), ..) => Some(Self::Char(c.to_ascii_lowercase())),
            (code, ..) => Some(Self::Named(code)),
        }
    }

    pub fn name(self, charset: Charset) -> String {
        let arrow = |symbol: &str, word: &str| {
            if charset == Charset::Ascii { word } else { symbol }.to_owned()
        };
        match self {
            SPACE => "Space".to_owned(),
            LEFT => arrow("←", "Left"),
            RIGHT => arrow("→", "Right"),
            UP => arrow("↑", "Up"),
            DOWN => arrow("↓", "Down"),
            Self::ShiftTab => "Shift-Tab".to_owned(),
            Self::Char(c) => c.to_string(),
            Self::Ctrl(c) => format!("Ctrl-{}", c.to_ascii_uppercase()),
            Self::Named(KeyCode::F(number)) => format!("F{number}"),
            Self::Named(code) => format!("{code:?}"),
        }
    }
}

/// What a key does to text. The keys with Control are those of a shell's command line.
fn edit(press: &KeyPress) -> Option<InputRequest> {
    use InputRequest::*;
    use KeyCode::*;
    Some(match (press.key, press.ctrl != press.alt) {
        (Char(c), false) => InsertChar(c),
        (Backspace, false) | (Char('h'), true) => DeletePrevChar,
        (Delete, false) => DeleteNextChar,
        (Backspace | Char('w'), true) => DeletePrevWord,
        (Delete, true) => DeleteNextWord,
        (Char('k'), true) => DeleteTillEnd,
        (Char('y'), true) => Yank,
        (Left, false) | (Char('b'), true) => GoToPrevChar,
        (Right, false) | (Char('f'), true) => GoToNextChar,
        (Left, true) => GoToPrevWord,
        (Right, true) => GoToNextWord,
        (Home, _) | (Char('a'), true) => GoToStart,
        (End, _) | (Char('e'), true) => GoToEnd,
        _ => return None,
    })
}

/// The name of the action's first key.
pub fn key_name(action: Action, charset: Charset) -> String {
    binding(action).keys.first().map(|key| key.name(charset)).unwrap_or_default()
}

/// The name of the action's first key, for use in a sentence. The name can be pressed.
pub fn key_in_text(action: Action, charset: Charset) -> Span {
    Role::Strong.on(key_name(action, charset)).pressing(action)
}

/// The sentence with each `{}` in it replaced by the key of one of the actions.
pub fn naming_keys(sentence: &str, actions: &[Action], charset: Charset) -> Prose {
    let mut keys = actions.iter().map(|action| key_in_text(*action, charset));
    let pieces = sentence.split("{}").map(Prose::from);
    pieces.reduce(|text, piece| text.and(keys.next()).and(piece)).unwrap_or_default()
}

/// The keys in force on one screen. Where two offers share a key, the earlier one has it.
#[derive(Clone, Debug, Default)]
pub struct Keymap {
    pub offers: Vec<Offer>,
    pub typing: Typing,
    /// The keys that the host keeps for itself.
    pub kept: &'static [Keystroke],
}

/// Which keys are typed into the screen instead of being commands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Typing {
    #[default]
    Nothing,
    /// Digits, which are refused with a word.
    Digits,
    /// Digits, with Backspace and the spaces that people put between them.
    Number,
    /// Every letter is text, and a command is a word with Enter. Until the answer is started, the
    /// signs that are commands stay commands.
    Answer { is_started: bool },
    /// A task has no answer to type, but its commands are words too. Only a letter that the task
    /// tells the student to press acts at once, and no command's word starts with such a letter.
    Task { is_started: bool },
    /// A choice in a form, or the length of a burst in a task. No letter is a command.
    Choice,
    /// A field, with a cursor that moves.
    Text,
    /// A text of several lines.
    Lines,
}

impl Typing {
    /// Whether a command is a word with Enter.
    pub fn takes_words(self) -> bool {
        matches!(self, Self::Answer { .. } | Self::Task { .. })
    }

    /// Whether letters are typed as they are, so that commands go by their other keys.
    pub fn takes_every_letter(self) -> bool {
        !matches!(self, Self::Nothing | Self::Digits | Self::Number | Self::Task { .. })
    }
}

impl Keymap {
    pub fn input(&self, press: &KeyPress) -> Option<Input> {
        let key = Keystroke::of(press)?;
        if let Some(offer) = self.offer_for(key) {
            return Some(Input::Action(offer.action));
        }
        let is_of_lines =
            !press.ctrl || matches!(key, Keystroke::Char(_) | Keystroke::Ctrl('j' | 'x'));
        match self.typing {
            Typing::Lines => {
                (is_of_lines || edit(press).is_some()).then_some(Input::Key(press.clone()))
            }
            Typing::Text => edit(press).map(Input::Type),
            _ => edit(press).filter(|_| self.is_typed(key)).map(Input::Type),
        }
    }

    /// The command that a word stands for, if Enter follows it. A command's letter will do too.
    pub fn command(&self, word: &str) -> Option<Action> {
        let named = WORDS.iter().filter(|(own, _)| *own == word).map(|(_, action)| *action);
        let has_the_letter = |action: &Action| {
            word.parse()
                .is_ok_and(|letter| binding(*action).keys.contains(&Keystroke::Char(letter)))
        };
        // A student who types b may mean the second choice.
        let actions = self.offers.iter().map(|offer| offer.action);
        let lettered = actions.filter(|action| *action != Action::Blank).filter(has_the_letter);
        named.chain(lettered).find(|action| self.is_live(*action))
    }

    /// The word for `action`, if commands are words here.
    pub fn word(&self, action: Action) -> Option<&'static str> {
        let word = WORDS.iter().find(|(_, own)| *own == action).map(|(word, _)| *word);
        word.filter(|_| self.typing.takes_words())
    }

    fn is_typed(&self, key: Keystroke) -> bool {
        let is_a_digit = matches!(key, Keystroke::Char('0'..='9'));
        let is_in_text = matches!(key, Keystroke::Char(_) | BACKSPACE);
        match self.typing {
            Typing::Nothing => false,
            Typing::Digits => is_a_digit,
            Typing::Number => is_a_digit || matches!(key, SPACE | BACKSPACE),
            Typing::Answer { is_started } => match key {
                Keystroke::Char('?') => false,
                Keystroke::Char('.' | '[' | ']') => is_started,
                _ => is_in_text,
            },
            Typing::Task { is_started: false } => {
                let tools = self.offers.iter().filter(|offer| offer.has_keys);
                let mut tools = tools.map(|offer| offer.action).filter(|tool| tool.starts_a_try());
                matches!(key, Keystroke::Char('a'..='z'))
                    && tools.all(|tool| !binding(tool).keys.contains(&key))
            }
            Typing::Task { .. } | Typing::Choice => is_in_text,
            Typing::Text | Typing::Lines => is_in_text || matches!(key, LEFT | RIGHT | HOME | END),
        }
    }

    pub fn is_live(&self, action: Action) -> bool {
        self.offers.iter().any(|offer| offer.action == action && offer.live)
    }

    /// Whether pressing that part of the screen does anything here.
    pub fn allows(&self, press: Press) -> bool {
        match press {
            Press::Action(action) => self.is_live(action),
            Press::Stage(_) => self.is_live(Action::NextStage),
            Press::Bit(_) => self.is_live(Action::Flip) || self.is_live(Action::FlipHere),
            Press::Answer(_) => matches!(self.typing, Typing::Answer { .. }),
            _ => true,
        }
    }

    /// The keys that reach `action` here.
    pub fn keys(&self, action: Action) -> impl Iterator<Item = Keystroke> + '_ {
        let reaches =
            move |key: &Keystroke| self.offer_for(*key).is_some_and(|offer| offer.action == action);
        binding(action).keys.iter().copied().filter(reaches)
    }

    /// The key to show beside the action's name. An action whose usual key has another job here
    /// is a side road, and shows no key.
    pub fn key_to_show(&self, action: Action) -> Option<Keystroke> {
        let is_text = self.typing.takes_every_letter() && !self.typing.takes_words();
        self.keys(action).next().filter(|key| is_text || binding(action).keys.first() == Some(key))
    }

    fn offer_for(&self, key: Keystroke) -> Option<&Offer> {
        let is_free = !self.is_typed(key) && !self.kept.contains(&key);
        self.offers
            .iter()
            .find(|offer| is_free && offer.has_keys && binding(offer.action).keys.contains(&key))
    }
}

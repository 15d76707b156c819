//! What a piece of text does when it is clicked or tapped.

use serde::{Deserialize, Serialize};

/// A part of a screen that can be pressed. Every index counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Press {
    Action(Action),
    /// Closes the screen on top, and acts on the screen under it.
    Below(Action),
    Stage(usize),
    /// A row of a list.
    Row(usize),
    /// A field of a form.
    Field(usize),
    /// A place in a field's text, counted in characters.
    Caret {
        field: usize,
        at: usize,
    },
    /// A choice in a form.
    Choice {
        field: usize,
        index: usize,
    },
    /// A cell of the editor of workings, counted from the editor's corner.
    Cell {
        x: usize,
        y: usize,
    },
    /// A choice that answers a lesson's question.
    Answer(usize),
    /// A column of the word in the channel.
    Bit(usize),
}

impl From<Action> for Press {
    fn from(action: Action) -> Self {
        Self::Action(action)
    }
}

/// What a key or a button means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(strum::EnumIter))]
pub enum Action {
    Next,
    Back,
    First,
    Last,
    NextStage,
    PreviousStage,
    ScrollUp,
    ScrollDown,
    Play,
    Pause,
    Faster,
    Slower,
    FinerSteps,
    SkipZeroRows,
    ChangeView,
    Flip,
    AddBurst,
    MissedError,
    Tamper,
    Report,
    Edit,

    CursorLeft,
    CursorRight,
    CursorFirst,
    CursorLast,
    CursorPageLeft,
    CursorPageRight,
    FlipHere,
    FlipRandom,
    ClearFlips,
    ToReceiver,
    Return,
    Shorter,
    Longer,

    NextScene,
    PreviousScene,
    Revisit,

    Check,
    Accept,
    Reject,
    Hint,
    ShowAnswer,
    Practise,
    StepThrough,
    MarkWorking,
    ClearLine,
    ClearAll,
    Undo,
    Redo,
    ShowBoard,
    CopyLink,
    SaveCopy,

    Up,
    Down,
    PageUp,
    PageDown,
    Top,
    Bottom,
    Choose,

    NextField,
    PreviousField,
    ClearField,
    PreviousChoice,
    NextChoice,
    Apply,

    Blank,
    Menu,
    Help,
    Close,
    Suspend,
    Quit,
}

//! The one rule for answers, in practice and in lessons: Enter after a command's word gives that
//! command. The word may follow the start of an answer, which is kept.

use super::action::Action;
use super::keyboard::Keyboard;
use super::keymap::Keymap;

/// No number ends in the letter of one of these commands, as 1110b or 0x1c ends in a letter.
const MAY_FOLLOW_A_NUMBER: [Action; 4] =
    [Action::Hint, Action::ShowAnswer, Action::Menu, Action::Quit];

pub struct TypedCommand {
    pub action: Action,
    /// How many characters at the end of the text are no part of the answer.
    pub characters: usize,
}

impl TypedCommand {
    pub fn at_the_end_of(typed: &str, keymap: &Keymap, keyboard: &mut Keyboard) -> Option<Self> {
        let answer = typed.trim_end().trim_end_matches(char::is_alphabetic);
        let (ending, answer) = (&typed[answer.len()..], answer.trim());
        let word = keyboard.latin_word(ending.trim_end());
        let action = keymap.command(&word)?;
        let is_in_a_sentence =
            answer.contains(|c: char| c.is_alphabetic() && !matches!(c, 'x' | 'X'));
        // In 1 + s, the letter is part of the answer.
        let stands_apart = word.len() > 1
            || answer.is_empty()
            || answer.ends_with(char::is_numeric) && MAY_FOLLOW_A_NUMBER.contains(&action);
        (stands_apart && !is_in_a_sentence)
            .then(|| Self { action, characters: ending.chars().count() })
    }
}

//! The one look of each role.

use ratatui::style::{Color, Modifier, Style};

use super::Role;

// Mid tones from the fixed part of the 256-colour palette, legible on black and on white.
const BLUE: Color = Color::Indexed(32);
const ORANGE: Color = Color::Indexed(166);
const TEAL: Color = Color::Indexed(30);
const MAGENTA: Color = Color::Indexed(164);
const VIOLET: Color = Color::Indexed(99);
const RED: Color = Color::Indexed(167);
const GREEN: Color = Color::Indexed(28);
const GREY: Color = Color::Indexed(244);

/// Whether roles get colours as well as shapes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Colour,
    Monochrome,
}

impl Theme {
    pub fn style(self, role: Role) -> Style {
        let plain = Style::new();
        let (shape, colour) = match role {
            Role::Plain => (plain, None),
            Role::Strong => (plain.bold(), None),
            Role::Faint if self == Self::Colour => (plain, Some(GREY)),
            Role::Faint => (plain.dim(), None),
            Role::Window => (plain.reversed(), Some(BLUE)),
            Role::Lead => (plain.reversed().bold().underlined(), None),
            Role::ZeroDivisor => (plain.bold().italic(), Some(ORANGE)),
            Role::Appended => (plain.underlined(), Some(TEAL)),
            Role::Dropped if self == Self::Colour => (plain.crossed_out(), Some(GREY)),
            Role::Dropped => (plain.crossed_out().dim(), None),
            Role::PulledDown => (plain.bold().underlined(), Some(MAGENTA)),
            Role::Path => (plain.bold(), Some(MAGENTA)),
            Role::Flipped => (plain.reversed().bold().italic(), Some(RED)),
            Role::Remainder => (plain.reversed().bold(), Some(VIOLET)),
            Role::Cursor => (plain.reversed(), None),
            Role::Good => (plain.bold(), Some(GREEN)),
            Role::Bad => (plain.bold(), Some(RED)),
            Role::Alarm => (plain.reversed().bold(), Some(RED)),
        };
        match (self, colour) {
            (Self::Colour, Some(colour)) => shape.fg(colour),
            _ => shape,
        }
    }
}

/// The text between the escape sequences of ECMA-48 that give it one of the theme's styles.
pub fn in_escapes(text: &str, style: Style) -> String {
    let shapes = [
        (Modifier::BOLD, ";1"),
        (Modifier::DIM, ";2"),
        (Modifier::ITALIC, ";3"),
        (Modifier::UNDERLINED, ";4"),
        (Modifier::REVERSED, ";7"),
        (Modifier::CROSSED_OUT, ";9"),
    ];
    let shapes = shapes.into_iter().filter(|(shape, _)| style.add_modifier.contains(*shape));
    let shapes: String = shapes.map(|(_, code)| code).collect();
    match style.fg {
        Some(Color::Indexed(colour)) => format!("\x1b[0{shapes};38;5;{colour}m{text}\x1b[0m"),
        _ => format!("\x1b[0{shapes}m{text}\x1b[0m"),
    }
}

/// The name of the style's colour in the web page's style sheet.
pub fn colour_name(style: Style) -> Option<&'static str> {
    Some(match style.fg? {
        BLUE => "blue",
        ORANGE => "orange",
        TEAL => "teal",
        MAGENTA => "magenta",
        VIOLET => "violet",
        RED => "red",
        GREEN => "green",
        _ => "grey",
    })
}

impl Role {
    /// The role's colour as red, green and blue, for a picture.
    pub fn rgb(self) -> Option<[u8; 3]> {
        let Some(Color::Indexed(index @ 16..)) = Theme::Colour.style(self).fg else { return None };
        // The fixed part of xterm's palette is a cube of six levels, and then greys.
        let level = |place: u8| [0, 95, 135, 175, 215, 255][usize::from((index - 16) / place % 6)];
        Some(if index >= 232 { [8 + 10 * (index - 232); 3] } else { [36, 6, 1].map(level) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_role_on_the_board_is_told_by_colour_alone() {
        use Role::*;
        let roles = [
            Plain,
            Strong,
            Faint,
            Window,
            Lead,
            ZeroDivisor,
            Appended,
            Dropped,
            PulledDown,
            Flipped,
            Remainder,
        ];
        let looks = roles.map(|role| Theme::Monochrome.style(role));
        for (index, look) in looks.iter().enumerate() {
            assert_eq!((look.fg, look.bg), (None, None));
            assert!(!looks[..index].contains(look), "{:?}", roles[index]);
        }
    }
}

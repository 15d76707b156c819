//! Drawn boards are read back, as a student would read them, and held against the oracle.

use super::oracle::{self, terms, xor, zeros};
use super::steps::every_case;
use super::truths::Working;
use crate::board::View;
use crate::print::{self, Paper};
use crate::teaching::{Pace, Problem, Stage, Style};
use crate::tests::support::{one_in, sample};
use crate::text::Charset;
use crate::tui::action::Action;
use crate::tui::tests::driver::{Driver, Tutor};

/// What is left of the dividend after `row`, at its full length.
fn left_after(working: &Working, row: usize) -> String {
    let end = row + working.key.len();
    let left = oracle::remainder(&working.dividend[..end], &working.key);
    zeros(row + 1) + &left + &working.dividend[end..]
}

fn places_of(wanted: &str, line: &str) -> Vec<usize> {
    line.chars().enumerate().filter(|(_, c)| wanted.contains(*c)).map(|(x, _)| x).collect()
}

/// The lines of one board: above its dividend, the dividend's own, and below it.
struct Drawn<'a> {
    above: Vec<&'a str>,
    dividend: &'a str,
    below: Vec<&'a str>,
}

/// The first board among `lines`. A circuit's wires have corners on both sides, and a bracket has not.
fn find_board<'a>(lines: &[&'a str]) -> Option<Drawn<'a>> {
    let is_the_dividend = |line: &&str| {
        line.split_once('│').is_some_and(|(_, rest)| rest.trim().starts_with(['0', '1', 'x']))
    };
    let at = lines.iter().position(is_the_dividend)?;
    let above = lines[..at].iter().rev().take_while(|line| !line.contains(['┘', '↑']));
    Some(Drawn {
        above: above.take(2).copied().collect(),
        dividend: lines[at],
        below: lines[at + 1..].iter().take_while(|line| !line.trim().is_empty()).copied().collect(),
    })
}

/// Where each bit of the dividend stands.
struct Columns(Vec<usize>);

impl Columns {
    fn of(dividend: &str) -> Self {
        let bar = places_of("│", dividend)[0];
        Self(places_of("01", dividend).into_iter().filter(|x| *x > bar).collect())
    }

    /// The columns that hold one of these characters. No such character may stand between columns.
    fn holding(&self, wanted: &str, line: &str) -> Vec<usize> {
        let places = places_of(wanted, line).into_iter().filter(|x| *x + 1 >= self.0[0]);
        let column = |x| self.0.binary_search(&x).unwrap_or_else(|_| panic!("astray: {line}"));
        places.map(column).collect()
    }

    /// The first column of the line's bits, and the bits.
    fn bits(&self, line: &str) -> Option<(usize, String)> {
        let (columns, chars) = (self.holding("01", line), Vec::from_iter(line.chars()));
        assert!(columns.windows(2).all(|pair| pair[1] == pair[0] + 1), "a hole in {line}");
        Some((*columns.first()?, columns.iter().map(|column| chars[self.0[*column]]).collect()))
    }
}

/// Returns the rows that are drawn, and whether the remainder is named.
fn check_bits(board: &Drawn<'_>, working: &Working) -> (Vec<usize>, bool) {
    let (columns, k, windows) = (Columns::of(board.dividend), working.key.len(), working.windows());
    let (_, dividend) = columns.bits(board.dividend).unwrap();
    let data = &working.dividend[..working.dividend.len() - working.appended];
    assert!(dividend == working.dividend || dividend == data);
    let key = board.dividend.split('│').next().unwrap().replace(' ', "");
    assert!(key.is_empty() || key == working.key);
    for line in board.above.iter().filter(|line| !line.contains("Key")) {
        if line.contains('┌') {
            assert_eq!(columns.holding("▼", line), working.flips);
        } else if let Some((first, quotient)) = columns.bits(line) {
            assert_eq!(first, k - 1);
            assert!(oracle::quotient(&working.dividend, &working.key).starts_with(&quotient));
        }
    }
    let (mut rows, mut arrows, mut names_the_remainder) = (Vec::new(), Vec::new(), false);
    for line in board.below.iter().filter(|line| !line.contains(" rows")) {
        arrows.extend(columns.holding("↓", line));
        let Some((first, bits)) = columns.bits(line) else {
            let rule = columns.0.iter().filter(|x| places_of("─╌", line).contains(x)).count();
            assert!(rule == k || line.contains("remainder"), "{line}");
            continue;
        };
        if line.contains('⊕') {
            assert_eq!(bits, oracle::divisor(&windows[first], &working.key));
            assert!(!line.contains("all zeros") || oracle::is_zero(&bits));
            let mut skipped = rows.last().map_or(first, |row| row + 1)..first;
            assert!(skipped.all(|row| windows[row].starts_with('0')));
            rows.push(first);
            continue;
        }
        // At the top of a scrolled board, a result's own row is out of view.
        let mut possible = rows.last().map_or(0..windows.len(), |row| *row..row + 1);
        assert!(possible.any(|row| left_after(working, row)[first..].starts_with(&bits)), "{line}");
        let pulled = rows.last().map_or(first, |row| row + k)..first + bits.len();
        assert!(arrows.drain(..).all(|arrow| pulled.contains(&arrow)), "{line}");
        assert!(!line.contains("dropped") || bits.starts_with('0'));
        if line.contains("remainder") {
            assert_eq!((first, bits), (windows.len(), working.remainder()));
            names_the_remainder = true;
        }
    }
    (rows, names_the_remainder)
}

/// Whether `written` is the polynomial of `bits`, or its first terms and a true count of the others.
fn is_written_as(bits: &str, written: &str) -> bool {
    let spaced =
        written.replace('+', " + ").replace("moreterms", " more terms").replace("more]", " more]");
    super::after(&terms(bits), &spaced) == Some("")
}

fn check_terms(board: &Drawn<'_>, working: &Working) -> (Vec<usize>, bool) {
    let packed = |text: &str| text.replace([' ', '='], "").replace("remainder", "");
    let (key, dividend) = board.dividend.split_once('│').unwrap();
    assert!(key.trim().is_empty() || key.trim() == terms(&working.key));
    let (len, k) = (working.dividend.len(), working.key.len());
    let data = &working.dividend[..len - working.appended];
    assert!([&working.dividend, data].iter().any(|bits| is_written_as(bits, &packed(dividend))));
    let quotient = oracle::quotient(&working.dividend, &working.key);
    if let Some(line) = board.above.get(1).filter(|line| !line.trim().is_empty()) {
        let so_far = |rows: usize| quotient[..rows].to_owned() + &zeros(quotient.len() - rows);
        assert!((1..=quotient.len()).any(|rows| is_written_as(&so_far(rows), &packed(line))));
    }
    let (mut rows, mut names_the_remainder) = (Vec::new(), false);
    for line in board.below.iter().filter(|line| !line.contains(['─', '↑'])) {
        if let Some((note, product)) = line.split_once('⊕') {
            let multiple = |row: usize| zeros(row) + &working.key + &zeros(len - k - row);
            let mut possible = oracle::ones(&quotient).into_iter();
            let row =
                possible.find(|row| is_written_as(&multiple(*row), &packed(product))).unwrap();
            let [top, lead, factor] = [len - 1 - row, k - 1, len - k - row].map(oracle::power);
            assert!(["", &format!("({top} ÷ {lead} = {factor})")].contains(&note.trim()));
            rows.push(row);
            continue;
        }
        let mut possible = rows.last().map_or(0..quotient.len(), |row| *row..row + 1);
        assert!(possible.any(|row| is_written_as(&left_after(working, row), &packed(line))));
        names_the_remainder |= line.contains("remainder");
        assert!(!names_the_remainder || is_written_as(&working.remainder(), &packed(line)));
    }
    (rows, names_the_remainder)
}

/// Each power has one column, in every line that has the power.
fn has_like_terms_in_line(board: &Drawn<'_>) -> bool {
    let mut columns = std::collections::HashMap::new();
    let mut lines = [board.dividend].into_iter().chain(board.below.iter().copied());
    lines.all(|line| {
        let start = places_of("│⊕", line).first().copied().unwrap_or(0);
        places_of("x1", line).into_iter().filter(|x| *x >= start).all(|x| {
            let term = line.chars().skip(x).take_while(|c| c.is_alphanumeric());
            *columns.entry(String::from_iter(term)).or_insert(x) == x
        })
    })
}

/// A whole finished board has every row that it should, and names its remainder.
fn check_whole(text: &str, working: &Working, style: Style) {
    let lines = Vec::from_iter(text.lines());
    let board = find_board(&lines).unwrap_or_else(|| panic!("no board in\n{text}"));
    let in_terms = style.view == View::Polynomials;
    // A failing test shows the last board that it printed.
    println!("{text}");
    let (rows, names_the_remainder) =
        if in_terms { check_terms(&board, working) } else { check_bits(&board, working) };
    let quotient = oracle::quotient(&working.dividend, &working.key);
    let skips = in_terms || style.pace.skip_zero_rows;
    let expected = if skips { oracle::ones(&quotient) } else { Vec::from_iter(0..quotient.len()) };
    assert_eq!(rows, expected);
    assert!(names_the_remainder || rows.is_empty());
    assert!(!in_terms || has_like_terms_in_line(&board));
}

/// The picture on the screen, without the words beside or below it.
fn picture_of(tutor: &Driver, view: View) -> Option<Vec<String>> {
    let slide = tutor.app().tutor().unwrap().slide(&tutor.app().settings);
    slide.board?;
    let (area, text) =
        (tutor.app().settings.display.arrange(&slide, &slide.narration).picture, tutor.text());
    // The function stands right of the board, and its variables below.
    let code = text.lines().find_map(|line| Some(line.split_once("  def ")?.0.chars().count()));
    let width = code.filter(|x| view == View::Code && *x > 8).map_or(area.width, |x| x - area.x);
    let lines = text
        .lines()
        .skip(area.y)
        .take(area.height)
        .filter(|line| !line.contains(" = \"") || view != View::Code || code.is_some());
    Some(lines.map(|line| line.chars().skip(area.x).take(width).collect()).collect())
}

#[test]
fn every_board_on_screen_is_right_in_every_cell() {
    let mut remainders_named = 0;
    for (index, case) in sample(every_case(1).into_iter().enumerate()) {
        for (turns, view) in View::ALL.into_iter().enumerate() {
            let (width, height) = [(120, 40), (80, 24), (60, 18)][(index / 2 + turns) % 3];
            let pace = Pace { fine: index % 5 == 0, skip_zero_rows: index % 2 == 1 };
            let screen = Tutor::new(case.problem()).in_style(Style { view, pace });
            let mut tutor = Driver::new(screen).sized(width, height);
            while tutor.app().keymap().is_live(Action::Next) {
                let Some(picture) = picture_of(tutor.press("Right"), view) else { continue };
                let lines = Vec::from_iter(picture.iter().map(String::as_str));
                // Where columns are left out, their places cannot be read from the screen.
                let Some(board) = find_board(&lines).filter(|board| !board.dividend.contains('…'))
                else {
                    continue;
                };
                let stage = tutor.app().tutor().unwrap().place(&tutor.app().settings).stage;
                println!("{}", picture.join("\n"));
                let (_, is_named) = match view {
                    View::Polynomials => check_terms(&board, &case.working(stage)),
                    _ => check_bits(&board, &case.working(stage)),
                };
                remainders_named += usize::from(is_named);
            }
        }
    }
    assert!(remainders_named > 200 / one_in(), "{remainders_named}");
}

#[test]
fn the_words_under_the_error_stand_in_the_columns_of_its_bits() {
    for case in sample(every_case(2)) {
        let problem = case.problem();
        if !problem.stages().contains(&Stage::Why) {
            continue;
        }
        let [error, received] =
            [Stage::Why, Stage::Receiver].map(|stage| case.working(stage).dividend);
        let mut screen = Tutor::new(problem);
        screen.go_to(Stage::Why.opening());
        let mut tutor = Driver::new(screen);
        for (width, height) in [(60, 18), (80, 24), (120, 40)] {
            tutor = tutor.sized(width, height);
            let picture = picture_of(&tutor, View::Bits).unwrap();
            let lines = Vec::from_iter(picture.iter().map(String::as_str));
            let columns = Columns::of(find_board(&lines).unwrap().dividend);
            for (label, bits) in
                [("Codeword", &xor(&error, &received)), ("Error", &error), ("Received", &received)]
            {
                let line = lines.iter().find(|line| line.starts_with(label));
                assert_eq!(columns.bits(line.unwrap()), Some((0, bits.clone())), "{picture:#?}");
            }
        }
    }
}

/// The cells of a LaTeX document's grids, as text.
fn from_latex(document: &str) -> String {
    let mut text = String::new();
    for row in document.lines().map(|line| line.strip_prefix("\\row{").unwrap_or_default()) {
        for (index, piece) in row.split('\\').enumerate() {
            let parts =
                Vec::from_iter(piece.split(['{', '}', '%']).filter(|part| !part.is_empty()));
            let (cells, used) = match parts[..] {
                _ if index == 0 => (String::new(), 0),
                ["gap", n, ..] => (" ".repeat(n.parse().unwrap()), 2),
                ["solid" | "dashed", n, ..] => ("─".repeat(n.parse().unwrap()), 2),
                ["raised", _, digits, ..] => {
                    (oracle::power(digits.parse().unwrap()).split_off(1), 3)
                }
                [name, ..] => {
                    let signs = [
                        ("upright", "│"),
                        ("corner", "┌"),
                        ("oplus", "⊕"),
                        ("downarrow", "↓"),
                        ("ast", "▼"),
                        ("div", "÷"),
                    ];
                    (
                        signs
                            .iter()
                            .find(|sign| sign.0 == name)
                            .map_or("", |sign| sign.1)
                            .to_owned(),
                        1,
                    )
                }
                [] => unreachable!(),
            };
            text += &(cells + &parts[used..].concat());
        }
        text.push('\n');
    }
    text
}

/// The text and the rules of an SVG picture, put back in their cells of 12 by 24 pixels.
fn from_svg(picture: &str) -> String {
    let mut grid = vec![vec![' '; 200]; 200];
    for line in picture.lines() {
        let numbers =
            line.split(|c: char| !c.is_ascii_digit()).filter_map(|part| part.parse().ok());
        let numbers: Vec<usize> = numbers.take(3).collect();
        let cells = match line.split(['<', '>']).collect::<Vec<_>>()[..] {
            [_, _, base, raised, digits, ..] if raised.starts_with("tspan") => {
                base.to_owned() + &oracle::power(digits.parse().unwrap())[1..]
            }
            [_, tag, text, ..] if tag.starts_with("text") => text.to_owned(),
            [_, tag, ..] if tag.contains('V') => "┌".to_owned(),
            [_, tag, ..] if tag.contains("v24") => "│".to_owned(),
            [_, tag, ..] if tag.starts_with("path") && numbers[1].is_multiple_of(24) => {
                "─".repeat(numbers[2] / 12)
            }
            _ => continue,
        };
        let y = (numbers[1] - 12) / 24 - usize::from(cells == "┌");
        cells.chars().enumerate().for_each(|(x, c)| grid[y][numbers[0] / 12 + x] = c);
    }
    grid.into_iter().map(|line| String::from_iter(line).trim_end().to_owned() + "\n").collect()
}

fn printed(paper: Paper, problem: &Problem, style: Style) -> String {
    let mut out = Vec::new();
    let print = |printer: &mut dyn print::Printer| print::problem(printer, problem, style);
    paper.print(&mut out, Charset::Unicode, print).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn every_format_has_a_whole_board_that_is_right_in_every_cell() {
    for (index, case) in sample(every_case(2).into_iter().enumerate()) {
        let problem = case.problem();
        let stage = problem.start().stage;
        let working = case.working(stage);
        // Longer divisions are printed in bands.
        if working.dividend.len() > 13 {
            continue;
        }
        for view in [View::Bits, View::Polynomials] {
            let style = Style { view, pace: Pace { fine: false, skip_zero_rows: index % 4 < 2 } };
            let board = problem.content_of(stage).board().unwrap();
            let svg = print::picture(board, style, problem.presenter()).unwrap();
            for text in [
                printed(Paper::Text, &problem, style),
                printed(Paper::Markdown, &problem, style).replace("```", ""),
                from_latex(&printed(Paper::Latex, &problem, style)),
                from_svg(&svg),
            ] {
                check_whole(&text, &working, style);
            }
        }
    }
}

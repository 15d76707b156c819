//! Makes the README's animation from the real program's stills, and sees that it is up to date.

use vt100::{Cell, Color, Screen};

use super::PROGRAM;
use super::pty::{END, Pty, RIGHT, command};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/tutor.svg");
const SIZE: (u16, u16) = (80, 24);
/// A cell, in pixels.
const CELL: (u16, u16) = (9, 18);
const INK: &str = "#d8d8d8";
const PAPER: &str = "#1e1e1e";

/// A colour of the 256-colour palette's cube or grey ramp.
fn colour(colour: Color) -> String {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let [red, green, blue] = match colour {
        Color::Idx(grey @ 232..) => [8 + 10 * (grey - 232); 3],
        Color::Idx(cube @ 16..) => [36, 6, 1].map(|stride| level((cube - 16) / stride % 6)),
        _ => return INK.to_owned(),
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn look(cell: &Cell) -> (Color, [bool; 4]) {
    (cell.fgcolor(), [cell.inverse(), cell.bold(), cell.italic(), cell.underline()])
}

fn draw_run(cells: &[(u16, &Cell)], row: u16) -> String {
    let (ink, [inverse, bold, italic, underline]) = look(cells[0].1);
    let (ink, x, y, width) =
        (colour(ink), cells[0].0 * CELL.0, row * CELL.1, cells.len() as u16 * CELL.0);
    let fill = if inverse { PAPER } else { &ink };
    let bar = |y: u16, height: u16, fill: &str| {
        format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}"/>"#)
    };
    let mut svg = if inverse { bar(y, CELL.1, &ink) } else { String::new() };
    if underline {
        svg += &bar(y + CELL.1 - 2, 1, fill);
    }
    // Each character gets its own x, so the columns hold in any font.
    let written = cells.iter().filter(|(_, cell)| !cell.contents().trim().is_empty());
    let (places, text): (Vec<String>, String) =
        written.map(|(column, cell)| ((column * CELL.0).to_string(), cell.contents())).unzip();
    if !text.is_empty() {
        let text = text.replace('&', "&amp;").replace('<', "&lt;");
        let style = [(bold, r#" font-weight="bold""#), (italic, r#" font-style="italic""#)]
            .map(|(on, style)| if on { style } else { "" })
            .concat();
        svg += &format!(
            r#"<text x="{}" y="{}" fill="{fill}"{style}>{text}</text>"#,
            places.join(" "),
            y + CELL.1 - 4
        );
    }
    svg
}

fn draw(screen: &Screen) -> String {
    let line = |row: u16| {
        let cells: Vec<(u16, &Cell)> =
            (0..SIZE.0).map(|column| (column, screen.cell(row, column).unwrap())).collect();
        cells
            .chunk_by(|one, other| look(one.1) == look(other.1))
            .map(|run| draw_run(run, row))
            .collect::<String>()
    };
    (0..SIZE.1).map(line).collect()
}

#[test]
fn the_animation_is_made_of_todays_stills() {
    let mut tutor = Pty::spawn(command(PROGRAM, &[]), SIZE.0, SIZE.1);
    let mut stills = vec![draw(tutor.redraw().screen())];
    let flip: &[&str] = &["f", RIGHT, RIGHT, RIGHT, " "];
    for keys in [&[RIGHT][..]; 9].into_iter().chain([flip, &["\r", RIGHT], &[RIGHT], &[END]]) {
        for key in keys {
            tutor.send(key).redraw();
        }
        stills.push(draw(tutor.screen()));
    }

    // The stills lie one under another, and the strip moves up by a still every two seconds.
    let (width, height, count) = (SIZE.0 * CELL.0, usize::from(SIZE.1 * CELL.1), stills.len());
    let place = |(index, still): (usize, &String)| {
        format!("<g transform=\"translate(0 {})\">{still}</g>\n", index * height)
    };
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15">
<style>@keyframes play{{to{{transform:translateY(-{}px)}}}}#frames{{animation:play {}s steps({count}) infinite}}</style>
<rect width="100%" height="100%" fill="{PAPER}"/>
<g id="frames">
{}</g>
</svg>
"#,
        count * height,
        2 * count,
        stills.iter().enumerate().map(place).collect::<String>(),
    );
    if std::env::var_os("RECORD").is_some() {
        std::fs::write(FILE, &svg).unwrap();
    }
    assert!(
        std::fs::read_to_string(FILE).unwrap() == svg,
        "remake it: RECORD=1 cargo test --test program animation"
    );
}

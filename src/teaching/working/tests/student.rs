//! A student who divides on characters, in any layout, and may make one slip and follow it through.
//! No code is shared with the product.

use proptest::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Results {
    /// The next window: the leading 0 is dropped and a bit is pulled down.
    Window,
    LeadingZeroKept,
    /// The XOR's result, and the next window on a line of its own.
    TwoLines,
    NoLeadingZeros,
    /// The XOR's result, with no bit pulled down. The next window is not written.
    SumAlone,
    WholeDividend,
    WholeDividendAndPaddedKey,
}

#[derive(Clone, Copy, Debug)]
pub enum Columns {
    Aligned,
    Spaced,
    FlushLeft,
    Astray,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub results: Results,
    pub columns: Columns,
    pub heading: &'static str,
    pub sign: &'static str,
    pub rule: &'static str,
    pub comment: &'static str,
    pub skips_zero_rows: bool,
    pub has_quotient: bool,
}

pub fn layouts() -> impl Strategy<Value = Layout> {
    use prop::sample::select;
    use {Columns::*, Results::*};
    (
        select(vec![
            Window,
            LeadingZeroKept,
            TwoLines,
            NoLeadingZeros,
            SumAlone,
            WholeDividend,
            WholeDividendAndPaddedKey,
        ]),
        select(vec![Aligned, Spaced, FlushLeft, Astray]),
        select(vec!["K | D", "K)D", "K ) D", "D : K", "D / K", "D", "K   D"]),
        select(vec!["", "", "-", "⊕ ", "XOR ", "^"]),
        select(vec!["", "-", "─", "_"]),
        select(vec!["", "", "|||", "  <- bring down 0", "  (starts with 1)", " // row 10"]),
        any::<(bool, bool)>(),
    )
        .prop_map(
            |(results, columns, heading, sign, rule, comment, (skips_zero_rows, has_quotient))| {
                Layout {
                    results,
                    columns,
                    heading,
                    sign,
                    rule,
                    comment,
                    skips_zero_rows,
                    has_quotient,
                }
            },
        )
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slip {
    XorColumn,
    Borrow,
    WrongBitPulled,
    KeyMiscopied,
    KeyUnderZero,
    ZerosUnderOne,
    WrongZeros,
}

/// Any way to write a right division: in columns, or with a row on each line.
#[derive(Clone, Debug)]
pub enum Hand {
    InColumns(Layout),
    InLines(&'static str),
}

const ONE_LINE_ROWS: [&str; 5] = [
    "<W> XOR <D> = <S>",
    "<W> ^ <D> = <S> -> <N>",
    "| <W> | <D> | <S> |",
    "<W>\t<D>\t<S>",
    "Window: <W>\nDivisor: <D>\nResult: <S>",
];

pub fn hands() -> impl Strategy<Value = Hand> {
    let plain = layouts().prop_map(|layout| Hand::InColumns(Layout { comment: "", ..layout }));
    prop_oneof![6 => plain, 1 => prop::sample::select(&ONE_LINE_ROWS[..]).prop_map(Hand::InLines)]
}

impl Hand {
    pub fn divide(&self, dividend: &str, key: &str) -> String {
        match self {
            Self::InColumns(layout) => divide_as_it_is(dividend, key, layout, None, 0).text,
            Self::InLines(row) => divide_in_lines(dividend, key, row),
        }
    }
}

pub fn padded(data: &str, key: &str) -> String {
    format!("{data}{}", "0".repeat(key.len() - 1))
}

pub struct Working {
    pub text: String,
    /// Counted from 1. It is missing if the slip found no row to happen in.
    pub wrong_line: Option<usize>,
    pub remainder: String,
}

struct Paper<'a> {
    layout: &'a Layout,
    lines: Vec<String>,
}

impl Paper<'_> {
    fn spaced(&self, bits: &str) -> String {
        let gap = if matches!(self.layout.columns, Columns::Spaced) { " " } else { "" };
        Vec::from_iter(bits.chars().map(String::from)).join(gap)
    }

    fn indent(&self, column: usize) -> usize {
        match self.layout.columns {
            Columns::Aligned => 12 + column,
            Columns::Spaced => 24 + 2 * column,
            Columns::FlushLeft => 0,
            Columns::Astray => 4 + column + self.lines.len() * 7 % 5,
        }
    }

    fn write(&mut self, column: usize, sign: &str, text: &str, comment: &str) -> usize {
        let indent = self.indent(column);
        self.lines.push(format!("{sign:>indent$}{}{comment}", self.spaced(text)));
        self.lines.len()
    }
}

fn text(digits: &[u8]) -> String {
    digits.iter().map(|digit| char::from(b'0' + digit)).collect()
}

/// `place` chooses the row and the column of the slip.
pub fn divide(
    data: &str,
    key_text: &str,
    layout: &Layout,
    slip: Option<Slip>,
    place: usize,
) -> Working {
    let k = key_text.len();
    let zeros = if slip == Some(Slip::WrongZeros) { [0, k - 2, k][place % 3] } else { k - 1 };
    divide_as_it_is(&format!("{data}{}", "0".repeat(zeros)), key_text, layout, slip, place)
}

pub fn divide_as_it_is(
    dividend: &str,
    key_text: &str,
    layout: &Layout,
    slip: Option<Slip>,
    place: usize,
) -> Working {
    let digits = |text: &str| Vec::from_iter(text.bytes().map(|digit| digit - b'0'));
    let (key, k, mut left) = (digits(key_text), key_text.len(), digits(dividend));
    let mut paper = Paper { layout, lines: Vec::new() };
    if layout.has_quotient {
        paper.lines.extend([String::new(), "_".repeat(20)]);
    }
    let heading = layout
        .heading
        .replace('K', &paper.spaced(key_text))
        .replace('D', &paper.spaced(&text(&left)));
    let before = heading.chars().count() - paper.spaced(&text(&left)).len();
    let indent =
        paper.indent(0).saturating_sub(if layout.heading.starts_with('K') { before } else { 0 });
    paper.lines.push(" ".repeat(indent) + &heading);
    let mut wrong_line = (slip == Some(Slip::WrongZeros)).then_some(paper.lines.len());
    let rows = (left.len() + 1).saturating_sub(k);
    let mut quotient = vec![0; rows];
    let is_whole =
        matches!(layout.results, Results::WholeDividend | Results::WholeDividendAndPaddedKey);
    for row in 0..rows {
        let slip = slip.filter(|_| wrong_line.is_none() && row >= place % rows);
        let (window, column) = (left[row..row + k].to_vec(), 1 + place / rows % (k - 1));
        let mut divisor = if window[0] == 1 { key.clone() } else { vec![0; k] };
        let right = divisor.clone();
        match slip {
            Some(Slip::KeyMiscopied) if window[0] == 1 => divisor[column] ^= 1,
            Some(Slip::KeyUnderZero) if !layout.skips_zero_rows => divisor.clone_from(&key),
            Some(Slip::ZerosUnderOne) if !layout.skips_zero_rows => divisor.fill(0),
            _ => {}
        }
        if layout.skips_zero_rows && window[0] == 0 && (row + 1 < rows || quotient.contains(&1)) {
            continue;
        }
        quotient[row] = divisor[0];
        let line = match layout.results {
            Results::WholeDividendAndPaddedKey => paper.write(
                0,
                layout.sign,
                &text(&[&vec![0; row], &divisor[..], &vec![0; rows - 1 - row]].concat()),
                "",
            ),
            _ => paper.write(row, layout.sign, &text(&divisor), layout.comment),
        };
        wrong_line = wrong_line.or((divisor != right).then_some(line));
        if !layout.rule.is_empty() {
            paper.write(row, "", &layout.rule.repeat(k), "");
        }

        let xor = Vec::from_iter(window.iter().zip(&divisor).map(|(one, other)| one ^ other));
        let mut result = xor.clone();
        let number = |digits: &[u8]| u128::from_str_radix(&text(digits), 2).unwrap();
        match slip {
            Some(Slip::XorColumn) => result[column] ^= 1,
            Some(Slip::Borrow) if window >= divisor => {
                result = digits(&format!("{:0k$b}", number(&window) - number(&divisor)))
            }
            _ => {}
        }
        left[row..row + k].copy_from_slice(&result);
        let pulls_wrongly = slip == Some(Slip::WrongBitPulled)
            && row + 1 < rows
            && layout.results != Results::SumAlone;
        if pulls_wrongly {
            left[row + k] ^= 1;
        }
        let next_key_row = (row + 1..rows).find(|next| left[*next] == 1 || !layout.skips_zero_rows);
        let mut end = next_key_row.map_or(left.len(), |next| next + k);
        let first_line = paper.lines.len() + 1;
        let is_a_sum =
            layout.results == Results::SumAlone && (next_key_row.is_some() || row + 1 == rows);
        if is_a_sum {
            end = row + k;
        } else if matches!(layout.results, Results::TwoLines | Results::SumAlone) {
            paper.write(row, "", &text(&result), "");
        }
        let start = match layout.results {
            _ if is_whole => 0,
            _ if is_a_sum => row,
            Results::LeadingZeroKept => row,
            Results::NoLeadingZeros => (row + 1..end)
                .find(|at| left[*at] == 1)
                .unwrap_or(end.saturating_sub(2).max(row + 1)),
            _ => next_key_row.unwrap_or(rows),
        };
        let line = paper.write(
            start,
            "",
            &text(&left[start..if is_whole { left.len() } else { end }]),
            layout.comment,
        );
        wrong_line =
            wrong_line.or((result != xor).then_some(first_line)).or(pulls_wrongly.then_some(line));
        left[row] = 0;
    }
    if layout.has_quotient {
        paper.lines[0] = format!("{:30}{}", "", paper.spaced(&text(&quotient)));
    }
    Working { text: paper.lines.join("\n"), wrong_line, remainder: text(&left[rows..]) }
}

/// Each row is `row`, with its window, divisor, sum and next window for `<W>`, `<D>`, `<S>` and `<N>`.
fn divide_in_lines(dividend: &str, key: &str, row: &str) -> String {
    let mut left = dividend.to_owned();
    let mut lines = vec![left.clone()];
    while left.len() >= key.len() {
        let (window, rest) = left.split_at(key.len());
        let divisor = if window.starts_with('1') { key.to_owned() } else { "0".repeat(key.len()) };
        let sum = text(&Vec::from_iter(window.bytes().zip(divisor.bytes()).map(|(a, b)| a ^ b)));
        let next = format!("{}{rest}", &sum[1..]);
        let parts = [
            ("W", window),
            ("D", &divisor),
            ("S", &sum),
            ("N", &next[..next.len().min(key.len())]),
        ];
        lines.push(
            parts
                .iter()
                .fold(row.to_owned(), |row, (name, bits)| row.replace(&format!("<{name}>"), bits)),
        );
        left = next;
    }
    lines.join("\n")
}

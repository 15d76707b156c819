//! Finds the items of an array among comments, brackets and declarations.

use super::item::{identifiers, width_of_type};

/// Comments become blanks of the same length, so that places hold.
pub fn without_comments(text: &str) -> String {
    let (mut kept, mut rest) = (String::new(), text);
    while let Some(c) = rest.chars().next() {
        let end =
            |closer: &str| rest[1..].find(closer).map_or(rest.len(), |at| 1 + at + closer.len());
        let (len, is_comment) = match c {
            '\'' if rest.as_bytes().get(2) == Some(&b'\'') => (3, false),
            '/' if rest.starts_with("/*") => (end("*/"), true),
            '#' => (end("\n"), true),
            '/' if rest.starts_with("//") => (end("\n"), true),
            _ => (c.len_utf8(), false),
        };
        kept += &if is_comment { " ".repeat(len) } else { rest[..len].to_owned() };
        rest = &rest[len..];
    }
    kept
}

/// What stands before, in and after the brackets of the items, in the first statement.
pub fn parts(text: &str) -> Option<(&str, &str, &str)> {
    let (mut open, mut groups, mut end) = (Vec::new(), Vec::new(), text.len());
    for (at, c) in text.char_indices().filter(|(at, _)| !is_quoted(text, *at)) {
        match c {
            '{' | '[' | '(' => open.push(at),
            '}' | ']' | ')' => groups.push((c, open.pop()?, at)),
            ';' if open.is_empty() => {
                end = at;
                break;
            }
            _ => {}
        }
    }
    let (statement, later) = text.split_at(end);
    if !open.is_empty()
        || later.contains(['{', '['])
        || !later.contains('=') && later.contains(char::is_alphanumeric)
    {
        return None;
    }
    let value = statement.find('=').map_or(0, |at| at + 1);
    let is_typed = |head: &str| width_of_type(head).is_some();
    let list = groups.iter().rfind(|(c, ..)| *c != ')');
    let call = groups.last().filter(|(_, start, _)| is_typed(&statement[..*start]));
    match list.or(call).filter(|(.., close)| {
        statement[*close..].trim().len() < 2
            || is_typed(&statement[*close..])
            || statement[close + 1..].trim() == ")"
    }) {
        // Not the braces of LaTeX.
        Some((_, start, _))
            if statement[..*start].contains(['\\', '^']) || statement[..*start].ends_with('_') =>
        {
            None
        }
        Some((_, start, close)) => {
            Some((&statement[..*start], &statement[start + 1..*close], &statement[close + 1..]))
        }
        None => {
            let (head, body) = statement.split_at(value);
            (groups.is_empty()
                && is_typed(head)
                && identifiers(head).count() > 1
                && end < text.len())
            .then_some((head, body, ""))
        }
    }
}

/// The first sign of arithmetic in the value of a statement that is plainly code.
pub fn operator(text: &str) -> Option<usize> {
    let is_code = width_of_type(text).is_some()
        || text.contains("\\x")
        || text.contains("0x") && text.contains(',');
    let start = text.find(['{', '[', '\'']).filter(|_| is_code && !text.contains('^'))?;
    let start = start.max(text.split(';').next()?.find('=').unwrap_or(0));
    let is_one = |(at, c): &(usize, char)| {
        *at > start
            && !is_quoted(text, *at)
            && ("+*".contains(*c)
                || "|&".contains(*c)
                    && text[..*at].ends_with(' ')
                    && !text[*at..].starts_with("&["))
    };
    text.char_indices().find(is_one).map(|(at, _)| at)
}

fn is_quoted(text: &str, at: usize) -> bool {
    text[..at].ends_with('\'')
        && text.as_bytes().get(at + 1) == Some(&b'\'')
        && text[..at - 1].ends_with([' ', ',', '{', '['])
}

/// The items as they are written. Rows of a table run on.
pub fn words(body: &str) -> Vec<&str> {
    let parts = |(at, c): &(usize, char)| !is_quoted(body, *at) && ",{}[]".contains(*c);
    let ends = body
        .char_indices()
        .filter(parts)
        .map(|(at, c)| (at, at + c.len_utf8()))
        .chain([(body.len(), 0)]);
    let cut = |start: &mut usize, (end, next): (usize, usize)| {
        Some(body[std::mem::replace(start, next)..end].trim())
    };
    ends.scan(0, cut).filter(|word| !word.is_empty()).collect()
}

/// The 4 of `a[4] =`.
pub fn declared_length(head: &str) -> Option<usize> {
    let (_, length) = head.split_once('[').filter(|(_, rest)| !rest.contains('['))?;
    length.split_once(']')?.0.trim().parse().ok()
}

//! The built-in course, compiled in from the same format that instructors write.

mod fresh;
#[cfg(test)]
mod tests;

use super::Lesson;

macro_rules! course {
    ($($name:literal)*) => {
        [$(($name, include_str!(concat!("../../../../assets/lessons/", $name, ".toml")))),*]
    };
}

/// Each lesson's name and source, in the order that they are taken.
pub const COURSE: [(&str, &str); 12] = course!(
    "xor" "key" "sender" "zeros" "receiver" "missed" "tampering" "test"
    "polynomials" "register" "code" "crc32"
);

/// The course proper ends with its test. The lessons after it are optional.
pub const CORE_LESSONS: usize = 8;
pub const TEST: usize = CORE_LESSONS - 1;

/// What the numbers from 1 to 8 stand for on the command line.
const NUMBERED: [&str; 8] =
    ["xor", "key", "sender", "zeros", "receiver", "missed", "tampering", "crc32"];

/// The place in the course of the lesson with this name or number.
pub fn place_of(name: &str) -> Option<usize> {
    let numbered =
        (1..).zip(NUMBERED).find(|(number, _): &(usize, &str)| number.to_string() == name);
    let name = numbered.map_or(name, |(_, name)| name);
    COURSE.iter().position(|(own, _)| own.eq_ignore_ascii_case(name))
}

/// The lesson at this place in the course, counted from 0. The test's problems come from `seed`.
pub fn built_in(index: usize, seed: u64) -> Option<Lesson> {
    let (_, source) = COURSE.get(index)?;
    if index == TEST { Lesson::read(&fresh::filled(source, seed)?) } else { Lesson::read(source) }
        .ok()
}

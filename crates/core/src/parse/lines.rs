//! Finds the lines that start records, among the many that do not.

use bytemuck::{Pod, Zeroable};
use memchr::memchr_iter;

/// A line of some text. All fields are 0-based.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct Line {
    /// The first byte that is not blank.
    pub start: u32,
    /// The newline, or the end of the text.
    pub end: u32,
    pub number: u32,
}

/// The lines, in less than 4 GiB of text, whose first byte that is not blank is wanted.
pub fn find_lines(text: &[u8], is_wanted: impl Fn(u8) -> bool) -> Vec<Line> {
    let mut found = Vec::new();
    let mut first = 0;
    for (end, number) in memchr_iter(b'\n', text).chain([text.len()]).zip(0..) {
        let line = text[first..end].trim_ascii_start();
        if line.first().is_some_and(|&initial| is_wanted(initial)) {
            found.push(Line { start: (end - line.len()) as u32, end: end as u32, number });
        }
        first = end + 1;
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blank_lines_are_counted_and_the_last_needs_no_newline() {
        let found = find_lines(b"P a\r\n\r\nS b\n P", |initial| initial == b'P');
        let wanted = [Line { start: 0, end: 4, number: 0 }, Line { start: 12, end: 13, number: 3 }];
        assert_eq!(found, wanted);
    }
}

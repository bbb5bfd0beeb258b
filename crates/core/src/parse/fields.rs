//! Splits a line of a graph file at tabs and spaces.

use memchr::memchr2;

/// The fields of a line, each with its offset.
pub(super) struct Fields<'a> {
    line: &'a [u8],
    at: usize,
}

impl<'a> Fields<'a> {
    pub fn new(line: &'a [u8]) -> Self {
        Self { line: line.trim_ascii_end(), at: 0 }
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = (usize, &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        let rest = self.line[self.at..].trim_ascii_start();
        let start = self.line.len() - rest.len();
        let field = &rest[..memchr2(b'\t', b' ', rest).unwrap_or(rest.len())];
        self.at = start + field.len();
        (!field.is_empty()).then_some((start, field))
    }
}

/// Reads a field that holds only decimal digits.
pub(super) fn number(field: &[u8]) -> Option<u64> {
    let value = field.iter().try_fold(0u64, |value, &byte| {
        let digit = byte.is_ascii_digit().then(|| byte - b'0')?;
        value.checked_mul(10)?.checked_add(digit.into())
    });
    value.filter(|_| !field.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_take_all_of_64_bits_and_nothing_else() {
        assert_eq!(number(b"18446744073709551615"), Some(u64::MAX));
        for field in ["18446744073709551616", "", "+1", "1x"] {
            assert_eq!(number(field.as_bytes()), None, "{field}");
        }
    }
}

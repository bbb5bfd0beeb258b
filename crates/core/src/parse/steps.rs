//! Reads the steps of a path: a line of a `.cf_seq`, or a P or O line of a GFA.

use std::ops::Range;

use memchr::memchr;

use super::Syntax;
use super::fault::{Fault, PathError, quoted};
use super::fields::{Fields, number};
use super::segments::Oriented;

/// Each kind holds one number, so that a step stays in registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    /// `12+`: the node with this id.
    Forward(u64),
    /// `12-`: its reverse complement.
    Reverse(u64),
    /// `N17`: this many bases that are in no node.
    Gap(u64),
}

impl Step {
    #[inline]
    fn signed(id: u64, sign: u8) -> Self {
        if sign == b'-' { Self::Reverse(id) } else { Self::Forward(id) }
    }

    #[inline]
    pub fn node(self) -> Option<Oriented> {
        match self {
            Self::Forward(id) | Self::Reverse(id) => Some((id, matches!(self, Self::Reverse(_)))),
            Self::Gap(_) => None,
        }
    }
}

/// The steps of one line, in order.
pub(super) struct Steps<'a> {
    /// The line up to the end of its steps.
    text: &'a [u8],
    at: usize,
    /// The 0-based steps before which a P line has an overlap of `0M`, ascending.
    pub disjoint: Vec<usize>,
}

impl<'a> Steps<'a> {
    pub fn new(syntax: Syntax, line: &'a [u8]) -> Result<Self, Fault> {
        let line = line.trim_ascii_end();
        let mut fields = Fields::new(line);
        let kind = if syntax == Syntax::Gfa { fields.next() } else { None };
        let after_name = fields.next().map_or(line.len(), |(at, name)| at + name.len());
        let (steps, disjoint) = match kind {
            Some((_, b"P")) => split_gfa1_path(line, fields)?,
            Some(_) => (without_tags(line, after_name), Vec::new()),
            None => (after_name..line.len(), Vec::new()),
        };
        let is_empty = line[steps.clone()].trim_ascii() == b"*";
        let at = if is_empty { steps.end } else { steps.start };
        Ok(Self { text: &line[..steps.end], at, disjoint })
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<Step>, Fault> {
        match self.next_short_node() {
            Some(step) => Ok(Some(step)),
            None => self.next_of_any_kind(),
        }
    }

    /// The usual step, without a loop over its bytes: a separator, up to 8 digits and a sign.
    #[inline]
    fn next_short_node(&mut self) -> Option<Step> {
        const ONES: u64 = u64::MAX / 0xff;
        let window: &[u8; 11] = self.text.get(self.at..)?.first_chunk()?;
        let values = u64::from_le_bytes(*window[1..].first_chunk()?) ^ (ONES * 0x30);
        let not_digits = (values | values.wrapping_add(ONES * 0x06)) & (ONES * 0xf0);
        let digits = not_digits.trailing_zeros() as usize / 8;
        let (sign, separator) = (window[digits + 1], window[digits + 2]);
        let is_sign = (sign == b'+') | (sign == b'-');
        if !is_sign | (digits == 0) | (separator != window[0]) | !matches!(separator, b' ' | b',') {
            return None;
        }
        // Digits merge into pairs, pairs into fours, and fours into the number.
        let mut id = values << (64 - 8 * digits);
        id = (id.wrapping_mul(10) + (id >> 8)) & 0x00ff_00ff_00ff_00ff;
        id = (id.wrapping_mul(100) + (id >> 16)) & 0x0000_ffff_0000_ffff;
        id = (id.wrapping_mul(10_000) + (id >> 32)) & 0xffff_ffff;
        self.at += digits + 2;
        Some(Step::signed(id, sign))
    }

    fn next_of_any_kind(&mut self) -> Result<Option<Step>, Fault> {
        let is_separator = |byte: &&u8| matches!(byte, b' ' | b'\t' | b',');
        let start = self.at + self.text[self.at..].iter().take_while(is_separator).count();
        self.at = start + self.text[start..].iter().take_while(|byte| !is_separator(byte)).count();
        let token = &self.text[start..self.at];
        let step = match token {
            [] => return Ok(None),
            [b'N', length @ ..] => number(length).map(Step::Gap),
            [id @ .., sign @ (b'+' | b'-')] => number(id).map(|id| Step::signed(id, *sign)),
            _ => None,
        };
        step.map(Some).ok_or_else(|| {
            let is_cut = self.at == self.text.len() && (token == b"N" || number(token).is_some());
            let error = if is_cut { PathError::Cut } else { PathError::Step };
            Fault::new(start, error(quoted(token)))
        })
    }
}

/// Finds the steps of a P line, and the gaps that its overlaps mark.
fn split_gfa1_path(line: &[u8], mut fields: Fields) -> Result<(Range<usize>, Vec<usize>), Fault> {
    let Some((start, steps)) = fields.next().filter(|&(_, steps)| steps != b"*") else {
        return Ok((line.len()..line.len(), Vec::new()));
    };
    let cut = || Fault::new(start, PathError::Cut(quoted(&line[line.len().saturating_sub(20)..])));
    let (_, overlaps) = fields.next().ok_or_else(cut)?;
    let mut disjoint = Vec::new();
    if overlaps != b"*" {
        let commas = |field| memchr::memchr_iter(b',', field).count();
        if commas(overlaps) + 1 < commas(steps) || !matches!(overlaps.last(), Some(b'M' | b'*')) {
            return Err(cut());
        }
        let each = overlaps.split(|&byte| byte == b',').zip(1..);
        disjoint.extend(each.filter(|&(overlap, _)| overlap == b"0M").map(|(_, step)| step));
    }
    Ok((start..start + steps.len(), disjoint))
}

/// An O line's steps hold no colon, and each tag after them has one as its third byte.
fn without_tags(line: &[u8], start: usize) -> Range<usize> {
    let tag = memchr(b':', &line[start..]).and_then(|colon| colon.checked_sub(3));
    let tag = tag.filter(|&before| line[start + before].is_ascii_whitespace());
    start..tag.map_or(line.len(), |before| start + before)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(syntax: Syntax, line: &str) -> Result<Vec<Step>, Fault> {
        let mut steps = Steps::new(syntax, line.as_bytes())?;
        std::iter::from_fn(|| steps.next().transpose()).collect()
    }

    #[test]
    fn every_spelling_gives_the_same_steps() {
        let wanted = [Step::Forward(0), Step::Reverse(12_345_678), Step::Forward(7)];
        for (syntax, line) in [
            (Syntax::Tiling, "a\t0+ 12345678- 7+"),
            (Syntax::Tiling, " a  0+\t12345678-  7+ \r\n"),
            (Syntax::Gfa, "P\ta\t0+,12345678-,7+\t30M,30M\tXX:Z:tag"),
            (Syntax::Gfa, "P a 0+,12345678-,7+ *"),
            (Syntax::Gfa, "O\ta:1\t0+ 12345678- 7+\tXX:i:3"),
        ] {
            assert_eq!(read(syntax, line).unwrap(), wanted, "{line:?}");
        }
    }

    #[test]
    fn a_path_may_have_no_steps() {
        for line in ["P\ta\t*\t*", "P\ta\t\t*", "P\ta", "O\ta\t*", "O\ta\t", "O\ta\t\tXX:i:3"] {
            assert_eq!(read(Syntax::Gfa, line).unwrap(), [], "{line:?}");
        }
    }

    #[test]
    fn a_cut_line_is_a_fault() {
        for line in ["O\ta\t1+ 2", "P\ta\t1+,2+", "P\ta\t1+,2+,3+\t30M", "P\ta\t1+,2+\t3"] {
            let fault = read(Syntax::Gfa, line).unwrap_err();
            assert!(fault.to_string().contains("is cut"), "{line:?}: {fault}");
        }
    }

    #[test]
    fn the_fast_reader_agrees_with_the_plain_one() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut agreed = 0;
        for _ in 0..200_000 {
            let bytes = b"01234567890123456789+-+-   ,N/:\xfa";
            let text: Vec<u8> = (0..14).map(|_| bytes[random.usize(..bytes.len())]).collect();
            let [mut fast, mut plain] =
                [(); 2].map(|()| Steps { text: &text, at: 0, disjoint: vec![] });
            if let Some(step) = fast.next_short_node() {
                assert_eq!((plain.next_of_any_kind(), plain.at), (Ok(Some(step)), fast.at));
                agreed += 1;
            }
        }
        assert!(agreed > 100);
    }
}

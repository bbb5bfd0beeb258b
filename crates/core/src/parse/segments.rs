//! Reads lines of a `.cf_seg`, or the S and G lines of a GFA, with no regard to any others.

use memchr::memchr_iter;

use super::Syntax;
use super::fasta::{append_bases, is_base};
use super::fault::{Fault, NodeError, quoted};
use super::fields::{Fields, number};

/// A node id, and whether it is read in reverse.
pub(super) type Oriented = (u64, bool);

/// One node's line.
pub(super) struct Segment {
    pub id: u64,
    /// Where the line starts in the text.
    pub offset: usize,
    /// Where its bases end in [`Segments::bases`].
    pub end: u32,
}

/// What some whole lines hold, up to their first fault.
#[derive(Default)]
pub(super) struct Segments {
    pub nodes: Vec<Segment>,
    pub bases: Vec<u8>,
    /// The two sides of each G line, and its distance if that is a number.
    pub gaps: Vec<((Oriented, Oriented), Option<u64>)>,
    pub fault: Option<Fault>,
}

impl Segments {
    /// Reads `text` from `start` on.
    pub fn read(syntax: Syntax, text: &[u8], start: usize) -> Self {
        let mut segments =
            Self { bases: Vec::with_capacity(text.len() - start), ..Self::default() };
        let mut offset = start;
        for end in memchr_iter(b'\n', &text[start..]).map(|at| start + at).chain([text.len()]) {
            match segments.read_line(syntax, &text[offset..end]) {
                Ok(None) => {}
                Ok(Some(id)) => {
                    segments.nodes.push(Segment { id, offset, end: segments.bases.len() as u32 });
                }
                Err(error) => {
                    segments.fault = Some(Fault::new(offset, error));
                    break;
                }
            }
            offset = end + 1;
        }
        segments.bases.shrink_to_fit();
        segments
    }

    /// Returns the id of the node, if the line holds one.
    fn read_line(&mut self, syntax: Syntax, line: &[u8]) -> Result<Option<u64>, NodeError> {
        let mut fields = Fields::new(line).map(|(_, field)| field);
        let id = match (syntax, fields.next()) {
            (Syntax::Tiling, Some(id)) => id,
            (Syntax::Gfa, Some(b"S")) => fields.next().unwrap_or_default(),
            (Syntax::Gfa, Some(b"G")) => {
                return self.add_gap(fields).map(|()| None).ok_or(NodeError::Gap);
            }
            _ => return Ok(None),
        };
        let id = number(id).ok_or_else(|| NodeError::Id(quoted(id)))?;

        let mut letters = fields.next().unwrap_or_default();
        let mut stated_length = None;
        if syntax == Syntax::Gfa {
            stated_length = number(letters);
            if stated_length.is_some() {
                letters = fields.next().unwrap_or_default();
            }
        }
        self.add_bases(id, letters)?;
        if let Some(length) = stated_length.filter(|&length| length != letters.len() as u64) {
            return Err(NodeError::Length(id, length, letters.len()));
        }
        match fields.next() {
            Some(more) if syntax == Syntax::Tiling => Err(NodeError::Surplus(id, quoted(more))),
            _ => Ok(Some(id)),
        }
    }

    fn add_bases(&mut self, id: u64, letters: &[u8]) -> Result<(), NodeError> {
        if matches!(letters, b"" | b"*") {
            return Err(NodeError::NoBases(id));
        }
        if !append_bases(letters, &mut self.bases) {
            let first = letters.iter().take_while(|&&letter| is_base(letter)).count();
            return Err(NodeError::NotABase(id, quoted(&letters[first..=first])));
        }
        Ok(())
    }

    fn add_gap<'a>(&mut self, mut fields: impl Iterator<Item = &'a [u8]>) -> Option<()> {
        let oriented = |field: &[u8]| match field.split_last()? {
            (&sign @ (b'+' | b'-'), id) => Some((number(id)?, sign == b'-')),
            _ => None,
        };
        let pair = (oriented(fields.nth(1)?)?, oriented(fields.next()?)?);
        self.gaps.push((pair, number(fields.next()?)));
        Some(())
    }
}

//! Reads the nodes of a graph, from a `.cf_seg` or from the S and G lines of a GFA.

use memchr::memchr;
use rustc_hash::FxHashMap;

use super::Syntax;
use super::fasta::{append_bases, is_base};
use super::fault::{Fault, NodeError, quoted};
use super::fields::{Fields, number};
use super::numbering::Numbering;
use crate::symbol::{FIRST_LETTER, Symbol};

/// A node id, and whether it is read in reverse.
pub(super) type Oriented = (u64, bool);

/// The symbol of a strand of the node with this 0-based number.
#[inline]
pub(super) fn node_symbol(number: usize, reverse: bool) -> i32 {
    2 * number as i32 + i32::from(FIRST_LETTER) + i32::from(reverse)
}

/// The nodes of a graph whose k is not settled yet. The caller keeps their count below 2^30.
pub struct Nodes {
    pub(super) syntax: Syntax,
    pub(super) numbering: Numbering,
    bases: Vec<u8>,
    /// Where each node starts in `bases`, and where the last one ends.
    bounds: Vec<usize>,
    /// The distances of GFA 2's G lines; `None` where lines for one pair disagree.
    pub(super) gaps: FxHashMap<(Oriented, Oriented), Option<u64>>,
    /// The node of a last line that has no newline, and so may be cut.
    pub(super) unterminated: Option<u64>,
    /// The length and id of the shortest node.
    pub shortest: Option<(usize, u64)>,
}

impl Nodes {
    pub fn new(syntax: Syntax) -> Self {
        Self {
            syntax,
            numbering: Numbering::new(),
            bases: Vec::new(),
            bounds: vec![0],
            gaps: FxHashMap::default(),
            unterminated: None,
            shortest: None,
        }
    }

    pub fn count(&self) -> usize {
        self.numbering.count()
    }

    /// Adds the nodes in some whole lines.
    pub fn read(&mut self, text: &[u8]) -> Result<(), Fault> {
        self.bases.reserve(text.len());
        let mut at = 0;
        while at < text.len() {
            let newline = memchr(b'\n', &text[at..]);
            let line = &text[at..newline.map_or(text.len(), |length| at + length)];
            let id = self.read_line(line).map_err(|error| Fault::new(at, error))?;
            if newline.is_none() {
                self.unterminated = id;
            }
            at += line.len() + 1;
        }
        Ok(())
    }

    /// Returns the id of the node, if the line holds one.
    fn read_line(&mut self, line: &[u8]) -> Result<Option<u64>, NodeError> {
        let mut fields = Fields::new(line).map(|(_, field)| field);
        let id = match (self.syntax, fields.next()) {
            (Syntax::Tiling, Some(id)) => id,
            (Syntax::Gfa, Some(b"S")) => fields.next().unwrap_or_default(),
            (Syntax::Gfa, Some(b"G")) => {
                return self.add_gap(fields).map(|()| None).ok_or(NodeError::Gap);
            }
            _ => return Ok(None),
        };
        let id = number(id).ok_or_else(|| NodeError::Id(quoted(id)))?;
        self.numbering.prefetch(id);

        let mut letters = fields.next().unwrap_or_default();
        let mut stated_length = None;
        if self.syntax == Syntax::Gfa {
            stated_length = number(letters);
            if stated_length.is_some() {
                letters = fields.next().unwrap_or_default();
            }
        }
        self.add_node(id, letters)?;
        if let Some(length) = stated_length.filter(|&length| length != letters.len() as u64) {
            return Err(NodeError::Length(id, length, letters.len()));
        }
        match fields.next() {
            Some(more) if self.syntax == Syntax::Tiling => {
                Err(NodeError::Surplus(id, quoted(more)))
            }
            _ => Ok(Some(id)),
        }
    }

    fn add_node(&mut self, id: u64, letters: &[u8]) -> Result<(), NodeError> {
        if matches!(letters, b"" | b"*") {
            return Err(NodeError::NoBases(id));
        }
        if !append_bases(letters, &mut self.bases) {
            let first = letters.iter().take_while(|&&letter| is_base(letter)).count();
            return Err(NodeError::NotABase(id, quoted(&letters[first..=first])));
        }
        if !self.numbering.insert(id) {
            return Err(NodeError::Twice(id));
        }
        self.bounds.push(self.bases.len());
        if self.shortest.is_none_or(|(length, _)| letters.len() < length) {
            self.shortest = Some((letters.len(), id));
        }
        Ok(())
    }

    fn add_gap<'a>(&mut self, mut fields: impl Iterator<Item = &'a [u8]>) -> Option<()> {
        let oriented = |field: &[u8]| match field.split_last()? {
            (&sign @ (b'+' | b'-'), id) => Some((number(id)?, sign == b'-')),
            _ => None,
        };
        let pair = (oriented(fields.nth(1)?)?, oriented(fields.next()?)?);
        let distance = number(fields.next()?);
        let known = self.gaps.entry(pair).or_insert(distance);
        *known = known.filter(|&known| Some(known) == distance);
        Some(())
    }

    /// The bases of the node with this 0-based number, on its forward strand.
    pub(super) fn bases(&self, node: usize) -> &[u8] {
        &self.bases[self.bounds[node]..self.bounds[node + 1]]
    }

    /// Appends the bases of an oriented node, but for the first `skipped`.
    pub(super) fn spell(&self, symbol: i32, skipped: usize, spelled: &mut Vec<u8>) {
        let letter = symbol.letter().expect("a node, not a break");
        let bases = self.bases(letter / 2);
        if letter.is_multiple_of(2) {
            spelled.extend_from_slice(&bases[skipped..]);
        } else {
            spelled.extend(bases.iter().rev().skip(skipped).map(|base| base.complement()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(syntax: Syntax, text: &str) -> Result<Nodes, Fault> {
        let mut nodes = Nodes::new(syntax);
        nodes.read(text.as_bytes()).map(|()| nodes)
    }

    #[test]
    fn every_spelling_gives_the_same_nodes() {
        let plain = read(Syntax::Tiling, "0\tACGT\n9\tTTA\n").unwrap();
        for (syntax, text) in [
            (Syntax::Tiling, "0\tACGT\r\n\r\n9\tTTA\r\n"),
            (Syntax::Tiling, "0  acgt \n9 TTA"),
            (Syntax::Gfa, "H\tVN:Z:1.0\nS\t0\tACGT\tLN:i:4\n# S\nL\t0\t+\t9\t+\t2M\nS\t9\tTTA\n"),
            (Syntax::Gfa, "S\t0\t4\tACGT\nO\tp\t0+\nS\t9\t3\tTTA\n"),
        ] {
            let nodes = read(syntax, text).unwrap();
            assert_eq!((&nodes.bases, &nodes.bounds), (&plain.bases, &plain.bounds), "{text:?}");
            assert_eq!(nodes.numbering.get(9), Some(1));
        }
    }

    #[test]
    fn a_fault_points_at_its_line() {
        for (syntax, text, error) in [
            (Syntax::Tiling, "1\tACG\n1\tACG\n", NodeError::Twice(1)),
            (Syntax::Tiling, "1\tACG\n2\n", NodeError::NoBases(2)),
            (Syntax::Tiling, "1\tACG\n2\tANG\n", NodeError::NotABase(2, quoted(b"N"))),
            (Syntax::Tiling, "1\tACG\nx\tACG\n", NodeError::Id(quoted(b"x"))),
            (Syntax::Gfa, "S 1 A\nS\t2\t5\tACG\n", NodeError::Length(2, 5, 3)),
        ] {
            assert_eq!(read(syntax, text).err(), Some(Fault::new(6, error)));
        }
    }
}

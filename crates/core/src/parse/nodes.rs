//! The nodes of a graph: their numbers and their bases.

use memchr::{memchr, memrchr};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Syntax;
use super::fault::{Fault, NodeError};
use super::numbering::Numbering;
use super::segments::{Oriented, Segments};
use crate::symbol::{FIRST_LETTER, Symbol};

/// Threads share a text in pieces of about this size.
const PIECE_BYTES: usize = if cfg!(test) { 8 } else { 1 << 16 };
/// Slots are fetched this many nodes before they are filled.
const LOOKAHEAD: usize = 16;

/// The symbol of a strand of the node with this 0-based number.
#[inline]
pub(super) fn node_symbol(number: usize, reverse: bool) -> i32 {
    2 * number as i32 + i32::from(FIRST_LETTER) + i32::from(reverse)
}

/// Where a node's bases are.
struct Place {
    block: u32,
    start: u32,
    end: u32,
}

/// The nodes of a graph whose k is not settled yet. The caller keeps their count below 2^30, and
/// each line below 2 GiB.
pub struct Nodes {
    pub(super) syntax: Syntax,
    pub(super) numbering: Numbering,
    /// The bases of each piece, left where its thread wrote them.
    blocks: Vec<Vec<u8>>,
    places: Vec<Place>,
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
            blocks: Vec::new(),
            places: Vec::new(),
            gaps: FxHashMap::default(),
            unterminated: None,
            shortest: None,
        }
    }

    pub fn count(&self) -> usize {
        self.places.len()
    }

    /// Adds the nodes in some whole lines.
    pub fn read(&mut self, text: &[u8]) -> Result<(), Fault> {
        let next_cut = |&cut: &usize| {
            let from = text.len().min(cut + PIECE_BYTES);
            let line_end = || memchr(b'\n', &text[from..]).map_or(text.len(), |at| from + at + 1);
            (cut < text.len()).then(line_end)
        };
        let cuts: Vec<usize> = std::iter::successors(Some(0), next_cut).collect();
        let read_piece = |cut: &[usize]| Segments::read(self.syntax, &text[..cut[1]], cut[0]);
        let pieces: Vec<Segments> = cuts.par_windows(2).map(read_piece).collect();

        let after_newlines = memrchr(b'\n', text).map_or(0, |at| at + 1);
        let last = pieces.last().and_then(|piece| piece.nodes.last());
        self.unterminated = last.filter(|node| node.offset == after_newlines).map(|node| node.id);
        pieces.into_iter().try_for_each(|piece| self.add(piece))
    }

    fn add(&mut self, Segments { nodes, bases, gaps, fault }: Segments) -> Result<(), Fault> {
        let (block, mut start) = (self.blocks.len() as u32, 0);
        self.blocks.push(bases);
        for (at, node) in nodes.iter().enumerate() {
            if let Some(ahead) = nodes.get(at + LOOKAHEAD) {
                self.numbering.prefetch(ahead.id);
            }
            if !self.numbering.insert(node.id) {
                return Err(Fault::new(node.offset, NodeError::Twice(node.id)));
            }
            self.places.push(Place { block, start, end: node.end });
            let length = (node.end - start) as usize;
            if self.shortest.is_none_or(|(shortest, _)| length < shortest) {
                self.shortest = Some((length, node.id));
            }
            start = node.end;
        }
        for (pair, distance) in gaps {
            let known = self.gaps.entry(pair).or_insert(distance);
            *known = known.filter(|&known| Some(known) == distance);
        }
        fault.map_or(Ok(()), Err)
    }

    /// The bases of the node with this 0-based number, on its forward strand.
    pub(super) fn bases(&self, node: usize) -> &[u8] {
        let Place { block, start, end } = self.places[node];
        &self.blocks[block as usize][start as usize..end as usize]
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
    use super::super::fault::quoted;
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
            assert_eq!(nodes.count(), 2, "{text:?}");
            assert_eq!([nodes.bases(0), nodes.bases(1)], [plain.bases(0), plain.bases(1)]);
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

//! What a step needs to know of its node, without the node's bases.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::symbol::Symbol;

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub kmers: u32,
    /// Fingerprints of the first k-1 bases of each strand.
    pub heads: [u32; 2],
    /// Fingerprints of the last k-1 bases of each strand.
    pub tails: [u32; 2],
}

impl Shape {
    pub fn new(bases: &[u8], overlap: usize, scratch: &mut Vec<u8>) -> Self {
        let mut both_strands = |end: &[u8]| {
            scratch.clear();
            scratch.extend(end.iter().rev().map(|base| base.complement()));
            [end, scratch].map(|strand| FxBuildHasher.hash_one(strand) as u32)
        };
        let kmers = bases.len() - overlap;
        let (left, right) = (both_strands(&bases[..overlap]), both_strands(&bases[kmers..]));
        Self { kmers: kmers as u32, heads: [left[0], right[1]], tails: [right[0], left[1]] }
    }
}

//! One sequence as symbols, with the way back to base positions.

use xxhash_rust::xxh3::Xxh3Default;

use crate::symbol::Symbol;

/// Something that a user should know about a sequence that was read without fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// It has a gap of unknown length, which was counted as 0 bases.
    UnmarkedGap = 1,
    /// It has U in place of T, so little of it can match.
    Rna = 2,
}

/// The 0-based base position at which each symbol starts; empty when a symbol is a base.
///
/// A break starts where one more overlapping node would, so a run of symbols ends at the start
/// of the next symbol plus the overlap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Starts(pub Vec<u32>);

impl Starts {
    #[inline]
    pub fn at(&self, position: usize) -> u32 {
        if self.0.is_empty() { position as u32 } else { self.0[position] }
    }
}

/// An encoded sequence. Its last symbol is always a break.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sequence<S> {
    pub(crate) symbols: Vec<S>,
    pub(crate) starts: Starts,
    /// Length in bases, gaps included.
    pub bases: u32,
    pub remark: Option<Remark>,
}

impl Sequence<u8> {
    /// A checksum of the runs of at least `k` bases and their positions. A graph keeps nothing
    /// else, so it is the same for a FASTA record and its path. Partials store it.
    pub fn digest(&self, k: u32) -> u64 {
        let mut digest = Xxh3Default::new();
        let mut first = 0;
        for run in self.symbols.split(|symbol| symbol.letter().is_none()) {
            if run.len() >= k as usize {
                digest.update(&self.starts.at(first).to_le_bytes());
                digest.update(run);
            }
            first += run.len() + 1;
        }
        digest.digest()
    }
}

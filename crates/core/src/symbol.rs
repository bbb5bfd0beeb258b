//! What the engine matches: bases (`u8`) or oriented nodes (`i32`).
//!
//! Both use one code. The lowest bit is the strand, 0 and 1 are breaks in the query text, 2 and 3
//! are breaks in any other sequence, and letters follow. So a break never equals a break.

use std::ops::BitXor;

use bytemuck::{Pod, cast_slice};
use wide::u8x16;

use crate::index::SortSuffixes;

pub(crate) const QUERY_BREAK: u8 = 0;
pub(crate) const BREAK: u8 = 2;
pub(crate) const FIRST_LETTER: u8 = 4;

/// A base or an oriented node.
pub trait Symbol:
    Pod + Ord + Send + Sync + From<u8> + BitXor<Output = Self> + SortSuffixes
{
    /// The symbol as a number.
    fn code(self) -> usize;

    /// The 0-based number of this letter, or `None` for a break.
    fn letter(self) -> Option<usize> {
        self.code().checked_sub(FIRST_LETTER.into())
    }

    /// The same symbol as read from the other strand.
    fn complement(self) -> Self {
        self ^ Self::from(1)
    }
}

impl Symbol for u8 {
    fn code(self) -> usize {
        self.into()
    }
}

impl Symbol for i32 {
    fn code(self) -> usize {
        self as usize
    }
}

/// How symbols relate to bases.
#[derive(Clone, Copy, Debug)]
pub struct Alphabet {
    /// Distinct letters, counting both strands.
    pub(crate) letters: usize,
    /// The fewest symbols that spell k bases.
    pub(crate) shortest_match: usize,
    /// Bases that neighbouring symbols share.
    pub(crate) overlap: u32,
}

impl Alphabet {
    /// One symbol for each base.
    pub fn bases(k: u32) -> Self {
        Self { letters: 4, shortest_match: k as usize, overlap: 0 }
    }

    pub(crate) fn nodes(count: usize, k: u32) -> Self {
        Self { letters: 2 * count, shortest_match: 1, overlap: k - 1 }
    }

    pub(crate) fn k(self) -> u32 {
        self.shortest_match as u32 + self.overlap
    }
}

pub(crate) fn reverse_complement<S: Symbol>(symbols: &[S]) -> Vec<S> {
    symbols.iter().rev().map(|symbol| symbol.complement()).collect()
}

/// Counts the leading symbols that `a` and `b` share.
#[inline]
pub(crate) fn common_prefix<S: Symbol>(a: &[S], b: &[S]) -> usize {
    let (a, b): (&[u8], &[u8]) = (cast_slice(a), cast_slice(b));
    let mut bytes = 0;
    for (x, y) in a.as_chunks::<16>().0.iter().zip(b.as_chunks::<16>().0) {
        let equal = u8x16::from(*x).simd_eq(u8x16::from(*y)).to_bitmask();
        if equal != 0xffff {
            return (bytes + equal.trailing_ones() as usize) / size_of::<S>();
        }
        bytes += 16;
    }
    bytes += a[bytes..].iter().zip(&b[bytes..]).take_while(|(x, y)| x == y).count();
    bytes / size_of::<S>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_prefix_stops_at_the_first_difference_or_the_shorter_end() {
        let text: Vec<i32> = (4..40).collect();
        for at in 0..text.len() {
            let mut other = text.clone();
            other[at] += 1 << 20;
            assert_eq!(common_prefix(&text, &other), at);
            assert_eq!(common_prefix(&text, &text[..at]), at);
        }
    }
}

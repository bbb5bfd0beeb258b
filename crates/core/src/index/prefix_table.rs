//! Finds the suffixes that start like a pattern without a search.

use std::ops::Range;

use super::scatter::scatter;
use crate::symbol::{Alphabet, Symbol};

/// More would no longer fit a cache while the table is counted.
const MOST_BUCKETS: usize = 1 << 22;

/// Where the suffixes with each prefix of `depth` letters begin in the suffix array.
pub(crate) struct PrefixTable {
    pub depth: usize,
    letters: usize,
    first_ranks: Vec<u32>,
}

impl PrefixTable {
    pub fn new<S: Symbol>(text: &[S], alphabet: Alphabet) -> Self {
        let letters = alphabet.letters.max(2);
        let wanted = (text.len() / 2).clamp(1, MOST_BUCKETS).ilog(letters) as usize;
        let depth = wanted.clamp(1, alphabet.shortest_match);
        let weight = letters.pow(depth as u32 - 1);

        // A prefix that meets a break is padded with the lowest letter, which keeps the order.
        let mut first_ranks = vec![0; weight * letters + 1];
        let shift = if depth == 1 { usize::BITS - 1 } else { letters.ilog2() };
        debug_assert!(depth == 1 || letters.is_power_of_two());
        let mut bucket = 0;
        let buckets = text.iter().rev().map(|symbol| {
            bucket = symbol.letter().map_or(0, |letter| letter * weight + (bucket >> shift));
            (bucket + 1, 1)
        });
        scatter(&mut first_ranks, buckets, |count, one| *count += one);
        let mut total = 0;
        for count in &mut first_ranks {
            total += *count;
            *count = total;
        }
        Self { depth, letters, first_ranks }
    }

    /// Ranks that include every suffix that shares `depth` letters with the pattern.
    #[inline]
    pub fn ranks<S: Symbol>(&self, pattern: &[S]) -> Range<usize> {
        let bucket = pattern.get(..self.depth).and_then(|prefix| {
            prefix.iter().try_fold(0, |bucket, next| Some(bucket * self.letters + next.letter()?))
        });
        bucket.map_or(0..0, |at| self.first_ranks[at] as usize..self.first_ranks[at + 1] as usize)
    }
}

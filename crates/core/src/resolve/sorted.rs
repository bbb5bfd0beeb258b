//! The forward strand's suffixes in order, and the way to share a pass over them among threads.

use std::ops::Range;

use rayon::prelude::*;

/// A pass in suffix order jumps about the text, so it fetches this many ranks ahead.
pub(super) const LOOKAHEAD: usize = 48;

#[derive(Clone, Copy)]
pub(super) struct Sorted<'a> {
    pub suffixes: &'a [u32],
    pub lcp: &'a [u32],
    /// The fewest symbols in a match. Nothing passes between suffixes that share fewer.
    pub shortest: u32,
    /// How many parts a pass is cut into. With one, it does not use the pool.
    pub parts: usize,
}

impl Sorted<'_> {
    /// Works on ranges of ranks between which nothing passes.
    pub fn map_parts<T: Send>(self, work: impl Fn(Range<usize>) -> T + Sync) -> Vec<T> {
        let ranks = self.lcp.len();
        let cut = |part: usize| {
            let from = ranks * part / self.parts;
            (from..ranks).find(|&rank| self.lcp[rank] < self.shortest).unwrap_or(ranks)
        };
        (0..self.parts).into_par_iter().map(|part| work(cut(part)..cut(part + 1))).collect()
    }
}

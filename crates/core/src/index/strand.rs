//! Longest-prefix search in one strand of the query text.

use prefetch_index::prefetch_index;

use super::prefix_table::PrefixTable;
use crate::symbol::{Symbol, common_prefix};

pub(crate) struct StrandIndex<S> {
    text: Vec<S>,
    pub suffixes: Vec<u32>,
    prefixes: PrefixTable,
}

/// One place in the text where a prefix of a pattern occurs, in symbols.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Occurrence {
    pub position: usize,
    pub length: usize,
}

impl<S: Symbol> StrandIndex<S> {
    pub(super) fn new(text: Vec<S>, suffixes: Vec<u32>, prefixes: PrefixTable) -> Self {
        Self { text, suffixes, prefixes }
    }

    /// Matches of up to this length, which is below the shortest MEM, may be overlooked.
    pub fn blind_length(&self) -> usize {
        self.prefixes.depth - 1
    }

    /// Finds the longest prefix of `pattern` that the text holds.
    #[inline]
    pub fn longest_prefix(&self, pattern: &[S]) -> Occurrence {
        let mut candidates = &self.suffixes[self.prefixes.ranks(pattern)];
        let mut best = Occurrence::default();
        let mut levels_fetched = 0;
        // What the pattern shares with both neighbours of the candidates, it shares with them all.
        let (mut shared_below, mut shared_above) = (0, 0);
        while !candidates.is_empty() {
            if levels_fetched == 0 {
                self.prefetch(candidates, usize::min(shared_below, shared_above));
                levels_fetched = 3;
            }
            levels_fetched -= 1;
            let middle = candidates.len() / 2;
            let position = candidates[middle] as usize;
            let suffix = &self.text[position..];
            let known = usize::min(shared_below, shared_above);
            let length = known + common_prefix(&suffix[known..], &pattern[known..]);
            if length > best.length {
                best = Occurrence { position, length };
            }
            let Some(next) = pattern.get(length).filter(|next| next.letter().is_some()) else {
                break;
            };
            if suffix.get(length) < Some(next) {
                (candidates, shared_below) = (&candidates[middle + 1..], length);
            } else {
                (candidates, shared_above) = (&candidates[..middle], length);
            }
        }
        best
    }

    /// Fetches the seven suffixes that the next three halvings could visit, which takes about as
    /// long as waiting for one.
    #[inline]
    fn prefetch(&self, candidates: &[u32], known: usize) {
        for [a, b] in self.halves(candidates, known).map(|half| self.halves(half, known)) {
            self.halves(a, known);
            self.halves(b, known);
        }
    }

    /// What lies on either side of the middle candidate, whose text it starts to fetch.
    #[inline]
    fn halves<'a>(&self, candidates: &'a [u32], known: usize) -> [&'a [u32]; 2] {
        let (below, rest) = candidates.split_at(candidates.len() / 2);
        let Some((&middle, above)) = rest.split_first() else { return [&[], &[]] };
        prefetch_index(&self.text, middle as usize + known);
        [below, above]
    }
}

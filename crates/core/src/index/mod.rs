//! The index of the queries: a suffix array for each strand, and the forward strand's LCP array.

mod filter;
mod prefix_table;
mod scatter;
mod seed_filter;
mod strand;
mod suffix_array;

pub(crate) use filter::Filter;
pub(crate) use strand::{Occurrence, StrandIndex};
pub use suffix_array::SortSuffixes;

use crate::symbol::{Alphabet, Symbol, reverse_complement};
use prefix_table::PrefixTable;

pub(crate) struct Index<S> {
    pub alphabet: Alphabet,
    pub forward: StrandIndex<S>,
    /// Searching this strand forward extends a match to the left.
    pub reverse: StrandIndex<S>,
    /// Symbols that each forward suffix shares with the one ranked before it.
    pub lcp: Vec<u32>,
    pub filter: Filter,
}

impl<S: Symbol> Index<S> {
    pub fn new(mut text: Vec<S>, alphabet: Alphabet) -> Self {
        assert!(text.len() <= i32::MAX as usize, "the queries have too many symbols");
        text.shrink_to_fit();
        let mut opposite = reverse_complement(&text);
        // One thread has the LCP array to build, so the other builds the tables of both strands.
        let ((suffixes, lcp), (reverse, prefixes, filter)) = rayon::join(
            || S::suffix_and_lcp_arrays(&mut text),
            || {
                let suffixes = S::suffix_array(&mut opposite);
                let text = reverse_complement(&opposite);
                let ((forward_prefixes, reverse_prefixes), filter) = rayon::join(
                    || (PrefixTable::new(&text, alphabet), PrefixTable::new(&opposite, alphabet)),
                    || Filter::new(&text, alphabet),
                );
                (StrandIndex::new(opposite, suffixes, reverse_prefixes), forward_prefixes, filter)
            },
        );
        Self { alphabet, forward: StrandIndex::new(text, suffixes, prefixes), reverse, lcp, filter }
    }
}

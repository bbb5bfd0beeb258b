//! Skips the parts of a reference that cannot match, far faster than a search could.

use super::seed_filter::SeedFilter;
use crate::bits::Bits;
use crate::symbol::{Alphabet, FIRST_LETTER, Symbol};

pub(crate) enum Filter {
    /// Where a match is long, as with bases.
    Seeds(SeedFilter),
    /// The symbols in the queries, where one may be a whole match, as with nodes.
    Symbols(Bits),
}

impl Filter {
    pub fn new<S: Symbol>(text: &[S], alphabet: Alphabet) -> Self {
        SeedFilter::new(text, alphabet).map(Self::Seeds).unwrap_or_else(|| {
            let mut present = Bits::new(usize::from(FIRST_LETTER) + alphabet.letters);
            text.iter().for_each(|symbol| present.insert(symbol.code() as u32));
            Self::Symbols(present)
        })
    }

    /// The first position from `last` on that might be the last of a match.
    #[inline]
    pub fn first_possible_end<S: Symbol>(&self, symbols: &[S], last: usize) -> Option<usize> {
        match self {
            Self::Seeds(seeds) => seeds.first_possible_end(symbols, last),
            Self::Symbols(present) => {
                (last..symbols.len()).find(|&at| present.contains(symbols[at].code() as u32))
            }
        }
    }
}

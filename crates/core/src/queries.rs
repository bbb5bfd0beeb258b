//! All queries laid end to end as one text.

use std::ops::Range;

use crate::sequence::{Sequence, Starts};
use crate::symbol::{QUERY_BREAK, Symbol};

/// The forward strands of the queries, in the order in which they are reported. The engine takes
/// at most `i32::MAX` symbols.
#[derive(Default)]
pub struct Queries<S> {
    pub(crate) text: Vec<S>,
    pub(crate) layout: Layout,
}

impl<S: Symbol> Queries<S> {
    pub fn push(&mut self, query: &Sequence<S>) {
        let mark_breaks = |&symbol: &S| symbol.letter().map_or(S::from(QUERY_BREAK), |_| symbol);
        let first = self.text.len();
        self.text.extend(query.symbols.iter().map(mark_breaks));
        self.layout.starts.0.extend(&query.starts.0);
        self.layout.spans.push(first..self.text.len());
    }
}

/// Maps text positions to queries and bases.
#[derive(Default)]
pub(crate) struct Layout {
    /// The text positions of each query.
    pub spans: Vec<Range<usize>>,
    starts: Starts,
}

impl Layout {
    /// Bases from the start of one symbol to the start of a later one in the same query.
    #[inline]
    pub fn distance(&self, from: usize, to: usize) -> u32 {
        self.starts.at(to) - self.starts.at(from)
    }

    /// The 0-based position on its query of the symbol at a text position.
    pub fn base_position(&self, query: usize, position: usize) -> u32 {
        match self.starts.0.get(position) {
            Some(&start) => start,
            None => (position - self.spans[query].start) as u32,
        }
    }
}

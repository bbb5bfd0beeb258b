//! Turns notes, which sit at one occurrence each, into the MEMs of every query.

mod lengths;
mod longest;
mod nesting;
mod origins;
mod sorted;
mod top_two;

use std::sync::atomic::AtomicU32;

use crate::index::Index;
use crate::note::Note;
use crate::painting::Mem;
use crate::queries::Layout;
use crate::symbol::Symbol;
use nesting::Nesting;
use sorted::Sorted;
use top_two::TopTwo;

/// A stretch of a query that matches a reference and lies within no other such stretch.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    query: u32,
    /// 0-based start in the query text.
    position: u32,
    /// In symbols.
    length: u32,
}

/// The MEMs among the notes that could win a k-mer. With `groups`, one for each query, a note
/// does not count for the queries of its own group. `scratch` is working memory. The pool is
/// used only if `parts` is above one.
pub(crate) fn resolve<S: Symbol>(
    index: &Index<S>,
    layout: &Layout,
    groups: Option<&[u32]>,
    notes: &[Note],
    scratch: &mut Vec<AtomicU32>,
    parts: usize,
) -> Vec<Mem> {
    let shortest = index.alphabet.shortest_match as u32;
    let sorted = Sorted { suffixes: &index.forward.suffixes, lcp: &index.lcp, shortest, parts };
    let stretches = match groups {
        None => lengths::stretches(sorted, layout, notes, scratch, |_, longest: u32| longest),
        Some(groups) => {
            lengths::stretches(sorted, layout, notes, scratch, |query, longest: TopTwo<u32>| {
                longest.outside(groups[query])
            })
        }
    };
    let origins = origins::earliest(&Nesting::new(sorted, &stretches, scratch), layout, notes);

    let mems = stretches.iter().zip(origins).map(|(stretch, origins)| {
        let (query, position) = (stretch.query as usize, stretch.position as usize);
        let origin = groups.map_or(origins.best, |groups| origins.outside(groups[query]));
        let end = position + stretch.length as usize;
        let length = layout.distance(position, end) + index.alphabet.overlap;
        Mem {
            query: stretch.query,
            start: layout.base_position(query, position),
            length,
            reference: origin.reference(),
            reverse: origin.is_reverse().into(),
            reference_start: origin.forward_start(length),
        }
    });
    mems.collect()
}

//! Spreads the notes' lengths to every place in the queries where their symbols occur.

use std::ops::Range;
use std::sync::atomic::AtomicU32;

use super::Stretch;
use super::longest::{Longest, LongestAt};
use super::sorted::{LOOKAHEAD, Sorted};
use crate::note::Note;
use crate::queries::Layout;

/// The matches that do not just continue the one before, by text position. `length_for` picks the
/// length that counts for a query.
pub(super) fn stretches<L: Longest>(
    sorted: Sorted,
    layout: &Layout,
    notes: &[Note],
    scratch: &mut Vec<AtomicU32>,
    length_for: impl Fn(usize, L) -> u32,
) -> Vec<Stretch> {
    let lengths = LongestAt::<L>::new(sorted.suffixes.len(), scratch);
    for note in notes {
        lengths.merge(note.position as usize, L::of(note));
    }
    (0..sorted.suffixes.len()).fold(L::default(), |carried, position| {
        lengths.merge(position, carried.map(|length| length.saturating_sub(1)))
    });
    sorted.map_parts(|ranks| spread_over(ranks, sorted, &lengths));

    let mut stretches = Vec::new();
    for (query, span) in layout.spans.iter().enumerate() {
        let mut previous = 0;
        for position in span.clone() {
            let length = length_for(query, lengths.get(position));
            if length >= sorted.shortest && length >= previous {
                stretches.push(Stretch { query: query as u32, position: position as u32, length });
            }
            previous = length;
        }
    }
    stretches
}

/// Passes lengths down and up each block of suffixes that share a whole match.
fn spread_over<L: Longest>(ranks: Range<usize>, sorted: Sorted, lengths: &LongestAt<L>) {
    let is_shared = |&lcp: &u32| lcp >= sorted.shortest;
    let (mut first, mut fetched) = (ranks.start, ranks.start + 1);
    for lcp in sorted.lcp[ranks.clone()].chunk_by(|_, next| is_shared(next)) {
        let suffixes = &sorted.suffixes[first..first + lcp.len()];
        first += lcp.len();
        if suffixes.len() > 1 {
            let until = ranks.end.min(first + LOOKAHEAD);
            for rank in (fetched..until).filter(|&rank| is_shared(&sorted.lcp[rank])) {
                lengths.prefetch(sorted.suffixes[rank - 1]);
                lengths.prefetch(sorted.suffixes[rank]);
            }
            fetched = until;
            let (last, between) = (suffixes.len() - 1, lcp[1..].iter());
            pass_on(lengths, suffixes[0], suffixes[1..].iter().zip(between.clone()));
            pass_on(lengths, suffixes[last], suffixes[..last].iter().zip(between).rev());
        }
    }
}

/// Carries lengths from the suffix `first` through others, each with what it shares with the last.
#[inline]
fn pass_on<'a, L: Longest>(
    lengths: &LongestAt<L>,
    first: u32,
    others: impl Iterator<Item = (&'a u32, &'a u32)>,
) {
    others.fold(lengths.get(first as usize), |carried, (&suffix, &shared)| {
        lengths.merge(suffix as usize, carried.map(|length| length.min(shared)))
    });
}

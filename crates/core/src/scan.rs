//! Finds the super-maximal matches of a reference against the query index.

use std::ops::Range;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::index::{Index, Occurrence};
use crate::note::{Note, Origin, Reference};
use crate::sequence::Sequence;
use crate::symbol::{Symbol, common_prefix, reverse_complement};

/// A reference longer than this, in symbols, is shared among threads.
const SHORTEST_PIECE: usize = if cfg!(test) { 16 } else { 1 << 16 };
/// Searching again for a match shorter than this costs less than remembering it.
const SHORTEST_REPEAT: usize = if cfg!(test) { 3 } else { 64 };

/// Scans both strands, and hands the notes to `keep` from any thread.
pub(crate) fn scan<S: Symbol>(
    index: &Index<S>,
    sequence: &Sequence<S>,
    reference: Reference,
    keep: impl Fn(&[Note]) + Sync,
) {
    let forward = &sequence.symbols[..];
    let reverse = &reverse_complement(forward)[..];
    let length = forward.len();
    let scan_piece = |ends: Range<usize>| {
        let strand = Strand { index, symbols: forward, opposite: reverse, group: reference.group };
        keep(&strand.notes(ends.clone(), |start| {
            Origin::forward(reference.index, sequence.starts.at(start))
        }));
        let strand = Strand { symbols: reverse, opposite: forward, ..strand };
        keep(&strand.notes(ends, |start| {
            let end = sequence.starts.at(length - start) + index.alphabet.overlap;
            Origin::reverse(reference.index, end)
        }));
    };
    // Each piece follows a long match to both its ends, so there must be few of them.
    let pieces = (length / SHORTEST_PIECE).clamp(1, 2 * rayon::current_num_threads());
    let size = length.div_ceil(pieces);
    (0..pieces).into_par_iter().for_each(|at| scan_piece(at * size..length.min((at + 1) * size)));
}

struct Strand<'a, S> {
    index: &'a Index<S>,
    symbols: &'a [S],
    opposite: &'a [S],
    group: u32,
}

impl<S: Symbol> Strand<'_, S> {
    /// Notes that hold the first occurrence of each match whose last symbol lies in `ends`.
    fn notes(&self, ends: Range<usize>, origin_at: impl Fn(usize) -> Origin) -> Vec<Note> {
        let mut notes: Vec<Note> = Vec::new();
        let mut repeats = Repeats::default();
        let mut previous_start = 0;
        let mut unmatched = ends.start;
        while let Some((start, found)) = self.next_match(unmatched..ends.end) {
            if let Some(previous) = notes.last_mut() {
                previous.span = previous.span.min((start - previous_start) as u32);
            }
            let repeated = repeats.repeated_length(self.symbols, start, found);
            if repeated < found.length {
                let length = found.length as u32;
                let (position, origin) = (found.position as u32, origin_at(start));
                notes.push(Note { position, length, span: length, group: self.group, origin });
                previous_start = start;
            }
            unmatched = start + found.length.max(repeated);
        }
        notes
    }

    /// The first match that covers a symbol in `ends`, extended both ways, and where it starts.
    #[inline]
    fn next_match(&self, ends: Range<usize>) -> Option<(usize, Occurrence)> {
        let Index { alphabet, forward, reverse, filter, .. } = self.index;
        let shortest = alphabet.shortest_match;
        let rightward = |start: usize| (start, forward.longest_prefix(&self.symbols[start..]));
        let mut last = ends.start.max(shortest - 1);
        loop {
            last = filter.first_possible_end(&self.symbols[..ends.end], last)?;
            // If no match ends just before, one that ends here has only just begun.
            if last > ends.start {
                let (start, found) = rightward(last + 1 - shortest);
                if found.length >= shortest {
                    return Some((start, found));
                }
            }
            let leftward = &self.opposite[self.opposite.len() - 1 - last..];
            let longest = reverse.longest_prefix(leftward).length.max(reverse.blind_length());
            if longest >= shortest {
                return Some(rightward(last + 1 - longest));
            }
            last += shortest - longest;
        }
    }
}

/// Spots a strand repeating itself. Each period of a tandem repeat starts a long match, and
/// following them all would be quadratic; none can win, since its first copy comes earlier.
#[derive(Default)]
struct Repeats {
    start_by_text_position: FxHashMap<usize, usize>,
}

impl Repeats {
    /// How many symbols from `start` on are known to occur earlier on the strand.
    #[inline]
    fn repeated_length<S: Symbol>(&mut self, strand: &[S], start: usize, at: Occurrence) -> usize {
        if at.length < SHORTEST_REPEAT {
            return 0;
        }
        let earlier = self.start_by_text_position.insert(at.position, start);
        earlier.map_or(0, |earlier| common_prefix(&strand[earlier..], &strand[start..]))
    }
}

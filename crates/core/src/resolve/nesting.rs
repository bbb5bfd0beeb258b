//! The distinct strings that the stretches spell, as a tree in which a parent is a prefix.

use std::ops::Range;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use super::Stretch;
use super::sorted::{LOOKAHEAD, Sorted};
use crate::bits::Bits;

/// The empty string, which is a prefix of all.
pub(super) const ROOT: u32 = 0;

#[derive(Clone, Copy, Default)]
struct Word {
    length: u32,
    parent: u32,
    /// A further ancestor, spaced so that any is reached in logarithmic time (Myers's jumps).
    jump: u32,
    depth: u32,
}

/// Words are numbered so that a parent comes before its children.
pub(super) struct Nesting<'a> {
    words: Vec<Word>,
    /// The word of each stretch.
    pub word_of: Vec<u32>,
    /// The text positions where any word starts.
    pub occupied: Bits,
    /// The longest word that starts at each occupied position.
    longest_at: &'a [AtomicU32],
}

impl<'a> Nesting<'a> {
    pub fn new(sorted: Sorted, stretches: &[Stretch], scratch: &'a [AtomicU32]) -> Self {
        let positions = sorted.suffixes.len();
        let mut nesting = Self {
            words: vec![Word::default()],
            word_of: vec![ROOT; stretches.len()],
            occupied: Bits::new(positions),
            longest_at: &scratch[..positions],
        };
        let mut waiting = first_ranks(sorted, stretches).into_iter().peekable();
        let mut open = ROOT;
        for (rank, (&suffix, &shared)) in sorted.suffixes.iter().zip(sorted.lcp).enumerate() {
            while nesting.words[open as usize].length > shared {
                open = nesting.parent(open);
            }
            while let Some((_, length, stretch)) = waiting.next_if(|next| next.0 as usize == rank) {
                if length > nesting.words[open as usize].length {
                    open = nesting.add_child(open, length);
                }
                nesting.word_of[stretch as usize] = open;
            }
            if open != ROOT {
                nesting.occupied.insert(suffix);
                nesting.longest_at[suffix as usize].store(open, Relaxed);
            }
        }
        nesting
    }

    fn add_child(&mut self, parent: u32, length: u32) -> u32 {
        let above = self.words[parent as usize];
        let landing = self.words[above.jump as usize];
        let next_hop = landing.depth - self.words[landing.jump as usize].depth;
        let jump = if above.depth - landing.depth == next_hop { landing.jump } else { parent };
        self.words.push(Word { length, parent, jump, depth: above.depth + 1 });
        self.words.len() as u32 - 1
    }

    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    pub fn parent(&self, word: u32) -> u32 {
        self.words[word as usize].parent
    }

    /// The longest word of at most `limit` symbols that starts at an occupied position.
    #[inline]
    pub fn longest_within(&self, position: usize, limit: u32) -> u32 {
        let mut word = self.longest_at[position].load(Relaxed);
        loop {
            let Word { length, parent, jump, .. } = self.words[word as usize];
            if length <= limit {
                return word;
            }
            word = if self.words[jump as usize].length > limit { jump } else { parent };
        }
    }
}

/// For each stretch, in ascending order: the first rank that starts with it, its length, itself.
fn first_ranks(sorted: Sorted, stretches: &[Stretch]) -> Vec<(u32, u32, u32)> {
    let mut starts = Bits::new(sorted.suffixes.len());
    stretches.iter().for_each(|stretch| starts.insert(stretch.position));

    sorted.map_parts(|ranks| first_ranks_in(ranks, sorted, stretches, &starts)).concat()
}

fn first_ranks_in(
    ranks: Range<usize>,
    sorted: Sorted,
    stretches: &[Stretch],
    starts: &Bits,
) -> Vec<(u32, u32, u32)> {
    let mut found = Vec::new();
    // The ranks so far whose LCP is below that of every later one, with that LCP.
    let mut minima: Vec<(u32, u32)> = Vec::new();
    for rank in ranks {
        let (suffix, shared) = (sorted.suffixes[rank], sorted.lcp[rank]);
        if let Some(&ahead) = sorted.suffixes.get(rank + LOOKAHEAD) {
            starts.prefetch(ahead);
        }
        // No stretch's range reaches back past so low an LCP.
        if shared < sorted.shortest {
            minima.clear();
        }
        while minima.last().is_some_and(|&(_, lcp)| lcp >= shared) {
            minima.pop();
        }
        minima.push((rank as u32, shared));
        if starts.contains(suffix) {
            let stretch = stretches.partition_point(|stretch| stretch.position < suffix);
            let length = stretches[stretch].length;
            let (first, _) = minima[minima.partition_point(|&(_, lcp)| lcp < length) - 1];
            found.push((first, length, stretch as u32));
        }
    }
    found.sort_unstable();
    found
}

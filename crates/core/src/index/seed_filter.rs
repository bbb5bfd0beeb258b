//! A Bloom filter of the queries' short substrings, to skip bases that cannot be in a match.

use bytemuck::cast_slice;
use prefetch_index::prefetch_index;

use super::scatter::scatter;
use crate::symbol::{Alphabet, Symbol};

/// Shorter seeds occur by chance too often to rule anything out.
const SHORTEST_SEED: usize = 12;
/// Longer seeds leave too short a stride.
const LONGEST_SEED: usize = 20;
const SEEDS_PER_WORD: usize = 6;

/// Seeds are hashed this far ahead of their use, so that their words arrive from memory together.
const LOOKAHEAD: usize = 8;

pub(crate) struct SeedFilter {
    /// Symbols in a seed.
    length: usize,
    /// Seeds in the shortest match. An absent one rules out this many places where a match ends.
    stride: usize,
    words: Vec<u64>,
}

impl SeedFilter {
    /// Returns `None` where a match may be too short to hold a useful seed.
    pub fn new<S: Symbol>(text: &[S], alphabet: Alphabet) -> Option<Self> {
        if alphabet.shortest_match < SHORTEST_SEED {
            return None;
        }
        let length = (alphabet.shortest_match * 2 / 3).clamp(SHORTEST_SEED, LONGEST_SEED);
        let stride = alphabet.shortest_match + 1 - length;
        let count = text.len() / SEEDS_PER_WORD + 1;
        let mut words = vec![0; count];
        let seeds = text.windows(length).map(|seed| locate(seed, count));
        scatter(&mut words, seeds, |word, bits| *word |= bits);
        Some(Self { length, stride, words })
    }

    #[inline]
    pub fn first_possible_end<S: Symbol>(&self, symbols: &[S], mut last: usize) -> Option<usize> {
        let locate =
            |last: usize| locate(&symbols[last + 1 - self.length..=last], self.words.len());
        let is_absent = |&end: &usize| {
            let (word, bits) = locate(end);
            self.words[word] & bits != bits
        };
        let mut unchecked = last + 1 - self.stride;
        while last < symbols.len() {
            let ahead = last + LOOKAHEAD * self.stride;
            if ahead < symbols.len() {
                prefetch_index(&self.words, locate(ahead).0);
            }
            // The rightmost absent seed rules out the most.
            let Some(absent) = (unchecked..last + 1).rfind(is_absent) else { return Some(last) };
            (unchecked, last) = (last + 1, absent + self.stride);
        }
        None
    }
}

/// All of a seed's bits lie in one word, so a look-up costs one cache miss.
#[inline]
fn locate<S: Symbol>(seed: &[S], words: usize) -> (usize, u64) {
    let bytes: &[u8] = cast_slice(seed);
    let word_at = |at: usize| u64::from_le_bytes(*bytes[at..].first_chunk().expect("8 bytes"));
    // A base takes 3 bits of its byte, so two words fit in one.
    let last = bytes.len() - 8;
    let product = u128::from(word_at(0) ^ word_at(last) << 4 ^ 0x243f_6a88_85a3_08d3)
        * u128::from(word_at(last / 2) ^ 0x9e37_79b9_7f4a_7c15);
    let hash = (product >> 64) as u64 ^ product as u64;
    let word = ((hash >> 32) * words as u64) >> 32;
    (word as usize, 1 << (hash & 63) | 1 << (hash >> 6 & 63) | 1 << (hash >> 12 & 63))
}

//! The longest match at each text position, in memory that threads can share.

use std::marker::PhantomData;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use prefetch_index::prefetch_index;

use super::top_two::TopTwo;
use crate::note::Note;

/// One length, or one for each choice of a group to leave out.
pub(super) trait Longest: Copy + Default + Sync {
    const WORDS: usize;
    fn of(note: &Note) -> Self;
    fn merge(self, other: Self) -> Self;
    fn map(self, change: impl Fn(u32) -> u32) -> Self;
    fn from_words(word: impl Fn(usize) -> u32) -> Self;
    fn word(self, at: usize) -> u32;
}

impl Longest for u32 {
    const WORDS: usize = 1;
    fn of(note: &Note) -> Self {
        note.length
    }
    fn merge(self, other: Self) -> Self {
        self.max(other)
    }
    fn map(self, change: impl Fn(u32) -> u32) -> Self {
        change(self)
    }
    fn from_words(word: impl Fn(usize) -> u32) -> Self {
        word(0)
    }
    fn word(self, _: usize) -> u32 {
        self
    }
}

impl Longest for TopTwo<u32> {
    const WORDS: usize = 3;
    fn of(note: &Note) -> Self {
        Self::new(note.length, note.group)
    }
    fn merge(self, other: Self) -> Self {
        TopTwo::merge(self, other)
    }
    fn map(self, change: impl Fn(u32) -> u32) -> Self {
        TopTwo::map(self, change)
    }
    fn from_words(word: impl Fn(usize) -> u32) -> Self {
        Self { best: word(0), group: word(1), runner_up: word(2) }
    }
    fn word(self, at: usize) -> u32 {
        [self.best, self.group, self.runner_up][at]
    }
}

/// No two threads touch one position, so relaxed atomics do, and they cost as plain numbers do.
pub(super) struct LongestAt<'a, L>(&'a [AtomicU32], PhantomData<L>);

impl<'a, L: Longest> LongestAt<'a, L> {
    /// Starts with no match anywhere.
    pub fn new(positions: usize, scratch: &'a mut Vec<AtomicU32>) -> Self {
        scratch.clear();
        scratch.resize_with(positions * L::WORDS, AtomicU32::default);
        Self(scratch, PhantomData)
    }

    #[inline]
    pub fn get(&self, position: usize) -> L {
        L::from_words(|at| self.0[position * L::WORDS + at].load(Relaxed))
    }

    /// Returns what the position then holds.
    #[inline]
    pub fn merge(&self, position: usize, offered: L) -> L {
        let merged = offered.merge(self.get(position));
        (0..L::WORDS)
            .for_each(|at| self.0[position * L::WORDS + at].store(merged.word(at), Relaxed));
        merged
    }

    #[inline]
    pub fn prefetch(&self, position: u32) {
        prefetch_index(self.0, position as usize * L::WORDS);
    }
}

//! Spreads the notes' lengths to every place in the queries where their symbols occur.

use bytemuck::{Pod, cast_slice_mut};
use prefetch_index::prefetch_index;

use super::top_two::TopTwo;
use super::{LOOKAHEAD, Sorted, Stretch};
use crate::note::Note;
use crate::queries::Layout;

/// The longest match at a position: one length, or one for each choice of a group to leave out.
pub(super) trait Longest: Pod + Default {
    fn of(note: &Note) -> Self;
    fn merge(self, other: Self) -> Self;
    fn map(self, change: impl Fn(u32) -> u32) -> Self;
}

impl Longest for u32 {
    fn of(note: &Note) -> Self {
        note.length
    }
    fn merge(self, other: Self) -> Self {
        self.max(other)
    }
    fn map(self, change: impl Fn(u32) -> u32) -> Self {
        change(self)
    }
}

impl Longest for TopTwo<u32> {
    fn of(note: &Note) -> Self {
        Self::new(note.length, note.group)
    }
    fn merge(self, other: Self) -> Self {
        TopTwo::merge(self, other)
    }
    fn map(self, change: impl Fn(u32) -> u32) -> Self {
        TopTwo::map(self, change)
    }
}

/// The longest match that starts at each text position, where it has at least `shortest` symbols.
pub(super) struct Lengths<'a, L>(&'a [L]);

pub(super) fn spread<'a, L: Longest>(
    sorted: Sorted,
    notes: &[Note],
    shortest: u32,
    scratch: &'a mut Vec<u32>,
) -> Lengths<'a, L> {
    scratch.clear();
    scratch.resize(sorted.suffixes.len() * size_of::<L>() / size_of::<u32>(), 0);
    let lengths: &mut [L] = cast_slice_mut(scratch);
    for note in notes {
        let longest = &mut lengths[note.position as usize];
        *longest = longest.merge(L::of(note));
    }

    let mut carried = L::default();
    for longest in lengths.iter_mut() {
        carried = carried.map(|length| length.saturating_sub(1)).merge(*longest);
        *longest = carried;
    }

    // Only suffixes that share a whole match pass anything on, so each such block stands alone.
    let (mut first, mut fetched) = (0, 1);
    for lcp in sorted.lcp.chunk_by(|_, &next| next >= shortest) {
        let suffixes = &sorted.suffixes[first..first + lcp.len()];
        first += lcp.len();
        if suffixes.len() > 1 {
            let until = sorted.lcp.len().min(first + LOOKAHEAD);
            for rank in (fetched..until).filter(|&rank| sorted.lcp[rank] >= shortest) {
                prefetch_index(&lengths, sorted.suffixes[rank - 1] as usize);
                prefetch_index(&lengths, sorted.suffixes[rank] as usize);
            }
            fetched = until;
            let (last, between) = (suffixes.len() - 1, lcp[1..].iter());
            pass_on(lengths, suffixes[0], suffixes[1..].iter().zip(between.clone()));
            pass_on(lengths, suffixes[last], suffixes[..last].iter().zip(between).rev());
        }
    }
    Lengths(lengths)
}

/// Carries lengths from the suffix `first` through others, each with what it shares with the last.
#[inline]
fn pass_on<'a, L: Longest>(
    lengths: &mut [L],
    first: u32,
    others: impl Iterator<Item = (&'a u32, &'a u32)>,
) {
    let mut carried = lengths[first as usize];
    for (&suffix, &shared) in others {
        let longest = &mut lengths[suffix as usize];
        carried = carried.map(|length| length.min(shared)).merge(*longest);
        *longest = carried;
    }
}

impl<L: Longest> Lengths<'_, L> {
    /// The matches that do not just continue the one before, by text position.
    pub fn stretches(
        self,
        layout: &Layout,
        shortest: u32,
        length_for: impl Fn(usize, L) -> u32,
    ) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for (query, span) in layout.spans.iter().enumerate() {
            let mut previous = 0;
            for (position, &longest) in span.clone().zip(&self.0[span.clone()]) {
                let length = length_for(query, longest);
                if length >= shortest && length >= previous {
                    let (query, position) = (query as u32, position as u32);
                    stretches.push(Stretch { query, position, length });
                }
                previous = length;
            }
        }
        stretches
    }
}

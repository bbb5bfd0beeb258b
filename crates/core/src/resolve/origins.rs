//! Settles ties: finds the earliest place in the collection that holds each stretch.

use super::nesting::Nesting;
use super::top_two::TopTwo;
use crate::note::{Note, Origin};
use crate::queries::Layout;

/// Every occurrence of a stretch in a reference lies inside a note, so it is also an occurrence
/// in the query text under that note. Only those text positions are visited.
pub(super) fn earliest(nesting: &Nesting, layout: &Layout, notes: &[Note]) -> Vec<TopTwo<Origin>> {
    let mut origins = vec![TopTwo::default(); nesting.word_count()];
    for note in notes {
        let start = note.position as usize;
        nesting.occupied.for_each_in(start..start + note.span as usize, |position| {
            let word = nesting.longest_within(position, note.length - (position - start) as u32);
            let origin = note.origin.advance(layout.distance(start, position));
            let known = &mut origins[word as usize];
            *known = known.merge(TopTwo::new(origin, note.group));
        });
    }
    // Where a word occurs, so do its prefixes.
    for word in (1..origins.len()).rev() {
        let parent = nesting.parent(word as u32) as usize;
        origins[parent] = origins[parent].merge(origins[word]);
    }
    nesting.word_of.iter().map(|&word| origins[word as usize]).collect()
}

//! A set of text positions, or of symbols.

use std::ops::Range;

use prefetch_index::prefetch_index;

pub(crate) struct Bits(Vec<u64>);

impl Bits {
    pub fn new(positions: usize) -> Self {
        Self(vec![0; positions / 64 + 1])
    }

    #[inline]
    pub fn insert(&mut self, position: u32) {
        self.0[position as usize / 64] |= 1 << (position % 64);
    }

    #[inline]
    pub fn contains(&self, position: u32) -> bool {
        self.0[position as usize / 64] >> (position % 64) & 1 == 1
    }

    #[inline]
    pub fn prefetch(&self, position: u32) {
        prefetch_index(&self.0, position as usize / 64);
    }

    /// Visits the members within a range in ascending order.
    #[inline]
    pub fn for_each_in(&self, range: Range<usize>, mut visit: impl FnMut(usize)) {
        let mut wanted = u64::MAX << (range.start % 64);
        for word in range.start / 64..range.end.div_ceil(64) {
            let mut members = self.0[word] & wanted;
            while members != 0 {
                let position = word * 64 + members.trailing_zeros() as usize;
                if position >= range.end {
                    return;
                }
                visit(position);
                members &= members - 1;
            }
            wanted = u64::MAX;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_includes_its_start_and_excludes_its_end_across_words() {
        let mut bits = Bits::new(200);
        [2, 3, 63, 64, 130, 131].into_iter().for_each(|position| bits.insert(position));
        let mut seen = Vec::new();
        bits.for_each_in(3..131, |position| seen.push(position));
        assert_eq!(seen, [3, 63, 64, 130]);
    }
}

//! What a step needs to know of its node, without the node's bases.

use std::hash::Hasher;

use rustc_hash::FxHasher;

use crate::symbol::Symbol;

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub kmers: u32,
    /// Fingerprints of the first k-1 bases of each strand.
    pub heads: [u32; 2],
    /// Fingerprints of the last k-1 bases of each strand.
    pub tails: [u32; 2],
}

impl Shape {
    pub fn new(bases: &[u8], overlap: usize) -> Self {
        let kmers = bases.len() - overlap;
        let (left, right) = (fingerprints(&bases[..overlap]), fingerprints(&bases[kmers..]));
        Self { kmers: kmers as u32, heads: [left[0], right[1]], tails: [right[0], left[1]] }
    }
}

/// Of some bases and of their reverse complement, eight at a time where there are so many.
fn fingerprints(bases: &[u8]) -> [u32; 2] {
    const COMPLEMENT: u64 = u64::MAX / 0xff;
    let (mut forward, mut reverse) = (FxHasher::default(), FxHasher::default());
    let Some(last) = bases.len().checked_sub(8) else {
        let exact = |packed: u32, base: u8| packed << 3 | u32::from(base);
        let opposite = bases.iter().rev().map(|base| base.complement());
        return [bases.iter().copied().fold(0, exact), opposite.fold(0, exact)];
    };
    let word = |at: usize| *bases[at..].first_chunk().expect("8 bases");
    for at in (0..last).step_by(8).chain([last]) {
        forward.write(&word(at));
        reverse.write(&(u64::from_be_bytes(word(last - at)) ^ COMPLEMENT).to_le_bytes());
    }
    [forward, reverse].map(|hasher| hasher.finish() as u32)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::symbol::reverse_complement;

    #[test]
    fn fingerprints_swap_with_the_strand_and_change_with_any_base() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 1..70 {
            let bases: Vec<u8> = (0..length).map(|_| random.u8(4..8)).collect();
            let [forward, reverse] = fingerprints(&bases);
            assert_eq!(fingerprints(&reverse_complement(&bases)), [reverse, forward]);
            for at in 0..length {
                let mut changed = bases.clone();
                changed[at] ^= random.u8(1..4);
                assert_ne!(fingerprints(&changed)[0], forward);
            }
        }
    }
}

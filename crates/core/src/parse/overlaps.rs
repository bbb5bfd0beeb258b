//! Tells a graph's k from how its neighbouring nodes overlap.

use std::collections::BTreeMap;

use super::nodes::Nodes;
use super::steps::{Step, Steps};

/// Enough pairs to outvote any gaps, and few enough to cost nothing.
const MOST_PAIRS: usize = 256;
/// Bounds the quadratic search for an overlap. Cuttlefish's k stays far below.
const LONGEST_OVERLAP: usize = 1024;
/// Unrelated nodes share this many bases once in 16 million pairs.
const BEYOND_CHANCE: usize = 12;

/// What a sample of paths shows about a graph.
#[derive(Debug, PartialEq, Eq)]
pub struct Overlaps {
    /// `None` where the sample cannot tell.
    pub k: Option<u32>,
    /// Pairs of neighbouring nodes that were compared.
    pub pairs: usize,
    /// The length and id of the shortest node.
    pub shortest: Option<(usize, u64)>,
}

impl Nodes {
    /// Measures the overlaps in some path lines. Their faults are left for encoding to report.
    pub fn overlaps<'a>(&self, lines: impl IntoIterator<Item = &'a [u8]>) -> Overlaps {
        let mut votes: BTreeMap<usize, usize> = BTreeMap::new();
        let pairs = lines.into_iter().flat_map(|line| self.neighbours(line));
        for (left, right) in pairs.take(MOST_PAIRS) {
            *votes.entry(self.longest_overlap(left, right)).or_default() += 1;
        }
        let pairs = votes.values().sum();
        let strongest = votes.into_iter().max_by_key(|&(overlap, votes)| overlap * votes);
        let convincing = strongest.filter(|&(overlap, votes)| {
            overlap >= BEYOND_CHANCE || 2 * votes > pairs && overlap * votes >= BEYOND_CHANCE
        });
        let k = convincing.map(|(overlap, _)| overlap as u32 + 1);
        Overlaps { k, pairs, shortest: self.shortest }
    }

    fn neighbours(&self, line: &[u8]) -> Vec<(i32, i32)> {
        let Ok(mut steps) = Steps::new(self.syntax, line) else { return Vec::new() };
        let symbols: Vec<Option<i32>> = std::iter::from_fn(|| steps.next().ok()?)
            .take(MOST_PAIRS)
            .map(|step| match step {
                Step::Node { id, reverse } => Some(self.symbols.get(&id)? | i32::from(reverse)),
                Step::Gap(_) => None,
            })
            .collect();
        symbols.windows(2).filter_map(|pair| pair[0].zip(pair[1])).collect()
    }

    /// No k-mer occurs twice in a graph, so neighbours never overlap by more than k-1 bases.
    fn longest_overlap(&self, left: i32, right: i32) -> usize {
        let [left, right] = [left, right].map(|symbol| {
            let mut bases = Vec::new();
            self.spell(symbol, 0, &mut bases);
            bases
        });
        let possible = (left.len().min(right.len()) - 1).min(LONGEST_OVERLAP);
        (1..=possible).rev().find(|&length| left.ends_with(&right[..length])).unwrap_or(0)
    }
}

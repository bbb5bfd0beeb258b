//! Measures how neighbouring nodes overlap, from which a graph's k follows.

use super::Syntax;
use super::nodes::{Nodes, node_symbol};
use super::steps::Steps;

/// Bounds the quadratic search for an overlap. Cuttlefish's k stays far below.
const LONGEST_OVERLAP: usize = 1024;

impl Nodes {
    /// The bases that each pair of neighbours shares in a line of a `.cf_seq`, up to its first
    /// fault, which is left for encoding to report.
    pub fn overlaps(&self, line: &[u8]) -> Vec<u32> {
        let Ok(mut steps) = Steps::new(Syntax::Tiling, line) else { return Vec::new() };
        let symbols: Vec<Option<i32>> = std::iter::from_fn(|| steps.next().ok()?)
            .map(|step| {
                let (id, reverse) = step.node()?;
                Some(node_symbol(self.numbering.get(id)?, reverse))
            })
            .collect();
        let overlap = |pair: &[_]| Some(self.longest_overlap(pair[0]?, pair[1]?));
        symbols.windows(2).filter_map(overlap).collect()
    }

    /// No k-mer occurs twice in a graph, so neighbours never overlap by more than k-1 bases.
    fn longest_overlap(&self, left: i32, right: i32) -> u32 {
        let [left, right] = [left, right].map(|symbol| {
            let mut bases = Vec::new();
            self.spell(symbol, 0, &mut bases);
            bases
        });
        let possible = (left.len().min(right.len()) - 1).min(LONGEST_OVERLAP);
        (1..=possible).rev().find(|&length| left.ends_with(&right[..length])).unwrap_or(0) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overlaps_follow_the_strand_and_skip_marked_gaps() {
        let mut nodes = Nodes::new(Syntax::Tiling);
        nodes.read(b"1\tAACCG\n2\tTTCGG\n").unwrap();
        assert_eq!(nodes.overlaps(b"a\t1+ 2- N3 1+ 2+ cut"), [3, 0]);
    }
}

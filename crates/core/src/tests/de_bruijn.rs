//! Builds the files that Cuttlefish would write with `--poly-N-stretch`.

use std::collections::{BTreeMap, BTreeSet};

use super::genomes::reverse_complement;

pub struct Tiling {
    pub segments: String,
    /// One line for each genome.
    pub paths: Vec<String>,
}

impl Tiling {
    pub fn new(genomes: &[Vec<u8>], k: usize) -> Self {
        // What follows each (k-1)-mer, on either strand. `None` is the end of a run.
        let mut followers: BTreeMap<Vec<u8>, BTreeSet<Option<u8>>> = BTreeMap::new();
        for (_, run) in genomes.iter().flat_map(|genome| runs(genome, k)) {
            for strand in [run.to_vec(), reverse_complement(run)] {
                for (at, overlap) in strand.windows(k - 1).enumerate() {
                    let next = strand.get(at + k - 1).copied();
                    followers.entry(overlap.to_vec()).or_default().insert(next);
                }
            }
        }
        let ends_node = |overlap: &[u8]| {
            let opposite = reverse_complement(overlap);
            let forks = |side: &[u8]| followers[side].len() > 1 || followers[side].contains(&None);
            opposite == overlap || forks(overlap) || forks(&opposite)
        };

        let mut ids: BTreeMap<Vec<u8>, u64> = BTreeMap::new();
        let mut step = |node: &[u8]| {
            let canonical = reverse_complement(node).min(node.to_vec());
            let sign = if canonical == node { '+' } else { '-' };
            // Sparse, with node 0 and ids beyond 32 bits.
            let unused = (ids.len() as u64).pow(6);
            format!(" {}{sign}", ids.entry(canonical).or_insert(unused))
        };
        let mut paths = Vec::new();
        for genome in genomes {
            let (mut path, mut spelled) = (String::from("genome\t"), 0);
            for (start, run) in runs(genome, k) {
                if start > spelled {
                    path += &format!(" N{}", start - spelled);
                }
                let mut first = 0;
                for end in (k..=run.len()).filter(|&end| ends_node(&run[end + 1 - k..end])) {
                    path += &step(&run[first..end]);
                    first = end + 1 - k;
                }
                spelled = start + run.len();
            }
            paths.push(path);
        }
        let line = |(bases, id): (&Vec<u8>, _)| format!("{id}\t{}\n", bases.escape_ascii());
        Self { segments: ids.iter().map(line).collect(), paths }
    }
}

/// The stretches of at least `k` bases between Ns, each with its start.
fn runs(genome: &[u8], k: usize) -> Vec<(usize, &[u8])> {
    let with_start = genome.split(|&base| base == b'N').scan(0, |next, run| {
        let start = std::mem::replace(next, *next + run.len() + 1);
        Some((start, run))
    });
    with_start.filter(|(_, run)| run.len() >= k).collect()
}

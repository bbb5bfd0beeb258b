//! Gives each k-mer of a query to the best MEM that contains it.

use std::cmp::Reverse;
use std::collections::VecDeque;

use bytemuck::{Pod, Zeroable};

/// A maximal exact match. All positions and lengths are in bases.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct Mem {
    /// 0-based, in the order in which the queries were added.
    pub query: u32,
    /// 0-based, on the query.
    pub start: u32,
    pub length: u32,
    /// The index that the reference was scanned with.
    pub reference: u32,
    /// 1 on the reverse strand of the reference, else 0.
    pub reverse: u32,
    /// 0-based, the leftmost base on the forward strand of the reference.
    pub reference_start: u32,
}

impl Mem {
    fn end(&self) -> u32 {
        self.start + self.length
    }

    /// The lower rank wins.
    fn rank(&self) -> impl Ord + use<> {
        let along_strand =
            if self.reverse == 1 { !self.reference_start } else { self.reference_start };
        (Reverse(self.length), self.reference, self.reverse, along_strand, self.start)
    }
}

/// A maximal run of k-mers that went to one MEM. No MEM has two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct Row {
    pub mem: Mem,
    /// 0-based, the first base of the first k-mer on the query.
    pub start: u32,
    /// 0-based and exclusive, the end of the last k-mer on the query.
    pub end: u32,
}

/// Paints with MEMs of at least `k` bases, given in any order. Rows come by query, then by start.
/// With a `k` of 1 they do not overlap: each base goes to the longest MEM over it.
pub fn paint(mut mems: Vec<Mem>, k: u32) -> Vec<Row> {
    mems.sort_by_key(|mem| (mem.query, mem.start, mem.rank()));
    // A MEM within another wins nothing. Those that remain ascend by both start and end.
    mems.dedup_by(|next, kept| next.query == kept.query && next.end() <= kept.end());

    let mut rows = Vec::new();
    for mems in mems.chunk_by(|a, b| a.query == b.query) {
        // The MEMs that may yet win a k-mer, best first.
        let mut open: VecDeque<Mem> = VecDeque::new();
        for (at, mem) in mems.iter().enumerate() {
            while open.back().is_some_and(|other| other.rank() > mem.rank()) {
                open.pop_back();
            }
            open.push_back(*mem);

            let mut kmer = mem.start;
            let next_start = mems.get(at + 1).map_or(u32::MAX, |next| next.start);
            while let Some(&best) = open.front().filter(|_| kmer < next_start) {
                let past_last_kmer = best.end() - (k - 1);
                let until = past_last_kmer.min(next_start);
                extend(&mut rows, Row { mem: best, start: kmer, end: until + (k - 1) });
                if until == past_last_kmer {
                    open.pop_front();
                }
                kmer = until;
            }
        }
    }
    rows
}

fn extend(rows: &mut Vec<Row>, row: Row) {
    match rows.last_mut() {
        Some(last) if last.mem == row.mem => last.end = row.end,
        _ => rows.push(row),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spans(mems: &[(u32, u32, u32)], k: u32) -> Vec<(u32, u32, u32)> {
        let mems = mems.iter().map(|&(start, length, reference)| Mem {
            start,
            length,
            reference,
            ..Mem::zeroed()
        });
        paint(mems.collect(), k).iter().map(|row| (row.start, row.end, row.mem.reference)).collect()
    }

    #[test]
    fn neighbouring_rows_overlap_by_k_minus_one() {
        assert_eq!(spans(&[(0, 10, 1), (4, 20, 2)], 5), [(0, 8, 1), (4, 24, 2)]);
    }

    #[test]
    fn with_a_k_of_one_each_base_is_in_one_row() {
        assert_eq!(spans(&[(0, 10, 1), (4, 20, 2)], 1), [(0, 4, 1), (4, 24, 2)]);
    }

    #[test]
    fn the_earlier_reference_wins_a_tie_and_a_contained_mem_wins_nothing() {
        assert_eq!(spans(&[(0, 10, 3), (2, 10, 2), (3, 6, 1)], 5), [(0, 6, 3), (2, 12, 2)]);
    }
}

//! The definition of the painting, on bases, with nothing shared with the engine.

use std::cmp::Reverse;

use super::Case;
use super::genomes::reverse_complement;
use crate::{Mem, Row};

pub fn paint(case: &Case) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for query in 0..case.queries {
        let mems = mems_best_first(case, query);
        for start in 0..case.genomes[query].len() as u32 {
            let end = start + case.k;
            let holds_kmer = |mem: &&Mem| mem.start <= start && end <= mem.start + mem.length;
            let Some(&mem) = mems.iter().find(holds_kmer) else { continue };
            match rows.last_mut() {
                Some(row) if row.mem == mem && row.end + 1 == end => row.end = end,
                _ => rows.push(Row { mem, start, end }),
            }
        }
    }
    rows
}

fn mems_best_first(case: &Case, query: usize) -> Vec<Mem> {
    let is_left_out = |at: usize| case.groups.as_ref().is_some_and(|of| of[at] == of[query]);
    let mut mems = Vec::new();
    for reference in case.references().filter(|&at| !is_left_out(at)) {
        let forward = &case.genomes[reference];
        for (reverse, strand) in [(0, forward), (1, &reverse_complement(forward))] {
            for (on_strand, start, length) in maximal_matches(strand, &case.genomes[query], case.k)
            {
                let leftmost = [on_strand, forward.len() - on_strand - length][reverse];
                mems.push(Mem {
                    query: query as u32,
                    start: start as u32,
                    length: length as u32,
                    reference: reference as u32 + 1,
                    reverse: reverse as u32,
                    reference_start: leftmost as u32,
                });
            }
        }
    }
    // They were found in the order that settles ties, and this sort is stable.
    mems.sort_by_key(|mem| Reverse(mem.length));
    mems
}

/// The start in `a`, the start in `b` and the length of each, in that order.
fn maximal_matches(a: &[u8], b: &[u8], k: u32) -> Vec<(usize, usize, usize)> {
    let equal = |i: usize, j: usize| i < a.len() && j < b.len() && a[i] == b[j] && a[i] != b'N';
    let mut found = Vec::new();
    for i in 0..a.len() {
        for j in (0..b.len()).filter(|&j| i == 0 || j == 0 || !equal(i - 1, j - 1)) {
            let length = (0..).take_while(|offset| equal(i + offset, j + offset)).count();
            if length >= k as usize {
                found.push((i, j, length));
            }
        }
    }
    found
}

//! Reads any bytes as a graph with a k of 3.

use graphite_core::{Alphabet, Encoder, Graph, Nodes, Sequence, Syntax, find_lines};

use crate::paint::paint_first;

const K: u32 = 3;

pub fn read_and_paint(syntax: Syntax, segments: &[u8], paths: &[u8]) {
    let mut nodes = Nodes::new(syntax);
    if nodes.read(segments).is_err() || nodes.shortest.is_some_and(|(bases, _)| bases < K as usize)
    {
        return;
    }
    nodes.overlaps(paths);
    let graph = Graph::new(nodes, K);
    let lines = find_lines(paths, |initial| initial != b'S');
    let lines = || lines.iter().map(|line| &paths[line.start as usize..line.end as usize]);
    let steps: Vec<Sequence<i32>> = lines().flat_map(|line| graph.encode(line)).collect();
    paint_first(&steps, graph.alphabet(), K);
    let bases: Vec<Sequence<u8>> = lines().flat_map(|line| graph.encode(line)).collect();
    paint_first(&bases, Alphabet::bases(K), K);
}

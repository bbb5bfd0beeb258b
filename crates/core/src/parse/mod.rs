//! Turns the text of sequences and graphs into symbols.

mod fasta;
mod fault;
mod fields;
mod graph;
mod lines;
mod nodes;
mod numbering;
mod overlaps;
mod segments;
mod shape;
mod steps;

pub use fasta::Fasta;
pub use fault::Fault;
pub use graph::Graph;
pub use lines::{Line, find_lines};
pub use nodes::Nodes;

use crate::sequence::Sequence;

/// Reads one record as symbols of type `S`.
pub trait Encoder<S>: Send + Sync {
    fn encode(&self, record: &[u8]) -> Result<Sequence<S>, Fault>;
}

/// The files that a graph comes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// A `.cf_seg` and a `.cf_seq`.
    Tiling,
    /// GFA 1 or 2.
    Gfa,
}

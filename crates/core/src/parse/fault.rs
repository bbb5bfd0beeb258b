//! Why text could not be read. Each message gives the cause and the remedy.

use thiserror::Error;

/// A fault in the input. The caller knows the file and can work out the line.
#[derive(Debug, Error, PartialEq, Eq)]
#[error("{cause}")]
pub struct Fault {
    /// 0-based, into the bytes that were passed.
    pub offset: usize,
    pub(crate) cause: Cause,
}

#[derive(Debug, Error, PartialEq, Eq)]
pub(crate) enum Cause {
    #[error(transparent)]
    Fasta(#[from] FastaError),
    #[error(transparent)]
    Node(#[from] NodeError),
    #[error(transparent)]
    Path(#[from] PathError),
}

impl Fault {
    pub(crate) fn new(offset: usize, cause: impl Into<Cause>) -> Self {
        Self { offset, cause: cause.into() }
    }
}

#[derive(Debug, Error, PartialEq, Eq)]
pub(crate) enum FastaError {
    #[error("this is protein FASTA (it has {0}); give nucleotide sequences")]
    Protein(String),
    #[error("this is aligned FASTA (it has the gap {0}); remove the gaps, e.g. with seqkit seq -g")]
    Aligned(String),
    #[error(
        "a \">\" stands inside a line, as when files are joined; put each header on its own line"
    )]
    HeaderInLine,
    #[error("{0} is not a base; remove it, or export the sequences as plain FASTA")]
    NotABase(String),
}

#[derive(Debug, Error, PartialEq, Eq)]
pub(crate) enum NodeError {
    #[error(
        "{0} is not a node id (a number below 2^64); give a de Bruijn graph with paths as Cuttlefish wrote it, or paint from FASTA with -f"
    )]
    Id(String),
    #[error(
        "node {0} has no bases, so the line is cut or they were left out; give a whole de Bruijn graph as Cuttlefish wrote it"
    )]
    NoBases(u64),
    #[error(
        "node {0} holds {1}, but a de Bruijn graph has only A, C, G and T; copy or build the graph again"
    )]
    NotABase(u64, String),
    #[error(
        "node {0} is followed by {1}, but a line holds an id and bases; give the .cf_seg as Cuttlefish wrote it"
    )]
    Surplus(u64, String),
    #[error(
        "node {0} should have {1} bases but has {2}, so the line is cut; copy or build the graph again"
    )]
    Length(u64, u64, usize),
    #[error("node {0} is defined twice; give the nodes of one graph, once")]
    Twice(u64),
    #[error("this G line lacks two nodes and a distance; copy or build the graph again")]
    Gap,
}

#[derive(Debug, Error, PartialEq, Eq)]
pub(crate) enum PathError {
    #[error("{0} is not a step such as 12+, 7- or N17; copy or build the graph again")]
    Step(String),
    #[error("the line is cut at {0}; copy or build the graph again")]
    Cut(String),
    #[error(
        "node {0} is not among the graph's nodes; give paths and nodes from one Cuttlefish run, both whole"
    )]
    MissingNode(u64),
    #[error(
        "node {0} does not overlap its neighbour and ends its file without a newline, so that file looks cut; copy it again, or add the newline if it is whole"
    )]
    CutNode(u64),
    #[error(
        "the path spells more than 4,294,967,295 bases; split the sequence and build the graph again"
    )]
    TooLong,
}

/// Quotes the start of some input so that it is safe to print on one line.
pub(crate) fn quoted(bytes: &[u8]) -> String {
    const SHOWN: usize = 24;
    let ellipsis = if bytes.len() > SHOWN { "..." } else { "" };
    format!("\"{}{ellipsis}\"", bytes[..bytes.len().min(SHOWN)].escape_ascii())
}

//! Paints query sequences with their longest exact matches in a stream of references.
//!
//! A *MEM* is a stretch of at least k bases that a query shares with either strand of a
//! reference and that cannot be extended. Each k-mer of a query goes to the longest MEM that
//! contains it, and a [`Row`] is a maximal run of k-mers that went to one MEM. Ties go to the
//! earlier reference, then to `+`, then to the earlier start on that strand of the reference,
//! then to the earlier start on the query.
//!
//! ```
//! use graphite_core::{Alphabet, Encoder, Engine, Fasta, Queries, Reference, paint};
//!
//! // query        AACCGATTAGCA
//! // reference 1  AACCGAT        a MEM of 7 bases, which loses the 4-mer CGAT
//! // reference 2     CGATTAGCA   a MEM of 9 bases
//! let mut queries = Queries::default();
//! queries.push(&Fasta.encode(b"AACCGATTAGCA")?);
//! let engine = Engine::new(queries, Alphabet::bases(4), None);
//! engine.scan(&Fasta.encode(b"AACCGAT")?, Reference { index: 1, group: 0 });
//! engine.scan(&Fasta.encode(b"CGATTAGCA")?, Reference { index: 2, group: 0 });
//!
//! let rows = paint(engine.finish(), 4);
//! let painted: Vec<_> = rows.iter().map(|row| (row.start..row.end, row.mem.reference)).collect();
//! assert_eq!(painted, [(0..6, 1), (3..12, 2)]);
//! # Ok::<(), graphite_core::Fault>(())
//! ```
//!
//! Parallel work runs on the rayon pool of the caller. `docs/algorithm.md` explains the method.

mod bits;
mod engine;
mod index;
mod note;
mod painting;
mod parse;
mod queries;
mod resolve;
mod scan;
mod sequence;
mod symbol;
#[cfg(test)]
mod tests;

pub use engine::Engine;
pub use note::Reference;
pub use painting::{Mem, Row, paint};
pub use parse::{Encoder, Fasta, Fault, Graph, Line, Nodes, Syntax, find_lines};
pub use queries::Queries;
pub use sequence::{Remark, Sequence};
pub use symbol::{Alphabet, Symbol};

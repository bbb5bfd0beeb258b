//! Takes whatever parses on through the engine.

use graphite_core::{Alphabet, Engine, Queries, Reference, Sequence, Symbol, paint};

/// The first sequence is the query, and every row must lie within it.
pub fn paint_first<S: Symbol + Default>(sequences: &[Sequence<S>], alphabet: Alphabet, k: u32) {
    let Some((query, references)) = sequences.split_first() else { return };
    let mut queries = Queries::default();
    queries.push(query);
    let engine = Engine::new(queries, alphabet, None);
    for (reference, index) in references.iter().zip(1..) {
        engine.scan(reference, Reference { index, group: 0 });
    }
    for row in paint(engine.finish(), k) {
        assert!(row.start + k <= row.end && row.end <= query.bases);
    }
}

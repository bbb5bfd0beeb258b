//! One painting from its queries to its MEMs, whatever its symbols are.

use std::mem::take;
use std::sync::{Arc, Mutex, RwLock};

use graphite_core::{Alphabet, Encoder, Engine, Mem, Queries, Reference, Symbol};

use crate::batch::{Batch, Encoded, Outcome};

/// The steps of a run, in the order in which they are called.
pub(crate) trait Steps: Send + Sync {
    fn add_queries(&self, batch: &Batch) -> Outcome<Encoded>;
    fn index(&self, groups: Option<Vec<u32>>);
    /// `references` holds the index and the group of each record.
    fn scan(&self, batch: &Batch, references: &[u32]) -> Outcome<Encoded>;
    fn finish(&self) -> Vec<Mem>;
}

pub(crate) struct Run<S> {
    alphabet: Alphabet,
    query_encoder: Arc<dyn Encoder<S>>,
    reference_encoder: Arc<dyn Encoder<S>>,
    queries: Mutex<Queries<S>>,
    engine: RwLock<Option<Engine<S>>>,
}

impl<S: Default> Run<S> {
    pub fn new(
        alphabet: Alphabet,
        query_encoder: Arc<dyn Encoder<S>>,
        reference_encoder: Arc<dyn Encoder<S>>,
    ) -> Self {
        let (queries, engine) = Default::default();
        Self { alphabet, query_encoder, reference_encoder, queries, engine }
    }
}

impl<S: Symbol + Default> Steps for Run<S> {
    fn add_queries(&self, batch: &Batch) -> Outcome<Encoded> {
        let sequences = batch.map(|_, record| self.query_encoder.encode(record))?;
        let mut queries = self.queries.lock().unwrap();
        sequences.iter().for_each(|sequence| queries.push(sequence));
        Ok(sequences.iter().map(Encoded::of).collect())
    }

    fn index(&self, groups: Option<Vec<u32>>) {
        let queries = take(&mut *self.queries.lock().unwrap());
        let engine = Engine::new(queries, self.alphabet, groups);
        *self.engine.write().unwrap() = Some(engine);
    }

    fn scan(&self, batch: &Batch, references: &[u32]) -> Outcome<Encoded> {
        let engine = self.engine.read().unwrap();
        let engine = engine.as_ref().expect(NOT_INDEXED);
        batch.map(|at, record| {
            let sequence = self.reference_encoder.encode(record)?;
            let reference = Reference { index: references[2 * at], group: references[2 * at + 1] };
            engine.scan(&sequence, reference);
            Ok(Encoded::of(&sequence))
        })
    }

    fn finish(&self) -> Vec<Mem> {
        let engine = self.engine.write().unwrap().take();
        engine.expect(NOT_INDEXED).finish()
    }
}

const NOT_INDEXED: &str = "the queries are not indexed";

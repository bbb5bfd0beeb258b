//! The engine, as promises.

use std::sync::Arc;

use bytemuck::allocation::cast_vec;
use bytemuck::cast_slice;
use graphite_core::{Alphabet, Encoder, Fasta, Graph};
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::batch::{Batch, either};
use crate::bytes::hexadecimal;
use crate::nodes::NodeReader;
use crate::run::{Run, Steps};
use crate::workers::Workers;

/// Call `addQueries`, `index`, `scan` and `finish` in turn. Only scans may overlap.
#[napi]
pub struct Painter {
    workers: Workers,
    k: u32,
    /// Reads a query as bases, even where the run reads it as nodes.
    speller: Arc<dyn Encoder<u8>>,
    run: Arc<dyn Steps>,
}

#[napi]
impl Painter {
    #[napi(factory)]
    pub fn for_fasta(workers: &Workers, k: u32) -> Self {
        Self::on_bases(workers.clone(), k, Arc::new(Fasta))
    }

    /// Takes the reader's nodes, none of which may be shorter than k.
    #[napi(ts_return_type = "Promise<Painter>")]
    pub fn for_graph<'env>(
        env: &'env Env,
        workers: &Workers,
        nodes: &NodeReader,
        k: u32,
        has_fasta_queries: bool,
    ) -> Result<Object<'env>> {
        let (kept, nodes) = (workers.clone(), nodes.clone());
        workers.promise(env, move || {
            let graph = Arc::new(Graph::new(nodes.take(), k));
            if has_fasta_queries {
                return Self::on_bases(kept, k, graph);
            }
            let run = Run::<i32>::new(graph.alphabet(), graph.clone(), graph.clone());
            Self { workers: kept, k, speller: graph, run: Arc::new(run) }
        })
    }

    fn on_bases(workers: Workers, k: u32, references: Arc<dyn Encoder<u8>>) -> Self {
        let run = Run::new(Alphabet::bases(k), Arc::new(Fasta), references);
        Self { workers, k, speller: Arc::new(Fasta), run: Arc::new(run) }
    }

    #[napi(ts_return_type = "Promise<Array<Encoded> | InputFault>")]
    pub fn add_queries<'env>(&self, env: &'env Env, batch: Batch) -> Result<Object<'env>> {
        let run = self.run.clone();
        self.workers.promise(env, move || either(run.add_queries(&batch)))
    }

    /// A checksum of each query's bases, the same from any graph or FASTA file.
    #[napi(ts_return_type = "Promise<Array<string> | InputFault>")]
    pub fn digest_queries<'env>(&self, env: &'env Env, batch: Batch) -> Result<Object<'env>> {
        let (speller, k) = (self.speller.clone(), self.k);
        self.workers.promise(env, move || {
            either(batch.map(|_, record| Ok(hexadecimal(speller.encode(record)?.digest(k)))))
        })
    }

    /// With `groups`, one for each query, no reference paints a query of its own group.
    #[napi(ts_return_type = "Promise<void>")]
    pub fn index<'env>(&self, env: &'env Env, groups: Option<Vec<u32>>) -> Result<Object<'env>> {
        let run = self.run.clone();
        self.workers.promise(env, move || run.index(groups))
    }

    /// `references` holds the index and the group of each record.
    #[napi(ts_return_type = "Promise<Array<Encoded> | InputFault>")]
    pub fn scan<'env>(
        &self,
        env: &'env Env,
        batch: Batch,
        references: Uint32Array,
    ) -> Result<Object<'env>> {
        let run = self.run.clone();
        self.workers.promise(env, move || either(run.scan(&batch, &references)))
    }

    /// The MEMs that win a k-mer, each as the six numbers of graphite-core's `Mem`.
    #[napi(ts_return_type = "Promise<Uint32Array>")]
    pub fn finish<'env>(&self, env: &'env Env) -> Result<Object<'env>> {
        let run = self.run.clone();
        self.workers.promise(env, move || Uint32Array::new(cast_vec(run.finish())))
    }
}

/// Gives each k-mer to the best MEM. A row is the eight numbers of graphite-core's `Row`.
#[napi(ts_return_type = "Promise<Uint32Array>")]
pub fn paint_rows<'env>(
    env: &'env Env,
    workers: &Workers,
    mems: Uint32Array,
    k: u32,
) -> Result<Object<'env>> {
    workers.promise(env, move || {
        Uint32Array::new(cast_vec(graphite_core::paint(cast_slice(&mems).to_vec(), k)))
    })
}

//! Collects the nodes of a graph, chunk by chunk.

use std::sync::{Arc, Mutex};

use graphite_core::{Nodes, Syntax};
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::batch::InputFault;
use crate::workers::Workers;

/// What a sample of paths shows about a graph.
#[napi(object)]
pub struct Overlaps {
    /// Absent where the sample cannot tell.
    pub k: Option<u32>,
    /// Pairs of neighbouring nodes that were compared.
    pub pairs: u32,
    pub shortest_node: Option<String>,
    pub shortest_length: u32,
}

#[napi]
#[derive(Clone)]
pub struct NodeReader {
    workers: Workers,
    /// `None` once a painter has taken them.
    nodes: Arc<Mutex<Option<Nodes>>>,
}

#[napi]
impl NodeReader {
    #[napi(constructor)]
    pub fn new(workers: &Workers, is_gfa: bool) -> Self {
        let nodes = Nodes::new(if is_gfa { Syntax::Gfa } else { Syntax::Tiling });
        Self { workers: workers.clone(), nodes: Arc::new(Mutex::new(Some(nodes))) }
    }

    /// Adds the nodes in some whole lines, and gives the count so far.
    #[napi(ts_return_type = "Promise<number | InputFault>")]
    pub fn read<'env>(&self, env: &'env Env, lines: Buffer) -> Result<Object<'env>> {
        let reader = self.clone();
        self.workers.promise(env, move || {
            reader.with_nodes(|nodes| match nodes.read(&lines) {
                Ok(()) => Either::A(nodes.count() as u32),
                Err(fault) => Either::B(InputFault::new(0, &fault)),
            })
        })
    }

    #[napi(catch_unwind)]
    pub fn overlaps(&self, paths: Vec<Buffer>) -> Overlaps {
        let found = self.with_nodes(|nodes| nodes.overlaps(paths.iter().map(AsRef::as_ref)));
        Overlaps {
            k: found.k,
            pairs: found.pairs as u32,
            shortest_node: found.shortest.map(|(_, id)| id.to_string()),
            shortest_length: found.shortest.map_or(0, |(length, _)| length as u32),
        }
    }

    fn with_nodes<T>(&self, work: impl FnOnce(&mut Nodes) -> T) -> T {
        work(self.nodes.lock().unwrap().as_mut().expect(TAKEN))
    }

    pub(crate) fn take(&self) -> Nodes {
        self.nodes.lock().unwrap().take().expect(TAKEN)
    }
}

const TAKEN: &str = "a painter has taken the nodes";

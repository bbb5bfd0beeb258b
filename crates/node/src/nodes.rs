//! Collects the nodes of a graph, chunk by chunk.

use std::sync::{Arc, Mutex};

use graphite_core::{Nodes, Syntax};
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::batch::InputFault;
use crate::workers::Workers;

#[napi(object)]
pub struct NodeLength {
    pub id: String,
    pub bases: u32,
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

    /// The bases that each pair of neighbours shares in a line of a `.cf_seq`.
    #[napi(catch_unwind)]
    pub fn overlaps(&self, path: String) -> Vec<u32> {
        self.with_nodes(|nodes| nodes.overlaps(path.as_bytes()))
    }

    #[napi(catch_unwind)]
    pub fn shortest(&self) -> Option<NodeLength> {
        let (bases, id) = self.with_nodes(|nodes| nodes.shortest)?;
        Some(NodeLength { id: id.to_string(), bases: bases as u32 })
    }

    fn with_nodes<T>(&self, work: impl FnOnce(&mut Nodes) -> T) -> T {
        work(self.nodes.lock().unwrap().as_mut().expect(TAKEN))
    }

    pub(crate) fn take(&self) -> Nodes {
        self.nodes.lock().unwrap().take().expect(TAKEN)
    }
}

const TAKEN: &str = "a painter has taken the nodes";

//! Exposes graphite-core to Node. It sees bytes, never paths, and borrows them without a copy:
//! the caller must leave a buffer alone until the promise for it settles.

mod batch;
pub mod bytes;
pub mod nodes;
pub mod painter;
mod run;
pub mod workers;

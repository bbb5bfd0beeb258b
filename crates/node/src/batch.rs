//! Records on their way to the engine, and what is reported back about each.

use graphite_core::{Fault, Sequence};
use napi::bindgen_prelude::*;
use napi_derive::napi;
use rayon::prelude::*;

/// Some records of one chunk of input.
#[napi(object, object_to_js = false)]
pub struct Batch {
    pub bytes: Buffer,
    /// The start and the end of each record in `bytes`.
    pub bounds: Uint32Array,
}

/// A fault in the input. It comes as data, since only the caller knows the file.
#[napi(object)]
pub struct InputFault {
    /// 0-based, in the batch.
    pub record: u32,
    /// 0-based, in the record.
    pub offset: u32,
    pub message: String,
}

impl InputFault {
    pub(crate) fn new(record: usize, fault: &Fault) -> Self {
        Self { record: record as u32, offset: fault.offset as u32, message: fault.to_string() }
    }
}

/// What encoding showed of one record.
#[napi(object)]
pub struct Encoded {
    pub bases: u32,
    /// 0 for none, 1 for a gap of unknown length, 2 for RNA.
    pub remark: u32,
}

impl Encoded {
    pub(crate) fn of<S>(sequence: &Sequence<S>) -> Self {
        Self { bases: sequence.bases, remark: sequence.remark.map_or(0, |remark| remark as u32) }
    }
}

/// A result for each record, or the first fault.
pub(crate) type Outcome<T> = std::result::Result<Vec<T>, InputFault>;

impl Batch {
    /// Works on the records in parallel. `work` also gets each one's 0-based place in the batch.
    pub(crate) fn map<T: Send>(
        &self,
        work: impl Fn(usize, &[u8]) -> std::result::Result<T, Fault> + Sync,
    ) -> Outcome<T> {
        let (bytes, bounds): (&[u8], &[u32]) = (&self.bytes, &self.bounds);
        let each = bounds.par_chunks_exact(2).enumerate().map(|(at, bounds)| {
            let record = &bytes[bounds[0] as usize..bounds[1] as usize];
            work(at, record).map_err(|fault| InputFault::new(at, &fault))
        });
        // Collected whole, so that the fault reported does not depend on timing.
        each.collect::<Vec<_>>().into_iter().collect()
    }
}

pub(crate) fn either<T>(outcome: Outcome<T>) -> Either<Vec<T>, InputFault> {
    outcome.map_or_else(Either::B, Either::A)
}

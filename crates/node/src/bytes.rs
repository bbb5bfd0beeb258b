//! Passes over a chunk of input that are quick enough for the event loop.

use bytemuck::allocation::cast_vec;
use napi::bindgen_prelude::*;
use napi_derive::napi;
use xxhash_rust::xxh3::xxh3_64;

/// The start, end and 0-based number of each line whose first byte that is not blank has a
/// nonzero entry in `wanted`.
#[napi(catch_unwind)]
pub fn find_lines(bytes: &[u8], wanted: &[u8]) -> Uint32Array {
    let lines = graphite_core::find_lines(bytes, |initial| wanted[usize::from(initial)] != 0);
    Uint32Array::new(cast_vec(lines))
}

#[napi]
pub fn count_byte(bytes: &[u8], byte: u8) -> u32 {
    memchr::memchr_iter(byte, bytes).count() as u32
}

/// XXH3, in hexadecimal.
#[napi]
pub fn checksum(bytes: &[u8]) -> String {
    hexadecimal(xxh3_64(bytes))
}

pub(crate) fn hexadecimal(hash: u64) -> String {
    format!("{hash:016x}")
}

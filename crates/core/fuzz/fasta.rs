//! A byte for k, then the bodies of FASTA records with a `|` between them.
#![no_main]

mod paint;

use graphite_core::{Alphabet, Encoder, Fasta};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let Some((&first, records)) = text.split_first() else { return };
    let k = 3 + u32::from(first % 40);
    let records = records.split(|&byte| byte == b'|');
    let sequences: Vec<_> = records.flat_map(|record| Fasta.encode(record)).collect();
    paint::paint_first(&sequences, Alphabet::bases(k), k);
});

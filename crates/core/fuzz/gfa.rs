//! GFA 1 or 2.
#![no_main]

mod graph;
mod paint;

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    graph::read_and_paint(graphite_core::Syntax::Gfa, text, text);
});

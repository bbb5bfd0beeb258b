//! A `.cf_seg`, a `|`, and a `.cf_seq`.
#![no_main]

mod graph;
mod paint;

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let (segments, paths) = text.split_at(text.iter().take_while(|&&byte| byte != b'|').count());
    graph::read_and_paint(graphite_core::Syntax::Tiling, segments, paths);
});

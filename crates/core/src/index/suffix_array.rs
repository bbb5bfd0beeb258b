//! The only calls of libsais.

use bytemuck::allocation::cast_vec;
use libsais::SuffixArrayConstruction;

const FAILED: &str = "libsais ran out of memory";

/// Suffix sorting for one width of symbol. libsais borrows a wide text mutably and restores it.
pub trait SortSuffixes: Sized {
    fn suffix_array(text: &mut [Self]) -> Vec<u32>;
    fn suffix_and_lcp_arrays(text: &mut [Self]) -> (Vec<u32>, Vec<u32>);
}

// A macro, because the builder's type differs for narrow and wide symbols at every step.
macro_rules! sort_suffixes {
    ($symbol:ty, $for_text:ident) => {
        impl SortSuffixes for $symbol {
            fn suffix_array(text: &mut [Self]) -> Vec<u32> {
                let sorting = SuffixArrayConstruction::$for_text(text).in_owned_buffer32();
                cast_vec(sorting.single_threaded().run().expect(FAILED).into_vec())
            }

            fn suffix_and_lcp_arrays(text: &mut [Self]) -> (Vec<u32>, Vec<u32>) {
                let sorting = SuffixArrayConstruction::$for_text(text).in_owned_buffer32();
                let sorted = sorting.single_threaded().run().expect(FAILED);
                let permuted = sorted.plcp_construction().single_threaded().run().expect(FAILED);
                let arrays = permuted.lcp_construction().single_threaded().run().expect(FAILED);
                let (suffixes, lcp, ..) = arrays.into_parts();
                (cast_vec(suffixes), cast_vec(lcp))
            }
        }
    };
}

sort_suffixes!(u8, for_text);
sort_suffixes!(i32, for_text_mut);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_widths_sort_banana() {
        let sorted = (vec![5, 3, 1, 0, 4, 2], vec![0, 1, 3, 0, 0, 2]);
        assert_eq!(u8::suffix_and_lcp_arrays(&mut b"banana".to_owned()), sorted);
        assert_eq!(i32::suffix_and_lcp_arrays(&mut b"banana".map(i32::from)), sorted);
    }
}

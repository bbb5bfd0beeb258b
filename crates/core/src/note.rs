//! What the scan keeps of a reference: its super-maximal matches, each at one place in the queries.

/// Identifies a reference to the engine.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    /// Below 2^31. The lower index wins a tie.
    pub index: u32,
    /// A reference does not paint the queries of its group, if they were given groups.
    pub group: u32,
}

/// A place in the collection, packed so that the greater value wins a tie. The default is nowhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Origin(u64);

impl Origin {
    /// Where a match starts on the forward strand, 0-based.
    pub fn forward(reference: u32, start: u32) -> Self {
        Self(!(u64::from(reference) << 33 | u64::from(start)))
    }

    /// A match on the reverse strand starts at its 0-based exclusive end on the forward strand.
    pub fn reverse(reference: u32, end: u32) -> Self {
        Self(!(u64::from(reference) << 33 | 1 << 32 | u64::from(!end)))
    }

    /// The place `bases` further along the same strand.
    pub fn advance(self, bases: u32) -> Self {
        Self(self.0 - u64::from(bases))
    }

    pub fn reference(self) -> u32 {
        (!self.0 >> 33) as u32
    }

    pub fn is_reverse(self) -> bool {
        !self.0 >> 32 & 1 == 1
    }

    /// The 0-based start on the forward strand of a match of `bases` that starts here.
    pub fn forward_start(self, bases: u32) -> u32 {
        if self.is_reverse() { self.0 as u32 - bases } else { !self.0 as u32 }
    }
}

/// A match between a strand of a reference and the query text, in symbols.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Note {
    /// 0-based start in the query text.
    pub position: u32,
    pub length: u32,
    /// Leading symbols up to the start of the strand's next note, which serves the rest.
    pub span: u32,
    pub group: u32,
    pub origin: Origin,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn origins_rank_by_reference_then_strand_then_start_on_that_strand() {
        let best_first = [
            Origin::forward(1, 5),
            Origin::forward(1, 9),
            Origin::reverse(1, 90),
            Origin::reverse(1, 50),
            Origin::forward(2, 0),
            Origin::default(),
        ];
        assert!(best_first.is_sorted_by(|a, b| a > b));
    }

    #[test]
    fn advancing_on_the_reverse_strand_moves_left_on_the_forward_strand() {
        assert_eq!(Origin::reverse(3, 100).advance(10).forward_start(40), 50);
        assert_eq!(Origin::forward(3, 100).advance(10).forward_start(40), 110);
    }
}

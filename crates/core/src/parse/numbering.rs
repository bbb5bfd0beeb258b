//! Numbers node ids from 0 in the order of their file.

use prefetch_index::prefetch_index;

/// A hash table with linear probing. It takes 4 bytes a slot where the standard one takes 17, and
/// it can fetch a slot ahead of use; looking up steps is bound by memory.
pub(super) struct Numbering {
    /// 0 if free. The low bits hold a number plus one, and the bits left over some of its hash.
    slots: Vec<u32>,
    ids: Vec<u64>,
}

impl Numbering {
    pub fn new() -> Self {
        Self { slots: vec![0; 16], ids: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.ids.len()
    }

    /// Gives `id` the next number, and returns false if it has one already.
    pub fn insert(&mut self, id: u64) -> bool {
        if self.get(id).is_some() {
            return false;
        }
        self.ids.push(id);
        let mut unplaced = self.count() - 1..self.count();
        if 2 * self.count() > self.slots.len() {
            self.slots = vec![0; 2 * self.slots.len()];
            unplaced.start = 0;
        }
        for number in unplaced {
            if let Some(&ahead) = self.ids.get(number + 16) {
                self.prefetch(ahead);
            }
            let (mut slot, tag) = self.locate(self.ids[number]);
            while self.slots[slot] != 0 {
                slot = (slot + 1) & self.mask();
            }
            self.slots[slot] = tag | (number as u32 + 1);
        }
        true
    }

    #[inline]
    pub fn prefetch(&self, id: u64) {
        prefetch_index(&self.slots, self.locate(id).0);
    }

    pub fn get(&self, id: u64) -> Option<usize> {
        self.find(id, |number| self.ids[number] == id)
    }

    /// The number that `id` most likely has. Starts to fetch what [`Self::confirm`] will read.
    #[inline]
    pub fn guess(&self, id: u64) -> usize {
        let number = self.find(id, |_| true).unwrap_or(0);
        prefetch_index(&self.ids, number);
        number
    }

    #[inline]
    pub fn confirm(&self, id: u64, guess: usize) -> Option<usize> {
        if self.ids.get(guess) == Some(&id) { Some(guess) } else { self.get(id) }
    }

    #[inline]
    fn find(&self, id: u64, accept: impl Fn(usize) -> bool) -> Option<usize> {
        let (mut slot, tag) = self.locate(id);
        while self.slots[slot] != 0 {
            // Another tag leaves high bits, and so a number that is out of range.
            let number = ((self.slots[slot] ^ tag) as usize).wrapping_sub(1);
            if number < self.count() && accept(number) {
                return Some(number);
            }
            slot = (slot + 1) & self.mask();
        }
        None
    }

    /// The first slot that could hold `id`, and its tag.
    #[inline]
    fn locate(&self, id: u64) -> (usize, u32) {
        let product = u128::from(id) * 0x9e37_79b9_7f4a_7c15;
        let hash = (product >> 64) as u64 ^ product as u64;
        (
            (((hash >> 32) * self.slots.len() as u64) >> 32) as usize,
            hash as u32 & !(self.mask() as u32),
        )
    }

    #[inline]
    fn mask(&self) -> usize {
        self.slots.len() - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_keep_their_numbers_as_the_table_grows_and_each_is_taken_once() {
        let mut numbering = Numbering::new();
        assert_eq!(numbering.get(0), None);
        let ids = || (0..1000u64).map(|number| number.pow(6));
        assert!(ids().all(|id| numbering.insert(id)));
        assert!(ids().enumerate().all(|(number, id)| numbering.get(id) == Some(number)));
        assert!(ids().all(|id| !numbering.insert(id)));
        assert_eq!(numbering.get(2), None);
    }
}

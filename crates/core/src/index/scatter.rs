//! Updates random places of a large table without waiting for memory at each.

use prefetch_index::prefetch_index;

const DELAY: usize = 32;

/// Applies `update` to each place with its value, a little after starting to fetch the place.
#[inline]
pub(super) fn scatter<T, V: Copy>(
    table: &mut [T],
    updates: impl Iterator<Item = (usize, V)>,
    update: impl Fn(&mut T, V),
) {
    let mut waiting = [None; DELAY];
    for (turn, next) in updates.enumerate() {
        prefetch_index(&*table, next.0);
        if let Some((place, value)) = waiting[turn % DELAY].replace(next) {
            update(&mut table[place], value);
        }
    }
    waiting.into_iter().flatten().for_each(|(place, value)| update(&mut table[place], value));
}

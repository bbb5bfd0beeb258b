//! Holds the query index while references stream past it.

use std::mem::{swap, take};
use std::sync::atomic::AtomicU32;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::index::Index;
use crate::note::{Note, Reference};
use crate::painting::{Mem, paint};
use crate::queries::{Layout, Queries};
use crate::resolve::resolve;
use crate::scan::scan;
use crate::sequence::Sequence;
use crate::symbol::{Alphabet, Symbol};

/// Resolving takes a pass over the queries, so it waits for notes in proportion to them.
const SYMBOLS_PER_NOTE: usize = 4;
const FEWEST_NOTES: usize = if cfg!(test) { 1 } else { 1 << 16 };

/// Takes references in any order, from any number of threads, with the same result.
pub struct Engine<S> {
    index: Index<S>,
    layout: Layout,
    groups: Option<Vec<u32>>,
    notes: Mutex<Vec<Note>>,
    most_notes: usize,
    resolver: Mutex<Resolver>,
}

/// One thread resolves at a time, while the others scan on. Its buffers are kept, since an
/// allocator would hold a copy of each for every thread.
#[derive(Default)]
struct Resolver {
    notes: Vec<Note>,
    scratch: Vec<AtomicU32>,
    /// The MEMs that win a k-mer among the notes resolved so far.
    winners: Vec<Mem>,
}

impl<S: Symbol> Engine<S> {
    /// Indexes at least one query. With `groups`, one for each query, no reference paints a query
    /// of its own group.
    pub fn new(queries: Queries<S>, alphabet: Alphabet, groups: Option<Vec<u32>>) -> Self {
        let most_notes = (queries.text.len() / SYMBOLS_PER_NOTE).max(FEWEST_NOTES);
        let room_for_notes = || Vec::with_capacity(2 * most_notes);
        Self {
            index: Index::new(queries.text, alphabet),
            layout: queries.layout,
            groups,
            notes: Mutex::new(room_for_notes()),
            most_notes,
            resolver: Mutex::new(Resolver { notes: room_for_notes(), ..Resolver::default() }),
        }
    }

    pub fn scan(&self, sequence: &Sequence<S>, reference: Reference) {
        scan(&self.index, sequence, reference, |found| {
            let mut notes = lock(&self.notes);
            notes.extend_from_slice(found);
            if notes.len() >= self.most_notes {
                drop(self.absorb(notes, 1));
            }
        });
    }

    /// The MEMs that win at least one k-mer, ready for [`paint`].
    pub fn finish(self) -> Vec<Mem> {
        take(&mut self.absorb(lock(&self.notes), 2 * rayon::current_num_threads()).winners)
    }

    /// The best match in a collection is the best in one of its parts, so notes can be dropped.
    /// During the scan there must be one part: a thread that waited for others in the pool could
    /// take up a scan, and come back for the lock.
    fn absorb(&self, mut waiting: MutexGuard<Vec<Note>>, parts: usize) -> MutexGuard<'_, Resolver> {
        let mut resolver = lock(&self.resolver);
        let Resolver { notes, scratch, winners } = &mut *resolver;
        swap(notes, &mut waiting);
        drop(waiting);
        let mut mems =
            resolve(&self.index, &self.layout, self.groups.as_deref(), notes, scratch, parts);
        notes.clear();
        mems.append(winners);
        *winners = paint(mems, self.index.alphabet.k()).iter().map(|row| row.mem).collect();
        resolver
    }
}

/// A panic on another thread already fails the run, so poison adds nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

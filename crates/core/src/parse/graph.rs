//! Turns the paths of a de Bruijn graph into symbols, and finds their gaps.

use prefetch_index::prefetch_index;
use rayon::prelude::*;

use super::Encoder;
use super::fault::{Fault, PathError};
use super::nodes::{Nodes, node_symbol};
use super::segments::Oriented;
use super::shape::Shape;
use super::steps::{Step, Steps};
use crate::sequence::{Remark, Sequence, Starts};
use crate::symbol::{Alphabet, BREAK, Symbol};

/// The nodes of a graph and its k. Encodes a path line as nodes, or spells it as bases.
pub struct Graph {
    nodes: Nodes,
    k: u32,
    shapes: Vec<Shape>,
}

/// Steps are read this many at a time, so that their nodes are in the cache before they are used.
const BLOCK: usize = 64;

impl Graph {
    /// # Panics
    /// If a node is shorter than `k`, which [`Nodes::shortest`] tells beforehand.
    pub fn new(nodes: Nodes, k: u32) -> Self {
        assert!(k > 0 && nodes.shortest.is_none_or(|(length, _)| length >= k as usize));
        let shape = |node| Shape::new(nodes.bases(node), k as usize - 1);
        let shapes = (0..nodes.count()).into_par_iter().map(shape).collect();
        Self { nodes, k, shapes }
    }

    pub fn alphabet(&self) -> Alphabet {
        Alphabet::nodes(self.nodes.count(), self.k)
    }

    /// Gives each step with a guess at its node's number. Returns false once no steps are left.
    #[inline]
    fn read_block(&self, steps: &mut Steps, block: &mut Vec<(Step, usize)>) -> Result<bool, Fault> {
        block.clear();
        while block.len() < BLOCK
            && let Some(step) = steps.next()?
        {
            if let Some((id, _)) = step.node() {
                self.nodes.numbering.prefetch(id);
            }
            block.push((step, 0));
        }
        for (step, guess) in block.iter_mut() {
            if let Some((id, _)) = step.node() {
                *guess = self.nodes.numbering.guess(id);
                prefetch_index(&self.shapes, *guess);
            }
        }
        Ok(!block.is_empty())
    }

    /// The length of a gap that no step marks, if a G line gives it.
    #[cold]
    fn unmarked_gap(&self, left: Oriented, right: Oriented) -> Result<Option<u64>, PathError> {
        // A cut shortens the end of a node's forward strand.
        let cut = |id| self.nodes.unterminated == Some(id);
        match (left, right) {
            ((id, false), _) if cut(id) => Err(PathError::CutNode(id)),
            (_, (id, true)) if cut(id) => Err(PathError::CutNode(id)),
            _ => Ok(self.nodes.gaps.get(&(left, right)).copied().flatten()),
        }
    }
}

/// A path as far as it has been read.
struct Walk {
    symbols: Vec<i32>,
    starts: Vec<u32>,
    /// Where the next symbol starts.
    position: u64,
    overlap: u32,
}

impl Walk {
    #[inline]
    fn push(&mut self, symbol: i32, advance: u64) {
        self.symbols.push(symbol);
        self.starts.push(self.position as u32);
        self.position = self.position.saturating_add(advance);
    }

    /// Ends the run of nodes, if there is one, and skips `bases`.
    fn skip(&mut self, bases: u64) {
        if self.symbols.last().is_some_and(|symbol| symbol.letter().is_some()) {
            self.push(BREAK.into(), self.overlap.into());
        }
        self.position = self.position.saturating_add(bases);
    }
}

impl Encoder<i32> for Graph {
    fn encode(&self, line: &[u8]) -> Result<Sequence<i32>, Fault> {
        let fault = |error| Fault::new(0, error);
        let mut steps = Steps::new(self.nodes.syntax, line)?;
        let mut disjoint = std::mem::take(&mut steps.disjoint).into_iter().peekable();
        let capacity = line.len() / 8;
        let mut walk = Walk {
            symbols: Vec::with_capacity(capacity),
            starts: Vec::with_capacity(capacity),
            position: 0,
            overlap: self.k - 1,
        };
        let mut remark = None;
        let mut previous: Option<(Oriented, u32)> = None;
        let mut count = 0;
        let mut block = Vec::with_capacity(BLOCK);
        while self.read_block(&mut steps, &mut block)? {
            for &(step, guess) in &block {
                let is_disjoint = disjoint.next_if_eq(&count).is_some();
                count += 1;
                let (id, reverse) = match step {
                    Step::Forward(id) => (id, false),
                    Step::Reverse(id) => (id, true),
                    Step::Gap(bases) => {
                        walk.skip(bases);
                        previous = None;
                        continue;
                    }
                };
                let number = self
                    .nodes
                    .numbering
                    .confirm(id, guess)
                    .ok_or_else(|| fault(PathError::MissingNode(id)))?;
                let (shape, strand) = (&self.shapes[number], usize::from(reverse));
                if let Some((left, tail)) = previous
                    && (is_disjoint || tail != shape.heads[strand])
                {
                    let bases = self.unmarked_gap(left, (id, reverse)).map_err(fault)?;
                    if bases.is_none() {
                        remark = Some(Remark::UnmarkedGap);
                    }
                    walk.skip(bases.unwrap_or(0));
                }
                walk.push(node_symbol(number, reverse), shape.kmers.into());
                previous = Some(((id, reverse), shape.tails[strand]));
            }
        }
        walk.skip(0);
        if walk.symbols.is_empty() {
            walk.push(BREAK.into(), 0);
        }
        let bases = u32::try_from(walk.position).map_err(|_| fault(PathError::TooLong))?;
        Ok(Sequence { symbols: walk.symbols, starts: Starts(walk.starts), bases, remark })
    }
}

impl Encoder<u8> for Graph {
    fn encode(&self, line: &[u8]) -> Result<Sequence<u8>, Fault> {
        let path: Sequence<i32> = self.encode(line)?;
        let mut symbols = Vec::new();
        let mut starts = Vec::new();
        let mut first = 0;
        for run in path.symbols.split_inclusive(|symbol| symbol.letter().is_none()) {
            let (start, spelled) = (path.starts.at(first), symbols.len());
            for (at, &node) in run[..run.len() - 1].iter().enumerate() {
                let shared = if at == 0 { 0 } else { self.k as usize - 1 };
                self.nodes.spell(node, shared, &mut symbols);
            }
            symbols.push(BREAK);
            starts.extend(start..=start + (symbols.len() - 1 - spelled) as u32);
            first += run.len();
        }
        Ok(Sequence { symbols, starts: Starts(starts), bases: path.bases, remark: path.remark })
    }
}

//! Seeded properties of the whole engine. They live in the crate because its thresholds shrink
//! under `cfg(test)`, so that small genomes reach the code for large ones.

mod brute_force;
mod de_bruijn;
mod genomes;

use fastrand::Rng;

use crate::*;
use de_bruijn::Tiling;

const CASES: u64 = 400;

struct Case {
    k: u32,
    genomes: Vec<Vec<u8>>,
    /// The first genomes are the queries.
    queries: usize,
    /// One for each genome. With groups, the queries are references too.
    groups: Option<Vec<u32>>,
}

impl Case {
    fn new(seed: u64, group_of: Option<fn(usize, &mut Rng) -> u32>) -> Self {
        let random = &mut Rng::with_seed(seed);
        let genomes = genomes::related(random);
        Self {
            k: random.choice([3, 5, 7, 11, 15, 21, 31]).unwrap(),
            queries: random.usize(1..genomes.len()),
            groups: group_of.map(|of| (0..genomes.len()).map(|at| of(at, random)).collect()),
            genomes,
        }
    }

    fn references(&self) -> std::ops::Range<usize> {
        let first = if self.groups.is_some() { 0 } else { self.queries };
        first..self.genomes.len()
    }

    fn paint<S: Symbol + Default>(&self, alphabet: Alphabet, encoded: &[Sequence<S>]) -> Vec<Row> {
        let mut queries = Queries::default();
        encoded[..self.queries].iter().for_each(|query| queries.push(query));
        let groups = self.groups.as_ref().map(|groups| groups[..self.queries].to_vec());
        let engine = Engine::new(queries, alphabet, groups);
        // Backwards, so that the order of scanning cannot be what settles ties.
        for at in self.references().rev() {
            let group = self.groups.as_ref().map_or(0, |groups| groups[at]);
            engine.scan(&encoded[at], Reference { index: at as u32 + 1, group });
        }
        paint(engine.finish(), self.k)
    }

    fn fasta(&self) -> Vec<Sequence<u8>> {
        self.genomes.iter().map(|genome| Fasta.encode(genome).unwrap()).collect()
    }

    fn graph(&self) -> (Graph, Vec<String>) {
        let Tiling { segments, paths } = Tiling::new(&self.genomes, self.k as usize);
        let mut nodes = Nodes::new(Syntax::Tiling);
        nodes.read(segments.as_bytes()).unwrap();
        (Graph::new(nodes, self.k), paths)
    }
}

fn encode_all<S>(graph: &impl Encoder<S>, paths: &[String]) -> Vec<Sequence<S>> {
    paths.iter().map(|path| graph.encode(path.as_bytes()).unwrap()).collect()
}

fn assert_all_inputs_agree_with_brute_force(group_of: Option<fn(usize, &mut Rng) -> u32>) {
    let mut rows = 0;
    for seed in 0..CASES {
        let case = Case::new(seed, group_of);
        let wanted = brute_force::paint(&case);
        let (graph, paths) = case.graph();
        let bases = Alphabet::bases(case.k);
        assert_eq!(case.paint(bases, &case.fasta()), wanted, "FASTA, seed {seed}");
        let nodes = encode_all::<i32>(&graph, &paths);
        assert_eq!(case.paint(graph.alphabet(), &nodes), wanted, "nodes, seed {seed}");
        let spelled = encode_all::<u8>(&graph, &paths);
        assert_eq!(case.paint(bases, &spelled), wanted, "spelled paths, seed {seed}");
        rows += wanted.len();
    }
    assert!(rows > 10 * CASES as usize);
}

#[test]
fn the_engine_paints_as_brute_force_does() {
    assert_all_inputs_agree_with_brute_force(None);
}

#[test]
fn leaving_one_out_paints_as_brute_force_does() {
    assert_all_inputs_agree_with_brute_force(Some(|genome, _| genome as u32));
}

#[test]
fn leaving_a_group_out_paints_as_brute_force_does() {
    assert_all_inputs_agree_with_brute_force(Some(|_, random| random.u32(..3)));
}

#[test]
fn an_even_k_paints_bases_as_brute_force_does() {
    for seed in 0..CASES {
        let case = Case { k: 4 + 2 * (seed % 31) as u32, ..Case::new(seed, None) };
        let rows = case.paint(Alphabet::bases(case.k), &case.fasta());
        assert_eq!(rows, brute_force::paint(&case), "seed {seed}");
    }
}

#[test]
fn a_record_and_its_path_have_one_digest() {
    for seed in 0..CASES {
        let case = Case::new(seed, None);
        let (graph, paths) = case.graph();
        for (record, path) in case.fasta().iter().zip(encode_all::<u8>(&graph, &paths)) {
            assert_eq!(record.digest(case.k), path.digest(case.k), "seed {seed}");
        }
    }
}

#[test]
fn no_mutated_graph_panics() {
    let mut refused = 0;
    for seed in 0..5 * CASES {
        let random = &mut Rng::with_seed(seed);
        let Tiling { segments, paths } = Tiling::new(&genomes::related(random), 7);
        let mut texts = [segments, paths.join("\n")].map(String::into_bytes);
        let text = &mut texts[random.usize(..2)];
        for _ in 0..random.usize(1..3) {
            let at = random.usize(..=text.len());
            let end = text.len().min(at + random.usize(..3));
            text.splice(at..end, random.choice(*b"0179+-NA \t\r\n*,\0\xff"));
        }
        refused += usize::from(paint_any(&texts[0], &texts[1]).is_none());
    }
    assert!((20..5 * CASES as usize - 20).contains(&refused), "{refused} refused");
}

fn paint_any(segments: &[u8], paths: &[u8]) -> Option<Vec<Row>> {
    let lines = || paths.split(|&byte| byte == b'\n');
    let mut nodes = Nodes::new(Syntax::Tiling);
    nodes.read(segments).ok()?;
    let k = 1 + lines().flat_map(|line| nodes.overlaps(line)).max()?;
    nodes.shortest.filter(|&(length, _)| length >= k as usize)?;
    let graph = Graph::new(nodes, k);
    let encoded: Vec<Sequence<i32>> =
        lines().map(|line| graph.encode(line).ok()).collect::<Option<_>>()?;
    let case = Case { k, genomes: vec![vec![]; encoded.len()], queries: 1, groups: None };
    Some(case.paint(graph.alphabet(), &encoded))
}

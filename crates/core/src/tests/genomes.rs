//! Small random genomes with all that makes painting hard.

use fastrand::Rng;

pub fn reverse_complement(bases: &[u8]) -> Vec<u8> {
    let complement =
        |base: &u8| b"ACGT".iter().position(|b| b == base).map_or(b'N', |at| b"TGCA"[at]);
    bases.iter().rev().map(complement).collect()
}

/// Mosaics of each other, with inversions, hairpins, tandem repeats, gaps and exact copies.
pub fn related(random: &mut Rng) -> Vec<Vec<u8>> {
    let letters = &b"ATCG"[..random.choice([2, 4, 4, 4]).unwrap()];
    let novel = |random: &mut Rng, length: usize| -> Vec<u8> {
        (0..length).map(|_| *random.choice(letters).unwrap()).collect()
    };
    let mut genomes = vec![novel(random, 120)];
    for _ in 0..random.usize(1..7) {
        let mut genome = Vec::new();
        for _ in 0..random.usize(..9) {
            let parent = &genomes[random.usize(..genomes.len())];
            let start = random.usize(..=parent.len());
            let piece = &parent[start..parent.len().min(start + random.usize(..90))];
            let short = random.usize(1..6);
            genome.extend(match random.u8(..10) {
                0 => novel(random, short),
                1 => vec![b'N'; short],
                2 => piece[..piece.len().min(short)].repeat(random.usize(2..30)),
                3 => [piece, &reverse_complement(piece)].concat(),
                4 | 5 => reverse_complement(piece),
                6 if genome.is_empty() => parent.clone(),
                _ => piece.to_vec(),
            });
        }
        genomes.push(genome);
    }
    random.shuffle(&mut genomes);
    genomes
}

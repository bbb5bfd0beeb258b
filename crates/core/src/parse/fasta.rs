//! Reads the lines of a FASTA record below its header.

use memchr::memchr;

use super::Encoder;
use super::fault::{FastaError, Fault, quoted};
use crate::sequence::{Remark, Sequence, Starts};
use crate::symbol::{BREAK, FIRST_LETTER};

/// Letters that are amino acids and no nucleotide code. They make up a third of a protein.
const AMINO_ACIDS: &[u8] = b"EFIJLOPQZ";

/// The encoder of FASTA records.
pub struct Fasta;

/// Appends the symbols of `letters` and returns true, if all are A, C, G or T in either case.
#[inline]
pub(super) fn append_bases(letters: &[u8], symbols: &mut Vec<u8>) -> bool {
    // No branches, so that both loops become vector code.
    let plain = letters.iter().fold(true, |plain, &letter| plain & is_base(letter));
    if plain {
        symbols.extend(letters.iter().map(|&letter| base_symbol(letter)));
    }
    plain
}

#[inline]
pub(super) fn is_base(letter: u8) -> bool {
    let upper = letter & !0x20;
    (upper == b'A') | (upper == b'C') | (upper == b'G') | (upper == b'T')
}

/// A, T, C and G in this order, from the two bits in which their letters differ.
#[inline]
fn base_symbol(letter: u8) -> u8 {
    FIRST_LETTER | letter & 2 | letter >> 2 & 1
}

impl Encoder<u8> for Fasta {
    fn encode(&self, record: &[u8]) -> Result<Sequence<u8>, Fault> {
        let mut symbols = Vec::with_capacity(record.len() + 1);
        let mut others = OtherLetters::default();
        let mut at = 0;
        while at < record.len() {
            // Bounded, so that one N does not send a whole unwrapped genome down the slow path.
            let ahead = &record[at..record.len().min(at + 1024)];
            let line = &ahead[..memchr(b'\n', ahead).map_or(ahead.len(), |end| end + 1)];
            if !append_bases(line.trim_ascii_end(), &mut symbols) {
                for (offset, &byte) in (at..).zip(line) {
                    if is_base(byte) {
                        symbols.push(base_symbol(byte));
                    } else if !byte.is_ascii_whitespace() {
                        others.count(byte, offset)?;
                        symbols.push(BREAK);
                    }
                }
            }
            at += line.len();
        }

        let bases = symbols.len();
        if let Some(offset) = others.first_amino_acid.filter(|_| others.amino_acids * 10 > bases) {
            return Err(Fault::new(offset, FastaError::Protein(quoted(&record[offset..=offset]))));
        }
        symbols.push(BREAK);
        let remark = (others.uracils * 10 > bases).then_some(Remark::Rna);
        Ok(Sequence { symbols, starts: Starts::default(), bases: bases as u32, remark })
    }
}

/// Tallies what is not A, C, G or T, to tell DNA from other things.
#[derive(Default)]
struct OtherLetters {
    amino_acids: usize,
    first_amino_acid: Option<usize>,
    uracils: usize,
}

impl OtherLetters {
    fn count(&mut self, byte: u8, offset: usize) -> Result<(), Fault> {
        let refuse = |error| Err(Fault::new(offset, error));
        match byte.to_ascii_uppercase() {
            b'U' => self.uracils += 1,
            letter if AMINO_ACIDS.contains(&letter) => {
                self.amino_acids += 1;
                self.first_amino_acid.get_or_insert(offset);
            }
            b'A'..=b'Z' => {}
            b'*' => return refuse(FastaError::Protein(quoted(&[byte]))),
            b'-' | b'.' => return refuse(FastaError::Aligned(quoted(&[byte]))),
            b'>' => return refuse(FastaError::HeaderInLine),
            _ => return refuse(FastaError::NotABase(quoted(&[byte]))),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn line_ends_blanks_and_case_do_not_matter() {
        let plain = Fasta.encode(b"ACGTNAC").unwrap();
        assert_eq!(plain.symbols, [4, 6, 7, 5, BREAK, 4, 6, BREAK]);
        for record in ["ACGTNAC\n", "ACG\r\nTRAC\r\n", "acgt\n\n n\tAC", "ACGT\t\nXac \n"] {
            assert_eq!(Fasta.encode(record.as_bytes()).unwrap(), plain, "{record:?}");
        }
    }

    #[test]
    fn what_is_not_dna_is_named_with_its_place() {
        for (record, offset, named) in [
            ("MKVLEEF", 3, "protein"),
            ("ACGT\nAC-GT", 7, "aligned"),
            ("ACGT>next", 4, "header"),
            ("1 acgt", 0, "not a base"),
        ] {
            let fault = Fasta.encode(record.as_bytes()).unwrap_err();
            assert_eq!(fault.offset, offset, "{record}");
            assert!(fault.to_string().contains(named), "{fault}");
        }
    }

    #[test]
    fn rna_is_remarked_on() {
        assert_eq!(Fasta.encode(b"ACGUUGCA").unwrap().remark, Some(Remark::Rna));
    }
}

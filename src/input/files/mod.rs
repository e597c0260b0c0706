//! Reads sequence files. The format is judged by content, never by name.

mod alignments;
mod bare;
mod decode;
mod formats;
mod headed;
mod phylip;
mod record;
mod strand;
mod typed;

pub use record::Record;
#[cfg(test)]
pub use typed::TextReading;
pub use typed::read_text;

use super::{Error, limits};

/// The records of a sequence file: FASTA, GenBank, EMBL, FASTQ, PIR, Clustal, PHYLIP, Stockholm, MSF, or bare
/// or numbered sequence text, any of them gzipped. Sequences come back in upper case, without spaces,
/// numbering or gap signs. A record may be empty, as long as not all are.
///
/// ```
/// let records = seqstep::read_sequences(b">site EcoRI\ngaa ttc\n")?;
/// assert_eq!((&*records[0].name, &*records[0].sequence), ("site EcoRI", "GAATTC"));
/// # Ok::<(), seqstep::Error>(())
/// ```
pub fn read_sequences(bytes: &[u8]) -> Result<Vec<Record>, Error> {
    read_file(bytes, false)
}

/// As [`read_sequences`]. For a lesson that has an end mark, that is part of a sequence.
pub fn read_file(bytes: &[u8], has_end_mark: bool) -> Result<Vec<Record>, Error> {
    check_size(bytes.len())?;
    let mut records = formats::parse(&decode::text(bytes)?, has_end_mark)?;
    if decode::lacks_end_mark(bytes) {
        for record in &mut records {
            record.note(words!("found no end mark of BGZF, so the file may be cut short"));
        }
    }
    Ok(records)
}

pub fn check_size(bytes: usize) -> Result<(), Error> {
    Error::within(FIELD, "The file", bytes, "bytes", limits::FILE_BYTES).map_err(|mut error| {
        error.message.insert_str(error.message.len() - 1, " (64 MB)");
        error
    })
}

const FIELD: &str = "file";

//! Prints the steps of Knuth–Morris–Pratt.

use seqstep::{Algorithm, Error, Input, algorithms::motif::Kmp};

fn main() -> Result<(), Error> {
    let input = Input::new().with("text", "ABABA").with("pattern", "ABA");
    let pseudocode = Kmp::pseudocode();
    for step in Kmp::steps(&input)? {
        println!("{:<36} {}", pseudocode[step.line], step.say);
    }
    Ok(())
}

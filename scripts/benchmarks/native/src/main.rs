//! Times native KMP on the genome from standard input: rust-bio's, then ours. Prints two medians in milliseconds.

use std::{hint::black_box, io::read_to_string, time::Instant};

use bio::pattern_matching::kmp::KMP;
use seqstep::{Algorithm, Input, algorithms::motif::Kmp};

fn median(search: impl Fn() -> usize) -> f64 {
    let time = |_| {
        let start = Instant::now();
        black_box(search());
        start.elapsed().as_secs_f64() * 1000.0
    };
    let mut times: Vec<f64> = (0..11).map(time).collect();
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn main() {
    let genome = read_to_string(std::io::stdin()).expect("a genome on standard input");
    let theirs = || KMP::new(black_box(b"GAATTC")).find_all(genome.as_bytes()).count();
    let ours = || {
        Kmp::run(&Input::new().with("text", &genome).with("pattern", "GAATTC")).map_or(0, |found| found.count)
    };
    assert_eq!(theirs(), ours());
    println!("{} {}", median(theirs), median(ours));
}

//! How long it takes to make a program: `cargo bench -p lx-smith`.

use std::hint::black_box;
use std::time::Instant;

use lx_smith::{Config, Program};

const PROGRAMS: u64 = 20_000;

fn main() {
    let config = Config::default();
    let original = lx_smith::generate(&config, 1, 1);
    measure("generate", |index| Some(lx_smith::generate(&config, 0, index)));
    measure("mutate", |index| lx_smith::mutate(&config, &original, 0, index));
    measure("near miss", |index| lx_smith::near_miss(&config, 0, index).map(|miss| miss.program));
}

fn measure(source: &str, make: impl Fn(u64) -> Option<Program>) {
    let start = Instant::now();
    let mut lines: Vec<_> = (0..PROGRAMS).filter_map(|index| Some(black_box(make(index))?.lines())).collect();
    let each = start.elapsed().as_secs_f64() * 1e6 / PROGRAMS as f64;
    lines.sort_unstable();
    let median = lines.get(lines.len() / 2).copied().unwrap_or_default();
    println!("{source:<10} {each:6.1} microseconds each, a median of {median} lines");
}

//! Writes the first inputs of each libFuzzer target: `cargo run -p lx-fuzz --example seeds -- fuzz/corpus`.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use lx_conformance::Corpus;

fn main() -> Result<(), Box<dyn Error>> {
    let root = PathBuf::from(env::args_os().nth(1).ok_or("give the folder to write to")?);
    let corpus = Corpus::embedded().map_err(|mistakes| format!("the corpus has mistakes: {mistakes:?}"))?;
    for (target, bytes) in lx_fuzz::seeds(&corpus)? {
        fs::create_dir_all(root.join(target))?;
        fs::write(root.join(target).join(format!("seed-{:08x}", crc32fast::hash(&bytes))), bytes)?;
    }
    Ok(())
}

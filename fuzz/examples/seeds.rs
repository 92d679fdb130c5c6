//! Writes the seed corpus of each libFuzzer target:
//! `cargo run -p lx-fuzz --example seeds -- fuzz/corpus 500`.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::{env, fs};

use lx_conformance::Corpus;

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = env::args().skip(1).collect();
    let [root, most] = &args[..] else {
        return Err("give the folder to write to, and the most inputs for one target".into());
    };
    let corpus = Corpus::embedded().map_err(|errors| format!("the corpus has errors: {errors:?}"))?;
    // Inputs are ordered by checksum, so that the first few are spread over all chapters.
    let mut targets = BTreeMap::<_, BTreeMap<_, _>>::new();
    for (target, bytes) in lx_fuzz::seeds(&corpus)? {
        targets.entry(target).or_default().insert(crc32fast::hash(&bytes), bytes);
    }
    for (target, inputs) in targets {
        let folder = Path::new(root).join(target);
        fs::create_dir_all(&folder)?;
        for (checksum, bytes) in inputs.into_iter().take(most.parse()?) {
            fs::write(folder.join(format!("seed-{checksum:08x}")), bytes)?;
        }
    }
    Ok(())
}

//! Lists the chapters, the lock and the waivers for `include_str!`, so that a new chapter needs no code.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

#[path = "src/layout.rs"]
mod layout;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut entries = String::new();
    for (name, path) in layout::files(&PathBuf::from(env::var("CARGO_MANIFEST_DIR")?))? {
        entries += &format!("({name:?}, include_str!({path:?})),\n");
    }
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("files.rs"), format!("[\n{entries}]"))?;
    Ok(())
}

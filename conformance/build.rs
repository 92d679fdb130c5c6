//! Embeds every case file, so that the corpus runs from any folder.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use walkdir::{DirEntry, WalkDir};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=cases");
    let mut table = String::from("&[\n");
    let is_visible = |entry: &DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    for entry in WalkDir::new("cases").sort_by_file_name().into_iter().filter_entry(is_visible) {
        let path = entry?.into_path();
        if path.extension().is_some_and(|extension| extension == "yaml") {
            let name = path.to_str().ok_or("the name of a case file is not UTF-8")?;
            table += &format!(
                "    ({name:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {name:?}))),\n"
            );
        }
    }
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("corpus.rs"), table + "]\n")?;
    Ok(())
}

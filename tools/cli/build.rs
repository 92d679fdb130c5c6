//! Embeds the source files of the reference that cite clauses, so that `lxspec trace` can show them from any
//! folder. A package that is built without the repository around it embeds none.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use walkdir::WalkDir;

fn main() -> Result<(), Box<dyn Error>> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../..");
    let reference = root.join("reference");
    let mut entries = String::new();
    if reference.is_dir() {
        println!("cargo::rerun-if-changed={}", reference.display());
        for entry in WalkDir::new(&reference).sort_by_file_name() {
            let path = entry?.into_path();
            let is_source = path.extension().is_some_and(|it| it == "rs" || it == "lx");
            if is_source && fs::read_to_string(&path).is_ok_and(|text| text.contains("// Spec:")) {
                entries += &format!("({:?}, include_str!({path:?})),\n", path.strip_prefix(&root)?);
            }
        }
    }
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("sources.rs"), format!("&[\n{entries}]"))?;
    Ok(())
}

//! Reads a folder of benchmark programs from outside the project. It is laid out as in `lx`'s repository:
//!
//! ```text
//! run.sh        the script that gives the size of each program
//! lx/NAME.lx    the folder that --programs names
//! lua/NAME.lua  the same programs in Lua
//! ```

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::running::Program;

/// Parses `NAME=SIZE`.
pub(crate) fn parse_size(text: &str) -> Result<(String, u64)> {
    let (name, size) = text.split_once('=').context("expected NAME=SIZE")?;
    Ok((name.to_owned(), size.parse()?))
}

/// The programs in `folder`, by name. A size in `sizes` overrides that of the script.
pub(crate) fn programs(folder: &Path, sizes: &[(String, u64)]) -> Result<Vec<Program>> {
    let entries = fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut files: Vec<PathBuf> = entries.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "lx"));
    files.sort();
    ensure!(!files.is_empty(), "there is no .lx file in {}", folder.display());
    for (name, _) in sizes {
        let file = folder.join(format!("{name}.lx"));
        ensure!(files.contains(&file), "--size names {}, which does not exist", file.display());
    }

    let script_file = folder.join("../run.sh");
    let script = fs::read_to_string(&script_file).unwrap_or_default();
    let program = |lx: PathBuf| {
        let name = lx.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let given = sizes.iter().rfind(|(given, _)| *given == name).map(|&(_, size)| size);
        let size = given.or_else(|| size_in_script(&script, &name)).with_context(|| {
            format!("found no size for {name} in {}; give --size {name}=SIZE", script_file.display())
        })?;
        let lua = Some(folder.join(format!("../lua/{name}.lua"))).filter(|file| file.exists());
        Ok(Program { name, lx, lua, size: Some(size) })
    };
    files.into_iter().map(program).collect()
}

/// The size that a script passes to a program. The script is read, not run, and needs two lines like these:
///
/// ```sh
/// SIZE=${SIZE:-1000}
/// bench "$folder/NAME.$extension" "$SIZE"
/// ```
fn size_in_script(script: &str, name: &str) -> Option<u64> {
    let lines = || script.lines().map(str::trim).filter(|line| !line.starts_with('#'));
    let call = lines().find(|line| line.contains(&format!("/{name}.")))?;
    let variable = call.rsplit_once('$')?.1.trim_end_matches('"');
    let default = lines().find_map(|line| line.strip_prefix(&format!("{variable}=${{{variable}:-")))?;
    default.strip_suffix('}')?.parse().ok()
}

//! The cache folder, on a real disk and between real processes.

use std::fs;
use std::path::PathBuf;
use std::process::Stdio;

use crate::{Folder, LXREF};

fn project() -> Folder {
    Folder::with(&[("main.lx", "println(import \"m.lx\")"), ("m.lx", "21 * 2")])
}

impl Folder {
    fn entries(&self, folder: &str) -> Vec<PathBuf> {
        fs::read_dir(self.path(folder)).unwrap().map(|entry| entry.unwrap().path()).collect()
    }

    fn hits_and_misses(&self, flags: &[&str]) -> [u64; 2] {
        let observation = self.lxref(&[&["inspect", "main.lx"], flags].concat()).assert(0, &[]).json();
        ["hit", "miss"]
            .map(|it| observation["counters"][format!("salsa.artifact_disk_{it}")].as_u64().unwrap())
    }
}

#[test]
fn nothing_is_written_unless_a_folder_is_named_and_the_flag_outranks_the_manifest() {
    let folder = project();
    assert_eq!(folder.hits_and_misses(&[]), [0, 0]);
    assert_eq!(folder.entries("").len(), 2);

    folder.write("lx.yaml", "cacheDir: build/cache");
    assert_eq!(folder.hits_and_misses(&["--cache-dir", "other"]), [0, 2]);
    assert!(!folder.path("build").exists());
    assert_eq!(folder.hits_and_misses(&[]), [0, 2]);
    assert_eq!(folder.hits_and_misses(&[]), [2, 0]);
    assert_eq!(folder.hits_and_misses(&["--profile", "O0"]), [0, 2]);
    assert_eq!(folder.entries("build/cache").len(), 4);
}

#[test]
fn a_hit_changes_the_output_of_no_command() {
    let folder = project();
    folder.hits_and_misses(&["--cache-dir", "cache"]);
    for command in [&["run"][..], &["run", "--engine", "eval"], &["disasm"], &["ast"], &["check"]] {
        let output =
            |flags: &[&str]| folder.lxref(&[command, flags, &["main.lx"]].concat()).assert(0, &[]).stdout;
        assert_eq!(output(&["--cache-dir", "cache"]), output(&[]), "{command:?}");
    }
}

#[test]
fn processes_share_a_folder_and_mend_it() {
    let folder = project();
    for _ in 0..2 {
        let start = || {
            folder.command(LXREF, &["run", "--cache-dir", "cache", "main.lx"]).stdout(Stdio::piped()).spawn()
        };
        for process in [(); 6].map(|()| start().unwrap()) {
            assert_eq!(process.wait_with_output().unwrap().stdout, b"42\n");
        }
        assert_eq!(folder.hits_and_misses(&["--cache-dir", "cache"]), [2, 0]);
        assert_eq!(folder.entries("cache").len(), 2);
        folder.entries("cache").iter().for_each(|entry| fs::write(entry, "lxunit").unwrap());
    }
}

#[test]
fn a_folder_that_cannot_be_written_is_reported_and_the_program_runs() {
    let finished = project().lxref(&["run", "--cache-dir", "m.lx", "main.lx"]);
    assert_eq!(finished.assert(0, &["cannot write to the cache folder m.lx"]).stdout, "42\n");
}

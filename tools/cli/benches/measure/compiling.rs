//! Measures the time and memory of compiling a large program to an object.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::common::write_program;
use crate::implementation::{Implementation, Kind, print_header, print_row};
use crate::sample::interleaved;

pub(crate) fn measure(implementations: &[Implementation], lx_main: Option<&Path>, runs: usize) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let lines = write_program(folder.path())?;
    print_header("compiling", implementations);
    let subject = format!("a generated program of {lines} lines");
    compile(implementations, &subject, &folder.path().join("main.lx"), "strict", runs)?;
    lx_main.map_or(Ok(()), |main| compile(implementations, "lx's compiler", main, "compat", runs))
}

fn compile(
    implementations: &[Implementation],
    subject: &str,
    entry: &Path,
    dialect: &str,
    runs: usize,
) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let object = |it: &Implementation| folder.path().join(it.name()).with_extension("lxobj");
    let command = |it: &Implementation| {
        let mut command = Command::new(&it.binary);
        command.arg("compile").arg(entry).arg("-o").arg(object(it));
        if it.kind == Kind::Lx {
            // It takes a hundred times as long, and about 5 GB, so it runs only once.
            return (command, 1);
        }
        command.args(["--dialect", dialect]);
        (command, runs)
    };
    let samples = interleaved(&mut implementations.iter().map(command).collect::<Vec<_>>())?;
    for it in implementations {
        ensure!(object(it).exists(), "{} wrote no object for {subject}", it.name());
    }
    let ratios = samples[1..].iter().map(|sample| match samples[0].seconds / sample.seconds {
        ratio @ ..0.1 => format!("1/{:.0}", ratio.recip()),
        ratio => format!("{ratio:.2}"),
    });
    print_row(subject, samples.iter().map(ToString::to_string).chain(ratios));
    Ok(())
}

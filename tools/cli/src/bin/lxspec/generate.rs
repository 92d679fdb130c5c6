//! `lxspec gen`: prints or saves the programs that a campaign would test.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use lx_conformance::Target;
use lx_smith::{Config, Family, Program, Switch, Switches};
use serde_json::json;

use crate::exit_status::ExitStatus;
use crate::options::TargetOptions;
use crate::output;

const JSON_VERSION: u32 = 1;

/// Print a generated program: valid, terminating, and free of unspecified behaviour
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec gen --seed 7 > program.lx                  One program, in one file
  lxspec gen --seed 7 --count 100 --out programs    A hundred, each in a folder with its modules
  lxspec gen --favour fibers,pcall --avoid pipes    Choose what it does; --switches lists the names
  lxspec gen --near-miss                            A program that must be rejected
  lxspec gen --from program.lx                      A program that behaves as that one does")]
pub(crate) struct Args {
    /// The random seed. Together with the index, it determines the program on any machine
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Which program of the seed, or the first of several
    #[arg(long, value_name = "N", default_value_t = 0)]
    index: u64,
    /// How many programs to save
    #[arg(long, value_name = "N", requires = "out", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Save the program's files here; with --count, in a folder for each index. Otherwise it has no modules
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Switches that the program must not use
    #[arg(long, value_name = "SWITCH", value_delimiter = ',')]
    avoid: Vec<Switch>,
    /// Switches to enable for the program
    #[arg(long, value_name = "SWITCH", value_delimiter = ',', alias = "favor")]
    favour: Vec<Switch>,
    /// Make a program with one compile error
    #[arg(long, conflicts_with = "from")]
    near_miss: bool,
    /// Make a mutant of this file, which behaves the same
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    /// Print the program's files and switches as one JSON document
    #[arg(long, conflicts_with = "count")]
    json: bool,
    /// List the switches, and how many programs in a hundred have each
    #[arg(long, exclusive = true)]
    switches: bool,
    #[command(flatten)]
    target: TargetOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    if args.switches {
        return output::print(switches()?).map(|()| ExitStatus::Success);
    }
    let mut avoid: Switches = args.avoid.iter().copied().collect();
    if let Some(features) = args.target.start(&args.target.interrupt()?)?.as_ref().map(Target::features) {
        avoid = avoid | lx_campaign::unsupported_switches(features);
    }
    if args.out.is_none() && !args.json {
        for switch in [Switch::Modules, Switch::Mods] {
            if args.favour.contains(&switch) {
                bail!("a program with {switch} is several files: give --out DIR or --json");
            }
            avoid.insert(switch);
        }
    }
    let config = Config { avoid, favour: args.favour.iter().copied().collect() };
    let original = args.from.as_deref().map(read).transpose()?;
    let make = |index| args.program(&config, original.as_ref(), index);

    if let (Some(count), Some(out)) = (args.count, &args.out) {
        let end = args.index.checked_add(count).context("the last index is too large")?;
        (args.index..end).try_for_each(|index| save(&make(index)?, &out.join(index.to_string())))?;
        return Ok(ExitStatus::Success);
    }
    let program = make(args.index)?;
    if let Some(out) = &args.out {
        save(&program, out)?;
    }
    if args.json {
        output::print_json(&document(&args, &program))?;
    } else if args.out.is_none() {
        output::print_bytes(&program.files[0].text)?;
    }
    Ok(ExitStatus::Success)
}

impl Args {
    /// A mutant of `original`, a near miss, or a plain program.
    fn program(&self, config: &Config, original: Option<&Program>, index: u64) -> Result<Program> {
        const NO_MUTANT: &str = "the file has no mutant: it has a syntax error or no expression, \
            or may read the stack of an error";
        match original {
            Some(original) => lx_smith::mutate(config, original, self.seed, index).context(NO_MUTANT),
            None if self.near_miss => lx_smith::near_miss(config, self.seed, index)
                .map(|miss| miss.program)
                .context("--avoid leaves no kind of error to inject"),
            None => Ok(lx_smith::generate(config, self.seed, index)),
        }
    }
}

fn read(path: &Path) -> Result<Program> {
    std::fs::read(path).map(Program::single).with_context(|| format!("cannot read {}", path.display()))
}

fn save(program: &Program, folder: &Path) -> Result<()> {
    program.files.iter().try_for_each(|file| output::save(&folder.join(&file.name), &file.text))
}

fn document(args: &Args, program: &Program) -> serde_json::Value {
    let files = program.files.iter().map(|file| match str::from_utf8(&file.text) {
        Ok(text) => json!({ "name": file.name, "text": text }),
        Err(_) => json!({ "name": file.name, "bytes": file.text }),
    });
    let files: Vec<_> = files.collect();
    json!({
        "version": JSON_VERSION,
        "seed": args.seed,
        "index": args.index,
        "switches": program.used,
        "files": files,
    })
}

fn switches() -> Result<String> {
    let families = [
        (Family::Language, "Parts of the language"),
        (Family::Hazard, "Error-prone patterns"),
        (Family::Size, "Sizes beyond everyday code"),
        (Family::Layout, "Spellings"),
        (Family::Mutation, "Mutations, for --from (with their weights)"),
        (Family::Flaw, "Compile errors, for --near-miss (with their weights)"),
    ];
    let mut text = String::new();
    for (family, title) in families {
        writeln!(text, "{}{title}:", if text.is_empty() { "" } else { "\n" })?;
        for switch in Switches::of(family).iter() {
            writeln!(text, "  {switch:<24}{:>3}  {}", switch.percent(), switch.summary())?;
        }
    }
    Ok(text)
}

//! `--help` and completions

use crate::{Finished, Folder, LXREF, LXSPEC};

#[test]
fn every_subcommand_has_an_example() {
    let folder = Folder::with(&[]);
    for (name, program) in [("lxspec", LXSPEC), ("lxref", LXREF)] {
        let help = |args: &[&str]| Finished::of(folder.command(program, args)).assert(0, &[]).stdout;
        let overview = help(&["--help"]);
        let (_, commands) = overview.split_once("Commands:\n").unwrap();
        let commands = commands.lines().map_while(|line| line.split_whitespace().next());
        for command in commands.filter(|command| *command != "help") {
            let text = help(&[command, "--help"]);
            let examples = text.split_once("\nExample").map_or("", |(_, examples)| examples);
            assert!(examples.contains(&format!("{name} {command}")), "{text}");
        }
    }
}

#[test]
fn a_program_is_listed_as_an_argument() {
    for command in ["run", "eval"] {
        Folder::with(&[]).lxref(&[command, "--help"]).assert(0, &["\nArguments:\n"]);
    }
}

#[test]
fn completions_know_the_options() {
    Folder::with(&[]).lxspec(&["completions", "bash"]).assert(0, &["--write-baseline", "gate"]);
}

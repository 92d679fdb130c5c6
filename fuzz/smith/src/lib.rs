//! Generates Lx programs for differential testing, in three ways:
//!
//! - [`generate`] makes a valid program that terminates, is deterministic, relies on no unspecified
//!   behaviour, and means the same in both dialects.
//! - [`mutate`] rewrites a given program into one that behaves the same.
//! - [`near_miss`] makes a program with one injected compile error, which every implementation must reject.
//!
//! Each is a pure function of its arguments, so program N of a seed is the same on any machine. A program
//! reports the [`Switches`] that it used, and a [`Config`] can turn any of them off.

mod builder;
mod choice_source;
mod corruption;
mod generator;
mod layout;
mod mods;
mod mutate;
mod near_miss;
mod program;
mod sites;
mod switch;

use arbitrary::{Arbitrary, Unstructured};

use choice_source::ChoiceSource;
pub use near_miss::NearMiss;
pub use program::{File, Program};
pub use switch::{Family, Switch, Switches, UnknownSwitch};

/// Restricts and biases what programs contain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Config {
    /// The switches that no program uses.
    pub avoid: Switches,
    /// The switches that are enabled for every program, unless they are also avoided.
    pub favour: Switches,
}

/// Generates program number `index` of `seed`.
pub fn generate(config: &Config, seed: u64, index: u64) -> Program {
    generator::program(config, &mut ChoiceSource::new(&choice_source::bytes(seed, index)))
}

/// Generates a program, reading the random choices from `bytes`. Any bytes are accepted: when they run out,
/// the program is finished with the simplest choices.
pub fn generate_from(config: &Config, bytes: &mut Unstructured<'_>) -> Program {
    let mut choices = ChoiceSource::new(bytes.peek_bytes(bytes.len()).unwrap_or_default());
    let program = generator::program(config, &mut choices);
    // Skipping the bytes that were read cannot fail.
    let _ = bytes.bytes(bytes.len() - choices.remaining());
    program
}

/// Makes mutant number `index` of `seed`: a program that behaves like `original`, provided that is valid.
/// Returns `None` if no file parses and has an expression to rewrite, or if the program could observe the
/// rewrite, through mods or the stack of an error.
pub fn mutate(config: &Config, original: &Program, seed: u64, index: u64) -> Option<Program> {
    mutate::program(config, original, &mut ChoiceSource::new(&choice_source::bytes(seed, index)))
}

/// Generates near miss number `index` of `seed`. Returns `None` if `config` avoids every kind of error.
pub fn near_miss(config: &Config, seed: u64, index: u64) -> Option<NearMiss> {
    near_miss::find(config, |stream| choice_source::bytes(seed ^ (stream + 1).rotate_right(16), index))
}

impl<'a> Arbitrary<'a> for Program {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<Program> {
        Ok(generate_from(&Config::default(), bytes))
    }
}

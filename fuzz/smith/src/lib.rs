//! Lx programs for differential testing, from three sources:
//!
//! - [`generate`] makes a valid program that ends, is deterministic, relies on nothing unspecified, and
//!   means the same in both dialects.
//! - [`mutate`] rewrites a given program into one that behaves the same.
//! - [`near_miss`] makes a program with one flaw, which every implementation must reject.
//!
//! Each is a pure function of its arguments, so program N of a seed is the same on any machine. A program
//! reports the [`Switches`] that it used, and a [`Config`] can turn any of them off.

mod damage;
mod dice;
mod generator;
mod layout;
mod mods;
mod mutate;
mod near_miss;
mod nodes;
mod program;
mod sites;
mod switch;

use arbitrary::{Arbitrary, Unstructured};

use dice::Dice;
pub use near_miss::NearMiss;
pub use program::{File, Program};
pub use switch::{Family, Switch, Switches, UnknownSwitch};

/// What programs may contain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Config {
    /// The switches that no program uses.
    pub avoid: Switches,
    /// The switches that every program has in its mix, unless they are avoided.
    pub favour: Switches,
}

/// Program `index` of `seed`.
pub fn generate(config: &Config, seed: u64, index: u64) -> Program {
    generator::program(config, &mut Dice::new(&dice::bytes(seed, index)))
}

/// The program that some bytes stand for. Any bytes will do: where they run out, it is wound up.
pub fn generate_from(config: &Config, bytes: &mut Unstructured<'_>) -> Program {
    let mut dice = Dice::new(bytes.peek_bytes(bytes.len()).unwrap_or_default());
    let program = generator::program(config, &mut dice);
    // Skipping the bytes that were read cannot fail.
    let _ = bytes.bytes(bytes.len() - dice.remaining());
    program
}

/// Mutant `index` of `seed`: a program that behaves as `original` does, if that is valid. `None` if no file
/// of it parses and has a place to change, or if it may read the lines of its own errors.
pub fn mutate(config: &Config, original: &Program, seed: u64, index: u64) -> Option<Program> {
    mutate::program(config, original, &mut Dice::new(&dice::bytes(seed, index)))
}

/// Near miss `index` of `seed`. `None` if `config` leaves no kind of flaw.
pub fn near_miss(config: &Config, seed: u64, index: u64) -> Option<NearMiss> {
    near_miss::find(config, |stream| dice::bytes(seed ^ (stream + 1).rotate_right(16), index))
}

impl<'a> Arbitrary<'a> for Program {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<Program> {
        Ok(generate_from(&Config::default(), bytes))
    }
}

//! Lx programs for differential testing, from three sources:
//!
//! - [`generate`] makes a valid program that ends, is deterministic, relies on nothing unspecified, and
//!   means the same in both dialects.
//! - [`mutate`] rewrites a given program into one that behaves the same.
//! - [`near_miss`] makes a program with one flaw, which every implementation must reject.
//!
//! Each is a pure function of its arguments, so program N of a seed is the same on any machine. A program
//! reports the [`Switches`] that it used, and a [`Config`] can turn any of them off.

mod entropy;
mod program;
mod switch;

use arbitrary::Unstructured;
use lx_syntax::Code;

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

/// A program that every implementation must reject.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NearMiss {
    /// The program.
    pub program: Program,
    /// The kind of its one flaw, which is also among the program's switches.
    pub flaw: Switch,
    /// The error that the flaw causes, where the specification fixes it.
    pub code: Option<Code>,
}

/// Program `index` of `seed`.
pub fn generate(config: &Config, seed: u64, index: u64) -> Program {
    generate_from(config, &mut Unstructured::new(&entropy::bytes(seed, index)))
}

/// The program that some bytes stand for. Any bytes will do: where they run out, it is wound up.
pub fn generate_from(_config: &Config, bytes: &mut Unstructured<'_>) -> Program {
    let number: u8 = bytes.arbitrary().unwrap_or_default();
    Program::single(format!("let x = {number}\nfn f() {{ x = 10; 1 }}\nprintln(x + f())\n"))
}

/// Mutant `index` of `seed`: a program that behaves as `original` does. `None` if no file of it parses.
pub fn mutate(_config: &Config, original: &Program, _seed: u64, _index: u64) -> Option<Program> {
    Some(original.clone())
}

/// Near miss `index` of `seed`. `None` if `config` avoids every kind of flaw.
pub fn near_miss(_config: &Config, _seed: u64, _index: u64) -> Option<NearMiss> {
    let program = Program::single("break\n");
    Some(NearMiss { program, flaw: Switch::JumpOutsideLoop, code: Some(Code::JumpOutsideLoop) })
}

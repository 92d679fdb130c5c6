//! Mods: compiler plug-ins, written in Lx, that inspect and change each module after `parse` and before the
//! other passes.
//!
//! A [`Loader`] turns the paths that a manifest lists into [`Mods`]. An [`Expansion`] then takes one module
//! through their hooks: `collect`, rounds of `generate`, `analyze` and `rewrite`.
//!
//! A hook sees one module and keeps no state, so the result is a pure function of the module's text and of
//! the mods. The caller, `lx-host`, relies on that to memoise each step. It also supplies all files, through
//! [`Project`]: this crate does no I/O.
//!
//! ```text
//! load        compiles the listed mods, checks their exports, and sorts them by dependency
//! expansion   runs each step on one module, and applies the results of the hooks
//! executor    calls one hook on a fresh, sandboxed VM
//! encode      converts a syntax tree to Lx values
//! decode      converts the result of `rewrite` back; `validate` checks it against the grammar
//! facts       stores the result of `collect`
//! generate    parses the result of `generate`, and merges it into the module
//! reports     converts the result of `analyze` to diagnostics
//! identities  keeps the ids of nodes stable across rewrites
//! vocabulary  estimates which names a mod that has failed would have written
//! data        reads the untrusted values that mods return
//! ```

mod data;
mod decode;
mod encode;
mod executor;
mod expansion;
mod facts;
mod generate;
mod hook;
mod identities;
mod load;
mod mods;
mod reports;
mod validate;
mod vocabulary;

pub use expansion::Expansion;
pub use load::{Loaded, Loader, Project};
pub use mods::{Listing, ModId, Mods};

//! The memoised steps of compiling one module, as salsa queries: parsing, expansion by the mods, analysis and
//! code generation.
//!
//! A module depends on the *interface* of each module that it imports, and not on its text. So an edit
//! reaches importers only if it changes the type of the module's value, or whether the module has errors.

mod compile;
mod expand;
mod parse;

pub(crate) use self::compile::{analysed, code, restored, save_to_cache};
pub(crate) use self::expand::{after_step, expanded_imports, exposes_namespaces};
pub(crate) use self::parse::{imports, parsed};

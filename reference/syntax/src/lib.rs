//! The syntax of Lx: source text, the lexer and parser, the tree, its printer, and diagnostics.
//!
//! This crate has no knowledge of semantics. The parser reports only syntax errors, and always returns a
//! tree.

mod annotation;
mod arena;
mod code;
mod deprecated;
mod diagnostic;
mod dialect;
mod error_regions;
mod excerpt;
mod lexer;
mod node;
mod node_id;
mod node_map;
mod outline;
mod parse;
mod parser;
mod printer;
mod repair;
mod rewrite;
mod source;
mod stack;
mod symbol;
mod tree;

pub use annotation::{Annotation, Annotations, Edit, Fix, Label};
pub use code::Code;
#[allow(deprecated)]
pub use deprecated::{Damage, deeper};
pub use diagnostic::{Diagnostic, Problem, Severity};
pub use dialect::Dialect;
pub use error_regions::ErrorRegions;
pub use lexer::{KEYWORDS, is_keyword, is_name, names};
pub use node::{
    BinaryOp, Entry, ForIn, Function, Invalid, Kind, LogicalOp, Loop, Param, Stage, StageRules, UnaryOp,
};
pub use node_id::NodeId;
pub use node_map::NodeMap;
pub use outline::{outline, outline_lines};
pub use parse::{Parsed, parse, parse_annotated};
pub use printer::{print, quote};
pub use repair::explain_misreadings;
pub use rewrite::{Builder, Origins, Rewrite};
pub use source::{Position, Source, Span};
pub use stack::ensure_sufficient_stack;
pub use symbol::Symbol;
pub use tree::{Node, Tree};

/// The name of a project's manifest, the optional file of settings in its root folder.
pub const MANIFEST_FILE: &str = "lx.yaml";

/// The sizes past which the reference rejects a source file.
// Spec: limit.everyday, limit.standard.works
pub mod limits {
    /// The most bytes in one source file.
    pub const SOURCE_BYTES: usize = 32 << 20;
    /// The deepest nesting of brackets, functions and prefix forms.
    pub const NESTING: usize = 1_000;
    /// The tallest tree, which bounds chains of operators, `else if` and `->`.
    pub const HEIGHT: u32 = 50_000;
}

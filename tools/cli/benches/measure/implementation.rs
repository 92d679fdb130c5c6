//! The implementations that are compared, and the layout of the tables that compare them.

use std::path::PathBuf;

pub(crate) struct Implementation {
    pub(crate) kind: Kind,
    pub(crate) binary: PathBuf,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Lxref,
    EarlierLxref,
    Lx,
    Lua,
}

impl Implementation {
    pub(crate) fn name(&self) -> &'static str {
        match self.kind {
            Kind::Lxref => "lxref",
            Kind::EarlierLxref => "earlier lxref",
            Kind::Lx => "lx",
            Kind::Lua => "Lua",
        }
    }
}

/// Starts a table with a column for each implementation, and then one for the ratio of the first one's time
/// to that of each other.
pub(crate) fn print_header(subject: &str, implementations: &[Implementation]) {
    let names = implementations.iter().map(|it| it.name().to_owned());
    let ratios = implementations[1..].iter().map(|it| format!("ratio to {}", it.name()));
    println!();
    print_row(subject, names.chain(ratios));
    println!("{}|", "|---".repeat(2 * implementations.len()));
}

pub(crate) fn print_row(subject: &str, cells: impl Iterator<Item = String>) {
    println!("| {subject} | {} |", cells.collect::<Vec<_>>().join(" | "));
}

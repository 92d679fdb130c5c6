//! The clauses that are about how errors are reported: which of them a failure breaks, and what an engine has
//! to show before a case that cites one can pass.
//!
//! Most cases check the code and the position of their error in passing. A wrong column in such a case breaks
//! the clause on positions, and not the rule that the case is about.

use crate::FailureKind;
use crate::run::{Category, Discrepancy};

/// Clauses that state nothing but a code, or a code and a position.
const ON_CODES: &[&str] = &[
    "diagnostics.code.names",
    "diagnostics.code.placement",
    "diagnostics.code.syntax",
    "diagnostics.runtime.code",
];

/// Clauses that say where an error is, or how lines and columns are counted.
const ON_POSITIONS: &[&str] = &[
    "builtin.prelude.line",
    "diagnostics.origin.added",
    "diagnostics.origin.fold",
    "diagnostics.origin.module",
    "diagnostics.place.column",
    "diagnostics.place.end",
    "diagnostics.place.exact",
    "diagnostics.place.line",
    "diagnostics.runtime.innermost",
    "lexical.source.line-end",
    "lexical.source.shebang",
    "lexical.source.utf8-mark",
    "lexical.string.multiline",
    "limit.standard.lines",
    "limit.text",
    "mod.generate.errors",
    "mod.rewrite.origin",
    "module.cycle",
    "module.error.compile",
    "module.error.runtime",
    "module.file-name",
    "module.file-name.canonical",
    "module.missing",
    "object.run",
    "pipe.error.stage",
    "scope.duplicate",
    "syntax.error",
];

/// Clauses that forbid an error.
const ON_SURPLUS: &[&str] = &[
    "diagnostics.all.no-cascade",
    "diagnostics.all.syntax-first",
    "module.error.once",
    "phase.assemble.first",
];

/// Clauses that require every error to be reported.
const ON_MISSING: &[&str] = &["diagnostics.all.names", "diagnostics.all.syntax"];

const ON_ORDER: &[&str] = &["diagnostics.order"];

/// Clauses of the feature `exact-errors` that a case can break without citing them.
pub(super) const OF_EXACT_ERRORS: &[&str] = &["diagnostics.order"];

/// Clauses that only a positional layout of objects can break.
const ON_REF_CHUNKS: &[&str] = &["object.count.constants", "object.count.functions", "object.module.ref"];

/// The clauses that a case cites.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cited<'a>(pub(super) &'a [String]);

impl Cited<'_> {
    /// The clauses that a failure breaks. A failure that is not about errors has no discrepancies, and breaks
    /// every cited clause.
    pub(super) fn broken_by(self, discrepancies: &[Discrepancy]) -> Vec<String> {
        // A user's own case may cite clauses of its own, or none.
        let relevant = discrepancies.iter().filter(|_| !self.0.is_empty());
        let mut broken: Vec<&str> = relevant.flat_map(|&it| self.broken_by_one(it)).collect();
        broken.sort_unstable();
        broken.dedup();
        if broken.is_empty() { self.0.to_vec() } else { broken.into_iter().map(String::from).collect() }
    }

    /// The clause that two engines of a target break when both meet the case and still disagree.
    pub(super) fn broken_by_disagreement(self, kind: FailureKind) -> Vec<String> {
        let clause = if kind.is_misreport() { "pipeline.same-errors" } else { "pipeline.same-behaviour" };
        Vec::from_iter(self.0.first().map(|_| clause.to_owned()))
    }

    fn broken_by_one(&self, discrepancy: Discrepancy) -> Vec<&str> {
        let (specific, general) = match discrepancy {
            Discrepancy::Code(Category::Runtime) => (&[][..], Some("diagnostics.runtime.code")),
            Discrepancy::Code(category) => (&[][..], clause_for(category)),
            Discrepancy::Position(Category::Runtime) => (ON_POSITIONS, Some("diagnostics.runtime.line")),
            Discrepancy::Position(category) => (ON_POSITIONS, clause_for(category)),
            Discrepancy::Order => (ON_ORDER, Some(ON_ORDER[0])),
            Discrepancy::Surplus => (ON_SURPLUS, Some(ON_SURPLUS[0])),
            Discrepancy::Missing => (ON_MISSING, None),
        };
        let cited = self.0.iter().map(String::as_str);
        let named: Vec<&str> = cited.clone().filter(|id| specific.contains(id)).collect();
        match general {
            _ if !named.is_empty() => named,
            Some(general) => vec![general],
            None => cited.filter(|id| !ON_SURPLUS.contains(id)).collect(),
        }
    }

    /// Whether the case shows nothing unless the engine gives the codes of its errors.
    pub(super) fn needs_codes(self) -> bool {
        self.has_any(ON_CODES)
    }

    /// Whether the case shows nothing unless the engine lists each of its errors.
    pub(super) fn needs_every_error(self) -> bool {
        [ON_SURPLUS, ON_MISSING, ON_ORDER].into_iter().any(|ids| self.has_any(ids))
    }

    /// Whether the case shows nothing unless the object has a positional layout.
    pub(super) fn needs_ref_chunks(self) -> bool {
        self.has_any(ON_REF_CHUNKS)
    }

    fn has_any(self, ids: &[&str]) -> bool {
        self.0.iter().any(|id| ids.contains(&id.as_str()))
    }
}

/// The clause whose table gives the code and the position of a compile error.
fn clause_for(category: Category) -> Option<&'static str> {
    match category {
        Category::Syntax => Some("diagnostics.code.syntax"),
        Category::Name => Some("diagnostics.code.names"),
        Category::Placement => Some("diagnostics.code.placement"),
        Category::Runtime | Category::Other => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_id_is_a_clause() {
        let spec = lx_specs::Spec::embedded();
        for id in [ON_CODES, ON_POSITIONS, ON_SURPLUS, ON_MISSING, ON_ORDER, ON_REF_CHUNKS].concat() {
            assert!(spec.clause(id).is_some(), "{id}");
        }
    }
}

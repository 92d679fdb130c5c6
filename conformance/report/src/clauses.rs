//! Looks up the clauses that reports quote.

use std::sync::LazyLock;

use lx_specs::{Basis, Clause, Spec};

static SPEC: LazyLock<Spec> = LazyLock::new(Spec::embedded);

/// The clause with this id. A user's own case may cite an id that the specification does not have.
pub(crate) fn clause(id: &str) -> Option<&'static Clause> {
    SPEC.clause(id)
}

pub(crate) fn basis(id: &str) -> Option<&'static Basis> {
    clause(id)?.basis.as_ref()
}

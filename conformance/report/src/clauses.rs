//! Looks up the clauses that reports quote.

use std::sync::LazyLock;

use lx_specs::{Basis, Chapter, Clause, Spec};

static SPEC: LazyLock<Spec> = LazyLock::new(Spec::embedded);

/// The clause with this id. A user's own case may cite an id that the specification does not have.
pub(crate) fn clause(id: &str) -> Option<&'static Clause> {
    SPEC.clause(id)
}

pub(crate) fn chapter(id: &str) -> Option<&'static Chapter> {
    SPEC.chapter_of(id)
}

/// A key that sorts clauses as the specification has them, and other ids after those.
pub(crate) fn position(id: &str) -> (u32, usize) {
    (chapter(id).map_or(u32::MAX, |it| it.number), clause(id).map_or(0, |it| it.line))
}

pub(crate) fn basis(id: &str) -> Option<&'static Basis> {
    clause(id)?.basis.as_ref()
}

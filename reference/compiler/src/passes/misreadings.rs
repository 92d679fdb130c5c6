//! Applies [`lx_syntax::explain_misreadings`] to the problems of a pass.

use lx_syntax::{Annotations, Problem, Source, Tree};

use crate::Place;

/// Explains the problems that come from text which Lx reads differently than its author did.
pub(super) fn explain(
    source: &Source,
    tree: &Tree,
    problems: &mut Vec<Problem<Place>>,
    annotations: &mut Annotations<Place>,
) {
    let span_of = |place| match place {
        Place::Node(id) => tree[id].span,
        Place::Text(span) => span,
    };
    lx_syntax::explain_misreadings(source, problems, annotations, span_of, Place::Text);
}

//! Records the first value of each expression, by running an instrumented copy of the program on the oracle.
//!
//! Replacing an expression by its value keeps the output, and lets the code that computed it be deleted.

use lx_smith::{Program, Switches};
use lx_syntax::{Kind, NodeId, Span};
use rustc_hash::FxHashMap;

use super::interestingness::InterestingnessTest;
use super::tree::TreeCandidate;
use crate::module::{Module, Role};

/// Declares [`NOTE`], which prints `\x01 id \x02 literal \x01`.
const NOTE_SOURCE: &[u8] = include_bytes!("values.lx");
const NOTE: &str = "note__";

/// Maps the node id of each evaluated, non-literal expression of one module to a literal for its value.
pub(super) fn observe(
    candidate: &TreeCandidate,
    observed: usize,
    test: &dyn InterestingnessTest,
) -> FxHashMap<u32, Vec<u8>> {
    let files = candidate.modules().map(|(index, module)| {
        if index != observed {
            return module.print();
        }
        let mut file = instrumented(module, index > 0).print();
        file.text.splice(..0, NOTE_SOURCE.iter().copied());
        file
    });
    let stdout = test.output(&Program { files: files.collect(), used: Switches::NONE }).unwrap_or_default();
    let note = |text: &[u8]| {
        let (id, literal) = text.split_at(text.iter().position(|&byte| byte == 2)?);
        Some((str::from_utf8(id).ok()?.parse().ok()?, literal[1..].to_vec()))
    };
    stdout.split(|&byte| byte == 1).filter_map(note).collect()
}

fn instrumented(original: &Module, imported: bool) -> Module {
    let mut module = original.clone();
    let note = module.tree.intern(NOTE);
    for site in original.sites(imported) {
        if site.role == Role::Value && is_computed(original, site.id) {
            let mut add = |kind| module.tree.add(kind, Span::default());
            let callee = add(Kind::Name(note));
            let args = vec![add(Kind::Number(site.id.get().into())), add(original.kind(site.id).clone())];
            module.tree[site.id].kind = Kind::Call { callee, args };
        }
    }
    module
}

fn is_computed(module: &Module, id: NodeId) -> bool {
    let jumps = |id| matches!(module.kind(id), Kind::Return(_) | Kind::Break | Kind::Continue);
    match module.kind(id) {
        // A jump may not become an operand.
        Kind::Logical { right, .. } => !jumps(*right) && !matches!(module.kind(*right), Kind::Logical { .. }),
        Kind::Function(_) | Kind::Enum(_) => false,
        kind => !kind.is_literal() && !module.is_declaration(id) && !jumps(id),
    }
}

//! The value that each expression first had, learnt from one run of a program that prints them all.
//!
//! Putting a value in the place of what computed it keeps the output, and frees the rest to be deleted.

use lx_smith::{Program, Switches};
use lx_syntax::{Kind, NodeId, Span};
use rustc_hash::FxHashMap;

use super::Judge;
use super::draft::TreeDraft;
use crate::module::{Module, Role};

/// Declares [`NOTE`], which prints `\x01 id \x02 literal \x01`.
const NOTE_SOURCE: &[u8] = include_bytes!("values.lx");
const NOTE: &str = "note__";

/// The source of a literal for each computed expression of one module that ran, by the number of its node.
pub(super) fn observe(draft: &TreeDraft, observed: usize, judge: &dyn Judge) -> FxHashMap<u32, Vec<u8>> {
    let files = draft.modules().map(|(index, module)| {
        if index != observed {
            return module.print();
        }
        let mut file = instrumented(module, index > 0).print();
        file.text.splice(..0, NOTE_SOURCE.iter().copied());
        file
    });
    let stdout = judge.output(&Program { files: files.collect(), used: Switches::NONE }).unwrap_or_default();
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

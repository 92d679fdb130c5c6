//! The oracle's own check of the static rules on the parse tree. It also resolves each name to the address of
//! its variable.

mod walk;

use lx_runtime::Global;
use lx_syntax::{Code, Dialect, Kind, Node, NodeId, NodeMap, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Module, Rejection};

/// A module that breaks no static rule.
pub(crate) struct Checked<'a> {
    pub(crate) module: &'a Module<'a>,
    pub(crate) resolution: &'a Resolution,
}

/// Where the variables of a module are.
#[derive(Clone, Default)]
pub(crate) struct Resolution {
    /// The address of each name and binder except `_`. A stage node has the address of its stage scope, and
    /// so do the pipes and stage variables that use that scope.
    pub(crate) addresses: NodeMap<Address>,
    /// How many variables each scope has. Scopes that have none are absent.
    pub(crate) sizes: FxHashMap<ScopeId, usize>,
}

#[derive(Clone, Copy)]
pub(crate) enum Address {
    Variable { scope: ScopeId, index: usize },
    Builtin(Global),
}

/// Identifies a lexical scope.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct ScopeId(u64);

impl ScopeId {
    /// The scope of a block, an `if`, a loop's header, a function's parameters or a stage.
    pub(crate) fn of(node: NodeId) -> ScopeId {
        ScopeId(2 * u64::from(node.get()))
    }

    /// The scope around a default value or the body of a function.
    pub(crate) fn around(node: NodeId) -> ScopeId {
        ScopeId(ScopeId::of(node).0 + 1)
    }

    pub(crate) fn number(self) -> f64 {
        self.0 as f64
    }
}

pub(crate) fn check_prelude(prelude: &Module<'_>) -> Result<Resolution, Rejection> {
    Ok(check_program(std::slice::from_ref(prelude), Dialect::Strict)?.remove(0))
}

pub(crate) fn check_program(modules: &[Module<'_>], dialect: Dialect) -> Result<Vec<Resolution>, Rejection> {
    let mut errors = import_errors(modules);
    let mut resolutions = Vec::new();
    for (module, errors) in modules.iter().zip(&mut errors) {
        // Spec: module.scope
        resolutions.push(walk::check(module, dialect, errors));
        // The compiler reports a malformed `->` in `lower` and never reaches `resolve`, so such an error
        // hides the module's other errors.
        if errors.iter().any(|(code, _)| *code == Code::ArrowNeedsCall) {
            errors.retain(|(code, _)| *code == Code::ArrowNeedsCall);
        }
        // Only the code of a mod has several nodes of one name, or of none, for the same text.
        // Spec: mod.error.once
        let mut seen = FxHashSet::default();
        errors.retain(|&(code, node)| {
            let Node { kind, span } = &module.tree[node];
            let name = match *kind {
                Kind::Name(name) | Kind::Binder(name) | Kind::Import(name) => Some(name),
                _ => None,
            };
            seen.insert((code, *span, name))
        });
    }
    // Spec: module.error.compile, module.error.once
    let rejections = modules.iter().zip(errors).flat_map(|(module, errors)| {
        errors.into_iter().map(|(code, node)| Rejection {
            code,
            file: module.source.name().clone(),
            position: module.position(node),
            later: Vec::new(),
        })
    });
    Rejection::join(rejections).map_or(Ok(resolutions), Err)
}

/// For each module, its imports that name no file or that close a cycle, going depth first from the entry.
fn import_errors(modules: &[Module<'_>]) -> Vec<Vec<(Code, NodeId)>> {
    let mut errors = vec![Vec::new(); modules.len()];
    let (mut seen, mut on_path) = (vec![false; modules.len()], vec![false; modules.len()]);
    let mut path = Vec::new();
    let mut next = (!modules.is_empty()).then_some(0);
    loop {
        if let Some(index) = next.take() {
            (seen[index], on_path[index]) = (true, true);
            path.push((index, imports(&modules[index]).into_iter()));
        }
        let Some(&mut (index, ref mut nodes)) = path.last_mut() else { return errors };
        let Some((node, written)) = nodes.next() else {
            on_path[index] = false;
            path.pop();
            continue;
        };
        match modules[index].imports.get(&written) {
            // Spec: module.missing
            None => errors[index].push((Code::ImportNotFound, node)),
            // Spec: module.cycle
            Some(&imported) if on_path[imported] => errors[index].push((Code::ImportCycle, node)),
            // Spec: module.diamond
            Some(&imported) => next = (!seen[imported]).then_some(imported),
        }
    }
}

/// Each `import` of a module with its path, in source order.
fn imports(&Module { tree, root, .. }: &Module<'_>) -> Vec<(NodeId, Symbol)> {
    // A scan of the arena is several times as fast as the walk, which most modules then do not need.
    if !tree.iter().any(|node| matches!(node.kind, Kind::Import(_))) {
        return Vec::new();
    }
    let import = |id| if let Kind::Import(path) = tree[id].kind { Some((id, path)) } else { None };
    tree.descendants(root).filter_map(import).collect()
}

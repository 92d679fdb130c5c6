//! Detects programs that are larger than the clause `limit.everyday` obliges an implementation to accept.

use std::collections::BTreeSet;

use lx_smith::Program;
use lx_syntax::{Kind, NodeId, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::module::{Module, Site};

/// A size limit that a program exceeds. Its name in kebab case appears in signatures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum SizeLimit {
    DeepNesting,
    LongChain,
    ManyArguments,
    ManyMembers,
    ManyCaptures,
    ManyVariables,
    ManyLiterals,
    ManyItems,
}

const EVERYDAY_COUNT: usize = 100;
const EVERYDAY_DEPTH: usize = 20;

/// The size limits that a program exceeds.
pub(crate) fn exceeded_limits(program: &Program) -> BTreeSet<SizeLimit> {
    program.files.iter().flat_map(|file| exceeded_in_module(&Module::recovered(file))).collect()
}

/// The position of a node: its function, its nesting depth, and its depth in a chain of operators.
#[derive(Clone, Copy)]
struct Position {
    function: NodeId,
    nesting: usize,
    chain_length: usize,
}

/// A variable, a capture or a literal of a function. Equal ones count once.
#[derive(PartialEq, Eq, Hash)]
enum Counted {
    Node(NodeId),
    Text(Symbol),
    Number(u64),
}

fn exceeded_in_module(module: &Module) -> BTreeSet<SizeLimit> {
    let top = Position { function: module.root, nesting: 0, chain_length: 0 };
    let (bindings, mut positions) = (module.bindings(), FxHashMap::<NodeId, Position>::default());
    let mut per_function = FxHashMap::<(NodeId, SizeLimit), FxHashSet<Counted>>::default();
    let mut found = BTreeSet::new();
    for Site { id, parent, .. } in module.sites(false) {
        let (kind, mut position) = (module.kind(id), positions.get(&parent).copied().unwrap_or(top));
        let is_outer = |binder| positions.get(&binder).is_none_or(|it| it.function != position.function);
        let counted = match *kind {
            Kind::Binder(_) => Some((SizeLimit::ManyVariables, Counted::Node(id))),
            Kind::Name(name) if bindings.binder_of(id).is_some_and(is_outer) => {
                Some((SizeLimit::ManyCaptures, Counted::Text(name)))
            }
            Kind::Number(value) => Some((SizeLimit::ManyLiterals, Counted::Number(value.to_bits()))),
            Kind::Str(text) | Kind::Field { name: text, .. } => {
                Some((SizeLimit::ManyLiterals, Counted::Text(text)))
            }
            Kind::Function(_) => Some((SizeLimit::ManyLiterals, Counted::Node(id))),
            _ => None,
        };
        if let Some((limit, counted)) = counted {
            per_function.entry((position.function, limit)).or_default().insert(counted);
        }

        let links = link(module.kind(parent)) == Some(id);
        let is_header = matches!(
            kind,
            Kind::If { .. } | Kind::Loop(_) | Kind::ForIn(_) | Kind::Function(_) | Kind::Let { .. }
        );
        position.chain_length += usize::from(links);
        position.nesting +=
            usize::from(!links && !is_header && id != parent && !module.children(id).is_empty());
        position.function = if matches!(kind, Kind::Function(_)) { id } else { position.function };
        positions.insert(id, position);
        found.extend(long_list(kind));
        found.extend((position.chain_length >= EVERYDAY_COUNT).then_some(SizeLimit::LongChain));
        found.extend((position.nesting > EVERYDAY_DEPTH).then_some(SizeLimit::DeepNesting));
    }
    let too_many = per_function.into_iter().filter(|(_, counted)| counted.len() > EVERYDAY_COUNT);
    found.extend(too_many.map(|((_, limit), _)| limit));
    found
}

/// The limit that a node exceeds with its own list of arguments, members, stages or items.
fn long_list(kind: &Kind) -> Option<SizeLimit> {
    let (limit, length) = match kind {
        Kind::Call { args, .. } => (SizeLimit::ManyArguments, args.len()),
        Kind::Function(function) => (SizeLimit::ManyArguments, function.params.len()),
        Kind::Array(items) => (SizeLimit::ManyMembers, items.len()),
        Kind::Map(entries) | Kind::Enum(entries) | Kind::Destructure { fields: entries, .. } => {
            (SizeLimit::ManyMembers, entries.len())
        }
        Kind::Pipe { stages, .. } => (SizeLimit::LongChain, stages.len()),
        Kind::Block(items) => (SizeLimit::ManyItems, items.len()),
        _ => return None,
    };
    (length > EVERYDAY_COUNT).then_some(limit)
}

/// The child that continues a chain, such as a left operand or an `else if`. Other children count as nested.
fn link(kind: &Kind) -> Option<NodeId> {
    match *kind {
        Kind::Binary { left: link, .. }
        | Kind::Logical { left: link, .. }
        | Kind::Arrow { input: link, .. }
        | Kind::Call { callee: link, .. }
        | Kind::Index { object: link, .. }
        | Kind::Field { object: link, .. } => Some(link),
        Kind::If { otherwise, .. } => otherwise,
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_limits_are_those_of_the_clause() {
        let list = |count, item: fn(usize) -> String, gap| (0..count).map(item).collect::<Vec<_>>().join(gap);
        type Source<'a> = &'a dyn Fn(usize) -> String;
        let sized: [(SizeLimit, usize, Source<'_>); 7] = [
            (SizeLimit::ManyMembers, 100, &|count| format!("[{}]", list(count, |_| "nil".into(), ","))),
            (SizeLimit::ManyArguments, 100, &|count| format!("str({})", list(count, |_| "nil".into(), ","))),
            (SizeLimit::ManyVariables, 100, &|count| list(count, |n| format!("let v{n}"), "\n")),
            (SizeLimit::ManyLiterals, 100, &|count| {
                format!("[{}]", list(count - 1, |n| format!("[{n}, {n}, nil.a]"), ","))
            }),
            (SizeLimit::ManyCaptures, 100, &|count| {
                let declared = |from, to| (from..to).map(|n| format!("let v{n};")).collect::<String>();
                let (outer, inner) = (declared(0, 50), declared(50, count));
                format!("{outer} fn() {{ {inner} fn() {{ {} }} }}", list(count, |n| format!("v{n}"), ";"))
            }),
            (SizeLimit::LongChain, 100, &|count| list(count, |_| "1".into(), "+")),
            (SizeLimit::DeepNesting, 20, &|count| format!("{}1{}", "[".repeat(count), "]".repeat(count))),
        ];
        for (limit, most, source) in sized {
            assert_eq!(exceeded_limits(&Program::single(source(most))), BTreeSet::new(), "{limit:?}");
            assert_eq!(exceeded_limits(&Program::single(source(most + 1))).first(), Some(&limit));
        }
    }
}

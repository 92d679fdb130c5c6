//! Sizes beyond everyday code.

use std::collections::BTreeSet;

use lx_smith::Program;
use lx_syntax::{Kind, NodeId, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::module::{Module, Site};

/// A way of being larger than the clause `limit.everyday` obliges an implementation to accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Excess {
    Nesting,
    Chain,
    Arguments,
    Members,
    Captures,
    Variables,
    Literals,
    Items,
}

const EVERYDAY_COUNT: usize = 100;
const EVERYDAY_DEPTH: usize = 20;

/// The ways in which a program is beyond everyday sizes.
pub(crate) fn excesses(program: &Program) -> BTreeSet<Excess> {
    program.files.iter().flat_map(|file| module_excesses(&Module::recovered(file))).collect()
}

/// Where a node stands.
#[derive(Clone, Copy)]
struct Place {
    function: NodeId,
    nesting: usize,
    height: usize,
}

/// A variable, a capture or a literal of a function. Equal ones count once.
#[derive(PartialEq, Eq, Hash)]
enum Counted {
    Node(NodeId),
    Text(Symbol),
    Number(u64),
}

fn module_excesses(module: &Module) -> BTreeSet<Excess> {
    let top = Place { function: module.root, nesting: 0, height: 0 };
    let (bindings, mut places) = (module.bindings(), FxHashMap::<NodeId, Place>::default());
    let mut per_function = FxHashMap::<(NodeId, Excess), FxHashSet<Counted>>::default();
    let mut found = BTreeSet::new();
    for Site { id, parent, .. } in module.sites(false) {
        let (kind, mut place) = (module.kind(id), places.get(&parent).copied().unwrap_or(top));
        let is_outer = |binder| places.get(&binder).is_none_or(|it| it.function != place.function);
        let counted = match *kind {
            Kind::Binder(_) => Some((Excess::Variables, Counted::Node(id))),
            Kind::Name(name) if bindings.binder_of(id).is_some_and(is_outer) => {
                Some((Excess::Captures, Counted::Text(name)))
            }
            Kind::Number(value) => Some((Excess::Literals, Counted::Number(value.to_bits()))),
            Kind::Str(text) | Kind::Field { name: text, .. } => Some((Excess::Literals, Counted::Text(text))),
            Kind::Function(_) => Some((Excess::Literals, Counted::Node(id))),
            _ => None,
        };
        if let Some((excess, counted)) = counted {
            per_function.entry((place.function, excess)).or_default().insert(counted);
        }

        let links = link(module.kind(parent)) == Some(id);
        let is_header = matches!(
            kind,
            Kind::If { .. } | Kind::Loop(_) | Kind::ForIn(_) | Kind::Function(_) | Kind::Let { .. }
        );
        place.height += usize::from(links);
        place.nesting += usize::from(!links && !is_header && id != parent && !module.children(id).is_empty());
        place.function = if matches!(kind, Kind::Function(_)) { id } else { place.function };
        places.insert(id, place);
        found.extend(long_list(kind));
        found.extend((place.height >= EVERYDAY_COUNT).then_some(Excess::Chain));
        found.extend((place.nesting > EVERYDAY_DEPTH).then_some(Excess::Nesting));
    }
    let too_many = per_function.into_iter().filter(|(_, counted)| counted.len() > EVERYDAY_COUNT);
    found.extend(too_many.map(|((_, excess), _)| excess));
    found
}

/// The excess of a node whose own list is too long.
fn long_list(kind: &Kind) -> Option<Excess> {
    let (excess, length) = match kind {
        Kind::Call { args, .. } => (Excess::Arguments, args.len()),
        Kind::Function(function) => (Excess::Arguments, function.params.len()),
        Kind::Array(items) => (Excess::Members, items.len()),
        Kind::Map(entries) | Kind::Enum(entries) | Kind::Destructure { fields: entries, .. } => {
            (Excess::Members, entries.len())
        }
        Kind::Pipe { stages, .. } => (Excess::Chain, stages.len()),
        Kind::Block(items) => (Excess::Items, items.len()),
        _ => return None,
    };
    (length > EVERYDAY_COUNT).then_some(excess)
}

/// The part of a node that lengthens a chain: a left operand or an `else if`. Any other part is nested in it.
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
    fn everyday_sizes_end_where_the_clause_says() {
        let list = |count, item: fn(usize) -> String, gap| (0..count).map(item).collect::<Vec<_>>().join(gap);
        type Source<'a> = &'a dyn Fn(usize) -> String;
        let sized: [(Excess, usize, Source<'_>); 7] = [
            (Excess::Members, 100, &|count| format!("[{}]", list(count, |_| "nil".into(), ","))),
            (Excess::Arguments, 100, &|count| format!("str({})", list(count, |_| "nil".into(), ","))),
            (Excess::Variables, 100, &|count| list(count, |n| format!("let v{n}"), "\n")),
            (Excess::Literals, 100, &|count| {
                format!("[{}]", list(count - 1, |n| format!("[{n}, {n}, nil.a]"), ","))
            }),
            (Excess::Captures, 100, &|count| {
                let declared = |from, to| (from..to).map(|n| format!("let v{n};")).collect::<String>();
                let (outer, inner) = (declared(0, 50), declared(50, count));
                format!("{outer} fn() {{ {inner} fn() {{ {} }} }}", list(count, |n| format!("v{n}"), ";"))
            }),
            (Excess::Chain, 100, &|count| list(count, |_| "1".into(), "+")),
            (Excess::Nesting, 20, &|count| format!("{}1{}", "[".repeat(count), "]".repeat(count))),
        ];
        for (excess, most, source) in sized {
            assert_eq!(excesses(&Program::single(source(most))), BTreeSet::new(), "{excess:?}");
            assert_eq!(excesses(&Program::single(source(most + 1))).first(), Some(&excess));
        }
    }
}

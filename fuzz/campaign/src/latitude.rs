//! What the specification leaves to an implementation, and which shows in a program's text rather than in
//! its run: some corners of the syntax and of scopes, and sizes beyond everyday code.

use std::collections::BTreeSet;

use lx_smith::{File, Program};
use lx_syntax::{ForIn, Kind, Loop, NodeId, Symbol, deeper};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::module::{Module, Role, Site};
use crate::tokens::{Class, tokens};

/// The first unspecified construct of a program. It errs towards finding one.
pub(crate) fn unspecified(program: &Program) -> Option<&'static str> {
    let of_file = |(index, file)| spelling(file).or_else(|| construct(file, index > 0));
    program.files.iter().enumerate().find_map(of_file)
}

fn spelling(file: &File) -> Option<&'static str> {
    let tokens: Vec<_> =
        tokens(&file.text).filter(|(class, _)| !matches!(class, Class::Space | Class::Comment)).collect();
    if tokens.iter().any(|(class, text)| *class == Class::String && text.contains(&b'\r')) {
        return Some("a carriage return in a string");
    }
    let texts: Vec<&[u8]> = tokens.iter().map(|(_, text)| *text).collect();
    (0..texts.len()).find_map(|at| match &texts[at..] {
        [b",", b")", b"=>", ..] => Some("a comma after a lambda's last parameter"),
        [b"return", b";", ..] => Some("`return` before a semicolon"),
        [b"->", group @ ..]
            if group.starts_with(&[b"("]) && !matches!(after_group(group), [b"(" | b"[" | b".", ..]) =>
        {
            Some("an arrow to a call in parentheses")
        }
        [b"enum", rest @ ..] if rest.iter().take_while(|text| **text != b"}").any(|text| *text == b"-") => {
            Some("a negative value in an enum")
        }
        _ => None,
    })
}

fn after_group<'a>(texts: &'a [&'a [u8]]) -> &'a [&'a [u8]] {
    let mut depth = 0;
    let end = texts.iter().position(|text| {
        depth += i32::from(*text == b"(") - i32::from(*text == b")");
        depth == 0
    });
    end.map_or(&[], |end| &texts[end + 1..])
}

fn construct(file: &File, imported: bool) -> Option<&'static str> {
    let module = &Module::recovered(file);
    let is_brace_after_semicolon = |id: NodeId| {
        let parts = file.text.split_at_checked(module.tree[id].span.start as usize);
        parts
            .is_some_and(|(before, after)| before.trim_ascii_end().ends_with(b";") && after.starts_with(b"{"))
    };
    let sites = module.sites(imported);
    let within =
        |id, test: &dyn Fn(&Kind) -> bool| module.tree.descendants(id).any(|id| test(module.kind(id)));
    sites.iter().find_map(|site| match module.kind(site.id) {
        Kind::Destructure { .. } if site.role == Role::Value => Some("the value of a `let` with a pattern"),
        Kind::Let { binder, value } => {
            let name = module.tree.declared_name(*binder);
            let assigns = |kind: &Kind| matches!(kind, Kind::Assign { target, .. } if *module.kind(*target) == Kind::Name(name));
            if name == Symbol::DISCARD {
                matches!(module.kind(site.parent), Kind::If { .. }).then_some("`if let _`")
            } else if module.is_operand(site) && is_spelt_again(module, &sites, site.id, name) {
                Some("the scope of a `let` that is an operand")
            } else {
                let own = value.is_some_and(|value| within(value, &assigns) && assigns_itself(module, *binder, value));
                own.then_some("an assignment in a variable's own initializer")
            }
        }
        &Kind::Loop(Loop { condition: Some(condition), .. }) if is_brace_after_semicolon(condition) => {
            Some("a `{` after the first semicolon of a loop's header")
        }
        Kind::ForIn(walk) if walk.collect && redeclares(module, walk) => Some("a `collect` that declares its variable again"),
        Kind::Loop(Loop { init, condition, update, .. }) => {
            let header = [init, condition, update].into_iter().flatten();
            header.copied().any(|part| continues(module, part)).then_some("`continue` in a loop's header")
        }
        Kind::ForIn(walk) if continues(module, walk.iterable) => Some("`continue` in a loop's header"),
        _ => None,
    })
}

/// Whether an item of a loop's body declares one of the loop's own variables.
fn redeclares(module: &Module, walk: &ForIn) -> bool {
    let own: Vec<Symbol> = [Some(walk.item), walk.index]
        .into_iter()
        .flatten()
        .map(|binder| module.tree.declared_name(binder))
        .collect();
    let binders = |item| match module.kind(item) {
        Kind::Let { binder, .. } => vec![*binder],
        Kind::Destructure { fields, .. } => fields.iter().map(|field| field.value).collect(),
        _ => Vec::from_iter(module.tree.hoisted_binder(item)),
    };
    let mut names = module
        .children(walk.body)
        .into_iter()
        .flat_map(binders)
        .map(|binder| module.tree.declared_name(binder));
    names.any(|name| name != Symbol::DISCARD && own.contains(&name))
}

/// Whether `name` stands anywhere after the declaration.
fn is_spelt_again(module: &Module, sites: &[Site], declaration: NodeId, name: Symbol) -> bool {
    let later = sites.iter().skip_while(|site| site.id != declaration).skip(2);
    later
        .map(|site| module.kind(site.id))
        .any(|kind| matches!(kind, Kind::Name(it) | Kind::Binder(it) if *it == name))
}

fn assigns_itself(module: &Module, binder: NodeId, value: NodeId) -> bool {
    let bindings = module.bindings();
    let assigns = |id| matches!(module.kind(id), Kind::Assign { target, .. } if bindings.binder_of(*target) == Some(binder));
    module.tree.descendants(value).any(assigns)
}

/// Whether a `continue` under `id` has no loop body of its own there.
fn continues(module: &Module, id: NodeId) -> bool {
    match module.kind(id) {
        Kind::Continue => true,
        Kind::Loop(_) | Kind::ForIn(_) | Kind::Function(_) => false,
        _ => module.children(id).into_iter().any(|child| deeper(|| continues(module, child))),
    }
}

/// A way of being larger than the clause `limit.everyday` obliges an implementation to accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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

fn module_excesses(module: &Module) -> BTreeSet<Excess> {
    /// Where a node stands.
    #[derive(Clone, Copy)]
    struct Place {
        function: NodeId,
        nesting: usize,
        height: usize,
    }
    let top = Place { function: module.root, nesting: 0, height: 0 };
    let (bindings, mut places) = (module.bindings(), FxHashMap::default());
    let mut members = FxHashMap::<(NodeId, u8), (Excess, FxHashSet<String>)>::default();
    let mut found = BTreeSet::new();
    for Site { id, parent, .. } in module.sites(false) {
        let (kind, mut place) = (module.kind(id), places.get(&parent).copied().unwrap_or(top));
        let mut count = |excess, member: String| {
            members
                .entry((place.function, excess as u8))
                .or_insert((excess, FxHashSet::default()))
                .1
                .insert(member);
        };
        let owner = |binder| places.get(&binder).map(|place: &Place| place.function);
        match kind {
            Kind::Binder(_) => count(Excess::Variables, id.to_string()),
            Kind::Name(name)
                if bindings.binder_of(id).is_some_and(|binder| owner(binder) != Some(place.function)) =>
            {
                count(Excess::Captures, format!("{name:?}"));
            }
            Kind::Number(_) | Kind::Str(_) => count(Excess::Literals, format!("{kind:?}")),
            Kind::Field { name, .. } => count(Excess::Literals, format!("{:?}", Kind::Str(*name))),
            Kind::Function(_) => count(Excess::Literals, id.to_string()),
            _ => {}
        }
        let (list, length) = match kind {
            Kind::Call { args, .. } => (Excess::Arguments, args.len()),
            Kind::Function(function) => (Excess::Arguments, function.params.len()),
            Kind::Array(items) => (Excess::Members, items.len()),
            Kind::Map(entries) | Kind::Enum(entries) | Kind::Destructure { fields: entries, .. } => {
                (Excess::Members, entries.len())
            }
            Kind::Pipe { stages, .. } => (Excess::Chain, stages.len()),
            Kind::Block(items) => (Excess::Items, items.len()),
            _ => (Excess::Chain, 0),
        };
        // A left operand or an `else if` lengthens a chain. Any other part is nested in its parent.
        let links = match module.kind(parent) {
            Kind::Binary { left: link, .. }
            | Kind::Logical { left: link, .. }
            | Kind::Arrow { input: link, .. }
            | Kind::Call { callee: link, .. }
            | Kind::Index { object: link, .. }
            | Kind::Field { object: link, .. }
            | Kind::If { otherwise: Some(link), .. } => *link == id,
            _ => false,
        };
        let is_header = matches!(
            kind,
            Kind::If { .. } | Kind::Loop(_) | Kind::ForIn(_) | Kind::Function(_) | Kind::Let { .. }
        );
        place.height += usize::from(links);
        place.nesting += usize::from(!links && !is_header && id != parent && !module.children(id).is_empty());
        place.function = if matches!(kind, Kind::Function(_)) { id } else { place.function };
        places.insert(id, place);
        found.extend((length > EVERYDAY_COUNT).then_some(list));
        found.extend((place.height >= EVERYDAY_COUNT).then_some(Excess::Chain));
        found.extend((place.nesting > EVERYDAY_DEPTH).then_some(Excess::Nesting));
    }
    found.extend(
        members.into_values().filter(|(_, members)| members.len() > EVERYDAY_COUNT).map(|(excess, _)| excess),
    );
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_unspecified_construct_is_told_from_its_specified_neighbour() {
        for (open, settled) in [
            ("\"a\r\nb\"", "\"a\\r\nb\""),
            ("(a,) => a", "fn(a,) { a }"),
            ("fn() { return; }", "fn() { return }"),
            ("1->(str())", "1->(str)()"),
            ("enum(-1) { A }", "enum(1) { A } - 1"),
            ("str(let x = 1)  x", "str(let x = 1)"),
            ("let x = { x = 1 }", "let x = { let x  x = 1 }"),
            ("str({ let .{ a } = .{} })", "let .{ a } = .{}"),
            ("if let _ = 1 {}", "if let a = 1 {}"),
            ("for ; { nil }; {}", "for ; ({ nil }); {}"),
            ("collect a in [] { let a }", "for a in [] { let a }"),
            ("collect _, i in [] { fn i() {} }", "collect _, i in [] { let _  { let i } }"),
            ("for ; true; ({ continue }) {}", "for ; true; ({ break }) { continue }"),
        ] {
            assert!(unspecified(&Program::single(open)).is_some(), "{open}");
            assert_eq!(unspecified(&Program::single(settled)), None, "{settled}");
        }
    }

    #[test]
    fn everyday_sizes_end_where_the_clause_says() {
        let list = |count, item: fn(usize) -> String, gap| (0..count).map(item).collect::<Vec<_>>().join(gap);
        type Source<'a> = &'a dyn Fn(usize) -> String;
        let sized: [(Excess, usize, Source<'_>); 5] = [
            (Excess::Members, 100, &|count| format!("[{}]", list(count, |_| "nil".into(), ","))),
            (Excess::Arguments, 100, &|count| format!("str({})", list(count, |_| "nil".into(), ","))),
            (Excess::Variables, 100, &|count| list(count, |n| format!("let v{n}"), "\n")),
            (Excess::Chain, 100, &|count| list(count, |_| "1".into(), "+")),
            (Excess::Nesting, 20, &|count| format!("{}1{}", "[".repeat(count), "]".repeat(count))),
        ];
        for (excess, most, source) in sized {
            assert_eq!(excesses(&Program::single(source(most))), BTreeSet::new(), "{excess:?}");
            assert_eq!(excesses(&Program::single(source(most + 1))).first(), Some(&excess));
        }
    }
}

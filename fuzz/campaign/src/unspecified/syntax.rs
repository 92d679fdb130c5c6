//! Detects syntax and scoping whose meaning the specification leaves unspecified.

use lx_smith::{File, Program};
use lx_syntax::{ForIn, Kind, Loop, NodeId, Symbol, ensure_sufficient_stack};

use crate::module::{Module, Role};
use crate::tokens::{TokenKind, tokens};

/// Describes the first unspecified construct of a program. It prefers a false positive to a miss.
pub(crate) fn find_unspecified(program: &Program) -> Option<&'static str> {
    let of_file = |(index, file)| find_in_tokens(file).or_else(|| find_in_tree(file, index > 0));
    program.files.iter().enumerate().find_map(of_file)
}

fn find_in_tokens(file: &File) -> Option<&'static str> {
    let tokens: Vec<_> = tokens(&file.text)
        .filter(|(class, _)| !matches!(class, TokenKind::Space | TokenKind::Comment))
        .collect();
    if tokens.iter().any(|(class, text)| *class == TokenKind::String && text.contains(&b'\r')) {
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

fn find_in_tree(file: &File, imported: bool) -> Option<&'static str> {
    let module = &Module::recovered(file);
    let sites = module.sites(imported);
    sites.iter().find_map(|site| match module.kind(site.id) {
        Kind::Destructure { .. } if site.role == Role::Value => Some("the value of a `let` with a pattern"),
        &Kind::Let { binder, value } => {
            let name = module.tree.declared_name(binder);
            if name == Symbol::DISCARD {
                matches!(module.kind(site.parent), Kind::If { .. }).then_some("`if let _`")
            } else if module.is_operand(site) && occurs_elsewhere(module, binder, name) {
                Some("the scope of a `let` that is an operand")
            } else {
                assigns_itself(module, binder, value?)
                    .then_some("an assignment in a variable's own initializer")
            }
        }
        &Kind::Loop(Loop { condition: Some(condition), .. })
            if is_brace_after_semicolon(&file.text, module.tree[condition].span.start) =>
        {
            Some("a `{` after the first semicolon of a loop's header")
        }
        Kind::ForIn(for_in) if for_in.collect && redeclares(module, for_in) => {
            Some("a `collect` that declares its variable again")
        }
        Kind::Loop(Loop { init, condition, update, .. }) => {
            let header = [init, condition, update].into_iter().flatten();
            header.copied().any(|part| continues(module, part)).then_some("`continue` in a loop's header")
        }
        Kind::ForIn(for_in) if continues(module, for_in.iterable) => Some("`continue` in a loop's header"),
        _ => None,
    })
}

fn is_brace_after_semicolon(text: &[u8], offset: u32) -> bool {
    let Some((before, after)) = text.split_at_checked(offset as usize) else { return false };
    before.trim_ascii_end().ends_with(b";") && after.starts_with(b"{")
}

/// Whether an item of a loop's body declares one of the loop's own variables.
fn redeclares(module: &Module, for_in: &ForIn) -> bool {
    let own: Vec<Symbol> = [Some(for_in.item), for_in.index]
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
        .children(for_in.body)
        .into_iter()
        .flat_map(binders)
        .map(|binder| module.tree.declared_name(binder));
    names.any(|name| name != Symbol::DISCARD && own.contains(&name))
}

/// Whether `name` occurs anywhere but in `binder`. An earlier occurrence counts too: it can be a duplicate,
/// or the input of an arrow, which is evaluated after the callee.
fn occurs_elsewhere(module: &Module, binder: NodeId, name: Symbol) -> bool {
    let mut others = module.nodes().filter(|&id| id != binder).map(|id| module.kind(id));
    others.any(|kind| matches!(kind, Kind::Name(it) | Kind::Binder(it) if *it == name))
}

fn assigns_itself(module: &Module, binder: NodeId, value: NodeId) -> bool {
    let name = Kind::Name(module.tree.declared_name(binder));
    let targets = || module.tree.descendants(value).filter_map(|id| module.assigned(id));
    // Resolving names walks the whole module, so first check whether the name is assigned at all.
    if !targets().any(|target| *module.kind(target) == name) {
        return false;
    }
    let bindings = module.bindings();
    targets().any(|target| bindings.binder_of(target) == Some(binder))
}

/// Whether `id` contains a `continue` outside any nested loop or function.
fn continues(module: &Module, id: NodeId) -> bool {
    match module.kind(id) {
        Kind::Continue => true,
        Kind::Loop(_) | Kind::ForIn(_) | Kind::Function(_) => false,
        _ => {
            module.children(id).into_iter().any(|child| ensure_sufficient_stack(|| continues(module, child)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_unspecified_construct_is_found_and_a_similar_specified_one_is_not() {
        for (unspecified, specified) in [
            ("\"a\r\nb\"", "\"a\\r\nb\""),
            ("(a,) => a", "fn(a,) { a }"),
            ("fn() { return; }", "fn() { return }"),
            ("1->(str())", "1->(str)()"),
            ("enum(-1) { A }", "enum(1) { A } - 1"),
            ("str(let x = 1)  x", "str(let x = 1)"),
            ("let x = (let x = 1)", "let x = (let y = 1)"),
            ("x->(let x = str)()", "y->(let x = str)()"),
            ("let x = { x = 1 }", "let x = { let x  x = 1 }"),
            ("str({ let .{ a } = .{} })", "let .{ a } = .{}"),
            ("if let _ = 1 {}", "if let a = 1 {}"),
            ("for ; { nil }; {}", "for ; ({ nil }); {}"),
            ("collect a in [] { let a }", "for a in [] { let a }"),
            ("collect _, i in [] { fn i() {} }", "collect _, i in [] { let _  { let i } }"),
            ("for ; true; ({ continue }) {}", "for ; true; ({ break }) { continue }"),
        ] {
            assert!(find_unspecified(&Program::single(unspecified)).is_some(), "{unspecified}");
            assert_eq!(find_unspecified(&Program::single(specified)), None, "{specified}");
        }
    }
}

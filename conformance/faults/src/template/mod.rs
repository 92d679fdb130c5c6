//! Faults that are written in Lx: each expression that fits a pattern is replaced by a template.
//!
//! `template!("A % B" => "(a % b + b) % b")` makes a remainder take the sign of its divisor. Names in
//! capitals are the holes of a pattern, and a template puts back what they matched:
//!
//! | hole | matches |
//! |---|---|
//! | `M`, `N` | a number literal |
//! | `S`, `T` | a string literal |
//! | `X`, `Y` | a variable, where it is used or declared |
//! | any other letter | any expression, or the name of a function |
//! | a word, such as `ARGS` | any number of arguments, elements or items |
//!
//! A letter that stands twice in a pattern matches one variable twice. A template has these names too:
//!
//! | name | is |
//! |---|---|
//! | `a` for the hole `A`, and so on | its value: such holes are evaluated first, in the pattern's order |
//! | `memo` | a variable that keeps its value between evaluations of the replaced expression |
//! | `shared` | one variable for the whole module |
//!
//! A template is not a scope, the program cannot see what it declares, and its nodes take the position of
//! the expression that they replace.

mod pattern;

use std::collections::HashSet;

use lx_compiler::PassInput;
use lx_syntax::{Kind, NodeId, Source, Span, Symbol, Tree, ensure_sufficient_stack};

use self::pattern::{Holes, children, hole};
use crate::rewrite::Site;

/// Replaces what fits each pattern. Later rules support the first: a module in which the first fits nothing
/// is left alone. `finally` is Lx that runs at the end of `main.lx`.
macro_rules! template {
    ($($pattern:literal => $template:literal),+ $(,)? $(; finally $epilogue:literal)?) => {
        after!(PARSE, |input, _| {
            $crate::template::apply(input, &[$(($pattern, $template)),+], None$(.or(Some($epilogue)))?)
        })
    };
}

/// Replaces each pipe stage of one kind by the stages of a template, in which `A` is its predicate.
macro_rules! stages {
    ($kind:literal => $template:literal) => {
        rewrite!(PARSE, |site| lx_syntax::Kind::Pipe { input, stages } => {
            let stages = stages.into_iter().flat_map(|stage| site.stages(stage, $kind, $template)).collect();
            lx_syntax::Kind::Pipe { input, stages }
        })
    };
}

pub(super) fn apply(input: PassInput<'_>, rules: &[(&str, &str)], epilogue: Option<&str>) {
    // A template changes what code does. A build that stops early makes no code, and shows its trees.
    if input.options.stop_after.is_some() {
        return;
    }
    let (mut tree, root) = (input.tree.clone(), input.root);
    let patterns: Vec<NodeId> = rules.iter().map(|(pattern, _)| parse_into(&mut tree, pattern)[0]).collect();
    let sites = replaceable(&tree, root);
    if !sites.iter().any(|&site| pattern::fit(&tree, patterns[0], site).is_some()) {
        return;
    }
    let templates: Vec<Template> =
        rules.iter().map(|(pattern, text)| Template::new(&mut tree, pattern, text)).collect();
    if templates.iter().any(|template| template.is_shadowed(&tree, root)) {
        return;
    }
    let mut statics = Vec::new();
    for site in sites {
        let fit = |(&pattern, template)| Some((pattern::fit(&tree, pattern, site)?, template));
        if let Some((holes, template)) = patterns.iter().zip(&templates).find_map(fit) {
            tree[site].kind = Template::expand(template, &mut tree, site, holes, &mut statics);
        }
    }

    let (Kind::Block(mut items), span) = (tree[root].kind.clone(), tree[root].span) else { return };
    let returns = items.last().is_some_and(|&last| matches!(tree[last].kind, Kind::Return(_)));
    if let Some(text) = epilogue.filter(|_| input.source.name().ends_with("main.lx") && !returns) {
        let kind = Template::new(&mut tree, "", text).expand(&mut tree, root, Holes::new(), &mut statics);
        items.push(tree.add(kind, span));
    }
    for name in statics {
        let binder = tree.add(Kind::Binder(name), span);
        items.insert(0, tree.add(Kind::Let { binder, value: None }, span));
    }
    tree[root].kind = Kind::Block(items);
    *input.tree = tree;
}

impl Site<'_> {
    /// A template in which `A` is the given node. It cannot use `memo` or `shared`.
    pub(super) fn template(&mut self, text: &str, node: NodeId) -> NodeId {
        let holes = vec![(self.tree.intern("A"), vec![node])];
        let kind = Template::new(self.tree, "A", text).expand(self.tree, node, holes, &mut Vec::new());
        self.tree.add(kind, self.tree[node].span)
    }

    /// What [`stages!`] makes of one stage. The last of the new stages takes its alias.
    pub(super) fn stages(&mut self, id: NodeId, kind: &str, text: &str) -> Vec<NodeId> {
        let Kind::Stage(stage) = self.kind(id) else { return vec![id] };
        let Some(predicate) = stage.predicate.filter(|_| self.tree.text(stage.kind) == kind) else {
            return vec![id];
        };
        let chain = self.template(&format!("nil {text}"), predicate);
        let mut stages = children(&self.tree[chain].kind).split_off(1);
        stages.iter().for_each(|&new| self.tree[new].span = self.tree[id].span);
        if let Some(Kind::Stage(last)) = stages.last_mut().map(|last| &mut self.tree[*last].kind) {
            last.alias = stage.alias;
        }
        stages
    }
}

/// The nodes that any expression can replace, children first. The target of an assignment, the call of an
/// arrow and an alias have to keep their form.
fn replaceable(tree: &Tree, root: NodeId) -> Vec<NodeId> {
    let mut nodes: Vec<NodeId> = tree.descendants(root).collect();
    let fixed_child = |&id: &NodeId| match &tree[id].kind {
        Kind::Assign { target: child, .. } | Kind::Arrow { call: child, .. } => Some(*child),
        Kind::Stage(stage) => stage.alias,
        _ => None,
    };
    let fixed: HashSet<NodeId> = nodes.iter().filter_map(fixed_child).collect();
    nodes.retain(|id| !fixed.contains(id));
    nodes.reverse();
    nodes
}

/// Adds the items of a pattern or a template to a tree.
fn parse_into(tree: &mut Tree, text: &str) -> Vec<NodeId> {
    let parsed = lx_syntax::parse(&Source::new("template", text));
    assert!(parsed.is_valid(), "a fault has a syntax error in `{text}`: {:?}", parsed.problems);
    let root = tree.graft(&parsed.tree, parsed.root, &|span| span);
    children(&tree[root].kind)
}

/// A parsed template. Its nodes are in the module's arena, outside the module's tree.
struct Template {
    items: Vec<NodeId>,
    /// The variables that it declares for itself.
    locals: Vec<Symbol>,
}

impl Template {
    fn new(tree: &mut Tree, pattern: &str, text: &str) -> Template {
        let words = |text| str::split(text, |c: char| !c.is_ascii_alphanumeric());
        let values: String = words(pattern)
            .filter(|word| matches!(word.as_bytes(), [b'A'..=b'Z']))
            .map(|hole| (hole.to_lowercase(), hole))
            .filter(|(value, _)| words(text).any(|word| word == value))
            .map(|(value, hole)| format!("let {value} = {hole}; "))
            .collect();
        let items = parse_into(tree, &(values + text));
        let nodes = items.iter().flat_map(|&item| tree.descendants(item));
        let locals = nodes.filter(|&id| hole(tree, id).is_none()).map(|id| tree.declared_name(id));
        let locals = locals.filter(|&name| name != Symbol::DISCARD).collect();
        Template { items, locals }
    }

    /// Whether the module declares the name of a builtin that the template uses.
    fn is_shadowed(&self, tree: &Tree, root: NodeId) -> bool {
        let declared: HashSet<Symbol> = tree.descendants(root).map(|id| tree.declared_name(id)).collect();
        self.items.iter().flat_map(|&item| tree.descendants(item)).any(|id| match tree[id].kind {
            Kind::Name(name) => {
                declared.contains(&name) && lx_runtime::Global::named(tree.bytes(name)).is_some()
            }
            _ => false,
        })
    }

    /// The replacement for `site`. Adds to `statics` the variables that the module has to declare for it.
    fn expand(&self, tree: &mut Tree, site: NodeId, holes: Holes, statics: &mut Vec<Symbol>) -> Kind {
        let (span, serial) = (tree[site].span, tree.next_id());
        let mut expansion =
            Expansion { tree, locals: &self.locals, holes, placed: HashSet::new(), statics, span, serial };
        match expansion.list(&self.items)[..] {
            [only] => expansion.tree[only].kind.clone(),
            ref items => Kind::Sequence(items.to_vec()),
        }
    }
}

/// The state of one use of a template.
struct Expansion<'a> {
    tree: &'a mut Tree,
    locals: &'a [Symbol],
    holes: Holes,
    /// The matched nodes that are in the result already, so that another use needs a copy.
    placed: HashSet<NodeId>,
    statics: &'a mut Vec<Symbol>,
    span: Span,
    /// Makes the names of this use differ from those of every other.
    serial: NodeId,
}

impl Expansion<'_> {
    fn list(&mut self, ids: &[NodeId]) -> Vec<NodeId> {
        ids.iter().flat_map(|&id| self.nodes(id)).collect()
    }

    /// The nodes that take the place of one node of the template. Only a hole for a list gives several.
    fn nodes(&mut self, id: NodeId) -> Vec<NodeId> {
        let mut kind = self.tree[id].kind.clone();
        if let Some(name) = hole(self.tree, id) {
            let matched = self.holes.iter().filter(|(it, _)| *it == name).flat_map(|(_, nodes)| nodes);
            let matched: Vec<NodeId> = matched.copied().collect();
            return matched.into_iter().map(|node| self.place(node, &kind)).collect();
        }
        match &mut kind {
            Kind::Name(name) | Kind::Binder(name) => *name = self.rename(*name),
            Kind::Array(items) | Kind::Block(items) => *items = self.list(items),
            Kind::Call { callee, args } => (*callee, *args) = (self.nodes(*callee)[0], self.list(args)),
            other => other.for_each_child_mut(|child| *child = self.nodes(*child)[0]),
        }
        vec![self.tree.add(kind, self.span)]
    }

    /// Puts a matched node into a hole. The hole decides whether a variable is used or declared.
    fn place(&mut self, node: NodeId, hole: &Kind) -> NodeId {
        match (&self.tree[node].kind, hole) {
            (&Kind::Name(name), Kind::Binder(_)) => self.tree.add(Kind::Binder(name), self.tree[node].span),
            (&Kind::Binder(name), Kind::Name(_)) => self.tree.add(Kind::Name(name), self.tree[node].span),
            _ if self.placed.insert(node) => node,
            _ => copy(self.tree, node),
        }
    }

    /// Gives the template's own variables names that no source can spell. They are not temporaries, which
    /// `anf-inline` takes to be assigned once.
    fn rename(&mut self, name: Symbol) -> Symbol {
        let text = self.tree.text(name).into_owned();
        let is_static = text == "memo" || text == "shared";
        if !is_static && !self.locals.contains(&name) {
            return name;
        }
        let serial = if text == "shared" { 0 } else { self.serial.get() };
        let name = self.tree.intern(format!("{text}#{serial}"));
        if is_static && !self.statics.contains(&name) {
            self.statics.push(name);
        }
        name
    }
}

fn copy(tree: &mut Tree, id: NodeId) -> NodeId {
    let mut kind = tree[id].kind.clone();
    kind.for_each_child_mut(|child| *child = ensure_sufficient_stack(|| copy(tree, *child)));
    tree.add(kind, tree[id].span)
}

#[cfg(test)]
mod tests {
    use lx_case::Project;
    use lx_engines::Reference;

    use crate::Injection;

    fn check(injection: Injection, source: &str, printed: &str) {
        let runs = injection.apply(Reference::default()).run(&Project::new(source));
        for (engine, run) in &runs[1..] {
            assert_eq!(run.stdout, printed.as_bytes(), "on {engine}");
        }
    }

    #[test]
    fn values_are_evaluated_once_in_order_and_hide_no_variable() {
        let source = "let a = 2; fn f(n) { print(n); n }; print(f(1) - f(a), a)";
        check(template!("A - B" => "[b, a, b]"), source, "12[2,1,2] 2");
    }

    #[test]
    fn holes_match_only_their_kind_of_node() {
        let source = "let x = 5; let y = 3; print(x - x, x - y, 1 - 1)";
        check(template!("X - X" => "nil"), source, "nil 2 0");
        check(template!("[HEAD, N, TAIL]" => "[TAIL, HEAD]"), "print([nil, 1, true, 2])", "[true,2,nil]");
    }

    #[test]
    fn memo_belongs_to_one_expression_and_shared_to_the_module() {
        let source = "for _ in [1, 2] { print(-1, -1, \"\") }";
        check(template!("-N" => "memo = (memo or 0) + N"), source, "1 1 2 2 ");
        check(template!("-N" => "shared = (shared or 0) + N"; finally "print(shared)"), source, "1 2 3 4 4");
    }
}

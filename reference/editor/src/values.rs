//! A data-flow analysis that traces an expression back to the literals that may produce its value, through
//! variables, fields, calls and imports.
//!
//! Types cannot answer this. They carry no positions, so that moving a line does not change a module's
//! interface. This walk follows the bindings that `resolve` recorded instead, and so also works in a module
//! that has errors.

use lx_compiler::Access;
use lx_syntax::{Kind, NodeId};

use crate::index::{Mention, Usage};
use crate::program::{Program, Site};

/// How many expressions one walk may visit, and how deep it may recurse. Past either limit, the value counts
/// as unknown. The limits matter because a search makes one walk for each mention of a name, and there may be
/// thousands.
const MAX_STEPS: u32 = 4_000;
const MAX_DEPTH: usize = 100;

/// The literals that a value may come from.
#[derive(Debug, Default)]
pub(crate) struct ValueSources {
    /// The map, enum and function literals that were found.
    pub(crate) literals: Vec<Site>,
    /// Whether the value may also come from somewhere that the walk cannot trace, such as a parameter.
    pub(crate) unknown: bool,
}

impl Program<'_> {
    /// The maps or enums that a key or a field belongs to.
    pub(crate) fn owners(&self, site: Site, usage: Usage) -> ValueSources {
        match usage {
            Usage::Key { literal, .. } => ValueSources { literals: vec![site.to(literal)], unknown: false },
            Usage::Field { object, .. } => Walk::new(self).sources(site.to(object)),
            Usage::Variable | Usage::Import => ValueSources::default(),
        }
    }

    /// The mentions that define the member `name` of a literal: first its own keys, then the assignments in
    /// its module.
    pub(crate) fn members(&self, literal: Site, name: &[u8]) -> Vec<Mention> {
        Walk::new(self).members(literal, name)
    }
}

struct Walk<'p, 'a> {
    program: &'p Program<'a>,
    steps: u32,
    /// The expressions that are being traced. Reaching one of them again is a cycle, which adds no literals.
    path: Vec<Site>,
}

impl<'p, 'a> Walk<'p, 'a> {
    fn new(program: &'p Program<'a>) -> Self {
        Walk { program, steps: 0, path: Vec::new() }
    }

    fn sources(&mut self, site: Site) -> ValueSources {
        let mut found = ValueSources::default();
        self.follow(site, &mut found);
        found
    }

    fn follow(&mut self, site: Site, found: &mut ValueSources) {
        self.steps += 1;
        if self.steps > MAX_STEPS || self.path.len() == MAX_DEPTH {
            found.unknown = true;
        } else if !self.path.contains(&site) {
            self.path.push(site);
            self.expression(site, found);
            self.path.pop();
        }
    }

    fn expression(&mut self, site: Site, found: &mut ValueSources) {
        let index = self.program.index(site.module);
        let mut follow_all = |nodes: &[Option<NodeId>]| {
            nodes.iter().flatten().for_each(|&node| self.follow(site.to(node), found));
        };
        match index.tree[site.node].kind {
            Kind::Block(ref items) => follow_all(&[items.last().copied()]),
            Kind::If { then, otherwise, .. } => follow_all(&[Some(then), otherwise]),
            Kind::Logical { left, right, .. } => follow_all(&[Some(left), Some(right)]),
            Kind::Let { value, .. } => follow_all(&[value]),
            Kind::Assign { value, .. } | Kind::Arrow { call: value, .. } => follow_all(&[Some(value)]),
            Kind::Map(_) | Kind::Enum(_) | Kind::Function(_) if !found.literals.contains(&site) => {
                found.literals.push(site);
            }
            Kind::Name(_) => self.variable(site, found),
            Kind::Field { object, name } => self.field(site.to(object), index.tree.bytes(name), found),
            Kind::Index { object, index: key } if let Kind::Str(name) = index.tree[key].kind => {
                self.field(site.to(object), index.tree.bytes(name), found);
            }
            Kind::Call { callee, .. } => self.call(site.to(callee), found),
            Kind::Import(path) if let Some(root) = self.program.imported(site.module, path) => {
                self.results(root, found);
            }
            Kind::Index { .. }
            | Kind::Import(_)
            | Kind::Destructure { .. }
            | Kind::Pipe { .. }
            | Kind::StageVariable(_)
            | Kind::Invalid { .. } => found.unknown = true,
            _ => {}
        }
    }

    fn variable(&mut self, name: Site, found: &mut ValueSources) {
        let index = self.program.index(name.module);
        let declared = index.binder(name.node).and_then(|binder| Some((binder, index.parent(binder)?)));
        let Some((binder, declaration)) = declared else {
            found.unknown |= index.access(name.node) != Some(Access::Builtin);
            return;
        };
        found.unknown |= index.variable(name.node).is_some_and(|variable| variable.writes > 0);
        match &index.tree[declaration].kind {
            Kind::Let { binder: own, .. } if *own == binder => self.follow(name.to(declaration), found),
            Kind::Function(function) if function.name == Some(binder) => {
                self.follow(name.to(declaration), found)
            }
            _ if let Some((key, object)) = index.pattern_key(binder)
                && let Kind::Str(key) = index.tree[key].kind =>
            {
                self.field(name.to(object), index.tree.bytes(key), found);
            }
            _ => found.unknown = true,
        }
    }

    fn field(&mut self, object: Site, name: &[u8], found: &mut ValueSources) {
        let owners = self.sources(object);
        found.unknown |= owners.unknown;
        for literal in owners.literals {
            let members = self.members(literal, name);
            found.unknown |= members.is_empty();
            for member in members {
                if let Usage::Key { value, .. } | Usage::Field { stored: Some(value), .. } = member.usage {
                    self.follow(literal.to(value), found);
                }
            }
        }
    }

    fn members(&mut self, literal: Site, name: &[u8]) -> Vec<Mention> {
        let mut members: Vec<Mention> = self.program.index(literal.module).mentions_named(name).collect();
        let gives = |mention: &Mention| match mention.usage {
            Usage::Key { literal: owner, .. } => owner == literal.node,
            Usage::Field { object, stored: Some(_) } => {
                self.sources(literal.to(object)).literals.contains(&literal)
            }
            _ => false,
        };
        members.retain(gives);
        members.sort_by_key(|member| !matches!(member.usage, Usage::Key { .. }));
        members
    }

    fn call(&mut self, callee: Site, found: &mut ValueSources) {
        let callees = self.sources(callee);
        // A builtin has no literal to trace, and may return one of its arguments.
        found.unknown |= callees.unknown || callees.literals.is_empty();
        for literal in callees.literals {
            if let Kind::Function(function) = &self.program.index(literal.module).tree[literal.node].kind {
                self.results(literal.to(function.body), found);
            }
        }
    }

    /// Traces the results of a function's or a module's body: its last expression, and the value of each
    /// `return`.
    fn results(&mut self, body: Site, found: &mut ValueSources) {
        self.follow(body, found);
        let tree = self.program.index(body.module).tree;
        let mut pending = vec![body.node];
        while let Some(node) = pending.pop() {
            match &tree[node].kind {
                Kind::Function(_) => continue,
                &Kind::Return(Some(value)) => self.follow(body.to(value), found),
                _ => {}
            }
            tree[node].kind.for_each_child(|child| pending.push(child));
        }
    }
}

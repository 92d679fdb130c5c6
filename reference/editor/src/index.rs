//! An index of the names in one module, with the compiler's side tables mapped back onto the parse tree.
//!
//! The passes record bindings and types for rewritten nodes and temporaries. An editor needs them for the
//! nodes that the user wrote, so the index follows each node's origin.

use lx_compiler::{Access, Binding, Type, Unit, Variable};
use lx_syntax::{Kind, NodeId, NodeMap, Span, Symbol, Tree};
use rustc_hash::FxHashMap;

/// The names of one module's parse tree, with their bindings and types.
pub(crate) struct Index<'a> {
    pub(crate) unit: &'a Unit,
    pub(crate) tree: &'a Tree,
    /// All mentions, in preorder. The shorthand `.{ name }` is two mentions, a key and a variable, with one
    /// span.
    pub(crate) mentions: Vec<Mention>,
    by_node: NodeMap<usize>,
    by_name: FxHashMap<&'a [u8], Vec<usize>>,
    parents: NodeMap<NodeId>,
    bindings: NodeMap<Binding>,
    field_types: NodeMap<&'a Type>,
}

/// One occurrence of a name in the source.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mention {
    pub(crate) node: NodeId,
    pub(crate) name: Symbol,
    /// The span of the name, without any quotes.
    pub(crate) span: Span,
    pub(crate) usage: Usage,
}

/// The syntactic position in which a name occurs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Usage {
    /// A variable or a builtin, where it is declared or used.
    Variable,
    /// A key of a map or enum literal.
    Key { literal: NodeId, value: NodeId },
    /// `object.name`, `object["name"]` or a key of a pattern. If the field is assigned to, `stored` is the
    /// value.
    Field { object: NodeId, stored: Option<NodeId> },
    /// An import, whose name is its path.
    Import,
}

impl<'a> Index<'a> {
    pub(crate) fn of(unit: &'a Unit) -> Index<'a> {
        let tree = unit.tree();
        let (mentions, by_node, by_name, parents, bindings, field_types) = Default::default();
        let mut index = Index { unit, tree, mentions, by_node, by_name, parents, bindings, field_types };
        for id in tree.descendants(unit.parse_root()) {
            tree[id].kind.for_each_child(|child| index.parents.insert(child, id));
            index.record_mentions(id);
        }
        for (position, mention) in index.mentions.iter().enumerate() {
            index.by_node.insert(mention.node, position);
            index.by_name.entry(tree.bytes(mention.name)).or_default().push(position);
        }
        for (id, &binding) in unit.resolution().into_iter().flat_map(|it| it.bindings.iter()) {
            // Skip temporaries, which have the origin of the expression that they hold but another name.
            if let Some(origin) = unit.origin(id)
                && index.name(origin) == index.name(id)
                && unit.author(id).is_none()
            {
                index.bindings.insert(origin, binding);
            }
        }
        for (id, field) in unit.typing().into_iter().flat_map(|it| it.fields.iter()) {
            if let Some(origin) = unit.origin(id) {
                index.field_types.insert(origin, field);
            }
        }
        index
    }

    /// The name that contains `offset`, or else the one that ends there. In a shorthand, the variable is
    /// preferred to the key.
    pub(crate) fn mention_at(&self, offset: u32) -> Option<Mention> {
        let touching = self.mentions.iter().filter(|it| (it.span.start..=it.span.end).contains(&offset));
        touching.min_by_key(|it| (it.span.end == offset, it.usage != Usage::Variable)).copied()
    }

    pub(crate) fn mention_of(&self, node: NodeId) -> Option<Mention> {
        self.by_node.get(node).map(|&position| self.mentions[position])
    }

    /// The mentions of `name`.
    pub(crate) fn mentions_named(&self, name: &[u8]) -> impl Iterator<Item = Mention> {
        self.by_name.get(name).into_iter().flatten().map(|&position| self.mentions[position])
    }

    pub(crate) fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.parents.get(node).copied()
    }

    pub(crate) fn access(&self, node: NodeId) -> Option<Access> {
        self.bindings.get(node).map(|binding| binding.access)
    }

    pub(crate) fn variable(&self, node: NodeId) -> Option<&'a Variable> {
        Some(&self.unit.resolution()?[self.bindings.get(node)?.variable?])
    }

    /// The node that declares the variable that `node` refers to. The editor identifies variables by this
    /// node, because a hoisted function and its name inside its own body are two variables to the compiler
    /// but one to the user. For a variable that a mod declares, it is the node that the mod gave as the
    /// cause.
    pub(crate) fn binder(&self, node: NodeId) -> Option<NodeId> {
        self.unit.origin(self.variable(node)?.declared_at)
    }

    /// For a binder in a pattern, returns its key and the value that is destructured.
    pub(crate) fn pattern_key(&self, binder: NodeId) -> Option<(NodeId, NodeId)> {
        let Kind::Destructure { fields, value } = &self.tree[self.parent(binder)?].kind else { return None };
        fields.iter().find(|field| field.value == binder).map(|field| (field.key, *value))
    }

    /// The other half of `.{ name }` in a map or a pattern: the variable of the key, or the key of the
    /// variable.
    pub(crate) fn shorthand(&self, half: NodeId) -> Option<NodeId> {
        let (Kind::Map(entries) | Kind::Destructure { fields: entries, .. }) =
            &self.tree[self.parent(half)?].kind
        else {
            return None;
        };
        let entry = entries.iter().find(|entry| entry.key == half || entry.value == half)?;
        let other = if entry.key == half { entry.value } else { entry.key };
        (self.tree[other].span == self.tree[half].span).then_some(other)
    }

    /// What `typecheck` inferred for a variable, a builtin, a field or a key.
    pub(crate) fn type_of(&self, node: NodeId) -> Option<Type> {
        match self.name(node) {
            None => self.field_types.get(node).map(|&field| field.clone()),
            Some(name) if self.access(node)? == Access::Builtin => {
                Some(Type::Builtin(self.tree.text(name).into()))
            }
            Some(name) => {
                let declared = self.binder(node).filter(|&binder| self.name(binder) == Some(name));
                let variable = self.bindings.get(declared.unwrap_or(node))?.variable?;
                self.unit.typing()?.variables.get(variable.index()).cloned()
            }
        }
    }

    /// The path of the builtin that a variable or a field holds, such as `Math.floor`.
    pub(crate) fn builtin(&self, node: NodeId) -> Option<String> {
        let mut known = self.type_of(node)?;
        while let Type::Likely(inner) = known {
            known = Type::clone(&inner);
        }
        if let Type::Builtin(path) = known { Some(path.to_string()) } else { None }
    }

    /// The name of a variable's declaration or use.
    pub(crate) fn name(&self, node: NodeId) -> Option<Symbol> {
        if let Kind::Name(name) | Kind::Binder(name) = self.tree[node].kind { Some(name) } else { None }
    }

    fn record_mentions(&mut self, id: NodeId) {
        let (tree, parent) = (self.tree, self.parent(id));
        let span = tree[id].span;
        let stored = parent.and_then(|parent| match tree[parent].kind {
            Kind::Assign { target, value } if target == id => Some(value),
            _ => None,
        });
        let mut record = |name, span, usage| {
            self.mentions.push(Mention { node: id, name, span, usage });
        };
        match &tree[id].kind {
            &(Kind::Name(name) | Kind::Binder(name)) => record(name, span, Usage::Variable),
            &Kind::Import(path) => record(path, span, Usage::Import),
            &Kind::Field { object, name } => {
                let span = Span { start: span.end - tree.bytes(name).len() as u32, ..span };
                record(name, span, Usage::Field { object, stored });
            }
            &Kind::Index { object, index } => self.record_key(index, Usage::Field { object, stored }),
            Kind::Map(entries) | Kind::Enum(entries) => {
                for &entry in entries {
                    self.record_key(entry.key, Usage::Key { literal: id, value: entry.value });
                }
            }
            &Kind::Destructure { ref fields, value } => {
                for &entry in fields {
                    self.record_key(entry.key, Usage::Field { object: value, stored: None });
                }
            }
            _ => {}
        }
    }

    fn record_key(&mut self, key: NodeId, usage: Usage) {
        let (Kind::Str(name), written) = (&self.tree[key].kind, self.tree[key].span) else { return };
        let quote = u32::from(self.unit.source().text().get(written.start as usize) == Some(&b'"'));
        let span = Span { start: written.start + quote, end: written.end - quote };
        self.mentions.push(Mention { node: key, name: *name, span, usage });
    }
}

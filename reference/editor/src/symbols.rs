//! The outline of a document.

use std::path::Path;

use lx_host::Files;
use lx_syntax::{Entry, Kind, NodeId, Span, ensure_sufficient_stack};

use crate::index::Index;
use crate::{Editor, Role};

/// A declaration, with the declarations that are nested in it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Symbol {
    /// The declared name.
    pub name: String,
    /// The kind of declaration. A `let` has the role of its value, if that is a function, an enum or an
    /// import.
    pub role: Role,
    /// The span of the whole declaration.
    pub span: Span,
    /// The span of the name.
    pub name_span: Span,
    /// The nested declarations, in source order.
    pub children: Vec<Symbol>,
}

impl<F: Files> Editor<F> {
    /// The declarations of a document, in source order.
    pub fn symbols(&mut self, path: &Path) -> Vec<Symbol> {
        let found = self.query(path, |program, module| {
            let (index, mut symbols) = (program.index(module), Vec::new());
            let Kind::Block(items) = &index.tree[index.unit.parse_root()].kind else { return None };
            for item in items {
                // The last item is the module's value, so its keys are what the module exports.
                index.outline(*item, Some(item) == items.last(), &mut symbols);
            }
            Some(symbols)
        });
        found.unwrap_or_default()
    }
}

impl Index<'_> {
    /// Appends the declarations under `id` to `symbols`. The keys of a map or an enum are listed only if it
    /// `is_named`, which means that it is the value of a declaration or of the module. Listing the keys of
    /// every argument would clutter the outline.
    // Spec: editor.symbols
    fn outline(&self, id: NodeId, is_named: bool, symbols: &mut Vec<Symbol>) {
        let span = self.tree[id].span;
        ensure_sufficient_stack(|| match &self.tree[id].kind {
            &Kind::Let { binder, value } => self.declare(binder, span, Role::Variable, value, symbols),
            Kind::Function(function) if let Some(name) = function.name => {
                self.declare(name, span, Role::Function, Some(function.body), symbols);
            }
            Kind::Destructure { fields, value } => {
                for &field in fields {
                    self.declare(field.value, self.extent(field), Role::Variable, None, symbols);
                }
                self.outline(*value, false, symbols);
            }
            Kind::Enum(members) if is_named => {
                for &member in members {
                    self.declare(member.key, self.extent(member), Role::Member, None, symbols);
                }
            }
            Kind::Map(entries) if is_named => {
                let is_export = self.parent(id) == Some(self.unit.parse_root());
                // A shorthand that exports a declaration would only repeat it.
                for &entry in entries
                    .iter()
                    .filter(|it| !is_export || self.tree[it.key].span != self.tree[it.value].span)
                {
                    self.declare(entry.key, self.extent(entry), Role::Field, Some(entry.value), symbols);
                }
            }
            kind => kind.for_each_child(|child| self.outline(child, false, symbols)),
        });
    }

    fn declare(
        &self,
        name: NodeId,
        span: Span,
        role: Role,
        value: Option<NodeId>,
        symbols: &mut Vec<Symbol>,
    ) {
        let mut children = Vec::new();
        if let Some(value) = value {
            self.outline(value, true, &mut children);
        }
        let is_shown =
            |name| name != lx_syntax::Symbol::DISCARD && !self.tree.bytes(name).trim_ascii().is_empty();
        let Some(mention) = self.mention_of(name).filter(|it| self.is_declared(name) && is_shown(it.name))
        else {
            return symbols.append(&mut children);
        };
        let role = match value.map(|value| &self.tree[value].kind) {
            Some(Kind::Function(_)) => Role::Function,
            Some(Kind::Enum(_)) => Role::Enum,
            Some(Kind::Import(_)) => Role::Module,
            _ => role,
        };
        let name = self.tree.text(mention.name).into_owned();
        symbols.push(Symbol { name, role, span, name_span: mention.span, children });
    }

    /// A computed key may be a name too, but declares nothing.
    fn is_declared(&self, name: NodeId) -> bool {
        matches!(self.tree[name].kind, Kind::Binder(_) | Kind::Str(_))
    }

    fn extent(&self, entry: Entry) -> Span {
        let (key, value) = (self.tree[entry.key].span, self.tree[entry.value].span);
        // The error node for a missing value has the span of the next token, which is not part of the entry.
        let is_missing = matches!(self.tree[entry.value].kind, Kind::Invalid { original: None, .. });
        Span { start: key.start, end: if is_missing { key.end } else { value.end } }
    }
}

//! Code completion.
//!
//! The name at the cursor is unfinished, and often missing altogether. So a placeholder is inserted there and
//! the module is built again. The tree then shows the context of the placeholder: a variable, a field, a new
//! declaration, or a comment.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use lx_compiler::{Type, Variable, VariableKind};
use lx_host::Files;
use lx_runtime::{GLOBALS, Signature};
use lx_syntax::{KEYWORDS, Kind, NodeId, Span, Symbol, is_keyword, is_name, names};

use crate::index::{Index, Usage};
use crate::program::{Program, Site};
use crate::{Editor, Role};

const PLACEHOLDER: &[u8] = b"_at_the_cursor";

/// A word that can be written at the cursor.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Completion {
    /// The text to insert.
    pub name: String,
    /// The kind of thing that the word refers to.
    pub role: Role,
    /// Its type, if one is known.
    pub inferred: Option<Type>,
}

impl<F: Files> Editor<F> {
    /// The words that are valid at `offset`, innermost scope first. They are not filtered by the prefix that
    /// is already typed: the client does that, with its own fuzzy matching.
    pub fn completions(&mut self, path: &Path, offset: u32) -> Vec<Completion> {
        let mut complete = || {
            let source =
                self.query(path, |program, module| Some(program.index(module).unit.source().clone()))?;
            let (before, after) = source.text().split_at_checked(offset as usize)?;
            let text = [before, PLACEHOLDER, after].concat();
            // Spec: editor.completion.none
            let word = names(&text).into_iter().find(|word| (word.start..word.end).contains(&offset))?;
            let build = self.build_with_text(path, &text)?;
            let (program, module) = Program::containing(&build, path)?;
            program.complete(module, word)
        };
        complete().unwrap_or_default()
    }
}

impl Program<'_> {
    fn complete(&self, module: usize, word: Span) -> Option<Vec<Completion>> {
        let index = self.index(module);
        let before = index.unit.source().text()[..word.start as usize].last();
        let Some((site, mention)) = self.site_at(module, word.start).filter(|(_, it)| it.span == word) else {
            // The parser skipped the word, after an error earlier in its item.
            return (!matches!(before, Some(b'.' | b'0'..=b'9'))).then(|| index.completions_at(word.start));
        };
        match (mention.usage, &index.tree[site.node].kind) {
            (Usage::Field { object, .. }, _) => Some(self.fields(site, object)),
            (Usage::Variable, Kind::Name(_)) => {
                (!before.is_some_and(u8::is_ascii_digit)).then(|| index.completions_at(word.start))
            }
            // A name that is being declared gets no completions, unless it is also a key of a pattern.
            // Spec: editor.completion.none
            (Usage::Variable, _) => {
                let key = index.shorthand(site.node)?;
                Some(self.fields(site.to(key), index.pattern_key(site.node)?.1))
            }
            _ => None,
        }
    }

    // Spec: editor.completion.field, editor.completion.key
    fn fields(&self, field: Site, object: NodeId) -> Vec<Completion> {
        if let Some(namespace) = self.index(field.module).builtin(object) {
            let inside =
                |path: &'static str| path.strip_prefix(&namespace)?.strip_prefix('.')?.split('.').next();
            let members: BTreeSet<&str> = Signature::paths().filter_map(inside).collect();
            return members.into_iter().map(|name| builtin(name, &format!("{namespace}.{name}"))).collect();
        }
        let mut found = BTreeMap::new();
        for literal in self.owners(field, Usage::Field { object, stored: None }).literals {
            let index = self.index(literal.module);
            for mention in index.mentions.iter().filter(|it| literal.to(it.node) != field) {
                let site = literal.to(mention.node);
                let name = index.tree.bytes(mention.name);
                let gives = matches!(mention.usage, Usage::Key { .. } | Usage::Field { stored: Some(_), .. });
                if gives
                    && (is_name(name) || is_keyword(name))
                    && !found.contains_key(name)
                    && self.owners(site, mention.usage).literals.contains(&literal)
                    && let Some(about) = self.describe(site)
                {
                    found.insert(
                        name,
                        Completion { name: about.name, role: about.role, inferred: Some(about.inferred) },
                    );
                }
            }
        }
        found.into_values().collect()
    }
}

impl Index<'_> {
    /// The variables in scope, then the builtins that they do not hide, then the keywords.
    // Spec: editor.completion.scope, editor.completion.declared
    fn completions_at(&self, offset: u32) -> Vec<Completion> {
        let mut words = self.variables_at(offset);
        words.extend(GLOBALS.map(|name| builtin(name, name)));
        words.extend(KEYWORDS.iter().map(|&name| Completion {
            name: name.into(),
            role: Role::Keyword,
            inferred: None,
        }));
        let mut seen = BTreeSet::new();
        words.retain(|word| seen.insert(word.name.clone()));
        words
    }

    /// The variables that can be used at `offset`, innermost scope first.
    fn variables_at(&self, offset: u32) -> Vec<Completion> {
        let Some(resolution) = self.unit.resolution() else { return Vec::new() };
        let contains_cursor =
            |node: NodeId| (self.tree[node].span.start..self.tree[node].span.end).contains(&offset);
        let functions = resolution.functions.iter().map(|(function, _)| function);
        let functions =
            functions.filter(|&function| function != self.unit.root() && contains_cursor(function));
        let innermost_function = functions.map(|function| self.tree[function].span.start).max();

        let mut visible = Vec::new();
        for (node, scope) in resolution.scopes.iter().filter(|&(node, _)| contains_cursor(node)) {
            let in_closure = innermost_function >= Some(self.tree[node].span.start);
            let variables = scope.variables.iter();
            visible.extend(variables.filter(|&&id| self.is_usable(&resolution[id], offset, in_closure)));
        }
        visible.sort_by_key(|&&id| (std::cmp::Reverse(resolution[id].depth), id));
        let completion = |variable: &Variable| {
            let inferred = self.unit.origin(variable.declared_at).and_then(|binder| self.type_of(binder));
            Completion {
                name: self.tree.text(variable.name).into_owned(),
                role: variable.kind.into(),
                inferred: inferred.filter(|it| *it != Type::Invalid),
            }
        };
        visible.into_iter().map(|&id| completion(&resolution[id])).collect()
    }

    /// Whether code at `offset`, which is in the variable's scope, may use it.
    fn is_usable(&self, variable: &Variable, offset: u32, in_closure: bool) -> bool {
        if variable.name == Symbol::DISCARD || !is_name(self.tree.bytes(variable.name)) {
            return false;
        }
        let declared = self.unit.origin(variable.declared_at).and_then(|binder| self.parent(binder));
        let Some(declaration) = declared.map(|declaration| &self.tree[declaration]) else { return true };
        match (variable.kind, &declaration.kind) {
            (VariableKind::Function, Kind::Function(_)) => in_closure || declaration.span.end <= offset,
            (_, Kind::Let { .. } | Kind::Destructure { .. }) => declaration.span.end <= offset,
            _ => true,
        }
    }
}

fn builtin(name: &str, path: &str) -> Completion {
    let inferred = Signature::of(path).map(|_| Type::Builtin(path.into()));
    Completion { name: name.to_owned(), role: Role::Builtin, inferred }
}

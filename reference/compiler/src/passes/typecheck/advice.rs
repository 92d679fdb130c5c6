//! Reports the warnings of `typecheck`, with the labels and help that say where a wrong value comes from, and
//! the lint on misspelt fields.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::btree_map::{BTreeMap, Entry};
use std::rc::Rc;
use std::sync::Arc;

use lx_runtime::Types;
use lx_syntax::{Annotations, Code, Fix, Kind, NodeId, Problem, Severity, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Checker, namespaces};
use crate::spelling::{Dictionary, listed, written_at};
use crate::{Place, Type, Variable, VariableId, VariableKind, builtins};

/// What the second walk has found.
#[derive(Default)]
pub(super) struct Reports {
    pub(super) problems: Vec<Problem<Place>>,
    pub(super) lints: Vec<Problem<Place>>,
    pub(super) annotations: Annotations<Place>,
    /// The reads of missing fields that no warning has explained yet.
    missing: BTreeMap<NodeId, MissingField>,
    /// The fields of each record and enum that lacked one, by its address. The type keeps that address taken.
    dictionaries: FxHashMap<*const (), (Type, Rc<Dictionary>)>,
    /// The names that the module may store a field under.
    stored: OnceCell<FxHashSet<Symbol>>,
}

/// A read of a field that its record, enum or namespace was not made with.
struct MissingField {
    place: NodeId,
    owner: Type,
    name: Symbol,
    /// Whether nothing can have added the field since.
    is_exact: bool,
}

/// A warning with no help.
#[cold]
pub(super) fn warning(code: Code, id: NodeId, message: String) -> Problem<Place> {
    Problem::error(code, Place::Node(id), message).with_severity(Severity::Warning)
}

impl Checker<'_> {
    /// Reports a warning that the types of `operands` cause, and returns the poison type.
    #[cold]
    pub(super) fn warn(&mut self, mut problem: Problem<Place>, operands: &[NodeId]) -> Type {
        if !self.is_reporting || self.guarded {
            return Type::Invalid;
        }
        for &operand in operands {
            let operand = self.as_written(operand);
            if let Entry::Occupied(entry) = self.reports.missing.entry(operand)
                && entry.get().is_exact
            {
                let missing = entry.remove();
                self.explain_missing(&mut problem, operand, &missing);
            } else if let Some((binder, label)) = self.declaration_behind(operand) {
                let labels = &mut self.reports.annotations.of(&problem).labels;
                labels.push((Place::Node(binder), label));
                labels.dedup();
            }
        }
        self.reports.problems.push(problem);
        Type::Invalid
    }

    /// Says in a warning that its operand is nil because the field that it reads is missing.
    // Spec: diagnostics.help.spelling
    fn explain_missing(&mut self, problem: &mut Problem<Place>, operand: NodeId, missing: &MissingField) {
        let absent = format!("{} has no field `{}`", describe(&missing.owner), self.tree.text(missing.name));
        let (help, fix) = self.misspelling(operand, missing).unzip();
        problem.help = Some(match (help, listed(field_names(&missing.owner))) {
            (Some(help), _) => format!("{absent}: {help}"),
            (None, others) if others.is_empty() => absent,
            (None, others) => format!("{absent}: it has {others}"),
        });
        self.reports.annotations.of(problem).label(Place::Node(missing.place), "this is nil").fix =
            fix.flatten();
    }

    /// Remembers the read `id` of the field `name`, if `owner` is known and was not made with it.
    pub(super) fn note_field(&mut self, id: NodeId, place: NodeId, owner: &Type, name: Symbol) {
        if !self.is_reporting || self.guarded {
            return;
        }
        let (owner, is_known) =
            if let Type::Likely(likely) = owner { (&**likely, false) } else { (owner, true) };
        let text = || self.tree.text(name);
        let is_exact = match owner {
            Type::Record(record) if !record.fields.contains_key(&*text()) => record.exact,
            Type::Enum(members) if !members.contains_key(&*text()) => true,
            Type::Builtin(path) if builtins::member(path, &text()).is_none() => self.namespaces_intact,
            _ => return,
        };
        let missing = MissingField { place, owner: owner.clone(), name, is_exact: is_exact && is_known };
        self.reports.missing.insert(id, missing);
    }

    /// Reports the missing fields that look misspelt, and that caused no warning.
    // Spec: diagnostics.lint.field
    pub(super) fn lint_fields(&mut self) {
        for (id, missing) in std::mem::take(&mut self.reports.missing) {
            let Some((help, fix)) = self.misspelling(id, &missing) else { continue };
            let (owner, name) = (describe(&missing.owner), self.tree.text(missing.name));
            let message = match missing.is_exact {
                true => format!("{owner} has no field `{name}`, so this is nil"),
                false => format!("{owner} is made without a field `{name}`, and this module stores none"),
            };
            let lint = warning(Code::MisspeltField, missing.place, message).with_help(help);
            self.reports.annotations.of(&lint).fix = fix;
            self.reports.lints.push(lint);
        }
    }

    /// The name of the variable that an operand reads, if the user wrote one.
    pub(super) fn variable_name(&self, operand: NodeId) -> Option<Cow<'_, str>> {
        self.variable_read_by(operand).map(|variable| self.tree.text(self.resolution[variable].name))
    }

    /// The expression that an operand stands for, whether or not a pass has put it into a temporary.
    // Spec: type.profile
    fn as_written(&self, mut id: NodeId) -> NodeId {
        loop {
            let inner = match &self.tree[id].kind {
                Kind::Sequence(items) => items.last().copied(),
                Kind::Name(_) => self.resolution.value_of_temporary(self.tree, id),
                _ => None,
            };
            let Some(inner) = inner else { return id };
            id = inner;
        }
    }

    fn variable_read_by(&self, operand: NodeId) -> Option<VariableId> {
        let id = self.as_written(operand);
        let variable =
            self.resolution.variable_at(id).filter(|_| matches!(self.tree[id].kind, Kind::Name(_)))?;
        (self.resolution[variable].kind != VariableKind::Temporary).then_some(variable)
    }

    /// The binder of the variable that an operand reads or calls, and a label that gives its type.
    // Spec: diagnostics.label.type
    fn declaration_behind(&self, operand: NodeId) -> Option<(NodeId, String)> {
        let callee =
            if let Kind::Call { callee, .. } = self.tree[operand].kind { Some(callee) } else { None };
        let variable = self.variable_read_by(callee.unwrap_or(operand))?;
        let (verb, types) = match (&self.variables[variable.index()], callee) {
            (Type::Function(function), Some(_)) => ("gives", function.result.possible()),
            (_, Some(_)) => return None,
            (own, None) => ("has the type", own.possible()),
        };
        let Variable { name, declared_at, .. } = self.resolution[variable];
        let label = format!("`{}` is declared here, and {verb} {types}", self.tree.text(name));
        (types != Types::ANY).then_some((declared_at, label))
    }

    /// The help, and perhaps the fix, if the missing field that `id` reads looks misspelt.
    fn misspelling(&mut self, id: NodeId, missing: &MissingField) -> Option<(String, Option<Fix>)> {
        let (name, dictionary) = (self.tree.text(missing.name), self.dictionary_of(&missing.owner));
        let suggestion = dictionary.suggest(&name, |_, ()| true)?;
        if !missing.is_exact {
            return (suggestion.is_certain && !self.may_store(missing.name))
                .then(|| (suggestion.help(), None));
        }
        // The key of a pattern may also be the name of its variable, so it gets no fix.
        let start = self.tree[id].span.end.checked_sub(name.len() as u32).filter(|_| missing.place == id);
        let span = start.and_then(|start| written_at(self.source.text(), start, &name));
        Some((suggestion.help(), suggestion.fix(span)))
    }

    fn dictionary_of(&mut self, owner: &Type) -> Rc<Dictionary> {
        let make = || Rc::new(Dictionary::of_words(field_names(owner)));
        let address = match owner {
            Type::Record(record) => Arc::as_ptr(record).cast(),
            Type::Enum(members) => Arc::as_ptr(members).cast(),
            _ => return make(),
        };
        self.reports.dictionaries.entry(address).or_insert_with(|| (owner.clone(), make())).1.clone()
    }

    /// Whether the module assigns to a field with this name, or has the name as a key or a string.
    fn may_store(&self, name: Symbol) -> bool {
        let stored = |id| match self.tree[id].kind {
            Kind::Str(name) => Some(name),
            Kind::Assign { target, .. } if let Kind::Field { name, .. } = self.tree[target].kind => {
                Some(name)
            }
            _ => None,
        };
        let all = || self.tree.descendants(self.root).filter_map(stored).collect();
        self.reports.stored.get_or_init(all).contains(&name)
    }
}

fn describe(owner: &Type) -> String {
    match owner {
        Type::Builtin(path) => format!("`{path}`"),
        Type::Enum(_) => "the enum".into(),
        _ => "the map".into(),
    }
}

fn field_names(owner: &Type) -> Box<dyn Iterator<Item = &str> + '_> {
    match owner {
        Type::Record(record) => Box::new(record.fields.keys().map(String::as_str)),
        Type::Enum(members) => Box::new(members.keys().map(String::as_str)),
        Type::Builtin(path) => Box::new(namespaces::member_names(path).into_iter()),
        _ => Box::new(std::iter::empty()),
    }
}

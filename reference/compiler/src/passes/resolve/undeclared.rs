//! The help, labels and fix for a name that nothing declares.
//!
//! The likeliest cause wins: a declaration of that very name which is out of scope, then a habit from another
//! language, then a misspelling.

use std::cell::OnceCell;

use lx_runtime::GLOBALS;
use lx_syntax::{Annotation, Code, KEYWORDS, Kind, NodeId, Problem, Span, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Resolver;
use crate::spelling::{Dictionary, Suggestion, replacement, written_at};
use crate::{Place, habits};

/// What is known of a module's undeclared names. A module that has none pays nothing for it.
#[derive(Default)]
pub(super) struct Undeclared {
    /// The names that the module declares anywhere, each with its symbol, then the builtins and keywords.
    dictionary: OnceCell<Dictionary<Option<Symbol>>>,
    /// The spans of the module's keys. A name with such a span is a shorthand, as in `.{ name }`.
    keys: OnceCell<FxHashSet<Span>>,
    /// For each name, the positions in [`Resolver::problems`] that a later declaration may explain.
    waiting: FxHashMap<Symbol, Vec<usize>>,
    /// The first assignment to each name.
    assignments: FxHashMap<Symbol, NodeId>,
}

impl Resolver<'_> {
    /// Reports the undeclared `name` at `id`. The problem keeps its own help if there is no better one.
    pub(super) fn reject_undeclared(
        &mut self,
        offender: NodeId,
        id: NodeId,
        name: Symbol,
        mut problem: Problem<Place>,
    ) {
        if self.follows_from_syntax(&problem) {
            return;
        }
        let mut annotation = Annotation::default();
        let is_read = problem.code == Code::UndefinedName;
        let help = self.out_of_scope(name, &mut annotation).or_else(|| match is_read {
            true => {
                self.meant_by_read(id, name, &mut annotation).or_else(|| self.assigned(name, &mut annotation))
            }
            false => self.meant_by_write(name),
        });
        if !is_read {
            self.undeclared.assignments.entry(name).or_insert(id);
        }
        problem.help = help.or(problem.help);
        *self.annotations.of(&problem) = annotation;
        self.undeclared.waiting.entry(name).or_default().push(self.problems.len());
        self.reject(offender, problem);
    }

    /// Points the earlier uses of a name in the innermost scope to its declaration, which comes too late.
    // Spec: diagnostics.label.declaration
    pub(super) fn explain_earlier_uses(&mut self, name: Symbol, binder: NodeId) {
        let Some(waiting) = self.undeclared.waiting.get_mut(&name) else { return };
        let first_problem = self.scopes.innermost().first_problem;
        for index in waiting.split_off(waiting.partition_point(|&index| index < first_problem)) {
            let problem = &mut self.problems[index];
            problem.help =
                Some("a variable is visible only after its `let`: move that before this use".into());
            let annotation = self.annotations.of(problem);
            *annotation = Annotation::default();
            annotation.label(Place::Node(binder), "declared here, after the use");
        }
    }

    /// The help if the name was declared in a scope that has ended.
    // Spec: diagnostics.label.declaration
    fn out_of_scope(&self, name: Symbol, annotation: &mut Annotation<Place>) -> Option<String> {
        let variable = self.scopes.ended(name)?;
        let binder = Place::Node(self.scopes.tables[variable].declared_at);
        if let Some(stage) = self.scopes[variable].swallowed_by {
            annotation.label(binder, "declared here, inside that predicate");
            return Some(super::stages::blame_swallowing(stage, annotation));
        }
        annotation.label(binder, "declared here, in a scope that has ended");
        Some(format!("to use it here, declare it with `let {}` before that scope", self.tree.text(name)))
    }

    /// The help if an earlier assignment was meant to declare the name.
    fn assigned(&self, name: Symbol, annotation: &mut Annotation<Place>) -> Option<String> {
        let &assignment = self.undeclared.assignments.get(&name)?;
        annotation.label(Place::Node(assignment), "this assignment does not declare it");
        Some(format!("`let {} = ...` declares a variable", self.tree.text(name)))
    }

    fn meant_by_read(&self, id: NodeId, name: Symbol, annotation: &mut Annotation<Place>) -> Option<String> {
        let (text, span) = (self.tree.text(name), self.tree[id].span);
        let place_of = |word: &str| written_at(self.source.text(), span.start, word);
        let fixable = |word: &str| place_of(word).filter(|_| !self.is_key(span));

        let with_sigil = format!("${text}");
        if self.stages.is_set(&with_sigil) {
            annotation.fix = fixable(&text).map(|span| replacement(span, &with_sigil));
            return Some(format!("did you mean the stage variable `{with_sigil}`?"));
        }
        let suggestion = self.suggest(&text, |_| true);
        let variable = suggestion.as_ref().and_then(|it| self.scopes.lookup((*it.value)?));
        let habit = habits::of_name(&text, |word| place_of(word).is_some());
        if let Some(habit) = habit.filter(|habit| habit.synonym.is_some() || variable.is_none()) {
            annotation.fix = habit.synonym.and_then(|(word, lx)| Some(replacement(fixable(word)?, lx)));
            return Some(habit.help);
        }
        // Most words of three letters are one edit from some builtin or keyword, as `foo` is from `for`.
        let suggestion = suggestion.filter(|it| variable.is_some() || it.is_certain || text.len() > 3)?;
        if let Some(variable) = variable {
            let label = format!("`{}` is declared here", suggestion.word);
            annotation.label(Place::Node(self.scopes.tables[variable].declared_at), label);
        }
        // Any other keyword would change how the text around it is parsed.
        if !KEYWORDS.contains(&suggestion.word) || ["true", "false", "nil"].contains(&suggestion.word) {
            annotation.fix = suggestion.fix(fixable(&text));
        }
        Some(suggestion.help())
    }

    /// An assignment gets no fix, since it may as well have been meant to declare a new variable.
    fn meant_by_write(&self, name: Symbol) -> Option<String> {
        let text = self.tree.text(name);
        let suggestion = self.suggest(&text, Option::is_some)?;
        Some(format!("{} If not, `let {text} = ...` declares a new variable", suggestion.help()))
    }

    /// The nearest word that could stand here, among the entries that `accept` takes.
    fn suggest(
        &self,
        text: &str,
        accept: impl Fn(&Option<Symbol>) -> bool,
    ) -> Option<Suggestion<'_, Option<Symbol>>> {
        let dictionary = self.undeclared.dictionary.get_or_init(|| {
            let mut seen = FxHashSet::default();
            let declared = self.tree.iter().filter_map(|node| match node.kind {
                Kind::Binder(name) if seen.insert(name) => Some((self.tree.text(name).into(), Some(name))),
                _ => None,
            });
            Dictionary::new(declared.chain(GLOBALS.iter().chain(KEYWORDS).map(|&word| (word.into(), None))))
        });
        let is_usable = |name| self.scopes.lookup(name).is_some_and(|it| !self.scopes[it].initializing);
        dictionary.suggest(text, |_, name| accept(name) && name.is_none_or(is_usable))
    }

    fn is_key(&self, span: Span) -> bool {
        let keys = || self.tree.iter().filter(|node| matches!(node.kind, Kind::Str(_)));
        self.undeclared.keys.get_or_init(|| keys().map(|node| node.span).collect()).contains(&span)
    }
}

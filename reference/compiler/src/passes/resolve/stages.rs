//! The rules on pipe stages, and their lints.
//!
//! An embedder may add kinds of stage, so an unknown kind or stage variable is no compile error.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::sync::LazyLock;

use lx_runtime::Library;
use lx_syntax::{Annotation, Code, Fix, Kind, NodeId, Span, Stage, StageRules, Symbol};
use rustc_hash::FxHashMap;

use super::{Resolver, error};
use crate::spelling::{Dictionary, listed, written_at};
use crate::{Place, VariableId, VariableKind};

/// What the stages around the current node provide.
#[derive(Default)]
pub(super) struct Stages<'a> {
    /// The compiler-generated variable that holds the stage scope of the innermost enclosing stage. That
    /// stage may be in an enclosing function.
    scope: Option<VariableId>,
    /// The stage variables and aliases that are set, the innermost last.
    variables: Vec<Cow<'a, str>>,
    /// How often each of them is in `variables`.
    counts: FxHashMap<Cow<'a, str>, usize>,
    /// Whether an enclosing stage is not built in, and so may set any variable.
    in_unknown_kind: bool,
    /// The enclosing stage whose predicate was meant to be the next item.
    pub(super) swallowing: Option<NodeId>,
    /// The variables of every built-in kind, and the aliases of the module.
    dictionary: OnceCell<Dictionary>,
}

impl<'a> Stages<'a> {
    pub(super) fn is_set(&self, variable: &str) -> bool {
        self.counts.get(variable).is_some_and(|&count| count > 0)
    }

    fn set(&mut self, variable: Cow<'a, str>) {
        *self.counts.entry(variable.clone()).or_default() += 1;
        self.variables.push(variable);
    }

    /// Unsets all variables but the first `kept`.
    fn truncate(&mut self, kept: usize) {
        for variable in self.variables.drain(kept..) {
            self.counts.entry(variable).and_modify(|count| *count -= 1);
        }
    }
}

/// The built-in kinds, each with its variables besides `$last`.
fn built_in_kinds() -> impl Iterator<Item = (&'static str, &'static [String])> {
    static LIBRARY: LazyLock<Library> = LazyLock::new(Library::default);
    LIBRARY.stages()
}

impl Resolver<'_> {
    pub(super) fn pipe(&mut self, id: NodeId, input: NodeId, stages: &[NodeId]) {
        self.use_stage_scope(id);
        self.operand(input);
        let outside = self.stages.variables.len();
        for &stage_id in stages {
            let Kind::Stage(stage) = &self.tree[stage_id].kind else { continue };
            self.check_stage_head(id, stage_id, stage);
            if let Some(predicate) = stage.predicate {
                self.scoped(stage_id, |resolver| resolver.predicate(id, stage_id, stage, predicate));
            }
            if let Some(&Kind::StageVariable(alias)) = stage.alias.map(|alias| &self.tree[alias].kind) {
                self.stages.set(self.tree.text(alias));
            }
        }
        self.stages.truncate(outside);
    }

    fn predicate(&mut self, pipe: NodeId, id: NodeId, stage: &Stage, predicate: NodeId) {
        let hidden = self.scopes.add_variable(Symbol::DISCARD, VariableKind::StageScope, id, id);
        self.scopes.bind(id, hidden);
        let Stages { scope, in_unknown_kind, swallowing, .. } = self.stages;
        let (region, set_outside) = (self.region, self.stages.variables.len());

        let kind = self.tree.text(stage.kind);
        let own = built_in_kinds().find(|(name, _)| *name == kind).map(|(_, own)| own);
        self.stages.in_unknown_kind |= own.is_none();
        own.into_iter().flatten().for_each(|variable| self.stages.set(variable.into()));
        self.stages.set("$last".into());
        self.stages.swallowing = self.lint_next_line(pipe, id, &kind, predicate).then_some(id).or(swallowing);
        (self.region, self.stages.scope) = (region.in_predicate(id), Some(hidden));
        self.operand(predicate);

        self.stages.truncate(set_outside);
        (self.region, self.stages.scope) = (region, scope);
        (self.stages.in_unknown_kind, self.stages.swallowing) = (in_unknown_kind, swallowing);
    }

    // Spec: pipe.predicate.required, pipe.size.unexpected
    fn check_stage_head(&mut self, pipe: NodeId, id: NodeId, stage: &Stage) {
        let kind = self.tree.text(stage.kind);
        let Some(rules) = StageRules::of(&kind) else { return self.lint_unknown_kind(id, &kind) };
        if rules.needs_predicate && stage.predicate.is_none() {
            let problem = error(Code::MissingPredicate, id, format!("the stage `{kind}` needs a predicate"));
            self.reject(pipe, problem.with_help("write an expression after the `:`"));
        }
        if !rules.takes_size && stage.size.is_some() {
            let problem = error(Code::UnexpectedStageSize, id, format!("the stage `{kind}` takes no size"));
            self.reject(pipe, problem.with_help("only `window` and `chunk` take one"));
        }
    }

    fn use_stage_scope(&mut self, id: NodeId) {
        if let Some(hidden) = self.stages.scope {
            self.scopes.bind(id, hidden).reads += 1;
        }
    }

    // Spec: diagnostics.lint.stage-variable
    pub(super) fn stage_variable(&mut self, id: NodeId, name: Symbol) {
        self.use_stage_scope(id);
        let (name, stages) = (self.tree.text(name), &self.stages);
        if stages.in_unknown_kind || stages.is_set(&name) {
            return;
        }
        let dictionary = stages.dictionary.get_or_init(|| {
            let aliases = self.tree.iter().filter_map(|node| match &node.kind {
                Kind::Stage(stage) if let Kind::StageVariable(alias) = self.tree[stage.alias?].kind => {
                    Some(self.tree.text(alias).into_owned())
                }
                _ => None,
            });
            let built_in = built_in_kinds().flat_map(|(_, variables)| variables).cloned();
            Dictionary::of_words(built_in.chain(["$last".into()]).chain(aliases))
        });
        let suggestion = dictionary.suggest(&name, |word, ()| stages.is_set(word));
        let help = match &suggestion {
            Some(suggestion) => suggestion.help(),
            None if stages.scope.is_none() => {
                "a stage variable is set only in a predicate, as in `items |map: $item * 2`".into()
            }
            None => format!("here the stages set {}", listed(stages.variables.iter().rev().map(|it| &**it))),
        };
        let fix =
            suggestion.and_then(|it| it.fix(written_at(self.source.text(), self.tree[id].span.start, &name)));
        let lint = error(Code::UnknownStageVariable, id, format!("no stage sets `{name}` here"));
        self.lint(lint.with_help(help)).fix = fix;
    }

    // Spec: diagnostics.lint.stage
    fn lint_unknown_kind(&mut self, id: NodeId, kind: &str) {
        let kinds = || built_in_kinds().map(|(name, _)| name).filter(|name| !name.is_empty());
        let dictionary = Dictionary::of_words(kinds());
        let suggestion = dictionary.suggest(kind, |_, ()| true);
        let help =
            suggestion.as_ref().map_or_else(|| format!("the kinds are {}", listed(kinds())), |it| it.help());
        let (text, after_bar) = (self.source.text(), self.tree[id].span.start + 1);
        let spaces =
            text.iter().skip(after_bar as usize).take_while(|byte| byte.is_ascii_whitespace()).count();
        let fix = suggestion.and_then(|it| it.fix(written_at(text, after_bar + spaces as u32, kind)));
        let lint = error(Code::UnknownStage, id, format!("`{kind}` is not a built-in kind of stage"));
        self.lint(lint.with_help(help)).fix = fix;
    }

    /// Reports a predicate that looks like the next item: it starts on a later line, is indented no deeper
    /// than the start of its chain, and reads no stage variable. Returns whether there is one.
    // Spec: diagnostics.lint.next-line
    fn lint_next_line(&mut self, pipe: NodeId, id: NodeId, kind: &str, predicate: NodeId) -> bool {
        let start = |id: NodeId| self.tree[id].span.start;
        let head = self.source.text().get(start(id) as usize..start(predicate) as usize).unwrap_or_default();
        let Some(colon) = head.iter().position(|&byte| byte == b':') else { return false };
        let ends_line = matches!(
            head[colon + 1..].iter().find(|byte| !b" \t".contains(byte)),
            Some(b'\r' | b'\n' | b'/')
        );
        if !ends_line
            || self.indentation(start(predicate)) > self.indentation(start(pipe))
            || self.reads_stage_variable(predicate)
        {
            return false;
        }
        let after_colon = start(id) + colon as u32 + 1;
        let lint =
            error(Code::PredicateOnNextLine, id, "this stage takes the next line as its predicate".into());
        let annotation = if StageRules::of(kind).is_some_and(|rules| rules.needs_predicate) {
            self.lint(lint.with_help(format!("`{kind}` needs a predicate: write one, or indent this one")))
        } else {
            let fix = Fix::new("End the chain with `;`", Span { start: after_colon, end: after_colon }, ";");
            self.lint(lint.with_help(END_THE_CHAIN)).fix(fix)
        };
        annotation.label(Place::Node(predicate), "this is the predicate");
        true
    }

    /// The length of the white space that starts the line of `offset`.
    fn indentation(&self, offset: u32) -> usize {
        let line_start = offset - self.source.position(offset).col;
        self.source.text()[line_start as usize..].iter().take_while(|byte| b" \t".contains(byte)).count()
    }

    /// Whether a predicate reads a stage variable outside the stages that are nested in it.
    fn reads_stage_variable(&self, predicate: NodeId) -> bool {
        let mut pending = vec![predicate];
        while let Some(id) = pending.pop() {
            match &self.tree[id].kind {
                Kind::StageVariable(_) => return true,
                Kind::Stage(_) => {}
                kind => kind.for_each_child(|child| pending.push(child)),
            }
        }
        false
    }
}

const END_THE_CHAIN: &str = "a line break does not end a stage: write `;` after its `:`";

/// Labels the stage that took the next line as its predicate, for an error that follows from that. Returns
/// the help of that error.
pub(super) fn blame_swallowing(stage: NodeId, annotation: &mut Annotation<Place>) -> String {
    annotation.label(Place::Node(stage), "this stage takes the next line as its predicate");
    END_THE_CHAIN.to_owned()
}

//! Takes one module through the hooks of the mods. Each step starts from the result of the previous one, and
//! runs one hook of every mod that has not failed.

use std::sync::Arc;

use lx_compiler::passes::PARSE;
use lx_compiler::{Amendment, Place, Unit};
use lx_runtime::{Heap, Value};
use lx_syntax::{Code, MANIFEST_FILE, NodeId, Problem, Severity};
use rustc_hash::FxHashSet;

use crate::data::{Malformed, one_line};
use crate::decode::decode;
use crate::encode::encode;
use crate::executor::EXECUTOR;
use crate::facts::Facts;
use crate::generate::{self, Fragment, ParsedFragment};
use crate::hook::Hook;
use crate::identities::Identities;
use crate::mods::{CompiledMod, ModId, Mods};
use crate::reports;
use crate::vocabulary::Vocabulary;

/// The state of one module between two steps: its tree, its diagnostics, and what the mods have collected and
/// generated.
#[derive(Clone)]
pub struct Expansion {
    unit: Arc<Unit>,
    /// The first id after the parse tree. Nodes with lower ids were written by the user.
    written_end: NodeId,
    /// Mods still run on a module with syntax errors, so that an editor sees generated names. Their
    /// diagnostics are then dropped, since they would be cascading errors.
    has_syntax_errors: bool,
    identities: Identities,
    /// For each mod, the result of its `collect` hook.
    facts: Vec<Arc<Facts>>,
    /// For each mod, whether it has failed, on this module or another. If so, its later hooks are skipped,
    /// and so are those of the mods that depend on it.
    failed: Vec<bool>,
    /// Every fragment that was generated so far. One that is generated again is ignored.
    seen_fragments: FxHashSet<Fragment>,
    /// The new fragments of the last round, which [`Expansion::merge`] has yet to parse.
    pending_fragments: Vec<Fragment>,
    /// The number of the last round of generation, counting from 1.
    round: u16,
}

/// Reads the value that a hook has returned. An error comes with the node that it is about.
type ReadResult<'a> = dyn FnMut(&Expansion, &Heap, Value) -> Result<(), (NodeId, Malformed)> + 'a;

/// The steps, in the order in which they run.
impl Expansion {
    /// Starts the expansion of a parsed module.
    pub fn new(parsed: Arc<Unit>, mods: &Mods) -> Expansion {
        let mut this = Expansion {
            written_end: parsed.tree().next_id(),
            has_syntax_errors: parsed.failed_pass().is_some(),
            unit: parsed,
            identities: Identities::default(),
            facts: vec![Arc::default(); mods.list.len()],
            failed: vec![false; mods.list.len()],
            seen_fragments: FxHashSet::default(),
            pending_fragments: Vec::new(),
            round: 0,
        };
        this.note_missing_code(&mods.unloaded);
        this
    }

    /// Runs the `collect` hooks.
    pub fn collect(mut self, mods: &Mods) -> Expansion {
        for index in 0..mods.list.len() {
            let read = |this: &Expansion, heap: &Heap, value| this.blame_root(Facts::freeze(heap, value));
            if let Some(facts) = self.call(mods, index, Hook::Collect, read) {
                self.facts[index] = Arc::new(facts);
            }
        }
        self
    }

    /// Runs one round of the `generate` hooks, in which every mod sees the same tree.
    pub fn generate(mut self, mods: &Mods) -> Expansion {
        self.round += 1;
        for (index, listed) in mods.list.iter().enumerate() {
            let read = |this: &Expansion, heap: &Heap, value| {
                this.blame_root(generate::read(heap, value, index, &this.unit, &this.identities))
            };
            let mut fragments = self.call(mods, index, Hook::Generate, read).unwrap_or_default();
            // Spec: mod.generate.rounds
            fragments.retain(|it| !it.text.trim_ascii().is_empty() && self.seen_fragments.insert(it.clone()));
            match fragments.first() {
                // Spec: mod.generate.limit
                Some(late) if self.round > u16::from(mods.max_generator_rounds) => {
                    let message = format!(
                        "the mod `{}` still generates new code after {} round(s)",
                        listed.code.name, mods.max_generator_rounds
                    );
                    let help = format!(
                        "raise `maxGeneratorRounds` in {MANIFEST_FILE}, or make the mod settle; \
                         it last gave `{}`",
                        one_line(late.text.trim_ascii())
                    );
                    let place = Place::Node(self.identities.node(late.cause));
                    self.fail(
                        index,
                        Hook::Generate.phase(),
                        Problem::error(Code::ModRounds, place, message).with_help(help),
                    );
                }
                _ => self.pending_fragments.extend(fragments),
            }
        }
        self
    }

    /// Whether the last round of generation produced no new code. If so, `analyze` comes next. If not,
    /// `merge` does, and then another round.
    pub fn is_at_fixpoint(&self) -> bool {
        self.pending_fragments.is_empty()
    }

    /// Parses the code that the last round generated, and adds it to the module.
    pub fn merge(mut self, mods: &Mods) -> Expansion {
        let (mut fragments, mut broken) = (Vec::new(), Vocabulary::default());
        let (had_failed, mut reported) = (self.failed.clone(), FxHashSet::default());
        for fragment in std::mem::take(&mut self.pending_fragments) {
            let (code, cause) = (&mods.list[fragment.author].code, self.identities.node(fragment.cause));
            match generate::parse(&fragment, &code.name, cause) {
                Ok(parsed) => fragments.push(ParsedFragment { parsed, cause, author: code.description() }),
                Err(problem) => {
                    broken.add_text(&fragment.text);
                    // A mod makes its fragments from templates, so one mistake breaks many of them alike.
                    // Spec: mod.broken.once
                    if !had_failed[fragment.author] && reported.insert(problem.message.clone()) {
                        self.fail_in_generated_code(fragment.author, code, problem);
                    }
                }
            }
        }
        if !fragments.is_empty() {
            let (old_root, unit) = (self.unit.root(), Arc::make_mut(&mut self.unit));
            unit.amend(PARSE.name, |tree, root| {
                with_author_labels(generate::merge(tree, root, self.written_end, &fragments), mods)
            });
            self.identities.record_copy(unit.root(), old_root);
        }
        self.note_missing_code(&broken);
        self
    }

    /// Runs the `analyze` hooks, and adds their reports to the module's diagnostics.
    // Spec: mod.analyze.tree
    pub fn analyze(mut self, mods: &Mods) -> Expansion {
        for (index, listed) in mods.list.iter().enumerate() {
            let read = |this: &Expansion, heap: &Heap, value| {
                this.blame_root(reports::read(heap, value, &listed.code.name, &this.unit, &this.identities))
            };
            let problems = self.call(mods, index, Hook::Analyze, read).unwrap_or_default();
            self.report(Hook::Analyze.phase(), problems);
        }
        self
    }

    /// Runs the `rewrite` hooks. Each mod gets the tree that the previous one returned.
    // Spec: mod.rewrite.result
    pub fn rewrite(mut self, mods: &Mods) -> Expansion {
        for (index, listed) in mods.list.iter().enumerate() {
            // Decode into a copy of the arena, so that a malformed tree leaves no nodes behind.
            let read = |this: &Expansion, heap: &Heap, value| {
                let mut tree = this.unit.tree().clone();
                decode(heap, value, &mut tree, this.unit.root(), &this.identities).map(|new| (tree, new))
            };
            let Some((grown, new)) = self.call(mods, index, Hook::Rewrite, read) else { continue };
            self.identities = new.identities;
            Arc::make_mut(&mut self.unit).amend(Hook::Rewrite.phase(), |tree, _| {
                *tree = grown;
                let (mut amendment, author) = (Amendment::default(), listed.code.description());
                (amendment.root, amendment.origins) = (Some(new.root), new.origins);
                amendment.authors = new.authored.into_iter().map(|nodes| (nodes, author.clone())).collect();
                with_author_labels(amendment, mods)
            });
        }
        // This is the last step, so it is now known which mods have left their work undone.
        let mut undone = Vocabulary::default();
        for (listed, _) in mods.list.iter().zip(&self.failed).filter(|&(_, &failed)| failed) {
            if listed.code.hooks.iter().any(|hook| matches!(hook, Hook::Generate | Hook::Rewrite)) {
                undone.add_program(&listed.code.program);
            }
        }
        self.note_missing_code(&undone);
        self
    }
}

impl Expansion {
    /// The module as the steps so far have left it, with their diagnostics.
    pub fn unit(&self) -> &Arc<Unit> {
        &self.unit
    }

    /// The mods whose failure has been reported, and those that were skipped because they depend on one.
    pub fn failed_mods(&self) -> impl Iterator<Item = ModId> {
        (0..self.failed.len()).filter(|&index| self.failed[index] && !self.has_syntax_errors).map(ModId)
    }

    /// Leaves mods out of the remaining steps, because they have failed on another module.
    pub fn without(mut self, failed: impl IntoIterator<Item = ModId>) -> Expansion {
        failed.into_iter().for_each(|ModId(index)| self.failed[index] = true);
        self
    }

    /// Calls one hook of the mod at `index`, and converts its result with `read`. Returns `None` if the mod
    /// lacks the hook or has failed. A new failure is reported.
    fn call<T>(
        &mut self,
        mods: &Mods,
        index: usize,
        hook: Hook,
        read: impl Fn(&Expansion, &Heap, Value) -> Result<T, (NodeId, Malformed)>,
    ) -> Option<T> {
        let mut result = None;
        self.run_hook(mods, index, hook, &mut |this, heap, value| {
            read(this, heap, value).map(|it| result = Some(it))
        });
        result
    }

    /// The part of [`Expansion::call`] that is the same for every type of result, and so is compiled once.
    fn run_hook(&mut self, mods: &Mods, index: usize, hook: Hook, read: &mut ReadResult<'_>) {
        let listed = &mods.list[index];
        self.failed[index] |= listed.dependencies.iter().any(|&dependency| self.failed[dependency]);
        if self.failed[index] || !listed.code.hooks.contains(&hook) {
            return;
        }
        let (result, printed) = EXECUTOR.call(
            &listed.code.program,
            hook,
            self.unit.tree().descendants(self.unit.root()).count(),
            |heap| [encode(heap, &self.unit, &self.identities), self.context(heap, mods, index, hook)],
            |heap, value| read(self, heap, value),
        );

        let (subject, module) = (listed.code.description(), Place::Node(self.unit.root()));
        let printed_line = |line: &[u8]| {
            let message =
                format!("{subject} printed in `{}`: {}", hook.name(), one_line(line.trim_ascii_end()));
            Problem::error(Code::ModOutput, module, message).with_severity(Severity::Warning)
        };
        self.report(hook.phase(), printed.split_inclusive(|&byte| byte == b'\n').map(printed_line).collect());
        let problem = match result {
            Ok(Ok(())) => return,
            // Spec: mod.sandbox.result, mod.message
            Ok(Err((near, Malformed(error)))) => {
                let message = format!("{subject} gave a malformed result from `{}`: {error}", hook.name());
                Problem::error(Code::ModMalformed, Place::Node(near), message)
            }
            Err(failure) => {
                Problem { message: format!("{subject} {}", failure.message), ..failure }.at(module)
            }
        };
        self.fail(index, hook.phase(), problem);
    }

    /// Builds the context, a hook's second argument. `tools.lx` adds the helper functions to it.
    // Spec: mod.hook.context
    fn context(&self, heap: &mut Heap, mods: &Mods, index: usize, hook: Hook) -> Value {
        let (listed, source) = (&mods.list[index], self.unit.source());
        let named = listed.code.dependencies.iter().zip(&listed.dependencies);
        let dependencies: Vec<_> =
            named.map(|(path, &other)| (path.as_str(), self.facts[other].thaw(heap))).collect();
        let fields = [
            ("file", heap.text(source.name())),
            ("source", heap.string(source.text())),
            ("facts", self.facts[index].thaw(heap)),
            ("dependencies", heap.record(&dependencies)),
            ("round", if hook == Hook::Generate { f64::from(self.round).into() } else { Value::NIL }),
        ];
        heap.record(&fields)
    }

    /// Attaches an error to the root node, for results that are not about any one node.
    fn blame_root<T>(&self, result: Result<T, Malformed>) -> Result<T, (NodeId, Malformed)> {
        result.map_err(|error| (self.unit.root(), error))
    }

    fn fail(&mut self, index: usize, phase: &'static str, problem: Problem<Place>) {
        self.failed[index] = true;
        self.report(phase, vec![problem]);
    }

    fn fail_in_generated_code(&mut self, index: usize, author: &CompiledMod, problem: Problem<Place>) {
        self.failed[index] = true;
        let mut amendment = Amendment::default();
        // Spec: mod.error.label
        amendment.annotations.of(&problem).foreign_label(author.label());
        amendment.problems.push(problem);
        self.add_problems(PARSE.name, amendment);
    }

    fn report(&mut self, phase: &'static str, problems: Vec<Problem<Place>>) {
        let mut amendment = Amendment::default();
        amendment.problems = problems;
        self.add_problems(phase, amendment);
    }

    fn add_problems(&mut self, phase: &'static str, amendment: Amendment) {
        // Spec: mod.tree.broken
        if !amendment.problems.is_empty() && !self.has_syntax_errors {
            Arc::make_mut(&mut self.unit).amend(phase, |_, _| amendment);
        }
    }

    /// Keeps later passes from reporting the names that code made of these words could have declared or used.
    fn note_missing_code(&mut self, words: &Vocabulary) {
        let names = words.names_in(self.unit.tree(), self.unit.root());
        if !names.is_empty() {
            Arc::make_mut(&mut self.unit).amend(PARSE.name, |tree, _| {
                tree.note_missing_code(names);
                Amendment::default()
            });
        }
    }
}

fn with_author_labels(mut amendment: Amendment, mods: &Mods) -> Amendment {
    amendment.author_labels = mods.list.iter().map(|it| (it.code.description(), it.code.label())).collect();
    amendment
}

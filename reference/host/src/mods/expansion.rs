//! One module on its way through the mods. Each step takes what the last one left, and runs one hook of each mod.

use std::sync::Arc;

use lx_compiler::{Amendment, Place, Unit};
use lx_runtime::{Heap, Value};
use lx_syntax::{Code, NodeId, Problem, Severity};
use rustc_hash::FxHashSet;

use super::data::{Malformed, one_line};
use super::decode::decode;
use super::encode::encode;
use super::facts::Facts;
use super::generate::{self, Addition, Fragment};
use super::identities::Identities;
use super::{Hook, Mods, reports};
use crate::Phase;

/// A module, and all that the mods have made of it so far.
#[derive(Clone)]
pub(crate) struct Expansion {
    pub(crate) unit: Arc<Unit>,
    /// Nodes that the user wrote have ids below this.
    written_end: NodeId,
    /// Mods still run on such a module, for an editor's sake, but what they say of it would be a cascade.
    has_syntax_errors: bool,
    identities: Identities,
    /// For each mod, what it collected.
    facts: Vec<Arc<Facts>>,
    /// For each mod, whether it has failed on this module. It runs no more, and nor do those that depend on it.
    broken: Vec<bool>,
    /// Every fragment so far.
    known: FxHashSet<Fragment>,
    /// Those that wait to be parsed.
    fresh: Vec<Fragment>,
    round: u16,
}

/// The steps.
impl Expansion {
    pub(super) fn collect(parsed: Arc<Unit>, mods: &Mods) -> Expansion {
        let mut this = Expansion {
            written_end: parsed.tree().next_id(),
            has_syntax_errors: parsed.failed_pass().is_some(),
            unit: parsed,
            identities: Identities::default(),
            facts: vec![Arc::default(); mods.list.len()],
            broken: vec![false; mods.list.len()],
            known: FxHashSet::default(),
            fresh: Vec::new(),
            round: 0,
        };
        for index in 0..mods.list.len() {
            let read = |this: &Expansion, heap: &Heap, value| this.whole(Facts::freeze(heap, value));
            if let Some(facts) = this.call(mods, index, Hook::Collect, read) {
                this.facts[index] = Arc::new(facts);
            }
        }
        this
    }

    /// One round, in which every mod sees the same tree.
    pub(super) fn generate(mut self, mods: &Mods) -> Expansion {
        self.round += 1;
        for (index, listed) in mods.list.iter().enumerate() {
            let read = |this: &Expansion, heap: &Heap, value| {
                this.whole(generate::read(heap, value, index, &this.unit, &this.identities))
            };
            let mut fragments = self.call(mods, index, Hook::Generate, read).unwrap_or_default();
            fragments.retain(|it| !it.text.trim_ascii().is_empty() && self.known.insert(it.clone()));
            match fragments.first() {
                Some(late) if self.round > u16::from(mods.max_generator_rounds) => {
                    let message = format!(
                        "the mod `{}` still generates new code after {} round(s)",
                        listed.code.name, mods.max_generator_rounds
                    );
                    let help = format!(
                        "raise `maxGeneratorRounds` in lx.yaml, or make the mod settle; it last gave `{}`",
                        one_line(late.text.trim_ascii())
                    );
                    let place = Place::Node(self.identities.node(late.cause));
                    self.fail(
                        index,
                        Phase::ModGenerate,
                        Problem::error(Code::ModRounds, place, message).with_help(help),
                    );
                }
                _ => self.fresh.extend(fragments),
            }
        }
        self
    }

    /// Whether the last round of generation gave nothing new.
    pub(crate) fn is_settled(&self) -> bool {
        self.fresh.is_empty()
    }

    /// Parses what the last round gave, and makes it part of the module.
    pub(super) fn merge(mut self, mods: &Mods) -> Expansion {
        let mut additions = Vec::new();
        for fragment in std::mem::take(&mut self.fresh) {
            let (name, cause) = (&mods.list[fragment.author].code.name, self.identities.node(fragment.cause));
            match generate::parse(&fragment, name, cause) {
                Ok(parsed) => additions.push(Addition { parsed, cause, author: author(name) }),
                Err(problem) => self.fail(fragment.author, Phase::Parse, problem),
            }
        }
        if !additions.is_empty() {
            let (old_root, unit) = (self.unit.root(), Arc::make_mut(&mut self.unit));
            unit.amend(Phase::Parse.id(), |tree, root| {
                generate::merge(tree, root, self.written_end, &additions)
            });
            self.identities.note_copy(unit.root(), old_root);
        }
        self
    }

    pub(super) fn analyze(mut self, mods: &Mods) -> Expansion {
        for (index, listed) in mods.list.iter().enumerate() {
            let read = |this: &Expansion, heap: &Heap, value| {
                this.whole(reports::read(heap, value, &listed.code.name, &this.unit, &this.identities))
            };
            let problems = self.call(mods, index, Hook::Analyze, read).unwrap_or_default();
            self.report(Phase::ModAnalyze, problems);
        }
        self
    }

    /// Each mod gets the tree that the one before it left.
    pub(super) fn rewrite(mut self, mods: &Mods) -> Expansion {
        for (index, listed) in mods.list.iter().enumerate() {
            // It works on a copy, so that a malformed tree leaves no nodes behind.
            let read = |this: &Expansion, heap: &Heap, value| {
                let mut tree = this.unit.tree().clone();
                decode(heap, value, &mut tree, this.unit.root(), &this.identities).map(|new| (tree, new))
            };
            let Some((grown, new)) = self.call(mods, index, Hook::Rewrite, read) else { continue };
            self.identities = new.identities;
            Arc::make_mut(&mut self.unit).amend(Phase::ModRewrite.id(), |tree, _| {
                *tree = grown;
                let (mut amendment, author) = (Amendment::default(), author(&listed.code.name));
                (amendment.root, amendment.origins) = (Some(new.root), new.origins);
                amendment.authors = new.authored.into_iter().map(|nodes| (nodes, author.clone())).collect();
                amendment
            });
        }
        self
    }
}

/// Calling a hook.
impl Expansion {
    /// Gives what `read` makes of the hook's result, unless the mod lacks that hook or something went wrong.
    fn call<T>(
        &mut self,
        mods: &Mods,
        index: usize,
        hook: Hook,
        read: impl FnOnce(&Expansion, &Heap, Value) -> Result<T, (NodeId, Malformed)>,
    ) -> Option<T> {
        let listed = &mods.list[index];
        self.broken[index] |= listed.dependencies.iter().any(|&dependency| self.broken[dependency]);
        if self.broken[index] || !listed.code.hooks.contains(&hook) {
            return None;
        }
        let (result, printed) = mods.machine.call(
            &listed.code.program,
            hook,
            self.unit.tree().descendants(self.unit.root()).count(),
            |heap| [encode(heap, &self.unit, &self.identities), self.context(heap, mods, index, hook)],
            |heap, value| read(self, heap, value),
        );

        let (subject, module) = (author(&listed.code.name), Place::Node(self.unit.root()));
        let said = |line: &[u8]| {
            let message =
                format!("{subject} printed in `{}`: {}", hook.name(), one_line(line.trim_ascii_end()));
            Problem::error(Code::ModOutput, module, message).with_severity(Severity::Warning)
        };
        self.report(hook.phase(), printed.split_inclusive(|&byte| byte == b'\n').map(said).collect());
        let problem = match result {
            Ok(Ok(value)) => return Some(value),
            Ok(Err((near, Malformed(mistake)))) => {
                let message = format!("{subject} gave a malformed result from `{}`: {mistake}", hook.name());
                Problem::error(Code::ModMalformed, Place::Node(near), message)
            }
            Err(failure) => {
                Problem { message: format!("{subject} {}", failure.message), ..failure }.at(module)
            }
        };
        self.fail(index, hook.phase(), problem);
        None
    }

    /// A hook's second argument, but for the tools.
    fn context(&self, heap: &mut Heap, mods: &Mods, index: usize, hook: Hook) -> Value {
        let (listed, source) = (&mods.list[index], self.unit.source());
        let named = listed.code.dependencies.iter().zip(&listed.dependencies);
        let theirs: Vec<_> =
            named.map(|(path, &other)| (path.as_str(), self.facts[other].thaw(heap))).collect();
        let fields = [
            ("file", heap.text(source.name())),
            ("source", heap.string(source.text())),
            ("facts", self.facts[index].thaw(heap)),
            ("dependencies", heap.record(&theirs)),
            ("round", if hook == Hook::Generate { f64::from(self.round).into() } else { Value::NIL }),
        ];
        heap.record(&fields)
    }

    /// Places a mistake at the module as a whole.
    fn whole<T>(&self, result: Result<T, Malformed>) -> Result<T, (NodeId, Malformed)> {
        result.map_err(|mistake| (self.unit.root(), mistake))
    }

    fn fail(&mut self, index: usize, phase: Phase, problem: Problem<Place>) {
        self.broken[index] = true;
        self.report(phase, vec![problem]);
    }

    fn report(&mut self, phase: Phase, problems: Vec<Problem<Place>>) {
        if !problems.is_empty() && !self.has_syntax_errors {
            let mut amendment = Amendment::default();
            amendment.problems = problems;
            Arc::make_mut(&mut self.unit).amend(phase.id(), |_, _| amendment);
        }
    }
}

/// What messages call a mod.
fn author(name: &str) -> Arc<str> {
    format!("the mod `{name}`").into()
}

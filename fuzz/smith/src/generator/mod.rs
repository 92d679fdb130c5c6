//! The generator of valid programs.
//!
//! Generation is type-directed and top-down. Asked for an expression of some [type](types), the generator
//! picks one of the weighted rules that can produce it. A rule that does not apply returns `None`, and its
//! changes are rolled back. Three properties are guaranteed by construction, without running the program:
//!
//! - It is valid, because [`scope`] tracks which names may be used where.
//! - It terminates, because every call and every loop iteration spends [fuel](context).
//! - It raises an error only where something catches it, because a function's type includes its effects.
//!
//! Throughout the submodules, `g` is the [`Gen`] and `b` is its [`TreeBuilder`].

mod algebra;
mod blocks;
mod calls;
mod closures;
mod conditions;
mod containers;
mod context;
mod edge_cases;
mod errors;
mod expressions;
mod fibers;
mod functions;
mod injection;
mod interference;
mod invalid_operations;
mod library;
mod literals;
mod loops;
mod modules;
mod numbers;
mod order;
mod pipes;
mod random_type;
mod scope;
mod show;
mod sizes;
mod statements;
mod stress;
mod strings;
mod types;

use std::cell::RefCell;

use lx_syntax::{Code, NodeId, Symbol};

use self::context::{Effects, Frame};
use self::modules::Module;
use self::scope::{Access, Variable};
use self::types::Ty;
use crate::builder::TreeBuilder;
use crate::choice_source::ChoiceSource;
use crate::{Config, Family, File, Program, Switch, Switches, layout, mods};

/// The maximum number of calls and loop iterations that a program executes.
const FUEL: usize = 4000;

/// How many rules are tried before a choice gives up.
const ATTEMPTS: usize = 8;

/// The most rules that one choice is among.
const MAX_RULES: usize = 64;

/// A generation rule: its weight, the switches that it requires, and its action.
type Rule<F> = (u8, &'static [Switch], F);

/// Generates an expression of the given type.
type Expression = fn(&mut Gen<'_>, &Ty) -> Option<NodeId>;

/// Generates an item for the current block. It may [emit](Gen::emit) other items before it.
type Statement = fn(&mut Gen<'_>) -> Option<NodeId>;

/// Generates a valid program.
pub(crate) fn program(config: &Config, choices: &mut ChoiceSource<'_>) -> Program {
    let enabled = choose_switches(config, choices);
    let size = choices.pick(&[30, 45, 55, 75, 135]);
    let (mut program, _) = build(enabled, config.avoid, size, None, choices);
    layout::restyle(&mut program, enabled, config.avoid, choices);
    if enabled.contains(Switch::Mods) && !program.is_large() {
        mods::add(&mut program, enabled, config.avoid, choices);
    }
    program
}

/// Generates a small program of common constructs, with one injected error of the given kind. Also returns
/// the expected error code, which is `None` if the program offered no position for the error.
pub(crate) fn with_injected_error(
    config: &Config,
    error_kind: Option<Switch>,
    choices: &mut ChoiceSource<'_>,
) -> (Program, Option<Code>) {
    let mut enabled = choose_switches(config, choices) & Switches::of(Family::Language);
    // On a target without pipes, a stage would be a second error.
    enabled = enabled - Switches::from_iter([Switch::Pipes, Switch::Modules]);
    enabled =
        enabled | (Switches::from_iter([Switch::Shadowing, Switch::Functions, Switch::Loops]) - config.avoid);
    let in_module = Switches::from_iter([Switch::Modules, Switch::FlawInModule]);
    if (choices.chance(20) || config.favour.contains(Switch::FlawInModule))
        && (in_module & config.avoid).is_empty()
    {
        enabled = enabled | in_module;
    }
    build(enabled, config.avoid, choices.between(10, 60), error_kind, choices)
}

/// Generates a block that uses no outer variable, and no builtin whose name is in `taken`.
pub(crate) fn closed_block(
    config: &Config,
    b: TreeBuilder<'_>,
    taken: &[Symbol],
    choices: &mut ChoiceSource<'_>,
) -> (NodeId, Switches) {
    let optional = Switches::from_iter([Switch::Pipes, Switch::Fibers, Switch::Modules]);
    let enabled = (choose_switches(config, choices) & Switches::of(Family::Language)) - optional;
    let mut g = Gen::new(b, enabled, config.avoid, choices.fork());
    for &name in taken {
        let index = g.declare(name, Ty::Opaque, Access::Unusable);
        g.variables[index].pinned = true;
    }
    g.budget = 12;
    let (block, _) = g.in_frame(top_level(), |g| blocks::statements(g, 2));
    choices.catch_up(&g.choices);
    (block, g.used)
}

/// Chooses the switches that are enabled for one program (swarm testing). Some programs get few hazards, and
/// so get past an implementation's frequent bugs. Others get many, and test their combinations.
pub(crate) fn choose_switches(config: &Config, choices: &mut ChoiceSource<'_>) -> Switches {
    let hazard_rate = choices.pick(&[5, 10, 10, 15]);
    let drawn = Switch::ALL.iter().copied().filter(|switch| match switch.family() {
        Family::Language => choices.chance(switch.percent().into()),
        Family::Hazard | Family::Size | Family::Layout => {
            choices.per_mille(usize::from(switch.percent()) * hazard_rate)
        }
        Family::Mutation | Family::Flaw => false,
    });
    (drawn.collect::<Switches>() | (config.favour - Switches::of(Family::Flaw))) - config.avoid
}

/// Generates programs until one shows no avoided switch. Only code that no rule can take back may show one.
fn build(
    enabled: Switches,
    avoided: Switches,
    size: usize,
    error_kind: Option<Switch>,
    choices: &mut ChoiceSource<'_>,
) -> (Program, Option<Code>) {
    let mut tries = (0..ATTEMPTS).map(|_| enabled).chain((0..ATTEMPTS).map(|_| Switches::NONE));
    let built = tries.find_map(|enabled| try_build(enabled, avoided, size, error_kind, choices));
    built.unwrap_or_else(|| (Program::single(""), None))
}

fn try_build(
    enabled: Switches,
    avoided: Switches,
    size: usize,
    error_kind: Option<Switch>,
    choices: &mut ChoiceSource<'_>,
) -> Option<(Program, Option<Code>)> {
    let tree = RefCell::default();
    let mut g = Gen::new(TreeBuilder(&tree), enabled, avoided, choices.fork());
    let in_module = g.is_enabled(Switch::FlawInModule);
    g.error_to_inject = error_kind.filter(|_| in_module);
    modules::define_all(&mut g, size / 4);
    g.error_to_inject = error_kind.filter(|_| !in_module);
    g.budget = if g.modules.is_empty() { size } else { size * 2 / 3 };
    let (root, _) = g.in_frame(top_level(), blocks::entry);
    choices.catch_up(&g.choices);
    if in_module {
        g.used.insert(Switch::FlawInModule);
    }
    let roots = g.modules.iter().map(|module| (module.path, module.root));
    let files = [(Program::ENTRY, root)].into_iter().chain(roots);
    let is_clean = |(_, root)| (Switches::shown_under(&tree.borrow(), root) & avoided).is_empty();
    (avoided.is_empty() || files.clone().all(is_clean)).then_some(())?;
    let files = files.map(|(name, root)| File { name: name.into(), text: g.b.print(root) }).collect();
    Some((Program { files, used: g.used }, g.injected))
}

fn top_level() -> Frame {
    Frame { allowed: Effects::WRITES | Effects::RESUMES, fuel: FUEL, ..Frame::default() }
}

/// The state of one program's generation.
struct Gen<'a> {
    b: TreeBuilder<'a>,
    choices: ChoiceSource<'a>,
    /// The switches that the program may use.
    enabled: Switches,
    /// The switches that the program must not show, even where code needs them only as a means.
    avoided: Switches,
    /// How many nodes have been searched for those.
    searched: usize,
    /// Whether the innermost attempt has built one of them.
    shows_avoided: bool,
    /// The switches that the program has used so far.
    used: Switches,
    /// The size budget: how many more expressions may be something other than a variable or a literal.
    budget: usize,
    /// How many blocks enclose the point being generated.
    nesting: usize,
    frame: Frame,
    /// The variables in scope, outermost first.
    variables: Vec<Variable>,
    /// The index of the innermost scope's first variable.
    scope_start: usize,
    /// The indices of the most recently referenced variables.
    recent: [usize; 3],
    /// The items emitted so far in all open blocks, outermost first.
    items: Vec<NodeId>,
    modules: Vec<Module>,
    /// Whether the program already has an oversized construct. It gets at most one.
    is_large: bool,
    /// How many fresh names have been made.
    names: usize,
    /// The last number that [`Gen::next_number`] returned.
    numbers: usize,
    /// The kind of error to inject, for a near miss.
    error_to_inject: Option<Switch>,
    /// The expected error code, once the error has been injected.
    injected: Option<Code>,
}

impl<'a> Gen<'a> {
    fn new(b: TreeBuilder<'a>, enabled: Switches, avoided: Switches, choices: ChoiceSource<'a>) -> Gen<'a> {
        Gen {
            b,
            choices,
            enabled,
            avoided,
            searched: b.node_count(),
            shows_avoided: false,
            used: Switches::NONE,
            budget: 0,
            nesting: 0,
            frame: Frame::default(),
            variables: Vec::new(),
            scope_start: 0,
            recent: [0; 3],
            items: Vec::new(),
            modules: Vec::new(),
            is_large: false,
            names: 0,
            numbers: 0,
            error_to_inject: None,
            injected: None,
        }
    }

    /// Picks one of the rules whose switches are enabled, and runs it. Picks again if it does not apply.
    fn choose<F: Copy, T>(
        &mut self,
        rules: &[Rule<F>],
        run: impl Fn(&mut Self, F) -> Option<T>,
    ) -> Option<T> {
        let weights = &mut [0; MAX_RULES][..rules.len()];
        for (weight, rule) in weights.iter_mut().zip(rules) {
            *weight = if rule.1.iter().all(|&switch| self.is_enabled(switch)) { rule.0 } else { 0 };
        }
        (0..ATTEMPTS).find_map(|_| {
            let (_, needs, make) = rules[self.choices.weighted(weights)?];
            self.attempt(|g| {
                needs.iter().for_each(|&switch| g.used.insert(switch));
                run(g, make)
            })
        })
    }

    /// Runs `make`, and rolls back its changes if it returns `None` or builds something that is avoided.
    fn attempt<T>(&mut self, make: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let (mut make, mut made) = (Some(make), None);
        let is_kept = self.try_once(&mut |g| {
            made = make.take().and_then(|make| make(g));
            made.is_some()
        });
        made.filter(|_| is_kept)
    }

    /// The part of [`Gen::attempt`] that is the same for every type of result, and so is compiled once. It
    /// and `make` return whether they have succeeded.
    fn try_once(&mut self, make: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        let (frame, variables, items) = (self.frame.clone(), self.variables.len(), self.items.len());
        let (used, injected) = (self.used, self.injected);
        let is_made = if self.avoided.is_empty() { make(self) } else { self.unless_avoided(make) };
        if !is_made {
            self.forget_from(variables);
            self.items.truncate(items);
            (self.frame, self.used, self.injected) = (frame, used, injected);
        }
        is_made
    }

    /// Runs `make`, and fails if a node that it built shows an avoided switch.
    fn unless_avoided(&mut self, make: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        let (outer, variables) = (self.take_shows_avoided(), self.variables.clone());
        let is_made = make(self);
        let shows_avoided = self.take_shows_avoided();
        self.shows_avoided = outer;
        if shows_avoided && is_made {
            // A rule that has succeeded may have changed the type of an earlier variable.
            self.variables[..variables.len()].clone_from_slice(&variables);
        }
        is_made && !shows_avoided
    }

    /// Whether the innermost attempt has built something that is avoided. It then forgets that.
    fn take_shows_avoided(&mut self) -> bool {
        let shown = self.b.shown_since(std::mem::replace(&mut self.searched, self.b.node_count()));
        std::mem::take(&mut self.shows_avoided) || !(shown & self.avoided).is_empty()
    }

    /// Adds an item to the innermost block.
    fn emit(&mut self, item: NodeId) {
        self.items.push(item);
    }

    /// Whether a switch is enabled for this program.
    fn is_enabled(&self, switch: Switch) -> bool {
        self.enabled.contains(switch)
    }

    /// Records that the program uses a switch. Returns `None` if the switch is not enabled.
    fn try_use(&mut self, switch: Switch) -> Option<()> {
        self.is_enabled(switch).then(|| self.used.insert(switch))
    }

    /// Decides to use a switch with this chance in percent, provided that it is enabled.
    fn sometimes(&mut self, percent: usize, switch: Switch) -> bool {
        self.choices.chance(percent) && self.try_use(switch).is_some()
    }

    /// Whether the size budget or the random bytes have run out, so that the program should be finished.
    fn is_out_of_budget(&self) -> bool {
        self.budget == 0 || self.choices.remaining() == 0
    }

    fn next_number(&mut self) -> usize {
        self.numbers += 1;
        self.numbers
    }
}

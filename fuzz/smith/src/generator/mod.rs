//! The generator of valid programs.
//!
//! It works from the top down: asked for an expression of some [type](types), it draws one of the rules that
//! could give one. A rule that does not apply gives `None`, and whatever it had begun is undone. Three things
//! hold by construction, not by trying the program:
//!
//! - It is valid, because [`scope`] knows which names may be used where.
//! - It ends, because every call and every turn of a loop is paid for in [fuel](context).
//! - An error happens only where something catches it, because functions carry their effects in their types.

mod algebra;
mod blocks;
mod calls;
mod closures;
mod conditions;
mod containers;
mod context;
mod corners;
mod errors;
mod expressions;
mod faults;
mod fibers;
mod flaws;
mod functions;
mod interference;
mod invent;
mod library;
mod literals;
mod loops;
mod modules;
mod numbers;
mod order;
mod pipes;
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
use crate::dice::Dice;
use crate::nodes::Nodes;
use crate::{Config, Family, File, Program, Switch, Switches, layout, mods};

/// The calls and loop turns that a program may take, were every bound reached.
const FUEL: usize = 4000;

/// How often a choice draws another rule when one does not apply.
const ATTEMPTS: usize = 8;

/// A rule's weight, the switches that it needs, and what it makes.
type Rule<F> = (u8, &'static [Switch], F);

/// Makes an expression of a type.
type Expression = fn(&mut Gen<'_>, &Ty) -> Option<NodeId>;

/// Makes an item for the block under way. It may [emit](Gen::emit) others before it.
type Statement = fn(&mut Gen<'_>) -> Option<NodeId>;

/// A valid program.
pub(crate) fn program(config: &Config, dice: &mut Dice<'_>) -> Program {
    let mix = draw_mix(config, dice);
    let size = dice.pick(&[30, 45, 55, 75, 135]);
    let (mut program, _) = build(mix, size, None, dice);
    layout::restyle(&mut program, mix, dice);
    if mix.contains(Switch::Mods) && !program.is_large() {
        mods::add(&mut program, mix, dice);
    }
    program
}

/// A small program of everyday constructs, which is valid but for `flaw`, and the error that it causes. There
/// is no error if the program had no place for the flaw.
pub(crate) fn flawed(config: &Config, flaw: Option<Switch>, dice: &mut Dice<'_>) -> (Program, Option<Code>) {
    let mut mix = draw_mix(config, dice) & Switches::of(Family::Language);
    // Without the feature, a stage would be a second flaw.
    mix = mix - Switches::from_iter([Switch::Pipes, Switch::Modules]);
    mix = mix | (Switches::from_iter([Switch::Shadowing, Switch::Functions, Switch::Loops]) - config.avoid);
    let in_module = Switches::from_iter([Switch::Modules, Switch::FlawInModule]);
    if (dice.chance(20) || config.favour.contains(Switch::FlawInModule))
        && (in_module & config.avoid).is_empty()
    {
        mix = mix | in_module;
    }
    build(mix, dice.between(10, 60), flaw, dice)
}

/// A block that uses no variable from outside itself, and none of the builtins that are `taken`.
pub(crate) fn closed_block(
    config: &Config,
    b: Nodes<'_>,
    taken: &[Symbol],
    dice: &mut Dice<'_>,
) -> (NodeId, Switches) {
    let optional = Switches::from_iter([Switch::Pipes, Switch::Fibers, Switch::Modules]);
    let mix = (draw_mix(config, dice) & Switches::of(Family::Language)) - optional;
    let mut g = Gen::new(b, mix, dice.fork());
    for &name in taken {
        let index = g.declare(name, Ty::Opaque, Access::Unusable);
        g.variables[index].pinned = true;
    }
    g.budget = 12;
    let (block, _) = g.framed(top_level(), |g| blocks::statements(g, 2));
    dice.catch_up(&g.dice);
    (block, g.used)
}

/// The switches of one program (swarm testing). Some programs take few hazards, and so get past an
/// implementation's frequent bugs; some take many, and try how they combine.
pub(crate) fn draw_mix(config: &Config, dice: &mut Dice<'_>) -> Switches {
    let daring = dice.pick(&[5, 10, 10, 15]);
    let drawn = Switch::ALL.iter().copied().filter(|switch| match switch.family() {
        Family::Language => dice.chance(switch.percent().into()),
        Family::Hazard | Family::Size | Family::Layout => {
            dice.per_mille(usize::from(switch.percent()) * daring)
        }
        Family::Mutation | Family::Flaw => false,
    });
    (drawn.collect::<Switches>() | (config.favour - Switches::of(Family::Flaw))) - config.avoid
}

fn build(mix: Switches, size: usize, flaw: Option<Switch>, dice: &mut Dice<'_>) -> (Program, Option<Code>) {
    let tree = RefCell::default();
    let mut g = Gen::new(Nodes(&tree), mix, dice.fork());
    let in_module = g.has(Switch::FlawInModule);
    g.flaw = flaw.filter(|_| in_module);
    modules::define_all(&mut g, size / 4);
    g.flaw = flaw.filter(|_| !in_module);
    g.budget = if g.modules.is_empty() { size } else { size * 2 / 3 };
    let (root, _) = g.framed(top_level(), blocks::entry);
    dice.catch_up(&g.dice);
    if in_module {
        g.used.insert(Switch::FlawInModule);
    }
    let roots = g.modules.iter().map(|module| (module.path, module.root));
    let files = [(Program::ENTRY, root)].into_iter().chain(roots);
    let files = files.map(|(name, root)| File { name: name.into(), text: g.b.print(root) }).collect();
    (Program { files, used: g.used }, g.planted)
}

fn top_level() -> Frame {
    Frame { allowed: Effects::WRITES | Effects::RESUMES, fuel: FUEL, ..Frame::default() }
}

/// The state of one program's generation.
struct Gen<'a> {
    b: Nodes<'a>,
    dice: Dice<'a>,
    /// The switches that the program may use, and those that it has.
    mix: Switches,
    used: Switches,
    /// How many more expressions may be anything but a variable or a literal.
    budget: usize,
    /// How many blocks enclose the place being generated.
    nesting: usize,
    frame: Frame,
    variables: Vec<Variable>,
    /// The index of the innermost scope's first variable.
    scope_start: usize,
    /// The variables that were mentioned last.
    recent: [usize; 3],
    /// The items so far of all open blocks.
    items: Vec<NodeId>,
    modules: Vec<Module>,
    /// Whether the program has its one construct of a great size.
    is_large: bool,
    names: usize,
    numbers: usize,
    /// The flaw to plant, and once it is planted, its error.
    flaw: Option<Switch>,
    planted: Option<Code>,
}

impl<'a> Gen<'a> {
    fn new(b: Nodes<'a>, mix: Switches, dice: Dice<'a>) -> Gen<'a> {
        Gen {
            b,
            dice,
            mix,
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
            flaw: None,
            planted: None,
        }
    }

    /// Runs one of the rules that the mix allows, drawing again if it does not apply.
    fn choose<F: Copy, T>(
        &mut self,
        rules: &[Rule<F>],
        run: impl Fn(&mut Self, F) -> Option<T>,
    ) -> Option<T> {
        let mix = self.mix;
        let allowed = rules.iter().filter(|(_, needs, _)| needs.iter().all(|&switch| mix.contains(switch)));
        (0..ATTEMPTS).find_map(|_| {
            let &(_, needs, make) = self.dice.weighted(allowed.clone().map(|rule| (rule.0, rule)))?;
            self.attempt(|g| {
                needs.iter().for_each(|&switch| g.used.insert(switch));
                run(g, make)
            })
        })
    }

    /// Runs `make`, and undoes what it did if it gives up.
    fn attempt<T>(&mut self, make: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let (frame, variables, items) = (self.frame.clone(), self.variables.len(), self.items.len());
        let (used, planted) = (self.used, self.planted);
        let made = make(self);
        if made.is_none() {
            self.forget_from(variables);
            self.items.truncate(items);
            (self.frame, self.used, self.planted) = (frame, used, planted);
        }
        made
    }

    /// Adds an item to the innermost block.
    fn emit(&mut self, item: NodeId) {
        self.items.push(item);
    }

    /// Whether the mix has a switch.
    fn has(&self, switch: Switch) -> bool {
        self.mix.contains(switch)
    }

    /// Records the use of a switch, if the mix has it.
    fn uses(&mut self, switch: Switch) -> Option<()> {
        self.has(switch).then(|| self.used.insert(switch))
    }

    /// Whether to use a switch here.
    fn sometimes(&mut self, percent: usize, switch: Switch) -> bool {
        self.dice.chance(percent) && self.uses(switch).is_some()
    }

    /// Whether it is time to wind the program up.
    fn is_spent(&self) -> bool {
        self.budget == 0 || self.dice.remaining() == 0
    }

    fn next_number(&mut self) -> usize {
        self.numbers += 1;
        self.numbers
    }
}

//! Semantics-preserving mutations, which apply to any valid program, whether generated or not.

use std::cell::RefCell;

use lx_syntax::{Kind, NodeId, Symbol, Tree, is_name};

use crate::builder::TreeBuilder;
use crate::choice_source::ChoiceSource;
use crate::sites::{self, Site};
use crate::{Config, Family, Program, Switch, Switches, generator, layout};

/// Mutates some expressions in one file of a program.
pub(crate) fn program(
    config: &Config,
    original: &Program,
    choices: &mut ChoiceSource<'_>,
) -> Option<Program> {
    let is_source = |&index: &usize| index == 0 || original.files[index].name.ends_with(".lx");
    let mut candidates: Vec<_> = (0..original.files.len()).filter(is_source).collect();
    let trees: Vec<_> =
        original.files.iter().map(|file| sites::parsed(&file.text).map(|(_, parsed)| parsed)).collect();
    // A mod sees the text of every module.
    if original.manifest().is_some()
        || trees.iter().flatten().any(|parsed| may_read_error_stack(&parsed.tree))
    {
        return None;
    }
    choices.shuffle(&mut candidates);
    candidates.into_iter().find_map(|index| {
        let parsed = trees[index].as_ref()?;
        let (text, used) = file(config, parsed.tree.clone(), parsed.root, choices)?;
        let mut respelt = Program { used, ..Program::single(text) };
        layout::restyle(&mut respelt, generator::choose_switches(config, choices), config.avoid, choices);
        let mut mutant = Program { used: original.used | respelt.used, ..original.clone() };
        mutant.files[index].text = respelt.files.pop()?.text;
        Some(mutant)
    })
}

/// Whether a file may read the stack of a caught error, whose lines and functions any rewrite changes.
fn may_read_error_stack(tree: &Tree) -> bool {
    tree.nodes().iter().any(|node| match node.kind {
        Kind::Field { name, .. } | Kind::Str(name) => matches!(tree.bytes(name), b"line" | b"stack"),
        _ => false,
    })
}

fn file(
    config: &Config,
    tree: Tree,
    root: NodeId,
    choices: &mut ChoiceSource<'_>,
) -> Option<(Vec<u8>, Switches)> {
    let sites = sites::find(&tree, root);
    let mutations = Switches::of(Family::Mutation) - config.avoid;
    let (weights, mutations): (Vec<_>, Vec<_>) = mutations.iter().map(|it| (it.percent(), it)).unzip();
    let tree = RefCell::new(tree);
    let mut mutator = Mutator { b: TreeBuilder(&tree), config, choices, sites, used: Switches::NONE };
    let mut wanted = mutator.choices.between(1, 4 + mutator.sites.len().min(400) / 20);
    for _ in 0..20 * wanted {
        let site = mutator.choices.any(mutator.sites.iter().copied())?;
        let mutation = mutations[mutator.choices.weighted(&weights)?];
        if wanted > 0 && mutator.apply(mutation, site).is_some() {
            mutator.used.insert(mutation);
            wanted -= 1;
        }
    }
    (!mutator.used.is_empty()).then(|| (mutator.b.print(root), mutator.used))
}

struct Mutator<'a, 'd> {
    b: TreeBuilder<'a>,
    config: &'a Config,
    choices: &'a mut ChoiceSource<'d>,
    sites: Vec<Site>,
    used: Switches,
}

impl Mutator<'_, '_> {
    /// Mutates the node of a site in place, so that the node ids of the other sites stay valid.
    fn apply(&mut self, mutation: Switch, site: Site) -> Option<()> {
        let (b, kind) = (self.b, self.b.kind(site.node));
        let moved = b.add(kind.clone());
        let nodes = b.node_count();
        let replacement = match (mutation, self.choices.below(4)) {
            (Switch::DeadCode, _) => return self.dead_code(site),
            (Switch::WrapInBlock, 0) => b.either(b.boolean(true), moved, b.nil()),
            (Switch::WrapInBlock, 1) => b.or(b.nil(), moved),
            (Switch::WrapInBlock, _) => b.block([moved]),
            (Switch::WrapInFunction, 0) => {
                let name = self.fresh_name();
                b.call(b.closure(&[name], [b.name(name)]), [moved])
            }
            (Switch::WrapInFunction, _) => b.call(b.closure(&[], [moved]), []),
            (Switch::WrapInContainer, 0 | 1) => b.index(b.array([moved]), b.number(0)),
            (Switch::WrapInContainer, _) => b.field(b.map([(b.string("held"), moved)]), "held"),
            (Switch::NameLiteral, _) if kind.is_literal() => {
                let name = self.fresh_name();
                let declaration = b.declare(name, moved);
                self.check_since(nodes)?;
                b.insert(site.block, 0, declaration);
                b.name(name)
            }
            (Switch::SwapSugar, _) => self.other_sugar(kind)?,
            _ => return None,
        };
        self.check_since(nodes)?;
        b.replace(site.node, b.kind(replacement));
        self.sites.iter_mut().filter(|inner| inner.block == site.node).for_each(|inner| inner.block = moved);
        Some(())
    }

    /// Returns `None` if a node after the first `count` shows an avoided switch.
    fn check_since(&self, count: usize) -> Option<()> {
        (self.b.shown_since(count) & self.config.avoid).is_empty().then_some(())
    }

    /// Inserts generated, unreachable code before the block item that contains a site.
    fn dead_code(&mut self, site: Site) -> Option<()> {
        let b = self.b;
        let Kind::Block(items) = b.kind(site.block) else { return None };
        let position = items.iter().position(|&item| item == site.item)?;
        let (code, used) = generator::closed_block(self.config, b, &self.declared_names(), self.choices);
        let dead = match self.choices.below(4) {
            0 => b.and(b.boolean(false), code),
            1 => b.declare(self.fresh_name(), b.function(None, Vec::new(), code)),
            2 => b.for_in(false, Symbol::DISCARD, b.array([]), code),
            _ => b.branch(b.boolean(false), code, None),
        };
        (Switches::shown_under(&b.0.borrow(), dead) & self.config.avoid).is_empty().then_some(())?;
        self.used = self.used | used;
        b.insert(site.block, position, dead);
        Some(())
    }

    fn other_sugar(&self, kind: Kind) -> Option<NodeId> {
        let b = self.b;
        Some(match kind {
            Kind::Call { callee, args } => b.arrow(*args.first()?, callee, &args[1..]),
            Kind::Arrow { input, call } => {
                let Kind::Call { callee, args } = b.kind(call) else { return None };
                b.call(callee, [vec![input], args].concat())
            }
            Kind::Field { object, name } => b.index(object, b.add(Kind::Str(name))),
            Kind::Index { object, index } => match b.kind(index) {
                Kind::Str(name) if is_name(b.text(name).as_bytes()) => b.add(Kind::Field { object, name }),
                _ => return None,
            },
            _ => return None,
        })
    }

    /// Every name that the file declares anywhere. Any of them may shadow a builtin.
    fn declared_names(&self) -> Vec<Symbol> {
        let tree = self.b.0.borrow();
        let binders = tree
            .nodes()
            .iter()
            .filter_map(|node| if let Kind::Binder(name) = node.kind { Some(name) } else { None });
        let mut names: Vec<_> = binders.collect();
        names.sort_by_key(|name| name.index());
        names.dedup();
        names
    }

    /// A name that the file does not have.
    fn fresh_name(&self) -> Symbol {
        let known = self.b.0.borrow().symbol_count();
        let mut number = known;
        loop {
            let name = self.b.symbol(format!("named{number}"));
            if name.index() >= known {
                return name;
            }
            number += 1;
        }
    }
}

//! The queries that run the mods. Each step on each module is one query, so an edit to a module reruns the
//! mods on that module alone.

use std::sync::Arc;

use lx_compiler::Unit;
use lx_mods::Expansion;
use lx_syntax::Symbol;

use super::parse::{import_paths, parsed};
use crate::database::{Db, File, Query, Settings};
use crate::expansion_step::{Skips, Step};

/// The module after all mods have run, which is the input of the remaining passes and of the oracle.
pub(super) fn expanded(db: &dyn Db, file: File, settings: Settings) -> &Arc<Unit> {
    match settings.mods(db) {
        Some(_) => after_step(db, file, settings, Step::Rewrite, file.skips(db).clone()).unit(),
        None => parsed(db, file),
    }
}

/// The state of a module after `step`. The project must have mods.
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn after_step(db: &dyn Db, file: File, settings: Settings, step: Step, skips: Skips) -> Expansion {
    db.record_miss(Query::Mods, file);
    let Some(mods) = settings.mods(db) else { unreachable!("only a project with mods has their steps") };
    let after = |earlier| after_step(db, file, settings, earlier, skips.until(earlier));
    let resume = |earlier| after(earlier).clone().without(skips.mods());
    match step {
        Step::Collect => Expansion::new(parsed(db, file).clone(), mods).without(skips.mods()).collect(mods),
        Step::Generate(1) => resume(Step::Collect).generate(mods),
        Step::Generate(round) => resume(Step::Merge(round - 1)).generate(mods),
        Step::Merge(round) => resume(Step::Generate(round)).merge(mods),
        Step::Analyze => {
            let mut round = 1;
            while !after(Step::Generate(round)).is_at_fixpoint() {
                round += 1;
            }
            resume(Step::Generate(round)).analyze(mods)
        }
        Step::Rewrite => resume(Step::Analyze).rewrite(mods),
    }
}

/// The import paths of the module after the mods have run, since they may add and remove imports.
#[salsa::tracked(returns(ref))]
pub(crate) fn expanded_imports(db: &dyn Db, file: File, settings: Settings) -> Vec<(Symbol, Box<[u8]>)> {
    db.record_miss(Query::Imports, file);
    import_paths(expanded(db, file, settings))
}

/// Whether the module may store into a builtin namespace. If so, that affects the types in every other
/// module.
#[salsa::tracked(returns(copy))]
pub(crate) fn exposes_namespaces(db: &dyn Db, file: File, settings: Settings) -> bool {
    let unit = expanded(db, file, settings);
    lx_compiler::may_change_namespaces(unit.tree(), unit.root())
}

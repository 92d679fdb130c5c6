//! Each step of each module as a query, so that an edit to a module reruns the mods on that module alone.

use std::sync::Arc;

use lx_compiler::Unit;

use super::expansion::Expansion;
use crate::database::{self, Db, File, Query, Settings};

/// How far the mods have come with a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    Collect,
    /// Rounds count from 1. A module has another only if the last one gave something new.
    Generate(u16),
    Merge(u16),
    Analyze,
    Rewrite,
}

/// The tree of a module as the passes after `parse` get it, and the oracle.
pub(crate) fn expanded(db: &dyn Db, file: File, settings: Settings) -> &Arc<Unit> {
    match settings.mods(db) {
        Some(_) => &after_step(db, file, settings, Step::Rewrite).unit,
        None => database::parsed(db, file),
    }
}

/// A module after a step. The project must have mods.
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn after_step(db: &dyn Db, file: File, settings: Settings, step: Step) -> Expansion {
    db.note_miss(Query::Mods, file);
    let Some(mods) = settings.mods(db) else { unreachable!("only a project with mods has their steps") };
    let after = |step| after_step(db, file, settings, step);
    match step {
        Step::Collect => Expansion::collect(database::parsed(db, file).clone(), mods),
        Step::Generate(1) => after(Step::Collect).clone().generate(mods),
        Step::Generate(round) => after(Step::Merge(round - 1)).clone().generate(mods),
        Step::Merge(round) => after(Step::Generate(round)).clone().merge(mods),
        Step::Analyze => {
            let mut round = 1;
            while !after(Step::Generate(round)).is_settled() {
                round += 1;
            }
            after(Step::Generate(round)).clone().analyze(mods)
        }
        Step::Rewrite => after(Step::Analyze).clone().rewrite(mods),
    }
}

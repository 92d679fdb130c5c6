//! Runs one shard's share of a sweep.
//!
//! A table is never divided, since its failing checks are grouped by their neighbours in the table.

use anyhow::Result;
use lx_campaign::Shard;
use lx_conformance::FailureId;
use lx_sweep::{Grid, Level, Sweep, Table};
use rayon::prelude::*;

use super::results::{Finding, SweepResults, TableResults};
use crate::baselines::StoredFindings;
use crate::progress::Progress;
use crate::shard;

/// The tables of a run that fall to one shard.
pub(crate) struct SweepShare<'a> {
    shard: Shard,
    pub(super) grids: Vec<Grid<'a>>,
    /// The position of each grid among the tables of all shards.
    positions: Vec<usize>,
    /// The tables of all shards.
    tables: Vec<&'a Table>,
}

impl<'a> SweepShare<'a> {
    /// A share of those tables that a level covers.
    pub(crate) fn new(tables: &'a [Table], level: Level, shard: Shard) -> Result<SweepShare<'a>> {
        let tables: Vec<&Table> = tables.iter().filter(|table| table.is_in(level)).collect();
        let grids: Vec<_> = tables.par_iter().map(|table| Grid::new(table, level)).collect();
        let grids = grids.into_iter().collect::<Result<Vec<_>, _>>()?;
        let positions = shard::share_by_cost(shard, &Vec::from_iter(grids.iter().map(Grid::cost)));
        let own = grids.into_iter().enumerate().filter(|(position, _)| positions.contains(position));
        Ok(SweepShare { shard, grids: own.map(|(_, grid)| grid).collect(), positions, tables })
    }

    /// A digest of the tables of all shards.
    pub(crate) fn digest(&self) -> String {
        shard::digest(self.tables.iter().map(|table| table.id().to_le_bytes()))
    }

    /// This shard's share of the stored findings of sweeps. A finding goes with its table, so that it is not
    /// replayed if the table finds it again.
    pub(crate) fn stored_findings(&self, stored: &StoredFindings) -> StoredFindings {
        let prefixes: Vec<String> = self.tables.iter().map(|table| table.signature_prefix()).collect();
        let table_of = |id: &FailureId| prefixes.iter().position(|prefix| id.name().starts_with(prefix));
        let of_sweeps = stored.iter().filter(|(id, _)| id.is_of_sweep()).enumerate();
        let own = of_sweeps.filter(|(index, (id, _))| match table_of(id) {
            Some(position) => self.positions.contains(&position),
            None => self.shard.takes(*index),
        });
        own.map(|(_, (id, program))| (id.clone(), program.clone())).collect()
    }

    pub(crate) fn run(&self, sweep: &Sweep) -> Result<SweepResults> {
        let progress = Progress::new(self.grids.iter().map(Grid::checks).sum(), "checks of the sweep");
        let mut found = sweep.run(&self.grids, &|checks| progress.bar.inc(checks as u64))?;
        let mut results = SweepResults::default();
        for (&position, (name, tally)) in self.positions.iter().zip(found.tables) {
            let findings = found.findings.extract_if(.., |it| it.table == name);
            let findings = findings.map(Finding::new).collect::<Result<_>>()?;
            results.0.insert(position, TableResults { name, tally, findings });
        }
        Ok(results)
    }
}

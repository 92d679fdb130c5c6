//! Finds out which passes a target has.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use lx_case::judge::Observation;
use lx_case::{ExitStatus, Flag, Run};

use super::command::Setup;
use super::configuration::Configuration;
use super::file::TargetFile;
use super::{Target, TargetError};

/// A program that goes through every pass.
const VALID: &str = "println(1)\n";

/// The pass list of each configuration and flags that a target has been asked for.
pub(super) type PassLists = Mutex<HashMap<(Configuration, Vec<Flag>), Option<Vec<String>>>>;

impl Target {
    /// The passes that a valid program goes through under `setup`, from `plan` or else from `inspect`.
    pub(super) fn pass_list(&self, setup: Setup<'_>) -> Result<Option<Vec<String>>, TargetError> {
        let lists = || self.pass_lists.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (setup.configuration.clone(), setup.flags.to_vec());
        if let Some(passes) = lists().get(&key) {
            return Ok(passes.clone());
        }
        let (project, setup) = (self.project_of(VALID), Setup { stop_after: None, ..setup });
        // A command that crashes or hangs may answer the next time, so the lack of a list is then not kept.
        let mut was_cut_off = false;
        let mut ask = |command| {
            let (run, _) = self.run_tool(command, &project, setup)?;
            was_cut_off |= run.outcome().is_none();
            Ok::<_, TargetError>(run)
        };
        let mut passes = None;
        if let Some(plan) = &self.file.plan {
            passes = self.file.read_plan(&ask(plan)?);
        }
        if let (None, Some(inspect)) = (&passes, &self.file.inspect) {
            let observation = serde_json::from_slice::<Observation>(&ask(inspect)?.stdout);
            passes = observation.ok().and_then(|it| it.pass_order);
        }
        if passes.is_some() || !was_cut_off {
            lists().insert(key, passes.clone());
        }
        Ok(passes)
    }
}

impl TargetFile {
    /// The passes that a run of `plan` lists, unless it failed or lists none.
    pub(super) fn read_plan(&self, run: &Run) -> Option<Vec<String>> {
        let text = String::from_utf8_lossy(&run.stdout);
        let found = self.patterns.pass.as_ref()?.0.captures_iter(&text);
        let passes: Vec<String> = found.filter_map(|it| Some(it.name("pass")?.as_str().to_owned())).collect();
        (run.ending == ExitStatus::Exited(0) && !passes.is_empty()).then_some(passes)
    }
}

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
        let passes = self.ask_for_passes(setup)?;
        lists().insert(key, passes.clone());
        Ok(passes)
    }

    fn ask_for_passes(&self, setup: Setup<'_>) -> Result<Option<Vec<String>>, TargetError> {
        let (project, setup) = (self.project_of(VALID), Setup { stop_after: None, ..setup });
        if let Some(plan) = &self.file.plan
            && let Some(passes) = self.file.read_plan(&self.run_tool(plan, &project, setup)?.0)
        {
            return Ok(Some(passes));
        }
        let Some(inspect) = &self.file.inspect else { return Ok(None) };
        let (run, _) = self.run_tool(inspect, &project, setup)?;
        Ok(serde_json::from_slice::<Observation>(&run.stdout).ok().and_then(|it| it.pass_order))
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

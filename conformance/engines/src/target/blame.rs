//! Finds the optional passes that a failure needs, by switching them off, as LLVM's opt-bisect does.

use std::cmp::Reverse;

use lx_case::{Engine, Project, Run};

use super::command::Setup;
use super::configuration::Configuration;
use super::{Target, TargetError};

/// With more optional passes than this, pairs of them are not tried one by one.
const MOST_FOR_PAIRS: usize = 6;

impl Target {
    /// The smallest set of optional passes that, switched off, give a run on `engine` for which `is_right`
    /// holds. It is empty if there is none.
    pub fn blame(
        &self,
        engine: &Engine,
        project: &Project,
        is_right: impl Fn(Run) -> bool,
    ) -> Result<Vec<String>, TargetError> {
        let Some(failing) = self.configuration_of(engine) else { return Ok(Vec::new()) };
        self.smallest_cure(&failing, |configuration| {
            Ok(is_right(self.run_once(project, Setup::of(configuration))?))
        })
    }

    /// Tries each pass, then each pair, then all passes, which it puts back one by one while the cure holds.
    pub(super) fn smallest_cure(
        &self,
        failing: &Configuration,
        mut cures: impl FnMut(&Configuration) -> Result<bool, TargetError>,
    ) -> Result<Vec<String>, TargetError> {
        let passes = &self.file.optional_passes;
        let mut suspects: Vec<usize> =
            (0..passes.len()).filter(|it| !failing.disabled.contains(it)).collect();
        // Switching a pass off may switch off those that depend on it. Such a pass has more options, or is
        // listed earlier, and is blamed only if its dependants are not enough.
        suspects.sort_by_key(|&pass| (passes[pass].1.len(), Reverse(pass)));
        let names = |mut set: Vec<usize>| {
            set.sort_unstable();
            set.into_iter().map(|pass| passes[pass].0.clone()).collect()
        };
        let mut cured_without = |set: &[usize]| cures(&failing.without(set.iter().copied()));

        let paired = if suspects.len() <= MOST_FOR_PAIRS { &suspects[..] } else { &[] };
        let pairs =
            paired.iter().enumerate().flat_map(|(at, &b)| paired[..at].iter().map(move |&a| vec![a, b]));
        for set in suspects.iter().map(|&pass| vec![pass]).chain(pairs) {
            if cured_without(&set)? {
                return Ok(names(set));
            }
        }
        if suspects.len() <= 2 || !cured_without(&suspects)? {
            return Ok(Vec::new());
        }
        for index in (0..suspects.len()).rev() {
            let fewer = [&suspects[..index], &suspects[index + 1..]].concat();
            if fewer.len() > 1 && cured_without(&fewer)? {
                suspects = fewer;
            }
        }
        Ok(names(suspects))
    }
}

//! The findings that are known before a campaign starts, from a baseline or from earlier campaigns.

use std::collections::{BTreeMap, BTreeSet};

use lx_case::{Case, Run};
use lx_engines::{Target, TargetError};
use lx_smith::{Program, Switches};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::executor::Patience;
use crate::project::to_program;
use crate::{Executor, Failure, Origin, Results, Signature, Source, Verdict};

/// Collects known findings for [`Campaign::steer_by`](crate::Campaign::steer_by).
#[derive(Clone, Debug, Default)]
pub struct KnownFindings {
    pub(crate) prior: Prior,
    /// The reduced programs that a baseline stores.
    programs: BTreeMap<Signature, Program>,
}

/// What a campaign knew at its start. It is saved with the campaign, so that a resumed run steers alike.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Prior {
    /// The groups, each with one example that still fails, or with none if only its signature is known.
    pub(crate) results: Results,
    /// The groups that come from earlier campaigns, and not only from a baseline.
    pub(crate) found_earlier: BTreeSet<Signature>,
}

impl KnownFindings {
    /// Adds a finding that a baseline lists, with the case that it stores for it, if any.
    pub fn add_listed(&mut self, signature: &str, case: Option<&Case>) {
        let signature = Signature::named(signature);
        self.programs.extend(case.map(|case| (signature.clone(), to_program(&case.project()))));
        self.prior.results.groups.entry(signature).or_default();
    }

    /// Runs the reduced programs again, and keeps the groups that still fail or that have no program. Also
    /// returns the signatures of the others, whose bugs are fixed.
    pub(crate) fn confirm(self, executor: &Executor) -> Result<(Prior, Vec<Signature>), TargetError> {
        let KnownFindings { mut prior, programs } = self;
        let fixed = prior.results.groups.par_iter_mut().map(|(signature, group)| {
            let examples = group.examples.drain(..).map(|example| example.files.program());
            let reduced: Vec<Program> = examples.chain(programs.get(signature).cloned()).collect();
            for program in &reduced {
                let Some(failure) = any_failure(executor, program)? else { continue };
                // A campaign that shows this example gives it the origin of a program of its own.
                let origin = Origin { source: Source::Generated, index: 0, avoid: Switches::NONE };
                let blame = executor.blame(program, &failure)?;
                group.symptoms.insert(failure.symptom(&blame));
                group.examples.push(executor.example(origin, signature, program, &failure, blame)?);
                return Ok(None);
            }
            Ok((!reduced.is_empty()).then(|| signature.clone()))
        });
        let fixed: Vec<Signature> =
            fixed.filter_map(Result::transpose).collect::<Result<_, TargetError>>()?;
        prior.results.groups.retain(|signature, _| !fixed.contains(signature));
        prior.found_earlier.retain(|signature| !fixed.contains(signature));
        Ok((prior, fixed))
    }
}

/// Tries the target's usual engine first, since most findings fail there.
fn any_failure(executor: &Executor, program: &Program) -> Result<Option<Failure>, TargetError> {
    for count in [1, usize::MAX] {
        let engines = |target: &Target, _: &Run| target.engines().into_iter().take(count).collect();
        if let Verdict::Fails(failure) = executor.check_on(program, Patience::Short, engines)?.verdict {
            return Ok(Some(*failure));
        }
    }
    Ok(None)
}

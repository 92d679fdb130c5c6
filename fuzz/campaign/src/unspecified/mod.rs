//! Recognises programs on which a target is allowed to differ from the oracle.
//!
//! The oracle reports the unspecified behaviour that a program meets as it runs. This module finds the rest,
//! which can only be seen in the source text.

mod optional;
mod size;
mod syntax;
mod system;

use lx_case::{Agreement, Comparison, Difference, ExitStatus, FailureKind, Feature, Project, Run};

use self::optional::TargetDifference;
pub(crate) use self::size::{SizeLimit, exceeded_limits};
use crate::project::to_program;

/// Removes the differences that a target is allowed to have, and makes the comparison inconclusive if none is
/// left. A target may differ on a program that uses unspecified syntax or scoping, or the parts of the system
/// library that the reference only simulates. It may also reject an oversized program, and differ in what
/// only an optional feature that it lacks prescribes. It may never crash.
pub fn filter_unspecified(project: &Project, comparison: &mut Comparison) {
    let Agreement::Differ(differences) = &mut comparison.agreement else { return };
    let program = to_program(project);
    let unspecified =
        syntax::find_unspecified(&program).map(|what| format!("it relies on unspecified behaviour: {what}"));
    let uses_system =
        || project.features().contains(Feature::System) && system::may_depend_on_system(&program);
    let reason = unspecified.or_else(|| {
        uses_system().then(|| "it uses the system library, which the reference only simulates".into())
    });
    let is_large = !exceeded_limits(&program).is_empty();
    let is_rejection = |difference: &Difference| {
        let rejects = |run: &Run| matches!(run.ending, ExitStatus::Rejected(_));
        comparison.runs.iter().any(|(engine, run)| *engine == difference.engine && rejects(run))
    };
    let missing_feature = |Difference { engine, kind }: &Difference| {
        let (_, oracle) = comparison.runs.first()?;
        let (_, target) = comparison.runs.iter().find(|(it, _)| it == engine)?;
        TargetDifference { project, program: &program, oracle, target, kind: *kind }.missing_feature()
    };
    let mut needed = None;
    differences.retain(|difference| match difference.kind {
        _ if difference.engine.is_reference() => true,
        FailureKind::Crash | FailureKind::Signal => true,
        _ if is_large && is_rejection(difference) => false,
        _ => reason.is_none() && missing_feature(difference).inspect(|&it| needed = Some(it)).is_none(),
    });
    if differences.is_empty() {
        let reason = reason.or(needed.map(|feature| format!("it needs the feature {feature}")));
        let large = || "it is beyond everyday sizes, where a compile error is a legal answer".to_owned();
        comparison.agreement = Agreement::Inconclusive(reason.unwrap_or_else(large));
    }
}

//! Gathers what the text commands `plan`, `ast` and `check` show of a target's passes, where `inspect` has
//! not.

use lx_case::format::ExpectedOrder;
use lx_case::judge::{Evidence, Observation, Step};
use lx_case::{Case, ExitStatus, FailureKind, Flag, Outcome};
use lx_syntax::Code;

use super::argument::Argument;
use super::command::Setup;
use super::file::CommandKey;
use super::observation::observation;
use super::{Target, TargetError};

const KIND: FailureKind = FailureKind::WrongInsides;

impl Target {
    /// `inspect`, unless it cannot be given the pass that the case stops after.
    pub(super) fn inspect_for(&self, case: &Case) -> Option<&[Argument]> {
        self.available(CommandKey::Inspect)
            .filter(|_| case.stop_after.is_none() || self.file.stop_after.is_some())
    }

    /// Whether the case expects something that `inspect` prints, and that the text commands do not show.
    pub(super) fn needs_inspect_for(&self, case: &Case) -> bool {
        let mut rest = case.expect.clone();
        let has_ast = self.available(CommandKey::Ast).is_some();
        if self.plan_for(case).is_some() {
            (rest.passes, rest.pass_order) = (None, None);
        }
        rest.failed_pass.take_if(|_| has_ast);
        rest.no_warnings_on.take_if(|_| self.check_for(case).is_some());
        rest.needs_inspect() || case.stop_after.is_some() && !has_ast
    }

    /// Whether `ast` works, and the pattern `node` has all of these groups.
    pub(super) fn lists_nodes_with(&self, groups: &[&str]) -> bool {
        let pattern = self.available(CommandKey::Ast).and(self.file.patterns.node.as_ref());
        pattern.is_some_and(|pattern| groups.iter().all(|group| pattern.has_group(group)))
    }

    /// A pass that the case is about, and that the target is known not to have.
    pub(super) fn missing_pass<'c>(
        &self,
        case: &'c Case,
        setup: Setup<'_>,
    ) -> Result<Option<&'c String>, TargetError> {
        let expect = &case.expect;
        let named: Vec<&String> = [
            case.stop_after.as_ref(),
            expect.failed_pass.as_ref().filter(|it| *it != "none"),
            expect.pass_order.as_ref().and_then(|it| it.last.as_ref()),
            expect.nodes.as_ref().and_then(|it| Some(&it.unchanged.as_ref()?.by)),
        ]
        .into_iter()
        .flatten()
        .collect();
        // A case that expects the pipeline to be refused names a missing pass on purpose.
        let expects_refusal = expect.failed_pass.as_deref() == Some("validate")
            || expect.diagnostics.iter().flatten().any(|it| it.code == Code::UnmetRequirement);
        if named.is_empty() || expects_refusal {
            return Ok(None);
        }
        Ok(self.pass_list(setup)?.and_then(|passes| named.into_iter().find(|it| !passes.contains(it))))
    }

    /// Adds whatever the case expects of passes, trees and warnings that `evidence` does not show yet.
    pub(super) fn gather_passes(
        &self,
        step: Step<'_>,
        setup: Setup<'_>,
        evidence: &mut Evidence,
    ) -> Result<(), TargetError> {
        let Step { case, expect, .. } = step;
        let lacks =
            |shows: fn(&Observation) -> bool| !evidence.observations.iter().flat_map(|(_, it)| it).any(shows);
        let wants_plan =
            (expect.passes.is_some() || expect.pass_order.is_some()) && lacks(|it| it.pass_order.is_some());
        let wants_failed_pass = expect.failed_pass.is_some() && lacks(|it| it.failed_pass.is_some());
        let wants_warnings = expect.no_warnings_on.is_some() && lacks(|it| it.diagnostics.is_some());

        if wants_plan {
            self.gather_plan(step, setup, evidence)?;
        }
        if expect.pass_order.as_ref().is_some_and(holds_in_every_configuration)
            && expect.passes.is_none()
            && !case.is_pinned()
        {
            self.gather_other_plans(setup, evidence)?;
        }
        if case.stop_after.is_some() && self.inspect_for(case).is_none() {
            self.gather_stop(step, setup, evidence)?;
        }
        if wants_failed_pass || expect.nodes.is_some() || expect.bindings.is_some() {
            self.gather_trees(step, setup, wants_failed_pass, evidence)?;
        }
        if wants_warnings {
            self.gather_warnings(step, setup, evidence)?;
        }
        Ok(())
    }

    /// `plan`, if the case's program goes through every pass: a plan does not show where a compiler stops.
    fn plan_for(&self, case: &Case) -> Option<&[Argument]> {
        self.available(CommandKey::Plan).filter(|_| runs_every_pass(case))
    }

    /// `check`, if its warnings can be read, and the case's program goes through every pass.
    fn check_for(&self, case: &Case) -> Option<&[Argument]> {
        let is_readable = self.file.patterns.warning.is_some() && self.file.patterns.diagnostic.is_some();
        self.available(CommandKey::Check).filter(|_| is_readable && runs_every_pass(case))
    }

    fn gather_plan(
        &self,
        step: Step<'_>,
        setup: Setup<'_>,
        evidence: &mut Evidence,
    ) -> Result<(), TargetError> {
        let Some(plan) = self.plan_for(step.case) else { return Ok(()) };
        let (run, _) = self.run_tool(plan, step.project, setup)?;
        let observed = observation(&run, "plan", KIND, || {
            Ok(of_passes(self.file.read_plan(&run).ok_or("the pattern `pass` finds no pass")?))
        });
        evidence.observations.push((self.engine(setup.configuration), observed));
        Ok(())
    }

    /// Adds the passes of each other profile, and of each configuration without an optional pass.
    fn gather_other_plans(&self, setup: Setup<'_>, evidence: &mut Evidence) -> Result<(), TargetError> {
        for configuration in self.run_configurations().filter(|it| it != setup.configuration) {
            let passes = self.pass_list(Setup::of(&configuration))?;
            evidence.observations.extend(passes.map(|it| (self.engine(&configuration), Ok(of_passes(it)))));
        }
        Ok(())
    }

    /// Adds a run that shows whether the passes up to the case's `stop_after` accept the program.
    fn gather_stop(
        &self,
        step: Step<'_>,
        setup: Setup<'_>,
        evidence: &mut Evidence,
    ) -> Result<(), TargetError> {
        let Some(ast) = self.available(CommandKey::Ast) else { return Ok(()) };
        let (mut run, _) = self.run_tool(ast, step.project, setup)?;
        run.stdout.clear();
        run.observability.execution = false;
        // A command for debugging need not report errors in the form that users see.
        run.observability.diagnostics &= run.ending != ExitStatus::Rejected(Vec::new());
        evidence.runs.push((self.engine(setup.configuration), run));
        Ok(())
    }

    /// Stops after each pass in turn. The first after which the program is rejected is the failed pass.
    fn gather_trees(
        &self,
        step: Step<'_>,
        setup: Setup<'_>,
        wants_failed_pass: bool,
        evidence: &mut Evidence,
    ) -> Result<(), TargetError> {
        let Step { case, project, expect, .. } = step;
        let Some(ast) = self.available(CommandKey::Ast) else { return Ok(()) };
        let Some(mut passes) = self.pass_list(setup)? else { return Ok(()) };
        if let Some(last) = passes.iter().position(|it| Some(it) == case.stop_after.as_ref()) {
            passes.truncate(last + 1);
        }
        let mut add = |observed| evidence.observations.push((self.engine(setup.configuration), observed));
        let (mut trees, mut failed_pass) = (Vec::new(), None);
        for pass in &passes {
            let (mut run, _) = self.run_tool(ast, project, Setup { stop_after: Some(pass), ..setup })?;
            if matches!(run.ending, ExitStatus::Rejected(_)) && expect.outcome() == Outcome::CompileError {
                failed_pass.get_or_insert_with(|| pass.clone());
                if !case.flags.contains(&Flag::KeepGoing) || self.file.read_listing(&run.stdout).is_none() {
                    break;
                }
                // What it has printed is the recovered tree.
                run.ending = ExitStatus::Exited(0);
            }
            let observed = observation(&run, "ast", KIND, || {
                let listing =
                    self.file.read_listing(&run.stdout).ok_or("the pattern `node` finds no node")?;
                let mut observation = Observation::default();
                observation.bindings =
                    expect.bindings.as_ref().and_then(|it| listing.bindings(it, project.source()));
                trees.push(listing.into_nodes(pass));
                Ok(observation)
            });
            let is_broken = observed.is_err();
            add(observed);
            if is_broken {
                return Ok(());
            }
        }
        let mut observation = Observation::default();
        observation.failed_pass = wants_failed_pass.then_some(failed_pass);
        observation.nodes = Some(trees).filter(|it| !it.is_empty());
        add(Ok(observation));
        Ok(())
    }

    fn gather_warnings(
        &self,
        step: Step<'_>,
        setup: Setup<'_>,
        evidence: &mut Evidence,
    ) -> Result<(), TargetError> {
        let Some(check) = self.check_for(step.case) else { return Ok(()) };
        let run = self.file.read_check(self.run_tool(check, step.project, setup)?.0, step.project);
        let observed = observation(&run, "check", KIND, || {
            let mut observation = Observation::default();
            observation.warnings = Some(self.file.read_warnings(&String::from_utf8_lossy(&run.stderr)));
            Ok(observation)
        });
        evidence.observations.push((self.engine(setup.configuration), observed));
        Ok(())
    }
}

fn runs_every_pass(case: &Case) -> bool {
    case.stop_after.is_none() && case.expect.outcome() != Outcome::CompileError
}

/// Which passes are absent or last depends on the configuration, and their relative order does not.
fn holds_in_every_configuration(order: &ExpectedOrder) -> bool {
    order.absent.is_empty() && order.last.is_none()
}

fn of_passes(passes: Vec<String>) -> Observation {
    let mut observation = Observation::default();
    observation.pass_order = Some(passes);
    observation
}

//! Gathers what the reference shows of a case.

use std::convert::Infallible;

use lx_case::format::Expect;
use lx_case::judge::{CheckedAndCompiled, Evidence, Step, judge};
use lx_case::{Case, Dialect, Engine, Flag, Verdict};
use lx_compiler::{Options, Pipeline, Profile};
use lx_host::Goal;

use super::compiler::{Compiler, catch_panic, configurations};
use super::executor::Executor;
use super::session::Session;
use super::{Reference, editor, observe, test_passes};

impl Reference {
    /// Runs a case on every engine, or on the one configuration that it pins.
    pub fn judge(&self, case: &Case) -> Verdict {
        let project = case.project();
        let mut session = Session::new(self, &project, self.pipeline_for(case));
        let Ok(verdict) = judge(case, project, |step| {
            step.edit.inspect(|edit| session.edit(edit));
            Ok::<_, Infallible>(self.gather(step, &mut session.compiler))
        });
        verdict
    }

    fn gather(&self, step: Step<'_>, incremental: &mut Compiler<'_>) -> Evidence {
        let Step { case, project, expect, .. } = step;
        let (mut evidence, mut executor) = (Evidence::default(), Executor::new(self, project));
        if project.is_object() {
            evidence.runs.push((Engine::Object, executor.run_object(project.source())));
            evidence.observations.push((Engine::Object, Ok(observe::object(project.source()))));
            return evidence;
        }
        let mut compiler = Compiler::new(self, project, self.pipeline_for(case));
        if !case.is_pinned() {
            evidence.oracle = Some(executor.oracle(&mut compiler));
        }

        if case.is_pinned() || !case.edits.is_empty() || expect.says.is_some() || observe::is_needed(expect) {
            let engine = Engine::Vm(case.profile.unwrap_or_default());
            let compiled = incremental.compile(options(case));
            if case.stop_after.is_none() || compiled.is_err() {
                evidence.runs.push((engine.clone(), executor.run(&compiled)));
            }
            if let Ok(compiled) = &compiled {
                let messages =
                    expect.says.as_ref().and_then(|_| catch_panic(|| executor.messages(compiled)).ok());
                evidence.messages.extend(messages.map(|text| (engine.clone(), text)));
                let observe = || observe::internals(self, expect, compiled, &mut compiler, options(case));
                evidence.observations.push((engine, observe::guarded("internals", observe)));
            }
        }
        if let Some(questions) = &expect.editor {
            let ask = || editor::answer(self, questions, &case.project(), incremental);
            evidence.observations.push((Engine::Vm(Profile::Tooling), observe::guarded("editor", ask)));
        }
        if !case.is_pinned() {
            run_every_engine(step, &executor, &mut compiler, &mut evidence);
        }
        evidence
    }

    /// The reference's passes, and those that the case adds.
    fn pipeline_for(&self, case: &Case) -> Pipeline {
        let added = case.add_passes.iter();
        added.fold(self.pipeline(), |pipeline, it| {
            pipeline.with_pass_after(&it.after, test_passes::pass(it.pass))
        })
    }
}

/// Adds the run of every engine but the oracle, and the diagnostics of a check.
fn run_every_engine(
    step: Step<'_>,
    executor: &Executor<'_>,
    compiler: &mut Compiler<'_>,
    evidence: &mut Evidence,
) {
    let Expect { warnings, notes, lints, advice, .. } = step.expect;
    let is_observed = [warnings, notes, lints].iter().any(|it| it.is_some()) || advice.is_some();
    evidence.runs.extend(executor.run_configurations(compiler, configurations(), |engine, build| {
        evidence.observations.extend(is_observed.then(|| (engine.clone(), Ok(observe::diagnostics(build)))));
    }));

    let mut diagnostics_of = |goal| {
        let compiled = compiler.build(Options::default(), goal).ok()?;
        observe::diagnostics(&compiled.build).diagnostics
    };
    let (compiled, checked) = (diagnostics_of(Goal::Compile), diagnostics_of(Goal::Check));
    let engine = Engine::Vm(Profile::Default);
    evidence.check = compiled.map(|compiled| CheckedAndCompiled {
        engine,
        checked: checked.unwrap_or_default(),
        compiled,
    });

    if step.case.needed_dialect().is_none() {
        let mut options = Options::default();
        options.dialect = Dialect::Compat;
        evidence.runs.push((Engine::Compat, executor.run(&compiler.compile(options))));
    }
}

/// The options under which a case's internals are observed.
fn options(case: &Case) -> Options {
    let mut options = Options::from(case.profile.unwrap_or(Profile::Default));
    options.stop_after = case.stop_after.clone();
    for flag in &case.flags {
        match flag {
            Flag::NoAnf => options.anf = false,
            Flag::NoAnfInline => options.anf_inline = false,
            Flag::NoTypecheck => options.typecheck = false,
            Flag::KeepGoing => options.keep_going = true,
            Flag::ValidatePasses => options.validate_passes = true,
        }
    }
    options
}

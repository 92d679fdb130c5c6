//! The verdict of one case on the reference.

use std::mem;

use lx_compiler::{Options, Profile};
use lx_host::Goal;
use lx_runtime::Resource;

use super::Reference;
use super::bench::{Bench, Oracle};
use super::session::Session;
use crate::case::Expect;
use crate::judge::{Findings, Mismatch, Observation, check_run};
use crate::{Case, Dialect, Ending, Engine, FailureKind, Flag, Outcome, Project, Run, Verdict};

impl Reference {
    /// Runs a case on every engine, or on the one that it pins.
    pub fn judge(&self, case: &Case) -> Verdict {
        let mut trial = Trial { reference: self, case, findings: Findings::new(case), doubt: None };
        let mut project = case.project();
        // Only the builds that the case speaks of go through this, so it recomputes only what an edit calls for.
        let mut session = Session::new(case.pipeline(self.pipeline()), &project);
        trial.step(&project, &case.expect, &mut session);
        for (edit, number) in case.edits.iter().zip(1..) {
            edit.apply(&mut project);
            session.edit(edit, self);
            trial.findings.edit = Some(number);
            trial.step(&project, &edit.expect, &mut session);
        }
        match trial.doubt {
            Some(reason) if !trial.findings.has_failed() => Verdict::Inconclusive(reason),
            _ => trial.findings.verdict(),
        }
    }
}

struct Trial<'a> {
    reference: &'a Reference,
    case: &'a Case,
    findings: Findings<'a>,
    /// Why the case can show nothing but a crash.
    doubt: Option<String>,
}

impl Trial<'_> {
    fn step(&mut self, project: &Project, expect: &Expect, session: &mut Session) {
        let case = self.case;
        let mut bench = Bench::new(self.reference, project, case.pipeline(self.reference.pipeline()));
        if expect.unspecified.is_some() && (case.is_pinned() || project.is_object()) {
            self.findings.cannot_show("what the oracle finds, in a case that it does not run");
        }
        if project.is_object() {
            self.findings.cannot_show(
                (expect.needs_source() || expect.editor.is_some()).then_some("the source of an object"),
            );
            let run = bench.run_bytes(project.source());
            self.hold(Engine::Object, &run, expect, project, None);
            return Observation::of_object(project.source()).check(
                expect,
                project,
                false,
                &Engine::Object,
                &mut self.findings,
            );
        }
        let standard = if case.is_pinned() { None } else { self.consult_oracle(&mut bench, expect) };

        if case.is_pinned() || expect.has_insides() || !case.edits.is_empty() {
            let engine = Engine::Vm(case.profile.unwrap_or_default());
            let files = mem::replace(&mut bench.files, session.seen.in_memory());
            mem::swap(&mut bench.workspace, &mut session.workspace);
            let compiled = bench.compile(case.options());
            mem::swap(&mut bench.workspace, &mut session.workspace);
            bench.files = files;
            if case.stop_after.is_none() || compiled.is_err() {
                self.hold(engine.clone(), &bench.run(&compiled), expect, project, standard.as_ref());
            }
            if let Ok(compiled) = &compiled {
                bench.look_inside(compiled, case, expect, &engine, &mut self.findings);
            }
        }
        for question in expect.editor.iter().flatten() {
            let crashed = |crash| vec![Mismatch::new(FailureKind::Crash, "editor", "an answer", crash)];
            for mismatch in bench.guarded(|_| session.ask(question)).unwrap_or_else(crashed) {
                self.findings.fail(Engine::Vm(Profile::Tooling), mismatch, &[]);
            }
        }
        if case.is_pinned() {
            return;
        }

        let remarks =
            Expect { warnings: expect.warnings.clone(), notes: expect.notes.clone(), ..Expect::default() };
        bench.run_compilers(|engine, build, run| {
            if let Some(build) = build.filter(|_| remarks != Expect::default()) {
                Observation::of_build(build).check(&remarks, project, false, &engine, &mut self.findings);
            }
            self.hold(engine, &run, expect, project, standard.as_ref());
        });
        self.hold_check(&mut bench, expect);
        if case.needed_dialect().is_none() {
            let mut options = Options::default();
            options.dialect = Dialect::Compat;
            let compiled = bench.compile(options);
            self.hold(Engine::Compat, &bench.run(&compiled), expect, project, standard.as_ref());
        }
    }

    /// Whatever a case expects, it also tests `phase.check.same`: a check gives the diagnostics that the case
    /// expects, and those that compiling gives. Both builds reuse what the engines made.
    fn hold_check(&mut self, bench: &mut Bench<'_>, expect: &Expect) {
        let engine = Engine::Vm(Profile::Default);
        let [Ok(compiled), Ok(checked)] =
            [Goal::Compile, Goal::Check].map(|goal| bench.build(Options::default(), goal))
        else {
            return;
        };
        let (compiled, checked) = (compiled.build, checked.build);
        if checked.diagnostics() != compiled.diagnostics() {
            let outcome = (expect.outcome() == Outcome::CompileError).then_some(Outcome::CompileError);
            let Expect { diagnostics, warnings, notes, .. } = expect.clone();
            let expected = Expect { outcome, diagnostics, warnings, notes, ..Expect::default() };
            Observation::of_build(&checked).check(
                &expected,
                bench.project,
                true,
                &engine,
                &mut self.findings,
            );

            let (kind, subject) =
                (FailureKind::WrongError, "diagnostics of a check, against those of compiling");
            let mismatch = Mismatch::of_lists(kind, subject, compiled.diagnostics(), checked.diagnostics());
            self.findings.fail(engine, mismatch.differential(), &[]);
        }
    }

    /// Judges the oracle, and gives its run if the other engines can be held against it.
    fn consult_oracle(&mut self, bench: &mut Bench<'_>, expect: &Expect) -> Option<Run> {
        let project = bench.project;
        let oracle = bench.oracle();
        if let Some(wanted) = expect.unspecified.filter(|&wanted| wanted != oracle.reliance().is_some()) {
            let found = oracle.reliance().unwrap_or("false");
            let mismatch = Mismatch::new(FailureKind::WrongInsides, "unspecified", wanted, found);
            self.findings.fail(Engine::Oracle, mismatch, &[]);
        }
        let Oracle { usual, contrary } = oracle;
        let holds = |run: &Run| check_run(expect, project, run).is_none();
        let relies_on = |what| Some(format!("it relies on unspecified behaviour: {what}"));
        // A case may touch what is unspecified, so long as what it expects does not depend on it.
        let doubt = match (&usual.ending, usual.unspecified) {
            (Ending::Exhausted(resource), _) => Some(format!("the oracle ran out of {resource}")),
            _ if contrary.is_some_and(|contrary| holds(&contrary) != holds(&usual)) => {
                relies_on(Oracle::CHOICES)
            }
            (_, Some(what)) if !holds(&usual) => relies_on(what),
            _ => None,
        };
        self.doubt = self.doubt.take().or(doubt);
        self.hold(Engine::Oracle, &usual, expect, project, None);
        (holds(&usual) && usual.unspecified.is_none()).then_some(usual)
    }

    /// Holds a run against the case, and then against the oracle's run.
    fn hold(
        &mut self,
        engine: Engine,
        run: &Run,
        expect: &Expect,
        project: &Project,
        standard: Option<&Run>,
    ) {
        // Running out of fuel is a hang only beside an oracle that did not.
        let unmeasured = self.case.is_pinned() || project.is_object();
        if let Ending::Exhausted(resource) = run.ending
            && (unmeasured || resource == Resource::Memory)
        {
            self.doubt.get_or_insert(format!("the engine {engine} ran out of {resource}"));
        }
        if self.doubt.is_some() && !matches!(run.ending, Ending::Crashed(_)) {
            return;
        }
        if let Some(mismatch) =
            check_run(expect, project, run).or_else(|| Mismatch::between(standard?, run, &engine))
        {
            self.findings.fail(engine, mismatch, &run.stderr);
        }
    }
}

impl Case {
    /// The options under which its insides are read.
    pub(super) fn options(&self) -> Options {
        let mut options = Options::from(self.profile.unwrap_or(Profile::Default));
        options.stop_after = self.stop_after.clone();
        for flag in &self.flags {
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
}

//! The pass manager: it validates a list of pass descriptors and runs them in order. It has no knowledge of
//! any particular pass.

use std::sync::Arc;

use lx_syntax::{Code, Kind, Problem, Severity, Source, Span};

use crate::{
    Amendment, Artifact, Import, Imports, Options, Pass, PassInput, PassResult, Place, Unit, passes,
};

/// The pass name that diagnostics carry when the pipeline itself is invalid.
const VALIDATE: &str = "validate";

/// An ordered list of passes. The first one must create the tree.
#[derive(Clone, Debug)]
pub struct Pipeline {
    /// The passes, in the order in which they run.
    pub passes: Vec<Pass>,
}

impl Default for Pipeline {
    /// The passes of the specification.
    fn default() -> Pipeline {
        use passes::*;
        // Spec: pipeline.order.relative, pipeline.profile.default
        Pipeline { passes: vec![PARSE, LOWER, ANF, RESOLVE, ANF_INLINE, TYPECHECK] }
    }
}

impl Pipeline {
    /// The same pipeline with `pass` after the one named `earlier`, or last if there is none.
    // Spec: pipeline.pass.added
    pub fn with_pass_after(mut self, earlier: &str, pass: Pass) -> Pipeline {
        let position = self.passes.iter().position(|pass| pass.name == earlier);
        self.passes.insert(position.map_or(self.passes.len(), |position| position + 1), pass);
        self
    }

    /// Runs every pass on a module.
    pub fn run(&self, source: Arc<Source>, options: &Options, imports: &Imports<'_>) -> Unit {
        let mut unit = self.start(source);
        self.finish(&mut unit, options, imports);
        unit
    }

    /// Runs the first pass alone. It takes no options, so a host can share its result between profiles.
    pub fn start(&self, source: Arc<Source>) -> Unit {
        let mut unit = Unit::new(source);
        if let Some(first) = self.passes.first() {
            run_pass(first, &mut unit, &Options::default(), &|_| {
                Import::Missing("imports are not known yet".into())
            });
        }
        unit
    }

    /// Runs the other passes on a unit from [`Pipeline::start`], until one fails or is the one to stop after.
    pub fn finish(&self, unit: &mut Unit, options: &Options, imports: &Imports<'_>) {
        let problems = self.validate(options);
        if !problems.is_empty() {
            *unit = Unit::new(unit.source().clone());
            return unit.record(VALIDATE, true, PassResult::default().with_problems(problems));
        }
        // Spec: pipeline.profile.flags
        for pass in self.passes.iter().skip(1).filter(|pass| (pass.enabled)(options)) {
            // Spec: pipeline.pass.stop-after
            let stop_here =
                options.stop_after.is_some() && options.stop_after.as_deref() == unit.pass_order().last();
            // Spec: pipeline.pass.fatal, recovery.passes
            if stop_here || unit.failed_pass().is_some() && !options.keep_going {
                unit.stopped_early = true;
                return;
            }
            // Spec: recovery.errors
            run_pass(pass, unit, options, imports);
        }
        // Spec: pipeline.pass.outdated
        if let Some(pass) =
            unit.pass_with_unresolved_tree().filter(|_| unit.is_complete() && options.stop_after.is_none())
        {
            let message = format!("the pass `{pass}` made a new tree after its names were resolved");
            let problems = vec![Problem::error(Code::PassFault, Place::Text(Span::default()), message)];
            unit.amend(pass, |_, _| Amendment { problems, ..Amendment::default() });
        }
    }

    /// Replaces [`Pipeline::finish`] when a cached result shows that it would succeed with these diagnostics
    /// and lints. The unit records its pass order, but gets no new trees and no side tables.
    pub fn skip(&self, unit: &mut Unit, options: &Options, diagnostics: Vec<lx_syntax::Diagnostic>) {
        for pass in self.passes.iter().skip(1).filter(|pass| (pass.enabled)(options)) {
            unit.record(pass.name, pass.fatal, Default::default());
        }
        (unit.lints, unit.diagnostics) = diagnostics.into_iter().partition(|it| it.code.is_lint());
    }

    /// Whether every enabled pass has what it requires.
    pub fn is_valid(&self, options: &Options) -> bool {
        self.validate(options).is_empty()
    }

    fn validate(&self, options: &Options) -> Vec<Problem<Place>> {
        let unmet = |message| Problem::error(Code::UnmetRequirement, Place::Text(Span::default()), message);
        let enabled = || self.passes.iter().filter(|pass| (pass.enabled)(options));
        let mut provided: Vec<Artifact> = Vec::new();
        let mut problems = Vec::new();
        for pass in enabled() {
            // Spec: pipeline.validate.requires
            for required in pass.requires.iter().filter(|required| !provided.contains(required)) {
                let problem = unmet(format!(
                    "the pass `{}` requires {required}, which no earlier pass provides",
                    pass.name
                ));
                problems.push(match self.passes.iter().find(|pass| pass.provides.contains(required)) {
                    Some(provider) => problem.with_help(format!(
                        "run `{}` before it, or turn `{}` off too",
                        provider.name, pass.name
                    )),
                    None => problem,
                });
            }
            provided.extend(pass.provides);
        }
        // Spec: pipeline.validate.stop-after
        if let Some(last) =
            options.stop_after.as_ref().filter(|&last| enabled().all(|pass| pass.name != last))
        {
            let names: Vec<&str> = enabled().map(|pass| pass.name).collect();
            problems.push(unmet(format!("cannot stop after `{last}`: the passes are {}", names.join(", "))));
        }
        problems
    }
}

fn run_pass(pass: &Pass, unit: &mut Unit, options: &Options, imports: &Imports<'_>) {
    let before = (options.validate_passes && !pass.mutates_ast).then(|| unit.tree().clone());
    let notes = if unit.failed_pass().is_some() { invalid_node_notes(unit) } else { Vec::new() };
    let (root, parse_root) = (unit.root(), unit.parse_root());
    let Unit { source, tree, resolution, .. } = unit;
    let mut result = (pass.run)(PassInput {
        source,
        tree,
        root,
        parse_root,
        options,
        imports,
        resolution: resolution.as_ref(),
    });
    result.problems.extend(notes);

    let mut violations = Vec::new();
    // Spec: pipeline.pass.mutation
    if before.is_some_and(|before| !unit.tree().iter().take(before.node_count()).eq(before.iter())) {
        violations.push("changed a node, and does not declare that it mutates the tree");
    }
    // Spec: diagnostics.origin.cycle
    if result.origins.is_cyclic() {
        violations.push("returned an origin map that runs in a circle");
        result.origins = Default::default();
    }
    let fatal = pass.fatal || !violations.is_empty();
    result.problems.extend(violations.into_iter().map(|fault| {
        Problem::error(
            Code::PassFault,
            Place::Text(Span::default()),
            format!("the pass `{}` {fault}", pass.name),
        )
    }));
    unit.record(pass.name, fatal, result);
}

/// One note for each invalid node in the current tree. A later pass reports these notes instead of repeating
/// the original errors.
// Spec: recovery.note
fn invalid_node_notes(unit: &Unit) -> Vec<Problem<Place>> {
    let note = |id| match unit.tree()[id].kind {
        Kind::Invalid { why, .. } => {
            let message = format!("an earlier error left an {} node here", why.name());
            Some(Problem::error(Code::InvalidNode, Place::Node(id), message).with_severity(Severity::Note))
        }
        _ => None,
    };
    unit.tree().descendants(unit.root()).filter_map(note).collect()
}

//! How far an implementation has come: its verdicts by chapter and by part of the language, and the features
//! to build next.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lx_case::{Case, Dialect, Feature, Features, Outcome, Verdict};
use serde::Serialize;

use crate::clauses::{chapter, clause};
use crate::{CaseResult, Summary};

/// A feature that the target claims is taken to be missing if at least so many valid programs use it, and at
/// most one in so many of them passes.
const ENOUGH_TO_TELL: usize = 10;

/// The verdicts of a run, as someone who writes an implementation reads them.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Progress<'a> {
    /// The chapters in the order of the specification, then the folders of cases that cite none of its
    /// clauses.
    pub(crate) chapters: Vec<Chapter<'a>>,
    /// The cases that bind every implementation.
    pub(crate) core: Summary,
    /// The cases that hold in only one dialect, by its name.
    pub(crate) dialects: BTreeMap<String, Summary>,
    /// The cases that need an optional feature. One that needs several counts for each.
    pub(crate) optional: BTreeMap<Feature, Summary>,
    /// The remaining cases, which look inside the compiler or configure it.
    pub(crate) internals: Summary,
    /// The missing features, in the order in which building them pays soonest.
    pub(crate) build_next: Vec<Step>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Chapter<'a> {
    pub(crate) title: &'a str,
    pub(crate) summary: Summary,
}

/// A feature to build.
#[derive(Debug, Serialize)]
pub(crate) struct Step {
    pub(crate) feature: Feature,
    pub(crate) optional: bool,
    /// How many cases wait for it, and otherwise only for the features before it.
    pub(crate) unlocks: usize,
}

impl<'a> Progress<'a> {
    /// `claimed` holds the features that the subject says it has. `is_whole` says that no case was left out,
    /// so that a feature whose cases fail can be taken to be missing.
    pub(crate) fn of(results: &[CaseResult<'a>], claimed: Features, is_whole: bool) -> Progress<'a> {
        let mut progress = Progress { chapters: by_chapter(results), ..Progress::default() };
        let mut programs = Vec::new();
        for result @ CaseResult { case, verdict, .. } in results {
            let (needed, is_internal) = (needed_features(case), is_internal(case));
            progress.count(verdict, needed, case.needed_dialect(), is_internal);
            if !is_internal && case.needed_dialect().is_none() {
                programs.push((result, needed));
            }
        }
        let working = if is_whole { claimed.without(failing_features(&programs)) } else { claimed };
        let waiting = programs.iter().filter(|(it, _)| it.verdict != Verdict::Pass);
        progress.build_next = plan(waiting.map(|(_, needed)| needed.without(working)).collect());
        progress
    }

    fn count(&mut self, verdict: &Verdict, needed: Features, dialect: Option<Dialect>, is_internal: bool) {
        let add = |summary: &mut Summary| *summary = summary.with(verdict);
        let optional: Vec<Feature> = needed.iter().filter(|it| it.is_optional()).collect();
        match dialect {
            _ if !optional.is_empty() => {
                optional.into_iter().for_each(|feature| add(self.optional.entry(feature).or_default()))
            }
            _ if is_internal => add(&mut self.internals),
            Some(dialect) => add(self.dialects.entry(dialect.to_string()).or_default()),
            None => add(&mut self.core),
        }
    }

    /// A label and a text for each part that has cases, and for what to build next.
    pub(crate) fn lines(&self) -> Vec<(&'static str, String)> {
        let score = |it: &Summary| format!("{} of {}", it.passed, it.total());
        let of_whole = |it: &Summary| if it.total() > 0 { score(it) } else { String::new() };
        let steps = |optional| {
            let steps = self.build_next.iter().filter(move |it| it.optional == optional);
            list(steps.map(|it| format!("{} (+{})", it.feature, it.unlocks)))
        };
        let lines = [
            ("core language", of_whole(&self.core)),
            ("dialects", list(self.dialects.iter().map(|(name, it)| format!("{name} {}", score(it))))),
            (
                "optional features",
                list(self.optional.iter().map(|(name, it)| format!("{name} {}", score(it)))),
            ),
            ("internals", of_whole(&self.internals)),
            ("build next, by cases unlocked", steps(false)),
            ("optional features to build, by cases unlocked", steps(true)),
        ];
        lines.into_iter().filter(|(_, text)| !text.is_empty()).collect()
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// A case counts for the chapter of the first clause that it cites.
fn by_chapter<'a>(results: &[CaseResult<'a>]) -> Vec<Chapter<'a>> {
    let mut chapters = BTreeMap::<_, Summary>::new();
    for &CaseResult { case, ref verdict, .. } in results {
        let folder = (u32::MAX, case.id.topic().split('/').next().unwrap_or_default());
        let cited = case.clauses.iter().find_map(|id| chapter(id));
        let summary = chapters.entry(cited.map_or(folder, |it| (it.number, it.title.as_str()))).or_default();
        *summary = summary.with(verdict);
    }
    chapters.into_iter().map(|((_, title), summary)| Chapter { title, summary }).collect()
}

/// The features that a case needs. The sources of the cases on limits are too large to parse for a summary,
/// so they are taken to need only what they declare.
fn needed_features(case: &Case) -> Features {
    let declared: Features = case.features.iter().copied().collect();
    if declared.contains(Feature::Limits) { declared } else { case.needed_features() }
}

/// Whether a case asks for more than running a program shows.
fn is_internal(case: &Case) -> bool {
    let expect = &case.expect;
    let views = [
        expect.tree.is_some(),
        expect.nodes.is_some(),
        expect.bindings.is_some(),
        expect.instructions.is_some(),
        expect.chunks.is_some(),
        expect.recomputed.is_some(),
        expect.counters.is_some(),
        expect.editor.is_some(),
        expect.unspecified.is_some(),
        expect.diagnostics.iter().flatten().any(|error| error.pass.is_some()),
    ];
    let is_internal_clause = |id: &String| clause(id).is_some_and(|it| it.internal);
    views.contains(&true)
        || expect.needs_inspect()
        || case.is_pinned()
        || !case.edits.is_empty()
        || !case.clauses.is_empty() && case.clauses.iter().all(is_internal_clause)
}

/// The features with which almost no valid program passes. An invalid program proves nothing, since it is
/// also rejected by an implementation that cannot parse it.
fn failing_features(programs: &[(&CaseResult<'_>, Features)]) -> Features {
    let is_failing = |&feature: &Feature| {
        let users = programs.iter().filter(|(it, needed)| {
            needed.contains(feature) && it.case.expect.outcome() == Outcome::Ok && !it.case.expect.any_outcome
        });
        let Summary { passed, failed, .. } =
            users.fold(Summary::default(), |sum, (it, _)| sum.with(&it.verdict));
        passed + failed >= ENOUGH_TO_TELL * passed.max(1)
    };
    Features::all().iter().filter(is_failing).collect()
}

/// Orders the features that some cases lack: the core first, and each time the one that unlocks the most.
fn plan(mut lacking: Vec<Features>) -> Vec<Step> {
    let mut steps = Vec::new();
    loop {
        let missing = lacking.iter().copied().fold(Features::default(), Features::union);
        let candidates = missing.iter().map(|feature| {
            let unlocks = lacking.iter().filter(|&&it| it == Features::from_iter([feature])).count();
            let users = lacking.iter().filter(|it| it.contains(feature)).count();
            (feature.is_optional(), Reverse(unlocks), Reverse(users), feature)
        });
        let Some((optional, Reverse(unlocks), _, feature)) = candidates.min() else { return steps };
        lacking.iter_mut().for_each(|it| *it = it.without(Features::from_iter([feature])));
        steps.push(Step { feature, optional, unlocks });
    }
}

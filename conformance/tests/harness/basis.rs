//! The corpus binds an implementation only to the rules that the specification lets it.

use lx_conformance::{Baseline, Case, Corpus, FailureId, FailureKind, Feature, Target};
use lx_specs::{Basis, Clause, Spec};

/// The optional feature that a clause opens with.
fn feature_of(clause: &Clause) -> Option<Feature> {
    let (name, _) = clause.text.strip_prefix("With the feature `")?.split_once('`')?;
    let feature = Feature::ALL.iter().find(|it| it.is_optional() && it.name() == name);
    Some(*feature.unwrap_or_else(|| panic!("{} names the unknown feature `{name}`", clause.id)))
}

fn clauses<'a>(case: &'a Case, spec: &'a Spec) -> impl Iterator<Item = &'a Clause> {
    case.clauses.iter().filter_map(|id| spec.clause(id))
}

#[test]
fn a_case_needs_the_features_that_its_clauses_belong_to() {
    let (corpus, spec) = (Corpus::embedded().unwrap(), Spec::embedded());
    let lacks_feature = |case: &&Case| {
        let mut features = clauses(case, &spec).filter_map(feature_of);
        features.any(|it| !case.features.contains(&it) && !case.needed_features().contains(it))
    };
    let ids: Vec<_> = corpus.cases().iter().filter(lacks_feature).map(|it| it.id.to_string()).collect();
    assert!(ids.is_empty(), "add to `features` the feature of a clause that these cite: {ids:#?}");
}

#[test]
fn no_known_failure_of_lx_rests_on_our_own_choices_alone() {
    let (corpus, spec) = (Corpus::embedded().unwrap(), Spec::embedded());
    let baseline = Baseline::load("targets/lx.baseline.yaml".as_ref()).unwrap();
    let features = Target::load("targets/lx.yaml".as_ref()).unwrap().features();
    let binds = |clause: &Clause| {
        clause.is_mandatory() && clause.basis.as_ref().is_some_and(|basis| *basis != Basis::Chosen)
    };
    let mut unfounded = Vec::new();
    for (id, known) in baseline.iter().filter(|(id, _)| matches!(id, FailureId::Case(_))) {
        let case = corpus.cases().iter().find(|case| case.id.as_str() == id.name());
        let case = case.unwrap_or_else(|| panic!("the corpus has no case `{}`", id.name()));
        let applies = case.features.iter().all(|&feature| features.contains(feature));
        let is_abnormal = known.kind.is_crash() || known.kind == FailureKind::Hang;
        if !applies || !is_abnormal && !clauses(case, &spec).any(binds) {
            unfounded.push(id.name());
        }
    }
    assert!(unfounded.is_empty(), "no rule that binds lx is behind these failures: {unfounded:#?}");
}

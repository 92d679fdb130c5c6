//! Checks a part of the order of passes or phases, which may have others that the case does not know.

use super::evidence::Observation;
use super::mismatch::Mismatch;
use super::step::Step;
use crate::FailureKind;
use crate::format::ExpectedOrder;

pub(super) fn pass_order(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    check("pass_order", step.expect.pass_order.as_ref()?, observation.pass_order.as_ref()?)
}

pub(super) fn phase_order(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    check("phase_order", step.expect.phase_order.as_ref()?, observation.phases.as_ref()?)
}

/// It is `None` if nothing is wrong, but too few of the names in `in_order` ran to have an order.
fn check(subject: &'static str, expected: &ExpectedOrder, found: &[String]) -> Option<Vec<Mismatch>> {
    let ExpectedOrder { in_order, absent, last } = expected;
    let present: Vec<&str> = in_order.iter().filter(|it| found.contains(it)).map(String::as_str).collect();
    let mut rest = found.iter();
    let is_ordered = present.iter().all(|name| rest.any(|it| it == name));
    let broken_rules = [
        (!is_ordered).then(|| format!("in this order: {}", present.join(", "))),
        absent.iter().find(|it| found.contains(it)).map(|name| format!("without {name}")),
        last.as_ref().filter(|&it| found.last() != Some(it)).map(|name| format!("with {name} last")),
    ];
    let mismatch = |rule| Mismatch::new(FailureKind::WrongInsides, subject, rule, found.join(", "));
    let mismatches: Vec<Mismatch> = broken_rules.into_iter().flatten().map(mismatch).collect();
    (!mismatches.is_empty() || in_order.is_empty() || present.len() > 1).then_some(mismatches)
}

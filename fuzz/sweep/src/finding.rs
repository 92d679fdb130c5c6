//! A confirmed group of failing checks.

use lx_campaign::{Failure, Signature};
use lx_case::Case;
use lx_smith::Program;

use crate::Table;
use crate::grid::Point;

/// A group of failing checks, and the simplest of them, which has failed again in a process of its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The table, and the coordinates of that check which are not their dimension's first choice.
    pub signature: Signature,
    /// The name of the table.
    pub table: String,
    /// Each dimension with the label of the check's choice. It is empty for checks that fail only together.
    pub coordinates: Vec<(String, String)>,
    /// How many failing checks the group has.
    pub checks: usize,
    /// The program that fails.
    pub program: Program,
    /// How it fails.
    pub failure: Failure,
    /// The optional passes whose absence cures the failure.
    pub blame: Vec<String>,
    /// The program as a case.
    pub case: Case,
}

impl Table {
    pub(crate) fn coordinates(&self, point: &Point) -> Vec<(String, String)> {
        let choices = self.dimensions.iter().zip(point);
        choices.map(|(it, &choice)| (it.name.clone(), it.choices[choice].label.clone())).collect()
    }

    /// The signature of the group that a point leads, or without one, of checks that fail only together.
    pub(crate) fn signature(&self, point: Option<&Point>) -> Signature {
        let Some(point) = point else {
            return (self.signature_prefix() + "several checks together").into();
        };
        let coordinates = self.coordinates(point).into_iter().zip(point);
        let telling = coordinates.filter(|((name, _), choice)| **choice > 0 || self.distinct.contains(name));
        let words: Vec<String> = telling.map(|((name, label), _)| format!("{name} {label}")).collect();
        let words = if words.is_empty() { "the first check".to_owned() } else { words.join(", ") };
        (self.signature_prefix() + &words).into()
    }

    /// How the signature of each of its findings starts.
    pub fn signature_prefix(&self) -> String {
        format!("sweep {}: ", self.name)
    }
}

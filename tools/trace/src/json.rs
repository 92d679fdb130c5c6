//! The trace as one versioned JSON document.

use std::collections::BTreeMap;

use lx_specs::{Basis, Chapter, Clause};
use serde_json::{Value, json};

use crate::{Status, Trace};

/// Changes when a key is removed or changes its meaning.
const VERSION: u32 = 1;

impl Trace<'_> {
    /// The totals, then each chapter with its clauses, the faults and the problems.
    pub fn to_json(&self) -> Value {
        let total = self.total();
        let statuses: BTreeMap<_, _> =
            Status::ALL.iter().map(|&status| (status.name(), total.count(status))).collect();
        json!({
            "version": VERSION,
            "target": self.evidence.target,
            "clauses": total.clauses,
            "must": total.must,
            "must_tested": total.must_tested,
            "must_proven": total.must_proven,
            "must_cited": total.must_cited,
            "must_waived": total.must_waived,
            "statuses": statuses,
            "cases": self.evidence.cases.len(),
            "chapters": self.spec.chapters().iter().map(|it| self.chapter_json(it)).collect::<Value>(),
            "faults": self.evidence.faults,
            "problems": self.problems(),
        })
    }

    fn chapter_json(&self, chapter: &Chapter) -> Value {
        json!({
            "file": chapter.file,
            "title": chapter.title,
            "feature": chapter.feature,
            "totals": self.tally(&chapter.clauses),
            "clauses": chapter.clauses.iter().map(|clause| self.clause_json(clause)).collect::<Value>(),
        })
    }

    fn clause_json(&self, clause: &Clause) -> Value {
        let cases =
            self.cases(&clause.id).iter().map(|case| json!({ "id": case.id, "verdict": case.verdict }));
        json!({
            "id": clause.id,
            "keyword": clause.keyword,
            "internal": clause.internal,
            "basis": clause.basis.as_ref().map(Basis::name),
            "basis_source": clause.basis.as_ref().and_then(Basis::source),
            "code": self.code(&clause.id).collect::<Vec<_>>(),
            "line": clause.line,
            "text": clause.text,
            "status": self.status(clause),
            "waiver": self.spec.waivers().get(&clause.id).map(|waiver| &waiver.reason),
            "cases": cases.collect::<Value>(),
            "faults": self.faults(&clause.id).iter().map(|fault| fault.name.as_str()).collect::<Value>(),
        })
    }
}

//! The text that `lxspec explain` prints for each kind of id.

use std::fmt::{self, Display, Formatter};

use lx_conformance::Case;
use lx_specs::{Basis, Clause, Spec};

use crate::citations;
use crate::output::plural;

/// The width to which the text of a clause is filled.
const WIDTH: usize = 100;

/// The specification and the cases that the pages are made from.
#[derive(Clone, Copy)]
pub(super) struct Pages<'a> {
    pub(super) spec: &'a Spec,
    pub(super) cases: &'a [Case],
}

impl<'a> Pages<'a> {
    /// A clause with its basis, its cases and the reference's code for it.
    pub(super) fn clause(self, clause: &'a Clause) -> impl Display {
        fmt::from_fn(move |f| {
            self.quote(f, clause, |_| true)?;
            writeln!(f)?;
            if let Some(basis) = &clause.basis {
                writeln!(f, "basis: {basis}{}", meaning(basis))?;
            }
            if let Some(chapter) = self.spec.chapter_of(clause.id.as_str()) {
                writeln!(f, "chapter: {} (specs/{}:{})", chapter.title, clause.file, clause.line)?;
                chapter.feature.iter().try_for_each(|name| writeln!(f, "optional feature: {name}"))?;
            }
            if clause.internal {
                writeln!(f, "internal: checking it needs a view of the compiler's internals")?;
            }
            write!(f, "\n{}", case_list(&self.citing(clause)))?;
            for citation in citations::embedded().iter().filter(|it| it.clause == clause.id.as_str()) {
                writeln!(f, "\nIn the reference, at {}:{}:", citation.file, citation.line)?;
                write_indented(f, &citation.excerpt)?;
            }
            Ok(())
        })
    }

    /// The text of each clause under a prefix.
    pub(super) fn prefix(self, prefix: &'a str, clauses: &'a [&'a Clause]) -> impl Display {
        fmt::from_fn(move |f| {
            writeln!(f, "{} under {prefix}:", plural(clauses.len() as u64, "clause"))?;
            clauses.iter().try_for_each(|clause| {
                writeln!(f)?;
                self.quote(f, clause, |_| true)
            })
        })
    }

    /// The clauses that name an error code, and the smallest case that expects it.
    pub(super) fn code(self, code: &'a str) -> impl Display {
        fmt::from_fn(move |f| {
            writeln!(f, "The code {code}")?;
            let quoted = format!("`{code}`");
            for clause in self.spec.clauses().filter(|clause| self.body(clause).contains(&quoted)) {
                writeln!(f)?;
                self.quote(f, clause, |row| clause.text.contains(&quoted) || row.contains(&quoted))?;
            }
            let expecting = self.cases.iter().filter(|case| expected_codes(case).any(|it| it == code));
            if let Some(smallest) = expecting.clone().min_by_key(|case| case.written.len()) {
                let count = plural(expecting.count() as u64, "case");
                writeln!(f, "\nIt is expected in {count}. The smallest is {}", smallest.id)?;
                write_indented(f, &smallest.written)?;
            }
            Ok(())
        })
    }

    /// A case as it is written, and the clauses that it cites.
    pub(super) fn case(self, case: &'a Case) -> impl Display {
        fmt::from_fn(move |f| {
            writeln!(f, "{}\nat {}:{}\n", case.id, case.path.display(), case.line)?;
            write_indented(f, &case.written)?;
            case.clauses.iter().filter_map(|id| self.spec.clause(id)).try_for_each(|clause| {
                writeln!(f)?;
                self.quote(f, clause, |_| true)
            })
        })
    }

    /// Writes the id and the text of a clause, and its list or those rows of its table that are `wanted`.
    fn quote(self, f: &mut Formatter<'_>, clause: &Clause, wanted: impl Fn(&str) -> bool) -> fmt::Result {
        let basis = clause.basis.as_ref().map(|basis| format!("{}, ", basis.name())).unwrap_or_default();
        writeln!(f, "{} ({basis}{})", clause.id, plural(self.citing(clause).len() as u64, "case"))?;
        write_indented(f, &textwrap::fill(&clause.text, WIDTH))?;
        let opens_list = |line: &str| line.starts_with("- ") || line.starts_with("1. ");
        let block = self.body(clause).lines().skip(1).skip_while(|it| !it.is_empty() && !opens_list(it));
        for (index, line) in block.filter(|line| !line.is_empty()).enumerate() {
            // The first two lines of a table are its header.
            if index < 2 || !line.starts_with('|') || wanted(line) {
                writeln!(f, "{}  {line}", if index == 0 { "\n" } else { "" })?;
            }
        }
        Ok(())
    }

    /// The Markdown of a clause, with the table or the list that belongs to it.
    fn body(self, clause: &Clause) -> &'a str {
        let chapter = self.spec.chapter_of(clause.id.as_str());
        chapter.map_or("", |chapter| chapter.markdown[clause.body_start..clause.span.end].trim())
    }

    fn citing(self, clause: &Clause) -> Vec<&'a Case> {
        self.cases.iter().filter(|case| case.clauses.iter().any(|id| id == clause.id.as_str())).collect()
    }
}

pub(super) fn case_list(cases: &[&Case]) -> impl Display {
    fmt::from_fn(move |f| {
        writeln!(f, "{}{}", plural(cases.len() as u64, "case"), if cases.is_empty() { "" } else { ":" })?;
        cases.iter().try_for_each(|case| writeln!(f, "  {}", case.id))
    })
}

/// The codes of the errors, warnings and notes that a case expects.
pub(super) fn expected_codes(case: &Case) -> impl Iterator<Item = String> {
    let expect = &case.expect;
    let diagnostics = [&expect.diagnostics, &expect.warnings, &expect.notes].into_iter().flatten().flatten();
    let raised = expect.error.iter().filter_map(|error| error.code);
    diagnostics.map(|it| it.code.name().to_owned()).chain(raised.map(|code| code.to_string()))
}

/// What a basis means, as the end of a line. A documented one names its source already.
fn meaning(basis: &Basis) -> &'static str {
    match basis {
        Basis::Implied => " (the plain meaning of the language)",
        Basis::Observed => " (lx does it, and its documents are silent)",
        Basis::Chosen => " (this specification decided it)",
        _ => "",
    }
}

fn write_indented(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    writeln!(f, "{}", textwrap::indent(text, "  "))
}

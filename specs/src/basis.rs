//! Where the rule of a clause comes from.

use std::fmt;

/// The authority for a clause, written after its id as in `*(implied)*`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Basis {
    /// A document of `lx` states it, at this place: `DOCUMENT § SECTION`.
    Documented(String),
    /// It is the plain meaning of the language, or says that nothing crashes.
    Implied,
    /// `lx` does it, and its documents are silent.
    Observed,
    /// This project decided it.
    Chosen,
}

impl Basis {
    /// Reads the text between the parentheses of a marker.
    pub(crate) fn parse(marker: &str) -> Option<Basis> {
        match marker {
            "implied" => Some(Basis::Implied),
            "observed" => Some(Basis::Observed),
            "chosen" => Some(Basis::Chosen),
            _ => {
                let source = marker.strip_prefix("documented: ")?;
                let (document, section) = source.split_once(" § ")?;
                (!document.is_empty() && !section.is_empty()).then(|| Basis::Documented(source.to_owned()))
            }
        }
    }

    /// `documented`, `implied`, `observed` or `chosen`.
    pub fn name(&self) -> &'static str {
        match self {
            Basis::Documented(_) => "documented",
            Basis::Implied => "implied",
            Basis::Observed => "observed",
            Basis::Chosen => "chosen",
        }
    }

    /// The document and the section that state the rule.
    pub fn source(&self) -> Option<&str> {
        if let Basis::Documented(source) = self { Some(source) } else { None }
    }
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())?;
        self.source().iter().try_for_each(|source| write!(f, ": {source}"))
    }
}

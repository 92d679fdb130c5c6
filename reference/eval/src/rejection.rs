//! The static errors for which the oracle rejects a program.

use std::fmt;
use std::sync::Arc;

use lx_syntax::{Code, Position};

/// The static errors of a program: the first by file and position, and the others.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The rule that is broken.
    pub code: Code,
    /// The name of the module that has the error.
    pub file: Arc<str>,
    /// The position of the error.
    pub position: Position,
    pub(crate) later: Vec<Rejection>,
}

impl Rejection {
    /// Joins single errors into one rejection. It is `None` if there are none.
    pub fn join(errors: impl IntoIterator<Item = Rejection>) -> Option<Rejection> {
        let mut errors: Vec<Rejection> = errors.into_iter().collect();
        errors.sort_by(|a, b| (&a.file, a.position).cmp(&(&b.file, b.position)));
        let mut errors = errors.into_iter();
        errors.next().map(|first| Rejection { later: errors.collect(), ..first })
    }

    /// Every error, in order, starting with this one.
    pub fn errors(&self) -> impl Iterator<Item = &Rejection> {
        std::iter::once(self).chain(&self.later)
    }
}

impl From<&lx_syntax::Diagnostic> for Rejection {
    fn from(error: &lx_syntax::Diagnostic) -> Rejection {
        Rejection { code: error.code, file: error.file.clone(), position: error.position, later: Vec::new() }
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "[{}:{}] Error: the oracle rejects this program\n  code: {}",
            self.file, self.position, self.code
        )
    }
}

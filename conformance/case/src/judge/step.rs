//! One state of a case's files.

use crate::format::{Edit, Expect};
use crate::{Case, Project};

/// A case's program, at the start or after an edit, and what is expected of it then.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Step<'a> {
    /// The case.
    pub case: &'a Case,
    /// The program.
    pub project: &'a Project,
    /// The edit that has just been made, unless this is the first step.
    pub edit: Option<&'a Edit>,
    /// What is expected.
    pub expect: &'a Expect,
}

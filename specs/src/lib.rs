//! The Lx specification, and an index of its clauses.
//!
//! The Markdown chapters beside this crate are the only copy: the index is read from them. Reading never
//! fails on their content. Format errors are collected in [`Spec::format_errors`].
//!
//! ```
//! let spec = lx_specs::Spec::embedded();
//! let clause = spec.clause("scope.hoist.group").expect("ids are permanent");
//! assert!(clause.is_mandatory());
//! ```

mod basis;
mod chapter;
mod clause;
mod deprecated;
mod format_error;
mod layout;
mod lock_file;
mod spec;

pub use basis::Basis;
pub use chapter::Chapter;
pub use clause::{Clause, ClauseId, Fingerprint, InvalidId, Keyword};
#[allow(deprecated)]
pub use deprecated::{Flaw, FlawKind};
pub use format_error::{FormatError, FormatErrorKind};
pub use lock_file::{Lock, Waiver};
pub use spec::{ReadError, Spec};

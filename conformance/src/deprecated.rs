//! The names of release 0.1.1. An enum is re-exported, since its variants cannot be imported through a type
//! alias.

pub(crate) mod top_level {
    #[deprecated(note = "renamed to `ExitStatus`")]
    pub use lx_case::ExitStatus as Ending;
    #[deprecated(note = "renamed to `FailureId`")]
    pub use lx_report::FailureId as Item;

    /// The former name of [`CaseResult`](crate::CaseResult).
    #[deprecated(note = "renamed to `CaseResult`")]
    pub type Judged<'a> = lx_report::CaseResult<'a>;

    /// The former name of [`YamlError`](crate::YamlError).
    #[deprecated(note = "renamed to `YamlError`")]
    pub type Mistake = lx_yaml::YamlError;

    /// The former name of [`KnownFailure`](crate::KnownFailure).
    #[deprecated(note = "renamed to `KnownFailure`")]
    pub type Known = lx_report::KnownFailure;
}

pub(crate) mod case {
    #[deprecated(note = "renamed to `LoadError`")]
    pub use lx_case::format::LoadError as Refusal;
    #[deprecated(note = "renamed to `RenameErrorKind`")]
    pub use lx_case::format::RenameErrorKind as Objection;
}

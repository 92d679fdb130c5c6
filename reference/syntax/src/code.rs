//! The stable code of every compile-time diagnostic. Messages may change; these do not.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Defines [`Code`] from its spellings.
macro_rules! codes {
    ($($(#[$doc:meta])* $variant:ident = $text:literal,)*) => {
        /// What a diagnostic is about.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Code {
            $($(#[$doc])* #[serde(rename = $text)] $variant,)*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            /// The code as users see it.
            pub fn name(self) -> &'static str {
                match self {
                    $(Code::$variant => $text,)*
                }
            }
        }
    };
}

codes! {
    /// A byte that starts no token.
    UnexpectedCharacter = "unexpected-character",
    /// A string with no closing quote.
    UnterminatedString = "unterminated-string",
    /// A file in an encoding that cannot be read.
    InvalidEncoding = "invalid-encoding",
    /// A string literal that is not UTF-8.
    NonUtf8String = "non-utf8-string",
    /// A token that the grammar does not allow there.
    UnexpectedToken = "unexpected-token",
    /// `=` after something that is not a name, an index or a field.
    InvalidAssignmentTarget = "invalid-assignment-target",
    /// An enum value with a fraction.
    EnumValueNotInteger = "enum-value-not-integer",
    /// Two enum members with one name.
    DuplicateEnumName = "duplicate-enum-name",
    /// Two enum members with one value.
    DuplicateEnumValue = "duplicate-enum-value",
    /// A stage size that is not a whole number from 1.
    InvalidStageSize = "invalid-stage-size",
    /// A source past one of the [`limits`](crate::limits).
    LimitExceeded = "limit-exceeded",
    /// `->` before something that is not a call.
    ArrowNeedsCall = "arrow-needs-call",
    /// A read of a name that nothing declares.
    UndefinedName = "undefined-name",
    /// An assignment to a name that nothing declares.
    AssignToUndeclared = "assign-to-undeclared",
    /// An assignment to a builtin.
    AssignToBuiltin = "assign-to-builtin",
    /// A name declared twice in one scope.
    DuplicateDeclaration = "duplicate-declaration",
    /// A parameter named like another, or like its function.
    DuplicateParameter = "duplicate-parameter",
    /// A variable read in its own initializer.
    OwnInitializer = "own-initializer",
    /// A read of `_`, or an assignment to it.
    DiscardUse = "discard-use",
    /// A block-level use of a hoisted function before its declaration.
    UseBeforeDeclaration = "use-before-declaration",
    /// A block-level use of a hoisted function before the block's last one.
    UseBeforeGroupEnd = "use-before-group-end",
    /// A `return` outside any function that does not end the file.
    ReturnOutsideFunction = "return-outside-function",
    /// A `break` or `continue` with no loop in its function.
    JumpOutsideLoop = "jump-outside-loop",
    /// A `return`, `break` or `continue` that does not end its block.
    JumpNotLast = "jump-not-last",
    /// A `return`, `break` or `continue` that would leave a pipe predicate.
    JumpCrossesPredicate = "jump-crosses-predicate",
    /// A stage without the predicate that its kind needs.
    MissingPredicate = "missing-predicate",
    /// A size on a stage whose kind takes none.
    UnexpectedStageSize = "unexpected-stage-size",
    /// An import of a file that cannot be read.
    ImportNotFound = "import-not-found",
    /// An import that closes a cycle.
    ImportCycle = "import-cycle",
    /// An import of a module that has errors of its own.
    ImportFailed = "import-failed",
    /// A call of something that is not a function.
    TypeNotCallable = "type-not-callable",
    /// An operator applied to operand types that it does not accept.
    TypeOperands = "type-operands",
    /// An index, field access or for-in on a value that does not support it.
    TypeNotIndexable = "type-not-indexable",
    /// A store into a value that does not support it.
    TypeNotAssignable = "type-not-assignable",
    /// A builtin or a stage given the wrong kind of value.
    TypeArgument = "type-argument",
    /// A pass that needs what no earlier pass provides.
    UnmetRequirement = "unmet-requirement",
    /// A pass that broke its contract.
    PassFault = "pass-fault",
    /// A note that a pass encountered an invalid node, which an earlier error left in the tree.
    InvalidNode = "invalid-node",
    /// An `lx.yaml` that is invalid.
    InvalidManifest = "invalid-manifest",
    /// A mod that cannot be read.
    ModNotFound = "mod-not-found",
    /// A file that is not a mod: a corrupt object, or a module whose value is not a map of hooks.
    ModInvalid = "mod-invalid",
    /// Mods that depend on each other.
    ModCycle = "mod-cycle",
    /// A mod that ended in a runtime error.
    ModFailed = "mod-failed",
    /// A mod that used up its fuel or its memory.
    ModLimit = "mod-limit",
    /// A hook that returned a malformed value.
    ModMalformed = "mod-malformed",
    /// A mod that still generates code after the last round.
    ModRounds = "mod-rounds",
    /// A diagnostic that a mod reports about a module.
    ModReport = "mod-report",
    /// A line that a mod printed.
    ModOutput = "mod-output",
    /// A lint: a variable that nothing reads.
    UnusedVariable = "unused-variable",
    /// A lint: a read of a field that its map lacks, and that is spelt nearly like one that it has.
    MisspeltField = "misspelt-field",
    /// A lint: a stage whose kind is not built in.
    UnknownStage = "unknown-stage",
    /// A lint: a stage variable that no enclosing stage sets.
    UnknownStageVariable = "unknown-stage-variable",
    /// A lint: a stage whose predicate looks like the next item.
    PredicateOnNextLine = "predicate-on-next-line",
}

impl Code {
    /// Whether this is the code of a lint: a warning about code that is valid, and plainly not what was
    /// meant.
    pub fn is_lint(self) -> bool {
        use Code::*;
        matches!(
            self,
            UnusedVariable | MisspeltField | UnknownStage | UnknownStageVariable | PredicateOnNextLine
        )
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

//! The table of all switches, with the name, frequency and summary of each.

use serde::{Deserialize, Serialize};

/// The category of a switch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    /// A part of the language that everyday programs use. Avoiding it costs much coverage.
    Language,
    /// A specific code pattern that compilers tend to get wrong. Avoiding it costs little coverage.
    Hazard,
    /// A construct that is larger than every implementation must accept (the clause `limit.everyday`).
    Size,
    /// A different way to write the same syntax tree.
    Layout,
    /// A meaning-preserving rewrite, for [`mutate`](crate::mutate).
    Mutation,
    /// A kind of compile error that is injected into a [`near_miss`](crate::near_miss).
    Flaw,
}

/// Defines [`Switch`] from each one's family, name, share of programs in percent, and summary.
macro_rules! switches {
    ($($family:ident { $($variant:ident = $name:literal, $percent:literal, $summary:literal;)* })*) => {
        /// A feature that a generated program may use.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Switch {
            $($(#[doc = $summary] #[serde(rename = $name)] $variant,)*)*
        }

        impl Switch {
            /// Every switch, by family.
            pub const ALL: &[Switch] = &[$($(Switch::$variant,)*)*];

            /// The name that `--avoid` takes.
            pub fn name(self) -> &'static str {
                match self {
                    $($(Switch::$variant => $name,)*)*
                }
            }

            /// What kind of switch it is.
            pub fn family(self) -> Family {
                match self {
                    $($(Switch::$variant)|* => Family::$family,)*
                }
            }

            /// What it lets a program do, in one sentence.
            pub fn summary(self) -> &'static str {
                match self {
                    $($(Switch::$variant => $summary,)*)*
                }
            }

            /// The approximate percentage of programs for which it is enabled. A switch with 0 is enabled
            /// only if it is favoured. For a mutation or an injected error, this is its weight within its
            /// family.
            pub fn percent(self) -> u8 {
                match self {
                    $($(Switch::$variant => $percent,)*)*
                }
            }
        }
    };
}

switches! {
    Language {
        Functions = "functions", 85, "Function declarations.";
        FunctionValues = "function-values", 50, "Functions in variables, containers, arguments and results.";
        Lambdas = "lambdas", 50, "Functions written with `=>`.";
        Recursion = "recursion", 30, "Functions that call themselves and each other.";
        Defaults = "defaults", 30, "Parameters with default values.";
        Arrows = "arrows", 35, "Calls written with `->`.";
        Loops = "loops", 75, "`for` loops of every form.";
        Collect = "collect", 50, "`collect` loops of every form.";
        Jumps = "jumps", 55, "`return`, `break` and `continue`.";
        IfLet = "if-let", 35, "Conditions that declare a name.";
        Strings = "strings", 75, "Strings and their builtins.";
        Fractions = "fractions", 45, "Numbers that are not whole.";
        Bitwise = "bitwise", 40, "Bitwise operators and shifts.";
        Arrays = "arrays", 75, "Arrays and their builtins.";
        Maps = "maps", 60, "Maps, as records and as dictionaries.";
        Enums = "enums", 25, "Enums.";
        Patterns = "patterns", 35, "`let` with a pattern.";
        Prelude = "prelude", 40, "`each`, `map`, `fold`, `sort`, `first` and `last`.";
        Pcall = "pcall", 40, "Errors that `Lx.pcall` catches.";
        Fibers = "fibers", 25, "Fibers.";
        Modules = "modules", 20, "Imports of other files.";
        Pipes = "pipes", 30, "Pipe stages.";
        Mods = "mods", 1, "A manifest, and mods that make the program print more.";
        System = "system", 30, "The parts of the system library that do no I/O: paths, checksums and bytes.";
    }
    Hazard {
        EffectsInOperands = "effects-in-operands", 15,
            "An operand assigns a variable that an earlier one may have read.";
        MutationInOperands = "mutation-in-operands", 15,
            "An operand changes a container that an earlier one may have read.";
        JumpsInOperands = "jumps-in-operands", 20,
            "A jump leaves an operation whose operands are partly evaluated.";
        JumpsInHeaders = "jumps-in-headers", 8, "A loop's condition or update breaks.";
        LetAsValue = "let-as-value", 12, "A `let` gives the value of its block.";
        LetAsOperand = "let-as-operand", 10, "A `let` stands where a value does.";
        NamedFnAsOperand = "named-fn-as-operand", 10, "A named function stands where a value does.";
        DeclarationAsValue = "declaration-as-value", 20, "A hoisted function gives the value of its block.";
        EscapingClosures = "escaping-closures", 25,
            "Closures are kept, and called after their scopes have ended.";
        OwnName = "own-name", 12, "A function reads or assigns its own name.";
        LambdaDefaults = "lambda-defaults", 40, "A function written with `=>` has default values.";
        OddArity = "odd-arity", 25, "Calls with too few or too many arguments.";
        Shadowing = "shadowing", 30, "Variables and parameters shadow outer ones.";
        ShadowingFunctions = "shadowing-functions", 15, "Hoisted functions shadow outer names.";
        ShadowedBuiltins = "shadowed-builtins", 10, "Variables take the names of builtins.";
        Discards = "discards", 15, "Declarations of `_`.";
        OddNames = "odd-names", 12, "Keywords as fields and members, and names that resemble keywords.";
        UnusedResults = "unused-results", 25, "Variables that nothing reads, and values that nothing uses.";
        UnusedFunctions = "unused-functions", 10, "A function expression whose value is not used.";
        UnusedFaults = "unused-faults", 20, "An operation fails although its value is not used.";
        TypeChanges = "type-changes", 25, "A variable is given a value of another type.";
        MixedTypes = "mixed-types", 30,
            "Variables and operations that meet several types as the program runs.";
        CounterChanges = "counter-changes", 12, "A loop's body assigns its counter or its bound.";
        CapturedCounters = "captured-counters", 40, "A closure uses the variable of a loop's header.";
        FractionalLoops = "fractional-loops", 12, "A loop's start, bound or step is not whole.";
        OuterBounds = "outer-bounds", 25, "A counting loop's bound is a variable from further out.";
        UnboundedNumbers = "unbounded-numbers", 30, "Arithmetic whose result may have any size.";
        ComputedWholes = "computed-wholes", 25, "Whole numbers that come from fractions or from text.";
        BoundaryNumbers = "boundary-numbers", 25,
            "Numbers next to the powers of two at which number formats overflow.";
        CloseConstants = "close-constants", 10, "Literals that differ but print alike.";
        Nan = "nan", 10, "NaN.";
        Infinity = "infinity", 10, "The infinities.";
        HugeLiterals = "huge-literals", 4, "A literal that is too large for a double.";
        NegativeZero = "negative-zero", 10, "The sign of a zero is observed.";
        OddStrings = "odd-strings", 25, "Strings with escapes, and strings that look like other values.";
        UnicodeStrings = "unicode-strings", 15, "Strings with characters of several bytes.";
        NulBytes = "nul-bytes", 8, "Strings that hold the byte 0.";
        RawBytes = "raw-bytes", 8, "Strings that are not UTF-8.";
        BuiltinsAsValues = "builtins-as-values", 20, "Builtins in variables, containers and arguments.";
        AliasedMembers = "aliased-members", 15,
            "Members of `Fiber`, `Lx` and `Math` are called through variables.";
        NamespaceStores = "namespace-stores", 5, "A program replaces a member of `Math`.";
        BadOperands = "bad-operands", 50, "Operators, indices and calls on invalid operands.";
        BadArguments = "bad-arguments", 30, "Builtins on invalid arguments.";
        PcallOfNative = "pcall-of-native", 12,
            "`Lx.pcall` is given a builtin, or a value that is not callable.";
        ErrorPlaces = "error-places", 12, "The line and function of a caught error are printed.";
        FiberMisuse = "fiber-misuse", 25, "Resumes and yields that are errors.";
        UncaughtErrors = "uncaught-errors", 4, "The program ends with an error.";
        Exit = "exit", 2, "The program ends with `Lx.exit`.";
        ImportSpellings = "import-spellings", 30, "One module is imported by several paths.";
        AllocationPressure = "allocation-pressure", 8, "Enough garbage to make a collector run.";
        GrowingMaps = "growing-maps", 10, "A map is given dozens of keys.";
        DeepRecursion = "deep-recursion", 4, "Hundreds of calls in progress.";
        RunawayRecursion = "runaway-recursion", 0,
            "A stack overflow is caught. Its depth is unspecified, and not shown.";
        CyclicText = "cyclic-text", 0,
            "The text of a cyclic value is taken. It is unspecified, and not shown.";
        TracedOperands = "traced-operands", 15, "Operands print, so that their order shows.";
        FalseLaws = "false-laws", 20, "Laws of real numbers that doubles break, such as `x + y - y == x`.";
        OperatorMixes = "operator-mixes", 40, "Operators of neighbouring precedence, without parentheses.";
        BuiltinCorners = "builtin-corners", 30,
            "Builtins, stages and loops on arguments that are empty, overlap or hold nil.";
    }
    Size {
        ManyLocals = "many-locals", 2, "Around 256 variables in one function.";
        ManyCaptures = "many-captures", 1, "Around 256 variables captured by one closure.";
        ManyConstants = "many-constants", 3, "Around 256 constants in one function.";
        ManyArguments = "many-arguments", 1, "Around 256 arguments or parameters.";
        ManyMembers = "many-members", 1, "Around 256 members of an array, a map, an enum or a pattern.";
        LongChains = "long-chains", 1, "Hundreds of operators, arrows or `else if`s in a row.";
        DeepNesting = "deep-nesting", 1, "Brackets, blocks or functions nested dozens of levels deep.";
        LongJumps = "long-jumps", 0, "A branch or a loop around some 65,536 bytes of code.";
        LongText = "long-text", 1, "Very long strings and names.";
    }
    Layout {
        ShortForms = "short-forms", 25, "`x => e`, `.{x}` and `enum(n)`.";
        Parentheses = "parentheses", 12, "Parentheses that change nothing.";
        LeadingNot = "leading-not", 60, "An item starts with `!`, and no semicolon ends the one before it.";
        Separators = "separators", 10, "Trailing commas and spare semicolons.";
        LiteralSpellings = "literal-spellings", 8,
            "Spare zeros, needless escapes, and line feeds in strings.";
        Comments = "comments", 6, "Comments.";
        RawComments = "raw-comments", 2, "Comments that are not UTF-8.";
        LineEnds = "line-ends", 5, "CRLF, tabs, and line breaks in odd places.";
        FileMarks = "file-marks", 2, "A byte order mark, UTF-16, or a `#!` line.";
    }
    Mutation {
        DeadCode = "dead-code", 25, "Code that never runs is added.";
        WrapInBlock = "wrap-in-block", 20, "An expression moves into a block or a branch.";
        WrapInFunction = "wrap-in-function", 20,
            "An expression moves into a function that is called at once.";
        WrapInContainer = "wrap-in-container", 10, "A value passes through an array or a map.";
        NameLiteral = "name-literal", 20, "A literal moves into a variable.";
        SwapSugar = "swap-sugar", 10, "A call becomes an arrow, a field an index, and the reverse.";
    }
    Flaw {
        OwnInitializer = "own-initializer", 8, "A variable is read in its own initializer.";
        UseBeforeDeclaration = "use-before-declaration", 8, "A hoisted function is used too early.";
        DiscardUse = "discard-use", 4, "`_` is read or assigned.";
        AssignToUndeclared = "assign-to-undeclared", 4, "A name that nothing declares is assigned.";
        AssignToBuiltin = "assign-to-builtin", 4, "A builtin is assigned.";
        DuplicateDeclaration = "duplicate-declaration", 8, "A scope declares a name twice.";
        DuplicateParameter = "duplicate-parameter", 4, "A parameter repeats a name.";
        JumpOutsideLoop = "jump-outside-loop", 8, "`break` or `continue` has no loop in its function.";
        JumpNotLast = "jump-not-last", 8, "A jump does not end its block.";
        ReturnOutsideFunction = "return-outside-function", 4, "`return` stands in the middle of a file.";
        BadTarget = "bad-target", 4, "The left side of `=` cannot be assigned.";
        BadArrow = "bad-arrow", 3, "The right side of `->` is no call.";
        BadEnum = "bad-enum", 4, "An enum repeats a name or a value, or has a fraction.";
        MissingImport = "missing-import", 3, "An import names no file.";
        ImportCycle = "import-cycle", 3, "A module imports itself, or one that leads to it.";
        BadStage = "bad-stage", 4, "A stage lacks its predicate, has a size, or is left by a jump.";
        StrayCharacter = "stray-character", 4, "An ASCII character that starts no token.";
        NonAsciiCharacter = "non-ascii-character", 3,
            "A character beyond ASCII, outside strings and comments.";
        UnterminatedString = "unterminated-string", 3, "A string has no closing quote.";
        Truncation = "truncation", 8, "The file ends in the middle of a construct.";
        TokenDamage = "token-damage", 20, "A token is lost, repeated, moved or replaced.";
        FlawInModule = "flaw-in-module", 0, "The error, of whatever kind, is in an imported module.";
    }
}

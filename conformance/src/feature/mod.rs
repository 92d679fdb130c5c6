//! The parts of Lx that a program needs, that a target may lack, and that the generator can avoid.

mod survey;

use std::fmt;

use lx_syntax::{Parsed, Source};

spelled! {
    /// A part of the language or its library.
    #[non_exhaustive]
    pub enum Feature {
        /// `fn` and lambdas.
        Functions = "functions",
        /// A function that uses a variable from outside itself.
        Closures = "closures",
        /// `x => x`
        Lambdas = "lambdas",
        /// A named `fn` that is not a whole item of its block.
        NamedFunctionValues = "named-function-values",
        /// `fn f(x = 1)`
        DefaultArguments = "default-arguments",
        /// `let .{ a } = m`
        Destructuring = "destructuring",
        /// `if let`
        IfLet = "if-let",
        /// Any loop.
        Loops = "loops",
        /// A loop over an array or a string.
        ForIn = "for-in",
        /// `collect`
        Collect = "collect",
        /// `break` and `continue`.
        Jumps = "jumps",
        /// Array literals.
        Arrays = "arrays",
        /// Map literals.
        Maps = "maps",
        /// `enum`
        Enums = "enums",
        /// `a->f()`
        Arrows = "arrows",
        /// `&`, `|`, `^` and the shifts.
        Bitwise = "bitwise",
        /// `import`
        Imports = "imports",
        /// The `Fiber` namespace.
        Fibers = "fibers",
        /// `Lx.pcall`
        Pcall = "pcall",
        /// The `Math` namespace.
        Math = "math",
        /// `first`, `last`, `each`, `fold`, `map` and `sort`.
        Prelude = "prelude",
        /// A declaration with the name of a builtin.
        ShadowedBuiltins = "shadowed-builtins",
        /// Pipe stages. Optional.
        Pipes = "pipes",
        /// Compiler extensions and `lx.yaml`. Optional.
        Mods = "mods",
        /// Files, processes, the terminal and time. Optional.
        System = "system",
        /// The standard limits. Optional.
        Limits = "limits",
        /// Running objects of version 128. Optional.
        Objects = "objects",
        /// Messages that are worded as the specification advises. Optional.
        Messages = "messages",
    }
}

impl Feature {
    /// Whether an implementation conforms without it.
    pub fn is_optional(self) -> bool {
        use Feature::*;
        matches!(self, Pipes | Mods | System | Limits | Objects | Messages)
    }
}

/// A set of features.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Features(u64);

impl Features {
    /// Every feature.
    pub fn all() -> Features {
        Feature::ALL.iter().copied().collect()
    }

    /// The features that one module uses. No tree shows `mods`, `limits`, `objects` or `messages`.
    pub fn of(source: &Source, parsed: &Parsed) -> Features {
        survey::features(source, parsed)
    }

    /// Whether the set has this feature.
    pub fn contains(self, feature: Feature) -> bool {
        self.0 & (1 << feature as u32) != 0
    }

    /// Adds a feature.
    pub fn insert(&mut self, feature: Feature) {
        self.0 |= 1 << feature as u32;
    }

    /// The features of either set.
    pub fn union(self, other: Features) -> Features {
        Features(self.0 | other.0)
    }

    /// The features that `other` does not have.
    pub fn without(self, other: Features) -> Features {
        Features(self.0 & !other.0)
    }

    /// Whether the set has no feature.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The features, in the order of [`Feature::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Feature> {
        Feature::ALL.iter().copied().filter(move |&feature| self.contains(feature))
    }
}

impl FromIterator<Feature> for Features {
    fn from_iter<I: IntoIterator<Item = Feature>>(features: I) -> Features {
        Features(features.into_iter().fold(0, |bits, feature| bits | (1 << feature as u32)))
    }
}

impl fmt::Display for Features {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(Feature::name).collect::<Vec<_>>().join(", "))
    }
}

impl fmt::Debug for Features {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{self}]")
    }
}

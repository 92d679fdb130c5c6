//! The parts of Lx that a program needs, that a target may lack, and that the generator can avoid.

mod detect;

use std::fmt;

use lx_syntax::{Parsed, Source};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A part of the language or its library.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Feature {
    /// `fn` and lambdas.
    Functions,
    /// A function that uses a variable from outside itself.
    Closures,
    /// `x => x`
    Lambdas,
    /// A named `fn` that is not a whole item of its block.
    NamedFunctionValues,
    /// `fn f(x = 1)`
    DefaultArguments,
    /// `let .{ a } = m`
    Destructuring,
    /// `if let`
    IfLet,
    /// Any loop.
    Loops,
    /// A loop over an array or a string.
    ForIn,
    /// `collect`
    Collect,
    /// `break` and `continue`.
    Jumps,
    /// Array literals.
    Arrays,
    /// Map literals.
    Maps,
    /// `enum`
    Enums,
    /// `a->f()`
    Arrows,
    /// `&`, `|`, `^` and the shifts.
    Bitwise,
    /// `import`
    Imports,
    /// The `Fiber` namespace.
    Fibers,
    /// `Lx.pcall`
    Pcall,
    /// The `Math` namespace.
    Math,
    /// `first`, `last`, `each`, `fold`, `map` and `sort`.
    Prelude,
    /// A declaration with the name of a builtin.
    ShadowedBuiltins,
    /// Pipe stages. Optional.
    Pipes,
    /// Compiler extensions and `lx.yaml`. Optional.
    Mods,
    /// Files, processes, the terminal and time. Optional.
    System,
    /// The standard limits. Optional.
    Limits,
    /// Running objects of version 128. Optional.
    Objects,
    /// Messages that are worded as the specification advises. Optional.
    Messages,
    /// Source files with a byte order mark, in UTF-16, or with bytes that are not UTF-8 text. Optional.
    Encodings,
    /// The sign of a zero that comes from whole numbers. Optional.
    SignedZero,
    /// Exactly the compile errors that the specification lists: their number, order and positions. Optional.
    ExactErrors,
    /// Modules that are identified and named by their canonical paths, and paths with the byte 0. Optional.
    ExactPaths,
    /// The behaviour of builtins on unusual arguments, such as extra ones. Optional.
    ExactBuiltins,
    /// Exactly the passes, profiles, trees and slots that the specification lists. Optional.
    ExactPipeline,
    /// Exactly the phases that the specification lists. Optional.
    ExactPhases,
    /// Exactly the warnings of the type check that the specification lists. Optional.
    ExactWarnings,
    /// A language server that answers exactly as the reference's does, even in files with errors. Optional.
    ExactEditor,
}

named_variants!(Feature);

impl Feature {
    /// Whether an implementation conforms without it.
    pub fn is_optional(self) -> bool {
        use Feature::*;
        matches!(self, Pipes | Mods | System | Limits | Objects | Messages | ExactEditor)
            || matches!(self, ExactPipeline | ExactPhases | ExactWarnings)
            || matches!(self, Encodings | SignedZero | ExactErrors | ExactPaths | ExactBuiltins)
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

    /// The features that one module uses. Of the optional ones, a tree shows only `pipes` and `system`.
    pub fn of(source: &Source, parsed: &Parsed) -> Features {
        detect::features(source, parsed)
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

//! The named switches: each is one thing that a program may do, and that a campaign can turn off.

use std::fmt;
use std::ops::{BitAnd, BitOr, Sub};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// Defines [`Switch`] from each one's name, its share of programs in percent, and its summary.
macro_rules! switches {
    ($($variant:ident = $name:literal, $percent:literal, $summary:literal;)*) => {
        /// One thing that a program may do.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Switch {
            $(#[doc = $summary] #[serde(rename = $name)] $variant,)*
        }

        impl Switch {
            /// Every switch.
            pub const ALL: &[Switch] = &[$(Switch::$variant,)*];

            /// The name that `--avoid` takes.
            pub fn name(self) -> &'static str {
                match self {
                    $(Switch::$variant => $name,)*
                }
            }

            /// What it lets a program do, in one sentence.
            pub fn summary(self) -> &'static str {
                match self {
                    $(Switch::$variant => $summary,)*
                }
            }

            /// How many programs in a hundred have it in their mix.
            pub fn percent(self) -> u8 {
                match self {
                    $(Switch::$variant => $percent,)*
                }
            }
        }
    };
}

switches! {
    Pipes = "pipes", 30, "Pipe stages.";
    Fibers = "fibers", 25, "Fibers.";
    Modules = "modules", 20, "Imports of other files.";
    EffectsInOperands = "effects-in-operands", 25, "An operand assigns what another operand reads.";
    NamedFnAsOperand = "named-fn-as-operand", 10, "A named function stands where a value does.";
    Nan = "nan", 10, "NaN.";
    NegativeZero = "negative-zero", 10, "The sign of a zero is observed.";
    ShadowedBuiltins = "shadowed-builtins", 10, "Variables take the names of builtins.";
    ManyLocals = "many-locals", 2, "Around 256 variables in one function.";
    PcallOfNative = "pcall-of-native", 10, "A builtin is the function that is protected.";
    BadJump = "bad-jump", 0, "Flaw: a jump with nowhere to go.";
}

/// A name that no switch has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no switch `{0}`; `lxspec gen --switches` lists them")]
pub struct UnknownSwitch(String);

impl FromStr for Switch {
    type Err = UnknownSwitch;

    fn from_str(name: &str) -> Result<Switch, UnknownSwitch> {
        let known = Switch::ALL.iter().find(|switch| switch.name() == name);
        known.copied().ok_or_else(|| UnknownSwitch(name.into()))
    }
}

impl fmt::Display for Switch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A set of switches. It is stored as a list of names, and displays as one with commas.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "Vec<Switch>", into = "Vec<Switch>")]
pub struct Switches(u128);

const _: () = assert!(Switch::ALL.len() <= u128::BITS as usize);

impl Switches {
    /// The empty set.
    pub const NONE: Switches = Switches(0);

    /// Whether `switch` is in the set.
    pub fn contains(self, switch: Switch) -> bool {
        self.0 >> switch as u32 & 1 == 1
    }

    /// Adds a switch.
    pub fn insert(&mut self, switch: Switch) {
        self.0 |= 1 << switch as u32;
    }

    /// Whether the set has no switch.
    pub fn is_empty(self) -> bool {
        self == Switches::NONE
    }

    /// The switches, in the order of [`Switch::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Switch> {
        Switch::ALL.iter().copied().filter(move |&switch| self.contains(switch))
    }
}

impl BitOr for Switches {
    type Output = Switches;

    fn bitor(self, other: Switches) -> Switches {
        Switches(self.0 | other.0)
    }
}

impl BitAnd for Switches {
    type Output = Switches;

    fn bitand(self, other: Switches) -> Switches {
        Switches(self.0 & other.0)
    }
}

impl Sub for Switches {
    type Output = Switches;

    fn sub(self, other: Switches) -> Switches {
        Switches(self.0 & !other.0)
    }
}

impl FromIterator<Switch> for Switches {
    fn from_iter<I: IntoIterator<Item = Switch>>(switches: I) -> Switches {
        let mut set = Switches::NONE;
        switches.into_iter().for_each(|switch| set.insert(switch));
        set
    }
}

impl From<Vec<Switch>> for Switches {
    fn from(switches: Vec<Switch>) -> Switches {
        switches.into_iter().collect()
    }
}

impl From<Switches> for Vec<Switch> {
    fn from(switches: Switches) -> Vec<Switch> {
        switches.iter().collect()
    }
}

impl fmt::Display for Switches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(Switch::name).collect::<Vec<_>>().join(","))
    }
}

impl fmt::Debug for Switches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

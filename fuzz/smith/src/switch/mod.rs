//! Switches: named features of generated programs, each of which a campaign can turn on or off.

mod table;
mod visible;

use std::fmt;
use std::ops::{BitAnd, BitOr, Sub};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

pub use table::{Family, Switch};

/// The error of parsing a name that is not a switch.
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

    /// The switches of one family.
    pub fn of(family: Family) -> Switches {
        Switch::ALL.iter().copied().filter(|switch| switch.family() == family).collect()
    }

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

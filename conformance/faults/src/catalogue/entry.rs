//! The constructors of the catalogue's entries.

use crate::{Effect, Fault, Injection};

/// A fault with [`Effect::Output`]: its name, its clause and its summary, and how it is injected.
pub(super) const fn output(label: [&'static str; 3], injection: Injection) -> Fault {
    Fault::new(Effect::Output, label, injection)
}

/// A fault with [`Effect::Errors`].
pub(super) const fn errors(label: [&'static str; 3], injection: Injection) -> Fault {
    Fault::new(Effect::Errors, label, injection)
}

/// A fault with [`Effect::Insides`].
pub(super) const fn internals(label: [&'static str; 3], injection: Injection) -> Fault {
    Fault::new(Effect::Insides, label, injection)
}

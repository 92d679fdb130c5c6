//! The oracle of the Lx reference: a walker of parse trees.

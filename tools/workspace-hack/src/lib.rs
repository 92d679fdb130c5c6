//! Nothing uses this crate. It depends on the crates that only tests need.
//!
//! Those turn on more features of crates that everything needs, such as `syn`. Cargo unites the features of
//! all members, but leaves out dev-dependencies unless it builds tests. So without this crate, `cargo test`
//! after `cargo run` would compile the whole workspace again. `.ci/run` checks that the list is complete.

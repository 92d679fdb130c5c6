//! The engines that run Lx programs: the [`Reference`], in this process, and an external [`Target`].
//!
//! Each gathers evidence on a case. Neither decides a verdict: [`lx_case::judge`] does that for both.

mod interrupt;
mod questions;
mod reference;
mod target;

pub use interrupt::Interrupt;
pub use reference::{InjectFault, Reference};
pub use target::{ProbeFailure, Target, TargetError};

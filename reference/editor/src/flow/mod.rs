//! A whole-program analysis of where each map may go, which decides whether one of its keys can be renamed.
//!
//! [`values`](crate::values) traces one expression back to the literals that it usually comes from, which
//! suits navigation. A rename needs the opposite guarantee: that no way for a map to reach some code is
//! missed, be it through a parameter, an array, another module or the code of a mod. So this is an
//! inclusion-based points-to analysis (0-CFA), on the trees that the last pass left.
//!
//! ```text
//! constraints  states how each construct moves values
//! library      states the same for the builtins and the kinds of stage
//! solver       propagates the values until nothing changes
//! ```

mod constraints;
mod library;
mod solver;

pub(crate) use self::constraints::{Flow, KeyUse};
pub(crate) use self::solver::Object;

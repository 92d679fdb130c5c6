//! What the specification leaves to an implementation, and which shows in a program's text rather than in its run.

mod size;
mod unspecified;
mod world;

pub(crate) use self::size::{Excess, excesses};
pub(crate) use self::unspecified::unspecified;
pub(crate) use self::world::may_touch_the_world;

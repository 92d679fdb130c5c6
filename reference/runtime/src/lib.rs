//! What every Lx engine needs at run time: values and their heap, the operators, the builtins, the
//! pipe stages, and the [`Host`] through which all input and output goes.
//!
//! This crate does not depend on how an engine represents a program. The VM and the oracle each implement
//! control flow, calls and variables, so comparing the two engines tests those parts.

mod deprecated;
mod heap;
mod host;
mod library;
mod pipes;
mod runtime;
mod sandbox;
mod time_zone;
mod trap;
mod types;
mod value;

#[allow(deprecated)]
pub use deprecated::Ending;
pub use heap::{Closure, Enum, Fiber, FiberState, Heap, Suspended, Table};
pub use host::{FileInfo, FileKind, Host, Stream};
pub use library::LxMember;
pub use pipes::{Predicate, StageCall, StageContext};
pub use runtime::{
    Args, Call, Config, Control, GLOBALS, Global, Library, MAX_CALL_DEPTH, NativeFn, Resumption, Runtime,
    Signature, run_stage,
};
pub use sandbox::Sandbox;
pub use time_zone::TimeZone;
pub use trap::{
    ErrorCode, MAX_TRACE_FRAMES, Outcome, PRELUDE_FILE, Resource, RuntimeError, Termination, TraceFrame, Trap,
};
pub use types::{Type, Types};
pub use value::{ArrayId, CellId, ClosureId, EnumId, FiberId, MapId, NativeId, StrId, Value, View};

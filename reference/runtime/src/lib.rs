//! What every Lx engine needs at run time: values and their heap, the operators, the builtins, the
//! pipe stages, and the [`Host`] through which all input and output goes.
//!
//! Nothing here knows how a program is represented. Control flow, calls and variables belong to the
//! engines, so that their agreement is evidence.

mod deprecated;
mod fiber;
mod format;
mod heap;
mod host;
mod library;
mod operators;
mod pipes;
mod runtime;
mod sandbox;
mod time_zone;
mod trap;
mod types;
mod value;

#[allow(deprecated)]
pub use deprecated::Ending;
pub use fiber::{Fiber, FiberState, Resumption, Suspended};
pub use heap::{Closure, Enum, Heap, Table};
pub use host::{FileInfo, FileKind, Host, Stream};
pub use library::{Args, Call, Control, GLOBALS, Global, Library, NativeFn, PRELUDE_FILE, Signature};
pub use pipes::{Predicate, StageCall, StageContext, run_stage};
pub use runtime::{Config, MAX_CALL_DEPTH, Runtime};
pub use sandbox::Sandbox;
pub use time_zone::TimeZone;
pub use trap::{ErrorCode, MAX_TRACE_FRAMES, Outcome, Resource, RuntimeError, Termination, TraceFrame, Trap};
pub use types::{Type, Types};
pub use value::{ArrayId, CellId, ClosureId, EnumId, FiberId, MapId, NativeId, StrId, Value, View};

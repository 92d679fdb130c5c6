//! The one spine behind the command line, the editor and the tests: from an entry file to a program.
//!
//! ```
//! use lx_host::{MemoryFiles, Request, Runner, Workspace};
//! use lx_runtime::{Config, Sandbox};
//!
//! let mut files = MemoryFiles::default();
//! files.insert("main.lx", "println((import \"half.lx\") * 2)");
//! files.insert("half.lx", "21");
//! let build = Workspace::default().build(&files, &Request::new("main.lx"))?;
//!
//! let mut host = Sandbox::default();
//! Runner::default().run(build.program().expect("it compiles"), &mut host, Config::default());
//! assert_eq!(host.stdout, b"42\n");
//! # Ok::<(), lx_host::BuildError>(())
//! ```

mod assembly;
mod cache;
mod database;
mod files;
mod manifest;
mod mods;
mod observation;
mod phase;
mod plan;
mod product;
mod runner;
mod store;
mod workspace;

pub use assembly::Status;
pub use cache::{DiskStorage, MemoryStorage, Storage};
pub use files::{DiskFiles, Files, MemoryFiles, Overlay};
pub use lx_eval::Rejection;
pub use observation::Observation;
pub use phase::{Counter, Counters, Observer, Phase};
pub use plan::{BuildError, Goal, Request};
pub use product::{Build, Module};
pub use runner::Runner;
pub use workspace::Workspace;

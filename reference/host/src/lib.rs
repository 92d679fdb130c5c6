//! The compiler driver, which builds a program from an entry file. The command line, the editor and the tests
//! all build through a [`Workspace`], and run the result with a [`Runner`].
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
//!
//! The main modules are layers. Each uses only those that are listed after it.
//!
//! ```text
//! workspace   the entry point, which keeps its state between builds
//! mod_loader  compiles the project's mods, and has `lx-mods` load them
//! driver      runs the phases of one build in order
//! assembly    follows imports to find the modules of the program
//! plan        finds the project root, and reads the `manifest`
//! inputs      sets the inputs of the database
//! queries     the memoised steps of compiling one module
//! cache       reads and writes the entries of the cache folder
//! database    declares the salsa database and its inputs
//! ```

mod assembly;
mod cache;
mod database;
mod driver;
mod expansion_step;
mod files;
mod inputs;
mod manifest;
mod mod_loader;
mod observation;
mod output;
mod phase;
mod plan;
mod queries;
mod runner;
mod sources;
mod storage;
mod workspace;

pub use assembly::Status;
pub use files::{DiskFiles, Files, MemoryFiles, Overlay};
pub use lx_eval::Rejection;
pub use observation::Observation;
pub use output::{Build, Module};
pub use phase::{Counter, Counters, Observer, Phase};
pub use plan::{BuildError, Goal, Request};
pub use runner::Runner;
pub use sources::Sources;
pub use storage::{DiskStorage, MemoryStorage, Storage};
pub use workspace::Workspace;

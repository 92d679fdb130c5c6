//! Finds, saves and writes users' files without losing data.

mod blocking;
mod save;
mod walk;

pub use blocking::BlockingWriter;
pub use save::{is_stream, save};
pub use walk::{files_under, yaml_files_under};

//! The language server. It translates between the Language Server Protocol and [`lx_editor::Editor`], which
//! implements the features.
//!
//! One thread reads messages, and another handles them in order. Diagnostics are published when no message is
//! waiting, so a burst of keystrokes costs one build.

mod actions;
mod client;
mod deprecated;
mod kinds;
mod lines;
mod notifications;
mod params;
mod publish;
mod requests;
mod search;
mod server;
mod session;
mod text;
mod transport;
mod uri;

pub use deprecated::Ending;
pub use server::{ExitStatus, serve};

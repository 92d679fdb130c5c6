//! The language server: the Language Server Protocol around [`lx_editor::Editor`], which has all the answers.
//!
//! One thread reads messages, and another handles them in order. Diagnostics are published when no message is
//! waiting, so a burst of keystrokes costs one build.

mod client;
mod lines;
mod notifications;
mod publish;
mod requests;
mod search;
mod server;
mod session;
mod transport;
mod uri;

pub use server::{Ending, serve};

//! What an editor asks about Lx code. No protocol is spoken here: places are paths and byte offsets.
//!
//! Every answer is read from a [`Build`](lx_host::Build) of the one spine, which keeps going after errors. Where a
//! question is about text that does not exist yet (a completion, a rename), the spine is asked to build that text.
//! So the rules of the language stand in the compiler alone.
//!
//! ```
//! use lx_editor::Editor;
//! use lx_host::{MemoryFiles, Request, Workspace};
//!
//! let mut editor = Editor::new(Workspace::default(), MemoryFiles::default(), Request::new(""));
//! let path = editor.open("/main.lx".as_ref(), "let total = 1\nprintln(total +");
//! assert_eq!(editor.definition(&path, 22)[0].span.range(), 4..9);
//! ```

mod completion;
mod documents;
mod hover;
mod index;
mod navigation;
mod program;
mod rename;
mod role;
mod symbols;
mod values;

pub use completion::Completion;
pub use documents::{Editor, Report};
pub use hover::Hover;
pub use program::Location;
pub use rename::{Edit, Place, Refusal, apply};
pub use role::Role;
pub use symbols::Symbol;

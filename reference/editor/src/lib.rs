//! IDE features for Lx: diagnostics, definitions, references, hover, completion, outline and rename. This
//! crate knows nothing of the Language Server Protocol: locations are paths and byte offsets.
//!
//! Every answer is read from a [`Build`](lx_host::Build) of the ordinary compiler driver, which keeps going
//! after errors. When a request is about text that does not exist yet (a completion, a rename), the driver
//! builds that text. So the rules of the language are implemented only in the compiler.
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
mod deprecated;
mod documents;
mod flow;
mod hover;
mod index;
mod navigation;
mod program;
mod rename;
mod reports;
mod role;
mod symbols;
mod values;

pub use completion::Completion;
pub use deprecated::Refusal;
pub use documents::Editor;
pub use hover::Hover;
pub use program::Location;
pub use rename::{Edit, Place, RenameError, apply};
pub use reports::Report;
pub use role::Role;
pub use symbols::Symbol;

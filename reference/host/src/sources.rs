//! The texts of a built program, which its runtime errors quote.

use std::sync::Arc;

use lx_bytecode::{Program, Target};
use lx_runtime::{RuntimeError, TraceFrame};
use lx_syntax::Source;

/// The source files of a [`Build`](crate::Build), without its trees. The default has no file, which suits a
/// program that was loaded from an object.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    pub(crate) files: Vec<Arc<Source>>,
    /// The code that was compiled from them.
    pub(crate) program: Option<Program>,
}

impl Sources {
    /// A runtime error as users see it: its message, its code, its trace, and the line of source at which it
    /// was raised, if that is in one of these files.
    // Spec: diagnostics.excerpt.runtime
    pub fn render_error(&self, error: &RuntimeError) -> String {
        let excerpt = error.place().and_then(|frame| {
            let line = self.source_of(frame)?.excerpt(frame.line)?;
            Some(format!("  ::: {}:{}\n{line}", frame.file, frame.line))
        });
        format!("{error}\n{}", excerpt.unwrap_or_default())
    }

    /// The text of the module that a frame is in. An object that the program loaded may have a module of the
    /// same name and another text, so this compares the addresses of the names, which frames share with code.
    fn source_of(&self, frame: &TraceFrame) -> Option<&Source> {
        let source = self.files.iter().find(|source| *source.name() == frame.file)?;
        let mut is_own = Arc::ptr_eq(source.name(), &frame.file);
        let mut pending =
            Vec::from_iter(self.program.as_ref().and_then(|program| program.modules.get(&frame.file)));
        while let Some(function) = pending.pop().filter(|_| !is_own) {
            is_own = Arc::ptr_eq(&function.file, &frame.file);
            pending.extend(function.targets().filter_map(|target| match target {
                Target::Nested(nested) => Some(nested),
                Target::Module(_) => None,
            }));
        }
        is_own.then_some(&**source)
    }
}

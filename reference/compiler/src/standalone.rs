//! Compiles Lx source that is embedded in the implementation, such as the prelude.

use std::sync::Arc;

use lx_bytecode::Program;
use lx_syntax::{Diagnostic, Source};

use crate::{Import, Options, Pipeline, Unit, generate};

/// Compiles a module that imports nothing, with the default pipeline and options. Returns its trees and its
/// code, or else its diagnostics.
pub fn compile_standalone(name: &str, text: &str) -> Result<(Unit, Program), Vec<Diagnostic>> {
    let no_imports = |_: &[u8]| Import::Missing(format!("{name} can import nothing"));
    let unit = Pipeline::default().run(Arc::new(Source::new(name, text)), &Options::default(), &no_imports);
    let root = generate(&unit).ok_or_else(|| unit.diagnostics().to_vec())?;
    Ok((unit, Program::of_module(Arc::new(root))))
}

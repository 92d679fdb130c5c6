//! The entry points through which an engine runs a pipe stage and reads its stage variables.

use super::{Library, Runtime};
use crate::{ErrorCode, Predicate, StageCall, Trap, Value};

/// Runs a stage. Returns the stage scope for the rest of the chain, and the stage's result.
pub fn run_stage(
    library: &Library,
    engine: &mut dyn Predicate,
    call: StageCall,
) -> Result<(Value, Value), Trap> {
    library.stages.run(engine, call)
}

impl Runtime<'_> {
    /// The value of the stage variable `name` in a stage scope.
    #[inline]
    pub fn stage_variable(&mut self, mut scope: Value, name: Value) -> Result<Value, Trap> {
        // Spec: pipe.variable.nested, pipe.alias.again
        while let Some((&enclosing, bindings)) =
            scope.as_array().and_then(|scope| self.heap[scope].split_first())
        {
            if let Some(&[_, value]) = bindings.as_chunks().0.iter().rfind(|[bound, _]| *bound == name) {
                return Ok(value);
            }
            scope = enclosing;
            // Code from the compiler never makes a stage scope enclose itself, but a crafted object can.
            // Consuming fuel bounds this loop.
            self.burn_fuel()?;
        }
        // Spec: pipe.variable.unknown
        let name = name.as_str().map_or(&[][..], |name| &self.heap[name]);
        Err(Trap::error(
            ErrorCode::UnknownStageVariable,
            format!("no stage binds `{}` here", String::from_utf8_lossy(name)),
        ))
    }
}

//! Runs a built program on the VM or on the oracle.

use lx_bytecode::Program;
use lx_compiler::compile_standalone;
use lx_eval::{Oracle, Rejection};
use lx_runtime::{Config, Host, Library, Outcome, PRELUDE_FILE, Runtime};
use lx_syntax::Diagnostic;
use lx_vm::Vm;

use crate::Build;

/// A library with its prelude compiled. Make one, and run any number of programs with it, on any thread.
#[derive(Clone)]
pub struct Runner {
    library: Library,
    oracle: Oracle,
    compiled_prelude: Program,
}

impl Default for Runner {
    /// A runner with the standard library.
    fn default() -> Runner {
        Runner::new(Library::default())
            .unwrap_or_else(|errors| unreachable!("the standard prelude has errors: {errors:?}"))
    }
}

impl Runner {
    /// A runner with `library`, or the errors of its prelude.
    pub fn new(library: Library) -> Result<Runner, Vec<Diagnostic>> {
        let (prelude, compiled_prelude) = compile_standalone(PRELUDE_FILE, library.prelude())?;
        let oracle = Oracle::new(prelude.source().clone(), prelude.tree().clone(), prelude.parse_root());
        Ok(Runner { library, oracle, compiled_prelude })
    }

    /// Runs compiled code on the VM.
    pub fn run(&self, program: &Program, host: &mut dyn Host, config: Config) -> Outcome {
        let mut vm = Vm::new(Runtime::new(&self.library, host, config));
        let result = vm.load_prelude(&self.compiled_prelude).and_then(|()| vm.run(program));
        vm.runtime.outcome(result)
    }

    /// Runs a build on the oracle. That evaluates the parse trees as the mods left them, and ignores the
    /// results of later passes, so a build that stops after `parse` is enough.
    pub fn evaluate(&self, build: &Build, host: &mut dyn Host, config: Config) -> Result<Outcome, Rejection> {
        let errors = build
            .modules
            .iter()
            .flat_map(|module| module.parsed.diagnostics())
            .chain(build.diagnostics.iter().filter(|_| build.plan_failed))
            .filter(|diagnostic| diagnostic.is_error());
        if let Some(rejection) = Rejection::join(errors.map(Rejection::from)) {
            return Err(rejection);
        }
        let modules: Vec<_> = build
            .modules
            .iter()
            .map(|module| {
                lx_eval::Module::new(
                    module.parsed.source(),
                    module.parsed.tree(),
                    module.parsed.root(),
                    module.imports.iter().copied(),
                )
            })
            .collect();
        self.oracle.evaluate(&modules, build.dialect, Runtime::new(&self.library, host, config))
    }
}

//! Running a program, on either engine.

use std::sync::Arc;

use lx_bytecode::Program;
use lx_compiler::{Import, Options, Pipeline, Unit};
use lx_eval::Rejection;
use lx_runtime::{Config, Host, Library, Outcome, PRELUDE_FILE, Runtime, Trap};
use lx_syntax::{Diagnostic, Source};
use lx_vm::Vm;

use crate::Build;

/// A library with its prelude compiled. Make one, and run any number of programs with it, on any thread.
#[derive(Clone)]
pub struct Runner {
    library: Library,
    prelude: Unit,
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
        let (prelude, compiled_prelude) = compile_alone(PRELUDE_FILE, library.prelude())?;
        Ok(Runner { library, prelude, compiled_prelude })
    }

    /// Runs compiled code on the VM.
    pub fn run(&self, program: &Program, host: &mut dyn Host, config: Config) -> Outcome {
        let (mut vm, started) = self.start(host, config);
        let result = started.and_then(|()| vm.run(program));
        vm.runtime.outcome(result)
    }

    /// A VM with the prelude loaded, unless that already used up the run's limits.
    pub(crate) fn start<'a>(&'a self, host: &'a mut dyn Host, config: Config) -> (Vm<'a>, Result<(), Trap>) {
        let mut vm = Vm::new(Runtime::new(&self.library, host, config));
        let started = vm.load_prelude(&self.compiled_prelude);
        (vm, started)
    }

    /// Runs the parse trees of a build, as its mods left them, on the oracle, which
    /// ignores all that the later passes made of them.
    /// So a build that stops after `parse` will do.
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
        let prelude =
            lx_eval::Module::new(self.prelude.source(), self.prelude.tree(), self.prelude.parse_root(), []);
        lx_eval::evaluate(&modules, &prelude, build.dialect, Runtime::new(&self.library, host, config))
    }
}

/// Compiles a module that is part of the implementation, and imports nothing.
pub(crate) fn compile_alone(name: &str, text: &str) -> Result<(Unit, Program), Vec<Diagnostic>> {
    let no_imports = |_: &[u8]| Import::Missing(format!("{name} can import nothing"));
    let unit = Pipeline::default().run(Arc::new(Source::new(name, text)), &Options::default(), &no_imports);
    let root = lx_compiler::generate(&unit).ok_or_else(|| unit.diagnostics().to_vec())?;
    Ok((unit, Program::of_module(Arc::new(root))))
}

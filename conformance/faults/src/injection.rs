//! The ways in which a fault can be injected into the reference.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::{Constant, Function, Object, ObjectError, Op, Program, Target};
use lx_case::{ExitStatus, Reported, Run};
use lx_compiler::{Pass, Pipeline};
use lx_engines::Reference;
use lx_host::{Files, Overlay, Request};
use lx_runtime::{Library, NativeFn, StageContext, Trap, Value};
use lx_syntax::ensure_sufficient_stack;

#[derive(Clone, Copy)]
pub(super) enum Injection {
    /// Replaces the first text by the second, wherever it stands in a file.
    Source(&'static str, &'static str),
    /// Replaces the bytes of a file before they are decoded, if it gives any.
    Bytes(fn(&[u8]) -> Option<Vec<u8>>),
    /// Replaces [`Files::canonicalize`].
    Paths(fn(&dyn Files, &Path) -> io::Result<PathBuf>),
    /// Changes what the host is asked to build.
    Request(fn(&mut Request)),
    /// Replaces [`lx_host::Workspace::build`].
    Build(fn(&mut lx_host::Workspace, &dyn Files, &Request) -> Result<lx_host::Build, lx_host::BuildError>),
    /// Changes the workspace before each build.
    Workspace(fn(&mut lx_host::Workspace)),
    /// Replaces [`lx_case::format::Edit::apply`].
    Edits(fn(&lx_case::format::Edit, &mut lx_case::Project)),
    /// Replaces the pass with the same name.
    Pass(Pass),
    /// Changes the list of passes.
    Passes(fn(&mut Vec<Pass>)),
    /// Replaces each instruction.
    Instruction(fn(Op) -> Op),
    /// Changes each compiled function.
    Function(fn(&mut Function)),
    /// Changes the root function of each module but the entry.
    Imported(fn(&mut Function)),
    /// Changes what is reported of a build and of its run.
    Run(fn(&mut Run)),
    /// Changes each object before it is written.
    Object(fn(&mut Object)),
    /// Replaces [`Object::load`].
    Loader(fn(&[u8]) -> Result<Program, ObjectError>),
    /// Gives the native at this path another body.
    Native(&'static str, NativeFn),
    /// Lx that runs after the prelude. It can change a namespace, or the map `prelude` of its functions.
    Prelude(&'static str),
    /// Replaces the first text by the second in the source of the prelude.
    PreludeText(&'static str, &'static str),
    /// Replaces a kind of pipe stage, with these variables.
    Stage(&'static str, &'static [&'static str], fn(&mut StageContext<'_>) -> Result<Value, Trap>),
}

impl Injection {
    pub(super) fn apply(self, reference: Reference) -> Reference {
        match self {
            Injection::Source(..) | Injection::Bytes(_) | Injection::Paths(_) => {
                reference.with_builder(move |workspace, files, request| {
                    workspace.build(&FaultyFiles(files, self), request)
                })
            }
            Injection::Request(change) => reference.with_builder(move |workspace, files, request| {
                let mut request = request.clone();
                change(&mut request);
                workspace.build(files, &request)
            }),
            Injection::Workspace(change) => reference.with_builder(move |workspace, files, request| {
                change(workspace);
                workspace.build(files, request)
            }),
            Injection::Build(build) => reference.with_builder(build),
            Injection::Edits(notice) => reference.with_edits(notice),
            Injection::Pass(faulty) => with_passes(reference, |passes| {
                passes.iter_mut().filter(|pass| pass.name == faulty.name).for_each(|pass| *pass = faulty);
            }),
            Injection::Passes(change) => with_passes(reference, change),
            Injection::Instruction(replace) => with_functions(reference, move |function| {
                instructions(function).for_each(|op| *op = replace(*op));
            }),
            Injection::Function(change) => with_functions(reference, change),
            Injection::Imported(change) => reference.with_program_rewrite(move |program| {
                let imported = program.modules.iter_mut().filter(|(name, _)| **name != program.entry);
                imported.for_each(|(_, root)| change(Arc::make_mut(root)));
            }),
            Injection::Run(change) => reference.with_run_rewrite(change),
            Injection::Object(change) => reference.with_object_rewrite(change),
            Injection::Loader(load) => reference.with_loader(load),
            Injection::Native(path, body) => with_library(reference, |library| {
                assert!(library.replace_native(path, body), "a fault names the native `{path}`");
            }),
            Injection::PreludeText(old, new) => with_library(reference, |library| {
                assert!(library.prelude().contains(old), "a fault quotes `{old}` from the prelude");
                library.replace_prelude(library.prelude().replace(old, new));
            }),
            Injection::Prelude(code) => with_library(reference, |library| {
                library.replace_prelude(format!(
                    "let prelude = {{\n{}\n}};\n{code};\nprelude",
                    library.prelude()
                ));
            }),
            Injection::Stage(kind, variables, handler) => {
                with_library(reference, |library| library.register_stage(kind, variables, handler))
            }
        }
    }
}

/// The instructions of a function and of its predicates.
pub(super) fn instructions(function: &mut Function) -> impl Iterator<Item = &mut Op> {
    let predicates = function.constants.iter_mut().filter_map(|constant| match constant {
        Constant::Block(block) => Some(&mut block.code.ops),
        _ => None,
    });
    function.code.ops.iter_mut().chain(predicates.flatten())
}

/// [`Files::canonicalize`], as if no file had this name.
pub(super) fn hiding(name: &str, files: &dyn Files, path: &Path) -> io::Result<PathBuf> {
    if path.ends_with(name) { Err(io::ErrorKind::NotFound.into()) } else { files.canonicalize(path) }
}

/// The same files, but for the text of one.
pub(super) fn with_text<'a>(files: &'a dyn Files, path: &Path, text: String) -> impl Files + use<'a> {
    let mut overlay = Overlay::new(FaultyFiles(files, Injection::Bytes(|_| None)));
    overlay.insert(path, text);
    overlay
}

/// The compile errors or the runtime error that a run ended with.
pub(super) fn reported(run: &mut Run) -> &mut [Reported] {
    match &mut run.ending {
        ExitStatus::Rejected(errors) => errors,
        ExitStatus::Raised(error) => std::slice::from_mut(error),
        _ => &mut [],
    }
}

/// Gives the errors of a run that have the code `right` the code `wrong`.
pub(super) fn recode(run: &mut Run, right: &str, wrong: &str) {
    let errors = reported(run).iter_mut().filter(|error| error.code.as_deref() == Some(right));
    errors.for_each(|error| error.code = Some(wrong.to_owned()));
}

fn with_passes(reference: Reference, change: impl FnOnce(&mut Vec<Pass>)) -> Reference {
    let mut pipeline = Pipeline::default();
    change(&mut pipeline.passes);
    reference.with_pipeline(pipeline)
}

fn with_functions(reference: Reference, change: impl Fn(&mut Function) + Send + Sync + 'static) -> Reference {
    fn visit(function: &mut Arc<Function>, change: &impl Fn(&mut Function)) {
        let function = Arc::make_mut(function);
        for constant in &mut function.constants {
            if let Constant::Function(Target::Nested(nested)) = constant {
                ensure_sufficient_stack(|| visit(nested, change));
            }
        }
        change(function);
    }
    reference.with_program_rewrite(move |program| {
        program.modules.values_mut().for_each(|root| visit(root, &change))
    })
}

fn with_library(reference: Reference, change: impl FnOnce(&mut Library)) -> Reference {
    let mut library = Library::default();
    change(&mut library);
    reference
        .with_library(library)
        .unwrap_or_else(|errors| unreachable!("a fault's prelude has errors: {errors:?}"))
}

/// Files as an [`Injection::Source`], an [`Injection::Bytes`] or an [`Injection::Paths`] sees them.
struct FaultyFiles<'a>(&'a dyn Files, Injection);

impl Files for FaultyFiles<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        match self.1 {
            Injection::Paths(find) => find(self.0, path),
            _ => self.0.canonicalize(path),
        }
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = self.0.read(&self.0.canonicalize(path)?)?;
        if let Injection::Bytes(change) = self.1 {
            return Ok(change(&bytes).unwrap_or(bytes));
        }
        let Injection::Source(old, new) = self.1 else { return Ok(bytes) };
        let replaced = |chunk: std::str::Utf8Chunk<'_>| {
            [chunk.valid().replace(old, new).as_bytes(), chunk.invalid()].concat()
        };
        Ok(bytes.utf8_chunks().flat_map(replaced).collect())
    }
}
